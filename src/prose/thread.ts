import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { count } from "../trace/trace.js";
import type { Template } from "./template.js";

/**
 * Compiles texts in a thread of their own, which works while this one is busy. The result is empty
 * if that cannot be done: only the bundled command has the thread's script beside it.
 */
export function compileInThread(texts: readonly string[]): Promise<readonly Template[]> {
  const script = fileURLToPath(new URL("markdown-thread.cjs", import.meta.url));
  if (availableParallelism() < 2 || !existsSync(script)) {
    return Promise.resolve([]);
  }

  return new Promise<readonly Template[]>((resolve, reject) => {
    const worker = new Worker(script, { workerData: texts, stdout: true, stderr: true });
    worker.once("message", (templates: readonly Template[]) => {
      count("texts compiled in a thread", () => templates.length);
      resolve(templates);
    });
    worker.once("error", reject);
    worker.once("exit", reject);
  }).catch(() => []);
}
