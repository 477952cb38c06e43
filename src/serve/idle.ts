import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** After a build, open pages ask for themselves at once. Other work waits for this much quiet. */
const QUIET_MILLISECONDS = 150;

/** Work that can wait until the preview has nothing to answer. */
export class IdleWork {
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly work: () => void) {}

  /** Has the work done once it is quiet. Asking again starts the wait anew. */
  request(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.work, QUIET_MILLISECONDS).unref();
  }
}

/**
 * Empties V8's young generation. Else the next save would pay for moving what the last one made:
 * the largest page of reversible-ccs then comes 1.6 times as late.
 */
export function garbageCollector(): () => void {
  setFlagsFromString("--expose-gc");
  const collect: unknown = runInNewContext("globalThis.gc");

  return () => {
    if (typeof collect === "function") {
      // What is alive leaves the young generation in the second pass that it survives.
      collect({ type: "minor" });
      collect({ type: "minor" });
    }
  };
}
