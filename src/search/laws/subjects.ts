import type { TermSymbol } from "../../terms/term.js";
import { Entry } from "../catalogue.js";
import type { Vocabulary } from "../query/vocabulary.js";
import { rootOf, stemOf, wordsOf } from "../text/words.js";
import type { Stated } from "./law.js";

/** How a word of a query fits a law, best first. */
const FIT = { names: 0, describes: 1, isNear: 2, none: Infinity } as const;
/** What a word costs that fits nothing, where the others must do without it. */
const IGNORED = 3;
const SHORTEST_CUT = 3;

/** What people call the usual operations, and the names that libraries give them. */
const USUAL_NAMES = [
  "addition + plus add sum",
  "multiplication product * × times mul mult",
  "concatenation ++ @ append concat cat",
  "conjunction ∧ /\\ & && and",
  "disjunction ∨ \\/ | || or",
  "equality = == ≡ eq equal",
  "equivalence ⇔ <=> ↔ ≈ iff equiv",
  "order ≤ < <= le lt leq",
  "typing of oft typeof hastype has_type",
].map((names) => new Set(names.split(" ")));

/** Whether a name or a text has some form of a word. A name may have it cut short, as `cong`. */
function describer(word: string): (name: string, text: string) => boolean {
  const root = rootOf(word);
  const stem = stemOf(word);
  const start = word.slice(0, SHORTEST_CUT);
  const isCutShort = (part: string): boolean =>
    part.length >= SHORTEST_CUT && word.startsWith(part);
  const isForm = (each: string): boolean =>
    each.startsWith(word) || (each.startsWith(root) && stemOf(each) === stem);
  const wordsIn = (text: string): string[] =>
    text.toLowerCase().includes(start) ? wordsOf(text) : [];

  return (name, text) =>
    wordsIn(name).some((part) => isForm(part) || isCutShort(part)) || wordsIn(text).some(isForm);
}

/** A word that says what a law is of. */
class Subject {
  private readonly named: ReadonlySet<TermSymbol>;
  private readonly usualNames: readonly ReadonlySet<string>[];
  private readonly describes: (name: string, text: string) => boolean;
  private readonly described = new Map<TermSymbol, boolean>();
  /** It names something of which the law is stated, and so means nothing else. */
  private readonly isExact: boolean;
  private readonly isWord: boolean;

  constructor(word: string, vocabulary: Vocabulary, stated: readonly Stated[]) {
    const folded = word.toLowerCase();
    this.named = new Set(
      vocabulary.lookup(word).flatMap((each) => [...(each.standsFor ?? [each])]),
    );
    this.usualNames = this.named.size > 0 ? [] : USUAL_NAMES.filter((names) => names.has(folded));
    this.describes = describer(folded);
    this.isExact = stated.some(({ subject }) => this.named.has(subject));
    this.isWord = /^\p{L}+$/u.test(word);
  }

  /** It is an ordinary word, which names nothing. */
  get mayBeIgnored(): boolean {
    return this.isWord && this.named.size === 0;
  }

  fitTo({ subject, relation, entry }: Stated): number {
    if (this.named.has(subject) || this.usualNames.some((names) => names.has(subject.name))) {
      return FIT.names;
    }

    if (this.isExact) {
      return FIT.none;
    }

    if (this.named.has(relation) || (this.isWord && this.isAbout(subject))) {
      return FIT.describes;
    }

    const isNear =
      this.mayBeIgnored &&
      (this.isAbout(relation) || this.isAbout(entry) || this.describes(entry.file.source, ""));
    return isNear ? FIT.isNear : FIT.none;
  }

  private isAbout(symbol: TermSymbol): boolean {
    const text = symbol instanceof Entry ? symbol.description : "";
    const isAbout = this.described.get(symbol) ?? this.describes(symbol.name, text);
    this.described.set(symbol, isAbout);
    return isAbout;
  }
}

/**
 * The laws that the words describe, each with how badly. If none has them all, half will do: a name
 * such as `par` says less than "parallel composition".
 */
export function fitting(
  stated: readonly Stated[],
  words: readonly string[],
  vocabulary: Vocabulary,
): [Stated, number][] {
  const subjects = words.map((word) => new Subject(word, vocabulary, stated));
  const whole: [Stated, number][] = [];
  const partial: [Stated, number][] = [];

  for (const each of stated) {
    const fits = subjects.map((subject) => subject.fitTo(each));
    const unfit = subjects.filter((_, at) => fits[at] === FIT.none);
    const misfit = fits.reduce((total, fit) => total + Math.min(fit, IGNORED), 0);
    const isEnough = 2 * unfit.length <= fits.length && Math.min(...fits) <= FIT.describes;

    if (unfit.length === 0) {
      whole.push([each, misfit]);
    } else if (isEnough && unfit.every(({ mayBeIgnored }) => mayBeIgnored)) {
      partial.push([each, misfit]);
    }
  }

  return whole.length > 0 ? whole : partial;
}
