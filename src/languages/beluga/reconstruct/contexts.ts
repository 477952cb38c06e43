import { spineOf } from "../../../terms/inspect.js";
import { lambdas } from "../../../terms/pattern.js";
import type { TermStore } from "../../../terms/store.js";
import type { Binder, Term, TermSymbol } from "../../../terms/term.js";
import type { Metas } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { componentTypesOf, projectAll, RENAMING, symbolAt } from "../../../terms/unify/tuples.js";
import type { Signature } from "../../kit/reconstruct/signature.js";

// A context is a type of tuples, and what stands in a box is a function of one variable γ of that
// type: in `[g, x:tm ⊢ M]`, `x` is the second component of γ, and `..` is the first. So a type keeps
// its form when a match refines `g`, and a substitution variable is a plain function.

/** Applied to a schema, it is the type of that schema's contexts. */
export const SCHEMA: TermSymbol = { name: "schema" };
/** Applied to the elements of a schema. Each is a type, under a Π for each of its parameters. */
export const ELEMENTS: TermSymbol = { name: "elements" };

const NIL: TermSymbol = { name: "context", components: [] };
const tupleTypes = new Map<string, TermSymbol>();

function tupleType(name: string, components: readonly string[]): TermSymbol {
  const key = [name, ...components].join(" ");
  const symbol = tupleTypes.get(key) ?? { name, components };
  tupleTypes.set(key, symbol);
  return symbol;
}

export function emptyContext(store: TermStore): Term {
  return store.constant(NIL);
}

/** `prefix, name : type`, where the type stands under the prefix's γ. */
export function extend(store: TermStore, prefix: Term, name: string, type: Term): Term {
  return store.applyAll(store.constant(tupleType(NIL.name, ["", name])), [
    prefix,
    lambdas(store, 1, type),
  ]);
}

/** Each field's type stands under the fields before it. */
export function blockOf(store: TermStore, fields: readonly Entry[]): Term {
  const symbol = tupleType(
    "block",
    fields.map(({ hint }) => hint),
  );
  return store.applyAll(
    store.constant(symbol),
    fields.map(({ domain }, at) => lambdas(store, at, domain)),
  );
}

export function isBlock(type: Term): boolean {
  return symbolAt(type)?.name === "block" && symbolAt(type)?.components !== undefined;
}

export function gamma(context: Term): Entry {
  return { hint: "", mode: "context", domain: context };
}

/** `[context ⊢ type]` */
export function boxOf(store: TermStore, context: Term, type: Term, isRenaming = false): Term {
  return store.binder("pi", isRenaming ? RENAMING : "", "context", context, type);
}

export function isBox(type: Term): type is Binder & { readonly mode: "context" } {
  return type.kind === "pi" && type.mode === "context";
}

export interface ContextEntry {
  readonly name: string;
  /** The entries before it, as a context. */
  readonly prefix: Term;
  /** A function of the prefix. */
  readonly type: Term;
}

/** A context as a list. */
export interface Listed {
  /** Its context variable, or the empty context. */
  readonly root: Term;
  readonly hasVariable: boolean;
  readonly entries: readonly ContextEntry[];
}

export function listed(metas: Metas, context: Term): Listed {
  const entries: ContextEntry[] = [];
  let root = metas.head(context);

  for (let parts = componentTypesOf(root); parts?.[0] && parts[1]; parts = componentTypesOf(root)) {
    entries.push({ name: symbolAt(root)?.components?.[1] ?? "", prefix: parts[0], type: parts[1] });
    root = metas.budget.step(metas.head(parts[0]));
  }

  return { root, hasVariable: symbolAt(root) !== NIL, entries: entries.reverse() };
}

/** A context's tuple without its last `count` entries. */
export function dropLast(store: TermStore, whole: Term, count: number): Term {
  return projectAll(store, whole, "\0".repeat(count));
}

/** The schema of a context variable, or the unknown that stands for it. */
export function schemaOf(metas: Metas, variable: Term): Term | undefined {
  const type = variable.kind === "meta" ? metas.infoOf(variable)?.type : undefined;
  const exposed = type && metas.head(type);
  return exposed?.kind === "application" && symbolAt(exposed) === SCHEMA
    ? metas.head(exposed.argument)
    : undefined;
}

/** Whether a reduced term is a context, as the range of a substitution is. */
export function isContext(metas: Metas, term: Term): boolean {
  const symbol = symbolAt(term);
  return symbol === undefined
    ? schemaOf(metas, term) !== undefined
    : symbol.components !== undefined && !isBlock(term);
}

/** The elements of a context variable's schema, if that is known. */
export function elementsOf(
  metas: Metas,
  signature: Signature,
  variable: Term,
): readonly Term[] | undefined {
  const schema = schemaOf(metas, variable);
  const elements = schema?.kind === "constant" ? signature.get(schema.symbol)?.type : undefined;
  return elements && spineOf(elements).arguments;
}
