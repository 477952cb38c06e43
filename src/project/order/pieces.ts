import { dirname } from "node:path";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import type { Place } from "../../syntax/source.js";
import type { Unit } from "../units.js";

/** A unit as a first reading showed it: a list or a lone file that may build on others. */
export interface Piece {
  readonly unit: Unit;
  readonly folder: string;
  readonly paths: ReadonlySet<string>;
  /** The names that it leaves in scope, each with its last declaration. */
  readonly offers: ReadonlyMap<string, Declaration>;
  /** The names that it uses and nothing binds, each with its first use. */
  readonly needs: ReadonlyMap<string, Place>;
}

function needsOf(readings: readonly Reading[]): Map<string, Place> {
  const needs = new Map<string, Place>();
  for (const { unbound, tokens } of readings) {
    for (const [name, token] of unbound) {
      needs.set(name, needs.get(name) ?? tokens.place(token));
    }
  }

  return needs;
}

/** Only a language with lists has files that build on each other without saying so. */
export function piecesOf(
  units: readonly Unit[],
  readingsOf: ReadonlyMap<Unit, readonly Reading[]>,
): Piece[] {
  const byPath = new Map([...readingsOf.values()].flat().map((each) => [each.source.path, each]));
  const readingsIn = ({ files }: Unit): Reading[] =>
    files.flatMap(({ path }) => byPath.get(path) ?? []);

  return units
    .filter(({ language }) => language.claimsLists !== undefined)
    .map((unit) => {
      const paths = new Set(unit.files.map(({ path }) => path));
      const declared = readingsIn(unit).flatMap(({ declarations }) => declarations);
      const visible = declared.filter(({ parent, isAnonymous }) => !parent && !isAnonymous);
      const offers = new Map(visible.map((each) => [each.name, each.canonical]));

      // A unit that is the start of another was read only as a part of that one.
      const readings = readingsOf.get(unit) ?? readingsIn(unit);
      const needs = unit.isFound ? needsOf(readings) : new Map<string, Place>();
      return { unit, folder: dirname(unit.origin), paths, offers, needs };
    });
}
