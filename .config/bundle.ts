// Builds dist/. `npm run build` pipes this file through esbuild, from the project's root.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";

const FOR_NODE: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

/** The command: see src/launch. A lazy `import()` stays lazy within the one file. */
async function buildCommand(): Promise<void> {
  await build({
    ...FOR_NODE,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/program.cjs",
    format: "cjs",
    // Its style sheet and fonts are copied from the installed package, so its code must match.
    external: ["katex"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "programUrl" },
    minifyWhitespace: true,
  });

  const program = readFileSync("dist/program.cjs", "utf8").replace(/^#!.*/, "");
  const prologue =
    '"use strict"; const programUrl = require("node:url").pathToFileURL(__filename).href;';
  writeFileSync("dist/program.cjs", `(function (require, __filename) {${prologue}${program}\n})`);

  await build({
    ...FOR_NODE,
    entryPoints: ["src/launch/sigdoc.ts", "src/launch/warm-up.ts"],
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
  });
  chmodSync("dist/sigdoc.cjs", 0o755);
  symlinkSync("sigdoc.cjs", "dist/sigdoc.js");
}

async function buildApi(): Promise<void> {
  await build({
    ...FOR_NODE,
    entryPoints: ["src/index.ts"],
    outdir: "dist/api",
    format: "esm",
    splitting: true,
    packages: "external",
  });
}

/** Browsers load no module from file://, so each entry becomes one classic script. */
async function buildBrowserScripts(): Promise<void> {
  const entries = "src/browser/entries";
  await build({
    entryPoints: readdirSync(entries).map((name) => `${entries}/${name}`),
    outdir: "dist/browser",
    bundle: true,
    format: "iife",
    minify: true,
    target: "es2022",
    logLevel: "warning",
  });
}

/** Building the fixtures calls most of the functions that any build will. */
function writeCodeCache(): void {
  const out = "dist/warm-up";
  spawnSync(process.execPath, ["dist/warm-up.cjs", "build", "fixtures", "--out", out]);
  rmSync(out, { recursive: true, force: true });
  rmSync("dist/warm-up.cjs");
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildCommand(), buildApi(), buildBrowserScripts()]);
writeCodeCache();
