import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/**
 * The bundles of `dist/`, each a function of `module`, `require` and its own path, in ASCII. Beside
 * each is V8's bytecode for the functions that a build calls, which spares a run their parsing and
 * compiling. V8 rejects a cache from another version of Node, and then the run is only slower.
 */
export class Scripts {
  private readonly loaded = new Map<string, { script: Script; module: { exports: unknown } }>();

  constructor(private readonly folder: string) {}

  /** Runs a bundle, once, and returns its exports. It finds the others as `bundle:NAME`. */
  load(name: string): unknown {
    const known = this.loaded.get(name);
    if (known !== undefined) {
      return known.module.exports;
    }

    const filename = join(this.folder, `${name}.cjs`);
    const source = readFileSync(filename, "latin1");
    const script = new Script(source, { filename, cachedData: this.readCache(name) });
    const module = { exports: {} };
    this.loaded.set(name, { script, module });

    const requireOthers = createRequire(filename);
    const require = (id: string): unknown =>
      id.startsWith("bundle:") ? this.load(id.slice("bundle:".length)) : requireOthers(id);

    const bundle: unknown = script.runInThisContext();
    if (typeof bundle === "function") {
      bundle(module, require, filename);
    }

    return module.exports;
  }

  writeCaches(): void {
    for (const [name, { script }] of this.loaded) {
      writeFileSync(this.cachePath(name), script.createCachedData());
    }
  }

  private readCache(name: string): Buffer | undefined {
    try {
      return readFileSync(this.cachePath(name));
    } catch {
      return undefined;
    }
  }

  private cachePath(name: string): string {
    return join(this.folder, `${name}.cache`);
  }
}
