import type { Command } from "commander";

interface CommandFile {
  /** Gives the command its description, arguments, flags, examples and action. */
  readonly define: (command: Command) => void;
}

/** In the order of `--help`. A run loads only the one that it names. */
export const COMMANDS = new Map<string, () => Promise<CommandFile>>([
  ["build", () => import("./build.js")],
  ["serve", () => import("./serve.js")],
  ["check", () => import("./check.js")],
  ["gaps", () => import("./gaps.js")],
  ["types", () => import("./types.js")],
  ["diff", () => import("./diff.js")],
  ["search", () => import("./search.js")],
  ["init", () => import("./init.js")],
]);
