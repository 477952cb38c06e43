import { basename, dirname, resolve } from "node:path";
import type { Run } from "../../../model/language.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { SourceFile } from "../../../syntax/source.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { unquoted } from "../lexer.js";
import type { Include } from "../syntax/tree.js";

const LIBRARY_FOLDERS = new Set(["Problems", "Axioms", "Solutions"]);

/** In the TPTP library's layout, includes start from the folder above `Problems` and `Axioms`. */
function libraryTops(file: string): string[] {
  const tops: string[] = [];
  for (let folder = dirname(file); dirname(folder) !== folder; folder = dirname(folder)) {
    if (LIBRARY_FOLDERS.has(basename(folder))) {
      tops.push(dirname(folder));
    }
  }

  return tops;
}

/** Finds an included file: beside this one, in `--lib`, under `$TPTP`, or by the library's layout. */
export function loadIncluded(run: Run, tokens: Tokens, { file }: Include): SourceFile | undefined {
  const name = unquoted(tokens.text(file));
  const place = tokens.place(file);
  const library = process.env["TPTP"];

  const from = tokens.source.path;
  const folders = [
    dirname(from),
    ...run.libraries,
    ...(library ? [library] : []),
    ...libraryTops(from),
  ];
  const path = folders
    .map((folder) => resolve(folder, name.replaceAll("\\", "/")))
    .find((candidate) => run.isFile(candidate));
  if (path !== undefined) {
    return run.load(path, place);
  }

  const message = `cannot find ${quote(name)} beside this file, under \`--lib\` or under \`$TPTP\``;
  // Without the library, each of its hundreds of files of axioms is missing.
  const [top = name] = name.split("/");
  const lacksLibrary =
    top !== name && !folders.some((folder) => run.isFolder(resolve(folder, top)));
  const cause = `include ${lacksLibrary ? top : name}`;
  run.report({ severity: "error", code: "missing-include", message, place, cause });
  return undefined;
}
