import type { Token } from "../../../syntax/tokens.js";
import { VARIABLES } from "../kinds.js";
import type { Directive, Hypothetical, Script } from "../syntax/terms.js";
import { resolveMetaBinder } from "./boxes.js";
import { resolveExpression } from "./expressions.js";
import { resolveConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";
import { resolveComputationType } from "./types.js";

export function resolveScript(resolver: Resolver, { commands, directive }: Script): void {
  resolver.scope.inFrame(() => {
    for (const { kind, head, body } of commands) {
      resolveExpression(resolver, head);
      resolver.bind(
        body.first,
        kind === "by" ? VARIABLES.computation : resolver.styleOf(body.first, VARIABLES.meta),
      );
    }

    resolveDirective(resolver, directive);
  });
}

function resolveDirective(resolver: Resolver, directive: Directive): void {
  switch (directive.kind) {
    case "hole":
      resolver.holes.push(directive.first);
      return;

    case "intros":
      resolveHypothetical(resolver, directive.body);
      return;

    case "solve":
      resolveExpression(resolver, directive.body);
      return;

    case "split":
      resolveExpression(resolver, directive.head);
      for (const { head, body } of directive.parts) {
        if (head !== undefined) {
          // A label names a constructor even where an assumption has the same name.
          withoutOuterVariables(resolver, head.first, () =>
            resolveConstant(resolver, head, SORTS.caseLabel),
          );
        }

        resolveHypothetical(resolver, body);
      }

      return;

    case "suffices":
      resolveExpression(resolver, directive.head);
      for (const { head, body } of directive.parts) {
        resolveComputationType(resolver, head);
        resolveScript(resolver, body);
      }
  }
}

function withoutOuterVariables(resolver: Resolver, from: Token, work: () => void): void {
  const { barrier } = resolver;
  resolver.barrier = from;
  resolver.scope.inFrame(() => resolver.state.collectFree(work));
  resolver.barrier = barrier;
}

/** A hypothetical lists all of its assumptions, so it sees no variable from outside. */
function resolveHypothetical(resolver: Resolver, { first, head, parts, body }: Hypothetical): void {
  withoutOuterVariables(resolver, first, () => {
    for (const binder of head) {
      resolveMetaBinder(resolver, binder);
    }

    for (const assumption of parts) {
      if (assumption.body !== undefined) {
        resolveComputationType(resolver, assumption.body);
      }

      resolver.bind(assumption.first, VARIABLES.computation);
    }

    resolveScript(resolver, body);
  });
}
