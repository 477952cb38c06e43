import { expect, it } from "vitest";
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
  expect(hrefsOf(between(main, "See", '<table class="overview">'))).toEqual([
    "a/b/id.html#theorem-id",
  ]);
  expect(textsOf(text("a/b/id.html"), "title")).toEqual(["Identity · Numbers"]);
  expect(paths).not.toContain("README.html");
});

it("prefers --title, and falls back on the only file's name", async () => {
  const titleOf = async (...given: Parameters<typeof buildFiles>) =>
    textsOf((await buildFiles(...given)).text("index.html"), "title");

  expect(await titleOf({ ...FILES, "README.md": "# Numbers" }, { title: "Mine" })).toEqual([
    "Mine",
  ]);
  expect(await titleOf({ "one.bel": "o : type." })).toEqual(["one.bel"]);
  expect(await titleOf(FILES)).toEqual(["Documentation"]);
});
