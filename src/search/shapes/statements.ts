import { headOf, isCompound, symbolsIn } from "../../terms/inspect.js";
import { assumptionCount, conclusionOf, hasIndex, openPart } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import type { Catalogue } from "../catalogue.js";
import { type Claim, Claims } from "./claims.js";
import { Families } from "./families.js";
import { PlainForms } from "./plain-form.js";

/** A declaration's statement, in plain form. */
export interface Statement {
  /** Its declaration's place among the entries. */
  readonly entry: number;
  readonly term: Term;
  /** As the author has it, with its contexts. */
  readonly written: Term;
  readonly conclusion: Term;
  /** The number of assumptions that the conclusion stands under. */
  readonly level: number;
  /** The conclusion, with meta-variables for the statement's own variables. */
  readonly openConclusion: Term;
  /** Some of its assumptions are outputs, and so conclusions. */
  readonly hasOutputs: boolean;
  readonly claims: Claim[];
  /** Its claims conclude more than its `conclusion`. Most do not, and need no look at them. */
  hasFurtherConclusions: boolean;
}

const STATEMENTS_A_STEP = 50;

/** The statements of a site, with an index from each constant to those that hold it. */
export class Statements {
  readonly all: Statement[] = [];
  /** Those with a claim that may hold constants which they do not. */
  readonly unpacked: Statement[] = [];
  readonly store: TermStore;
  readonly forms: PlainForms;
  readonly claims: Claims;
  readonly families: Families;
  private readonly byEntry = new Map<number, Statement>();
  private readonly byConstant = new Map<TermSymbol, Statement[]>();
  /** Those whose conclusion has a variable at its head, so that it may fit any goal. */
  private readonly flexible: Statement[] = [];

  private constructor(catalogue: Catalogue) {
    this.store = catalogue.store;
    this.forms = new PlainForms(this.store);
    this.claims = new Claims(this.store);
    this.families = new Families(catalogue, this);
  }

  /** Indexes the statements of a decoded catalogue. It yields now and then. */
  static *prepare(catalogue: Catalogue): Generator<void, Statements> {
    const statements = new Statements(catalogue);
    for (const entry of catalogue.entries) {
      const written = catalogue.statementOf(entry);
      if (written !== undefined) {
        statements.add(entry.number, written, entry.outputs);
      }

      if (entry.number % STATEMENTS_A_STEP === 0) {
        yield;
      }
    }

    for (const [position, statement] of statements.all.entries()) {
      statements.unpack(statement);
      if (position % STATEMENTS_A_STEP === 0) {
        yield;
      }
    }

    return statements;
  }

  private add(entry: number, written: Term, outputs: readonly boolean[] | undefined): void {
    const term = this.forms.of(written);
    const conclusion = conclusionOf(term);
    const level = assumptionCount(term);
    const openConclusion = openPart(this.store, conclusion, level);

    // The mode of a relation on plain terms, such as addition, makes no claim of it.
    const hasOutputs = outputs !== undefined && hasIndex(term);
    const claims = this.claims.of(term, hasOutputs ? outputs : undefined);
    const hasFurtherConclusions = claims.length > 1 || claims[0]?.conclusions.length !== 1;
    const statement = {
      entry,
      term,
      written,
      conclusion,
      level,
      openConclusion,
      hasOutputs,
      claims,
      hasFurtherConclusions,
    };

    this.all.push(statement);
    this.byEntry.set(entry, statement);
    this.families.note(statement);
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

  private unpack(statement: Statement): void {
    const [first] = statement.claims;
    const claim = first && this.families.unpack(first, statement.entry);
    if (claim !== undefined) {
      statement.claims.push(claim);
      statement.hasFurtherConclusions = true;
      this.unpacked.push(statement);
    }
  }

  /** Those that some statement holds. */
  get constants(): TermSymbol[] {
    return [...this.byConstant.keys()];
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
