import { quote } from "../../syntax/diagnostic.js";
import { closestName } from "../../syntax/suggest.js";
import { anyOf } from "./any-of.js";
import type { Grammar } from "./grammar.js";
import { type Extent, QueryProblem } from "./problem.js";

const CLAUSE_WORDS = ["name", "concl", "hyp", "type", "fits", "has", "like"] as const;

export type ClauseWord = (typeof CLAUSE_WORDS)[number];

export interface Clause extends Extent {
  /** `text` is a whole query that is no pattern: it looks at names and at prose, and is tried as a `statement`. */
  readonly word: ClauseWord | "text" | "statement";
  readonly text: string;
  /** The query does not give its word. */
  readonly isImplied: boolean;
}

/** It also keeps the recursion over a pattern shallow. */
export const LONGEST_QUERY = 1000;

/** What people write for a clause word, beyond slips of the finger. */
const SYNONYMS: ReadonlyMap<string, ClauseWord> = new Map([
  ["conclusion", "concl"],
  ["hypothesis", "hyp"],
  ["premise", "hyp"],
  ["goal", "fits"],
  ["similar", "like"],
]);

const LEADING_WORD = /^\s*([A-Za-z]+):/;
const LATER_WORD = /(?<=\s)(?:concl|hyp|fits)(?=:)/;

/** Whether a wildcard, a variable or an arrow is a word of the text. */
function isPattern(text: string, { openings, closings, arrowSynonyms }: Grammar): boolean {
  const delimiter = anyOf([...openings, ...closings, ","]);
  const wildcardOrArrow = `(?<=^|\\s|${delimiter})(?:_|->|→|<-|←)(?=$|\\s|${delimiter})`;
  const variable = `(?<=^|\\s|${anyOf([...openings, ","])})\\?\\p{L}`;

  // On its own, a language's arrow is more likely a name.
  const otherArrow = `\\S\\s+${anyOf(arrowSynonyms)}\\s+\\S`;
  return new RegExp(`${wildcardOrArrow}|${variable}|${otherArrow}`, "u").test(text);
}

function clauseWordOf(text: string): ClauseWord | undefined {
  const written = LEADING_WORD.exec(text)?.[1];
  return CLAUSE_WORDS.find((word) => word === written);
}

/** `&&` may be an operator of the library. Then only one before a clause word ends a clause. */
function split(query: string, isOperator: () => boolean): Extent[] {
  const extents: Extent[] = [];
  let start = 0;

  for (const { index } of query.matchAll(/&&/g)) {
    if (clauseWordOf(query.slice(index + 2)) !== undefined || !isOperator()) {
      extents.push({ start, end: index });
      start = index + 2;
    }
  }

  return [...extents, { start, end: query.length }];
}

function rejectUnknownWord(text: string, start: number, grammar: Grammar): void {
  const [matched = "", written] = LEADING_WORD.exec(text) ?? [];
  if (written === undefined) {
    return;
  }

  // `x: nat -> p x` binds a variable, and `note: see above` is text.
  const rest = text.slice(matched.length);
  const meant = SYNONYMS.get(written.toLowerCase()) ?? closestName(written, CLAUSE_WORDS);
  const isBinder = /->|→/.test(rest);
  if (meant === undefined && (isBinder || !isPattern(rest, grammar))) {
    return;
  }

  const end = start + matched.length - 1;
  const advice =
    meant === undefined
      ? `the clauses are ${CLAUSE_WORDS.map((word) => quote(`${word}:`)).join(", ")}`
      : `did you mean ${quote(`${meant}:`)}?`;
  const message = `unknown clause ${quote(`${written}:`)}; ${advice}`;
  throw new QueryProblem(message, { start: end - written.length, end }, meant);
}

function rejectJoined(text: string, start: number): void {
  const found = LATER_WORD.exec(text);
  if (found !== null) {
    const { 0: word, index } = found;
    const extent = { start: start + index, end: start + index + word.length };
    throw new QueryProblem(`expected \`&&\` before ${quote(`${word}:`)}`, extent, `&& ${word}`);
  }
}

function readClause(query: string, extent: Extent, isAlone: boolean, grammar: Grammar): Clause {
  const whole = query.slice(extent.start, extent.end);
  const word = clauseWordOf(whole);
  if (word === undefined) {
    rejectUnknownWord(whole, extent.start, grammar);
  }

  const rest = word === undefined ? whole : whole.replace(LEADING_WORD, "");
  const text = rest.trim();
  const start = extent.end - rest.trimStart().length;
  if (text === "") {
    throw new QueryProblem(describeEmpty(word, isAlone), { start, end: start });
  }

  rejectJoined(text, start);
  const plainWord = isAlone ? "text" : "name";
  const implied = isPattern(text, grammar) ? "has" : plainWord;
  return {
    word: word ?? implied,
    isImplied: word === undefined,
    text,
    start,
    end: start + text.length,
  };
}

function describeEmpty(word: ClauseWord | undefined, isAlone: boolean): string {
  if (word === undefined) {
    return isAlone
      ? "the query is empty; give a name, or a pattern such as `concl: _`"
      : "expected a clause on each side of `&&`, such as `concl: _`";
  }

  const wanted = word === "name" || word === "like" ? "a name" : "a pattern";
  return `expected ${wanted} after ${quote(`${word}:`)}`;
}

/** Cuts a query into its clauses. `isName` says whether the library declares a name. */
export function readClauses(
  query: string,
  grammar: Grammar,
  isName: (name: string) => boolean,
): Clause[] {
  if (query.length > LONGEST_QUERY) {
    const message = `the query is longer than ${LONGEST_QUERY} characters, which is the limit`;
    throw new QueryProblem(message, { start: LONGEST_QUERY, end: query.length });
  }

  const extents = split(query, () => isName("&&"));
  return extents.map((extent) => readClause(query, extent, extents.length === 1, grammar));
}
