import { expect, it } from "vitest";
import { reportable } from "../../src/check/reportable.js";
import { SourceFile } from "../../src/syntax/source.js";

function many(count, file, code, severity = "error") {
  const source = new SourceFile(`/project/${file}`, " ".repeat(count));
  return Array.from({ length: count }, (_, at) => ({
    severity,
    code,
    message: `${file} ${code}`,
    place: source.place(at),
  }));
}

const shown = (...groups) => reportable(groups.flat(), "/project").map(({ message }) => message);

it("puts what leaves a file unread before all else", () => {
  expect(shown(many(1, "a", "unbound-name"), many(1, "b", "missing-module"))).toEqual([
    "b missing-module",
    "a unbound-name",
  ]);
});

it("lets no warning crowd out an error, and no consequence a cause", () => {
  const messages = shown(
    many(150, "a", "odd", "warning"),
    many(150, "b", "misused-name"),
    many(3, "c", "syntax"),
  );

  expect(messages).not.toContain("a odd");
  expect(messages.filter((each) => each === "c syntax")).toHaveLength(3);
  expect(messages.at(-1)).toContain(
    "of 153 errors, 150 warnings; the most are in a (150), b (150), c (3)",
  );
});

it("shows something of each file", () => {
  const messages = shown(...Array.from({ length: 50 }, (_, file) => many(30, file, "syntax")));
  expect(messages).toHaveLength(101);
  expect(new Set(messages).size).toBe(51);
});

it("tells once of a name that a file uses many times", () => {
  expect(shown(many(40, "a", "unbound-name"), many(1, "b", "unbound-name"))).toEqual([
    "a unbound-name (and 39 more places like it)",
    "b unbound-name",
  ]);
});
