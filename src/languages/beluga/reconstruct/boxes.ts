import type { Token } from "../../../syntax/tokens.js";
import { lambdas } from "../../../terms/pattern.js";
import { CONTEXTUAL_BOX, EMPTY_CONTEXT } from "../../../terms/store.js";
import { instantiate } from "../../../terms/substitute.js";
import type { Term } from "../../../terms/term.js";
import { TYPE } from "../../../terms/unify/shapes.js";
import { project } from "../../../terms/unify/tuples.js";
import { limitWidth } from "../../kit/reconstruct/failure.js";
import type { Judged } from "../../kit/reconstruct/lf.js";
import {
  type Application,
  leafAt,
  type Resolved,
  type Variable,
} from "../../kit/resolve/resolved.js";
import { VARIABLES } from "../kinds.js";
import { BUILTINS } from "../translate/builtins.js";
import { BlockElaborator } from "./blocks.js";
import {
  blockOf,
  boxOf,
  dropLast,
  emptyContext,
  extend,
  gamma,
  isBox,
  isContext,
  listed,
  SCHEMA,
  schemaOf,
} from "./contexts.js";
import { FORM_SYMBOLS, formOf, unexpected } from "./forms.js";

/** What is known of a context before it is read. */
interface Expectation {
  readonly context?: Term | undefined;
  readonly schema?: Term | undefined;
}

/** Boxes, their contexts, and the LF that stands in them. */
export class BoxElaborator extends BlockElaborator {
  /** `[Ψ ⊢ A]` or `$[Ψ ⊢ Φ]` */
  boxedType(type: Resolved, expectedContext?: Term): Term {
    const { head, inside } = this.partsOf(type);
    return this.inContext(
      head,
      inside,
      { context: expectedContext },
      (body, context, isRenaming) => {
        const isRange = formOf(type).symbol === BUILTINS.substitutionBox || this.holdsContext(body);
        return boxOf(this.store, context, isRange ? this.range(body) : this.type(body), isRenaming);
      },
    );
  }

  /** `[Ψ ⊢ M]`, `$[Ψ ⊢ σ]` or `[Ψ]`, which must have the `expected` type if there is one. */
  object(object: Resolved, expected: Term | undefined): Judged {
    const { metas, store } = this;
    const wanted = expected && metas.head(expected);
    if (object.kind === "wildcard" || object.kind === "hole") {
      const type = wanted ?? this.unknownTypeFor(VARIABLES.meta);
      return { term: this.unknown(type, isBox(type) ? "" : "g"), type };
    }

    if (formOf(object).symbol === BUILTINS.context) {
      const term = this.range(object, wanted?.kind === "application" ? wanted.argument : undefined);
      const schema = schemaOf(metas, listed(metas, term).root) ?? store.freshMeta();
      return { term, type: wanted ?? store.apply(store.constant(SCHEMA), schema) };
    }

    const { head, inside } = this.partsOf(object);
    const box = wanted && isBox(wanted) ? wanted : undefined;
    const judged = this.inContext(head, inside, { context: box?.domain }, (body, context) => {
      const isSubstitution =
        (box && isContext(metas, metas.head(box.body))) || this.isSubstitution(body);
      const type = box?.body ?? (isSubstitution ? this.unknownContext() : this.unknownType());
      const term = isSubstitution
        ? this.substitution(this.itemsOf(body), type, body)
        : this.check(body, type);
      return { term: lambdas(store, 1, term), type: boxOf(store, context, type) };
    });

    if (wanted !== undefined && box === undefined) {
      this.equate(judged.type, wanted, object);
    }

    return judged;
  }

  private partsOf(box: Resolved): { head: Resolved | undefined; inside: Resolved } {
    const { symbol, parts } = formOf(box);
    const [first, second] = parts;
    if (
      first !== undefined &&
      (symbol === BUILTINS.parameterBox || symbol === BUILTINS.substitutionBox)
    ) {
      return this.partsOf(first);
    }

    if (symbol !== CONTEXTUAL_BOX || first === undefined || second === undefined) {
      return unexpected(box, box);
    }

    return { head: formOf(first).symbol === EMPTY_CONTEXT ? undefined : first, inside: second };
  }

  /** Reads a context, and then `work` reads what stands under its entries. */
  private inContext<Result>(
    head: Resolved | undefined,
    inside: Resolved | undefined,
    { context: expected, schema }: Expectation,
    work: (body: Resolved, context: Term, isRenaming: boolean) => Result,
  ): Result {
    const { store, box: outer } = this;
    const binders: (Token | undefined)[] = [];
    let context = head === undefined ? emptyContext(store) : this.contextVariable(head);
    let body = inside ?? leafAt("wildcard", head ?? { first: 0, last: 0 });

    this.noteSchema(
      context,
      schema ?? (expected && schemaOf(this.metas, listed(this.metas, expected).root)),
    );

    const enter = <Inner>(read: () => Inner): Inner => {
      this.box = { context, binders };
      try {
        return this.within([gamma(context)], read);
      } finally {
        this.box = outer;
      }
    };

    for (; body.kind === "lambda" && body.mode === "context"; body = body.body) {
      const entry = body;
      const type = enter(() => this.domainOf(entry));
      this.bindEntry(entry.variable, type, context);
      context = extend(store, context, this.hintOf(entry), type);
      limitWidth(binders.push(entry.variable), entry.first);
    }

    if (expected !== undefined) {
      this.equateContexts(context, expected, head ?? body);
    }

    const { symbol, parts } = formOf(body);
    const held = (symbol === BUILTINS.renaming && parts[0]) || body;
    return enter(() => work(held, context, held !== body));
  }

