// The second thread of a build. It answers each request on the request's own port.
import { setFlagsFromString } from "node:v8";
import { parentPort } from "node:worker_threads";
import type { Request } from "../thread/job.js";
import { Scripts } from "./scripts.js";

const scripts = new Scripts(__dirname);
const bundles: Record<Request["bundle"], unknown> = {
  markdown: scripts.load("markdown"),
  graph: scripts.load("graph"),
};

/**
 * A build is over in a second or so, and V8's optimiser would spend as long again on code that is
 * done with by then. This has it wait longer and do less. Flags hold for the whole process, and V8
 * rejects code caches once one has changed, so this comes after all loading. Other versions of V8
 * have other flags.
 */
function restrainOptimiser(): void {
  if (process.versions.v8.startsWith("11.")) {
    setFlagsFromString("--no-turbo-inlining --interrupt-budget=250000");
  }
}

async function answer({ bundle, name, argumentList, port }: Request): Promise<void> {
  try {
    port.postMessage(await Object(bundles[bundle])[name](...argumentList));
  } finally {
    port.close();
  }
}

restrainOptimiser();
parentPort?.on("message", answer);
