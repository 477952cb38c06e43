import { describe, expect, it } from "vitest";
import type { OperatorNotation } from "../../src/syntax/notation.js";
import { type OperatorTree, parseOperators } from "../../src/syntax/operators.js";

const NOTATIONS = new Map<string, OperatorNotation>([
  ["+", { fixity: "infix", precedence: 5, associativity: "left" }],
  ["::", { fixity: "infix", precedence: 5, associativity: "right" }],
  ["*", { fixity: "infix", precedence: 6.5, associativity: "left" }],
  ["=", { fixity: "infix", precedence: 2, associativity: "none" }],
  ["~", { fixity: "prefix", precedence: 3 }],
  ["!", { fixity: "postfix", precedence: 9 }],
]);

function show(tree: OperatorTree<{ name: string }>): string {
  switch (tree.kind) {
    case "operand":
      return tree.item.name;
    case "juxtaposition":
      return `(${[tree.head, ...tree.arguments].map(show).join(" ")})`;
    case "operation":
      return `[${tree.operator.name} ${tree.operands.map(show).join(" ")}]`;
  }
}

function parse(text: string): string {
  const items = text.split(" ").map((name, index) => ({ name, first: index, last: index }));
  return show(
    parseOperators(items, {
      notationOf: ({ name }) => NOTATIONS.get(name),
      nameOf: ({ name }) => name,
    }),
  );
}

describe("operator parsing", () => {
  it.each([
    ["f a b + g c", "[+ (f a b) (g c)]"],
    ["a + b + c", "[+ [+ a b] c]"],
    ["a :: b :: c", "[:: a [:: b c]]"],
    ["a + b * c = d", "[= [+ a [* b c]] d]"],
    ["~ ~ a + b = c", "[= [~ [~ [+ a b]]] c]"],
    ["f a ! ! * b", "[* [! [! (f a)]] b]"],
    ["f ~ a", "(f [~ a])"],
  ])("reads %s as %s", (text, expected) => {
    expect(parse(text)).toBe(expected);
  });

  it.each([
    ["a = b = c", "`=` is not associative; add parentheses"],
    ["a + b :: c", "`+` and `::` have the same precedence"],
    ["a +", "the infix operator `+` has no operand on its right"],
    ["! a", "the postfix operator `!` has no operand on its left"],
  ])("refuses %s", (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it.each(["a + ", "a :: ", "~ "])("refuses 100,000 of `%s` by name of the limit", (link) => {
    expect(() => parse(`${link.repeat(100_000)}a`)).toThrow("which is the limit");
  });
});
