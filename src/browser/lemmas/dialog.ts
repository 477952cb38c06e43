import { siteUrl } from "../../html/url.js";
import type { SiteData } from "../../site/data.js";
import { graphSvg } from "../../site/graph/drawing.js";
import { transitivelyReduced } from "../../site/graph/edges.js";
import { counted, splitPath } from "../../site/wording.js";
import { element } from "../search/element.js";
import { nearestLemmas } from "./nearest.js";

/** More boxes than this cannot be read. */
const MOST_BOXES = 80;

export interface TheoremPlace {
  /** The site's URL. */
  readonly root: string;
  readonly page: string;
  readonly anchor: string;
}

function openDialog(name: string, description: string, svg: string): void {
  const close = element("button", { type: "button" }, "Close");
  const title = element("h2", {}, "What ", element("code", {}, name), " rests on");
  const dialog = element(
    "dialog",
    { class: "lemma-graph", "aria-label": `What ${name} rests on` },
    element("header", {}, title, close, element("p", {}, description)),
  );
  dialog.insertAdjacentHTML("beforeend", svg);

  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", ({ target }) => {
    if (
      target === dialog ||
      target === close ||
      (target instanceof Element && target.closest("a"))
    ) {
      dialog.close();
    }
  });

  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector(".subject")?.scrollIntoView({ block: "nearest", inline: "center" });
}

/** Draws the lemmas that a theorem rests on, over the page. */
export function showLemmaGraph(
  { files, rows }: NonNullable<SiteData["lemmas"]>,
  { root, page, anchor }: TheoremPlace,
): void {
  const theorem = rows.findIndex((row) => row[2] === anchor && files[row[1]]?.[1] === page);
  const { shown, edges, total } = nearestLemmas(rows, theorem, MOST_BOXES);

  const nodes = shown.map(([name, file, id, className], place) => {
    const [source, path] = files[file] ?? ["", ""];
    return {
      name,
      note: path === page ? "" : splitPath(source).name,
      url: root + siteUrl(path, id),
      className: place === 0 ? `${className} subject` : className,
    };
  });

  const part = total < shown.length ? "" : `, of which the nearest ${shown.length - 1} are drawn`;
  const description = `${counted(total, "lemma")}${part}. An arrow leads from a lemma to what uses it. Arrows that follow from others are left out.`;
  const svg = graphSvg(nodes, transitivelyReduced(edges), "Which lemmas use which");
  openDialog(nodes[0]?.name ?? anchor, description, svg);
}
