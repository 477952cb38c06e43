import { type Command, Option } from "commander";
import { CONFIG_FILE, type Configuration, configure } from "../config/configuration.js";
import {
  assertOptions,
  type OptionEntry,
  type OptionGroup,
  OPTIONS,
} from "../config/option-table.js";
import { beginTrace } from "./trace-file.js";

const HEADINGS: Record<OptionGroup, string> = {
  check: "Checks:",
  input: "Inputs:",
  site: "Site:",
  write: "Site:",
  run: "Options:",
};

function longFlagOf(key: string): string {
  return /--[\w-]+/.exec(OPTIONS.get(key)?.flag ?? "")?.[0] ?? "an input";
}

function optionFor(key: string, flag: string, { help, type }: OptionEntry): Option {
  const option = new Option(flag, help);
  if (type.form === "number") {
    return option.argParser((text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text));
  }

  if (type.form === "list") {
    const itemsOf = (text: string): string[] => (key === "forbid" ? text.split(/\s*,\s*/) : [text]);
    return option.argParser((text, earlier: string[] = []) => [...earlier, ...itemsOf(text)]);
  }

  return option;
}

/**
 * Flags win over the config file, so whatever that can say, a flag can take back. The `--no-` form
 * comes second, or commander would give the option a default.
 */
function withOpposite(option: Option, long: string): Option[] {
  return option.negate
    ? [new Option(long.replace("--no-", "--")).hideHelp(), option]
    : [option, new Option(long.replace("--", "--no-")).hideHelp()];
}

/** Gives a command its inputs, the flags that all who read inputs take, and those of more groups. */
export function addProjectFlags(command: Command, ...groups: OptionGroup[]): Command {
  command.argument("[inputs...]", OPTIONS.get("inputs")?.help);

  for (const group of [...groups, "input", "run"]) {
    for (const [key, entry] of OPTIONS) {
      if (entry.group !== group || entry.flag === undefined) {
        continue;
      }

      const option = optionFor(key, entry.flag, entry).helpGroup(HEADINGS[entry.group]);
      const isReversible = key === "sourceUrl" || (entry.type.form === "switch" && key !== "force");
      for (const each of isReversible ? withOpposite(option, longFlagOf(key)) : [option]) {
        command.addOption(each);
      }
    }
  }

  return command
    .option("--config <file>", `the config file (default: ${CONFIG_FILE}, if there is one)`)
    .option("--no-config", "read no config file");
}

/** `--format`, whose default is the first of `formats`. */
export function formatOption(formats: readonly string[]): Option {
  return new Option("--format <format>", "how to report").choices(formats).default(formats[0]);
}

/** Ends a command's help with examples, each a command line and what it does. */
export function addExamples(command: Command, examples: readonly [string, string][]): Command {
  const lines = examples.map(([line, purpose]) => `  # ${purpose}\n  ${line}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n\n")}`);
}

/** What a command's flags and the config file come to. Each call reads that file afresh. */
export async function configurationOf(
  command: Command,
  inputs: readonly string[],
): Promise<Configuration> {
  const flags = command.opts<{ config?: string | false }>();
  const given: object = {
    ...Object.fromEntries(Object.entries(flags).filter(([key]) => OPTIONS.has(key))),
    inputs: inputs.length === 0 ? undefined : inputs,
  };
  assertOptions(given, { noun: "flag", nameOf: longFlagOf });

  const configuration = await configure({
    cwd: process.cwd(),
    options: given,
    config: flags.config,
    groups: command.options.flatMap((option) => OPTIONS.get(option.attributeName())?.group ?? []),
  });
  beginTrace(configuration);
  return configuration;
}
