import { element } from "../element.js";
import { decoded } from "../page/site-root.js";

function definitionsButton(panel: HTMLDetailsElement): HTMLElement | "" {
  const definitions = panel.parentElement?.querySelector(":scope > details.definitions");
  if (!(definitions instanceof HTMLDetailsElement)) {
    return "";
  }

  const button = element("button", {}, "Definitions");
  button.addEventListener("click", () => {
    panel.open = false;
    definitions.open = true;
    definitions.querySelector("summary")?.focus({ preventScroll: true });
    definitions.scrollIntoView({ block: "center" });
  });
  return button;
}

function similarButton({ hash }: HTMLAnchorElement): HTMLElement {
  return element("button", { "data-similar": decoded(hash.slice(1)) }, "Similar");
}

function addActions(panel: HTMLDetailsElement): void {
  panel.querySelector("p")?.append(definitionsButton(panel));

  for (const link of panel.querySelectorAll<HTMLAnchorElement>(
    "p:not([data-unstated]) a:has(> b)",
  )) {
    link.closest("p")?.append(similarButton(link));
  }

  for (const link of panel.querySelectorAll<HTMLAnchorElement>(".members > dt > a")) {
    link.parentElement?.nextElementSibling?.prepend(similarButton(link));
  }
}

/** The buttons of a panel need a script anyway, so they are made when it is first opened. */
export function installPanelActions(): void {
  const done = new WeakSet<Element>();
  const onToggle = ({ target }: Event): void => {
    if (target instanceof HTMLDetailsElement && target.matches(".about") && !done.has(target)) {
      done.add(target);
      addActions(target);
    }
  };

  document.addEventListener("toggle", onToggle, { capture: true });
}
