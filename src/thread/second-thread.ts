import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
import { count } from "../trace/trace.js";
import type { Call, Job, Request, Thread } from "./job.js";

class SecondThread implements Thread {
  private readonly worker: Worker;
  private hasEnded = false;

  constructor(script: string) {
    this.worker = new Worker(script, { stdout: true, stderr: true });
    this.worker.on("error", () => (this.hasEnded = true)).unref();
  }

  begin<Result>(call: Call): Job<Result> {
    const { port1: answers, port2: port } = new MessageChannel();
    this.worker.postMessage({ ...call, port } satisfies Request, [port]);
    count("jobs for the second thread", () => 1);

    let result: Result | undefined;
    const ifDone = (): Result | undefined => (result ??= receiveMessageOnPort(answers)?.message);

    // The channel closes after its one answer, or when the thread ends.
    const whenDone = (): Promise<Result | undefined> =>
      new Promise((resolve) => {
        if (ifDone() !== undefined || this.hasEnded) {
          resolve(result);
        } else {
          answers.once("message", resolve).once("close", () => resolve(undefined));
        }
      });

    return { ifDone, whenDone };
  }
}

/** Starts a thread, if there is a core for it. Only the bundled command has its script. */
export function secondThread(): Thread | undefined {
  const script = fileURLToPath(new URL("thread.cjs", import.meta.url));
  return availableParallelism() > 1 && existsSync(script) ? new SecondThread(script) : undefined;
}
