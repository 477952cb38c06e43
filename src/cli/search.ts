import { resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { counted, fails } from "../check/tally.js";
import { type Configuration, openProject } from "../config/configuration.js";
import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import { declarationRecord } from "../output/index-json.js";
import { pathFrom } from "../project/paths.js";
import { loadProse } from "../prose/prose.js";
import { type Hit, SearchEngine } from "../search/engine.js";
import { searchableDeclarations, searchData } from "../site/search/data.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { SourceFile } from "../syntax/source.js";
import { traced } from "../trace/trace.js";
import { addExamples, addProjectFlags, configurationOf } from "./flags.js";
import { safeLine, safeText } from "./report/safe-text.js";
import { EXIT, exitWith, painterFor, printJson, printLines, write } from "./terminal.js";

interface Flags {
  readonly json?: boolean;
  readonly limit?: number;
}

function parseLimit(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) {
    throw new InvalidArgumentError("It must be a whole number, 1 or more.");
  }

  return Number(text);
}

/** One line a result, which starts with a place that an editor can follow. */
function printHits(
  hits: readonly Hit[],
  engine: SearchEngine,
  declarations: readonly Declaration[],
  { readings, markdown, settings: { cwd } }: Project,
): void {
  const files = new Map([...readings, ...markdown].map(({ path, source }) => [path, source.path]));
  const paint = painterFor("stdout");
  const lines = hits.map(({ entry, passage, snippet, isInText }) => {
    const source = (entry?.file ?? passage)?.source ?? "";
    const line = entry ? `:${declarations[entry.number]?.line}` : "";
    const place = safeLine(`${pathFrom(cwd, files.get(source) ?? cwd)}${line}:`);
    const title = safeText(entry?.qualifiedName ?? passage?.title ?? "");
    const signature = entry ? engine.signatureOf(entry) : "";

    const heading = `${paint("dim", place)} ${paint("bold", title)}`;
    const statement = signature === "" ? "" : ` : ${safeText(signature)}`;
    return `${heading}${statement}\n${isInText ? `${paint("dim", safeLine(`  ${snippet}`))}\n` : ""}`;
  });

  write("stdout", lines.join(""));
}

async function search(query: string, configuration: Configuration, flags: Flags): Promise<void> {
  const project = await openProject(configuration);
  const prose = await loadProse(project);
  const declarations = searchableDeclarations(project);
  const engine = new SearchEngine(traced("stage", "gather", {}, () => searchData(project, prose)));
  const { hits, problem, alternative, reading } = traced("stage", "search", {}, () =>
    engine.search(query),
  );
  const remark = (text: string): void =>
    printLines(configuration.options.quiet ? [] : [`sigdoc: ${text}`], "stderr");

  const errors = project.diagnostics.filter((each) => fails(each)).length;
  if (errors > 0) {
    const count = counted(errors, "error");
    remark(`warning: the inputs have ${count}, so results may be missing; run \`sigdoc check\``);
  }

  if (problem !== undefined) {
    const source = new SourceFile(resolve(project.settings.cwd, "query"), query);
    throw new FatalError(problem.message, source.place(problem.extent.start, problem.extent.end));
  }

  if (reading !== undefined) {
    remark(reading);
  }

  const found = flags.json ? hits.filter(({ entry }) => entry !== undefined) : hits;
  const shown = found.slice(0, flags.limit);
  if (flags.json) {
    const listed = shown.flatMap(({ entry }) => (entry && declarations[entry.number]) ?? []);
    printJson(listed.map((each) => declarationRecord(each, project)));
  } else {
    printHits(shown, engine, declarations, project);
  }

  if (found.length === 0 && !flags.json) {
    remark(
      `nothing found${alternative ? `; to take it as a pattern, write ${quote(alternative)}` : ""}`,
    );
  }

  exitWith(found.length === 0 ? EXIT.failure : EXIT.success);
}

export function define(command: Command): void {
  command
    .description("find declarations by name or by shape")
    .argument("<query>", "a name, words, a law, a statement or a pattern; clauses are joined by &&")
    .option("--json", "print the declarations' records, as index.json has them")
    .option("--limit <n>", "print at most this many results", parseLimit);
  addProjectFlags(command);
  addExamples(command, [
    ["sigdoc search plus", "By name, and by the words of comments"],
    ["sigdoc search 'x + y = y + x'", "A statement from memory; premises may be left out"],
    ["sigdoc search 'commutative +'", "A law by its name"],
    ["sigdoc search 'Proposition 5.6'", "A result by its label"],
    ["sigdoc search 'plus _ z _'", "Statements that hold a pattern anywhere"],
    ["sigdoc search 'hyp: value _ && concl: _ ↦ _'", "By a premise and the conclusion"],
    ["sigdoc search 'type: nat -> nat -> nat'", "By the whole statement, premises in any order"],
    ["sigdoc search 'fits: plus z (s z) ?n'", "What could be applied to a goal"],
    ["sigdoc search 'like: preservation'", "The statements closest in shape to this one"],
  ]);

  command.action(async (query: string, inputs: string[]) =>
    search(query, await configurationOf(command, inputs), command.opts<Flags>()),
  );
}
