import { siteUrl } from "../../html/url.js";
import type { SiteData } from "../../site/data.js";
import { captionOf } from "../../site/graph/caption.js";
import { graphSvg } from "../../site/graph/drawing.js";
import { counted, splitPath } from "../../site/wording.js";
import { element } from "../element.js";
import { nearestLemmas } from "./nearest.js";

/** How many lemmas are drawn at first, and how many when the reader asks for more. */
const DRAWN = { atFirst: 30, atMost: 200 } as const;

type Lemmas = NonNullable<SiteData["lemmas"]>;

export interface TheoremPlace {
  /** The site's URL. */
  readonly root: string;
  readonly page: string;
  readonly anchor: string;
}

interface Picture {
  readonly svg: string;
  readonly drawn: number;
  readonly total: number;
}

function draw(
  { files, rows }: Lemmas,
  theorem: number,
  place: TheoremPlace,
  limit: number,
): Picture {
  const { shown, edges, total } = nearestLemmas(rows, theorem, limit + 1);
  const nodes = shown.map(([name, file, anchor, className], index) => {
    const [source, page] = files[file] ?? ["", ""];
    return {
      name,
      place: page === place.page ? "" : splitPath(source).name,
      title: `${name} in ${source}`,
      url: place.root + siteUrl(page, anchor),
      className: index === 0 ? `${className} subject` : className,
    };
  });

  const svg = graphSvg(nodes, edges, "Which lemmas use which");
  return { svg, drawn: shown.length - 1, total };
}

/** Draws the lemmas that a theorem rests on, over the page. */
export function showLemmaGraph(lemmas: Lemmas, place: TheoremPlace): void {
  const theorem = lemmas.rows.findIndex(
    ([, file, anchor]) => anchor === place.anchor && lemmas.files[file]?.[1] === place.page,
  );
  const name = lemmas.rows[theorem]?.[0] ?? place.anchor;

  const title = element("h2", {}, "What ", element("code", {}, name), " rests on");
  const close = element("button", { type: "button" }, "Close");
  const description = element("p");
  const more = element("button", { type: "button" });
  const header = element("header", {}, title, close, description, more);
  const dialog = element("dialog", { class: "lemma-graph", "aria-label": title.textContent });

  const show = (limit: number): void => {
    const { svg, drawn, total } = draw(lemmas, theorem, place, limit);
    const part = drawn === total ? "" : `, of which the nearest ${drawn} are drawn`;
    description.textContent = `${counted(total, "lemma")}${part}. ${captionOf("lemmas")}`;
    more.textContent = total <= DRAWN.atMost ? "Draw all" : "Draw more";
    more.hidden = drawn >= Math.min(total, DRAWN.atMost);

    dialog.replaceChildren(header);
    dialog.insertAdjacentHTML("beforeend", svg);
    dialog.showModal();
    close.focus();
    dialog.querySelector(".subject")?.scrollIntoView({ block: "nearest", inline: "center" });
  };

  more.addEventListener("click", () => show(DRAWN.atMost));
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", ({ target }) => {
    const isLink = target instanceof Element && target.closest("a") !== null;
    if (target === dialog || target === close || isLink) {
      dialog.close();
    }
  });

  document.body.append(dialog);
  show(DRAWN.atFirst);
}
