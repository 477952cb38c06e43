import { VARIABLES } from "../kinds.js";
import type { Arm, Let, Name, Node, Parameters, Sequence } from "../syntax/terms.js";
import { type ApplicationRules, resolveApplication } from "./applications.js";
import { resolveBoxedObject } from "./boxes.js";
import { reportForm } from "./messages.js";
import {
  boundPrefix,
  isOfSort,
  lacksMember,
  reportUnresolved,
  resolveObservations,
  useConstant,
} from "./names.js";
import { resolvePatterns } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";
import { resolveComputationType } from "./types.js";

const APPLICATION: ApplicationRules = {
  operators: SORTS.expression,
  head: resolveExpression,
  argument: resolveExpression,
};

export function resolveExpression(resolver: Resolver, expression: Node): void {
  switch (expression.kind) {
    case "box":
      resolveBoxedObject(resolver, expression);
      return;

    case "name":
      resolveName(resolver, expression);
      return;

    case "application":
      resolveApplication(resolver, expression, APPLICATION);
      return;

    case "sequence":
      resolveSequence(resolver, expression);
      return;

    case "group":
    case "impossible":
      resolveExpression(resolver, expression.body);
      return;

    case "case":
      resolveExpression(resolver, expression.head);
      resolveArms(resolver, expression.parts, false);
      return;

    case "fun":
      resolveArms(resolver, expression.parts, true);
      return;

    case "tuple":
      for (const part of expression.parts) {
        resolveExpression(resolver, part);
      }

      return;

    case "projection":
      resolveExpression(resolver, expression.head);
      resolveObservations(resolver, expression.head.last + 1, expression.last);
      return;

    case "annotated":
      resolveExpression(resolver, expression.head);
      resolveComputationType(resolver, expression.body);
      return;

    case "hole":
      resolver.holes.push(expression.first);
      return;

    case "wildcard":
      return;

    default:
      reportForm(resolver, expression, SORTS.expression);
  }
}

function resolveName(resolver: Resolver, name: Name): void {
  const prefix = boundPrefix(resolver, name);
  const { binding, token } = prefix;

  if (binding === undefined) {
    // What stands before a destructor was meant as a variable, not as a module.
    const next = token < name.last ? resolver.lookup(resolver.tokens.text(token + 2)) : undefined;
    const unbound = isOfSort(next, SORTS.destructor) ? { first: token, last: token } : name;
    reportUnresolved(resolver, unbound, prefix, SORTS.expression);
    return;
  }

  if (lacksMember(name, prefix)) {
    reportUnresolved(resolver, name, prefix, SORTS.expression);
    return;
  }

  if (binding.isVariable && binding.style === VARIABLES.computation) {
    resolver.state.useVariable(token, binding);
  } else if (isOfSort(binding, SORTS.destructor)) {
    resolver.reading.markUse(token, binding);
    resolver.remarks.older("prefixDestructor", token);
  } else {
    useConstant(resolver, token, binding, SORTS.expression);
  }

  resolveObservations(resolver, token + 1, name.last);
}

function resolveSequence(resolver: Resolver, { parts, body }: Sequence): void {
  resolver.state.withTelescope(
    parts,
    (step) => resolveStep(resolver, step),
    () => resolveExpression(resolver, body),
  );
}

function resolveStep(resolver: Resolver, step: Parameters | Let): void {
  if (step.kind === "let") {
    resolveExpression(resolver, step.body);
    resolver.state.bindPattern(() => resolvePatterns(resolver, [step.head]));
    return;
  }

  for (const { first } of step.parts) {
    resolver.bind(
      first,
      step.kind === "fn" ? VARIABLES.computation : resolver.styleOf(first, VARIABLES.meta),
    );
  }
}

function resolveArms(resolver: Resolver, arms: readonly Arm[], areCopatterns: boolean): void {
  for (const { parts, body } of arms) {
    resolver.state.withPattern(
      () => resolvePatterns(resolver, parts, areCopatterns),
      () => resolveExpression(resolver, body),
    );
  }
}
