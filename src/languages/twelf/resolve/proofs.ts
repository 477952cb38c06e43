import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { TWELF_GAPS, TWELF_KINDS } from "../kinds.js";
import type { Call } from "./premises.js";

export interface Clause {
  readonly declaration: Declaration;
  readonly calls: readonly Call[];
}

/** What one reading of a type family has come to hold. */
interface Family {
  readonly state: PrintingState;
  /** The families of its arguments. */
  readonly argumentTypes: readonly Declaration[];
  readonly clauses: Clause[];
  /** Those that it had when a directive proved it. Later ones are no cases of that proof. */
  readonly cases: Set<Clause>;
  readonly directives: Set<string>;
  isProved: boolean;
  isArgumentType: boolean;
}

const NO_TOTAL = "it has a `%mode` and `%worlds`, and no `%total`";

/**
 * The families of a run, and which of them are theorems. A family is a relation wherever it is
 * named, and a lemma only where a clause calls it, so what its totality rests on is its `proof`'s.
 */
export class Proofs {
  private readonly families = new Map<Declaration, Family>();

  addFamily(
    state: PrintingState,
    family: Declaration,
    argumentTypes: readonly Declaration[],
  ): void {
    this.families.set(family, {
      state,
      argumentTypes,
      clauses: [],
      cases: new Set(),
      directives: new Set(),
      isProved: false,
      isArgumentType: false,
    });

    for (const type of argumentTypes.flatMap((each) => this.families.get(each) ?? [])) {
      type.isArgumentType = true;
    }
  }

  addClause(family: Declaration, clause: Clause): void {
    this.families.get(family)?.clauses.push(clause);
  }

  addDirective(family: Declaration, directive: string): void {
    this.families.get(family)?.directives.add(directive);
  }

  prove(family: Declaration, cases: readonly Clause[]): void {
    const known = this.families.get(family);
    if (known !== undefined) {
      known.isProved = true;
      cases.forEach((clause) => known.cases.add(clause));
    }
  }

  /** Whether clauses may yet be meant for it. */
  isOpen(family: Declaration): boolean {
    return this.families.get(family)?.isProved === false;
  }

  /** A proof may stand in a later file than its theorem, so this waits for the last. */
  finish(): void {
    const theorems = new Set<Declaration>();
    for (const [family, known] of this.families) {
      if (known.isProved || family.kind === TWELF_KINDS.theorem || this.lacksTotal(known)) {
        theorems.add(family.canonical);
      }
    }

    for (const [family, known] of this.families) {
      if (theorems.has(family.canonical)) {
        this.makeTheorem(family, known, theorems);
      }
    }
  }

  /** A family that others take derivations of is a judgement, and one on plain terms a function. */
  private lacksTotal({ directives, argumentTypes, isArgumentType }: Family): boolean {
    const isDerivation = (type: Declaration): boolean => {
      const known = this.families.get(type);
      return known !== undefined && (known.argumentTypes.length > 0 || known.clauses.length === 0);
    };

    const isStated = directives.has("%mode") && directives.has("%worlds");
    return isStated && !isArgumentType && argumentTypes.some(isDerivation);
  }

  private makeTheorem(
    family: Declaration,
    known: Family,
    theorems: ReadonlySet<Declaration>,
  ): void {
    const { state, isProved, cases, clauses } = known;
    const { canonical, place } = family;
    const proof = state.proofOf(family);
    const listed = new Set(canonical.restsOn);
    canonical.isTheorem = true;

    if (!isProved) {
      const note = this.lacksTotal(known) ? NO_TOTAL : undefined;
      proof.gaps.push({ kind: TWELF_GAPS.unproved, place, note });
    }

    for (const { declaration, calls } of isProved ? cases : clauses) {
      proof.addUnnamedUse(declaration);
      if (!listed.has(declaration.canonical)) {
        canonical.restsOn.push(declaration.canonical);
      }

      for (const { callee, isDoubtful } of calls) {
        const isTheorem = theorems.has(callee.canonical);
        if (isTheorem || callee.proof !== undefined) {
          proof.addUnnamedUse(state.proofOf(callee));
        }

        if (!isTheorem && !isDoubtful && isProved) {
          const reason = `it calls ${quote(callee.name)}, which no \`%total\` was found for`;
          proof.gaps.push(doubt(reason, declaration.place));
        }
      }
    }
  }
}
