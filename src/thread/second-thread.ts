import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
import { count } from "../trace/trace.js";
import type { Call, Job, Request, Thread } from "./job.js";

class SecondThread implements Thread {
  private worker: Worker | undefined;
  private hasEnded = false;

  constructor(private readonly script: string) {}

  begin<Result>(call: Call): Job<Result> {
    const worker = (this.worker ??= this.start());
    const { port1: answers, port2: port } = new MessageChannel();
    worker.postMessage({ ...call, port } satisfies Request, [port]);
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

  private start(): Worker {
    const worker = new Worker(this.script, { stdout: true, stderr: true });
    worker.on("error", () => (this.hasEnded = true));
    worker.unref();
    return worker;
  }
}

/** A thread that starts at its first job. Only the bundled command has the script for one. */
export function secondThread(): Thread | undefined {
  const script = fileURLToPath(new URL("thread.cjs", import.meta.url));
  return availableParallelism() > 1 && existsSync(script) ? new SecondThread(script) : undefined;
}
