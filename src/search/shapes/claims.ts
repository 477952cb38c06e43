import { argumentCount, headOf } from "../../terms/inspect.js";
import { assumptionCount, conclusionOf } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import { etaBody } from "../../terms/substitute.js";
import type { Term } from "../../terms/term.js";
import { isFamily } from "../catalogue.js";
import { type Connective, Connectives, isProofFamily, representative } from "./connectives.js";

/** A premise or a conclusion. */
export interface Part {
  readonly term: Term;
  /** The number of binders around it. */
  readonly level: number;
  /** How indirectly the statement has it, from 0. */
  readonly tier: number;
  /**
   * A `whole` has parts of its own in the same list. A `hypothetical` is the conclusion of a part that
   * has premises, so it does not hold by itself.
   */
  readonly form: "atom" | "whole" | "hypothetical";
}

/** Under all of the premises, each of the conclusions holds. */
export interface Claim {
  readonly premises: Part[];
  readonly conclusions: Part[];
  /** It follows from the statement, as one direction of an equivalence does, but is not written there. */
  readonly isDerived: boolean;
}

/** Where a part stands. `proofs` is the family that makes a type of it. */
interface Place {
  readonly level: number;
  readonly tier: number;
  readonly proofs?: Term | undefined;
}

/** With sharing, a small term may have a vast number of parts. This is for each premise. */
const MOST_STEPS = 200;
const INNER_PREMISE = 2;
const INNER_CONCLUSION = 1;

function lastTwo(term: Term): Term[] {
  return term.kind === "application" && term.callee.kind === "application"
    ? [term.callee.argument, term.argument]
    : [];
}

/** Takes statements in plain form apart, through the connectives of their logic. */
export class Claims {
  private readonly connectives = new Connectives();
  private claims: Claim[] = [];
  private stepsLeft = 0;

  constructor(private readonly store: TermStore) {}

  /**
   * What a statement claims. The first claim is the statement as written. `outputs` says which of its
   * last assumptions are conclusions instead, as a mode does.
   */
  of(statement: Term, outputs: readonly boolean[] = []): Claim[] {
    const claim: Claim = { premises: [], conclusions: [], isDerived: false };
    const firstModed = outputs.length === 0 ? 0 : assumptionCount(statement) - outputs.length;
    const results: [Term, Place][] = [];
    this.claims = [claim];

    let rest = statement;
    let level = 0;
    for (; rest.kind === "pi"; rest = rest.body, level++) {
      this.stepsLeft = MOST_STEPS;
      if (outputs[level - firstModed] === true) {
        results.push([rest.domain, { level, tier: INNER_CONCLUSION }]);
      } else {
        this.assume(claim, rest.domain, { level, tier: rest.mode === "explicit" ? 0 : 1 });
      }
    }

    this.stepsLeft = MOST_STEPS;
    this.conclude(claim, rest, { level, tier: 0 }, true);
    for (const [result, place] of results) {
      this.conclude(claim, result, place, false);
    }

    return this.claims.slice();
  }

  private connectiveOf(term: Term): Connective | undefined {
    const connective = this.connectives.of(headOf(term), argumentCount(term));
    return connective !== undefined && this.stepsLeft-- > 0 ? connective : undefined;
  }

  private add(parts: Part[], term: Term, { level, tier, proofs }: Place, form: Part["form"]): void {
    parts.push({ term, level, tier, form });
    if (proofs !== undefined) {
      const proof = this.store.apply(proofs, term);
      parts.push({ term: proof, level, tier, form: form === "atom" ? "whole" : form });
    }
  }

  /**
   * Adds `truth P`, and gives `P` if that is to be taken apart. The formulas of a logic that a
   * signature only encodes are data, so they are not.
   */
  private unwrap(parts: Part[], term: Term, place: Place, tier: number): [Term, Place] | undefined {
    if (term.kind !== "application" || term.argument.kind !== "application") {
      this.add(parts, term, place, "atom");
      return undefined;
    }

    const { callee, argument } = term;
    const symbol = callee.kind === "constant" ? representative(callee.symbol) : undefined;
    this.add(parts, term, place, "whole");
    if (symbol !== undefined && isFamily(symbol) && !isProofFamily(symbol)) {
      this.add(parts, argument, { level: place.level, tier }, "atom");
      return undefined;
    }

    return [argument, { level: place.level, tier, proofs: callee }];
  }

