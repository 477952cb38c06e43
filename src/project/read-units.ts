import type { Reading } from "../model/reading.js";
import { count, traced } from "../trace/trace.js";
import type { ProjectRun } from "./run.js";
import type { Unit } from "./units.js";

/** Reading a unit that is the start of another would only repeat what that one found. */
function startsOther(unit: Unit, other: Unit): boolean {
  return (
    unit.language === other.language &&
    unit.files.every(({ path }, index) => other.files[index]?.path === path)
  );
}

/**
 * Reads the units, the largest first, since a file's page comes from its first reading.
 * Returns the readings that have pages, in the order of their units.
 */
export async function readUnits(run: ProjectRun, units: readonly Unit[]): Promise<Reading[]> {
  const readingsOf = new Map<Unit, Reading[]>();
  const byFirstFile = new Map<string | undefined, Unit[]>();

  for (const unit of units.toSorted((first, second) => second.files.length - first.files.length)) {
    const alike = byFirstFile.get(unit.files[0]?.path) ?? [];
    if (alike.some((other) => startsOther(unit, other))) {
      continue;
    }

    byFirstFile.set(unit.files[0]?.path, [...alike, unit]);
    const frontEnd = run.frontEnd(await unit.language.load());
    const before = run.readings.length;

    traced("file", "read unit", { language: unit.language.name, files: unit.files.length }, () => {
      frontEnd.readUnit(unit.files.flatMap(({ path, place }) => run.load(path, place) ?? []));
    });

    const readings = run.readings.slice(before);
    readingsOf.set(
      unit,
      readings.sort((first, second) => first.progress - second.progress),
    );
    count("tokens", () => readings.reduce((sum, { tokens }) => sum + tokens.count, 0));
    count("declarations", () => readings.reduce((sum, each) => sum + each.declarations.length, 0));
    count("links", () =>
      readings.reduce((sum, each) => sum + each.targets.filter((target) => target > 0).length, 0),
    );
  }

  run.finish();
  return [...new Set([...units.flatMap((unit) => readingsOf.get(unit) ?? []), ...run.readings])];
}
