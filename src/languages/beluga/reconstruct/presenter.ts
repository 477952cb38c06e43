import { Declaration } from "../../../model/declaration.js";
import type { Shown } from "../../../model/typing.js";
import { argumentCount, headOf, spineOf } from "../../../terms/inspect.js";
import { etaBody, instantiate, shift } from "../../../terms/substitute.js";
import type { Binder, Term, TermSymbol } from "../../../terms/term.js";
import { NAMED } from "../../../terms/unify/metas.js";
import { appliedToAll } from "../../../terms/unify/shapes.js";
import { pathOf, project, RENAMING, symbolAt, TUPLE } from "../../../terms/unify/tuples.js";
import { Presenter } from "../../kit/reconstruct/presenter.js";
import { KINDS } from "../kinds.js";
import { BUILTINS } from "../translate/builtins.js";
import { gamma, isBlock, isBox, isContext, listed, SCHEMA } from "./contexts.js";

/** Tells an entry of a context from all other variables. */
interface EntryKey {
  readonly key: string;
  readonly name: string;
}

/** Gives boxes, contexts and substitutions back the form in which Beluga writes them. */
export class BoxPresenter extends Presenter {
  /** For the level of each γ, the keys of its context's entries. */
  private readonly entryKeys: (readonly EntryKey[] | undefined)[] = [];
  /** The level of the γ of the box that is being shown. */
  private boxLevel: number | undefined;
  private keysMade = 0;
  /** It is a type of LF that stands in no box, as in an LF declaration or a schema. */
  private isLf = false;

  /** The type of a variable that is bound inside a box stands in that box's context. */
  override show(term: Term): Shown {
    const [first] = this.context;
    if (first?.mode === "context") {
      this.boxLevel = 0;
      this.entryKeys[0] = listed(this.metas, first.domain).entries.map(({ name }) =>
        this.keyFor(name),
      );
    }

    this.isLf = this.isLfType(term);
    return super.show(term);
  }

  private isLfType(type: Term): boolean {
    let target = this.metas.head(type);
    while (target.kind === "pi" && !isBox(target)) {
      target = this.metas.head(target.body);
    }

    const symbol = symbolAt(target);
    return symbol instanceof Declaration ? symbol.kind === KINDS.lfType : isBlock(target);
  }

  /** The value of a meta-variable of this type. */
  showObject(value: Term, type: Term): Shown {
    return this.finish(this.object(value, type));
  }

  protected override binder(binder: Binder): Term {
    if (isBox(binder)) {
      return this.box(binder, undefined);
    }

    if (this.boxLevel !== undefined || this.isLf) {
      return super.binder(binder);
    }

    const domain = this.term(binder.domain);
    const level = this.context.push(binder) - 1;
    const shown = this.builder.bind(
      "pi",
      level,
      binder.hint,
      this.signed(binder.hint, domain),
      () => this.term(binder.body),
      binder.mode,
    );
    this.context.pop();
    return shown;
  }

  private signed(name: string, box: Term): Term {
    return name.startsWith("#") ? this.form(BUILTINS.parameterBox, [box]) : box;
  }

  protected override application(term: Term): Term {
    const { metas, store } = this;
    const { head, arguments: applied } = spineOf(term);
    const symbol = symbolAt(term);

    if (symbol === SCHEMA && applied[0] !== undefined) {
      const schema = metas.head(applied[0]);
      return schema.kind === "constant" ? schema : store.omitted;
    }

    if (symbol === TUPLE) {
      return this.tuple(applied);
    }

    if (symbol?.projects !== undefined) {
      return this.projection(symbol.projects, applied);
    }

    if (isBlock(term)) {
      return this.form(BUILTINS.block, [this.fields(symbol?.components ?? [], applied, 0)]);
    }

    if (this.boxLevel === undefined) {
      return symbol instanceof Declaration && applied.length > 0 && !this.isLf
        ? this.indexed(head, symbol, applied)
        : super.application(term);
    }

    const type = this.contextualTypeOf(head);
    return type === undefined ? super.application(term) : this.closure(head, type, applied);
  }

  private form(symbol: TermSymbol, applied: readonly Term[]): Term {
    return this.store.applyAll(this.store.builtin(symbol), applied);
  }

  private keyFor(name: string): EntryKey {
    return { key: `entry ${this.keysMade++}`, name };
  }

  private entry({ key, name }: EntryKey): Term {
    return this.builder.variable(key, name || "x");
  }

