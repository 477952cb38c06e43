import type { Declaration } from "../../model/declaration.js";
import { fileSummaryOf } from "../../model/file-summary.js";
import { introductionOf } from "../../model/introduction.js";
import type { Summary } from "../../model/summary.js";
import type { SiteContext } from "../context.js";
import { isListed } from "../listed.js";

const HANDFUL = 5;
const MOST_FROM_ONE_FILE = 2;
/** To weigh a theorem takes a walk over all that it rests on, so only the likeliest are weighed. */
const MOST_WEIGHED = 200;
/** More theorems than this that are proved together are machinery. */
const LARGEST_GROUP = 50;
/** How many times as much a theorem counts, by what its author calls it. */
const FACTORS = { theorem: 6, proposition: 4, nothing: 1, lemma: 0.5 } as const;
const UNUSED_FACTOR = 2;
/** One that counts less than this share of the best is no main result, unless it is called one. */
const LEAST_SHARE = 1 / 20;

/** Words for a result. The first in a comment tells what it is about. */
const RANK_WORD =
  /\b(?:(theorem|thm|th[eé]or[eè]me|main result)|(proposition|corollary)|lemma(?:s|ta)?|auxiliary|helper)\b/i;
/** As in "needed for Theorem 2", which speaks of another one. */
const REFERS_ELSEWHERE =
  /\b(?:for|in|by|from|towards?|see|using|uses|case of|part of|to prove)\s+(?:the\s+)?(?:proof of\s+)?(?:the\s+)?(?:[\p{L}-]+\s+)?$/iu;
/** So far into a comment, the word is no longer its subject. */
const OPENING = 160;

type Rank = keyof typeof FACTORS;

interface Candidate {
  readonly theorem: Declaration;
  readonly rank: Rank;
  readonly isUnused: boolean;
}

function rankIn(summary: Summary | undefined): Rank {
  const opening = summary?.text.slice(0, OPENING) ?? "";
  const word = RANK_WORD.exec(opening);
  if (word === null || REFERS_ELSEWHERE.test(opening.slice(0, word.index))) {
    return "nothing";
  }

  const [, theorem, proposition] = word;
  return (theorem && "theorem") || (proposition && "proposition") || "lemma";
}

/** A file that is headed "Proof of Theorem 2" says so of its last theorem. */
function rankOf(theorem: Declaration, isLastInFile: boolean): Rank {
  const own = rankIn(introductionOf(theorem));
  return own === "nothing" && isLastInFile ? rankIn(fileSummaryOf(theorem.reading)) : own;
}

function scoreOf({ rank, isUnused }: Candidate, weight: number): number {
  return weight * FACTORS[rank] * (isUnused ? UNUSED_FACTOR : 1);
}

class Chooser {
  private readonly theorems: readonly Declaration[];

  constructor(private readonly context: SiteContext) {
    const { project } = context;
    this.theorems = project.declarations.filter(
      (each) => each.isTheorem && isListed(each, project) && each.exposition !== "private",
    );
  }

  choose(): Declaration[] {
    const weighed = this.likeliest().map((candidate) => {
      const lemmas = this.lemmasUnder(candidate.theorem);
      return { ...candidate, lemmas, score: scoreOf(candidate, 1 + lemmas.size) };
    });
    weighed.sort((one, other) => other.score - one.score);

    // A theorem that stands alone may be scratch work, so it is chosen only for want of others.
    const least = (weighed[0]?.score ?? 0) * LEAST_SHARE;
    const likely = weighed.filter(
      ({ rank, lemmas, score }) => rank === "theorem" || (lemmas.size > 0 && score >= least),
    );
    const pool = likely.length > 0 ? likely : weighed;

    // Each file has its turn first, unless the author has called more of its theorems results.
    const chosen = new Map<string, Candidate>();
    for (const isSpread of [true, false]) {
      for (const candidate of pool) {
        const { reading, qualifiedName } = candidate.theorem;
        const neighbours = [...chosen.values()].filter(
          ({ theorem }) => theorem.reading === reading,
        );
        const most = FACTORS[candidate.rank] > 1 ? MOST_FROM_ONE_FILE : 1;

        // Of several versions of one development, one is enough.
        const hasRoom = chosen.size < HANDFUL && !chosen.has(qualifiedName);
        if (hasRoom && (!isSpread || neighbours.length < most)) {
          chosen.set(qualifiedName, candidate);
        }
      }
    }

    const ranks = new Map(Array.from(chosen.values(), ({ theorem, rank }) => [theorem, rank]));
    const factorOf = (theorem: Declaration): number => FACTORS[ranks.get(theorem) ?? "nothing"];
    return this.theorems
      .filter((theorem) => ranks.has(theorem))
      .sort((one, other) => factorOf(other) - factorOf(one));
  }

  /** The longest chain of lemmas under a theorem is a first measure of it that takes no walk. */
  private likeliest(): Candidate[] {
    const depths = new Map<Declaration, number>();
    const ranked = this.theorems.flatMap((theorem, at) => {
      const lemmas = this.context.lemmas.lemmasOf(theorem);
      const depth = 1 + lemmas.reduce((most, lemma) => Math.max(most, depths.get(lemma) ?? 0), 0);
      const isUnused = this.isUnused(theorem);
      const rank = rankOf(theorem, this.theorems[at + 1]?.reading !== theorem.reading);
      const candidate = { theorem, isUnused, rank };
      depths.set(theorem, depth);

      const isCandidate = !theorem.reading.isLibrary && (isUnused || FACTORS[rank] > 1);
      return isCandidate ? { candidate, score: scoreOf(candidate, depth) } : [];
    });

    ranked.sort((one, other) => other.score - one.score);
    return ranked.slice(0, MOST_WEIGHED).map(({ candidate }) => candidate);
  }

  /** Whether nothing uses it but its own clauses, and unused theorems that are proved with it. */
  private isUnused(theorem: Declaration): boolean {
    const { uses, lemmas } = this.context;
    const group = new Set([theorem]);

    for (const member of group) {
      for (const user of uses.usersOf(member)) {
        const whole = user.family?.canonical ?? user;
        if (!group.has(whole) && !lemmas.lemmasOf(member).includes(whole)) {
          return false;
        }

        group.add(whole);
      }

      if (group.size > LARGEST_GROUP) {
        return false;
      }
    }

    return true;
  }

  /** The theorems that it rests on, through definitions too. */
  private lemmasUnder(theorem: Declaration): Set<Declaration> {
    const reached = new Set([theorem]);
    for (const each of reached) {
      this.context.uses.dependenciesOf(each).forEach((used) => reached.add(used));
    }

    return new Set([...reached].filter((each) => each.isTheorem && each !== theorem));
  }
}

/**
 * A handful of theorems that are likely to be the main ones: those whose comment calls them a
 * theorem, and then those that nothing else uses and that rest on much, each in reading order.
 */
export function chosenResults(context: SiteContext): Declaration[] {
  return new Chooser(context).choose();
}
