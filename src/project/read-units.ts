import { basename } from "node:path";
import { doubt, type Gap } from "../model/gap.js";
import type { UnitReader } from "../model/language.js";
import type { Reading } from "../model/reading.js";
import { quote } from "../syntax/diagnostic.js";
import { count, traced } from "../trace/trace.js";
import type { ProjectRun } from "./run.js";
import type { Unit } from "./units.js";

/** A unit, with those that are read after it. Each of them sees its names, and not the others'. */
export interface UnitTree {
  readonly unit: Unit;
  readonly sequels: UnitTree[];
}

/** Reading a unit that is the start of another would only repeat what that one found. */
function startsOther(unit: Unit, other: Unit): boolean {
  return (
    unit.language === other.language &&
    unit.files.every(({ path }, index) => other.files[index]?.path === path)
  );
}

/** The first reading of each of a unit's own files, and of those that these require. */
function readOne(run: ProjectRun, reader: UnitReader, unit: Unit): Reading[] {
  const before = run.allReadings.length;
  traced("file", "read unit", { language: unit.language.name, files: unit.files.length }, () => {
    let missing: Gap | undefined;
    for (const { path, place } of unit.files) {
      const source = run.load(path, place);
      const start = run.allReadings.length;
      if (source !== undefined) {
        reader.read(source);
        run.allReadings.slice(start).forEach((reading) => (reading.doubt = missing));
      } else if (place !== undefined) {
        missing ??= doubt(`${quote(basename(path))}, before it in its list, was not read`, place);
      }
    }
  });

  const readings = run.allReadings.slice(before);
  const first = readings.filter(({ primary }) => primary === undefined);
  count("tokens", () => first.reduce((sum, { tokens }) => sum + tokens.count, 0));
  count("declarations", () => first.reduce((sum, each) => sum + each.declarations.length, 0));
  count("links", () =>
    first.reduce((sum, each) => sum + each.targets.filter((target) => target > 0).length, 0),
  );
  return readings.sort((one, other) => one.progress - other.progress);
}

/** Depth first, on a stack of its own, as a chain of files may be of any length. */
function readTree(run: ProjectRun, reader: UnitReader, root: UnitTree): [Unit, Reading[]][] {
  const results: [Unit, Reading[]][] = [];
  const steps: { tree: UnitTree; goBack?: (() => void) | undefined }[] = [{ tree: root }];

  for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
    const { unit, sequels } = step.tree;
    step.goBack?.();
    results.push([unit, readOne(run, reader, unit)]);

    const goBack = sequels.length > 1 ? reader.mark?.() : undefined;
    sequels.toReversed().forEach((tree) => steps.push({ tree, goBack }));
  }

  return results;
}

/**
 * Reads the units, the largest first, since a file's page comes from its first reading.
 * Returns the readings of each unit that was read.
 */
export async function readUnits(
  run: ProjectRun,
  trees: readonly UnitTree[],
): Promise<Map<Unit, Reading[]>> {
  const readingsOf = new Map<Unit, Reading[]>();
  const byFirstFile = new Map<string | undefined, Unit[]>();

  for (const tree of trees.toSorted(
    (one, other) => other.unit.files.length - one.unit.files.length,
  )) {
    const { unit, sequels } = tree;
    const alike = byFirstFile.get(unit.files[0]?.path) ?? [];
    if (sequels.length === 0 && alike.some((other) => startsOther(unit, other))) {
      continue;
    }

    byFirstFile.set(unit.files[0]?.path, [...alike, unit]);
    const reader = (await run.frontEndOf(unit.language)).startUnit();
    for (const [each, readings] of readTree(run, reader, tree)) {
      readingsOf.set(each, readings);
    }
  }

  run.finish();
  return readingsOf;
}
