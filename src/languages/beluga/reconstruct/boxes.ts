import type { Style } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { lambdas } from "../../../terms/pattern.js";
import { CONTEXTUAL_BOX, EMPTY_CONTEXT } from "../../../terms/store.js";
import { instantiate, shift } from "../../../terms/substitute.js";
import type { Meta, Term, TermSymbol } from "../../../terms/term.js";
import { NAMED } from "../../../terms/unify/metas.js";
import { type Entry, TYPE } from "../../../terms/unify/shapes.js";
import { componentTypesOf, project, symbolAt, tuple } from "../../../terms/unify/tuples.js";
import { Failure } from "../../kit/reconstruct/failure.js";
import { type Judged, LfElaborator, type Local } from "../../kit/reconstruct/lf.js";
import {
  type Application,
  leafAt,
  type Resolved,
  type Variable,
} from "../../kit/resolve/resolved.js";
import { VARIABLES } from "../kinds.js";
import { BUILTINS, FORMS } from "../translate/builtins.js";
import {
  blockOf,
  boxOf,
  dropLast,
  elementsOf,
  emptyContext,
  extend,
  gamma,
  isBlock,
  isBox,
  isContext,
  listed,
  SCHEMA,
  schemaOf,
} from "./contexts.js";

const FORM_SYMBOLS: ReadonlySet<TermSymbol> = new Set([
  ...Object.values(BUILTINS),
  ...Object.values(FORMS),
  CONTEXTUAL_BOX,
]);

/** The form that a term is, with its parts. */
export function formOf(term: Resolved): {
  symbol: TermSymbol | undefined;
  parts: readonly Resolved[];
} {
  const { head, applied: parts } = term.kind === "application" ? term : { head: term, applied: [] };
  return { symbol: head.kind === "builtin" ? head.symbol : undefined, parts };
}

export function unexpected(term: Resolved | undefined, at: Span): never {
  throw new Failure((term ?? at).first, "sigdoc has no rule for this form here");
}

/** What is known of a context before it is read. */
interface Expectation {
  readonly context?: Term | undefined;
  readonly schema?: Term | undefined;
}

/** The box that is being read. */
interface OpenBox {
  readonly context: Term;
  /** The binders of its written entries, which are the last of its context. */
  readonly binders: readonly (Token | undefined)[];
}

/** LF inside boxes: contexts, meta-variables with their substitutions, and blocks. */
export class BoxElaborator extends LfElaborator {
  /** While a pattern is read, what it leaves open is a new variable. */
  isInPattern = false;
  /** The variables that the author has named since this was last emptied. */
  readonly named: [string, Meta][] = [];
  /** A statement's implicit parameters, which its proof may name. */
  readonly implicit = new Map<string, Local>();
  private box: OpenBox | undefined;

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

