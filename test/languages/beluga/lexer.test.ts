import { describe, expect, it } from "vitest";
import { lex } from "../../../src/languages/beluga/lexer/lexer.js";
import { SourceFile } from "../../../src/syntax/source.js";

function read(text: string) {
  const { tokens, diagnostics } = lex(new SourceFile("/test.bel", text));
  return {
    kinds: tokens.kinds,
    texts: tokens.kinds.map((_, token) => tokens.text(token)),
    comments: tokens.comments.map(({ kind, textStart, textEnd }) => [
      kind,
      text.slice(textStart, textEnd),
    ]),
    messages: diagnostics.map(({ message }) => message),
  };
}

describe("Beluga's lexer", () => {
  it("takes symbols, digits and signs into a name", () => {
    expect(read("x/y' a→b s=t 𝔸 p#1 *1 _t").kinds).toEqual(Array(7).fill("name"));
  });

  it("ends a name at a reserved character", () => {
    expect(read("[g,x:tm⊢M[..]]").texts).toEqual([
      "[",
      "g",
      ",",
      "x",
      ":",
      "tm",
      "⊢",
      "M",
      "[",
      "..",
      "]",
      "]",
    ]);
  });

  it("reads an arrow, a turnstile and dots alike in ASCII and in Unicode", () => {
    expect(read("→ ← ⇒ ⊢ ⊢# …").kinds).toEqual(read("-> <- => |- |-# ..").kinds);
  });

  it("tells the sorts of variable and box by their signs", () => {
    expect(read("#p $S #[ $[ #( $( # #_").kinds).toEqual([
      "#name",
      "$name",
      "#[",
      "$[",
      "#(",
      "$(",
      "#",
      "#name",
    ]);
  });

  it("reads a keyword only as a whole word, and never after a dot", () => {
    expect(read("rec record b.type").kinds).toEqual(["rec", "name", "name", "field-dot", "name"]);
  });

  it("tells pragmas and holes from names that start like them", () => {
    expect(read("--infix --x1 ---- ? ?goal ok?").kinds).toEqual([
      "pragma",
      "name",
      "name",
      "hole",
      "hole",
      "name",
    ]);
  });

  it("takes a non-breaking space for a space", () => {
    expect(read("s\u00a0z").texts).toEqual(["s", "z"]);
  });

  it("nests comments, each kind within its own", () => {
    expect(read("%{ a %{ b }% c }% %{{ d }% %{{ e }}% }}% %% f").comments).toEqual([
      ["block", " a %{ b }% c "],
      ["documentation", " d }% %{{ e }}% "],
      ["line", " f"],
    ]);
  });

  it("keeps and reports a comment that is never closed", () => {
    expect(read("a %{{ b")).toMatchObject({
      comments: [["block", " b"]],
      messages: ["this comment is never closed by `}}%`"],
    });
  });

  it("keeps characters that belong to no token", () => {
    expect(read('a "\u0001 }%').texts).toEqual(["a", '"', "\u0001", "}%"]);
  });
});
