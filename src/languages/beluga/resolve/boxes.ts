import type { Variable } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Style } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { VARIABLES } from "../kinds.js";
import { type Binder, type Box, entriesOf, type Node, turnstileOf } from "../syntax/terms.js";
import { resolveLfBinder, resolveLfTerm, resolveLfType, resolveSubstitution } from "./lf.js";
import { reportForm } from "./messages.js";
import { resolveConstant, useConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

/** The sort of variable that a box is the type of, by its opening bracket. */
function variableStyleOf(resolver: Resolver, box: Box): Style {
  switch (resolver.tokens.kinds[box.first]) {
    case "#[":
    case "#(":
      return VARIABLES.parameter;
    case "$[":
    case "$(":
      return VARIABLES.substitution;
    default:
      return VARIABLES.meta;
  }
}

/** Resolves a context, whose variables stay bound in the caller's frame. */
function resolveContext(resolver: Resolver, entries: readonly Node[]): void {
  for (const entry of entries) {
    const isHead = entry === entries[0];

    if (entry.kind === "binder") {
      resolveLfBinder(resolver, entry);
    } else if (entry.first === entry.last && resolver.kindAt(entry.first) === "name") {
      // A name without a type is a context variable if it leads, and an LF variable otherwise.
      if (isHead) {
        resolveContextVariable(resolver, entry.first);
      } else {
        resolver.bind(entry.first, VARIABLES.lf);
        checkTypeGiven(resolver, entry.first);
      }
    } else if (entry.kind !== "wildcard" && !(isHead && entry.kind === "empty")) {
      reportForm(resolver, entry, SORTS.contextEntry);
    }
  }
}

function checkTypeGiven({ isInBoxPattern, remarks, tokens }: Resolver, token: Token): void {
  if (isInBoxPattern) {
    const what = `an entry without a type in a pattern's context; give ${quote(tokens.text(token))} its type`;
    remarks.rejected(what, tokens.place(token), "older");
  }
}

function resolveContextVariable(resolver: Resolver, token: Token): void {
  const name = resolver.tokens.text(token);
  const binding = resolver.lookup(name);

  if (binding === undefined || (resolver.isInPattern && !binding.isVariable)) {
    resolver.useFree(token, VARIABLES.context, name);
  } else if (binding.isVariable && binding.style !== VARIABLES.computation) {
    // `mlam g` does not say what it binds. This use does.
    resolver.reading.markVariable(binding.token, VARIABLES.context, binding.token);
    resolver.reading.markVariable(token, VARIABLES.context, binding.token);
  } else {
    useConstant(resolver, token, binding, SORTS.context);
  }
}

/** Resolves a box's context and then its inside, which sees the context's variables. */
function resolveBox(
  resolver: Resolver,
  box: Box,
  inside: (resolver: Resolver, node: Node) => unknown,
): void {
  const { scope, tokens } = resolver;
  const { first, parts, body } = box;

  resolver.isInBox = true;
  if (body?.first === first + 3 && tokens.kinds[first + 1] === "name") {
    // Most contexts are a lone variable, which binds nothing.
    resolveContextVariable(resolver, first + 1);
    inside(resolver, body);
  } else {
    scope.inFrame(() => {
      resolveContext(resolver, parts);
      if (body !== undefined) {
        inside(resolver, body);
      }
    });
  }

  resolver.isInBox = false;
}

function resolveRange(resolver: Resolver, range: Node): void {
  resolver.scope.inFrame(() => resolveContext(resolver, entriesOf(range)));
}

function resolveBoxedSubstitution(resolver: Resolver, substitution: Node): void {
  resolveSubstitution(resolver, entriesOf(substitution));
}

/** Whether a box with no `$` holds a context, and so is the type of a substitution in Beluga 1.0. */
function holdsRange(resolver: Resolver, box: Box): boolean {
  const [head] = box.body === undefined ? [] : entriesOf(box.body);
  const binding =
    head?.kind === "name" ? resolver.lookup(resolver.tokens.text(head.first)) : undefined;
  const isContextVariable = binding?.isVariable === true && binding.style === VARIABLES.context;
  return isContextVariable || isRenaming(resolver, box) || head?.kind === "binder";
}

function isRenaming(resolver: Resolver, box: Box): boolean {
  return resolver.kindAt(turnstileOf(box) + 1) === "renaming";
}

/** `[g |- A]`, `#[g |- A]` or `$[g |- h]`. `isRange` holds for the type of a substitution variable. */
export function resolveBoxedType(resolver: Resolver, type: Node, isRange = false): void {
  if (type.kind !== "box") {
    reportForm(resolver, type, SORTS.metaType);
    return;
  }

  const hasSigil = variableStyleOf(resolver, type) === VARIABLES.substitution;
  const isSubstitution = hasSigil || isRange || holdsRange(resolver, type);
  if (type.body === undefined || (entriesOf(type.body).length === 0 && !isSubstitution)) {
    resolver.state.error(
      "syntax",
      `this box holds no type, but ${SORTS.metaType.wanted} is expected here`,
      type.first,
    );
    return;
  }

  if (isSubstitution && !hasSigil) {
    resolver.remarks.older("substitutionBox", type.first);
  }

  resolveBox(resolver, type, isSubstitution ? resolveRange : resolveLfType);
}

/** `[g]`, `[g |- M]` or `$[g |- M, N]`, in an expression, a pattern or a type. */
export function resolveBoxedObject(resolver: Resolver, object: Node): void {
  if (object.kind === "group") {
    resolveBoxedObject(resolver, object.body);
    return;
  }

  if (object.kind !== "box") {
    reportForm(resolver, object, SORTS.metaObject);
    return;
  }

  const style = variableStyleOf(resolver, object);
  const holdsSubstitution = object.body !== undefined && isSubstitution(resolver, object.body);

  if (style === VARIABLES.parameter) {
    resolver.state.error(
      "syntax",
      "only the type of a parameter has a `#` before its box",
      object.first,
    );
  } else if (style === VARIABLES.meta && (holdsSubstitution || isRenaming(resolver, object))) {
    resolver.remarks.older("substitutionBox", object.first);
  }

  resolveBox(resolver, object, holdsSubstitution ? resolveBoxedSubstitution : resolveLfTerm);
}

function isSubstitution(resolver: Resolver, { kind, first }: Node): boolean {
  return (
    kind === "list" || kind === "identity" || kind === "empty" || resolver.kindAt(first) === "$name"
  );
}

/** The sort of a binder's variable. Before Beluga 1.0, only its type told a substitution's `#S`. */
function styleOfBinder(resolver: Resolver, { head, body }: Binder): Style {
  const isHash = resolver.kindAt(head.first) === "#name";
  const isPlainBox = body?.kind === "box" && variableStyleOf(resolver, body) === VARIABLES.meta;
  if (isHash && isPlainBox && (holdsRange(resolver, body) || isEmpty(body))) {
    return VARIABLES.substitution;
  }

  return resolver.styleOf(head.first, body?.kind === "name" ? VARIABLES.context : VARIABLES.meta);
}

function isEmpty({ body }: Box): boolean {
  return body !== undefined && entriesOf(body).length === 0;
}

/** `g : ctx`, `M : [g |- A]`, `#p : #[g |- A]` or `$S : $[g |- h]`, bound in the caller's frame. */
export function resolveMetaBinder(resolver: Resolver, binder: Binder): Variable | undefined {
  const { state, tokens, remarks } = resolver;
  const { head, body } = binder;
  const style = styleOfBinder(resolver, binder);
  const ofBox = body?.kind === "box" ? variableStyleOf(resolver, body) : style;

  if (body?.kind === "name") {
    resolveConstant(resolver, body, SORTS.schema);
  } else if (body !== undefined) {
    resolveBoxedType(resolver, body, style === VARIABLES.substitution && ofBox === VARIABLES.meta);
  }

  if (style === VARIABLES.substitution && resolver.kindAt(head.first) === "#name") {
    remarks.older("hashSubstitution", head.first);
  } else if (style === VARIABLES.parameter && ofBox === VARIABLES.meta) {
    remarks.older("parameterType", head.last + 2);
  } else if (ofBox !== style && ofBox !== VARIABLES.meta) {
    const sigil = style === VARIABLES.parameter ? "#" : style === VARIABLES.substitution ? "$" : "";
    const message = `the type of ${quote(tokens.text(head.first))} must be written \`${sigil}[… |- …]\`: a variable and its box have the same sign`;
    state.error("syntax", message, head.last + 2);
  }

  return resolver.bind(head.first, style);
}
