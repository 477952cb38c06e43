import { setFlagsFromString } from "node:v8";

/**
 * A build is over in a second or so, and V8's optimiser would spend as long again on code that is
 * done with by then. This has it wait longer and do less, has the quick compiler start sooner, and lets
 * the young generation grow at once. Other versions of V8 have other flags.
 */
export function tuneForShortRuns(): void {
  if (process.versions.v8.startsWith("11.")) {
    setFlagsFromString("--no-turbo-inlining --interrupt-budget=130000");
    setFlagsFromString("--no-baseline-batch-compilation --semi-space-growth-factor=16");
  }
}
