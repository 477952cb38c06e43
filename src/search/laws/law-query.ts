import { stemOf } from "../text/words.js";
import { type Law, LAWS } from "./law.js";

/** A query such as `commutative +` or "transitivity of subtyping". */
export interface LawQuery {
  readonly law: Law;
  /** What the law is to be of: symbols, or words that describe them. */
  readonly subjects: readonly string[];
  /** The law has a short name, such as `comm`, which is more likely a part of a declaration's. */
  readonly isShort: boolean;
}

const FILLERS = new Set(
  "a an the of for is are on law lemma theorem property proof relation operator".split(" "),
);

const BY_STEM = new Map<string, Law>();
const BY_SHORT_NAME = new Map<string, Law>();

function isLaw(name: string): name is Law {
  return name in LAWS;
}

for (const law of Object.keys(LAWS).filter(isLaw)) {
  const { words, short } = LAWS[law];
  `${law} ${words}`
    .trim()
    .split(" ")
    .forEach((word) => BY_STEM.set(stemOf(word), law));
  short.split(" ").forEach((word) => BY_SHORT_NAME.set(word, law));
}

/** Verbs that share a stem with a law, and do not name it. */
const OTHER_WORD = /^(?:determine[sd]?|determining|associated|transits?)$/;

function lawNamed(word: string): Law | undefined {
  const folded = word.toLowerCase();
  return OTHER_WORD.test(folded) ? undefined : BY_STEM.get(stemOf(folded));
}

export function readLawQuery(text: string): LawQuery | undefined {
  const words = text.split(/\s+/).map((word) => word.replace(/^[(`](.+)[)`]$/, "$1"));
  const full = words.find((word) => lawNamed(word) !== undefined);
  const named = full ?? words.find((word) => BY_SHORT_NAME.has(word));
  const law = named === undefined ? undefined : (lawNamed(named) ?? BY_SHORT_NAME.get(named));
  const subjects = words.filter((word) => word !== named && !FILLERS.has(word.toLowerCase()));
  const isShort = full === undefined;

  return law === undefined || (isShort && subjects.length === 0)
    ? undefined
    : { law, subjects, isShort };
}