  private bindEntry(binder: Token | undefined, type: Term, prefix: Term): void {
    if (binder !== undefined) {
      const local = { term: this.store.omitted, type, context: [gamma(prefix)], depth: 1 };
      this.locals.set(binder, local);
      this.workspace.findings.note(binder, local);
    }
  }

  private contextVariable(head: Resolved): Term {
    if (head.kind === "variable") {
      return this.metaVariable(head).term;
    }

    return head.kind === "wildcard" ? this.unknownContext() : unexpected(head, head);
  }

  private holdsContext(body: Resolved): boolean {
    const { symbol, parts } = formOf(body);
    const [leading = body] = symbol === BUILTINS.substitution ? parts : [];
    const isVariable =
      leading.kind === "variable" && this.styleOf(leading.binder) === VARIABLES.context;
    return (
      isVariable ||
      symbol === BUILTINS.range ||
      (symbol === BUILTINS.substitution && parts.length === 0)
    );
  }

  /** A context on its own, or to the right of a turnstile. */
  private range(range: Resolved, schema?: Term): Term {
    const { symbol, parts } = formOf(range);
    const [first, second] = symbol === undefined ? [range] : parts;
    const isEntries = first?.kind === "lambda";
    return this.inContext(
      isEntries ? undefined : first,
      isEntries ? first : second,
      { schema },
      (_, context) => context,
    );
  }

  protected override isForm({ head }: Application): boolean {
    return head.kind === "builtin" && FORM_SYMBOLS.has(head.symbol);
  }

  protected override head(head: Resolved, expected: Term | undefined): Judged {
    const { symbol, parts } = formOf(head);
    const [first, second] = parts;

    if (symbol === BUILTINS.closure && first !== undefined && second !== undefined) {
      return this.closure(second, first, expected);
    }

    if (symbol === BUILTINS.projection && first !== undefined && second !== undefined) {
      return this.projection(this.head(first, undefined), second, expected);
    }

    if (symbol === BUILTINS.block && first !== undefined) {
      return { term: blockOf(this.store, this.fields(first)), type: this.store.sort(TYPE) };
    }

    return symbol === BUILTINS.tuple
      ? this.tuple(parts, expected, head)
      : super.head(head, expected);
  }

  protected override variable(variable: Variable): Judged {
    const { store, box } = this;
    if (box === undefined) {
      return super.variable(variable);
    }

    const index = box.binders.lastIndexOf(variable.binder);
    const local = this.locals.get(variable.binder);
    if (index < 0 || local === undefined) {
      return (local?.depth ?? 0) > 0
        ? super.variable(variable)
        : this.closure(variable, undefined, undefined);
    }

    const through = dropLast(
      store,
      store.bound(this.context.length - 1),
      box.binders.length - 1 - index,
    );
    this.workspace.findings.note(variable.last, local);
    return {
      term: project(store, through, 1),
      type: instantiate(store, local.type, project(store, through, 0)),
    };
  }

  /** `M[σ]`. In `#p.1[σ]` the substitution is that of `#p`. */
  private closure(
    subject: Resolved,
    substitution: Resolved | undefined,
    expected: Term | undefined,
  ): Judged {
    const { metas, store } = this;
    const { symbol, parts } = formOf(subject);
    if (symbol === BUILTINS.projection && parts[0] !== undefined && parts[1] !== undefined) {
      return this.projection(this.closure(parts[0], substitution, undefined), parts[1], expected);
    }

    if (subject.kind === "wildcard" || subject.kind === "hole") {
      const context = this.unknownContext();
      const items = this.substitution(this.itemsOf(substitution ?? subject), context, subject);
      const type = this.unknownType([gamma(context)]);
      return {
        term: instantiate(store, this.unknown(type, "", [gamma(context)]), items),
        type: instantiate(store, type, items),
      };
    }

    const isPlain = substitution === undefined && this.context.length === 1;
    const own = isPlain ? this.box?.context : undefined;
    const local =
      subject.kind === "variable" ? this.metaVariable(subject, own) : unexpected(subject, subject);
    const box = metas.head(local.type);
    if (!isBox(box)) {
      return unexpected(subject, subject);
    }

    const items =
      substitution === undefined
        ? this.identity(box.domain, subject)
        : this.substitution(this.itemsOf(substitution), box.domain, substitution);
    return { term: store.apply(local.term, items), type: instantiate(store, box.body, items) };
  }
}
