import { expect, it } from "vitest";
import { buildFiles, textOfHtml } from "../../support/render.js";
import { between, hrefsOf, textsOf, times, unit } from "../support.js";

/** The lists in the panel of a declaration, a line for each label and file. */
function listsOf(page: string, name: string): string[] {
  const entry = between(page, `<b>${name}</b>`, "</div>").split("<b>")[0];
  return textsOf(entry.replace(/<(\/?)dt>/g, "<$1dd>"), "dd");
}

it("lists constructors from all files, and users by file", async () => {
  const { text } = await buildFiles(
    unit({
      "a.elf": "nat : type. z : nat. even : nat -> type.",
      "b/c.elf": "s : nat -> nat. odd : nat -> type. le : nat -> nat -> type.",
    }),
  );

  expect(listsOf(text("a.html"), "nat")).toEqual([
    "Constructors",
    "this file z",
    "b/c.elf s",
    "Used by",
    "this file even",
    "b/c.elf odd le",
  ]);
  expect(textsOf(text("a.html"), "summary")[0]).toBe("used by 3");
});

it("gives a constructor one row in its family's panel, and counts its users if they are many", async () => {
  const users = times(5, (at) => `u${at} : p z.`).join(" ");
  const { text } = await buildFiles({
    "a.bel": `LF n : type = | z : n | s : n -> n | w : n; p : n -> type. ${users} v : p (s N).`,
  });
  const rows = between(text("a.html"), '"references members">', "</dl>");

  expect(textsOf(rows, "dt")).toEqual(["z", "s", "w"]);
  expect(textsOf(rows, "dd")).toEqual(["used by 5 declarations", "used by v", ""]);
  expect(hrefsOf(rows)).toContain("_sigdoc/used-by/a.html#lf-term-z");
  expect(textsOf(text("_sigdoc/used-by/a.html"), "dd")).toEqual(["a.bel u0 u1 u2 u3 u4"]);
});

it("goes by what a name means, and not by its spelling", async () => {
  const { text } = await buildFiles({
    "a.elf": "o : type. c : o. p : o -> type. bound : {c:o} p c. real : p c.",
  });

  expect(listsOf(text("a.html"), "c")).toEqual(["Used by", "this file real"]);
});

it("shows twenty users, and more only on a page of their own", async () => {
  const withUsers = (count: number) =>
    buildFiles({ "a.elf": `o : type. ${times(count, (at) => `u${at} : o -> type.`).join(" ")}` });
  const names = (count: number) => times(count, (at) => `u${at}`).join(" ");

  const few = await withUsers(20);
  expect(listsOf(few.text("a.html"), "o")).toEqual(["Used by", `this file ${names(20)}`]);
  expect(few.paths).not.toContain("_sigdoc/used-by/a.html");

  const many = await withUsers(21);
  expect(listsOf(many.text("a.html"), "o").slice(1)).toEqual([
    `this file ${names(20)}`,
    "See all 21",
  ]);
  expect(hrefsOf(many.text("a.html"))).toContain("_sigdoc/used-by/a.html#type-o");
  expect(textsOf(many.text("_sigdoc/used-by/a.html"), "dd")).toEqual([`a.elf ${names(21)}`]);
});

it("lists the lemmas that a theorem's clauses name, and no clause as used by its theorem", async () => {
  const theorem = (name: string, premise: string) =>
    `${name} : o -> type. %mode ${name} +X. ${name}/case : ${name} X ${premise}.
     %worlds () (${name} _). %total {} (${name} _).`;
  const source = `o : type. ${theorem("lemma", "")} ${theorem("main", "<- lemma X")}`;
  const page = (await buildFiles({ "a.elf": source })).text("a.html");

  expect(listsOf(page, "main").slice(2)).toEqual(["Lemmas", "this file lemma"]);
  expect(listsOf(page, "main/case")).toEqual([]);
  expect(page.match(/data-lemmas="[^"]*"/g)).toEqual(['data-lemmas="type-main"']);
});

it("keeps in view a rule that another file adds, and counts no rule as a user of its symbol", async () => {
  const { text } = await buildFiles({
    "lambdapi.pkg": "package_name = p\nroot_path = p",
    "a.lp": "symbol T : TYPE; symbol c : T; symbol f : T → T;",
    "b.lp": "require open p.a; rule f c ↪ c;",
  });

  expect(textOfHtml(between(text("a.html"), '"references facts">', "</dl>"))).toMatch(
    /f c ↪ c in b\.lp$/,
  );
  expect(listsOf(text("a.html"), "f")).toEqual([]);
  expect(text("b.html")).not.toContain("used by");
  expect(text("b.html")).toContain("Lambdapi · module p.b");
});
