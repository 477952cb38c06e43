import { describe, expect, it } from "vitest";
import { usesOf } from "../../../src/analysis/uses.js";
import { PageLinks } from "../../../src/html/markup.js";
import { rulesHtml } from "../../../src/site/rules/rules.js";
import { type Files, pageOf, readFiles, textOfHtml } from "../../support/render.js";

const TERMS = `
  tp : type. arr : tp -> tp -> tp.
  tm : type. app : tm -> tm -> tm. lam : (tm -> tm) -> tm.
  of : tm -> tp -> type.`;

async function htmlOf(name: string, files: Files) {
  const project = await readFiles(files);
  const page = pageOf(project, Object.keys(files)[0] ?? "");
  const family = page.declaration(name);
  expect(page.messages).toEqual([]);

  const constructors = usesOf(project).constructorsOf(family);
  return rulesHtml(family, constructors, new PageLinks(page.reading.page), project.terms);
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

  it("gives one rule for both arrows", async () => {
    const forward = `${TERMS} t : of M A -> of N B -> of (app M N) B.`;
    const backward = `${TERMS} t : of (app M N) B <- of N B <- of M A.`;
    expect(await htmlOf("of", { "a.elf": backward })).toBe(
      await htmlOf("of", { "a.elf": forward }),
    );
  });

  it.each(["a.elf", "a.bel"])(
    "gives one rule for both arrows within a premise, in %s",
    async (file) => {
      const family = "tm : type. ok : tm -> type. lam : (tm -> tm) -> tm.";
      const forward = `${family} t : ok N -> ({x:tm} ok x -> ok N -> ok (M x)) -> ok (lam M).`;
      const backward = `${family} t : ok (lam M) <- ({x:tm} ok (M x) <- ok N <- ok x) <- ok N.`;
      const rules = ["{ok N; {x : tm; ok x; ok N} ok (M x)} ok (lam M) — t"];

      expect(await rulesOf("ok", forward, file)).toEqual(rules);
      expect(await rulesOf("ok", backward, file)).toEqual(rules);
    },
  );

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
      "{{x : tm; of x A} of (M x) B} of (lam M) (arr A B) — t",
    ]);
  });

  it("shows an assumption that has premises as a rule of its own", async () => {
    const text = `${TERMS} t : ({x} ({a:tp} of N a -> of x a) -> of (M x) B) -> of (lam M) B.`;
    expect(await rulesOf("of", text)).toEqual([
      "{{x; {a : tp; of N a} of x a} of (M x) B} of (lam M) B — t",
    ]);
  });

  it("shows an explicit variable with its type, and keeps two of one name apart", async () => {
    const text = `${TERMS} t : {x:tm} {A} ({x:tm} of x A) -> of x A.`;
    expect(await rulesOf("of", text)).toEqual(["{x : tm; {x1 : tm} of x1 A} of x A — t"]);
  });

  it("writes the author's operators, in the caption too", async () => {
    const text = `${TERMS} @ : tm -> tm -> tm. %infix left 9 @.
      ~> : tm -> tm -> type. %infix none 1 ~>.
      step : M ~> M' -> (M @ N) @ (N @ N) ~> M'.`;
    expect(await rulesOf("~>", text)).toEqual(["{M ~> M'} M @ N @ (N @ N) ~> M' — step"]);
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

  it("gives way to rules where one argument depends on another", async () => {
    const text = `${TERMS} typed : type. pack : of M A -> typed.`;
    expect(await rulesOf("typed", text)).toEqual(["{of M A} typed — pack"]);
  });
});
