import { describe, expect, it } from "vitest";
import { TWELF } from "../../../src/languages/twelf/entry.js";
import { termText } from "../../../src/terms/print/print.js";
import { render } from "../../support/render.js";

const BASE = `o : type. a : o. b : o. c : o. p : o -> type. f : (o -> o) -> o.
  + : o -> o -> o. %infix left 1 +.   ^ : o -> o -> o. %infix right 2 ^.
  ~ : o -> o. %prefix 3 ~.   ! : o -> o. %postfix 4 !.\n`;

/** A type with its operators shown as plain applications. */
async function structureOf(declaration: string) {
  const page = await render(BASE + declaration, ".elf");
  const { statement } = page.declaration("it");
  const naming = { nameOf: ({ name }: { name: string }) => name, notationOf: () => undefined };

  expect(page.messages).toEqual([]);
  return statement && termText(statement, { syntax: TWELF.termSyntax, naming });
}

describe("Twelf's terms", () => {
  it.each([
    ["p (a + b + c)", "p (+ (+ a b) c)"],
    ["p (a ^ b ^ c)", "p (^ a (^ b c))"],
    ["p (a + ~ b ! ^ c)", "p (+ a (^ (~ (! b)) c))"],
    ["p (a + f [x] x + b)", "p (+ a (f ([x] + x b)))"],
    ["p a <- p b <- {x:o} p x -> p c", "({x:o} p x -> p c) -> p b -> p a"],
    ["p (X : o) -> p _", "p X -> p _"],
  ])("reads %s as %s", async (written, structure) => {
    expect(await structureOf(`it : ${written}.`)).toBe(structure);
  });

  it("makes a family of a theorem, with `forall*` implicit", async () => {
    const theorem = "%theorem it : forall* {X:o} forall {D:p X} exists {E:p (~ X)} true.";
    expect(await structureOf(theorem)).toBe("{D:p X} {E:p (~ X)} type");
  });

  it("gives statements that differ only in names and arrows one shape", async () => {
    const page = await render(`${BASE}x : p A -> p B -> p A. y : p M <- p N <- p M.`, ".elf");
    expect(page.declaration("x").statement?.looseBound).toBe(0);
    expect(page.declaration("x").statement?.shape).toBe(page.declaration("y").statement?.shape);
  });

  it("lets search unfold a defined family, unless it has implicit arguments", async () => {
    const page = await render(`${BASE}q = [x] p (~ x). r = [d : p X] p X.`, ".elf");
    expect(page.declaration("q").isAbbreviation).toBe(true);
    expect(page.declaration("r").isAbbreviation).toBe(false);
  });
});
