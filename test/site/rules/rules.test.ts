import { describe, expect, it } from "vitest";
import { PageLinks } from "../../../src/html/markup.js";
import { rulesHtml } from "../../../src/site/rules/rules.js";
import { type Files, pageOf, readFiles, textOfHtml } from "../../support/render.js";
import { contextOf, textsOf } from "../support.js";

const TERMS = `
  tp : type. arr : tp -> tp -> tp.
  tm : type. app : tm -> tm -> tm. lam : (tm -> tm) -> tm.
  of : tm -> tp -> type.`;

async function htmlOf(name: string, files: Files) {
  const project = await readFiles(files);
  const page = pageOf(project, Object.keys(files)[0] ?? "");
  const family = page.declaration(name);
  expect(page.messages).toEqual([]);

  return rulesHtml(family, new PageLinks(page.reading.page), await contextOf(project));
}

/** Each rule as `{premises} conclusion name`. */
async function rulesOf(name: string, text: string, file = "a.elf") {
  const html = await htmlOf(name, { [file]: text });
  const marked = html
    .replace(/<figcaption>.*<\/figcaption>/, "")
    .replaceAll('<div class="premises">', "{")
    .replaceAll('</div> <div class="conclusion">', "} ")
    .replaceAll('</div> <div class="rule-name">', " — ")
    .replace(/<\/div> <div[^>]*>/g, "; ");
  return textOfHtml(marked).split("\n");
}

