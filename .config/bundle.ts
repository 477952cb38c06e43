// Builds dist/. `npm run build` pipes this file through esbuild, from the project's root.
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: { sigdoc: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  mainFields: ["module", "main"],
  // Its style sheet and fonts are copied from the installed package, so its code must match them.
  external: ["katex"],
  target: "node20",
  // The CommonJS packages in the bundle call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as sigdocRequire } from "node:module"; const require = sigdocRequire(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync("dist/sigdoc.js", 0o755);

// Browsers load no module from file://, so each entry becomes one classic script.
const ENTRIES = "src/browser/entries";
await build({
  entryPoints: existsSync(ENTRIES) ? readdirSync(ENTRIES).map((name) => `${ENTRIES}/${name}`) : [],
  outdir: "dist/browser",
  bundle: true,
  format: "iife",
  minify: true,
  target: "es2022",
  logLevel: "warning",
});
