#!/usr/bin/env node
import { workerData } from "node:worker_threads";
import { runProgram } from "./program.js";
import { diagnosticOf, printDiagnostics } from "./report/text.js";
import type { SiteTask } from "./second-thread.js";
import { clearStatus, EXIT, exitWith, write } from "./terminal.js";
import { endTrace } from "./trace-file.js";
import { tuneForShortRuns } from "./tuning.js";

function fail(error: unknown): void {
  const diagnostic = diagnosticOf(error);
  printDiagnostics([diagnostic], diagnostic.place === undefined ? "" : process.cwd());
  exitWith(EXIT.fatal);

  // For those who work on sigdoc.
  if (process.env["SIGDOC_DEBUG"] && error instanceof Error) {
    write("stderr", `${error.stack}\n`);
  }
}

function runCommand(): void {
  process.on("uncaughtException", (error) => {
    fail(error);
    process.exit();
  });

  tuneForShortRuns();
  void runProgram(process.argv.slice(2)).catch(fail).then(clearStatus).then(endTrace).catch(fail);
}

const siteTask: SiteTask | undefined = workerData?.siteTask;
if (siteTask === undefined) {
  runCommand();
} else {
  void import("./second-thread.js").then(({ helpWithSite }) => helpWithSite(siteTask));
}
