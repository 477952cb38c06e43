import { isTerminal, showStatus } from "./terminal.js";

/** In milliseconds: a run that ends sooner shows no progress, and a longer one no flicker. */
const PATIENCE = 1000;
const INTERVAL = 100;

export type OnProgress = (done: number, total: number) => void;

/** Shows how far a stage has come. The work is synchronous, so it calls in, and no timer does. */
export function progressOf(stage: string, isQuiet = false): OnProgress {
  let next = PATIENCE;

  return (done, total) => {
    const now = process.uptime() * 1000;
    if (now >= next && !isQuiet && isTerminal("stderr")) {
      next = now + INTERVAL;
      showStatus(`${stage} ${done} of ${total}`);
    }
  };
}
