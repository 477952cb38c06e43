import { isMainThread } from "node:worker_threads";
import type { Command } from "commander";
import { reportable } from "../check/reportable.js";
import { countsOf, fails, sizeOf } from "../check/tally.js";
import { causeOf } from "../project/file-system.js";
import type { Build } from "../serve/builder.js";
import type { PreviewState } from "../serve/protocol.js";
import type { Address } from "../serve/server.js";
import { type Diagnostic, FatalError, quote } from "../syntax/diagnostic.js";
import { addExamples, addProjectFlags, configurationOf } from "./flags.js";
import { diagnosticOf, formatDiagnostic, printDiagnostics } from "./report/text.js";
import { interruption, superviseCopy } from "./supervisor.js";
import { printLines } from "./terminal.js";
import { endTrace } from "./trace-file.js";

interface Flags {
  readonly port: string;
  readonly host: string;
  readonly open?: boolean;
  readonly trace?: string;
}

const HIGHEST_PORT = 65_535;
const ERRORS_OVER_PAGE = 20;

function addressOf({ port, host }: Flags): Address {
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT) {
    throw new FatalError(`--port must be a number from 0 to ${HIGHEST_PORT}, not ${quote(port)}`);
  }

  // To Node, no host means every address of the machine.
  const name = host.trim().replace(/^\[(.*)\]$/, "$1");
  if (name === "") {
    throw new FatalError("--host must name an address, such as 127.0.0.1");
  }

  return { host: name, port: Number(port) };
}

function diagnosticsOf({ failure, site }: Build): readonly Diagnostic[] {
  return failure === undefined ? site.diagnostics : [diagnosticOf(failure.error)];
}

function stateOf(build: Build): PreviewState {
  const errors = diagnosticsOf(build).filter((each) => fails(each));
  const { cwd } = build.configuration.settings;
  const shown = reportable(errors, cwd)
    .filter((each) => fails(each))
    .slice(0, ERRORS_OVER_PAGE);

  return {
    version: build.version,
    errors: shown.map((each) => formatDiagnostic(each, cwd)),
    errorCount: errors.length,
  };
}

/** Says what each build came to. Problems that the last one had as well are only counted. */
function buildReporter(): (build: Build) => void {
  let lastProblems = "";
  let verb = "Built";

  return (build) => {
    const { project, failure, configuration } = build;
    const { quiet } = configuration.options;
    const { cwd } = configuration.settings;
    const all = diagnosticsOf(build);
    const shown = quiet ? all.filter((each) => fails(each)) : all;

    const problems = reportable(shown, cwd)
      .map((each) => formatDiagnostic(each, cwd))
      .join("");
    if (problems !== lastProblems) {
      printDiagnostics(shown, cwd);
    }

    if (!quiet && failure === undefined) {
      const counts = [...sizeOf(project), ...countsOf(all)];
      printLines([`${verb} ${counts.join(", ")}.`], "stderr");
    }

    lastProblems = problems;
    verb = "Rebuilt";
  };
}

function warn(message: string): void {
  printDiagnostics([{ severity: "warning", code: "preview", message }], "");
}

function reportError(error: unknown): string {
  const diagnostic = diagnosticOf(error);
  printDiagnostics([diagnostic], process.cwd());
  return diagnostic.message;
}

function watchErrorReporter(): (error: unknown) => void {
  let isReported = false;
  return (error) => {
    if (!isReported) {
      const cause = error instanceof Error ? error.message : String(error);
      warn(`cannot watch all files, so pages may need reloading by hand: ${cause}`);
    }

    isReported = true;
  };
}

async function openInBrowser(url: string): Promise<void> {
  const fail = (error: unknown): void => warn(`cannot open a browser: ${causeOf(error)}`);
  try {
    const { default: open } = await import("open");
    (await open(url)).on("error", fail);
  } catch (error) {
    fail(error);
  }
}

async function serve(command: Command, inputs: readonly string[]): Promise<void> {
  const flags = command.opts<Flags>();
  const address = addressOf(flags);
  if (isMainThread) {
    return superviseCopy(flags.trace !== undefined);
  }

  const { startPreview } = await import("../serve/preview.js");
  const preview = await startPreview({
    address,
    configure: () => configurationOf(command, inputs),
    stateOf,
    onBuild: buildReporter(),
    onError: reportError,
    onWatchError: watchErrorReporter(),
  });

  printLines([`Serving at ${preview.url} until Ctrl-C`]);
  if (flags.open) {
    void openInBrowser(preview.url);
  }

  await interruption();
  await preview.close();

  // A watch that a save had chokidar start just now may outlive its closing.
  endTrace();
  process.exit();
}

export function define(command: Command): void {
  command
    .description("preview the site, and rebuild and reload it on save")
    .optionsGroup("Server:")
    .option("--port <n>", "the port, or 0 for any free one", "8000")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--open", "open the site in a browser")
    .optionsGroup("Options:");
  addProjectFlags(command, "site");
  addExamples(command, [
    ["sigdoc serve --open", "All signatures under the current folder, in a browser"],
    ["sigdoc serve code/all.cfg --port 0", "The files of one list, on any free port"],
  ]);

  command.action((inputs: string[]) => serve(command, inputs));
}
