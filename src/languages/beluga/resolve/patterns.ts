import { quote } from "../../../syntax/diagnostic.js";
import { VARIABLES } from "../kinds.js";
import { type Name, type Node, visitEach } from "../syntax/terms.js";
import { type ApplicationRules, resolveApplication } from "./applications.js";
import { resolveBoxedObject, resolveMetaBinder } from "./boxes.js";
import { reportForm, whereBound } from "./messages.js";
import { boundPrefix, isOfSort, resolveConstant, resolveObservations } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";
import { resolveComputationType } from "./types.js";

const PATTERN_APPLICATION: ApplicationRules = {
  operators: SORTS.dataConstructor,
  head: resolveHead,
  argument: resolvePattern,
};

/**
 * Resolves the patterns of a `let` or an arm, whose variables are all free in it. A pattern sees no
 * variable from outside it: every variable that it names is a new one.
 */
export function resolvePatterns(
  resolver: Resolver,
  patterns: readonly Node[],
  areCopatterns = false,
): void {
  const { barrier } = resolver;
  resolver.barrier = patterns[0]?.first ?? barrier;
  resolver.isInPattern = true;
  visitEach(resolver, patterns, areCopatterns ? resolveCopattern : resolvePattern);
  resolver.barrier = barrier;
  resolver.isInPattern = false;
}

function resolvePattern(resolver: Resolver, pattern: Node): void {
  switch (pattern.kind) {
    case "box":
      resolver.isInBoxPattern = true;
      resolveBoxedObject(resolver, pattern);
      resolver.isInBoxPattern = false;
      return;

    case "name":
      resolvePatternName(resolver, pattern);
      return;

    case "wildcard":
      return;

    case "application":
      resolveApplication(resolver, pattern, PATTERN_APPLICATION);
      return;

    case "group":
      resolvePattern(resolver, pattern.body);
      return;

    case "tuple":
      for (const part of pattern.parts) {
        resolvePattern(resolver, part);
      }

      return;

    case "annotated":
      resolvePattern(resolver, pattern.head);
      resolveComputationType(resolver, pattern.body);
      return;

    case "quantified":
      for (const binder of pattern.parts) {
        resolveMetaBinder(resolver, binder);
      }

      resolveCopattern(resolver, pattern.body);
      return;

    default:
      reportForm(resolver, pattern, SORTS.dataConstructor);
  }
}

function resolveHead(resolver: Resolver, head: Node): void {
  if (head.kind === "name") {
    resolveConstant(resolver, head, SORTS.dataConstructor);
  } else {
    resolvePattern(resolver, head);
  }
}

/** A plain name is a constructor if there is one of that name, and a new variable otherwise. */
function resolvePatternName(resolver: Resolver, name: Name): void {
  const { state, tokens } = resolver;
  const text = tokens.text(name.first);
  if (name.first < name.last || isOfSort(resolver.lookup(text), SORTS.dataConstructor)) {
    resolveConstant(resolver, name, SORTS.dataConstructor);
    return;
  }

  const variable = state.useFree(name.first, VARIABLES.computation, text);
  if (variable.token !== name.first) {
    const message = `${quote(text)} is bound twice in this pattern`;
    state.error("duplicate-name", message, name.first, [whereBound(resolver, variable)]);
  }
}

/** In `fun s .head => …` the parser has read `s .head` as one dotted name. */
function resolveCopattern(resolver: Resolver, pattern: Node): void {
  if (pattern.kind === "observation") {
    resolveObservations(resolver, pattern.first, pattern.last);
  } else if (pattern.kind === "name") {
    const { token } = boundPrefix(resolver, pattern);
    resolvePatternName(resolver, { ...pattern, last: token });
    resolveObservations(resolver, token + 1, pattern.last);
  } else {
    resolvePattern(resolver, pattern);
  }
}
