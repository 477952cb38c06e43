import { join } from "node:path";
import type { Command } from "commander";
import { buildProject } from "../api/build-project.js";
import { countsOf, fails, sizeOf } from "../check/tally.js";
import type { Configuration } from "../config/configuration.js";
import { FRONT_PAGE } from "../project/pages.js";
import { isWithin, pathFrom } from "../project/paths.js";
import { addExamples, addProjectFlags, configurationOf } from "./flags.js";
import { progressOf } from "./progress.js";
import { printDiagnostics } from "./report/text.js";
import { EXIT, exitWith, printLines } from "./terminal.js";
import { TypesThread } from "./types-thread.js";

async function build(configuration: Configuration): Promise<void> {
  const { settings, options } = configuration;
  const { cwd, out } = settings;

  const thread = new TypesThread(settings);
  const showRead = progressOf("Reading file", options.quiet);
  const { project, site } = await buildProject(configuration, {
    onRead(done, total, reading) {
      showRead?.(done, total);
      thread.noteReading(reading, total);
    },
    beforeWriting: (read, planned) => thread.share(read, planned),
    onWrite: progressOf("Writing file", options.quiet),
  }).finally(() => thread.stop());

  const errors = site.diagnostics.filter((each) => fails(each));
  printDiagnostics(options.quiet ? errors : site.diagnostics, cwd);
  exitWith(errors.length > 0 ? EXIT.failure : EXIT.success);

  if (!options.quiet) {
    const counts = [...sizeOf(project), ...countsOf(site.diagnostics)];
    const front = join(out, FRONT_PAGE);
    const page = isWithin(cwd, front) ? pathFrom(cwd, front) : front;
    printLines([`Built ${counts.join(", ")}. Open ${page}`]);
  }
}

export function define(command: Command): void {
  command.description("write the site");
  addProjectFlags(command, "site", "write");
  addExamples(command, [
    ["sigdoc build", "All signatures under the current folder, into _site"],
    ['sigdoc build code/all.cfg -o public --title "Type safety"', "The files of one list"],
    ["sigdoc build src --lib ../stdlib", "Modules that require those of another folder"],
  ]);

  command.action(async (inputs: string[]) => build(await configurationOf(command, inputs)));
}
