import type { Uses } from "../analysis/uses.js";
import type { Project } from "../model/project.js";
import type { Prose } from "../prose/prose.js";
import type { Lemmas } from "./graph/lemmas.js";

/** What the pages of one site are made from. */
export interface SiteContext {
  readonly project: Project;
  readonly prose: Prose;
  readonly uses: Uses;
  readonly lemmas: Lemmas;
}
