import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const USE = "\nlexicon L (S) : S = o := o; a := a; end";

async function errorsOf(text: string) {
  const { messages } = await render(text, ".acg");
  return messages.map((message) => message.replace(/^test\.acg:| error:/g, ""));
}

describe("one syntax error in ACG gives one message", () => {
  it.each([
    [`signature S = o : type\na : o; end${USE}`, "2:1: expected `;`, but found `a`"],
    [`signature S = o : type; a : (o; end${USE}`, "1:31: expected `)`, but found `;`"],
    [`signature S = o type; a : o; end${USE}`, "1:17: expected `:` or `=`, but found `type`"],
    [`signature S = o : type; a : o;${USE}`, "2:1: expected `end`, to close the signature"],
    [`signature S\no : type; a : o; end${USE}`, "2:1: expected `=`, but found `o`"],
    [
      `so what? signature S = o : type; a : o; end${USE}`,
      "1:1: expected `signature`, `lexicon` or `nl_lexicon`, but found `so`",
    ],
    [
      "signature S = o : type; a, b : o; end lexicon L (S) : S = o := o; a := a\nb := a end",
      "2:1: expected `;`, but found `b`",
    ],
    [
      "signature S = o : type; infix && : o -> o -> o; a : o; b = a & a : o; end",
      "1:32: an operator's symbol is one character",
    ],
    [
      "signature S = o : type; prefix ! : o -> o; a = ! : o; end",
      "1:48: the prefix operator `!` has no operand on its right",
    ],
    [
      "signature S = o : type; a : o; infix [NonAssoc] / : o -> o -> o; b = a / a / a : o end",
      "1:76: `/` is not associative; add parentheses",
    ],
    [
      "signature S = o : type; a = (*) : o; end",
      "1:29: this comment is never closed by `*)`; write the operator `*` alone as `( * )`",
    ],
  ])("%j", async (text, message) => {
    expect(await errorsOf(text)).toEqual([message]);
  });

  it.each([
    ["parentheses", `c : ${"(".repeat(100_000)}`],
    ["arrows", `c : ${"o -> ".repeat(100_000)}o`],
    ["prefix operators", `c = ${"!".repeat(100_000)}a : o`],
    ["chains in parentheses", `c = ${"(".repeat(200)}a${`${" + a".repeat(400)})`.repeat(200)} : o`],
    ["infix operators", `c = ${"a + ".repeat(100_000)}a : o`],
  ])("refuses %s that are nested past the limit", async (_, entry) => {
    const errors = await errorsOf(
      `signature S = o : type; a : o; prefix ! : o -> o; infix + : o -> o -> o; ${entry}; end`,
    );
    expect(errors).toEqual([expect.stringContaining("more than 500 levels deep")]);
  });
});