  /** A computation type's indices are shown in the contexts that its kind gives them. */
  private indexed(head: Term, family: Declaration, applied: readonly Term[]): Term {
    const { metas, store } = this;
    let kind = metas.theory.typeOf?.(family) ?? store.omitted;
    let shown = head;

    for (const argument of applied) {
      if (kind.kind === "pi") {
        shown =
          kind.mode === "implicit" ? shown : store.apply(shown, this.object(argument, kind.domain));
        kind = instantiate(store, kind.body, argument);
      }
    }

    return shown;
  }

  private object(value: Term, type: Term): Term {
    const box = this.metas.head(type);
    return isBox(box)
      ? this.box(box, etaBody(this.store, value))
      : this.contextForm(BUILTINS.context, value);
  }

  /** Whether a term, under the variables reached so far, is a context. */
  private isContext(start: Term): boolean {
    const term = this.metas.head(start);
    const type = term.kind === "bound" ? this.context.at(-1 - term.index)?.domain : undefined;
    return type === undefined
      ? isContext(this.metas, term)
      : symbolAt(this.metas.head(type)) === SCHEMA;
  }

  /** A box as a type, or else an `object` of that type, which stands under its γ. */
  private box({ domain: context, body: type, hint }: Binder, object: Term | undefined): Term {
    const { metas, builder } = this;
    const { root, hasVariable } = listed(metas, context);
    const variable = hasVariable ? this.head(root) : undefined;

    let isSubstitution = false;
    const shown = this.entries(context, () => {
      isSubstitution = this.isContext(type);
      if (!isSubstitution) {
        return this.term(object ?? type);
      }

      if (object !== undefined) {
        const items = this.items(object, type);
        return this.form(items.length === 0 ? BUILTINS.empty : BUILTINS.substitution, items);
      }

      const isEmpty = symbolAt(metas.head(type))?.components?.length === 0;
      const range = isEmpty
        ? this.form(BUILTINS.empty, [])
        : this.contextForm(BUILTINS.range, type);
      return hint === RENAMING ? this.form(BUILTINS.renaming, [range]) : range;
    });

    const box = builder.box(variable, shown);
    return isSubstitution ? this.form(BUILTINS.substitutionBox, [box]) : box;
  }

  private contextForm(form: TermSymbol, context: Term): Term {
    const { root, hasVariable, entries } = listed(this.metas, context);
    const variable = hasVariable ? [this.head(root)] : [];
    return this.form(
      form,
      entries.length === 0
        ? variable
        : [...variable, this.entries(context, () => this.store.omitted)],
    );
  }

  /** A λ for each entry of a context. Each type, and at last `inside`, is shown under the γ so far. */
  private entries(context: Term, inside: () => Term): Term {
    const { store, builder, boxLevel } = this;
    const { entries } = listed(this.metas, context);
    const level = this.context.length;
    const keys: EntryKey[] = [];

    const withGamma = (domain: Term, show: () => Term): Term => {
      this.context.push(gamma(domain));
      this.entryKeys[level] = keys;
      this.boxLevel = level;
      const shown = show();
      this.boxLevel = boxLevel;
      this.entryKeys[level] = undefined;
      this.context.pop();
      return shown;
    };

    const from = (at: number): Term => {
      const entry = entries[at];
      if (entry === undefined) {
        return withGamma(context, inside);
      }

      const domain = withGamma(entry.prefix, () => this.term(etaBody(store, entry.type)));
      const key = this.keyFor(entry.name);
      keys.push(key);
      return builder.bind("lambda", key.key, entry.name, domain, () => from(at + 1), "context");
    };

    return from(0);
  }

  private fields(names: readonly string[], types: readonly Term[], at: number): Term {
    const { store } = this;
    const [hint, type] = [names[at], types[at]];
    if (hint === undefined || type === undefined) {
      return store.omitted;
    }

    const domain = this.term(appliedToAll(store, shift(store, type, at), at));
    const level = this.context.push({ hint, mode: "explicit", domain: store.omitted }) - 1;
    const shown = this.builder.bind(
      "lambda",
      level,
      hint,
      domain,
      () => this.fields(names, types, at + 1),
      "context",
    );
    this.context.pop();
    return shown;
  }

  /** `<b.1; b.2>` is `b`. */
  private tuple(components: readonly Term[]): Term {
    const whole = this.wholeOf(components);
    return whole === undefined
      ? this.form(
          BUILTINS.tuple,
          components.map((each) => this.term(each)),
        )
      : whole;
  }

  private wholeOf(components: readonly Term[]): Term | undefined {
    const { metas } = this;
    const subjects = components.map((each, at) => {
      const reduced = metas.contract(each);
      const isComponent = argumentCount(reduced) === 1 && symbolAt(reduced)?.projects === at;
      return isComponent && reduced.kind === "application"
        ? this.term(reduced.argument)
        : undefined;
    });
    return subjects.every((each) => each === subjects[0]) ? subjects[0] : undefined;
  }

