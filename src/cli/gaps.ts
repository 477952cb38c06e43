import type { Command } from "commander";
import { statusRecord, theoremsOf } from "../check/statuses.js";
import type { Configuration } from "../config/configuration.js";
import { traced } from "../trace/trace.js";
import { addExamples, addProjectFlags, configurationOf } from "./flags.js";
import { openAndReport } from "./open.js";
import { statusReport, statusTable } from "./report/statuses.js";
import { painterFor, printJson, write } from "./terminal.js";

interface Flags {
  readonly json?: boolean;
  readonly of?: string;
}

async function gaps(configuration: Configuration, { json, of }: Flags): Promise<void> {
  const project = await openAndReport(configuration);

  traced("stage", "gaps", {}, () => {
    const theorems = theoremsOf(project, of);
    if (json) {
      printJson(theorems.map((theorem) => statusRecord(theorem, project)));
    } else if (of === undefined) {
      write("stdout", statusTable(theorems, project, painterFor("stdout")));
    } else {
      write("stdout", theorems.map((theorem) => statusReport(theorem, project)).join("\n"));
    }
  });
}

export function define(command: Command): void {
  command
    .description("print each theorem's status, and what it assumes")
    .option("--json", "print a record for each theorem")
    .option("--of <name>", "print one theorem's gaps, their chains, and what it assumes");
  addProjectFlags(command);
  addExamples(command, [
    ["sigdoc gaps", "A table of the project's theorems"],
    ["sigdoc gaps --of preservation", "All that one theorem rests on"],
    ["sigdoc gaps --logic Stdlib.Prop --json", "For a script, with the rules of a logic set apart"],
  ]);

  command.action(async (inputs: string[]) =>
    gaps(await configurationOf(command, inputs), command.opts<Flags>()),
  );
}
