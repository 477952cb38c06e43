import type { Scanner } from "../scanner.js";

/** The end of the `{|…|}` that starts at `start`, or -1 if its line does not close it. */
export function endOfEscapedName(text: string, start: number): number {
  for (let at = start + 2; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "|" && text[at + 1] === "}") {
      return at + 2;
    }
  }

  return -1;
}

export function takeUnclosedName(scanner: Scanner<string>): void {
  scanner.takeUnclosed("escaped name", "|}", scanner.endOfLine());
}
