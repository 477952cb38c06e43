import type { Command } from "commander";
import { type Verdict, checkProject } from "../check/check.js";
import { describeCoverage } from "../check/coverage.js";
import { problemOf } from "../check/describe.js";
import { inOrder, reportable } from "../check/reportable.js";
import { countsOf, fails, sizeOf } from "../check/tally.js";
import { DISK } from "../project/file-system.js";
import { repositoryOf } from "../project/paths.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { addExamples, addProjectFlags, configurationOf, formatOption } from "./flags.js";
import { progressOf } from "./progress.js";
import { formatAnnotation } from "./report/github.js";
import { diagnosticOf, printDiagnostics } from "./report/text.js";
import { EXIT, exitWith, printJson, printLines, write } from "./terminal.js";

const PRINTERS = {
  text: printDiagnostics,

  json(diagnostics: readonly Diagnostic[], cwd: string): void {
    printJson({ diagnostics: inOrder(diagnostics).map((each) => problemOf(each, cwd)) });
  },

  github(diagnostics: readonly Diagnostic[], cwd: string): void {
    const top = repositoryOf(DISK, cwd) ?? cwd;
    const annotations = reportable(diagnostics, top).map((each) => formatAnnotation(each, top));
    write("stdout", annotations.join(""));
  },
};

type Format = keyof typeof PRINTERS;

function lastLineOf({ project, diagnostics, coverage, passes }: Verdict): string {
  const findings = [
    countsOf(diagnostics).join(", ") || "no problems",
    ...(coverage === undefined ? [] : [describeCoverage(coverage)]),
  ];
  const isStrictFailure = !passes && !diagnostics.some((each) => fails(each));
  const ending = isStrictFailure ? ". Warnings fail under --strict." : ".";
  return `Checked ${sizeOf(project).join(", ")}: ${findings.join("; ")}${ending}`;
}

async function check(command: Command, inputs: readonly string[], format: Format): Promise<void> {
  const configuration = await configurationOf(command, inputs);
  const { quiet, strict } = configuration.options;
  const onProgress = progressOf("Reading file", quiet);
  const verdict = await checkProject(configuration, { onProgress });

  const shown = verdict.diagnostics.filter((each) => !quiet || fails(each, strict));
  PRINTERS[format](shown, configuration.settings.cwd);
  exitWith(verdict.passes ? EXIT.success : EXIT.failure);

  if (!quiet && format !== "json") {
    printLines([lastLineOf(verdict)]);
  }
}

export function define(command: Command): void {
  command.description("report problems, and write nothing");
  command.addOption(formatOption(Object.keys(PRINTERS)).helpGroup("Checks:"));
  addProjectFlags(command, "check", "site");
  addExamples(command, [
    ["sigdoc check", "Syntax errors, unbound names and links that lead nowhere"],
    ["sigdoc check --strict --forbid trust,hole", "Before a submission"],
    ["sigdoc check --baseline paper/index.json", "Keep the links that a paper prints"],
  ]);

  command.action(async (inputs: string[], { format }: { format: Format }) => {
    try {
      await check(command, inputs, format);
    } catch (error) {
      // A program that reads the output learns of a bad config or a missing input there too.
      if (format !== "text") {
        PRINTERS[format]([diagnosticOf(error)], process.cwd());
      }

      throw error;
    }
  });
}
