import { VARIABLES } from "../kinds.js";
import type { Pragma } from "../syntax/entries.js";
import type { Node } from "../syntax/terms.js";
import { resolveMetaBinder } from "./boxes.js";
import { resolveLfPremise, resolveLfType } from "./lf.js";
import { boundPrefix, isOfSort, resolveConstant } from "./names.js";
import { resolveFixity } from "./notations.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

/** `upcoming` holds the names that the next declaration declares. */
export function resolvePragma(
  resolver: Resolver,
  pragma: Pragma,
  upcoming: ReadonlySet<string>,
): void {
  const { scope, state, reading, tokens } = resolver;

  switch (pragma.kind) {
    case "fixity":
      resolveFixity(resolver, pragma, upcoming);
      return;

    case "assoc":
      scope.defaultAssociativity = pragma.associativity;
      return;

    case "name":
      resolveConstant(resolver, pragma.constant, SORTS.family);
      return;

    case "open":
    case "abbrev": {
      const module = resolveConstant(resolver, pragma.module, SORTS.module);
      if (module !== undefined && pragma.kind === "abbrev") {
        reading.markUse(pragma.alias, module);
        scope.addAbbreviation(tokens.text(pragma.alias), module);
      } else if (module !== undefined) {
        scope.openModule(module);
      } else if (pragma.kind === "abbrev") {
        resolver.lost.aliases.add(tokens.text(pragma.alias));
      } else {
        resolver.lost.hasModule = true;
      }

      return;
    }

    case "query":
      if (pragma.label !== undefined) {
        reading.markVariable(pragma.label, VARIABLES.meta, pragma.label);
      }

      scope.inFrame(() => state.collectFree(() => resolveGoal(resolver, pragma.goal)));
      resolver.holes.length = 0;
      return;

    case "flag":
  }
}

/** A query's goal is an LF type, which may start by binding contexts and meta-variables. */
function resolveGoal(resolver: Resolver, goal: Node): void {
  for (const part of goal.kind === "arrows" ? goal.parts : []) {
    if (part.kind === "binder" && isMetaType(resolver, part.body)) {
      resolveMetaBinder(resolver, part);
    } else {
      resolveLfPremise(resolver, part);
    }
  }

  resolveLfType(resolver, goal.kind === "arrows" ? goal.body : goal);
}

function isMetaType(resolver: Resolver, type: Node | undefined): boolean {
  return type?.kind === "name"
    ? isOfSort(boundPrefix(resolver, type).binding, SORTS.schema)
    : type?.kind === "box";
}
