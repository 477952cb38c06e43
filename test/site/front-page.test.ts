import { describe, expect, it } from "vitest";
import { buildFiles } from "../support/render.js";
import { between, hrefsOf, textsOf, unit } from "./support.js";

const FILES = unit({
  "z/nat.bel": "% Unary numbers.\n\nnat : type. z : nat.",
  "a/b/id.bel":
    "% By me.\n%{{ # Identity\n\nIt does nothing. }}%\nrec id : [⊢ nat] → [⊢ nat] = fn x ⇒ x;",
});

it("lists the files in reading order, with their titles, summaries and counts", async () => {
  const page = (await buildFiles(FILES)).text("index.html");
  const table = between(page, '<table class="overview">', "</table>");

  expect(textsOf(table, "tr").slice(1)).toEqual([
    "z/",
    "nat.bel 2",
    "Unary numbers.",
    "a/b/",
    "id.bel Identity 1 1",
    "It does nothing.",
  ]);
  expect(hrefsOf(table)).toEqual(["z/nat.html", "a/b/id.html"]);
  expect(page).toContain("Beluga · 2 files · 3 declarations · 1 theorem");
});

it("opens with the README, whose heading names the site", async () => {
  const { text, paths } = await buildFiles({ ...FILES, "README.md": "# Numbers\n\nSee [[id]]." });
  const main = between(text("index.html"), "<main", "</main>");

  expect(textsOf(main, "h1")).toEqual(["Numbers"]);
  expect(hrefsOf(between(main, "See", "</div>"))).toEqual(["a/b/id.html#theorem-id"]);
  expect(textsOf(text("a/b/id.html"), "title")).toEqual(["Identity · Numbers"]);
  expect(paths).not.toContain("README.html");
});

it("prefers --title, and falls back on the name of the folder or of the one input file", async () => {
  const titleOf = async (...given: Parameters<typeof buildFiles>) =>
    textsOf((await buildFiles(...given)).text("index.html"), "title");
  const one = { "sums/one.bel": "o : type." };

  expect(await titleOf({ ...FILES, "README.md": "# Numbers" }, { title: "Mine" })).toEqual([
    "Mine",
  ]);
  expect(await titleOf(one, { inputs: ["sums/one.bel"] })).toEqual(["one.bel"]);
  expect(await titleOf(one, { inputs: ["sums"] })).toEqual(["sums"]);
});

it("puts the results after the opening of a long README, and after all of a short one", async () => {
  const orderWith = async (readme: string) => {
    const page = (await buildFiles({ ...FILES, "README.md": readme })).text("index.html");
    const main = between(page, "<main", "</main>");
    expect(main.split("<div").length).toBe(main.split("</div>").length);
    return main.match(/Numbers(?=<)|Opening|Main results|Usage(?=<)|Files(?=<)/g);
  };
  const readme = "# Numbers\n\nOpening.\n\n## Usage\n\n";

  expect(await orderWith(readme + "Words. ".repeat(200))).toEqual([
    "Numbers",
    "Opening",
    "Main results",
    "Usage",
    "Files",
  ]);
  expect(await orderWith(readme)).toEqual(["Numbers", "Opening", "Usage", "Main results", "Files"]);
});

describe("a file's summary", () => {
  const LONG = "It has a zero and a successor, and goes on and on. ".repeat(40);

  async function summaryIn(text: string) {
    const page = (await buildFiles({ "a.bel": text })).text("index.html");
    return /<tr class="summary"><td[^>]*><p>(.*?)<\/p>/s.exec(page)?.[1];
  }

  it.each([
    ["% Numbers, e.g. Peano's. They are unary.\n", "Numbers, e.g. Peano's."],
    ["% Theorem 3.2. Sums commute. Proof below.\n", "Theorem 3.2. Sums commute."],
    ["%%%%%%%%\n\n%%% Unary numbers %%%\n% Author: A. Person", "Unary numbers"],
    ["% Copyright 2020 A. Person\n\n% Sums of\n% Church numerals\n", "Sums of Church numerals"],
    ["% Numbers", "Numbers"],
    [`%{{ Facts on \`a. B\`, in brief. ${LONG} }}%\n`, "Facts on <code>a. B</code>, in brief."],
  ])("is one sentence, %#", async (comment, summary) => {
    expect(await summaryIn(`${comment}\nnat : type.`)).toBe(summary);
  });

  it.each([
    `% ${LONG}\nnat : type.`,
    `%{{ ${LONG} }}%\nnat : type.`,
    `% So my_nat is a type. ${LONG}\n\nmy_nat : type.`,
  ])("is never its first declaration's long comment, %#", async (text) => {
    expect(await summaryIn(text)).toBeUndefined();
  });

  it("is cut where a sentence never ends", async () => {
    expect(await summaryIn(`% ${"word ".repeat(2000)}\n\n\nnat : type.`)).toMatch(/^.{150,200} …$/);
  });
});
