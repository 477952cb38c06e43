import { describe, expect, it } from "vitest";
import { accessibilityFaults, openPage } from "../../support/browser.js";
import { scratch } from "../../support/cli.js";
import { linkFaults } from "../../support/page-checks.js";
import { type Files, buildFiles, textOfHtml } from "../../support/render.js";
import { between, textsOf, times } from "../support.js";
import { pathToFileURL } from "node:url";

const OVERVIEW = "_sigdoc/gaps.html";

function rec(name: string, body: string, totality = "/ total /"): string {
  return `rec ${name} : [ |- o] -> [ |- o] = ${totality} fn x => ${body};\n`;
}

const PROJECT = {
  "all.cfg": "base.bel\nmain.bel",
  "base.bel": `o : type.\n${rec("open", "?")}${rec("trusted", "x", "/ trust /")}${rec("loop", "loop x", "")}`,
  "main.bel":
    rec("near", "open x") +
    rec("far", "near x") +
    rec("main", "far (near (trusted (loop x)))") +
    rec("sound", "x", ""),
};

/** For each theorem of a page that has gaps, its line in view and then its chains. */
async function gapsOn(files: Files, page: string): Promise<string[][]> {
  const html = (await buildFiles(files)).text(page);
  return [...html.matchAll(/<details class="gaps".*?<\/details>/g)].map(([details]) =>
    [...details.matchAll(/<(summary|li)>(.*?)<\/\1>/g)].map((found) => textOfHtml(found[2])),
  );
}

describe("a theorem's gaps", () => {
  it("stand on the declaration that holds them", async () => {
    expect(await gapsOn(PROJECT, "base.html")).toEqual([
      ["open rests on a hole", "open line 2"],
      ["trusted rests on totality taken on trust", "trusted line 3"],
      ["loop rests on recursion without a totality annotation", "loop line 4"],
    ]);
  });

  it("are followed through uses and across files, each by a shortest chain", async () => {
    expect(await gapsOn(PROJECT, "main.html")).toEqual([
      ["near rests on a hole (open)", "near → open base.bel, line 2"],
      ["far rests on a hole (open)", "far → near → open base.bel, line 2"],
      [
        "main rests on a hole (open); totality taken on trust (trusted); recursion without a totality annotation (loop)",
        "main → near → open base.bel, line 2",
        "main → trusted base.bel, line 3",
        "main → loop base.bel, line 4",
      ],
    ]);
  });

  it("are found around a cycle of mutual recursion", async () => {
    const group = `o : type.\n${rec("a", "b x").replace(";", " and")}${rec("b", "a (? ?)")}`;

    expect(await gapsOn({ "a.bel": group }, "a.html")).toEqual([
      ["a rests on a hole (b)", "a → b line 3"],
      ["b rests on a hole (in 2 places)", "b line 3"],
    ]);
  });

  it("are the nearest where there are very many, and long chains lose their middle", async () => {
    const lemmas = Array.from({ length: 40 }, (_, at) => rec(`l${at + 1}`, `l${at} ?`));
    const files = { "a.bel": `o : type.\n${rec("l0", "x")}${lemmas.join("")}` };
    const last = (await gapsOn(files, "a.html")).at(-1) ?? [];

    expect(last[0]).toBe("l40 rests on a hole (its own, l39, l38 and many more)");
    expect(last.slice(-2)).toEqual([
      "l40 → l39 → l38 → l37 → l36 → l35 → l34 → l33 → 16 more steps → l16 line 18",
      "and more: these are the nearest 25",
    ]);
  });

  it("say of a conjecture that it is one", async () => {
    const [[line]] = await gapsOn({ "a.p": "fof(goal, conjecture, p)." }, "a.html");

    expect(line).toBe("goal is a conjecture");
  });

  it("say of an asserted theorem that it is one", async () => {
    const [[line]] = await gapsOn({ "a.elf": "%theorem t : true. %assert (t)." }, "a.html");

    expect(line).toBe("t is a theorem assumed with %assert");
  });
});

