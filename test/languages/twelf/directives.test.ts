import { describe, expect, it } from "vitest";
import { excerptText } from "../../../src/html/excerpt.js";
import type { Declaration } from "../../../src/model/declaration.js";
import { STYLES } from "../../../src/syntax/style.js";
import { pageOf, readFiles, render } from "../../support/render.js";

const BASE = "t : type. z : t. p : t -> t -> type. q : t -> type. %block b : block {x:t}.\n";
const twelf = (text: string) => render(BASE + text, ".elf");

const factsOf = ({ facts }: Declaration) =>
  facts.map(({ label, excerpt }) => [label, excerpt && excerptText(excerpt.reading, excerpt.span)]);
const gapsOf = ({ gaps, proof }: Declaration) =>
  [...gaps, ...(proof?.gaps ?? [])].map(({ kind }) => kind.name);

describe("Twelf's directives", () => {
  it.each([
    ["%mode p +X -Y.", "p"],
    ["%mode (p +X *Y) (q -Z).", "p q"],
    ["%mode +{X:t} -{Y} (p X Y) +{Z} (q Z).", "t p q"],
    ["%covers p +X -Y.", "p"],
    ["%unique p +X -1Y.", "p"],
    ["%block c : some {y:t} block {d:q y}.", "t q"],
    ["%block c = (b | b).", "b b"],
    ["%worlds (b | b) (p _ _) (q X).", "b b p q"],
    ["%total {(X Z) [Y]} (p X Y) (q Z).", "p q"],
    ["%terminates {} (q _).", "q"],
    ["%reduces Y <= X (p X Y).", "p"],
    ["%reduces [X] = [Y] (p X Y).", "p"],
    ["%freeze p q.", "p q"],
    ["%thaw p.", "p"],
    ["%subord (t q) (t p).", "t q t p"],
    ["%name t X x.", "t"],
    ["%name t (X Y) (x y).", "t"],
    ["%tabled p.", "p"],
    ["%keepTable p.", "p"],
    ["%deterministic p q.", "p q"],
    ["%compile p.", "p"],
    ["%prefix 1 q.", "q"],
    ["%query 1 * D : p z X.", "p z"],
    ["%querytabled * 5 q z.", "q z"],
    ["%fquery q z.", "q z"],
    ["%define u = X %define v : t = Y %solve _ : p X Y.", "t p"],
    ["%theorem h : forallG (some {y:t} pi {d:q y} | pi {x:t}) exists {D:q z} true.", "t q t q z"],
    ["%prove 3 X (q X).", "q"],
    ["%establish 3 {} (q _).", "q"],
    ["%assert (q _).", "q"],
    ["%trustme %total X (q X).", "q"],
  ])("links the names in %s, and leaves no word unmarked", async (directive, names) => {
    const { reading, messages } = await twelf(directive);
    const { tokens, styles } = reading;
    const all = [...styles.keys()].filter((token) => tokens.start(token) >= BASE.length);
    const textsOf = (style: number) =>
      all.filter((token) => styles[token] === style).map((token) => tokens.text(token));

    expect(messages).toEqual([]);
    expect(textsOf(STYLES.constant).join(" ")).toBe(names);
    expect(textsOf(STYLES.unresolved)).toEqual([]);
  });

  it("takes a call pattern's names for variables, whatever constants there are", async () => {
    const page = await twelf("X : t. %total X (q X).");
    expect(page.binders("X")).toEqual([-1, 1, 1]);
  });

  it("reads a directive's words as ordinary names elsewhere", async () => {
    const page = await twelf("block : t. left : q block. %block some : block {x:q block}.");
    expect(page.classes("block").slice(-2)).toEqual(["keyword", "constant lf-term-constant"]);
  });

  it("shares free variables between `%define` and `%solve`, and binds their names after", async () => {
    const page = await twelf("%define u = X : t %solve d : q X. e : q u = d.");
    expect(page.binders("X")).toEqual([0, 0]);
    expect(page.link("u").href).toBe(page.declaration("u").url);
    expect(page.declaration("u").restsOn).toEqual([page.link("d").target]);
  });

  it("shows a family's mode, worlds and totality with it", async () => {
    const page = await twelf("%mode q +X. %worlds (b) (q _). %total X (q X). %name q D.");
    expect(factsOf(page.declaration("q"))).toEqual([
      ["Mode", "%mode q +X."],
      ["Worlds", "%worlds (b) (q _)."],
      ["Totality", "%total X (q X)."],
    ]);
  });

  it("makes a total family a theorem that rests on its clauses", async () => {
    const page = await twelf(
      "one : q z. two : q X <- p X X. %total X (q X). %terminates X (p X _).",
    );
    expect(page.declaration("q").isTheorem).toBe(true);
    expect(page.declaration("q").restsOn.map(({ name }) => name)).toEqual(["one", "two"]);
    expect(page.declaration("p").isTheorem).toBe(false);
  });

  it.each([
    ["%trustme %total X (q X).", "q", ["trustme"]],
    ["%assert (q _).", "q", ["assert"]],
    ["%thaw q.", "q", ["thaw"]],
    ["%theorem h : true.", "h", ["unproved"]],
    ["%theorem h : true. %prove 1 {} (h).", "h", []],
  ])("finds the gaps of %s", async (text, name, gaps) => {
    expect(gapsOf((await twelf(text)).declaration(name))).toEqual(gaps);
  });

  it("counts facts, clauses and gaps once for a file in two lists", async () => {
    const project = await readFiles({
      "one.cfg": "base.elf\nproof.elf\n",
      "two.cfg": "base.elf\nproof.elf\n",
      "base.elf": BASE,
      "proof.elf": "- : q z. %trustme %total X (q X).",
    });
    const family = pageOf(project, "base.elf").declaration("q");
    expect([family.facts.length, family.restsOn.length, gapsOf(family).length]).toEqual([1, 1, 1]);
  });
});

describe("constraint domains", () => {
  it("declares a domain's constants at `%use`, with those of the domain that it needs", async () => {
    const page = await render(
      "%use inequality/rationals. c : X * 1/2 + ~3 > 0 -> rational.",
      ".elf",
    );
    expect(page.messages).toEqual([]);
    expect(page.link("rational").href).toBe("test.html#type-rational");
    expect(page.link("+").target.signatureText).toBe("rational -> rational -> rational");
    expect(page.classes("1/2")).toEqual(["number"]);
  });

  it.each([
    ["equality/integers", "c : integer = 1 - ~2."],
    ["inequality/integers", "c : 37 >= 0 = 37>=0."],
    ["equality/strings", 'c : string = "a. %b" ++ "".'],
    ["equality/booleans", "c : bool = ! true & false => true."],
    ["word32", "c : + 3 6 9 = 3+6."],
  ])("knows %s", async (domain, text) => {
    expect((await render(`%use ${domain}. ${text}`, ".elf")).messages).toEqual([]);
  });

  it("lets a constant shadow a numeral", async () => {
    const page = await render("%use equality/integers. t : type. 0 : t. c = 0.", ".elf");
    expect(page.link("0").href).toBe("test.html#term-0");
  });
});
