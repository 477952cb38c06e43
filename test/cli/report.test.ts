import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatAnnotation } from "../../src/cli/report/github.js";
import { safeJson, safeLine } from "../../src/cli/report/safe-text.js";
import { formatDiagnostic } from "../../src/cli/report/text.js";
import type { Diagnostic } from "../../src/syntax/diagnostic.js";
import { SourceFile } from "../../src/syntax/source.js";

function errorAt(text: string, marked: string, path = "/project/a.bel"): Diagnostic {
  const start = text.indexOf(marked);
  const place = new SourceFile(path, text).place(start, start + marked.length);
  return { severity: "error", code: "test", message: "wrong", place };
}

function linesFor(text: string, marked: string): string[] {
  return formatDiagnostic(errorAt(text, marked), "/project").trimEnd().split("\n");
}

describe("a diagnostic as text", () => {
  it("shows the line, a caret and the related place", () => {
    const text = `succ : nat.${"\n".repeat(9)}double : succ -> nat.`;
    const { place } = errorAt(text, "succ");
    const related = place && [{ message: "it is declared here", place }];

    expect(formatDiagnostic({ ...errorAt(text, "succ ->"), related }, "/project")).toBe(
      [
        "a.bel:10:10: error: wrong",
        "  10 | double : succ -> nat.",
        "     |          ^^^^^^^",
        "a.bel:1:1: note: it is declared here",
        "  1 | succ : nat.",
        "    | ^^^^",
        "",
      ].join("\n"),
    );
  });

  it.each([
    ["tabs", "\ta\tbad", 4, "        a       bad", 16],
    ["wide characters", "自然 bad", 4, "自然 bad", 5],
    ["astral characters", "𝔹𝔹 bad", 4, "𝔹𝔹 bad", 3],
    ["combining marks", "e\u0301 bad", 4, "e\u0301 bad", 2],
    ["a control character", "\x1b bad", 3, "\\u001b bad", 7],
    ["a command to a CI runner", "##[x] bad", 7, "##\\[x] bad", 7],
  ])("puts the caret right after %s", (_, text, column, shown, indent) => {
    expect(linesFor(text, "bad")).toEqual([
      `a.bel:1:${column}: error: wrong`,
      `  1 | ${shown}`,
      `    | ${" ".repeat(indent)}^^^`,
    ]);
  });

  it("marks a place of several lines in its first, and an empty one with one caret", () => {
    expect(linesFor("a bad\nthing", "bad\nthing")[2]).toBe("    |   ^^^");
    expect(linesFor("a", "")[2]).toBe("    | ^");
  });

  it("shows only the part of a very long line that matters", () => {
    const [heading, code = "", caret = ""] = linesFor(
      `${"x ".repeat(1e5)}bad${" y".repeat(1e5)}`,
      "bad",
    );

    expect(heading).toBe("a.bel:1:200001: error: wrong");
    expect(code).toMatch(/^ {2}1 \| ….{100,200}…$/);
    expect(code.indexOf("bad")).toBe(caret.indexOf("^^^"));
  });

  it("cuts no character in half", () => {
    expect(linesFor(`${"𝔹".repeat(200)} bad${"𝔹".repeat(200)}`, "bad")[1]).not.toContain("\\u");
  });
});

describe("an annotation", () => {
  it("escapes what GitHub's documentation says", () => {
    const diagnostic = { ...errorAt("a bad", "bad", "/top/a,b:c%.bel"), message: "100%: a,\r\nb" };
    expect(formatAnnotation(diagnostic, "/top")).toBe(
      "::error file=a%2Cb%3Ac%25.bel,line=1,col=3,endColumn=5,title=sigdoc test::a,b:c%25.bel:1:3: 100%25: a,%0D%0Ab\n",
    );
  });
});

describe("users' text", () => {
  const pieces = [
    "::",
    "#",
    "##[",
    "[",
    "##vso[",
    "\n",
    "\r",
    " ",
    "\x1b",
    "\x9b",
    "\u202e",
    "\\",
    "a",
    "𝔹",
  ];
  const texts = fc.string({ unit: fc.constantFrom(...pieces) });
  const COMMAND = /^\s*::|##(vso)?\[|[\r\u202e]|[^\P{Cc}\n]/mu;

  it("is never a command in a line", () => {
    fc.assert(fc.property(texts, (text) => !COMMAND.test(safeLine(text))));
  });

  it("is never a command in JSON, and keeps its value there", () => {
    fc.assert(
      fc.property(texts, (text) => {
        expect(safeJson({ text })).not.toMatch(COMMAND);
        expect(JSON.parse(safeJson({ text }))).toEqual({ text });
      }),
    );
  });
});
