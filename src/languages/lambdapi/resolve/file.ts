import { extname } from "node:path";
import type { LanguageEntry } from "../../../model/language.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { SourceFile } from "../../../syntax/source.js";
import type { Token } from "../../../syntax/tokens.js";
import { DEDUKTI } from "../../dedukti/entry.js";
import { readDeduktiModule } from "../../dedukti/resolve/file.js";
import type { Library } from "../../kit/lambda-pi/library.js";
import { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { keyOf, type Module, type ModulePath, parsePath } from "../../kit/lambda-pi/module.js";
import { parseFile } from "../parse/file.js";
import type { Command, Import, LambdapiFile } from "../syntax.js";
import { CommandReader } from "./commands.js";
import { Imports, textOf } from "./imports.js";

function importOf(command: Command): Import | undefined {
  if (command.kind === "broken") {
    return command.imports;
  }

  return command.kind === "import" ? command : undefined;
}

function whyMissing({ packages, linked, run }: Library, path: ModulePath, from: string): string {
  const [root = ""] = path;
  const name = quote(path.join("."));
  const files = packages.expectedFiles(path, from).map((file) => run.shown(file));
  if (files.length > 0) {
    return `cannot find the module ${name}: its package was found, but there is no ${files.join(" or ")}`;
  }

  const site = linked.siteWithRoot(root);
  if (site !== undefined) {
    return `cannot find the module ${name}: the linked site ${quote(site)} does not publish it`;
  }

  const what = `the ${path.length > 1 ? "library" : "module"} ${quote(root)}`;
  return `cannot find ${what}; install it, or give its package's folder with \`--lib\`, or its site with \`--link\``;
}

/** Reads all that a file requires, and says what each path was found to be. */
function requireAll(
  library: Library,
  file: LambdapiFile,
  language: LanguageEntry,
): Map<Token, Module | undefined> {
  const { tokens, entries } = file;
  const byPath = new Map<string, Module | undefined>();
  const byToken = new Map<Token, Module | undefined>();
  const required = entries.map(importOf).flatMap((each) => (each?.requires ? each.paths : []));

  for (const span of required) {
    const path = parsePath(textOf(tokens, span));
    const key = keyOf(path);
    if (!byPath.has(key)) {
      const module = library.require({
        path,
        place: tokens.place(span.first, span.last),
        candidates: library.packages.candidates(path, tokens.source.path),
        published: library.linked.withPath(path),
        readerOf: (found) =>
          extname(found).toLowerCase() === ".dk"
            ? { language: DEDUKTI, read: readDeduktiModule }
            : { language, read: readLambdapiModule },
        severity: "error",
        whyMissing: () => whyMissing(library, path, tokens.source.path),
      });
      byPath.set(key, module);
    }

    byToken.set(span.first, byPath.get(key));
  }

  return byToken;
}

export function readLambdapiModule(
  library: Library,
  source: SourceFile,
  language: LanguageEntry,
): Module {
  const { run } = library;
  const file = run.parsed(source, parseFile);
  const found = requireAll(library, file, language);

  const path = library.packages.pathOf(source.path);
  const state = new ModuleState(library, run.startReading(file, language), path, path.join("."));

  const reader = new CommandReader(state, file, new Imports(state, found));
  file.entries.forEach((command) => reader.read(command));
  return state.finish();
}
