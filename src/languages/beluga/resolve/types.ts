import { quote } from "../../../syntax/diagnostic.js";
import {
  type Application,
  type Binder,
  type Box,
  type Name,
  type Node,
  visitEach,
} from "../syntax/terms.js";
import { type ApplicationRules, notationOf, resolveApplication } from "./applications.js";
import { resolveBoxedObject, resolveBoxedType, resolveMetaBinder } from "./boxes.js";
import { reportForm } from "./messages.js";
import { boundPrefix, isOfSort, resolveConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

const TYPE_APPLICATION: ApplicationRules = {
  operators: SORTS.computationType,
  head: resolveComputationType,
  argument: resolveBoxedObject,
};

/** The kind's variables stay bound in the caller's frame, where a `typedef` has its body. */
export function resolveComputationKind(resolver: Resolver, kind: Node): void {
  if (kind.kind === "group") {
    resolveComputationKind(resolver, kind.body);
  } else if (kind.kind === "arrows") {
    kind.parts.forEach((part) => resolvePremise(resolver, part, resolveIndex));
    resolveComputationKind(resolver, kind.body);
  } else if (kind.kind !== "sort") {
    reportForm(resolver, kind, SORTS.computationKind);
  }
}

/** What a computation type may be indexed by: a boxed type or a schema. */
function resolveIndex(resolver: Resolver, index: Node): void {
  if (index.kind === "group") {
    resolveIndex(resolver, index.body);
  } else if (index.kind === "name") {
    resolveConstant(resolver, index, SORTS.schema);
  } else {
    resolveBoxedType(resolver, index);
  }
}

export function resolveComputationType(resolver: Resolver, type: Node): void {
  switch (type.kind) {
    case "box":
      return resolveBoxedTypeOrSchema(resolver, type);
    case "name":
      return resolveNamedType(resolver, type);
    case "application":
      return resolveAppliedType(resolver, type);
    case "group":
      return resolveComputationType(resolver, type.body);
    case "arrows":
      return resolver.state.withTelescope(
        type.parts,
        (part) => resolvePremise(resolver, part, resolveComputationType),
        () => resolveComputationType(resolver, type.body),
      );
    case "backward-arrows":
      return visitEach(resolver, [type.head, ...type.parts], resolveComputationType);
    case "product":
      return visitEach(resolver, type.parts, resolveComputationType);
    default:
      return reportForm(resolver, type, SORTS.computationType);
  }
}

/** Beluga 1.0 wrote the type of contexts as `[ctx]`. */
function resolveBoxedTypeOrSchema(resolver: Resolver, box: Box): void {
  const [only] = box.body === undefined && box.parts.length === 1 ? box.parts : [];
  if (only?.kind === "name" && isOfSort(boundPrefix(resolver, only).binding, SORTS.schema)) {
    resolveConstant(resolver, only, SORTS.schema);
    resolver.remarks.older("boxedSchema", box.first);
  } else {
    resolveBoxedType(resolver, box);
  }
}

/** A schema is the type of contexts, as in `ctx -> T`. */
function resolveNamedType(resolver: Resolver, name: Name): void {
  const isSchema = isOfSort(boundPrefix(resolver, name).binding, SORTS.schema);
  resolveConstant(resolver, name, isSchema ? SORTS.schema : SORTS.computationType);
}

function resolveAppliedType(resolver: Resolver, type: Application): void {
  const { head, parts } = type;
  const [second = head] = parts;

  if (head.kind === "box" && notationOf(resolver, second, SORTS.computationType) === undefined) {
    resolver.state.error(
      "syntax",
      "a box takes no arguments; is `->` missing before this?",
      second.first,
    );
  } else {
    resolveApplication(resolver, type, TYPE_APPLICATION);
  }
}

function resolvePremise(
  resolver: Resolver,
  part: Node,
  premise: (resolver: Resolver, node: Node) => void,
): void {
  if (part.kind === "binder") {
    resolveQuantifier(resolver, part);
  } else {
    premise(resolver, part);
  }
}

function resolveQuantifier(resolver: Resolver, binder: Binder): void {
  const { state, tokens, implicitParameters } = resolver;
  const name = tokens.text(binder.head.first);
  if (binder.body === undefined) {
    state.error("syntax", `${quote(name)} needs a type here, after a colon`, binder.head.first);
  }

  const variable = resolveMetaBinder(resolver, binder);
  if (variable !== undefined && resolver.isInStatement && resolver.kindAt(binder.first) === "(") {
    implicitParameters.set(name, variable);
  }
}