  private unknownSchema(): Term {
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

  private unknownTypeFor(style: Style | undefined): Term {
    if (style === VARIABLES.context) {
      return this.unknownSchema();
    }

    const context = this.unknownContext();
    const range =
      style === VARIABLES.substitution ? this.unknownContext() : this.unknownType([gamma(context)]);
    return boxOf(this.store, context, range);
  }

  private metaVariable({ binder, last }: Variable): Local {
    const { reading, findings } = this.workspace;
    const stated = this.isInPattern ? undefined : this.implicit.get(reading.tokens.text(binder));
    const local = this.locals.get(binder) ?? stated ?? this.declare(binder);
    findings.note(last, local);
    return local;
  }

  // Boxes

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
      binders.push(entry.variable);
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

  /** Whichever variable stays must know the schema. Two schemas may differ, as one can subsume another. */
  private equateContexts(found: Term, expected: Term, at: Span): void {
    const { metas } = this;
    if (this.areSame(found, expected)) {
      return;
    }

    const schemas = [found, expected].map((each) => schemaOf(metas, listed(metas, each).root));
    this.noteSchema(found, schemas[1]);
    this.equate(found, expected, at, "this context is not the one that is expected");
    schemas.forEach((schema) => this.noteSchema(found, schema));
  }

  private areSame(one: Term, other: Term): boolean {
    return this.metas.head(one) === this.metas.head(other);
  }

  private noteSchema(context: Term, schema: Term | undefined): void {
    const { metas } = this;
    const own = schemaOf(metas, listed(metas, context).root);
    if (own?.kind === "meta" && schema !== undefined && metas.head(schema).kind === "constant") {
      metas.solve(own, schema);
    }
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

  // Substitutions

  private itemsOf(substitution: Resolved): readonly Resolved[] {
    const { symbol, parts } = formOf(substitution);
    return symbol === BUILTINS.substitution ? parts : [substitution];
  }

  private isSubstitution(term: Resolved): boolean {
    const { symbol, parts } = formOf(term);
    const subject = (symbol === BUILTINS.closure && parts[1]) || term;
    const isVariable =
      subject.kind === "variable" && this.styleOf(subject.binder) === VARIABLES.substitution;
    return (
      isVariable ||
      symbol === BUILTINS.substitution ||
      symbol === BUILTINS.identity ||
      symbol === BUILTINS.empty
    );
  }

  /** Γ ⊢ σ ⇐ Φ. If Φ is not known, σ tells its outline. */
  private substitution(items: readonly Resolved[], target: Term, at: Span): Term {
    const [first] = items;
    const head = first && this.isSubstitution(first) ? first : undefined;
    const terms = items.slice(head === undefined ? 0 : 1);

    const start = (prefix: Term): Term => {
      const symbol = head && formOf(head).symbol;
      if (head === undefined || symbol === BUILTINS.empty) {
        this.equateContexts(emptyContext(this.store), prefix, at);
        return tuple(this.store, []);
      }

      if (symbol === BUILTINS.identity) {
        return this.dots(prefix, at);
      }

      const { term, type } = this.head(head, undefined);
      this.equateContexts(type, prefix, head);
      return term;
    };

    // A `_` alone may stand for a whole substitution.
    const isWildcard =
      items.length === 1 && first?.kind === "wildcard" && listed(this.metas, target).hasVariable;
    const parts = terms.map((term) => ({
      name: this.nameIn(term),
      read: (type: Term) => this.check(term, type),
    }));
    return isWildcard ? this.unknown(target, "$S") : this.extended(start, parts, target, at);
  }

  private nameIn(term: Resolved): string {
    const isBound = term.kind === "variable" && this.styleOf(term.binder) === VARIABLES.lf;
    return isBound ? this.workspace.reading.tokens.text(term.last) : "x";
  }

  private extended(
    start: (prefix: Term) => Term,
    parts: readonly { readonly name: string; readonly read: (type: Term) => Term }[],
    target: Term,
    at: Span,
  ): Term {
    const { metas, store } = this;
    const types: Term[] = [];
    let prefix = target;

    for (const { name } of parts.toReversed()) {
      if (listed(metas, prefix).entries.length === 0) {
        const shorter = this.unknownContext();
        this.equateContexts(
          extend(store, shorter, name, this.unknownType([gamma(shorter)])),
          prefix,
          at,
        );
      }

      const entry = listed(metas, prefix).entries.at(-1);
      types.unshift(entry?.type ?? store.omitted);
      prefix = entry?.prefix ?? prefix;
    }

    return parts.reduce(
      (before, { read }, index) =>
        tuple(store, [before, read(store.apply(types[index] ?? store.omitted, before))]),
      start(prefix),
    );
  }

  /** `..`. Beluga gives the latest variable to each entry of the target that is not written. */
  private dots(target: Term, at: Span): Term {
    const { metas, store, box, context } = this;
    const { entries } = listed(metas, target);
    const [leading] = entries;
    const own = box && listed(metas, box.context).entries.at(-1);
    const inner = context.length > 1 ? context.at(-1) : undefined;
    const latest: Judged | undefined = inner
      ? { term: store.bound(0), type: shift(store, inner.domain, 1) }
      : own && {
          term: project(store, store.bound(0), 1),
          type: store.apply(own.type, project(store, store.bound(0), 0)),
        };

    if (leading === undefined || latest === undefined) {
      return this.weakening(target, entries.length, at);
    }

    return entries.reduce(
      (before, { type }) => {
        this.equate(latest.type, store.apply(type, before), at);
        return tuple(store, [before, latest.term]);
      },
      this.weakening(leading.prefix, 0, at),
    );
  }

  /** The box's γ, cut down to its first `count` entries, which must be the `target`. */
  private weakening(target: Term, count: number, at: Span): Term {
    const { metas, store, box } = this;
    const { root, hasVariable } = listed(metas, target);
    if (box === undefined) {
      return unexpected(undefined, at);
    }

    if (!hasVariable && count === 0 && root === metas.head(target)) {
      return tuple(store, []);
    }

    const { entries } = listed(metas, box.context);
    this.equateContexts(entries[count]?.prefix ?? box.context, target, at);
    return dropLast(
      store,
      store.bound(this.context.length - 1),
      Math.max(0, entries.length - count),
    );
  }

  /** What a meta-variable stands under where no substitution is written: the whole context at hand. */
  private identity(target: Term, at: Span): Term {
    const { metas, store, box, context } = this;
    if (box !== undefined && context.length === 1 && this.areSame(box.context, target)) {
      return store.bound(0);
    }

    const own = box === undefined ? 0 : listed(metas, box.context).entries.length;
    const wanted = listed(metas, target);
    const info = wanted.root.kind === "meta" ? metas.infoOf(wanted.root) : undefined;
    const isOpen =
      info !== undefined &&
      (info.rank ?? 0) < NAMED &&
      wanted.root !== listed(metas, box?.context ?? target).root;

    // Beluga also takes one whose context is a part of that at hand.
    const total = isOpen ? own + context.length - 1 : wanted.entries.length;
    const bound = context
      .slice(1, 1 + Math.max(0, total - own))
      .map(({ hint: name, domain }, place) => ({
        name,
        read: (type: Term): Term => {
          const index = context.length - 2 - place;
          this.equate(shift(store, domain, index + 1), type, at);
          return store.bound(index);
        },
      }));
    return this.extended(
      (prefix) => this.weakening(prefix, Math.min(own, total), at),
      bound,
      target,
      at,
    );
  }

  // Terms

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

    const local =
      subject.kind === "variable" ? this.metaVariable(subject) : unexpected(subject, subject);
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

  private fields(inside: Resolved): Entry[] {
    if (inside.kind === "wildcard") {
      return [];
    }

    if (inside.kind !== "lambda") {
      return [{ hint: "", mode: "explicit", domain: this.type(inside) }];
    }

    const domain = this.domainOf(inside);
    const fields: Entry[] = [{ hint: this.hintOf(inside), mode: "explicit", domain }];
    this.under(inside, domain, () => {
      fields.push(...this.fields(inside.body));
      return domain;
    });
    return fields;
  }

  private tuple(parts: readonly Resolved[], expected: Term | undefined, at: Span): Judged {
    const { metas, store } = this;
    const types = expected && componentTypesOf(metas.head(expected));
    if (expected === undefined || types === undefined) {
      const judged = parts.map((part) => this.infer(part));
      const fields = judged.map(({ type }, index): Entry => ({
        hint: "",
        mode: "explicit",
        domain: shift(store, type, index),
      }));
      return {
        term: tuple(
          store,
          judged.map(({ term }) => term),
        ),
        type: blockOf(store, fields),
      };
    }

    const components: Term[] = [];
    for (const [index, part] of parts.entries()) {
      components.push(
        this.check(part, store.applyAll(types[index] ?? unexpected(part, at), components)),
      );
    }

    return { term: tuple(store, components), type: expected };
  }

  /** `b.1` or `b.x` */
  private projection(subject: Judged, field: Resolved, expected: Term | undefined): Judged {
    if (!isBlock(this.metas.head(subject.type))) {
      this.chooseElement(subject, field, expected);
    }

    return this.component(subject, field) ?? unexpected(field, field);
  }

  private component({ term, type }: Judged, field: Resolved): Judged | undefined {
    const { metas, store } = this;
    const block = metas.head(type);
    const name = this.workspace.reading.tokens.text(field.first);
    const index = /^\d+$/.test(name)
      ? Number(name) - 1
      : (symbolAt(block)?.components?.lastIndexOf(name) ?? -1);
    const own = componentTypesOf(block)?.[index];
    const earlier = Array.from({ length: own ? index : 0 }, (_, at) => project(store, term, at));
    return own && { term: project(store, term, index), type: store.applyAll(own, earlier) };
  }

  /** A parameter's block is the one element of its context's schema that fits. */
  private chooseElement(subject: Judged, field: Resolved, expected: Term | undefined): void {
    const { metas, store, box } = this;
    const { unifier, signature } = this.workspace;
    const elements = box && elementsOf(metas, signature, listed(metas, box.context).root);

    const fits = (element: Term): boolean => {
      const { type } = this.withImplicit({ term: store.omitted, type: element });
      const agree = (left: Term, right: Term): boolean =>
        unifier.unify(left, right, this.context.length) !== "clash";
      const component =
        isBlock(type) && agree(subject.type, type) ? this.component(subject, field) : undefined;
      return component !== undefined && (expected === undefined || agree(component.type, expected));
    };

    const fitting = (elements ?? []).filter((element) => {
      const mark = unifier.mark();
      const isFitting = fits(element);
      unifier.undoTo(mark);
      return isFitting;
    });

    const [only] = fitting;
    if (only === undefined || fitting.length > 1) {
      throw new Failure(field.first, "nothing tells which block of its schema this is a part of");
    }

    fits(only);
  }
}
