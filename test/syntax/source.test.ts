import { expect, it } from "vitest";
import { SourceFile } from "../../src/syntax/source.js";

it("counts columns in code points", () => {
  const source = new SourceFile("/a", "first\n𝔸𝔸 x\n");
  expect(source.positionOf(source.text.indexOf("x"))).toEqual({ line: 2, column: 4 });
  expect(source.lineText(2)).toBe("𝔸𝔸 x");
  expect(source.positionOf(source.text.length)).toEqual({ line: 3, column: 1 });
});
