import { fails } from "../check/tally.js";
import { type Configuration, openProject } from "../config/configuration.js";
import type { Project } from "../model/project.js";
import { progressOf } from "./progress.js";
import { printDiagnostics } from "./report/text.js";
import { EXIT, exitWith } from "./terminal.js";

/** Reads the project for a command that answers a question, and prints its messages first. */
export async function openAndReport(configuration: Configuration): Promise<Project> {
  const { quiet } = configuration.options;
  const project = await openProject(configuration, {
    onProgress: progressOf("Reading file", quiet),
  });
  const { diagnostics, settings } = project;
  printDiagnostics(
    diagnostics.filter((each) => !quiet || fails(each)),
    settings.cwd,
  );
  exitWith(diagnostics.some((each) => fails(each)) ? EXIT.failure : EXIT.success);

  return project;
}
