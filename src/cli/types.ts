import type { Command } from "commander";
import { counted } from "../check/tally.js";
import { type TypeReport, typeReport } from "../check/types.js";
import { pathFrom } from "../project/paths.js";
import { quote } from "../syntax/diagnostic.js";
import { traced } from "../trace/trace.js";
import { addExamples, addProjectFlags, configurationOf } from "./flags.js";
import { openAndReport } from "./open.js";
import { safeLine } from "./report/safe-text.js";
import { printJsonList, write } from "./terminal.js";

function summaryOf({ records, parts, unfinished }: TypeReport, cwd: string): string {
  const lines = unfinished.map(({ declaration, place, reason }) => {
    const { line, column } = place.source.positionOf(place.start);
    const subject = declaration === undefined ? "" : `in ${quote(declaration.name)}: `;
    return safeLine(`${pathFrom(cwd, place.source.path)}:${line}:${column}: ${subject}${reason}`);
  });

  const found = `Found the type of ${counted(records.length, "occurrence")} of a variable in ${counted(parts, "declaration")}.`;
  const missed =
    unfinished.length === 0 ? "" : ` Gave up at ${counted(unfinished.length, "place")}.`;
  return [...lines, found + missed, ""].join("\n");
}

export function define(command: Command): void {
  command
    .description("print each variable's type, or where it could not be found")
    .option("--json", "print a record for each occurrence of a variable");
  addProjectFlags(command);
  addExamples(command, [
    ["sigdoc types", "The declarations whose types could not be reconstructed, and why"],
    ["sigdoc types --json", "The type of every variable, for a script"],
  ]);

  command.action(async (inputs: string[]) => {
    const project = await openAndReport(await configurationOf(command, inputs));
    const report = traced("stage", "types", {}, () => typeReport(project));

    if (command.opts<{ json?: boolean }>().json) {
      printJsonList(report.records);
    } else {
      write("stdout", summaryOf(report, project.settings.cwd));
    }
  });
}
