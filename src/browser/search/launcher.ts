import type { SearchData } from "../../search/data.js";
import { loadScript } from "../load-script.js";

/** What the reader asked for: the dialog as it was, a query, or statements like one on this page. */
export interface SearchRequest {
  readonly query?: string | undefined;
  readonly similarTo?: string | undefined;
}

declare global {
  interface Window {
    /** Set by `_sigdoc/search.js`. `root` is the relative URL of the site's root. */
    sigdocSearch?: (root: string, data: Promise<SearchData>) => (request: SearchRequest) => void;
    /** Set by `_sigdoc/search-data.js`. */
    sigdocSearchData?: SearchData;
  }
}

function isShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, target } = event;
  if (ctrlKey || metaKey) {
    return key.toLowerCase() === "k" && !altKey && !event.shiftKey;
  }

  const isTyping =
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("input, textarea, select"));
  return key === "/" && !isTyping;
}

/** Opens search on `/`, on Ctrl-K and from its buttons. Nothing is loaded until then. */
export function installSearch(root: string): void {
  let dialog: Promise<(request: SearchRequest) => void> | undefined;
  /** What was typed while the dialog's script was on its way. */
  let typed: string | undefined;

  async function open(request: SearchRequest): Promise<void> {
    if (dialog === undefined) {
      typed = "";
      dialog = loadScript(`${root}_sigdoc/search.js`, () => window.sigdocSearch).then((create) =>
        create(
          root,
          loadScript(`${root}_sigdoc/search-data.js`, () => window.sigdocSearchData),
        ),
      );
    }

    try {
      const show = await dialog;
      show(typed ? { query: typed } : request);
    } catch {
      // The browser has reported the failed request. The next use tries again.
      dialog = undefined;
    }

    typed = undefined;
  }

  document.addEventListener("keydown", (event) => {
    if (typed !== undefined && event.key.length === 1 && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      typed += event.key;
    } else if (isShortcut(event)) {
      event.preventDefault();
      void open({});
    }
  });

  document.addEventListener("click", ({ target }) => {
    const selector = ".search-button, [data-search], [data-similar]";
    const control = target instanceof Element ? target.closest(selector) : null;
    if (control instanceof HTMLElement) {
      void open({ query: control.dataset.search, similarTo: control.dataset.similar });
    }
  });

  for (const control of document.querySelectorAll(".search-button")) {
    control.removeAttribute("hidden");
  }
}
