#!/usr/bin/env node
import { resolve } from "node:path";
import { Command } from "commander";
import { writeSite } from "../output/write-site.js";
import { pathFrom } from "../project/paths.js";
import { readProject } from "../project/project.js";
import { defaultSettings } from "../project/settings.js";
import { buildSite } from "../site/site.js";
import { FatalError } from "../syntax/diagnostic.js";

interface Flags {
  readonly out: string;
  readonly root?: string;
  readonly language?: string;
  readonly lib?: string[];
  readonly width: string;
}

async function build(inputs: string[], flags: Flags): Promise<void> {
  const cwd = process.cwd();
  const settings = {
    ...defaultSettings(cwd),
    inputs: (inputs.length === 0 ? ["."] : inputs).map((input) => resolve(input)),
    out: resolve(flags.out),
    root: flags.root && resolve(flags.root),
    language: flags.language,
    libraries: flags.lib?.map((folder) => resolve(folder)) ?? [],
    width: Number(flags.width),
  };

  const site = await buildSite(await readProject(settings));
  writeSite(site, settings);

  for (const { place, severity, message } of site.diagnostics) {
    const position = place?.source.positionOf(place.start);
    const where =
      place &&
      position &&
      `${pathFrom(cwd, place.source.path)}:${position.line}:${position.column}`;
    process.stderr.write(`${where ?? "sigdoc"}: ${severity}: ${message}\n`);
  }

  process.exitCode = site.diagnostics.some(({ severity }) => severity === "error") ? 1 : 0;
}

const program = new Command("sigdoc");
program
  .command("build [inputs...]")
  .option("-o, --out <dir>", "the output folder", "_site")
  .option("--root <dir>")
  .option("--language <name>")
  .option("--lib <dir...>")
  .option("--width <n>", "the width of code", "80")
  .action(build);

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof FatalError)) {
    throw error;
  }

  process.stderr.write(`sigdoc: error: ${error.message}\n`);
  process.exitCode = 2;
});
