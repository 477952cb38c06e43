import type { Command } from "commander";
import { fails } from "../check/tally.js";
import type { Configuration } from "../config/configuration.js";
import { compareProjects } from "../diff/compare.js";
import { type Comparison, jsonReport, markdownReport, textReport } from "../diff/report.js";
import { readRevisions } from "../diff/revisions.js";
import { traced } from "../trace/trace.js";
import { addExamples, addProjectFlags, configurationOf, formatOption } from "./flags.js";
import { progressOf } from "./progress.js";
import { safeLine } from "./report/safe-text.js";
import { printDiagnostics } from "./report/text.js";
import { EXIT, exitWith, printJson, printLines } from "./terminal.js";

const PRINTERS = {
  text: (comparison: Comparison): void => printLines(textReport(comparison)),
  markdown: (comparison: Comparison): void => printLines(markdownReport(comparison, safeLine)),
  json: (comparison: Comparison): void => printJson(jsonReport(comparison)),
};

type Format = keyof typeof PRINTERS;

async function diff(configuration: Configuration, revision: string, format: Format): Promise<void> {
  const { settings, options } = configuration;
  const onProgress = progressOf("Reading file", options.quiet);
  const { commit, before, after, warnings } = await readRevisions(settings, revision, {
    onProgress,
  });
  const changes = traced("stage", "compare", {}, () => compareProjects(before, after));

  const errors = after?.diagnostics.filter((each) => fails(each)) ?? [];
  printDiagnostics(options.quiet ? errors : [...errors, ...warnings], settings.cwd);
  PRINTERS[format]({ revision, commit, changes, cwd: settings.cwd });
  exitWith(errors.length > 0 ? EXIT.failure : EXIT.success);
}

export function define(command: Command): void {
  command
    .description("show what changed in the signature since a git revision")
    .argument("<ref>", "a branch, tag or commit")
    .addOption(formatOption(Object.keys(PRINTERS)));
  addProjectFlags(command);
  addExamples(command, [
    ["sigdoc diff HEAD", "What you have changed since the last commit"],
    ["sigdoc diff submitted code/all.cfg", "Since the tag of a paper's submission"],
    ["sigdoc diff origin/main --format markdown", "To paste into a pull request"],
  ]);

  command.action(async (revision: string, inputs: string[], { format }: { format: Format }) =>
    diff(await configurationOf(command, inputs), revision, format),
  );
}