describe("a theorem's status", () => {
  const LIBRARY = {
    "core.dk": "o : Type. def pf : o -> Type. p : o. q : o. intro : pf p.",
    "a.dk": `thm plain : core.pf core.p := core.intro.
      [] core.pf core.q --> core.pf core.p.
      thm ruled : core.pf core.q := core.intro.
      thm lost : core.pf core.p := absent.`,
  };

  it("is shown whatever it is, and opens to the axioms and the other symbols", async () => {
    const html = (await buildFiles(LIBRARY, { logic: ["core"] })).text("a.html");
    const statuses = [...html.matchAll(/<details [^>]*data-status.*?<\/details>/g)].map(
      ([all]) => all,
    );

    expect(statuses.flatMap((each) => textsOf(each, "summary"))).toEqual([
      "plain: no gap found",
      "ruled rests on an axiom (the rule for pf)",
      "lost: status unknown, as it rests on something that sigdoc cannot follow",
    ]);
    expect(textsOf(statuses[0], "p").slice(0, 2)).toEqual([
      "It assumes the axiom intro",
      "It assumes the symbols o pf p",
    ]);
  });
});

describe("the overview of gaps", () => {
  it("lists unfinished proofs first, each gap with its statement and the theorems on it", async () => {
    const page = (await buildFiles(PROJECT)).text(OVERVIEW);
    const lists = between(page, "<h1>", "Theorems that rest on a gap</h2>");

    expect(textsOf(lists.replaceAll("<p", " <p"), "li")).toEqual([
      "open line 2 · 3 other theorems rest on it [⊢ o] → [⊢ o]",
      "trusted line 3 · 1 other theorem rests on it [⊢ o] → [⊢ o]",
      "loop line 4 · 1 other theorem rests on it [⊢ o] → [⊢ o]",
    ]);
  });

  it("suggests `logic` where there are many axioms and it is not given", async () => {
    const axioms = (count: number) => ({
      "rules.dk": `T : Type. ${times(count, (at) => `a${at} : T.`).join(" ")} thm t : T := a0.`,
      "other.dk": "U : Type.",
    });
    const suggests = async (files: Files, logic: string[] = []) =>
      textOfHtml((await buildFiles(files, { logic })).text(OVERVIEW)).includes(
        '"logic": ["rules"]',
      );

    expect(await suggests(axioms(10))).toBe(true);
    expect(await suggests(axioms(2))).toBe(false);
    expect(await suggests(axioms(10), ["other"])).toBe(false);
  });

  it("counts the theorems, and every link leads somewhere", async () => {
    const { text, paths } = await buildFiles(PROJECT);

    expect(text(OVERVIEW)).toContain("6 of 7 theorems rest on a gap.");
    expect(linkFaults(paths, text)).toEqual([]);
  });

  it("says that it is no proof check, also where it finds nothing", async () => {
    const page = (await buildFiles({ "a.bel": `o : type.\n${rec("a", "x")}` })).text(OVERVIEW);

    expect(page).toContain("No gap was found under the one theorem.");
    expect(page).toContain("This is no proof check.");
    expect(page).not.toContain("The sources have errors");
  });

  it("warns where errors may hide a gap", async () => {
    const { text } = await buildFiles({ "a.bel": `o : type.\n${rec("a", "missing x")}` });

    expect(text(OVERVIEW)).toContain("The sources have errors, so theorems may be missing here.");
    expect(text(OVERVIEW)).toContain("The status of 1 of 1 theorem is unknown.");
    expect(text(OVERVIEW)).not.toMatch(/no gap/i);
  });

  it("is left out where there is no theorem", async () => {
    expect((await buildFiles({ "a.bel": "o : type." })).paths).not.toContain(OVERVIEW);
  });
});

describe("a reader of the built site", () => {
  it("opens a theorem's gaps, and goes on to the overview and to a gap, on a phone", async () => {
    const project = scratch(PROJECT);
    await project.run("build");
    const url = pathToFileURL(project.path("_site/main.html")).href;
    const page = await openPage(url, { viewport: { width: 375, height: 700 } });
    const gaps = page.locator("details.gaps").last();

    await gaps.locator("summary").click();
    expect(await gaps.innerText()).toContain("This is no proof check.");
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(375);
    expect(await accessibilityFaults(page)).toEqual([]);

    await gaps.getByRole("link", { name: "All gaps" }).click();
    await page.waitForURL(/gaps\.html$/);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.locator(".gap-list").getByRole("link", { name: "trusted" }).click();
    await page.waitForURL(/base\.html#theorem-trusted$/);
  });
});
