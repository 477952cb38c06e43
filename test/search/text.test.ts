import { expect, it } from "vitest";
import { Prose } from "../../src/search/prose.js";
import { Task } from "../../src/search/task.js";
import { searchIn } from "../support/search.js";

const { engine, find } = await searchIn({
  "a.elf": `
    t : type.
    surplus : t. comm_plus : t. plus_comm : t. pluses : t. Plus : t. plus : t. pulse : t.
    ==> : t. ==>* : t. <== : t. __proto__ : t. - : t.

    % Evaluation is deterministic.
    unique : t ->
      % by a tedious induction
      t.

    %{! ## Normal forms
    Every term has a **canonical** shape. !}%


    last : t.`,
  "guide.md": "# Guide\n\n## Building\n\nAsk for a harpoon.",
});

it("finds names: exact, then prefix, then inside, then close", () => {
  expect(find("plus")).toBe("plus Plus pluses plus_comm comm_plus surplus");
  expect(find("uniqeu")).toBe("unique");
  expect(find("plcm")).toBe("plus_comm");
  expect(find("comm plus")).toBe("comm_plus plus_comm");
});

it("finds symbols, and names that objects have", () => {
  expect(find("==>")).toMatch(/^==> ==>\*/);
  expect(find("__proto__")).toBe("__proto__");
  expect(find("constructor")).toBe("");
});

it("finds an anonymous clause by its shape, and not by name", () => {
  expect(find("-")).toBe("");
  expect(find("type: t").split(" ")).toContain("-");
});

it("finds the words of summaries and other comments, with the text around them", () => {
  expect(engine.search("determin").hits).toMatchObject([
    { entry: { name: "unique" }, isInText: true, snippet: expect.stringContaining("Evaluation") },
  ]);
  expect(find("the tedious induction")).toBe("unique");
  expect(find("tedious harpoon")).toBe("");
  expect(find("name: tedious")).toBe("");
});

it("leads to the heading over words in prose and in Markdown", () => {
  const urls = (query: string) => engine.search(query).hits.map(({ passage }) => passage?.url);

  expect(urls("canonical shape")).toEqual(["a.html#normal-forms"]);
  expect(urls("harpoon")).toEqual(["guide.html#building"]);
});

it("answers a common word from the first texts, and a rare one from all", () => {
  const texts = Array.from({ length: 5000 }, (_, index) => `lemma number${index}x`);
  const prose = new Task(Prose.prepare(texts)).finish();
  const all = prose.find("lemma", Infinity);

  expect(all.positions).toHaveLength(5000);
  expect(prose.find("lemma", 30).hasMore).toBe(true);
  expect(prose.find("lemma", 30).positions.slice(0, 30)).toEqual(all.positions.slice(0, 30));
  expect(prose.find("lemma number4999x", 30)).toEqual({ positions: [4999], hasMore: false });
});

it("answers names at once when hurried, and the rest once it is prepared", async () => {
  const fresh = (await searchIn({ "a.elf": "% The booleans.\nbool : type. yes : bool." })).engine;
  const hurried = (query: string) => fresh.search(query, { isHurried: true });

  expect(hurried("yes")).toMatchObject({ count: 1, isPartial: true });
  expect(hurried("type: bool")).toMatchObject({ count: 0, isPartial: true });
  while (fresh.prepare()) {
    // Each call does one step.
  }
  expect(hurried("type: bool")).toMatchObject({ count: 1, isPartial: false });
});

it("shows a long statement in brief", async () => {
  const deep = `${"(succ ".repeat(60)}z${")".repeat(60)}`;
  const long = await searchIn({
    "a.elf": `n : type. z : n. succ : n -> n. p : n -> type. big : p ${deep} -> p z.`,
  });
  const [{ entry }] = long.engine.search("big").hits;

  expect(entry && long.engine.signatureOf(entry)).toMatch(/^p (\(succ ){2,9}…\)+ (->|→) p z$/);
});

it("draws examples from the site's own declarations", async () => {
  const site = await searchIn({
    "a.elf": `nat : type. z : nat. s : nat -> nat. even : nat -> type. le : nat -> nat -> type.
      le_z : le z N. le_s : le N M -> le (s N) (s M). bound : even N -> le N (s N).`,
  });

  expect(site.engine.examples()).toEqual([
    "le_z",
    "concl: le _ _",
    "hyp: even _ && concl: le _ _",
    "le (s _) (s _)",
    "fits: le ?a (s ?a)",
    "type: nat -> nat",
  ]);
  expect((await searchIn({ "a.elf": "% Nothing yet." })).engine.examples()).toEqual([]);
});
