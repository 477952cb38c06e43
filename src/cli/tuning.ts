import { setFlagsFromString } from "node:v8";

/**
 * A build is over in seconds, and V8's optimiser would spend as long again on code that is done with
 * by then. Without inlining, a build of reversible-ccs takes up to a quarter less on Node 22, and a
 * tenth on 24. The other flags pay on Node 20 alone: the optimiser waits longer, the quick compiler
 * starts sooner, and the young generation grows at once. A later V8 gets no flag, as it prints an
 * error for an unknown one.
 */
export function tuneForShortRuns(): void {
  const version = Number.parseInt(process.versions.v8);
  if (version <= 13) {
    setFlagsFromString("--no-turbo-inlining");
  }

  if (version === 11) {
    setFlagsFromString("--interrupt-budget=130000 --no-baseline-batch-compilation");
    setFlagsFromString("--semi-space-growth-factor=16");
  }
}
