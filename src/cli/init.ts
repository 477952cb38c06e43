import type { Command } from "commander";
import { COPY, setUp } from "../config/init/set-up.js";
import { pathFrom } from "../project/paths.js";
import { addExamples } from "./flags.js";
import { printLines } from "./terminal.js";

interface Flags {
  readonly from?: string;
  readonly quiet?: boolean;
}

const ABOUT_COPY = [
  "",
  `${COPY} is this sigdoc, packed. The workflow installs it, because sigdoc is on no`,
  "registry. To update it, remove .sigdoc and run `sigdoc init` with a newer sigdoc.",
];

/** `--force`, because many projects tell git to ignore tarballs. */
function nextSteps(written: readonly string[]): string[] {
  return [
    ...(written.includes(COPY) ? ABOUT_COPY : []),
    "",
    "To publish:",
    '  1. On GitHub, in the repository\'s Settings, under Pages, set Source to "GitHub Actions".',
    `  2. git add --force ${written.join(" ")}`,
    "  3. Commit and push.",
    "To see the site now: sigdoc serve --open",
  ];
}

function init({ from, quiet }: Flags): void {
  const cwd = process.cwd();
  const result = setUp(cwd, from);
  const written = result.written.map((path) => pathFrom(cwd, path));

  if (!quiet) {
    printLines([
      ...written.map((path) => `Wrote ${path}`),
      ...result.kept.map((path) => `Kept ${pathFrom(cwd, path)}, which exists already`),
      ...(written.length === 0 ? [] : nextSteps(written)),
    ]);
  }
}

export function define(command: Command): void {
  command
    .description("write a config file, and a workflow that checks and publishes")
    .option("--from <url>", "where the workflow gets sigdoc (default: from a copy in .sigdoc/)")
    .option("-q, --quiet", "print only errors");
  addExamples(command, [
    ["sigdoc init", "Keep a copy of this sigdoc in the repository, for the workflow"],
    ['sigdoc init --from "git+https://HOST/PATH.git#TAG"', "Install it from git instead"],
  ]);

  command.action(init);
}