describe("inference rules", () => {
  it("puts premises over the conclusion, and the name beside", async () => {
    const text = `${TERMS} t_app : of M (arr A B) -> of N A -> of (app M N) B.`;
    expect(await rulesOf("of", text)).toEqual(["{of M (arr A B); of N A} of (app M N) B — t_app"]);
  });

  it.each(["a.elf", "a.bel"])("keeps premises in their written order, in %s", async (file) => {
    const family = "tm : type. ok : tm -> type. lam : (tm -> tm) -> tm.";
    const forward = `${family} t : ok N -> ({x:tm} ok x -> ok N -> ok (M x)) -> ok (lam M).`;
    const backward = `${family} t : ok (lam M) <- ok N <- ({x:tm} ok (M x) <- ok x <- ok N).`;
    const rules = ["{ok N; {x:tm; ok x; ok N} ok (M x)} ok (lam M) — t"];

    expect(await rulesOf("ok", forward, file)).toEqual(rules);
    expect(await rulesOf("ok", backward, file)).toEqual(rules);
  });

  it.each([
    ["a.elf", "p : type. + : p -> p -> p. %infix left 9 +. ~ : p -> p -> type."],
    ["a.bel", "p : type. + : p -> p -> p. --infix + 9 left. ~ : p -> p -> type."],
  ])("keeps the author's parentheses under a later fixity, in %s", async (file, family) => {
    const fixity = file === "a.elf" ? "%infix left 9 ~." : "--infix ~ 9 left.";
    const text = `${family} t : (~ (P) Q) -> ~ (P + (Q + R)) ((P + Q) + R). ${fixity}`;
    expect(await rulesOf("~", text, file)).toEqual(["{(P) ~ Q} (P + (Q + R)) ~ ((P + Q) + R) — t"]);
  });

  it("keeps the parentheses of a rule in Lambdapi and in Dedukti", async () => {
    const lambdapi = `symbol N : TYPE; symbol + : N → N → N; notation + infix left 1;
      inductive eq : N → N → TYPE ≔ t (x y:N) : eq ((x + y) + x) (x + (y + x));`;
    const dedukti = "N : Type. s : N -> N. le : N -> Type. t : x:N -> (le (x)) -> le (s x).";

    expect(await rulesOf("eq", lambdapi, "a.lp")).toEqual([
      "{x : N; y : N} eq ((x + y) + x) (x + (y + x)) — t",
    ]);
    expect(await rulesOf("le", dedukti, "a.dk")).toEqual(["{x : N; le (x)} le (s x) — t"]);
  });

  it("heads rules with the comment above them, as far as it reaches", async () => {
    const text = `LF tm : type = | c : tm;
      LF eq : tm -> tm -> type =
      % Equivalence <laws>. They are the usual ones.
      | refl : eq M M % Not a heading
      | sym : eq M N -> eq N M
      % Constants
      | const : eq c c

      % | old : eq c M -> eq M c
      | other : eq c M;`;
    const groups = (await htmlOf("eq", { "a.bel": text }))
      .split('<div class="rule-list">')
      .slice(1);

    expect(groups.map((group) => textsOf(group, "p"))).toEqual([
      ["Equivalence <laws>."],
      ["Constants"],
      [],
    ]);
    expect(groups.map((group) => group.split("rule-name").length - 1)).toEqual([2, 1, 1]);
  });

  it("lets a heading that an empty line sets off reach over empty lines", async () => {
    const text = `${TERMS}\n\n%%% Typing %%%\n\na : of M A.\n\nb : of N B.`;
    const html = await htmlOf("of", { "a.elf": text });
    expect(textsOf(html, "p")).toEqual(["Typing"]);
    expect(html.match(/rule-list/g)).toHaveLength(1);
  });

  it("shows an inductive type of Lambdapi", async () => {
    const text = `inductive N : TYPE ≔ z : N | s : N → N;
      inductive even : N → TYPE ≔ base : even z | step [n] : even n → even (s (s n));`;
    expect(await rulesOf("even", text, "a.lp")).toEqual([
      "{} even z — base",
      "{even n} even (s (s n)) — step",
    ]);
  });

  it("shows the parameters and assumptions of a premise", async () => {
    const text = `${TERMS} t : ({x:tm} of x A -> of (M x) B) -> of (lam M) (arr A B).`;
    expect(await rulesOf("of", text)).toEqual([
      "{{x:tm; of x A} of (M x) B} of (lam M) (arr A B) — t",
    ]);
  });

  it("shows an assumption that has premises as a rule of its own", async () => {
    const text = `${TERMS} t : ({x} ({a:tp} of N a -> of x a) -> of (M x) B) -> of (lam M) B.`;
    expect(await rulesOf("of", text)).toEqual([
      "{{x; {a:tp; of N a} of x a} of (M x) B} of (lam M) B — t",
    ]);
  });

  it("shows an explicit variable with its type, and keeps two of one name apart", async () => {
    const text = `${TERMS} t : {x:tm} {A} of x A -> {x:tm} of x A.`;
    expect(await rulesOf("of", text)).toEqual(["{x:tm; of x A; x1:tm} of x1 A — t"]);
  });

  it("writes the author's operators, in the caption too", async () => {
    const text = `${TERMS} @ : tm -> tm -> tm. %infix left 9 @.
      ~> : tm -> tm -> type. %infix none 1 ~>.
      step : M ~> M' -> (M @ N) @ (N @ N) ~> M'.`;
    expect(await rulesOf("~>", text)).toEqual(["{M ~> M'} (M @ N) @ (N @ N) ~> M' — step"]);
    expect(textOfHtml(await htmlOf("~>", { "a.elf": text }))).toMatch(/^tm ~> tm/);
  });

  it("links every name, those of another file too", async () => {
    const html = await htmlOf("of", {
      "a.elf": TERMS,
      "b.elf": "t : of (app M M) A.",
      "sources.cfg": "a.elf\nb.elf\n",
    });
    const pages = Array.from(html.matchAll(/href="([^#]*)#[^>]*>([^<]*)/g), (each) =>
      each.slice(1),
    );
    expect(pages.map((each) => each.join("#"))).toEqual([
      "#of",
      "#tm",
      "#tp",
      "#of",
      "#app",
      "b.html#t",
    ]);
  });

  it("keeps names as text", async () => {
    const html = await htmlOf("of", { "a.elf": `${TERMS} <b> : of M<i>1 A.` });
    expect(html).not.toMatch(/<[bi]>/);
    expect(textOfHtml(html)).toContain("of M<i>1 A <b>");
  });

  it("folds the cases of a theorem, and leaves an anonymous one unnamed", async () => {
    const text = `${TERMS} refl : tm -> tm -> type. %mode refl +M -N. - : refl M M.
      %worlds () (refl _ _). %total M (refl M _).`;
    const html = await htmlOf("refl", { "a.elf": text });
    expect(html).toMatch(/^<details[^>]*><summary>refl as 1 rule</);
    expect(html).not.toContain("rule-name");
  });

  it("names a constructor that is too large to draw", async () => {
    const row = `(${"app M (".repeat(30)}M${")".repeat(31)}`;
    const text = `${TERMS} small : of M A. huge : ${`of ${row} A -> `.repeat(10)} of M A.`;
    expect(textOfHtml(await htmlOf("of", { "a.elf": text }))).toMatch(/Shown only as code: huge$/);
  });

  it("shows nothing for a family without constructors", async () => {
    expect(await htmlOf("of", { "a.elf": TERMS })).toBe("");
  });
});

describe("grammars", () => {
  async function grammarOf(name: string, text: string) {
    return textOfHtml(await htmlOf(name, { "a.elf": text }));
  }

  it("shows a family without indices", async () => {
    expect(await grammarOf("tm", TERMS)).toBe("tm ::= app tm tm | lam (x. tm)");
  });

  it("uses a fixity that comes after the constructor, and gives a variable's other sort", async () => {
    const text = `${TERMS} p : type. & : p -> p -> p. %infix right 5 &. all : (tm -> p -> p) -> p.`;
    expect(await grammarOf("p", text)).toBe("p ::= p & p | all (x:tm. y. p)");
  });

  it("sets a comment that ends a constructor's line beside its alternative", async () => {
    const text = "n : type.\n% Not this one.\nz : n.\ns : n -> n. % n + 1\n";
    expect(await grammarOf("n", text)).toBe("n ::= z  | s n n + 1");
  });

  it.each([
    ["LF n : type =\n| z : n % 0\n| s : n -> n; % n + 1", "n ::= z 0 | s n n + 1"],
    ["LF n : type = z : n | s : n -> n; % Numbers", "n ::= z | s n"],
  ])(
    "takes a comment after `;` only for a constructor with a line of its own",
    async (text, shown) => {
      expect(textOfHtml(await htmlOf("n", { "a.bel": text }))).toBe(shown);
    },
  );

  it("keeps the comments that group alternatives", async () => {
    const text = "t : type.\n% Numbers\nz : t.\ns : t -> t.\n% Truth\nyes : t.";
    expect(await grammarOf("t", text)).toBe("t Numbers::= z | s t Truth| yes");
  });

  it("gives way to rules where one argument depends on another", async () => {
    const text = `${TERMS} typed : type. pack : of M A -> typed.`;
    expect(await rulesOf("typed", text)).toEqual(["{of M A} typed — pack"]);
  });
});
