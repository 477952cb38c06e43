import type { CodeLines } from "../../html/code-lines.js";
import { escapeHtml } from "../../html/escape.js";
import { excerptText } from "../../html/excerpt.js";
import type { Block, ProofCase, Reading } from "../../model/reading.js";
import { countLeading } from "../../syntax/bisect.js";
import type { Span } from "../../syntax/tokens.js";
import { counted } from "../wording.js";
import { isLarge, type Sized } from "./listing.js";

/** From how many lines a proof or a case folds, a proof starts folded, and either is put off. */
const LINES = { folds: 6, startsFolded: 120, putOff: 30 } as const;
/** Each level is three elements deep, and browsers flatten a page that is nested past 512. */
const DEEPEST_CASE = 40;
/** In tokens. Of a longer subject only the start is shown. */
const LONGEST_SUBJECT = 12;

/** Lines of code. Those from `start` stay in view, and those from `body` up to `end` can fold. */
interface Fold {
  readonly start: number;
  readonly body: number;
  readonly end: number;
  readonly subject?: Span | undefined;
  readonly inner: Fold[];
}

function foldOf(lines: CodeLines, proofCase: ProofCase, next: ProofCase | undefined): Fold {
  const { first, last, headLast, subject } = proofCase;
  const lastLine = lines.lineOf(last);
  const isShared = next !== undefined && next.first <= lines.lastTokenOf(lastLine);
  const end = isShared ? lastLine : lastLine + 1;
  return { start: lines.lineOf(first), body: lines.lineOf(headLast) + 1, end, subject, inner: [] };
}

/** The first case that starts after the end of this one. */
function successorOf({ last }: ProofCase, cases: readonly ProofCase[]): ProofCase | undefined {
  return cases[countLeading(cases, ({ first }) => first <= last)];
}

function isLong({ body, end }: Fold): boolean {
  return end - body >= LINES.folds;
}

/** Puts each long case into the fold around it. One that starts in another's head is left out. */
function addCases(proof: Fold, lines: CodeLines, cases: readonly ProofCase[]): void {
  const around: Fold[] = [];

  for (const proofCase of cases) {
    if (lines.lineOf(proofCase.last) - lines.lineOf(proofCase.headLast) < LINES.folds) {
      continue;
    }

    const fold = foldOf(lines, proofCase, successorOf(proofCase, cases));
    while ((around.at(-1)?.end ?? Infinity) <= fold.start) {
      around.pop();
    }

    const outer = around.at(-1) ?? proof;
    const isInside = fold.start >= outer.body && fold.end <= outer.end;
    if (isLong(fold) && isInside && around.length < DEEPEST_CASE) {
      outer.inner.push(fold);
      around.push(fold);
    }
  }
}

/** A block's body folds. One that has none may be a case as a whole, as a clause is. */
function proofOf(lines: CodeLines, { body, cases }: Block): Fold | undefined {
  const all = cases?.() ?? [];
  const headLast = body === undefined ? all[0]?.headLast : body.first - 1;
  if (headLast === undefined) {
    return undefined;
  }

  const proof = { start: 0, body: lines.lineOf(headLast) + 1, end: lines.count, inner: [] };
  addCases(proof, lines, all);
  return isLong(proof) ? proof : undefined;
}

/** Shows a block's lines with a fold for its proof, and one for each long case in that. */
export class FoldedCode {
  constructor(private readonly reading: Reading) {}

  /** Undefined if nothing in it is long enough to fold. */
  of(lines: CodeLines, block: Block): Sized | undefined {
    const proof = lines.count > LINES.folds ? proofOf(lines, block) : undefined;
    if (proof === undefined) {
      return undefined;
    }

    const isOpen = proof.end - proof.body < LINES.startsFolded;
    const parts = this.partsHtml(lines, proof, isOpen ? ' class="fold" open' : ' class="fold"');
    return {
      html: `<div class="code">${parts}</div>`,
      lines: isOpen ? lines.count : proof.body + 1,
    };
  }

  private partsHtml(lines: CodeLines, { start, body, end, inner }: Fold, state: string): string {
    const isPutOff = end - body >= LINES.putOff && isLarge(this.reading);
    const length = isPutOff ? ` style="--lines:${end - body}"` : "";
    const summary = `<summary><span>${counted(end - body, "line")}</span></summary>`;
    let html = `${lines.html(start, body)}<details${state}${length}>${summary}`;

    let next = body;
    for (const fold of inner) {
      html += lines.html(next, fold.start) + this.caseHtml(lines, fold);
      next = fold.end;
    }

    return `${html}${lines.html(next, end)}</details>`;
  }

  private caseHtml(lines: CodeLines, fold: Fold): string {
    const subject = fold.subject ? ` data-of="${escapeHtml(this.subjectText(fold.subject))}"` : "";
    // The handle stands just left of this column, where the body has no code.
    const style = `--i:${Math.min(lines.indentOf(fold.start) + 2, lines.indentOf(fold.body))}`;
    return `<div class="case"${subject} style="${style}">${this.partsHtml(lines, fold, " open")}</div>`;
  }

  private subjectText({ first, last }: Span): string {
    const shown = Math.min(last, first + LONGEST_SUBJECT - 1);
    return excerptText(this.reading, { first, last: shown }) + (shown < last ? " …" : "");
  }
}
