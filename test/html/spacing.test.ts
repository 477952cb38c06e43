import { expect, it } from "vitest";
import { signatureHtml, signatureText } from "../../src/html/excerpt.js";
import { PageLinks } from "../../src/html/markup.js";
import { termText } from "../../src/terms/print/print.js";
import { laidOut, pageOf, readFiles, textOfHtml } from "../support/render.js";

const LF = "tm : type. lam : (tm -> tm) -> tm. ok : tm -> type.";
const N = "symbol N : TYPE; symbol P : (N → N) → TYPE;";

async function read(file: string, text: string) {
  const page = pageOf(await readFiles({ [file]: text }), file);
  expect(page.messages).toEqual([]);
  return { reading: page.reading, declaration: page.declaration("t") };
}

it.each([
  ["a.bel", `${LF} t : {y : tm} ok (lam (\\x.y)).`, "{y:tm} ok (lam (\\x. y))"],
  [
    "a.bel",
    `${LF} schema c = tm; rec t : {g:c} {M:[g,x : tm |- tm]} [g |- tm] = ?;`,
    "{g : c} {M : [g, x:tm ⊢ tm]} [g ⊢ tm]",
  ],
  ["a.elf", `${LF} t : {y:tm}ok (lam ([x:tm]y)).`, "{y:tm} ok (lam ([x:tm] y))"],
  ["a.elf", `${LF} t : {y : tm} ok (lam ([x : tm] y)).`, "{y:tm} ok (lam ([x:tm] y))"],
  ["a.lp", `${N} symbol t : Π y:N,P (λ x:N,y);`, "Π y : N, P (λ x : N, y)"],
  ["a.dk", "N : Type. P : (N -> N) -> Type. t : y:N -> P (x:N => y).", "y : N -> P (x : N => y)"],
])("spaces cards and printed types as the code of %s: %s", async (file, text, shown) => {
  const { reading, declaration } = await read(file, text);
  const { statement } = declaration;

  expect(textOfHtml(signatureHtml(declaration, new PageLinks("")))).toBe(shown);
  expect(statement && termText(statement, { syntax: reading.language.termSyntax })).toBe(shown);
  expect(laidOut(reading, { width: 200, layout: "pretty" })).toContain(shown);
});

it("prints TPTP's binders as its code has them", async () => {
  const { reading, declaration } = await read("a.p", "tff(t, axiom, ![X:$i]:p(X)).");
  const { statement } = declaration;
  const printed = statement && termText(statement, { syntax: reading.language.termSyntax });

  expect(printed).toContain("X: $i");
  expect(textOfHtml(signatureHtml(declaration, new PageLinks("")))).toBe(printed);
});

it("leaves the author's spaces in the signature that other programs read", async () => {
  const { declaration } = await read("a.bel", `${LF} t : {y : tm} ok (lam \\x.y).`);
  expect(signatureText(declaration)).toBe("{y : tm} ok (lam \\x.y)");
});