  private assume(claim: Claim, term: Term, place: Place): void {
    const { premises } = claim;
    const connective = this.connectiveOf(term);
    const inner = { ...place, tier: INNER_PREMISE };

    if (connective === "truth") {
      const unwrapped = this.unwrap(premises, term, place, INNER_PREMISE);
      if (unwrapped !== undefined) {
        this.assume(claim, ...unwrapped);
      }
    } else if (connective === "and") {
      this.add(premises, term, place, "whole");
      lastTwo(term).forEach((each) => this.assume(claim, each, inner));
    } else if (term.kind !== "omitted") {
      this.add(premises, term, place, "atom");
      this.assumeHypothetically(claim, term, connective, inner);
    }
  }

  private assumeHypothetically(
    { premises }: Claim,
    term: Term,
    connective: Connective | undefined,
    place: Place,
  ): void {
    const outcome: Claim = { premises: [], conclusions: [], isDerived: true };
    if (term.kind === "pi") {
      const level = place.level + assumptionCount(term);
      this.assume(outcome, conclusionOf(term), { ...place, level });
    } else if (connective === "implies" && term.kind === "application") {
      this.assume(outcome, term.argument, place);
    } else if (connective === "all" && term.kind === "application") {
      const body = etaBody(this.store, term.argument);
      this.assume(outcome, body, { ...place, level: place.level + 1 });
    }

    for (const part of outcome.premises) {
      premises.push({ ...part, form: "hypothetical" });
    }
  }

  /** A claim with the same premises, to which others can be added. */
  private fork({ premises, isDerived }: Claim, derives: boolean): Claim {
    const claim = { premises: [...premises], conclusions: [], isDerived: isDerived || derives };
    this.claims.push(claim);
    return claim;
  }

  /** `isAlone` says that the claim has no other conclusion, so that it may gain premises. */
  private conclude(claim: Claim, term: Term, place: Place, isAlone: boolean): void {
    const { conclusions } = claim;
    const connective = this.connectiveOf(term);
    const inner = { ...place, tier: INNER_CONCLUSION };
    const deeper = { ...inner, level: place.level + 1 };
    const [left, right] = connective === undefined ? [] : lastTwo(term);

    if (connective === "truth") {
      const unwrapped = this.unwrap(conclusions, term, place, INNER_CONCLUSION);
      if (unwrapped !== undefined) {
        this.conclude(claim, ...unwrapped, isAlone);
      }
    } else if (connective === "and") {
      this.add(conclusions, term, place, "whole");
      lastTwo(term).forEach((each) => this.conclude(claim, each, inner, false));
    } else if (connective === "all" && term.kind === "application") {
      this.add(conclusions, term, place, "whole");
      this.conclude(claim, etaBody(this.store, term.argument), deeper, isAlone);
    } else if (connective === "implies" && left && right) {
      this.add(conclusions, term, place, "whole");
      this.imply(isAlone ? claim : this.fork(claim, false), left, right, inner);
    } else if (term.kind === "pi" && this.stepsLeft-- > 0) {
      const further = this.fork(claim, false);
      this.add(conclusions, term, place, "atom");
      this.assume(further, term.domain, { ...place, tier: INNER_PREMISE });
      this.conclude(further, term.body, deeper, true);
    } else {
      this.add(conclusions, term, place, "atom");
      if (connective === "iff" && left && right) {
        this.imply(this.fork(claim, true), left, right, inner);
        this.imply(this.fork(claim, true), right, left, inner);
      } else if (connective === "or") {
        this.concludeClause(claim, term, inner);
      }
    }
  }

  private imply(claim: Claim, premise: Term, conclusion: Term, place: Place): void {
    this.assume(claim, premise, { ...place, tier: INNER_PREMISE });
    this.conclude(claim, conclusion, place, true);
  }

  /** `¬ A ∨ ¬ B ∨ C` claims `C` under `A` and `B`. */
  private concludeClause(claim: Claim, clause: Term, place: Place): void {
    const denied: Term[] = [];
    const affirmed: Term[] = [];
    const pending = [clause];

    for (const term of pending) {
      const connective = this.connectiveOf(term);
      if (connective === "or") {
        pending.push(...lastTwo(term));
      } else if (connective === "not" && term.kind === "application") {
        denied.push(term.argument);
      } else {
        affirmed.push(term);
      }
    }

    const [conclusion, other] = affirmed;
    if (conclusion !== undefined && other === undefined && denied.length > 0) {
      const further = this.fork(claim, true);
      denied.forEach((each) => this.assume(further, each, { ...place, tier: INNER_PREMISE }));
      this.conclude(further, conclusion, place, true);
    }
  }
}
