import type { LemmaRow } from "../../site/data.js";
import { mutualGroups } from "../../site/graph/groups.js";

export interface NearestLemmas {
  /** The theorem first, then its lemmas, nearest first. */
  readonly shown: readonly LemmaRow[];
  /** By place in `shown`. */
  readonly edges: readonly (readonly number[])[];
  /** How many lemmas it rests on in all. */
  readonly total: number;
}

/** The theorems that a row uses, directly or through what is no theorem. */
function lemmasOf(rows: readonly LemmaRow[], start: number, seen: Set<number>): number[] {
  const lemmas: number[] = [];
  const waiting = [start];

  for (const place of waiting) {
    for (const used of rows[place]?.[4] ?? []) {
      if (!seen.has(used)) {
        seen.add(used);
        (rows[used]?.[3] ? lemmas : waiting).push(used);
      }
    }
  }

  return lemmas;
}

/** Those of `all` that are among the first `limit`, or in a mutual group with one that is. */
function inWholeGroups(rows: readonly LemmaRow[], all: readonly number[], limit: number): number[] {
  const first = new Set(all.slice(0, limit));
  const groups = mutualGroups(rows.map(([, , , , uses]) => uses));
  const kept = new Set(groups.filter((group) => group.some((row) => first.has(row))).flat());
  return all.filter((row) => kept.has(row));
}

/** A theorem and the lemmas nearest to it: `limit` rows in all, and more to finish mutual groups. */
export function nearestLemmas(
  rows: readonly LemmaRow[],
  theorem: number,
  limit: number,
): NearestLemmas {
  const seen = new Set([theorem]);
  const all = [theorem];
  for (const place of all) {
    lemmasOf(rows, place, seen).forEach((lemma) => all.push(lemma));
  }

  const nearest = inWholeGroups(rows, all, limit);
  const places = new Map(nearest.map((row, place) => [row, place]));
  const edges = nearest.map((row) =>
    lemmasOf(rows, row, new Set([row])).flatMap((lemma) => places.get(lemma) ?? []),
  );

  const shown = nearest.map((row) => rows[row]).filter((row) => row !== undefined);
  return { shown, edges, total: all.length - 1 };
}
