import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/** The whole command line in one file, as a function of `require` and its own path. */
export const PROGRAM = "program.cjs";
/** V8's bytecode for the functions of the program that a build calls. */
export const CODE_CACHE = "program.cache";

function readCodeCache(folder: string): Buffer | undefined {
  try {
    return readFileSync(join(folder, CODE_CACHE));
  } catch {
    return undefined;
  }
}

/**
 * Starts the bundled program. The code cache spares each run the parsing and compiling of it.
 * A cache from another version of Node is rejected by V8, and then the run is only slower.
 */
export function startProgram(folder: string): Script {
  const filename = join(folder, PROGRAM);
  const source = readFileSync(filename, "utf8");
  const script = new Script(source, { filename, cachedData: readCodeCache(folder) });

  const program: unknown = script.runInThisContext();
  if (typeof program === "function") {
    program(createRequire(filename), filename);
  }

  return script;
}
