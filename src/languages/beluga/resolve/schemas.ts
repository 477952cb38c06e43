import type { Node } from "../syntax/terms.js";
import { resolveLfPremise, underTelescope } from "./lf.js";
import { boundPrefix, isOfSort, resolveConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

/** `some [x:A] block … + …` */
export function resolveSchema(resolver: Resolver, schema: Node): void {
  if (schema.kind === "alternatives") {
    for (const alternative of schema.parts) {
      resolveSchema(resolver, alternative);
    }
  } else if (schema.kind === "some") {
    underTelescope(resolver, schema.parts, () => resolveSchema(resolver, schema.body));
  } else {
    // Each alternative has implicit parameters of its own.
    resolver.state.collectFree(() => resolveAssumption(resolver, schema));
  }
}

function resolveAssumption(resolver: Resolver, assumption: Node): void {
  if (
    assumption.kind === "name" &&
    isOfSort(boundPrefix(resolver, assumption).binding, SORTS.schema)
  ) {
    resolveConstant(resolver, assumption, SORTS.schema);
  } else {
    resolver.scope.inFrame(() => resolveLfPremise(resolver, assumption));
  }
}
