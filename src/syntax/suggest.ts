import { distance } from "fastest-levenshtein";
import { quote } from "./diagnostic.js";

function isTransposition(first: string, second: string): boolean {
  let at = 0;
  while (at < first.length && first[at] === second[at]) {
    at++;
  }

  return (
    first.slice(0, at) + first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2) === second
  );
}

/** The candidate that `name` is most likely a slip for. Ties go to the earlier candidate. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const lowered = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = name.length < 3 ? 1 : Math.max(1, Math.floor(name.length / 3)) + 1;

  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) {
      continue;
    }

    const other = candidate.toLowerCase();
    const edits = distance(lowered, other);
    const found = edits === 2 && isTransposition(lowered, other) ? 1 : edits;
    if (found < bestDistance) {
      best = candidate;
      bestDistance = found;
    }
  }

  return best;
}

/** The end of a message that suggests a close name, or nothing where none is close. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const closest = closestName(name, candidates);
  return closest === undefined ? "" : `; did you mean ${quote(closest)}?`;
}
