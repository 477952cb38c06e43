import { describe, expect, it } from "vitest";
import { excerptText } from "../../../src/html/excerpt.js";
import { ACG } from "../../../src/languages/acg/entry.js";
import type { Declaration } from "../../../src/model/declaration.js";
import { termText } from "../../../src/terms/print/print.js";
import { render } from "../../support/render.js";

const BASE = `signature A = s : type; a : s; f : s -> s; twice = f (f a) : s; end
signature B = o : type; a, b : o; infix + : o -> o -> o; end\n`;
const LEXICON = "lexicon L (A) : B = s := o; a := a; f := lambda x. x + b; end\n";

const acg = (text: string) => render(BASE + text, ".acg");

function interpretationsOf({ facts }: Declaration) {
  return facts.map(({ label, excerpt, term }) => {
    const image = term?.();
    const text = excerpt && excerptText(excerpt.reading, excerpt.span);
    return `${label}: ${image ? termText(image, { syntax: ACG.termSyntax }) : text}`;
  });
}

describe("ACG lexicons", () => {
  it("links the left side into the abstract signature and the right into the object one", async () => {
    const page = await acg(LEXICON);
    expect(page.messages).toEqual([]);
    expect(page.link("a", -2).href).toBe("test.html#term-A.a");
    expect(page.link("a", -1).href).toBe("test.html#term-B.a");
    expect(page.link("B").href).toBe("test.html#signature-B");
  });

  it("lists a constant's interpretations, those of compositions too", async () => {
    const page = await acg(`${LEXICON}
      lexicon M (B) : B = o := o; a, b := a; + := lambda x y. y + x; end
      lexicon N = M << L
      lexicon O = M << M << L`);
    expect(page.messages).toEqual([]);
    expect(interpretationsOf(page.declaration("f"))).toEqual([
      "In L: lambda x. x + b",
      "In N: lambda x. a + x",
      "In O: lambda x. x + a",
    ]);
    expect(page.declaration("N").signatureText).toBe("(A) : B");
  });

  it("lists a lexicon with its two signatures, a composition too", async () => {
    const page = await acg(`${LEXICON}
      lexicon M (B) : B = o := o; a, b := a; + := (+); end
      lexicon N = M << L`);
    const [ofA, ofB] = ["A", "B"].map((name) => interpretationsOf(page.declaration(name)).slice(1));

    expect(ofA).toEqual(["Abstract in: L", "Abstract in: N"]);
    expect(ofB).toEqual(["Object in: L", "Abstract in: M", "Object in: M", "Object in: N"]);
  });

  it("interprets every arrow of an nl_lexicon as non-linear, in a composition too", async () => {
    const page = await acg(`${LEXICON}
      nl_lexicon M (B) : B = o := o; a, b := a; + := Lambda x y. x + x; end
      lexicon N = M << L`);
    expect(page.messages).toEqual([]);
    expect(interpretationsOf(page.declaration("f")).at(-1)).toBe("In N: Lambda x. x + x");
  });

  it("interprets a name that is both a type and a constant by its right side", async () => {
    const page = await acg(
      "signature C = c : type; c : c; end lexicon L (C) : B = c := o; c := a end",
    );
    expect(page.messages).toEqual([]);
    expect([page.link("c", 1).href, page.link("c", 2).href]).toEqual([
      "test.html#type-C.c",
      "test.html#term-C.c",
    ]);
  });

  it("names both types of a mismatch, and where the expected one comes from", async () => {
    const { project } = await acg("lexicon L (A) : B = s := o; a, f := b; end");
    const [{ message, related }] = project.diagnostics;
    expect(message).toBe("`b` has type `o`, but `o -> o` is expected");
    expect(related?.[0].message).toBe(
      "`f` has type `s -> s`, which this lexicon interprets as `o -> o`",
    );
  });

  it("warns of a second interpretation, which replaces the first", async () => {
    const page = await acg(LEXICON.replace("end", "a := b; end"));
    expect(page.messages).toEqual([
      "test.acg:3:59: warning: `a` is interpreted twice; this replaces the earlier interpretation",
    ]);
    expect(interpretationsOf(page.declaration("a"))).toEqual(["In L: b"]);
  });

  it.each([
    ["lexicon L (A) : B = s := o; end", "`L` does not interpret `a`, `f`"],
    [
      "lexicon L (A) : B = a := a; f := lambda x. x; end",
      "the type `s` must be interpreted before `a`",
    ],
    [LEXICON.replace("f :=", "g :="), "unbound name `g` in `A`"],
    [LEXICON.replace("a := a", "a := twice"), "unbound name `twice` in `B`"],
    [LEXICON.replace("s := o", "s := a"), "`a` is a constant, but a type is expected here"],
    [LEXICON.replace("(A)", "(C)"), "unbound name `C`"],
    [`${LEXICON}lexicon M = L << L`, "`L` interprets `A`, but what stands on its right yields `B`"],
    [`${LEXICON}lexicon M = L << A`, "`A` is a signature, but a lexicon is expected here"],
    [LEXICON.replace("L", "B"), "`B` is declared twice"],
  ])("reports one error for %j", async (text, message) => {
    const { project } = await acg(text);
    expect(project.diagnostics.map((each) => each.message)).toEqual([message]);
  });
});
