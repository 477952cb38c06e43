import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { CONJECTURE, isSymbol, TPTP_KINDS } from "../kinds.js";
import { type AnnotatedFormula, withoutParentheses } from "../syntax/tree.js";

interface Step {
  readonly parents: readonly Declaration[];
  /** It says that it is the negation of a parent. */
  readonly negates: boolean;
  readonly isFalse: boolean;
}

/** The roles of formulas that claim to follow from others. */
const DERIVED_ROLES = new Set(["lemma", "theorem", "corollary", "plain"]);

/** What the annotations of one file say follows from what. Its names must have been linked. */
export class Derivations {
  private readonly steps = new Map<Declaration, Step>();

  constructor(private readonly state: PrintingState) {}

  add(declaration: Declaration, { role, formula, last }: AnnotatedFormula): void {
    const { reading, tokens } = this.state;
    const span = { first: formula.last + 1, last };
    const words = Array.from({ length: last - formula.last }, (_, at) =>
      tokens.text(span.first + at),
    );
    const parents = [...reading.usesIn(span)]
      .filter((used) => !isSymbol(used))
      .map((used) => reading.versionOf(used))
      .filter((used) => used !== declaration);

    const claim = withoutParentheses(formula);
    this.steps.set(declaration, {
      parents,
      negates: tokens.text(role) === "negated_conjecture" || words.includes("cth"),
      isFalse: claim.first === claim.last && tokens.text(claim.first) === "$false",
    });

    const isDerived = parents.length > 0 || words[1] === "inference" || words[1] === "introduced";
    if (DERIVED_ROLES.has(tokens.text(role)) && !isDerived) {
      declaration.gaps.push(doubt("no derivation of it is given", declaration.place));
    }
  }

  /** A conjecture is proved where `$false` follows from its negation, with no other use of it. */
  closeRefuted(): void {
    const cited = new Set([...this.steps.values()].flatMap(({ parents }) => parents));
    for (const [end, { isFalse }] of this.steps) {
      if (isFalse && !cited.has(end) && end.kind !== TPTP_KINDS.conjecture) {
        this.negatedUnder(end).forEach((conjecture) => this.close(conjecture, end));
      }
    }
  }

  private negatedUnder(end: Declaration): Declaration[] {
    const reached = new Set([end]);
    const negated = new Set<Declaration>();

    for (const each of reached) {
      const { parents = [], negates = false } = this.steps.get(each) ?? {};
      for (const parent of parents) {
        (negates && parent.kind === TPTP_KINDS.conjecture ? negated : reached).add(parent);
      }
    }

    // Provers restate a conjecture before they negate it.
    for (const each of negated) {
      const { parents = [] } = this.steps.get(each) ?? {};
      parents
        .filter(({ kind }) => kind === TPTP_KINDS.conjecture)
        .forEach((one) => negated.add(one));
    }

    return [...negated].filter((conjecture) => !reached.has(conjecture));
  }

  private close(conjecture: Declaration, end: Declaration): void {
    const open = conjecture.gaps.findIndex(({ kind }) => kind === CONJECTURE);
    if (open >= 0) {
      conjecture.gaps.splice(open, 1);
      conjecture.addUnnamedUse(end);
    }
  }
}
