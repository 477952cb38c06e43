// The second thread of a build. It answers each request on the request's own port.
import { parentPort } from "node:worker_threads";
import type { Request } from "../thread/job.js";
import { Scripts } from "./scripts.js";

const scripts = new Scripts(__dirname);

async function answer({ bundle, name, argumentList, port }: Request): Promise<void> {
  try {
    port.postMessage(await Object(scripts.load(bundle))[name](...argumentList));
  } finally {
    port.close();
  }
}

parentPort?.on("message", answer);
