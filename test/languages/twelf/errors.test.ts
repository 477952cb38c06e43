import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const BASE = "nat : type. z : nat. + : nat -> nat -> nat. %infix none 1 +. %block b : block.\n";

async function errorsOf(text: string) {
  const { messages } = await render(BASE + text, ".elf");
  return messages.map((message) => message.replace(/^test\.elf:| error:/g, ""));
}

describe("one mistake in Twelf gives one message", () => {
  it.each([
    ["a : natt.", "2:5: unbound name `natt`; did you mean `nat`?"],
    ["a : z -> nat.", "2:5: `z` is an object, but a type family is expected here"],
    ["a = z + nat.", "2:9: `nat` is a type family, but an object is expected here"],
    ["a : b.", "2:5: `b` is a block, but a type family is expected here"],
    ["%mode z.", "2:7: `z` is an object, but a type family is expected here"],
    ["%worlds (nat) (nat).", "2:10: `nat` is a type family, but a block is expected here"],
    ["a = z + z + z.", "2:11: `+` is not associative; add parentheses"],
    ["a = (+).", "2:6: the infix operator `+` has no operand on its left"],
    ["a = [+] z.", "2:6: `+` is an operator, so it cannot be bound as a variable"],
    [
      "a : nat -> nat <- nat.",
      "2:16: `->` and `<-` have the same precedence and cannot be mixed; add parentheses",
    ],
    ["_ : nat.", "2:8: expected `=`, but found `.`"],
    ["%infix left 10000 z.", "2:13: a precedence is at most 9999"],
    [
      "%mode nat X.",
      "2:11: expected a mode and an uppercase name, such as `+X` or `-Y`, but found `X`",
    ],
    ["%total X nat X.", "2:10: expected a call pattern in parentheses, but found `nat`"],
    ["%totl {} (nat).", "2:1: unknown directive `%totl`; did you mean `%total`?"],
    [
      "%open s.",
      "2:1: `%open` belongs to Twelf's experimental modules, which sigdoc does not read",
    ],
    ['a = "x".', "2:5: a string needs `%use equality/strings.` before it"],
    ['a = "x.\nc = a.', "2:5: this string is not closed on its line"],
    ["a : nat %{ -> nat.", "2:9: this comment is never closed by `}%`"],
    [
      "%use equality/integer. a : integer = 1.",
      "2:6: unknown constraint domain `equality/integer`; did you mean `equality/integers`?",
    ],
    ["a : (nat -> nat.\nc = a z.", "2:16: expected `)`, but found `.`"],
    ["a : nat\nc : nat.\nd = a + c.", "3:1: expected `.`, but found `c`"],
    ["a : type\n%name a X.", "3:1: expected `.`, but found `%name`"],
    ["a : -> type. c : a. %mode a.", "2:5: expected a term, but found `->`"],
    ["%block c : blok. %worlds (c) (nat).", "2:12: expected `block`, but found `blok`"],
    [
      "%remark without a space\na : nat. c = a.",
      "2:1: unknown directive `%remark`; a comment starts with `%` and a space, or with `%%`",
    ],
  ])("%j", async (text, message) => {
    expect(await errorsOf(text)).toEqual([message]);
  });

  it("keeps a broken declaration as it was written", async () => {
    const page = await render("a  :  (type.\nb  :  a.", ".elf");
    expect(page.code).toBe("a  :  (type.\nb : a.");
    expect(page.reading.blocks.map(({ isBroken }) => isBroken)).toEqual([true, false]);
  });

  it.each([
    ["parentheses", "(".repeat(100_000)],
    ["arrows", `${"nat -> ".repeat(100_000)}nat`],
    ["chains in parentheses", `nat ${"(".repeat(200)}z${`${" * z".repeat(400)})`.repeat(200)}`],
    ["binders", `${"{x} ".repeat(100_000)}nat`],
    ["operators in parentheses", `nat ${`(${"~ ".repeat(400)}`.repeat(5)}z${")".repeat(5)}`],
  ])("refuses %s that are nested past the limit", async (_, type) => {
    const errors = await errorsOf(
      `~ : nat -> nat. %prefix 1 ~. * : nat. %infix left 2 *. a : ${type}.`,
    );
    expect(errors).toEqual([expect.stringContaining("more than 500 levels deep")]);
  });
});
