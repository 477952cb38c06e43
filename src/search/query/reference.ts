// How `like:` names one declaration: `NAME`, or `NAME in FILE`. Where one file declares a name
// twice, the anchor stands for the name.
import { quote } from "../../syntax/diagnostic.js";
import { closestName, suggestion } from "../../syntax/suggest.js";
import { type Catalogue, Entry } from "../catalogue.js";
import type { Clause } from "./clauses.js";
import { QueryProblem } from "./problem.js";
import type { Vocabulary } from "./vocabulary.js";

const IN_FILE = /\s+in\s+(.*)/;

function entriesMeant(text: string, catalogue: Catalogue, vocabulary: Vocabulary): Entry[] {
  const [name = "", file] = text.split(IN_FILE);
  const named = vocabulary.lookup(name).filter((symbol) => symbol instanceof Entry);
  if (file === undefined) {
    return named;
  }

  const sources = catalogue.data.files.map(({ source }) => source);
  const wanted = new Set(
    sources.includes(file) ? [file] : sources.filter((source) => source.endsWith(`/${file}`)),
  );

  const isInFile = (entry: Entry): boolean => wanted.has(entry.file.source);
  return named.some(isInFile)
    ? named.filter(isInFile)
    : catalogue.entries.filter((entry) => isInFile(entry) && entry.anchor === name);
}

export function referenceTo(entry: Entry, catalogue: Catalogue, vocabulary: Vocabulary): string {
  const { name, qualifiedName, anchor, file } = entry;
  const shortest = [name, qualifiedName, `${name} in ${file.source}`].find((text) => {
    const [only, other] = entriesMeant(text, catalogue, vocabulary);
    return only === entry && other === undefined;
  });

  return shortest ?? `${anchor} in ${file.source}`;
}

export function entryNamedBy(clause: Clause, catalogue: Catalogue, vocabulary: Vocabulary): Entry {
  const [entry, other] = entriesMeant(clause.text, catalogue, vocabulary);
  if (entry !== undefined && other === undefined) {
    return entry;
  }

  const [name = "", file = ""] = clause.text.split(IN_FILE);
  const [known] = entry === undefined ? entriesMeant(name, catalogue, vocabulary) : [entry];
  if (known === undefined) {
    const names = catalogue.named.map((each) => each.name);
    const extent = { start: clause.start, end: clause.start + name.length };
    const message = `unknown name ${quote(name)}${suggestion(name, names)}`;
    throw new QueryProblem(message, extent, closestName(name, names));
  }

  const reference = referenceTo(known, catalogue, vocabulary);
  const fault =
    entry === undefined ? `is not declared in ${quote(file)}` : "names several declarations";
  const message = `${quote(name)} ${fault}; did you mean \`${reference}\`?`;
  throw new QueryProblem(message, clause, reference);
}
