import { LANGUAGES } from "../languages/registry.js";
import { UNKNOWN } from "../model/gap.js";
import { LEAST_WIDTH } from "../project/settings.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import type { Place } from "../syntax/source.js";
import { suggestion } from "../syntax/suggest.js";
import { TRACE_LEVELS } from "../trace/trace.js";
import type { Options } from "./options.js";
import * as values from "./values.js";

/** Commands take their flags by group. */
export type OptionGroup = "input" | "site" | "check" | "write" | "run";

export interface OptionEntry {
  readonly group: OptionGroup;
  /** As commander takes it. Inputs and main results have none. */
  readonly flag?: string;
  readonly help: string;
  readonly type: values.ValueType;
}

export const LANGUAGE_NAMES = LANGUAGES.map(({ name }) => name);
export const GAP_NAMES = [
  ...new Set(LANGUAGES.flatMap(({ gapKinds }) => gapKinds.map(({ name }) => name))),
  UNKNOWN.name,
];

const ENTRIES: Record<keyof Options, OptionEntry> = {
  inputs: {
    group: "input",
    help: "source files, .cfg lists and folders (default: .)",
    type: values.listOf(values.PATH),
  },
  exclude: {
    group: "input",
    flag: "--exclude <glob>",
    help: "pass over these in input folders; repeatable",
    type: values.listOf(values.GLOB),
  },
  root: {
    group: "input",
    flag: "--root <dir>",
    help: "page paths start here (default: the deepest folder that holds the inputs)",
    type: values.PATH,
  },
  language: {
    group: "input",
    flag: "--language <name>",
    help: `${LANGUAGE_NAMES.join(", ")} (default: by extension)`,
    type: values.choice(LANGUAGE_NAMES),
  },
  lib: {
    group: "input",
    flag: "--lib <dir>",
    help: "look for required modules here; repeatable",
    type: values.listOf(values.PATH),
  },
  link: {
    group: "input",
    flag: "--link <url=index.json>",
    help: "link to a library that is published elsewhere; repeatable",
    type: values.listOf(values.LINK),
  },
  logic: {
    group: "input",
    flag: "--logic <module>",
    help: "this module's axioms are the logic, and no gap; repeatable",
    type: values.listOf(values.TEXT),
  },
  proofFamily: {
    group: "input",
    flag: "--proof-family <name>",
    help: "the type family of proofs, where no builtin or thm shows it; repeatable",
    type: values.listOf(values.TEXT),
  },
  publicOnly: {
    group: "input",
    flag: "--public-only",
    help: "leave private symbols out of indexes and search",
    type: values.SWITCH,
  },
  out: {
    group: "site",
    flag: "-o, --out <dir>",
    help: "the output folder (default: _site)",
    type: values.PATH,
  },
  title: { group: "site", flag: "--title <text>", help: "the site's name", type: values.TEXT },
  mainResults: {
    group: "site",
    help: "the results for the front page",
    type: values.listOf(values.RESULT),
  },
  sourceUrl: {
    group: "site",
    flag: "--source-url <template>",
    help: 'a URL with {path} and {line}, for "view source" (default: from the git remote)',
    type: values.SOURCE_URL,
  },
  width: {
    group: "site",
    flag: "--width <n>",
    help: `the width of code, at least ${LEAST_WIDTH} (default: 80)`,
    type: values.number(
      `a whole number of at least ${LEAST_WIDTH}`,
      (width) => Number.isSafeInteger(width) && width >= LEAST_WIDTH,
    ),
  },
  layout: {
    group: "site",
    flag: "--layout <mode>",
    help: "pretty, or source for the author's white space (default: pretty)",
    type: values.choice(["pretty", "source"]),
  },
  fragments: {
    group: "site",
    flag: "--fragments",
    help: "write source pages without the shell, to embed in another site",
    type: values.SWITCH,
  },
  types: {
    group: "site",
    flag: "--no-types",
    help: "reconstruct no types, and show none on the pages",
    type: values.SWITCH,
  },
  css: {
    group: "site",
    flag: "--css <file>",
    help: "add a style sheet; repeatable",
    type: values.listOf(values.PATH),
  },
  templates: {
    group: "site",
    flag: "--templates <dir>",
    help: "replace the page shell with the templates in this folder",
    type: values.PATH,
  },
  force: {
    group: "write",
    flag: "--force",
    help: "overwrite files that sigdoc did not write",
    type: values.SWITCH,
  },
  strict: { group: "check", flag: "--strict", help: "fail on warnings", type: values.SWITCH },
  minCoverage: {
    group: "check",
    flag: "--min-coverage <percent>",
    help: "fail if fewer top-level declarations are documented",
    type: values.number("a number from 0 to 100", (percent) => percent >= 0 && percent <= 100),
  },
  baseline: {
    group: "check",
    flag: "--baseline <index.json>",
    help: "fail if a URL of this earlier build is gone or names something else",
    type: values.PATH,
  },
  forbid: {
    group: "check",
    flag: "--forbid <gaps>",
    help: `fail on these, with commas between: ${GAP_NAMES.join(", ")}`,
    type: values.listOf(values.choice(GAP_NAMES)),
  },
  quiet: {
    group: "run",
    flag: "-q, --quiet",
    help: "print only results, and problems that fail the run",
    type: values.SWITCH,
  },
  trace: {
    group: "run",
    flag: "--trace <file>",
    help: "write spans and counters in Chrome's trace format",
    type: values.PATH,
  },
  traceLevel: {
    group: "run",
    flag: "--trace-level <level>",
    help: `${TRACE_LEVELS.join(", ")} (default: file)`,
    type: values.choice(TRACE_LEVELS),
  },
};

/** Every option, by its key in the config file. */
export const OPTIONS: ReadonlyMap<string, OptionEntry> = new Map(Object.entries(ENTRIES));

/** Where a key or its value stands. `path` leads on into the value. */
export type PlaceFinder = (
  key: string,
  part: "key" | "value",
  path?: values.ValuePath,
) => Place | undefined;

/** How to speak of options that came from one source. */
export interface OptionSource {
  /** What a key is called there, such as "option". */
  readonly noun: string;
  readonly nameOf: (key: string) => string;
  readonly placeOf?: PlaceFinder;
}

/** Throws a `FatalError` at the first unknown key or wrong value. */
export function assertOptions(given: object, source: OptionSource): asserts given is Options {
  for (const [key, value] of Object.entries(given)) {
    const entry = OPTIONS.get(key);
    if (entry === undefined) {
      const message = `unknown ${source.noun} ${quote(key)}${suggestion(key, OPTIONS.keys())}`;
      throw new FatalError(message, source.placeOf?.(key, "key"));
    }

    const fault = value === undefined ? undefined : entry.type.faultOf(value);
    if (fault !== undefined) {
      const place = source.placeOf?.(key, "value", entry.type.pathToFault?.(value));
      throw new FatalError(`${source.nameOf(key)} ${fault}`, place);
    }
  }
}
