import type { Style } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Meta, Term } from "../../../terms/term.js";
import { NAMED } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { LfElaborator, type Local } from "../../kit/reconstruct/lf.js";
import type { Variable } from "../../kit/resolve/resolved.js";
import { VARIABLES } from "../kinds.js";
import { boxOf, gamma, listed, SCHEMA, schemaOf } from "./contexts.js";

/** The box that is being read. */
interface OpenBox {
  readonly context: Term;
  /** The binders of its written entries, which are the last of its context. */
  readonly binders: readonly (Token | undefined)[];
}

/** Meta-variables and context variables, and the box in which they are read. */
export class VariableElaborator extends LfElaborator {
  /** While a pattern is read, what it leaves open is a new variable. */
  isInPattern = false;
  /** The variables that the author has named since this was last emptied. */
  readonly named: [string, Meta][] = [];
  /** A statement's implicit parameters, which its proof may name. */
  readonly implicit = new Map<string, Local>();
  protected box: OpenBox | undefined;

  protected override name(name: string, meta: Meta): void {
    this.named.push([name, meta]);
    if (!this.isInPattern) {
      super.name(name, meta);
    }
  }

  override unknown(type: Term, hint: string, context: readonly Entry[] = this.context): Term {
    const isRigid = this.isInPattern;
    return this.workspace.unifier.fresh(context, { type, hint, isRigid, rank: Number(isRigid) });
  }

  protected override whyStuck(): string {
    return "an equation under a substitution has no single solution that sigdoc can find";
  }

  unknownContext(): Term {
    return this.unknown(this.unknownSchema(), "g", []);
  }

  protected unknownSchema(): Term {
    return this.store.apply(this.store.constant(SCHEMA), this.store.freshMeta());
  }

  styleOf(token: Token): Style | undefined {
    return this.workspace.reading.styles[token];
  }

  /** Makes the meta-variable that is bound at a token. Without a type, its sort tells what it can. */
  declare(binder: Token, written?: Term): Local & { readonly term: Meta } {
    const style = this.styleOf(binder);
    const isParameter = style === VARIABLES.parameter;
    const rank = this.isInPattern ? NAMED + 1 : NAMED;
    return this.free(binder, written ?? this.unknownTypeFor(style), { rank, isParameter });
  }

  protected unknownTypeFor(style: Style | undefined, known?: Term): Term {
    if (style === VARIABLES.context) {
      return this.unknownSchema();
    }

    const context = known ?? this.unknownContext();
    const range =
      style === VARIABLES.substitution ? this.unknownContext() : this.unknownType([gamma(context)]);
    return boxOf(this.store, context, range);
  }

  /** With a `context`, one that is new stands in that context. */
  protected metaVariable({ binder, last }: Variable, context?: Term): Local {
    const { reading, findings } = this.workspace;
    const stated = this.isInPattern ? undefined : this.implicit.get(reading.tokens.text(binder));
    const local =
      this.locals.get(binder) ??
      stated ??
      this.declare(binder, this.unknownTypeFor(this.styleOf(binder), context));
    findings.note(last, local);
    return local;
  }

  /** Whichever variable stays must know the schema. Two schemas may differ, as one can subsume another. */
  protected equateContexts(found: Term, expected: Term, at: Span): void {
    const { metas } = this;
    if (this.areSame(found, expected)) {
      return;
    }

    const schemas = [found, expected].map((each) => schemaOf(metas, listed(metas, each).root));
    this.noteSchema(found, schemas[1]);
    this.equate(found, expected, at, "this context is not the one that is expected");
    schemas.forEach((schema) => this.noteSchema(found, schema));
  }

  protected areSame(one: Term, other: Term): boolean {
    return this.metas.head(one) === this.metas.head(other);
  }

  protected noteSchema(context: Term, schema: Term | undefined): void {
    const { metas } = this;
    const own = schemaOf(metas, listed(metas, context).root);
    if (own?.kind === "meta" && schema !== undefined && metas.head(schema).kind === "constant") {
      metas.solve(own, schema);
    }
  }
}
