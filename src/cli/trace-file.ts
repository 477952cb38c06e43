import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Configuration } from "../config/configuration.js";
import { causeOf } from "../project/file-system.js";
import { pathFrom } from "../project/paths.js";
import { FatalError } from "../syntax/diagnostic.js";
import { startTracing, stopTracing } from "../trace/trace.js";

let destination: { readonly path: string; readonly shown: string } | undefined;

/** `--trace nat.bel`, with the trace's own name forgotten, must not cost anyone a proof. */
function holdsOtherWork(path: string): boolean {
  const status = statSync(path, { throwIfNoEntry: false });
  const hasContent = status !== undefined && status.isFile() && status.size > 0;
  return hasContent && !readFileSync(path, "latin1").startsWith('{"traceEvents":');
}

/** Starts to record if the options ask for it, and nothing is being recorded yet. */
export function beginTrace({ options, settings }: Configuration): void {
  const { trace: path, traceLevel = "file" } = options;
  if (path === undefined || destination !== undefined) {
    return;
  }

  const shown = `\`${pathFrom(settings.cwd, path)}\``;
  if (!settings.force && holdsOtherWork(path)) {
    throw new FatalError(
      `the trace would overwrite ${shown}, which is no trace: name another file`,
    );
  }

  destination = { path, shown };
  startTracing(traceLevel);
}

export function endTrace(): void {
  if (destination === undefined) {
    return;
  }

  try {
    mkdirSync(dirname(destination.path), { recursive: true });
    writeFileSync(destination.path, stopTracing());
  } catch (error) {
    throw new FatalError(`cannot write the trace ${destination.shown}: ${causeOf(error)}`);
  }
}
