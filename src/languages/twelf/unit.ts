import type { Declaration } from "../../model/declaration.js";
import { Scope } from "../../scope/scope.js";
import { ShadowTable } from "../../scope/table.js";
import type { Domain } from "./domains.js";

/** The clauses of a family that no proof has claimed yet, the last first. */
interface Clauses {
  readonly last: Declaration;
  readonly earlier: Clauses | undefined;
}

/** What the files of one list hand on to each other. Declarations here are canonical. */
export class Unit {
  readonly scope = new Scope();
  readonly domains = new Set<Domain>();
  /** For a defined type family, the family that it comes down to. */
  readonly expansions = new Map<Declaration, Declaration>();
  /** Broken declarations. Their kind is a guess, so no use of them is called wrong. */
  readonly doubtful = new Set<Declaration>();
  private readonly clauses = new ShadowTable<Declaration, Clauses>();

  constructor(
    /** For each theorem that a directive of any unit proves or assumes, the cases of its proof. */
    private readonly proofs: Map<Declaration, Set<Declaration>>,
  ) {}

  mark(): () => void {
    const restoreScope = this.scope.mark();
    const clauses = this.clauses.mark();
    const { size } = this.domains;
    return () => {
      restoreScope();
      this.clauses.undoTo(clauses);
      [...this.domains].slice(size).forEach((domain) => this.domains.delete(domain));
    };
  }

  addClause(family: Declaration, clause: Declaration): void {
    this.clauses.add(family, { last: clause, earlier: this.clauses.get(family) }, false);
  }

  /** Makes a theorem of a family. The clauses that it has by now are the cases of its proof. */
  prove(family: Declaration): void {
    const cases = this.proofs.get(family) ?? new Set();
    this.proofs.set(family, cases);

    const claimed: Declaration[] = [];
    for (let rest = this.clauses.get(family); rest !== undefined; rest = rest.earlier) {
      claimed.push(rest.last);
    }

    claimed.reverse().forEach((clause) => cases.add(clause));
    this.clauses.add(family, undefined, false);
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
