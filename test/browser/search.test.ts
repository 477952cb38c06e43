import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { accessibilityFaults, openPage, siteOnDisk, siteOnServer } from "../support/browser.js";
import { scratch } from "../support/cli.js";
import { type Files, buildFiles } from "../support/render.js";
import { MANUAL_QUERIES, exampleFiles } from "../support/search.js";

const FILES = {
  "lib/nat.elf": `nat : type. z : nat. s : nat -> nat.
plus : nat -> nat -> nat -> type.
plus_z : plus z N N.
% The inductive case.
plus_s : plus (s N) M (s K) <- plus N M K.`,
};

async function openSite(path = "index.html", files: Files = FILES, options = {}) {
  return openPage(siteOnDisk((await buildFiles(files)).site) + path, options);
}

const field = (page: Page) => page.getByRole("combobox");
const names = (page: Page) => page.locator(".search-name").allTextContents();
const settled = (page: Page) =>
  page.locator(".search-status", { hasText: /(results?|found|understood|opens)$/ }).waitFor();

async function search(page: Page, query: string) {
  await field(page).fill(query);
  await settled(page);
}

it("is used from file:// by keyboard alone, and loads nothing until then", async () => {
  const page = await openSite();
  const loaded = () => page.requested.filter((url) => url.includes("search"));
  expect(loaded()).toEqual([]);

  await page.keyboard.type("/plus");
  await settled(page);
  expect(await names(page)).toEqual(["plus", "plus_z", "plus_s"]);
  expect(loaded()).toHaveLength(2);

  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) {
    await page.keyboard.press(key);
  }

  const active = page.getByRole("option", { selected: true });
  expect(await active.textContent()).toMatch(/^plus_z .+ lib\/nat\.elf plus z N N$/);
  expect(await field(page).getAttribute("aria-activedescendant")).toBe(
    await active.getAttribute("id"),
  );

  await page.keyboard.press("Enter");
  await page.waitForURL(/lib\/nat\.html#term-plus_z$/);
});

it("opens on Ctrl-K under a sub-path, closes on Escape, and keeps the query", async () => {
  const page = await openPage(`${await siteOnServer((await buildFiles(FILES)).site)}lib/nat.html`);

  await page.keyboard.press("Control+k");
  await search(page, "inductive");
  await page.keyboard.press("Escape");
  expect(await page.getByRole("dialog").count()).toBe(0);

  await page.locator(".search-button").click();
  expect(await page.locator(".search-snippet mark").textContent()).toBe("inductive");
  await page.keyboard.press("Enter");
  await page.waitForURL(/prefix\/lib\/nat\.html#term-plus_s$/);
  expect(await page.getByRole("dialog").count()).toBe(0);
});

it("runs an example that is clicked, and mends a bad query on Enter", async () => {
  const page = await openSite();
  await page.keyboard.press("/");
  await page.getByRole("button", { name: "concl: plus _ _ _" }).click();
  expect(await names(page)).toEqual(["plus_z", "plus_s"]);

  await search(page, "hyp: plsu _ _ _");
  expect(await page.locator(".search-query mark").textContent()).toBe("plsu");
  await page.keyboard.press("Enter");
  expect(await field(page).inputValue()).toBe("hyp: plus _ _ _");
  expect(await names(page)).toEqual(["plus_s"]);
});

it("takes statements, laws, labels and other forms of words, and says how it read them", async () => {
  const page = await openSite("index.html", {
    "a.elf": `${FILES["lib/nat.elf"]}
% Lemma 2.1: swapping the operands.
turn : plus A B C -> plus B A C -> type.
%mode turn +D -E.`,
  });
  const reading = page.locator(".search-reading");
  await page.keyboard.press("/");

  for (const [query, said] of [
    ["plus x y u -> plus y x u", "with x, y and u as variables."],
    ["commutativity of plus", "Read as a law with the shape f x y = f y x for plus"],
    ["lemma 2.1", "Read as the label of a result"],
  ]) {
    await search(page, query);
    expect(await names(page)).toEqual(["turn"]);
    expect(await reading.textContent()).toContain(said);
  }

  await search(page, "swapped");
  expect(await page.locator(".search-snippet mark").textContent()).toBe("swapping");
  expect(await reading.isVisible()).toBe(false);
});

it("shows similar statements, from a declaration and from a result", async () => {
  const page = await openSite("lib/nat.html");
  await page.locator(".entry:has(#term-plus_z) > .about > summary").click();
  await page.locator('[data-similar="term-plus_z"]').click();
  await page.getByRole("option").first().waitFor();
  expect(await field(page).inputValue()).toBe("like: plus_z");
  expect(await names(page)).toEqual(["plus_s"]);

  await page.keyboard.press("Shift+Enter");
  expect(await field(page).inputValue()).toBe("like: plus_s");
});

it("shows more results as the arrows reach the end", async () => {
  const constants = Array.from({ length: 70 }, (_, index) => `c${index} : t.`);
  const page = await openSite("index.html", { "a.elf": `t : type.\n${constants.join("\n")}` });
  await page.keyboard.press("/");
  await search(page, "type: t");
  expect((await names(page)).length).toBeLessThan(70);

  for (let presses = 0; presses < 13; presses++) {
    await page.keyboard.press("PageDown");
  }

  expect(await page.getByRole("option", { selected: true }).textContent()).toMatch(/^c69 /);
});

it("keeps names, comments and paths as text", async () => {
  const comment = `</script><img src=x onerror=alert(1)> it's a \\ trap \u2028 '); end`;
  const page = await openSite("index.html", { "a #1%.elf": `% ${comment}\n<b>'\\ : type.` });
  await page.keyboard.press("/");
  await search(page, "trap");

  expect(await names(page)).toEqual(["<b>'\\"]);
  expect(await page.locator(".search-snippet").textContent()).toContain("<img src=x");
  expect(await page.locator("dialog img, dialog b").count()).toBe(0);
  await page.keyboard.press("Enter");
  await page.locator(":target", { hasText: "<b>" }).waitFor();
});

it.each(["light", "dark"])("is accessible in the %s theme, and fits a phone", async (scheme) => {
  const options = { colorScheme: scheme, viewport: { width: 375, height: 667 } };
  const page = await openSite("index.html", exampleFiles(), options);
  await page.keyboard.press("/");

  for (const query of ["", "value", "M ↦ N -> N ∈ A", "concl: valeu _"]) {
    await search(page, query);
    expect(await accessibilityFaults(page)).toEqual([]);

    const overflowing = await page
      .locator("dialog, dialog div")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
    expect(overflowing).toBe(0);
  }
});

it("gives the same results as the command line", async () => {
  const project = scratch(exampleFiles());
  await project.run("build");
  const page = await openPage(pathToFileURL(project.path("_site/index.html")).href);
  await page.keyboard.press("/");

  for (const { query } of MANUAL_QUERIES) {
    await search(page, query);
    const shown = await page
      .locator("[role=option]:has(.search-name)")
      .evaluateAll((options) => options.map((option) => option.href));
    const records: { url: string }[] = JSON.parse(
      (await project.run("search", query, "--json")).stdout,
    );

    expect(shown.length, query).toBeGreaterThan(0);
    expect(shown, query).toEqual(records.map(({ url }) => new URL(url, page.url()).href));
  }
});
