import type { Node } from "../syntax/terms.js";
import { resolveTelescope } from "./lf.js";
import { boundPrefix, isOfSort, resolveConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

/** `some [x:A] block … + …` */
export function resolveSchema(resolver: Resolver, schema: Node): void {
  const frame = resolver.scope.enterFrame();

  if (schema.kind === "alternatives") {
    for (const alternative of schema.parts) {
      resolveSchema(resolver, alternative);
    }
  } else if (schema.kind === "some") {
    resolveTelescope(resolver, schema.parts);
    resolveSchema(resolver, schema.body);
  } else {
    // Each alternative has implicit parameters of its own.
    resolver.state.collectFree(() => resolveAssumption(resolver, schema));
  }

  resolver.scope.leaveFrame(frame);
}

function resolveAssumption(resolver: Resolver, assumption: Node): void {
  if (
    assumption.kind === "name" &&
    isOfSort(boundPrefix(resolver, assumption).binding, SORTS.schema)
  ) {
    resolveConstant(resolver, assumption, SORTS.schema);
  } else {
    resolveTelescope(resolver, [assumption]);
  }
}
