import { basename, dirname, extname, join } from "node:path";
import type { LanguageEntry } from "../../../model/language.js";
import { quote } from "../../../syntax/diagnostic.js";
import { olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import type { SourceFile } from "../../../syntax/source.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Library } from "../../kit/lambda-pi/library.js";
import { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { Module } from "../../kit/lambda-pi/module.js";
import { isFileName, spellingsOf } from "../../kit/lambda-pi/packages.js";
import { firstJoinedArrow } from "../parse/arrows.js";
import { parseFile, parseSplittingArrows } from "../parse/file.js";
import type { DeduktiFile } from "../syntax.js";
import { CommandReader } from "./commands.js";
import { TermResolver } from "./terms.js";

interface Requirer {
  readonly library: Library;
  readonly language: LanguageEntry;
  /** The name of its own module. */
  readonly own: string;
}

function unescaped(spelling: string): string {
  return spelling.startsWith("{|") ? spelling.slice(2, -2) : spelling;
}

/** A module is a file beside this one, or in a library folder. */
function requireByName(
  { library, language }: Requirer,
  file: DeduktiFile,
  token: Token,
): Module | undefined {
  const { tokens } = file;
  const name = unescaped(tokens.text(token));
  const folders = isFileName(name) ? [dirname(tokens.source.path), ...library.run.libraries] : [];

  return library.require({
    path: [name],
    place: tokens.place(token),
    candidates: folders.flatMap((folder) => spellingsOf(join(folder, name), ".dk")),
    published: library.linked.withName(language, name),
    readerOf: () => ({ language, read: readDeduktiModule }),
    // A qualified name alone promises no source: Dedukti needs only the module's object file.
    severity: tokens.kinds[token] === "module" ? "warning" : "error",
    whyMissing: () =>
      `cannot find the module ${quote(name)}; put ${quote(`${name}.dk`)} beside this file, or give its folder with \`--lib\``,
  });
}

/** The modules that a file uses, by their spelling. One that cannot be read has been reported. */
function requireAll(requirer: Requirer, file: DeduktiFile): Map<string, Module> {
  const modules = new Map<string, Module>();
  for (const [spelling, token] of file.modules) {
    const module =
      unescaped(spelling) === requirer.own ? undefined : requireByName(requirer, file, token);
    if (module !== undefined) {
      modules.set(spelling, module);
    }
  }

  return modules;
}

/** Parses a file as today's Dedukti does, unless its arrows show that it is older. */
function parseByAge(requirer: Requirer, source: SourceFile): DeduktiFile {
  const {
    own,
    library: { run },
  } = requirer;
  const current = run.parsed(source, parseFile);
  const joined = firstJoinedArrow(current, (spelling, name) => {
    const token = unescaped(spelling) === own ? undefined : current.modules.get(spelling);
    const module = token === undefined ? undefined : requireByName(requirer, current, token);
    return token !== undefined && (module?.symbols.has(name) ?? true);
  });
  if (joined === undefined) {
    return current;
  }

  const older = run.parsed(source, parseSplittingArrows);
  if (older.diagnostics.length > current.diagnostics.length) {
    return current;
  }

  const form = "after version 2.7, an arrow that touches a name is a part of it";
  run.report(olderSyntaxWarning("Dedukti", form, current.tokens.place(joined)));
  return older;
}

export function readDeduktiModule(
  library: Library,
  source: SourceFile,
  language: LanguageEntry,
): Module {
  const { run } = library;
  const name = basename(source.path, extname(source.path));
  const requirer = { library, language, own: name };
  const pathInPackage = library.packages.pathInPackage(source.path);
  const file =
    pathInPackage === undefined
      ? parseByAge(requirer, source)
      : run.parsed(source, parseSplittingArrows);
  const modules = requireAll(requirer, file);

  const path = pathInPackage ?? [name];
  const state = new ModuleState(library, run.startReading(file, language), path, name);
  for (const [spelling, module] of modules) {
    state.scope.bindModule(spelling, module.declaration);
  }

  for (const spelling of [...file.modules.keys()].filter((each) => unescaped(each) !== name)) {
    state.module.uses.push(unescaped(spelling));
    state.takeRulesOf(state.module.load([unescaped(spelling)], modules.get(spelling)));
  }

  modules.set(name, state.module).set(`{|${name}|}`, state.module);
  const reader = new CommandReader(state, file, new TermResolver(state, modules));
  for (const command of file.entries) {
    reader.read(command);
  }

  return state.finish();
}
