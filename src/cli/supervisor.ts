import { Worker, parentPort } from "node:worker_threads";
import { EXIT, exitWith, write } from "./terminal.js";

/** In milliseconds: how long the work may take to close its server, before it is cut off. */
const GRACE = 200;

/**
 * Runs this same command in a worker thread, and stays free to answer a signal. A build is
 * synchronous, so a handler in its own thread would have to wait for its end. Only the first signal
 * waits for a trace to be written.
 */
export function superviseCopy(isTraced: boolean): Promise<void> {
  const [, script = "", ...argv] = process.argv;
  const worker = new Worker(script, { argv, stdout: true, stderr: true });
  for (const name of ["stdout", "stderr"] as const) {
    worker[name].setEncoding("utf8").on("data", (text: string) => write(name, text));
  }

  const stop = (): void => {
    process.off("SIGINT", stop).off("SIGTERM", stop);
    worker.postMessage("stop");
    if (!isTraced) {
      setTimeout(() => process.exit(EXIT.success), GRACE).unref();
    }
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);

  return new Promise((ended, fail) => {
    worker.on("error", fail).on("exit", (code) => {
      exitWith(code === 0 ? EXIT.success : EXIT.fatal);
      ended();
    });
  });
}

/** In the worker: resolves on Ctrl-C or a request to end. */
export function interruption(): Promise<void> {
  return new Promise((interrupted) => parentPort?.once("message", () => interrupted()));
}
