import { installCards } from "../cards/install.js";
import { installPanelActions } from "../cards/panel-actions.js";
import { installDefinitions } from "../definitions/definitions.js";
import { installFolds } from "../page/folds.js";
import { installGraphs } from "../page/graphs.js";
import { installPanels } from "../page/panels.js";
import { installPinned } from "../page/pinned.js";
import { installReturning } from "../page/returning.js";
import { installSidebar } from "../page/sidebar.js";
import { SiteRoot } from "../page/site-root.js";
import { applyTheme, installThemeSwitch } from "../page/theme.js";
import { installVariables } from "../page/variables.js";
import { installSearch } from "../search/launcher.js";

const root = SiteRoot.ofCurrentScript();
applyTheme();

document.addEventListener("DOMContentLoaded", () => {
  installThemeSwitch();
  installSearch(root.url);
  installFolds();
  installPanels();
  installSidebar(root);
  installCards(root);
  installPanelActions();
  installDefinitions(root);
  installVariables();
  installGraphs(root);
  installPinned();
  installReturning();
});
