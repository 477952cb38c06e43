import { cardsPath, typesPath } from "../../site/paths.js";
import { decoded, type SiteRoot } from "../page/site-root.js";
import { entriesOf, type Entry } from "./phrases.js";

/** The implicit parameters of the constant that a link leads to. They are with its page's types. */
export async function implicitParameters(root: SiteRoot, link: Element): Promise<Entry[]> {
  if (!(link instanceof HTMLAnchorElement) || link.relList.contains("external")) {
    return [];
  }

  const page = root.pathOf(link.href);
  if (page === undefined || !(await root.data(cardsPath(page))).hasImplicit) {
    return [];
  }

  const { types } = await root.data(typesPath(page));
  const anchor = decoded(link.hash.slice(1));
  const list = types?.implicit.find(([key]) => key === anchor)?.[1];
  return types === undefined || list === undefined ? [] : entriesOf(types.phrases, list);
}
