import { element } from "../element.js";
import { headOf, type ProofPlace, Proofs } from "./proof-place.js";

/** In pixels: how far below the header the page is read before any statement is pinned. */
const FIRST_REACH = 60;

/** Some code as running text, without its comments, and without the marks of the original. */
function copyOf(code: Element | null): DocumentFragment {
  const copy = new DocumentFragment();
  for (const line of code?.children ?? []) {
    const tokens = Array.from(line.childNodes, (token) => token.cloneNode(true));
    copy.append(element("span", {}, ...tokens), " ");
  }

  copy.querySelectorAll(".comment").forEach((comment) => comment.remove());
  for (const token of copy.querySelectorAll("[id], [data-v], [tabindex]")) {
    token.classList.remove("lit");
    token.classList.toggle("own-name", token.id !== "");
    for (const name of ["id", "data-v", "tabindex", "aria-describedby"]) {
      token.removeAttribute(name);
    }
  }

  return copy;
}

/** A relation states a theorem only with its mode, which the page puts into a sentence. */
function claimOf(theorem: Element | undefined): Element | string {
  const claim = theorem?.querySelector(":scope > .claim")?.textContent;
  return claim ? element("small", {}, claim) : "";
}

/** A case's first line, without the signs that all cases have. A clause is known by its name. */
function labelOf(part: Element): string {
  const name = part.matches(".entry") ? part.querySelector("pre [id]")?.textContent : undefined;
  const text = name ?? copyOf(headOf(part)).textContent;
  return text.replace(/\s+/g, " ").replace(/^[ |{}]+|(?: ?(?:⇒|=>|[:;{]))* ?$/g, "");
}

/** The statement of the proof that is being read, and the cases around the place, under the header. */
class Pinned {
  private readonly statement = element("p", { class: "pinned-statement" });
  private readonly path = element("ol", { class: "pinned-path" });
  private readonly box = element(
    "nav",
    { class: "pinned", "aria-label": "Place in the proof", hidden: "" },
    this.statement,
    this.path,
  );
  private readonly proofs: Proofs;
  private shown: ProofPlace | undefined;
  /** It only grows within one proof. Else a shorter path would uncover a case that lengthens it. */
  private height = 0;

  constructor(main: Element) {
    this.proofs = new Proofs(main);
    main.append(this.box);
  }

  update(): void {
    const top = document.querySelector(".site-header")?.getBoundingClientRect().bottom ?? 0;
    const first = this.proofs.placeAt(top + FIRST_REACH);
    if (first?.theorem !== this.shown?.theorem) {
      this.showStatement(first?.theorem, top);
      this.shown = first && { theorem: first.theorem, cases: [] };
      this.measure(top);
    }

    // It makes way at the proof's end, so as not to lie over the next statement.
    const place = first && this.proofs.placeAt(top + Math.max(this.height + 1, FIRST_REACH));
    const isInside = place !== undefined && place.theorem === first?.theorem;
    this.box.classList.toggle("away", !isInside);
    if (isInside && place.cases.at(-1) !== this.shown?.cases.at(-1)) {
      this.shown = place;
      this.path.replaceChildren(...place.cases.map((each) => this.stepTo(each)));
      this.path.scrollTop = this.path.scrollHeight;
      this.measure(top);
    }
  }

  reset(): void {
    this.shown = undefined;
    this.box.hidden = true;
    this.update();
  }

  private showStatement(theorem: Element | undefined, top: number): void {
    const { left, width } = theorem?.getBoundingClientRect() ?? { left: 0, width: 0 };
    this.statement.replaceChildren(copyOf(theorem ? headOf(theorem) : null));
    this.statement.append(claimOf(theorem));
    this.path.replaceChildren();
    this.box.style.cssText = `top: ${top}px; left: ${left}px; width: ${width}px`;
    this.box.hidden = theorem === undefined;
  }

  private measure(top: number): void {
    this.height = this.box.offsetHeight;
    this.box.style.minHeight = `${this.height}px`;

    // What the keyboard or a search of the page brings into view must not end up under it.
    const padding = this.box.hidden ? "" : `${top + this.height}px`;
    document.documentElement.style.scrollPaddingTop = padding;
  }

  private stepTo(part: Element): Element {
    const subject = part.getAttribute("data-of");
    const label = [subject ? element("span", {}, `${subject} `) : "", labelOf(part)];
    const button = element("button", { type: "button" }, ...label);

    button.addEventListener("click", () => {
      part.scrollIntoView();
      part.querySelector<HTMLElement>("summary")?.focus({ preventScroll: true });
    });
    return element("li", {}, button);
  }
}

/** Keeps a long proof's statement, and the path of cases to the reader's place, in view. */
export function installPinned(): void {
  const main = document.querySelector("main");
  if (!main?.querySelector(".fold, [data-case-of]")) {
    return;
  }

  const pinned = new Pinned(main);
  addEventListener("scroll", () => pinned.update(), { passive: true });
  addEventListener("resize", () => pinned.reset());

  // These events do not bubble. They come once for each fold, and those may be many.
  let frame = 0;
  const updateOnce = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => pinned.update());
  };
  for (const type of ["toggle", "contentvisibilityautostatechange"]) {
    main.addEventListener(type, updateOnce, { capture: true });
  }
}
