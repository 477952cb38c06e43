import { describe, expect, it } from "vitest";
import { accessibilityFaults, openPage } from "../../support/browser.js";
import { scratch } from "../../support/cli.js";
import { linkFaults } from "../../support/page-checks.js";
import { type Files, buildFiles, textOfHtml } from "../../support/render.js";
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
});

describe("the overview of gaps", () => {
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
