import { headOf } from "../inspect.js";
import { lambdas } from "../pattern.js";
import type { TermStore } from "../store.js";
import { instantiateAll, replaceLoose, shift } from "../substitute.js";
import type { Binder, Meta, Term } from "../term.js";
import type { MetaInfo, Metas } from "./metas.js";
import { componentTypesOf, project, symbolAt, tuple } from "./tuples.js";

/** One variable of a context. Its type may use those before it. */
export type Entry = Pick<Binder, "domain" | "hint" | "mode">;

/** `left = right`, under `depth` binders. */
export interface Equation {
  readonly left: Term;
  readonly right: Term;
  readonly depth: number;
}

export const TYPE = "type";

export function piOver(store: TermStore, context: readonly Entry[], type: Term): Term {
  return context.reduceRight(
    (body, { hint, mode, domain }) => store.binder("pi", hint, mode, domain, body),
    type,
  );
}

/** A function of `count` variables, applied to them. */
export function appliedToAll(store: TermStore, head: Term, count: number): Term {
  let term = head;
  for (let index = count - 1; index >= 0; index--) {
    term = store.apply(term, store.bound(index));
  }

  return term;
}

/** Solves a meta-variable in part, by new ones that have the right types. No solution is lost. */
export class Shapes {
  /** What must hold for the types of the new ones to be right. */
  readonly obligations: Equation[] = [];

  constructor(private readonly metas: Metas) {}

  /** Γ ⊢ ?m Γ : A */
  raised(context: readonly Entry[], info: MetaInfo): Term {
    const { store } = this.metas;
    const meta = this.metas.fresh(withType(info, piOver(store, context, info.type)));
    return appliedToAll(store, meta, context.length);
  }

  /** The first `most` arguments that a type asks for, and what is left of it. */
  telescopeOf(type: Term, most = Infinity): { context: Entry[]; target: Term } {
    const context: Entry[] = [];
    let target = this.metas.expose(type);
    while (target.kind === "pi" && context.length < most) {
      context.push(target);
      target = this.metas.expose(this.metas.budget.step(target.body));
    }

    return { context, target };
  }

  /** Makes a meta-variable ignore the arguments that are not kept. False if its type is not known. */
  restrict(meta: Meta, kept: readonly boolean[]): boolean {
    const { metas } = this;
    const { store } = metas;
    const info = metas.infoOf(meta);
    const type = info && this.restrictedType(info, kept);
    if (info !== undefined && type === undefined) {
      return false;
    }

    const applied = kept.flatMap((isKept, at) => (isKept ? store.bound(kept.length - 1 - at) : []));
    const smaller = metas.fresh(info && type && { ...derived(info), type });
    metas.solve(meta, lambdas(store, kept.length, store.applyAll(smaller, applied)));
    return true;
  }

  private restrictedType(info: MetaInfo, kept: readonly boolean[]): Term | undefined {
    const { metas } = this;
    const { store } = metas;
    const { context, target } = this.telescopeOf(info.type, kept.length);
    const smaller: Entry[] = [];
    const levels: number[] = [];

    const strengthened = (type: Term, depth: number): Term => {
      let escapes = false;
      const renamed = replaceLoose(store, metas.resolve(type), (index) => {
        const level = levels.indexOf(depth - 1 - index);
        escapes ||= level < 0;
        return store.bound(levels.length - 1 - level);
      });
      if (!escapes) {
        return renamed;
      }

      // A variable that goes may still be pruned from the meta-variables in this type.
      const unknown = this.raised(smaller, { ...derived(info), type: store.sort(TYPE) });
      const variables = levels.map((level) => store.bound(depth - 1 - level));
      this.obligations.push({
        left: store.applyAll(headOf(unknown), variables),
        right: type,
        depth,
      });
      return unknown;
    };

    for (const [level, entry] of context.entries()) {
      if (kept[level]) {
        smaller.push({
          hint: entry.hint,
          mode: entry.mode,
          domain: strengthened(entry.domain, level),
        });
        levels.push(level);
      }
    }

    return context.length < kept.length
      ? undefined
      : piOver(store, smaller, strengthened(target, kept.length));
  }

