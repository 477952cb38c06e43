import { isCompound, headOf, symbolsIn } from "../../terms/inspect.js";
import { assumptionCount, conclusionOf, openPart } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import { PlainForms } from "./plain-form.js";

/** A declaration's statement, in plain form. */
export interface Statement {
  /** Its declaration's place among the entries. */
  readonly entry: number;
  readonly term: Term;
  readonly conclusion: Term;
  /** The number of assumptions that the conclusion stands under. */
  readonly level: number;
  /** The conclusion, with meta-variables for the statement's own variables. */
  readonly openConclusion: Term;
}

/** The statements of a site, with an index from each constant to those that hold it. */
export class Statements {
  readonly all: Statement[] = [];
  readonly forms: PlainForms;
  private readonly byEntry = new Map<number, Statement>();
  private readonly byConstant = new Map<TermSymbol, Statement[]>();
  /** Those whose conclusion has a variable at its head, so that it may fit any goal. */
  private readonly flexible: Statement[] = [];

  constructor(readonly store: TermStore) {
    this.forms = new PlainForms(store);
  }

  add(entry: number, written: Term): void {
    const term = this.forms.of(written);
    const conclusion = conclusionOf(term);
    const level = assumptionCount(term);
    const openConclusion = openPart(this.store, conclusion, level);
    const statement = { entry, term, conclusion, level, openConclusion };

    this.all.push(statement);
    this.byEntry.set(entry, statement);
    if (headOf(openConclusion).kind === "meta") {
      this.flexible.push(statement);
    }

    if (term.size > SMALL_TREE) {
      for (const symbol of symbolsIn(term)) {
        this.post(symbol, statement);
      }
    } else {
      this.postAll(term, statement);
    }
  }

  of(entry: number): Statement | undefined {
    return this.byEntry.get(entry);
  }

  /** The statements that hold a constant, or any that it stands for. */
  holding(symbol: TermSymbol): readonly Statement[] {
    const { standsFor } = symbol;
    if (standsFor === undefined) {
      return this.byConstant.get(symbol) ?? [];
    }

    return [...new Set([...standsFor].flatMap((each) => this.byConstant.get(each) ?? []))];
  }

  /** Few statements, among which are all that the pattern can match: those with its rarest constant. */
  candidatesToMatch(pattern: Term): readonly Statement[] {
    return fewest([this.all, ...symbolsIn(pattern).map((symbol) => this.holding(symbol))]);
  }

  /** A variable may take the place of any of a goal's arguments, so only its head must be there. */
  candidatesToFit(goal: Term): readonly Statement[] {
    const head = headOf(goal);
    if (head.kind !== "constant") {
      return this.all;
    }

    const rigid = this.holding(head.symbol).filter(
      ({ openConclusion }) => headOf(openConclusion).kind !== "meta",
    );
    return rigid.concat(this.flexible);
  }

  private postAll(term: Term, statement: Statement): void {
    if (term.kind === "constant") {
      this.post(term.symbol, statement);
    } else if (term.kind === "application") {
      this.postAll(term.callee, statement);
      this.postAll(term.argument, statement);
    } else if (isCompound(term)) {
      this.postAll(term.domain, statement);
      this.postAll(term.body, statement);
    }
  }

  private post(symbol: TermSymbol, statement: Statement): void {
    const holders = this.byConstant.get(symbol);
    if (holders === undefined) {
      this.byConstant.set(symbol, [statement]);
    } else if (holders.at(-1) !== statement) {
      holders.push(statement);
    }
  }
}

/** Up to this size, walking a statement as a tree is quicker than remembering what was seen. */
const SMALL_TREE = 500;

export function fewest(lists: readonly (readonly Statement[])[]): readonly Statement[] {
  return lists.reduce((best, list) => (list.length < best.length ? list : best));
}
