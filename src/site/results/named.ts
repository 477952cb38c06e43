import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { NameResolver } from "../../prose/link/names.js";
import { type Diagnostic, quote } from "../../syntax/diagnostic.js";

export interface MainResult {
  readonly declaration: Declaration;
  /** What the paper calls it, such as "Theorem 3.2". */
  readonly label?: string | undefined;
}

export interface NamedResults {
  readonly results: readonly MainResult[];
  readonly diagnostics: readonly Diagnostic[];
}

function resolveResults(project: Project): NamedResults {
  const resolver = new NameResolver(project);
  const results = new Map<Declaration, MainResult>();
  const diagnostics: Diagnostic[] = [];

  for (const { name, label, place } of project.settings.mainResults ?? []) {
    const found = resolver.resolve(name, { code: undefined }, place);
    if ("severity" in found) {
      const message = `in \`mainResults\`, ${found.message}`;
      diagnostics.push({ ...found, severity: "error", message });
    } else if (results.has(found)) {
      const message = `${quote(name)} is in \`mainResults\` twice, and is shown once`;
      diagnostics.push({ severity: "warning", code: "repeated-result", message, place });
    } else {
      results.set(found, { declaration: found, label });
    }
  }

  return { results: [...results.values()], diagnostics };
}

const known = new WeakMap<Project, NamedResults>();

/** The results that `mainResults` names, in its order, and what is wrong with its names. */
export function namedResultsOf(project: Project): NamedResults {
  const named = known.get(project) ?? resolveResults(project);
  known.set(project, named);
  return named;
}
