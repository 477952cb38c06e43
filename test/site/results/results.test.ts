import { describe, expect, it } from "vitest";
import type { Settings } from "../../../src/model/project.js";
import { buildFiles, type Files, textOfHtml } from "../../support/render.js";
import { between, hrefsOf, textsOf, times, unit } from "../support.js";

const BITS = "LF bit : type = | o : bit | i : bit; LF one : bit -> type = | yes : one i;\n";

function theorem(name: string, proof = "[|- yes]", comment = "") {
  return `${comment && `% ${comment}\n`}rec ${name} : [|- one i] = ${proof};\n`;
}

async function frontOf(files: Files, settings: Partial<Settings> = {}) {
  const { text, messages } = await buildFiles(files, settings);
  const page = text("index.html");
  return { page, messages, titles: textsOf(page, "h3"), results: page.split("<article").slice(1) };
}

describe("chosen results", () => {
  async function chosenIn(...theorems: string[]) {
    return (await frontOf({ "a.bel": BITS + theorems.join("") })).titles;
  }

  it("are said to be chosen, and leave out helpers and scratch work", async () => {
    const text = BITS + theorem("scratch") + theorem("helper") + theorem("crown", "helper");
    const { page, titles } = await frontOf({ "a.bel": text });
    expect(titles).toEqual(["crown"]);
    expect(page).toContain("Chosen by sigdoc");
  });

  it("put first what a comment calls a theorem, even if it is used", async () => {
    const titles = await chosenIn(
      theorem("small"),
      theorem("other", "small"),
      theorem("step", "small", "A lemma for Theorem 1."),
      theorem("tool", "step", "Needed in the proof of the main theorem."),
      theorem("main", "tool", "Theorem 1."),
      theorem("example", "main"),
    );
    expect(titles).toEqual(["main", "other", "example"]);
  });

  it("are a handful, from as many files as have any", async () => {
    const file = (name: string, count: number) =>
      theorem(`${name}base`) +
      times(count, (at) => theorem(`${name}${at}`, `${name}base`)).join("");
    const { titles } = await frontOf(unit({ "a.bel": BITS + file("a", 9), "b.bel": file("b", 1) }));
    expect(titles).toEqual(["a0", "a1", "a2", "a3", "b0"]);
  });

  it("take theorems that only use each other as unused", async () => {
    const mutual = "rec ping : [|- one i] = pong and rec pong : [|- one i] = ping;";
    expect(await chosenIn(theorem("scratch"), mutual)).toEqual(["ping", "pong"]);
    expect(await chosenIn(mutual, theorem("top", "ping"))).toEqual(["top"]);
  });

  it("take theorems that stand alone if there are no others, and none if there are none", async () => {
    expect(await chosenIn(theorem("only"))).toEqual(["only"]);
    expect((await frontOf({ "a.bel": BITS })).page).not.toContain("Main results");
  });

  it.each([
    ["a.lp", "symbol P : TYPE; symbol p : P; opaque symbol t : P ≔ p;", "opaque symbol t : P"],
    ["a.dk", "P : Type. p : P. thm t : P := p.", "thm t : P"],
    ["a.p", "fof(t, conjecture, p).", "fof(t, conjecture, p)."],
  ])("have their statements, and no proof, in %s", async (file, text, statement) => {
    const { results } = await frontOf({ [file]: text });
    expect(results.map((result) => textsOf(result, "pre"))).toEqual([[statement]]);
  });
});

