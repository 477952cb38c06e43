import { lastPassed } from "./passed.js";

/** Where in a proof the reader is. */
export interface ProofPlace {
  /** The entry that states the theorem. */
  readonly theorem: Element;
  /** The cases around the place, outermost first. A clause is its whole entry. */
  readonly cases: readonly Element[];
}

/** A proof that is shorter than this share of the window is read at a glance. */
const LONG_PROOF = 0.5;

/** The code that states a theorem, or that opens a case. */
export function headOf(part: Element): Element | null {
  return part.querySelector("pre.source");
}

function spans(part: Element | null | undefined, height: number): part is Element {
  const box = part?.getBoundingClientRect();
  return box !== undefined && box.top <= height && height < box.bottom;
}

function casesAt(fold: Element, height: number): Element[] {
  const cases = [...fold.children].filter(({ className }) => className === "case");
  const last = cases[lastPassed(cases, height)];
  const inner = last?.lastElementChild ?? null;
  return last && spans(inner, height) && inner.hasAttribute("open")
    ? [last, ...casesAt(inner, height)]
    : [];
}

/** The place is in a clause, or on the way to it from the theorem or from the clause before. */
function placeAmongClauses(
  clause: Element | undefined,
  cases: Element[],
  height: number,
): ProofPlace | undefined {
  const anchor = clause?.getAttribute("data-case-of");
  const theorem = anchor ? document.getElementById(anchor)?.closest(".entry") : undefined;
  const isShown = clause?.closest("details:not([open])") === null;
  return isShown && theorem && theorem.getBoundingClientRect().bottom < height
    ? { theorem, cases }
    : undefined;
}

/** The proofs of a page. Each is a fold under its statement, or a run of clauses. */
export class Proofs {
  private readonly entries: readonly Element[];

  constructor(main: Element) {
    const parts = main.querySelectorAll(".fold, [data-case-of]");
    this.entries = [...new Set(Array.from(parts).flatMap((part) => part.closest(".entry") ?? []))];
  }

  /** The proof at this height of the window, if its statement is above that. */
  placeAt(height: number): ProofPlace | undefined {
    const index = lastPassed(this.entries, height);
    const entry = this.entries[index];
    if (!spans(entry, height) || entry.closest("details:not([open])") !== null) {
      return placeAmongClauses(this.entries[index + 1], [], height);
    }

    if (entry.hasAttribute("data-case-of")) {
      return placeAmongClauses(entry, [entry], height);
    }

    const fold = entry.querySelector(".fold");
    return spans(fold, height) && fold.clientHeight > LONG_PROOF * innerHeight
      ? { theorem: entry, cases: casesAt(fold, height) }
      : undefined;
  }
}
