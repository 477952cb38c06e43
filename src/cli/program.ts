import { Command, CommanderError } from "commander";
import { packageVersion } from "../project/package-files.js";
import { COMMANDS } from "./commands.js";
import { addExamples } from "./flags.js";
import { EXIT, exitWith, printLines, write } from "./terminal.js";

function createProgram(): Command {
  const program = new Command("sigdoc")
    .description("Turns logical signatures into a cross-linked site. It does not check proofs.")
    .option("-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's flags and examples")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write("stdout", text),
      writeErr: (text) => write("stderr", text),
      outputError: (text) => printLines(`sigdoc: ${text}`.trimEnd().split("\n"), "stderr"),
    });

  program.on("option:version", () => {
    printLines([packageVersion()]);
    throw new CommanderError(EXIT.success, "commander.version", "");
  });

  return addExamples(program, [
    ["sigdoc build", "Write the site of the current folder into _site"],
    ["sigdoc serve --open", "See it in a browser while you edit"],
    ["sigdoc init", "Check each pull request on GitHub, and publish the site"],
  ]);
}

/** Runs the command that the arguments name. */
export async function runProgram(argumentList: readonly string[]): Promise<void> {
  const program = createProgram();
  const [first = ""] = argumentList;

  for (const [name, load] of COMMANDS) {
    if (name === first || !COMMANDS.has(first)) {
      const command = program.command(name);
      command.showHelpAfterError(`Run \`sigdoc ${name} --help\` for its flags.`);
      (await load()).define(command);
    }
  }

  try {
    program.showHelpAfterError("Run `sigdoc --help` for the commands.");
    await program.parseAsync(argumentList, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      throw error;
    }

    exitWith(error.exitCode === 0 ? EXIT.success : EXIT.fatal);
  }
}
