import type { Declaration } from "../../../model/declaration.js";
import { Scope } from "../../../scope/scope.js";
import { ShadowTable } from "../../../scope/table.js";
import type { Signature } from "../../kit/reconstruct/signature.js";
import type { Domain } from "./domains.js";
import type { Call } from "./premises.js";
import type { Clause, Proofs } from "./proofs.js";

/** The clauses of a family that no proof has claimed yet, the last first. */
interface Clauses {
  readonly last: Clause;
  readonly earlier: Clauses | undefined;
}

/** What the files of one list hand on to each other. Keys here are canonical declarations. */
export class Unit {
  readonly scope = new Scope();
  readonly domains = new Set<Domain>();
  /** For a defined type family, the family that it comes down to. */
  readonly expansions = new Map<Declaration, Declaration>();
  /** Broken declarations. Their kind is a guess, so no use of them is called wrong. */
  readonly doubtful = new Set<Declaration>();
  /** For a defined type family, the goals that it holds. */
  readonly calls = new Map<Declaration, readonly Call[]>();
  /** The latest theorem that was taken on trust. Twelf's prover may use it unasked. */
  assumed: Declaration | undefined;
  private readonly clauses = new ShadowTable<Declaration, Clauses>();
  private readonly versions = new Map<Declaration, Declaration>();

  constructor(
    readonly proofs: Proofs,
    readonly signature: Signature,
  ) {}

  mark(): () => void {
    const restoreScope = this.scope.mark();
    const clauses = this.clauses.mark();
    const { domains, assumed } = this;
    const { size } = domains;
    return () => {
      restoreScope();
      this.clauses.undoTo(clauses);
      this.assumed = assumed;
      [...domains].slice(size).forEach((domain) => domains.delete(domain));
    };
  }

  define(declaration: Declaration): void {
    this.scope.define(declaration);
    if (declaration.canonical !== declaration) {
      this.versions.set(declaration.canonical, declaration);
    }
  }

  /** A declaration as this unit has read it. */
  versionOf(canonical: Declaration): Declaration {
    return this.versions.get(canonical) ?? canonical;
  }

  addClause(family: Declaration, clause: Clause): void {
    this.clauses.add(family, { last: clause, earlier: this.clauses.get(family) }, false);
    this.proofs.addClause(this.versionOf(family), clause);
  }

  /** Makes a theorem of a family. The clauses that it has by now are the cases of its proof. */
  prove(family: Declaration): void {
    const claimed: Clause[] = [];
    for (let rest = this.clauses.get(family); rest !== undefined; rest = rest.earlier) {
      claimed.push(rest.last);
    }

    this.proofs.prove(this.versionOf(family), claimed.reverse());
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
