import { dirname, resolve } from "node:path";
import type { Run } from "../../model/language.js";
import { quote } from "../../syntax/diagnostic.js";
import type { SourceFile } from "../../syntax/source.js";
import type { Tokens } from "../../syntax/tokens.js";
import { unquoted } from "./lexer.js";
import type { Include } from "./syntax.js";

/** Finds an included file: beside the one that wants it, then in `--lib`, then under `$TPTP`. */
export function loadIncluded(run: Run, tokens: Tokens, { file }: Include): SourceFile | undefined {
  const name = unquoted(tokens.text(file));
  const place = tokens.place(file);
  const library = process.env["TPTP"];

  const path = [dirname(tokens.source.path), ...run.libraries, ...(library ? [library] : [])]
    .map((folder) => resolve(folder, name.replaceAll("\\", "/")))
    .find((candidate) => run.isFile(candidate));
  if (path !== undefined) {
    return run.load(path, place);
  }

  const message = `cannot find ${quote(name)} beside this file, under \`--lib\` or under \`$TPTP\``;
  run.report({ severity: "error", code: "missing-include", message, place });
  return undefined;
}
