import type { SearchData } from "../../search/data.js";
import { type Answer, type Hit, SearchEngine } from "../../search/engine.js";
import { element } from "../element.js";
import { alternativeGuide, examplesGuide, problemGuide, readingGuide } from "./guide.js";
import type { SearchRequest } from "./launcher.js";
import { ResultList } from "./result-list.js";

/** How many results are shown at first, and added as the reader nears the end. */
const BATCH = 30;
/** How long indexing may hold up a keystroke, in milliseconds. */
const SLICE = 10;

const STEPS: ReadonlyMap<string, number> = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
  ["PageDown", 6],
  ["PageUp", -6],
]);

function describe({ count, hasMore, isPartial, problem }: Answer): string {
  if (problem !== undefined) {
    return "The query is not understood";
  }

  if (count === 0) {
    return isPartial ? "Indexing…" : "Nothing found";
  }

  const found = `${count}${hasMore ? " or more" : ""} ${count === 1 ? "result" : "results"}`;
  return isPartial ? `${found} so far` : found;
}

/** The search dialog. It opens at once, and answers more as its data loads and is indexed. */
export class SearchDialog {
  private readonly input = element("input", {
    type: "text",
    role: "combobox",
    "aria-label": "Search by name, words or shape",
    "aria-autocomplete": "list",
    "aria-expanded": "false",
    placeholder: "Name, words, law or statement",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  private readonly results = new ResultList(this.input, (hit) => this.offerSimilar(hit));
  private readonly reading = element("div", { class: "search-reading", "aria-live": "polite" });
  private readonly guide = element("div", { class: "search-guide", "aria-live": "polite" });
  private readonly status = element("p", { class: "search-status", role: "status" }, "Loading…");
  private readonly similar = element(
    "button",
    { type: "button", class: "search-similar", "aria-keyshortcuts": "Shift+Enter", hidden: "" },
    "Similar statements ",
    element("kbd", { "aria-hidden": "true" }, "⇧ Enter"),
  );
  private readonly dialog = element("dialog", { class: "search-dialog", "aria-label": "Search" });

  private engine: SearchEngine | undefined;
  private examples: readonly string[] | undefined;
  private answer: Answer | undefined;
  /** The anchor of a declaration whose similar statements are wanted, until shapes are indexed. */
  private similarTo: string | undefined;
  /** Enter was pressed before there was an answer. */
  private isFollowing = false;

  constructor(
    private readonly root: string,
    data: Promise<SearchData>,
  ) {
    const close = element("button", { type: "button", class: "search-close" }, "Close");
    close.addEventListener("click", () => this.dialog.close());

    this.results.element.hidden = true;
    this.dialog.append(
      element("div", { class: "search-field" }, this.input, close),
      this.reading,
      this.results.element,
      this.guide,
      element("div", { class: "search-footer" }, this.status, this.similar),
    );
    document.body.append(this.dialog);
    this.listen();

    data.then(
      (loaded) => this.start(new SearchEngine(loaded)),
      () => this.status.replaceChildren("The search data could not be loaded. Reload the page."),
    );
  }

  open({ query, similarTo }: SearchRequest): void {
    const { dialog, input } = this;
    if (!dialog.open) {
      dialog.showModal();
    }

    input.focus();
    this.isFollowing = false;
    if (query === undefined && similarTo === undefined) {
      input.select();
    } else {
      input.value = query ?? "";
      this.similarTo = similarTo;
      this.update();
    }
  }

  private listen(): void {
    const { dialog, input, results } = this;
    input.addEventListener("keydown", (event) => this.onKey(event));
    input.addEventListener("input", () => {
      this.similarTo = undefined;
      this.isFollowing = false;
      this.update();
    });

    this.similar.addEventListener("click", () => this.showSimilar());
    results.element.addEventListener("scroll", () => {
      const { scrollTop, clientHeight, scrollHeight } = results.element;
      if (scrollTop + 2 * clientHeight > scrollHeight) {
        this.extend();
      }
    });

    // The dialog has no padding, so only a click on its backdrop has it as the target.
    dialog.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
      const isLink = target instanceof Element && target.closest("a") !== null;
      if (target === dialog || (isLink && !ctrlKey && !metaKey && !shiftKey)) {
        dialog.close();
      }
    });
  }

