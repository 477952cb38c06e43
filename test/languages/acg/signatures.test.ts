import { describe, expect, it } from "vitest";
import { ACG } from "../../../src/languages/acg/entry.js";
import { termText } from "../../../src/terms/print/print.js";
import { render } from "../../support/render.js";

const acg = (entries: string) => render(`signature S = o : type; ${entries} end`, ".acg");

const OPERATORS = `a, b, c : o; f : o -> o; g : o -> o -> o;
  infix [Right] + : o -> o -> o; infix * : o -> o -> o; infix [< +, Left] - : o -> o -> o;
  infix [NonAssoc, < *] / : o -> o -> o; prefix ! : o -> o; prefix ~ : (o -> o) -> o -> o;
  binder All : (o => o) -> o; binder One : (o -> o) -> o;`;

describe("ACG signatures", () => {
  it.each([
    ["a + b + c", "+ a (+ b c)"],
    ["a * b * c", "* (* a b) c"],
    ["a - b + c / a * b", "- a (+ b (/ c (* a b)))"],
    ["f a + g b c", "+ (f a) (g b c)"],
    ["~f a", "~ f a"],
    ["g !a !!b", "g (! a) (! (! b))"],
    ["(+) a (( * ) b c)", "+ a (* b c)"],
    ["All x y. x + x", "All (Lambda x. All (Lambda y. + x x))"],
    ["a + One x. f x", "+ a (One (lambda x. f x))"],
  ])("reads %s as %s", async (written, structure) => {
    const page = await acg(`${OPERATORS} it = ${written} : o;`);
    const { definition } = page.declaration("it");
    const naming = { nameOf: ({ name }: { name: string }) => name, notationOf: () => undefined };

    expect(page.messages).toEqual([]);
    expect(definition && termText(definition, { syntax: ACG.termSyntax, naming })).toBe(structure);
  });

  it("keeps types, constants and variables apart", async () => {
    const page = await acg("o : o; a = o : o; f = lambda o. o : o -> o;");
    expect(page.messages).toEqual([]);
    expect(page.link("o", 1).href).toBe("test.html#term-S.o");
    expect(page.link("o", 2).href).toBe("test.html#type-S.o");
    expect(page.classes("o").slice(5, 7)).toEqual(["variable", "variable"]);
  });

  it("takes section keywords and escaped keywords for names", async () => {
    const page = await acg("signature, lexicon, \\end, é_1' : o; a = \\end : o");
    expect(page.messages).toEqual([]);
    expect(page.link("\\end").target.qualifiedName).toBe("S.\\end");
  });

  it("makes prose of `(** *)`, but not of a row of stars", async () => {
    const { tokens } = (await render("(** a (* b *) *) (*****) (**) (* c *)", ".acg")).reading;
    expect(tokens.comments.map(({ kind }) => kind)).toEqual([
      "documentation",
      "block",
      "block",
      "block",
    ]);
  });

  it.each([
    ["a : o;", "1: first-order, and so also second-order"],
    ["f : o -> o => o; apply = lambda g x. g x : (o -> o) -> o -> o;", "2: second-order"],
    ["p = o -> o : type; q : p -> o;", "3, so not second-order: the type of q has order 3"],
  ])("gives the order of %s", async (entries, text) => {
    expect((await acg(entries)).declaration("S").facts).toEqual([{ label: "Order", text }]);
  });

  it("shows a definition unfolded, in eta-long normal form", async () => {
    const page = await acg(`string = o -> o : type; a, b : string; twice : string => o;
      infix + = lambda l r z. l (r z) : string -> string -> string;
      ab = a + b : string; more = twice : string => o;`);
    const unfolded = ["ab", "more"].map((name) => {
      const term = page.declaration(name).facts[0]?.term?.();
      return term && termText(term, { syntax: ACG.termSyntax });
    });
    expect(unfolded).toEqual(["lambda z. a (b z)", "Lambda x. twice (lambda x1. x x1)"]);
  });

  it("infers what a definition without a type is", async () => {
    const page = await acg(`p = o => o; q = p; f : o -> o -> o; a : o; binder All : q -> o;
      every = lambda P. All x. f (P x) a;`);
    const { statement } = page.declaration("every");

    expect(page.messages).toEqual([]);
    expect(page.declaration("q").kind.label).toBe("defined type");
    expect(statement && termText(statement, { syntax: ACG.termSyntax })).toBe("(o -> o) -> o");
  });
});
