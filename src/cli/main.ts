#!/usr/bin/env node
import { workerData } from "node:worker_threads";
import { runProgram } from "./program.js";
import { diagnosticOf, printDiagnostics } from "./report/text.js";
import { clearStatus, EXIT, exitWith, write } from "./terminal.js";
import { endTrace } from "./trace-file.js";
import { tuneForShortRuns } from "./tuning.js";
import type { TypesTask } from "./types-thread.js";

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

const typesTask: TypesTask | undefined = workerData?.typesTask;
if (typesTask === undefined) {
  runCommand();
} else {
  void import("./types-thread.js").then(({ helpWithTypes }) => helpWithTypes(typesTask));
}
