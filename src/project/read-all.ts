import type { Reading } from "../model/reading.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { traced } from "../trace/trace.js";
import { planOrder } from "./order/plan.js";
import { readUnits } from "./read-units.js";
import { ProjectRun, type RunOptions } from "./run.js";
import type { Unit } from "./units.js";

export interface AllRead {
  readonly run: ProjectRun;
  /** Those that have pages, in the order of their units. */
  readonly readings: Reading[];
}

/**
 * Reads each unit on its own. Where that leaves names unbound which other units declare, it reads
 * all again, in the order that those names call for. A project with no unbound name is read once.
 */
export async function readAll(units: readonly Unit[], options: RunOptions): Promise<AllRead> {
  const reported: Diagnostic[] = [];
  const startRun = (): ProjectRun => {
    reported.length = 0;
    return new ProjectRun({ ...options, report: (diagnostic) => reported.push(diagnostic) });
  };

  let run = startRun();
  let readingsOf = await readUnits(
    run,
    units.map((unit) => ({ unit, sequels: [] })),
  );
  const plan = traced("stage", "order", {}, () => planOrder(units, readingsOf, options.cwd));
  if (plan.trees !== undefined) {
    run = startRun();
    readingsOf = await readUnits(run, plan.trees);
  }

  plan.diagnostics.forEach(options.report);
  reported.filter((each) => !plan.explains(each)).forEach(options.report);

  // Where no list gives an order, a file is listed after those that it builds on.
  const ofUnits = units
    .flatMap((unit) => readingsOf.get(unit) ?? [])
    .filter(({ primary }) => !primary);
  const isSequel = ({ source }: Reading): boolean => plan.sequels.has(source.path);
  const ordered = [...ofUnits.filter((each) => !isSequel(each)), ...run.readings];
  return { run, readings: [...new Set(ordered)] };
}
