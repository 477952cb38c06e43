import { PATHS } from "../../site/paths.js";
import type { showLemmaGraph } from "../lemmas/dialog.js";
import { loadScript } from "../load-script.js";
import type { SiteRoot } from "./site-root.js";

declare global {
  interface Window {
    /** Set by the script that draws, which is loaded when a graph is first asked for. */
    sigdocLemmaGraph?: typeof showLemmaGraph;
  }
}

async function openLemmaGraph(root: SiteRoot, anchor: string): Promise<void> {
  const [show, { lemmas }] = await Promise.all([
    window.sigdocLemmaGraph ??
      loadScript(root.url + PATHS.lemmaScript, () => window.sigdocLemmaGraph),
    root.data(PATHS.lemmaData),
  ]);

  if (lemmas !== undefined) {
    show(lemmas, { root: root.url, page: root.pathOf(location.href) ?? "", anchor });
  }
}

/** Lights the arrows into and out of the box that the pointer or the focus is on. */
function lightArrows({ target }: Event): void {
  document.querySelectorAll(".graph .lit").forEach((arrow) => arrow.classList.remove("lit"));

  const box = target instanceof Element ? target.closest(".graph [data-node]") : null;
  const node = box?.getAttribute("data-node");
  box
    ?.closest("svg")
    ?.querySelectorAll(`[data-from="${node}"], [data-to="${node}"]`)
    .forEach((arrow) => arrow.classList.add("lit"));
}

export function installGraphs(root: SiteRoot): void {
  document.addEventListener("pointerover", lightArrows);
  document.addEventListener("focusin", lightArrows);
  document.addEventListener("click", ({ target }) => {
    const anchor = target instanceof HTMLElement ? target.dataset.lemmas : undefined;
    if (anchor !== undefined) {
      void openLemmaGraph(root, anchor);
    }
  });

  // A picture that is wider than the window opens at its middle, where its top tends to be.
  for (const graph of document.querySelectorAll(".graph")) {
    graph.scrollLeft = (graph.scrollWidth - graph.clientWidth) / 2;
  }

  for (const button of document.querySelectorAll("[data-lemmas]")) {
    button.removeAttribute("hidden");
  }
}
