import { describe, expect, it } from "vitest";
import { SearchEngine } from "../../src/search/engine.js";
import type { QuerySyntax } from "../../src/search/query/syntax.js";
import { searchIn } from "../support/search.js";

const { data } = await searchIn({
  "a.lp": `constant symbol nat : TYPE;
    constant symbol prop : TYPE;
    constant symbol holds : prop → TYPE;
    constant symbol add : nat → nat → nat;
    constant symbol same : nat → nat → prop;
    constant symbol all : (nat → prop) → prop; notation all quantifier;
    constant symbol refl : Π n : nat, holds (same n n);
    constant symbol flat : holds (all (λ x, all (λ y, same y x)));
    constant symbol {|a, b|} : nat;
    constant symbol odd : holds (same {|a, b|} {|a, b|});`,
});

const REFUSAL = /^(unknown name|unexpected|expected) /;

/** The names that a query finds where these are all the languages, or what is wrong with it. */
function answer(query: string, querySyntaxes = data.querySyntaxes, entries = data.entries) {
  const { hits, problem } = new SearchEngine({ ...data, querySyntaxes, entries }).search(query);
  return problem?.message ?? hits.map(({ entry }) => entry?.name).join(" ");
}

describe("a made-up language", () => {
  const MADE_UP: QuerySyntax = {
    synonyms: { "~>": "→", fun: "λ", "§": "Π" },
    tightMarks: ["§", "$"],
    silentMarks: ["$"],
    arrows: ["⇝"],
    quotedNames: [{ open: "«", close: "»" }],
    bracketedBinders: [{ open: "⟨", close: "⟩", kind: "pi" }],
    namedArrows: [{ arrow: "↦", kind: "lambda" }],
    domainSeparators: ["⊗"],
    variableLists: [{ open: "⟦", close: "⟧", beforeBody: "•" }],
    boxes: [{ open: "⌈", close: "⌉", turnstile: "⊩" }],
    substitutions: [{ open: "⌊", close: "⌋" }],
  };

  const QUERIES = [
    ["type: nat ~> nat ~> nat", "add"],
    ["type: nat ⇝ nat ⇝ nat", "add"],
    ["type: (nat ⊗ nat) ~> prop", "same"],
    ["type: ⟨n:nat⟩ holds (same n n)", "refl"],
    ["type: §n:nat. holds$(same n n)", "refl"],
    ["has: all (fun funny. all (fun y ↦ same y funny))", "flat"],
    ["has: all (x : nat ↦ all _)", "flat"],
    ["has: all ⟦x, y⟧ • same y x", "flat"],
    ["type: ⌈g ⊩ nat⌉ -> nat -> prop", "same"],
    ["type: nat⌊..⌋ -> nat -> prop", "same"],
  ];

  it.each(QUERIES)("brings %s, alone or beside the others", (query, found) => {
    expect(answer(query)).toMatch(REFUSAL);
    expect(answer(query, [MADE_UP])).toBe(found);
    expect(answer(query, [...data.querySyntaxes, MADE_UP])).toBe(found);
  });

  it("brings its quotes", () => {
    const renamed = JSON.parse(JSON.stringify(data.entries).replaceAll("{|a, b|}", "«a, b»"));
    expect(answer("same «a, b» _", [], renamed)).toContain("unknown name `«a`");
    expect(answer("same «a, b» _", [MADE_UP], renamed)).toBe("odd");
  });

  it("makes a pattern of a query with its arrow", () => {
    expect(answer("prop ~> TYPE")).not.toContain("holds");
    expect(answer("prop ~> TYPE", [MADE_UP])).toBe("holds");
  });

  it("cannot take a mark from the core or from an earlier language", () => {
    const syntaxes = [...data.querySyntaxes, { synonyms: { "->": "←", ">": "←" } }];
    expect(answer("type: nat -> nat > prop", syntaxes)).toBe("same");
  });
});

it.each([
  ["type: (nat * nat) > prop", "same"],
  ["type: nat => nat => prop", "same"],
  ["type: {n:nat} holds (same n n)", "refl"],
  ["type: n : nat -> holds (same n n)", "refl"],
  ["has: all (\\x. all ([y] same @ y @ x))", "flat"],
  ["has: `all x, all [y] : same y x", "flat"],
  ["type: [g |- nat[..]] -> nat -> prop", "same"],
  ["same {|a, b|} _", "odd"],
])("takes %s from the registered languages, and not from the core", (query, found) => {
  expect(answer(query)).toBe(found);
  expect(answer(query, [])).toMatch(REFUSAL);
});

it("has names, wildcards, arrows and binders with no language at all", () => {
  expect(answer("type: Πn:nat. holds(same(n, n))", [])).toBe("refl");
  expect(answer("all (λx. all y, same y _)", [])).toBe("flat");
  expect(answer("type: prop <- ?a <- ?a", [])).toBe("same");
});
