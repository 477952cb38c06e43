import type { Declaration } from "../../model/declaration.js";
import { Scope } from "../../scope/scope.js";
import type { Domain } from "./domains.js";

/** What the files of one list hand on to each other. Declarations here are canonical. */
export class Unit {
  readonly scope = new Scope();
  readonly domains = new Set<Domain>();
  /** For a defined type family, the family that it comes down to. */
  readonly expansions = new Map<Declaration, Declaration>();
  /** Broken declarations. Their kind is a guess, so no use of them is called wrong. */
  readonly doubtful = new Set<Declaration>();
  private readonly clauses = new Map<Declaration, Declaration[]>();

  constructor(
    /** For each theorem that a directive of any unit proves or assumes, the cases of its proof. */
    private readonly proofs: Map<Declaration, Set<Declaration>>,
  ) {}

  addClause(family: Declaration, clause: Declaration): void {
    const clauses = this.clauses.get(family) ?? [];
    clauses.push(clause);
    this.clauses.set(family, clauses);
  }

  /** Makes a theorem of a family. The clauses that it has by now are the cases of its proof. */
  prove(family: Declaration): void {
    const cases = this.proofs.get(family) ?? new Set();
    this.proofs.set(family, cases);

    for (const clause of this.clauses.get(family)?.splice(0) ?? []) {
      cases.add(clause);
    }
  }

  isLiteral(text: string): boolean {
    for (const { literals } of this.domains) {
      if (literals?.test(text)) {
        return true;
      }
    }

    return false;
  }
}
