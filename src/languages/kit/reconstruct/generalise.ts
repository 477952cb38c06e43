import { quote } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";
import { metasIn } from "../../../terms/inspect.js";
import { replaceMetas } from "../../../terms/substitute.js";
import type { Binder, BinderMode, Meta, Term } from "../../../terms/term.js";
import type { Metas } from "../../../terms/unify/metas.js";
import { Failure } from "./failure.js";
import type { Names } from "./names.js";

/** A variable that is to become a Π. An arrow's has no hint. */
export interface Parameter {
  readonly meta: Meta;
  readonly hint: string;
  readonly mode: BinderMode;
}

/** The meta-variables of some terms and of their types, each after those that its type has. */
function inDependencyOrder(metas: Metas, terms: readonly Term[], at: Token): Map<Meta, Term> {
  const ordered = new Map<Meta, Term>();
  const open = new Set<Meta>();

  function visit(meta: Meta): void {
    if (open.has(meta)) {
      throw new Failure(at, "the type of a variable would have to mention that variable");
    }

    if (!ordered.has(meta)) {
      const type = metas.resolve(metas.infoOf(meta)?.type ?? metas.store.omitted);
      metas.budget.enter();
      open.add(meta);
      metasIn(type).forEach(visit);
      open.delete(meta);
      metas.budget.leave();
      ordered.set(meta, type);
    }
  }

  terms.forEach((term) => metasIn(term).forEach(visit));
  return ordered;
}

/** Whether a meta-variable stands for a type, which LF cannot quantify over. */
export function standsForType(metas: Metas, meta: Meta): boolean {
  let type = metas.infoOf(meta)?.type;
  while (type?.kind === "pi") {
    type = type.body;
  }

  return type?.kind === "sort";
}

export interface Generalised {
  /** The written ones, and among them an implicit one for each variable that was left. */
  readonly parameters: readonly Parameter[];
  /** One of the terms under a Π or a λ for each parameter. */
  readonly close: (kind: Binder["kind"], term: Term) => Term;
}

/**
 * Makes an implicit parameter of each free variable and each unknown that is left in some terms.
 * It stands as early as it can: after the last of the `written` ones that its type needs.
 */
export function generalise(
  metas: Metas,
  names: Names,
  written: readonly Parameter[],
  terms: readonly Term[],
  at: Token,
): Generalised {
  const { store } = metas;
  const resolved = new Map(terms.map((term) => [term, metas.resolve(term)]));
  const types = inDependencyOrder(
    metas,
    [...written.map(({ meta }) => meta), ...resolved.values()],
    at,
  );
  const places = new Map(written.map(({ meta }, index) => [meta, 2 * index + 1]));
  const parameters = [...written];

  for (const [meta, type] of types) {
    if (standsForType(metas, meta)) {
      throw new Failure(at, "nothing tells the type of one of its variables");
    }

    if (!places.has(meta)) {
      const latest = metasIn(type).reduce((most, each) => Math.max(most, places.get(each) ?? 0), 0);
      places.set(meta, latest + (latest % 2));
      parameters.push({ meta, hint: names.of(meta), mode: "implicit" });
    }
  }

  parameters.sort((one, other) => (places.get(one.meta) ?? 0) - (places.get(other.meta) ?? 0));
  const levels = new Map(parameters.map(({ meta }, level) => [meta, level]));

  const under = (depth: number, term: Term): Term =>
    replaceMetas(store, term, (meta) => {
      const level = levels.get(meta) ?? depth;
      if (level >= depth) {
        throw new Failure(
          at,
          `${quote(names.of(meta))} is needed before the variables in its type`,
        );
      }

      return store.bound(depth - 1 - level);
    });

  const close = (kind: Binder["kind"], term: Term): Term =>
    parameters.reduceRight(
      (body, { meta, hint, mode }, level) => {
        const domain =
          kind === "pi" ? under(level, types.get(meta) ?? store.omitted) : store.omitted;
        return metas.budget.step(store.binder(kind, hint, mode, domain, body));
      },
      under(parameters.length, resolved.get(term) ?? metas.resolve(term)),
    );
  return { parameters, close };
}
