import { pathFrom } from "../project/paths.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";
import { mergeAlike } from "../syntax/merge.js";
import { GRAVITY, countsOf } from "./tally.js";

/** These leave a whole file or module unread, so other messages may be mere consequences. */
const CAUSES =
  /^(missing-(file|module|include|list)|unreadable-file|bad-package|(list|module|include)-cycle)$/;
/** These are what a mistake elsewhere leads to. */
const CONSEQUENCES = /^(unbound-|misused-name$|wrong-kind$)/;

/** A run may have one of these for each of hundreds of files. */
const OF_EACH_FILE = /^(unlisted-file|inferred-order)$/;

const FILES_NAMED = 5;

function distanceFromCause({ code }: Diagnostic): number {
  return CAUSES.test(code) ? 0 : CONSEQUENCES.test(code) ? 2 : 1;
}

/** What a person needs to be told only once, such as that a file uses a name that nothing binds. */
function repetitionOf({ code, place }: Diagnostic): string | undefined {
  if (code.startsWith("unbound-") && place !== undefined) {
    return `${place.source.path}\0${place.source.text.slice(place.start, place.end)}`;
  }

  return OF_EACH_FILE.test(code) ? code : undefined;
}

/** Files in the order of their first message, which is the order of reading, each from the top. */
function byFile(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const files = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.place !== undefined) {
      const ofFile = files.get(diagnostic.place.source.path) ?? [];
      ofFile.push(diagnostic);
      files.set(diagnostic.place.source.path, ofFile);
    }
  }

  for (const ofFile of files.values()) {
    ofFile.sort((first, second) => (first.place?.start ?? 0) - (second.place?.start ?? 0));
  }

  return files;
}

/** All of them: what leaves a file unread, then file by file, then those without a place. */
export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const placed = [...byFile(diagnostics).values()].flat();
  const all = [...placed, ...diagnostics.filter(({ place }) => place === undefined)];
  const isCause = (each: Diagnostic): boolean => distanceFromCause(each) === 0;
  return [...all.filter(isCause), ...all.filter((each) => !isCause(each))];
}

/** Errors before warnings and causes before consequences. Among equals, the files take turns. */
function mostTelling(ordered: readonly Diagnostic[]): Set<Diagnostic> {
  const turns = new Map<string, number>();
  const ranked = ordered.map((diagnostic) => {
    const { severity, place } = diagnostic;
    const distance = place === undefined ? 0 : distanceFromCause(diagnostic);
    const key = `${severity} ${distance} ${place?.source.path}`;
    const turn = turns.get(key) ?? 0;
    turns.set(key, turn + 1);
    return { diagnostic, gravity: GRAVITY[severity], distance, turn };
  });

  ranked.sort(
    (first, second) =>
      second.gravity - first.gravity ||
      first.distance - second.distance ||
      first.turn - second.turn,
  );
  return new Set(ranked.slice(0, LIMITS.reported).map(({ diagnostic }) => diagnostic));
}

function remarkOn(diagnostics: readonly Diagnostic[], cwd: string): Diagnostic {
  const worst = [...byFile(diagnostics)]
    .sort(([, first], [, second]) => second.length - first.length)
    .slice(0, FILES_NAMED)
    .map(([path, { length }]) => `${pathFrom(cwd, path)} (${length})`);

  const shown = `only ${LIMITS.reported} messages are shown, of ${countsOf(diagnostics).join(", ")}`;
  const where = worst.length === 0 ? "" : `; the most are in ${worst.join(", ")}`;
  const message = `${shown}${where}; \`sigdoc check --format json\` lists all`;
  return { severity: "note", code: "not-shown", message };
}

/** Those to print for a person: no more than the limit, and then a note of the true counts. */
export function reportable(diagnostics: readonly Diagnostic[], cwd: string): Diagnostic[] {
  const ordered = mergeAlike(inOrder(diagnostics), repetitionOf);
  if (ordered.length <= LIMITS.reported) {
    return ordered;
  }

  const shown = mostTelling(ordered);
  return [...ordered.filter((each) => shown.has(each)), remarkOn(diagnostics, cwd)];
}
