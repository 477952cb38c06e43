// Builds dist/. `build.js` compiles this file and runs it, from the project's root.
import { chmodSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type BuildOptions, type Plugin, build } from "esbuild";
import typescript from "typescript";
import { schemaText } from "../src/config/schema.js";
import { buildFonts } from "./fonts.js";

const FOR_NODE: BuildOptions = {
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Its style sheet and fonts are copied from the installed package, so its code must match.
  external: ["katex"],
};

/** The files whose types make up the API. They import types from no other. */
const API_FILES = [
  "index",
  "api/types",
  "api/error",
  "check/problem",
  "check/theorem-status",
  "config/options",
];

/** The folders of the packages whose code is in dist/. */
const bundledPackages = new Set<string>();

async function bundle(options: BuildOptions): Promise<void> {
  const { metafile } = await build({
    ...options,
    bundle: true,
    metafile: true,
    logLevel: "warning",
  });
  for (const input of Object.keys(metafile.inputs)) {
    const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input) ?? [];
    if (folder !== undefined) {
      bundledPackages.add(folder);
    }
  }
}

/** Commander loads `child_process` for a feature that sigdoc does not use, and that takes a while. */
const delayChildProcess: Plugin = {
  name: "delay child_process",
  setup(builder) {
    builder.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[/\\]commander[/\\]/.test(importer) ? { path, namespace: "delayed" } : null,
    );
    builder.onLoad({ filter: /./, namespace: "delayed" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => require("${path}")[key] });`,
    }));
  },
};

/**
 * markdown-it is published with a slow helper in place of class fields, which it calls eight times
 * for each token. Plain assignments take a fifth off the time of a long list.
 */
const assignFields: Plugin = {
  name: "assign markdown-it's fields",
  setup(builder) {
    const field = /_defineProperty\(\s*this,\s*(?:\/\*\*[^]*?\*\/\s*)?"(\w+)",/g;
    builder.onLoad({ filter: /[/\\]markdown-it\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(field, "(this.$1 ="),
    }));
  },
};

/** The Markdown compiler shares no state with the rest, and a run without prose never reads it. */
const keepProseApart: Plugin = {
  name: "keep prose apart",
  setup(builder) {
    builder.onResolve({ filter: /\/compile\/compile\.js$/ }, () => ({
      path: "./prose.cjs",
      external: true,
    }));
  },
};

/** CommonJS, which Node starts sooner than modules. A lazy `import()` stays lazy within a file. */
async function buildCommand(): Promise<void> {
  await bundle({
    ...FOR_NODE,
    entryPoints: { sigdoc: "src/cli/main.ts", prose: "src/prose/compile/compile.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "scriptUrl" },
    banner: {
      js: '"use strict"; const scriptUrl = require("node:url").pathToFileURL(__filename).href;',
    },
    minifyWhitespace: true,
    legalComments: "none",
    plugins: [delayChildProcess, assignFields, keepProseApart],
  });
  chmodSync("dist/sigdoc.cjs", 0o755);
}

async function buildApi(): Promise<void> {
  await bundle({
    ...FOR_NODE,
    entryPoints: ["src/index.ts"],
    outdir: "dist/api",
    format: "esm",
    splitting: true,
    plugins: [assignFields],
    minifyWhitespace: true,
    // The CommonJS packages in the bundle call `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });

  for (const name of API_FILES) {
    const source = readFileSync(`src/${name}.ts`, "utf8");
    const { outputText } = typescript.transpileDeclaration(source, { fileName: `${name}.ts` });
    mkdirSync(dirname(`dist/types/${name}`), { recursive: true });
    writeFileSync(`dist/types/${name}.d.ts`, outputText);
  }
}

/** Browsers load no module from file://, so each entry becomes one classic script. */
async function buildBrowserScripts(): Promise<void> {
  const entries = "src/browser/entries";
  await bundle({
    entryPoints: readdirSync(entries).map((name) => `${entries}/${name}`),
    outdir: "dist/browser",
    format: "iife",
    minify: true,
    target: "es2022",
  });
}

/** The licences of bundled packages ask that their text travels with their code. */
function writeNotices(fontLicence: string): void {
  const notices = [...bundledPackages].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `## ${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`,
      ),
  );
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", [...notices, fontLicence].join("\n"));
}

rmSync("dist", { recursive: true, force: true });
const bundles = [buildCommand(), buildApi(), buildBrowserScripts()];
const [fontLicence] = await Promise.all([buildFonts(), ...bundles]);
writeNotices(fontLicence);
writeFileSync("dist/config.schema.json", schemaText());
