import { printShown } from "../../src/analysis/types.js";
import { typeReport } from "../../src/check/types.js";
import type { Reading } from "../../src/model/reading.js";
import type { Named, Shown } from "../../src/model/typing.js";
import { joinPieces } from "../../src/terms/print/row.js";
import { messagesOf, readFiles } from "./render.js";

function textOf(shown: Shown, reading: Reading): string {
  return joinPieces(printShown(shown, reading), ({ text }) => text);
}

/** The types in a source that is read after a prelude. It throws if either has an error. */
export async function typesAfter(prelude: string, text: string, extension: string) {
  const path = `test${extension}`;
  const project = await readFiles({
    "sources.cfg": `prelude${extension}\n${path}\n`,
    [`prelude${extension}`]: prelude,
    [path]: text,
  });
  const reading = project.readings.find((each) => each.path === path);
  const errors = messagesOf(project).filter((message) => message.includes("error: "));
  if (reading === undefined || errors.length > 0) {
    throw new Error(errors.join("\n"));
  }

  const report = typeReport(project);
  const records = report.records.filter(({ source }) => source === path);
  const lines = (named: readonly Named[], sign: string): string[] =>
    named.map(({ name, shown }) => `${name} ${sign} ${textOf(shown, reading)}`);

  return {
    records,
    /** Each `name : type`, where it first holds. */
    all: [...new Set(records.map(({ name, type }) => `${name} : ${type}`))],
    /** The type at each occurrence of a name that has one. */
    of: (name: string) => records.filter((each) => each.name === name).map(({ type }) => type),
    /** Where reconstruction gave up, as `declaration: reason`. */
    setbacks: report.unfinished.map(({ declaration, reason }) => `${declaration?.name}: ${reason}`),

    implicit(name: string): string[] {
      const part = reading.typedParts.findLast(({ declaration }) => declaration?.name === name);
      return lines(part?.reconstruct().implicit ?? [], ":");
    },

    /** What holds at each arrow of a branch and at each hole. */
    get situations() {
      return reading.typedParts
        .flatMap(({ reconstruct }) => reconstruct().situations)
        .map(({ hypotheses, learnt, goal }) => ({
          hypotheses: lines(hypotheses, ":"),
          learnt: lines(learnt, "="),
          goal: goal && textOf(goal, reading),
        }));
    },
  };
}
