import { describe, expect, it } from "vitest";
import { loadProse } from "../../src/prose/prose.js";
import { SearchEngine } from "../../src/search/engine.js";
import { searchData } from "../../src/site/search/data.js";
import { searchIn } from "../support/search.js";

describe("words", async () => {
  const { find } = await searchIn({
    "guide.md": "# Guide\n\nOn reversing lists.",
    "a.bel": `LF seq : type = ;
      % Mirror images
      LF turned : seq -> seq -> type = ;
      % It reverses a list.
      rec turn : [|- seq] -> [|- seq] = ?;
      % Auxiliary lemma on reversing lists.
      rec small_step : [|- turned A B] -> [|- turned A B] = ?;
      % A list is kept if it is reversed twice: mirror images again.
      rec twice : [|- turned A B] -> [|- turned B A] = ?;
      rec inner : [|- turned A B] -> [|- turned A B] =
        % Reverse the list.
        ?;
      rec weaken_aux : [|- turned A B] -> [|- turned A B] = ?;
      LF weakened : type = ;
      rec weaken_closed_terms : [|- turned A B] -> [|- turned A B] = ?;
      % The relation is confluent.
      rec subst : [|- turned A B] -> [|- turned A B] = ?;`,
  });

  it("finds other forms, with theorems above helpers and those above prose", () => {
    expect(find("reversing lists")).toBe("twice small_step turn inner Guide");
    expect(find("confluence")).toBe("subst");
  });

  it("ranks names so too", () => {
    expect(find("weaken")).toBe("weaken_closed_terms weakened weaken_aux");
    expect(find("weakening")).toBe("weaken_closed_terms weakened weaken_aux");
  });

  it("finds a name that cuts the word short, and a theorem that is not called one", () => {
    expect(find("substitution")).toBe("subst");
    expect(find("substitution lemma")).toBe("subst");
    expect(find("confluence theorem")).toBe("subst");
  });

  it("puts first the type whose comment is just the query", () => {
    expect(find("mirror images")).toBe("turned twice");
  });
});

describe("labels", async () => {
  const claim = "[|- p A] -> [|- p A] = ?;";
  const { project, engine, find } = await searchIn({
    "all.cfg": "a.bel\nthm7.bel",
    "a.bel": `LF t : type = ;
      % Definition 2.1
      LF p : t -> type = ;
      % Needed for Proposition 5.6.
      rec before : ${claim}
      % Proposition 5.6 (1): one half.
      rec half : ${claim}
      % The other half (Prop. 5.6 (2)).
      rec other_half : ${claim}
      % Proposition 6.5, from Proposition 5.60 and Definition 2.1.
      rec later : ${claim}

      %%% Theorem A.3 %%%

      LF witness : type = ;
      rec appendix : ${claim}
      rec lemma_4_2 : ${claim}`,
    "thm7.bel": `rec preparation : ${claim} rec last : ${claim}`,
  });

  it.each([
    ["Proposition 5.6", "half other_half before"],
    ["prop 5.6(2)", "other_half before"],
    ["5.6", "half other_half before"],
    ["Theorem 6.5", "later"],
    ["Definition 2.1", "p later"],
    ["Thm. A.3", "appendix witness"],
    ["Lemma 4.2", "lemma_4_2"],
    ["Theorem 7", "last"],
    ["Lemma 7", ""],
  ])("finds %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });

  it("says that it read a label", () => {
    expect(engine.search("Lemma 4.2").reading).toContain("label");
  });

  it("puts first what the config gives the label to", async () => {
    const later = project.declarations.filter(({ name }) => name === "later");
    const labels = new Map(later.map((each) => [each, "Proposition 5.6 (Soundness)"]));
    const labelled = new SearchEngine(searchData(project, await loadProse(project), labels));

    for (const query of ["Proposition 5.6", "soundness"]) {
      expect(labelled.search(query).hits[0].entry?.name).toBe("later");
    }
  });
});