  private onKey(event: KeyboardEvent): void {
    const { results } = this;
    const step = STEPS.get(event.key);
    if (event.isComposing || (step === undefined && event.key !== "Enter")) {
      return;
    }

    event.preventDefault();
    if (step === undefined) {
      this.choose(event.shiftKey);
    } else if (results.length === 0) {
      this.guide.querySelector("button")?.focus();
    } else {
      if (results.position + step >= results.length) {
        this.extend();
      }

      results.activate(results.position + step);
      results.reveal();
    }
  }

  private choose(wantsSimilar: boolean): void {
    const mended = this.answer?.problem?.mend(this.input.value) ?? this.answer?.alternative;
    if (wantsSimilar) {
      this.showSimilar();
    } else if (mended !== undefined) {
      this.open({ query: mended });
    } else {
      this.isFollowing = this.results.length === 0 && this.answer?.isPartial !== false;
      this.results.follow();
    }
  }

  /** Indexes in short slices between events. A message, unlike a timer, is never held back. */
  private start(engine: SearchEngine): void {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      const end = performance.now() + SLICE;
      const knewShapes = engine.knowsShapes;
      let hasMore = true;
      while (hasMore && performance.now() < end) {
        hasMore = engine.prepare();
      }

      if (!hasMore || engine.knowsShapes !== knewShapes) {
        this.update(this.results.position);
      }

      if (hasMore) {
        port2.postMessage(undefined);
      }
    };

    this.engine = engine;
    this.update();
    port2.postMessage(undefined);
  }

  private update(position = 0, limit = position + BATCH): void {
    const { engine, input, root } = this;
    if (engine === undefined) {
      return;
    }

    this.resolveSimilar(engine);
    const query = input.value;
    const isEmpty = query.trim() === "";
    const answer = isEmpty ? undefined : engine.search(query, { limit, isHurried: true });
    const isText = !/[:?]/.test(query) && answer?.reading === undefined;

    this.answer = answer;
    this.results.show(
      answer?.hits ?? [],
      {
        root,
        nameWords: isText ? query.split(/\s+/).filter((word) => !/^_?$/.test(word)) : [],
        query,
        signatureOf: ({ entry }) => (entry ? engine.signatureOf(entry, { isHurried: true }) : ""),
      },
      position,
    );

    if (position === 0 && limit === BATCH) {
      this.results.element.scrollTop = 0;
    }

    this.showGuide(engine, answer);
    if (this.isFollowing && this.results.length > 0 && this.dialog.open) {
      this.choose(false);
    }
  }

  private showGuide(engine: SearchEngine, answer: Answer | undefined): void {
    const { guide, status, input } = this;
    if (answer === undefined) {
      this.examples ??= engine.knowsShapes ? engine.examples() : undefined;
      if (guide.querySelector(".search-examples button") === null) {
        guide.replaceChildren(...examplesGuide(this.examples ?? []));
      }

      status.textContent = engine.knowsShapes ? "Arrows choose, and Enter opens" : "Indexing…";
    } else {
      const { problem, alternative } = answer;
      const offer = alternative === undefined ? [] : alternativeGuide(alternative);
      guide.replaceChildren(...(problem ? problemGuide(input.value, problem) : offer));
      status.textContent = describe(answer);
    }

    // A screen reader would repeat a sentence that is put back.
    const reading = readingGuide(answer?.reading);
    if (this.reading.textContent !== (reading[0]?.textContent ?? "")) {
      this.reading.replaceChildren(...reading);
    }

    input.setAttribute("aria-invalid", String(answer?.problem !== undefined));
  }

  private extend(): void {
    const { results, answer } = this;
    if (answer !== undefined && results.length < answer.count) {
      const { scrollTop } = results.element;
      this.update(results.position, results.length + BATCH);
      results.element.scrollTop = scrollTop;
    }
  }

  private resolveSimilar(engine: SearchEngine): void {
    if (this.similarTo === undefined || !engine.knowsShapes) {
      return;
    }

    // Some hosts serve a page without its extension.
    const pathOf = (url: string): string =>
      decodeURIComponent(new URL(url, location.href).pathname).replace(/\.html$/, "");
    const here = pathOf(location.href);
    const entry = engine.entryAt((url) => pathOf(this.root + url) === here, this.similarTo);

    this.input.value = entry ? engine.queryLike(entry) : "";
    this.similarTo = undefined;
  }

  private offerSimilar(hit: Hit | undefined): void {
    this.similar.hidden = (hit?.entry?.statementNumber ?? -1) < 0;
  }

  private showSimilar(): void {
    const entry = this.results.activeHit?.entry;
    if (this.engine !== undefined && entry !== undefined && !this.similar.hidden) {
      this.open({ query: this.engine.queryLike(entry) });
    }
  }
}
