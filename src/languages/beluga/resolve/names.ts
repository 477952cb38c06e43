import type { Declaration } from "../../../model/declaration.js";
import type { Binding } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { KINDS } from "../kinds.js";
import { describeBinding, reportMisuse, whereBound } from "./messages.js";
import type { Resolver } from "./resolver.js";
import { type Sort, SORTS } from "./sorts.js";

/** What a dotted name means up to `token`. Projections or observations may follow that. */
export interface Prefix {
  readonly binding: Binding | undefined;
  readonly token: Token;
}

/** Finds the longest bound prefix of a name, and links the modules that lead to it. */
export function boundPrefix(resolver: Resolver, { first, last }: Span): Prefix {
  const { tokens } = resolver;
  const binding = resolver.lookup(tokens.text(first));
  if (first === last || binding === undefined) {
    return { binding, token: first };
  }

  const parts = Array.from({ length: (last - first) / 2 + 1 }, (_, at) =>
    tokens.text(first + 2 * at),
  );
  const modules = resolver.scope.lookupQualified(parts, binding).bindings.slice();
  const member = modules.pop();
  modules.forEach((module, at) => resolver.state.use(first + 2 * at, module));
  return { binding: member, token: first + 2 * modules.length };
}

export function isOfSort(binding: Binding | undefined, sort: Sort): binding is Declaration {
  return binding !== undefined && !binding.isVariable && sort.kinds.includes(binding.kind);
}

/** Beluga 1.0 kept the sorts of names apart, so there a name of another sort hid nothing. */
export function hiddenOfSort(resolver: Resolver, token: Token, sort: Sort): Binding | undefined {
  const isQualified =
    resolver.kindAt(token - 1) === "field-dot" &&
    resolver.reading.declarationAt(token - 2)?.kind === KINDS.module;
  const fits = (binding: Binding): boolean =>
    binding.isVariable
      ? binding.token >= resolver.barrier && sort.variables?.includes(binding.style) === true
      : sort.kinds.includes(binding.kind);
  return isQualified ? undefined : resolver.scope.lookupHidden(resolver.tokens.text(token), fits);
}

/** Links a constant, and reports it if it is not of the sort. A variable is never of it. */
export function useConstant(
  resolver: Resolver,
  token: Token,
  binding: Binding,
  sort: Sort,
): Declaration | undefined {
  resolver.state.use(token, binding);
  if (
    !binding.isVariable &&
    (sort.kinds.includes(binding.kind) || resolver.unit.uncertain.has(binding))
  ) {
    return binding;
  }

  const hidden = hiddenOfSort(resolver, token, sort);
  if (hidden === undefined) {
    reportMisuse(resolver, token, binding, sort);
    return undefined;
  }

  resolver.remarks.older("overloading", token);
  resolver.state.use(token, hidden);
  return hidden.isVariable ? undefined : hidden;
}

/** Resolves a name that must be a constant as a whole. */
export function resolveConstant(
  resolver: Resolver,
  name: Span,
  sort: Sort,
): Declaration | undefined {
  const prefix = boundPrefix(resolver, name);
  if (prefix.binding !== undefined && prefix.token === name.last) {
    return useConstant(resolver, prefix.token, prefix.binding, sort);
  }

  reportUnresolved(resolver, name, prefix, sort);
  return undefined;
}

/** Whether the prefix is a module that lacks the name's next part. */
export function lacksMember(name: Span, { binding, token }: Prefix): boolean {
  return token < name.last && binding?.isVariable === false && binding.members !== undefined;
}

/** Reports a name of which only `prefix` is bound, if any of it is. */
export function reportUnresolved(
  resolver: Resolver,
  name: Span,
  { binding, token }: Prefix,
  sort: Sort,
): void {
  const { state, tokens } = resolver;

  if (binding === undefined) {
    reportUnbound(resolver, name, sort);
  } else if (binding.isVariable || binding.members === undefined) {
    const message = `${quote(tokens.text(token))} is ${describeBinding(binding)}, not a module, so it has no ${quote(tokens.text(token + 2))}`;
    state.error("misused-name", message, token, [whereBound(resolver, binding)]);
  } else {
    const missing = token + 2;
    const what = missing < name.last || sort === SORTS.module ? "module" : "name";
    const qualify = (member: string): string => `${tokens.text(token)}.${member}`;

    resolver.reading.markUse(token, binding);
    state.reportUnbound(
      missing,
      what,
      mapped(binding.members.keys(), qualify),
      qualify(tokens.text(missing)),
    );
  }
}

/** Reports a name whose first part nothing binds, once in each declaration. */
function reportUnbound(resolver: Resolver, { first, last }: Span, sort: Sort): void {
  const { state, scope, tokens, unboundNames, lost } = resolver;
  const name = tokens.text(first);
  const isModule = first < last || sort === SORTS.module;

  const isExplained = unboundNames.has(name) || lost.hasModule || lost.aliases.has(name);
  unboundNames.add(name);
  if (isExplained) {
    resolver.reading.noteUnbound(first);
    resolver.reading.mark(first, STYLES.unresolved);
    return;
  }

  const advice = isModule ? undefined : adviceOn(resolver, name, sort);
  if (advice !== undefined) {
    resolver.reading.mark(first, STYLES.unresolved);
    state.error("unbound-name", `unbound name ${quote(name)}; ${advice}`, first);
  } else if (isModule) {
    state.reportUnbound(first, "module");
  } else {
    const fits = (each: Binding): boolean =>
      each.isVariable ? sort === SORTS.expression : isOfSort(each, sort);
    state.reportUnbound(first, "name", scope.visibleNames(fits));
  }
}

/** Why a name is unbound, where the cause is surer than a slip in its spelling. */
function adviceOn({ state, scope }: Resolver, name: string, sort: Sort): string | undefined {
  if (/[→←⇒]/.test(name)) {
    return "an arrow needs a space on each side";
  }

  // The search costs a pass over the scope, so errors that are only counted get none.
  const holdsName = (each: Binding): boolean =>
    !each.isVariable && isOfSort(each.members?.get(name), sort);
  const [module] = state.errorCount < LIMITS.reported ? scope.visibleNames(holdsName) : [];
  return module && `write ${quote(`${module}.${name}`)}, or ${quote(`--open ${module}.`)} first`;
}

/** Lazy, because a file's errors past the first hundred get no suggestion. */
function* mapped(names: Iterable<string>, change: (name: string) => string): Generator<string> {
  for (const name of names) {
    yield change(name);
  }
}

/** Resolves the `.head .M.tail` from the dot at `first` up to `last`. */
export function resolveObservations(resolver: Resolver, first: Token, last: Token): void {
  for (let token = first + 1; token <= last;) {
    const prefix = boundPrefix(resolver, { first: token, last });
    if (prefix.binding === undefined || lacksMember({ first: token, last }, prefix)) {
      const name = { first: token, last: prefix.binding === undefined ? token : prefix.token + 2 };
      reportUnresolved(resolver, name, prefix, SORTS.destructor);
      return;
    }

    useConstant(resolver, prefix.token, prefix.binding, SORTS.destructor);
    token = prefix.token + 2;
  }
}