describe("named results", () => {
  const FILES = { "a.bel": BITS + theorem("open", "?", "The <high> bit.") + theorem("done") };

  it("keep their order, each with its label, comment, statement and status", async () => {
    const mainResults = [{ name: "done" }, { name: "a.bel#open", label: "Theorem <2>" }];
    const { page, titles, results } = await frontOf(FILES, { mainResults });

    expect(titles).toEqual(["done", "Theorem <2> open"]);
    expect(hrefsOf(results[1])[0]).toBe("a.html#theorem-open");
    expect(textsOf(results[1], "p")[0]).toBe("The <high> bit.");
    expect(textsOf(results[1], "pre")).toEqual(["rec open : [⊢ one i]"]);
    expect(results.map((result) => textsOf(result, "summary")[0])).toEqual([
      "No gap found",
      "It rests on a hole",
    ]);
    expect(page).not.toContain("Chosen");
  });

  it("give no status to what is no theorem", async () => {
    const { results } = await frontOf(FILES, { mainResults: [{ name: "one" }] });
    expect(results[0]).toContain("is not known to be a theorem");
    expect(results[0]).not.toMatch(/gap found/i);
  });

  it("are none if the list is empty", async () => {
    expect((await frontOf(FILES, { mainResults: [] })).page).not.toContain("Main results");
  });

  it("leave out a name that is ambiguous, and show a repeated one once", async () => {
    const files = { "a.bel": BITS + theorem("t") + theorem("u"), "b.bel": BITS + theorem("t") };
    const mainResults = ["t", "u", "u"].map((name) => ({ name }));
    const { titles, messages } = await frontOf(files, { mainResults });

    expect(titles).toEqual(["u"]);
    expect(messages).toEqual([
      "error: in `mainResults`, `t` is ambiguous; write one of `a.bel#t`, `b.bel#t`",
      "warning: `u` is in `mainResults` twice, and is shown once",
    ]);
  });
});

describe("a Twelf theorem", () => {
  const TERMS = "tm : type. step : tm -> tm -> type. false : type. %block var : block {x:tm}.\n";

  async function pageWith(text: string) {
    const { text: textOf, messages } = await buildFiles({ "a.elf": TERMS + text });
    expect(messages).toEqual([]);
    return textOf("a.html");
  }

  async function claimsIn(text: string) {
    const claims = (await pageWith(text)).match(/<p class="claim">.*?<\/p>/g) ?? [];
    return claims.map(textOfHtml);
  }

  it.each([
    [
      "t : step M N -> step M P -> step N Q -> type. %mode t +A +B -C.",
      "Given step M N and step M P, there is Q such that step N Q.",
    ],
    ["t : tm -> tm -> tm -> type. %mode t +M +N -P.", "Given M:tm and N:tm, there is P:tm."],
    ["t : {M:tm} step M M -> type. %mode t +X -D.", "Given M:tm, there is step M M."],
    ["t : type <- step N M <- step M N. %mode t +A -B.", "Given step M N, there is step N M."],
    ["t : step M N -> type. %mode t -D.", "There is M and N such that step M N."],
    [
      "t : step M N -> type. %mode +{M:tm} -{N:tm} -{D:step M N} t D.",
      "Given M:tm, there is N:tm and D:step M N.",
    ],
    ["t : step M N -> type. %mode +{M} -{N} -{D} t D.", "Given M, there is N such that step M N."],
  ])("reads from the mode of %s", async (text, claim) => {
    expect(await claimsIn(`${text} %worlds () (t). %total {} (t).`)).toEqual([claim]);
  });

  it("names the blocks of its worlds, and reads each of a mutual group", async () => {
    const text = `a : step M N -> step N M -> type. b : tm -> tm -> type.
      %mode (a +D -E) (b -M +N). %worlds (var) (a _ _) (b _ _). %total (D N) (a D _) (b _ N).`;
    expect(await claimsIn(text)).toEqual([
      "In a context of var blocks, given step M N, there is step N M.",
      "In a context of var blocks, given N:tm, there is M:tm.",
    ]);
  });

  it("reads from the quantifiers of %theorem", async () => {
    const text = "%theorem t : forall {M:tm} exists {D:step M M} true.";
    expect(await claimsIn(text)).toEqual(["Given M:tm, there is D:step M M."]);
  });

  it("claims nothing of a mere relation, or of a mode with `*`", async () => {
    const starred = "t : tm -> tm -> type. %mode t *M -N. %worlds () (t _ _). %total {} (t _ _).";
    expect(await claimsIn(`%mode step +M -N. ${starred}`)).toEqual([]);
  });

  it("shows a mode once, as does a relation", async () => {
    const page = await pageWith(`%mode step +M -N. s : step M M.
      t : step M N -> step M N -> type. %mode t +D -E. - : t D D.
      %worlds () (t _ _). %total {} (t _ _).`);
    expect(textOfHtml(between(page, "<main", "</main>")).match(/%mode \w+/g)).toEqual([
      "%mode step",
      "%mode t",
    ]);
  });
});
