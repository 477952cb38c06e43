import { isatty } from "node:tty";
import { safeJson, safeLine } from "./report/safe-text.js";

export const EXIT = { success: 0, failure: 1, fatal: 2 } as const;

type StreamName = "stdout" | "stderr";

const COLOURS = {
  bold: "1",
  dim: "2",
  red: "1;31",
  green: "1;32",
  yellow: "1;33",
  cyan: "1;36",
} as const;

export type Colour = keyof typeof COLOURS;
export type Paint = (colour: Colour, text: string) => string;

const ITEMS_IN_A_PIECE = 500;

const opened = new Set<StreamName>();
let statusWidth = 0;

/** Node sets a stream up on first use, which a quiet run need not pay for. */
function streamOf(name: StreamName): NodeJS.WriteStream {
  const stream = process[name];
  if (!opened.has(name)) {
    opened.add(name);
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early. The work goes on, and its result stands.
      if (error.code !== "EPIPE" && process.exitCode !== EXIT.fatal) {
        process.exitCode = EXIT.fatal;
        write("stderr", `sigdoc: error: cannot write the output: ${error.message}\n`);
      }
    });
  }

  return stream;
}

export function isTerminal(name: StreamName): boolean {
  // A worker thread's streams lead to those of the process, but do not say what those are.
  return isatty(name === "stdout" ? 1 : 2) && process.env["TERM"] !== "dumb";
}

/** Colours text for a stream, if that is a terminal and NO_COLOR does not forbid it. */
export function painterFor(name: StreamName): Paint {
  return isTerminal(name) && !process.env["NO_COLOR"]
    ? (colour, text) => `\x1b[${COLOURS[colour]}m${text}\x1b[0m`
    : (_, text) => text;
}

/** Writes text as it is. Whatever came from users must have been through `safe-text.ts`. */
export function write(name: StreamName, text: string): void {
  clearStatus();
  if (text !== "") {
    streamOf(name).write(text);
  }
}

/** Writes lines that may hold users' text. */
export function printLines(lines: readonly string[], name: StreamName = "stdout"): void {
  write(name, lines.map((line) => `${safeLine(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  write("stdout", `${safeJson(value)}\n`);
}

/** Prints a list as `printJson` does, in pieces, as the whole may be too long for one string. */
export function printJsonList(items: readonly unknown[]): void {
  for (let at = 0; at < items.length; at += ITEMS_IN_A_PIECE) {
    const piece = safeJson(items.slice(at, at + ITEMS_IN_A_PIECE));
    write("stdout", (at === 0 ? "[" : ",") + piece.slice("[".length, -"\n]".length));
  }

  write("stdout", items.length === 0 ? "[]\n" : "\n]\n");
}

/** Shows a line on standard error that the next output replaces. It needs no escape sequence. */
export function showStatus(text: string): void {
  streamOf("stderr").write(`\r${text.padEnd(statusWidth)}`);
  statusWidth = Math.max(statusWidth, text.length);
}

export function clearStatus(): void {
  if (statusWidth > 0) {
    streamOf("stderr").write(`\r${" ".repeat(statusWidth)}\r`);
    statusWidth = 0;
  }
}

/** Sets the exit code, unless a worse one is set already. */
export function exitWith(code: (typeof EXIT)[keyof typeof EXIT]): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