  private projection(
    projects: number,
    [subject = this.store.omitted, ...rest]: readonly Term[],
  ): Term {
    const { store } = this;
    const key = this.entryKeyOf(project(store, subject, projects));
    const head =
      key === undefined
        ? this.form(BUILTINS.projection, [
            this.term(subject),
            store.builtin({ name: `${projects + 1}` }),
          ])
        : this.entry(key);
    return store.applyAll(
      head,
      rest.map((each) => this.term(each)),
    );
  }

  /** The entry that a path into some γ leads to, if it leads to one and no further. */
  private entryKeyOf(term: Term): EntryKey | undefined {
    const path = pathOf(term);
    const keys = path && this.entryKeys[this.context.length - 1 - path.index];
    return path?.steps.endsWith("\x01") && path.steps.indexOf("\x01") === path.steps.length - 1
      ? keys?.at(-path.steps.length)
      : undefined;
  }

  /** The type of a meta-variable, which is shown with a substitution for its arguments. */
  private contextualTypeOf(head: Term): Term | undefined {
    if (head.kind === "meta") {
      return this.metas.infoOf(head)?.type;
    }

    const level = head.kind === "bound" ? this.context.length - 1 - head.index : Infinity;
    return level < (this.boxLevel ?? 0) ? this.context[level]?.domain : undefined;
  }

  /** `M[σ]`, or `M` where σ lists the context at hand. */
  private closure(head: Term, whole: Term, applied: readonly Term[]): Term {
    const { metas, store } = this;
    const [only] = applied;
    if (applied.length === 1 && only === store.bound(0) && this.isOfBoxAtHand(whole)) {
      return this.head(head);
    }

    const isNamed = head.kind !== "meta" || (metas.infoOf(head)?.rank ?? 0) >= NAMED;
    const count = isNamed && isBox(metas.head(whole)) ? 1 : applied.length;
    const items: Term[] = [];

    let type = metas.head(whole);
    for (const argument of applied.slice(0, count)) {
      items.push(...(isBox(type) ? this.items(argument, type.domain) : [this.term(argument)]));
      type = type.kind === "pi" ? metas.head(type.body) : type;
    }

    // Beluga has no meta-variables of function type, so one that is invented takes all its arguments.
    if (!isNamed && type.kind === "pi") {
      const body = store.apply(shift(store, store.applyAll(head, applied), 1), store.bound(0));
      return this.term(store.binder("lambda", type.hint || "x", "explicit", store.omitted, body));
    }

    const variable = this.head(head);
    const identity = this.identity();
    const isIdentity =
      items.length === identity.length && items.every((each, at) => each === identity[at]);
    const shown = isIdentity
      ? variable
      : this.form(BUILTINS.closure, [this.form(BUILTINS.substitution, items), variable]);
    return store.applyAll(
      shown,
      applied.slice(count).map((each) => this.term(each)),
    );
  }

  /** Whether it is the type of a plain term in the box's own context, and no λ has been entered. */
  private isOfBoxAtHand(type: Term): boolean {
    const { metas, context, boxLevel } = this;
    const box = metas.head(type);
    return boxLevel === context.length - 1 && isBox(box) && metas.head(box.body).kind !== "pi";
  }

  /** The substitution that lists the context at hand. */
  private identity(): Term[] {
    const { boxLevel: level = 0, builder, context } = this;
    const { hasVariable } = listed(this.metas, context[level]?.domain ?? this.store.omitted);
    const entries = (this.entryKeys[level] ?? []).map((key) => this.entry(key));
    const bound = context
      .slice(level + 1)
      .map(({ hint }, at) => builder.variable(level + 1 + at, hint || "x"));
    return [...(hasVariable ? [this.form(BUILTINS.identity, [])] : []), ...entries, ...bound];
  }

  /** A substitution into a context, as the list that is written for it. */
  private items(substitution: Term, context: Term): Term[] {
    const { metas, store } = this;
    const { hasVariable, entries } = listed(metas, context);
    const items: Term[] = [];
    let rest = metas.head(substitution);

    for (let left = entries.length; left > 0; left--) {
      if (headOf(rest).kind === "meta") {
        return [this.term(rest), ...items];
      }

      items.unshift(this.term(project(store, rest, 1)));
      rest = metas.head(project(store, rest, 0));
    }

    const isIdentity =
      pathOf(rest) !== undefined &&
      pathOf(rest)?.index === this.context.length - 1 - (this.boxLevel ?? 0);
    return hasVariable
      ? [isIdentity ? this.form(BUILTINS.identity, []) : this.term(rest), ...items]
      : items;
  }
}