  /** Makes it take the components of its tuples one by one. Returns the one that does. */
  curry(meta: Meta): Meta {
    const { metas } = this;
    const { store } = metas;
    const info = metas.infoOf(meta);
    const { context, target } = this.telescopeOf(info?.type ?? store.omitted);
    if (info === undefined || !context.some(({ domain }) => componentTypesOf(metas.head(domain)))) {
      return meta;
    }

    const flat: Entry[] = [];
    const applied: Term[] = [];

    /** Adds variables for a row of types, each a function of the values before it. Returns the values. */
    const flatten = (
      count: number,
      entryAt: (at: number, values: Term[]) => [Entry, Term],
    ): Term[] => {
      let values: Term[] = [];
      for (let at = 0; at < count; at++) {
        const { length } = flat;
        const value = add(...entryAt(at, values));
        values = [...values.map((each) => shift(store, each, flat.length - length)), value];
      }

      return values;
    };

    const add = (entry: Entry, access: Term): Term => {
      const domain = metas.head(entry.domain);
      const types = componentTypesOf(domain);
      if (types === undefined) {
        flat.push(entry);
        applied.push(access);
        return store.bound(0);
      }

      const start = flat.length;
      const components = flatten(types.length, (at, values) => {
        const type = shift(store, types[at] ?? domain, flat.length - start);
        const hint = symbolAt(domain)?.components?.[at] ?? "";
        const mode = at === 0 && hint === "" ? entry.mode : "explicit";
        return [{ hint, mode, domain: store.applyAll(type, values) }, project(store, access, at)];
      });
      return tuple(store, components);
    };

    const values = flatten(context.length, (at, before) => {
      const { hint = "", mode = "explicit", domain = target } = context[at] ?? {};
      return [
        { hint, mode, domain: instantiateAll(store, domain, before) },
        store.bound(context.length - 1 - at),
      ];
    });

    const curried = metas.fresh({
      ...derived(info),
      type: piOver(store, flat, instantiateAll(store, target, values)),
    });
    metas.solve(meta, lambdas(store, context.length, store.applyAll(curried, applied)));
    return curried;
  }

  /** Makes one that yields a tuple a tuple of new ones. False if it is not known to yield one. */
  split(meta: Meta): boolean {
    const { metas } = this;
    const { store } = metas;
    const info = metas.infoOf(meta);
    const { context, target } = this.telescopeOf(info?.type ?? store.omitted);
    const types = componentTypesOf(target);
    if (info === undefined || types === undefined || info.isParameter) {
      return false;
    }

    const components: Term[] = [];
    for (const type of types) {
      components.push(
        this.raised(context, { ...derived(info), type: store.applyAll(type, components) }),
      );
    }

    metas.solve(meta, lambdas(store, context.length, tuple(store, components)));
    return true;
  }

  /**
   * Gives a meta-variable the same head as `model`, a Π or a constant. The caller must know that it
   * can get that head from none of its arguments. `fresh` makes the head's arguments.
   */
  imitate(
    meta: Meta,
    model: Term,
    fresh: (context: readonly Entry[], info: MetaInfo) => Term,
  ): boolean {
    const { metas } = this;
    const { store } = metas;
    const info = metas.infoOf(meta);
    const { context, target } = this.telescopeOf(info?.type ?? store.omitted);
    const symbol = symbolAt(model);
    const own = symbol && metas.theory.typeOf?.(symbol);
    const isKnown = model.kind === "pi" ? target.kind === "sort" : own !== undefined;
    if (info === undefined || !isKnown || (symbol && metas.theory.isInterpreted?.(symbol))) {
      return false;
    }

    let body = headOf(model);
    if (model.kind === "pi") {
      const { hint, mode } = model;
      const domain = this.raised(context, { ...derived(info), type: target });
      const codomain = this.raised([...context, { hint, mode, domain }], {
        ...derived(info),
        type: target,
      });
      body = store.binder("pi", hint, mode, domain, codomain);
    } else if (own !== undefined) {
      const indices: Term[] = [];
      const signature = this.telescopeOf(own);
      for (const { hint, domain } of signature.context) {
        indices.push(
          fresh(context, {
            ...derived(info),
            hint: hint || info.hint,
            type: instantiateAll(store, domain, indices),
          }),
        );
      }

      body = store.applyAll(body, indices);
      if (target.kind !== "sort") {
        const left = instantiateAll(store, signature.target, indices);
        this.obligations.push({ left, right: target, depth: context.length });
      }
    }

    metas.solve(meta, lambdas(store, context.length, body));
    return true;
  }
}

function withType({ hint, isRigid, rank, isParameter }: MetaInfo, type: Term): MetaInfo {
  return { type, hint, isRigid, rank, isParameter };
}

/** A part of a variable is a variable, but it has no name of its own. */
function derived(info: MetaInfo): MetaInfo {
  return { ...info, rank: Math.min(info.rank ?? 0, 1) };
}
