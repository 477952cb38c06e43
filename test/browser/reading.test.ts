import { describe, expect, it } from "vitest";
import { FULL_OF_MARKUP } from "../site/support.js";
import { openPage, siteOnDisk, siteOnServer } from "../support/browser.js";
import { buildFiles } from "../support/render.js";
import { entryOf, openLemmaGraph, openSample, sampleSite } from "./sample.js";

describe("a constant's card", () => {
  it("shows signature, notation, summary and file on hover, and loads only then", async () => {
    const page = await openSample("proofs.html");
    const card = page.getByRole("tooltip");
    const loaded = () => page.requested.filter((url) => url.includes("/cards/"));
    expect(loaded()).toEqual([]);

    await page.locator("pre a", { hasText: "+" }).hover();
    expect(await card.innerText()).toMatch(
      /^\+ LF term\s+nat → nat → nat\s+The sum of two numbers\.\s+lib\/nat\.bel:3\s+infix.*5/,
    );
    expect(loaded()).toEqual([`${page.root}_sigdoc/cards/lib/nat.js`]);

    await card.getByRole("link", { name: "nat" }).first().click();
    await page.waitForURL(`${page.root}lib/nat.html#lf-type-nat`);
  });

  it("follows the focus, describes the name, and goes on Escape", async () => {
    const page = await openSample("proofs.html");
    const card = page.getByRole("tooltip");

    await entryOf(page, "theorem-base").name.focus();
    await page.keyboard.press("Tab");
    await card.getByText("LF type").waitFor();
    expect(await page.locator(":focus").getAttribute("aria-describedby")).toBe(
      await card.getAttribute("id"),
    );

    await page.keyboard.press("Escape");
    expect(await card.count()).toBe(0);
  });

  it("does not cover the declaration that a link has led to", async () => {
    const page = await openSample("proofs.html");
    await page.clock.install();
    await page.locator(".outline a", { hasText: "short" }).click();
    await page.clock.runFor(1000);

    expect(await page.locator(":focus").getAttribute("id")).toBe("theorem-short");
    expect(await page.locator("script[src*='/cards/']").count()).toBe(0);
  });
});

it("lights a variable's binder and uses by scope, and not by spelling", async () => {
  const page = await openSample("proofs.html");
  const variables = page.locator(".entry:has(#theorem-base) .variable");
  const lit = () => variables.evaluateAll((all) => all.map((v) => +v.matches(".lit")).join(""));
  expect(await variables.allTextContents()).toEqual(["n", "m", "n", "n", "m", "n"]);

  await variables.nth(2).hover();
  expect(await lit()).toBe("101000");
  await variables.nth(5).hover();
  expect(await lit()).toBe("000101");
  expect(await page.locator(".lit").count()).toBe(2);

  await page.locator("h1").hover();
  expect(await lit()).toBe("000000");
});

describe("folds", () => {
  it("start closed only for a very long proof, and leave the statement in view", async () => {
    const page = await openSample("proofs.html");
    const [short, long] = [entryOf(page, "theorem-short"), entryOf(page, "theorem-long")];
    expect([await short.proof.isVisible(), await long.proof.isVisible()]).toEqual([true, false]);
    expect(await long.foldHandle.innerText()).toMatch(/^13\d lines$/);

    await short.foldHandle.click();
    expect([await short.name.isVisible(), await short.proof.isVisible()]).toEqual([true, false]);
  });

  it("all close and open at once, which holds on the next visit", async () => {
    const page = await openSample("proofs.html");
    const open = page.locator(".fold[open]");

    await page.getByRole("button", { name: "Fold all" }).click();
    expect(await open.count()).toBe(0);
    await page.reload();
    expect(await open.count()).toBe(0);

    await page.getByRole("button", { name: "Unfold all" }).click();
    expect(await open.count()).toBe(2);
  });

  it("open for a link from another page, from this page, and to where the page is", async () => {
    const page = await openSample("proofs.html#theorem-long");
    const long = entryOf(page, "theorem-long");
    expect(await long.proof.isVisible()).toBe(true);

    await page.getByRole("button", { name: "Fold all" }).click();
    await page.locator(".outline a", { hasText: "long" }).click();
    await long.proof.waitFor();

    await page.locator(".outline a", { hasText: "short" }).click();
    await entryOf(page, "theorem-short").proof.waitFor();
  });

  it("open around a target that is inside one", async () => {
    const source = "%{!! begin hidden !!}%\ninside : type.\n%{!! end hidden !!}%";
    const { site } = await buildFiles({ "a.elf": source });
    const page = await openPage(`${siteOnDisk(site)}a.html`);
    const { name } = entryOf(page, "type-inside");
    expect(await name.isVisible()).toBe(false);

    await page.locator(".outline a").click();
    await name.waitFor();
  });
});

it("opens a panel beside its handle however long the proof, and closes it again", async () => {
  const page = await openSample("proofs.html#theorem-long");
  const { panel, panelHandle } = entryOf(page, "theorem-long");

  await panelHandle.click();
  const [handleBox, panelBox] = [await panelHandle.boundingBox(), await panel.boundingBox()];
  expect(Math.abs(Number(panelBox?.y) - Number(handleBox?.y))).toBeLessThan(40);
  expect(await panel.locator("dd a").allTextContents()).toEqual(["short", "top"]);

  await page.keyboard.press("Escape");
  expect(await panel.isVisible()).toBe(false);

  await panelHandle.click();
  await page.mouse.click(270, 600);
  expect(await panel.isVisible()).toBe(false);
});

describe("a lemma graph", () => {
  it("is drawn when it is asked for, without needless arrows, and leads to the lemmas", async () => {
    const page = await openSample("proofs.html");
    expect(page.requested.filter((url) => url.includes("lemma"))).toEqual([]);

    const dialog = await openLemmaGraph(page, "theorem-top");
    const names = await dialog.locator("svg a > text:last-child").allTextContents();
    const arrows = await dialog
      .locator("path")
      .evaluateAll((all) => all.map(({ dataset }) => [Number(dataset.from), Number(dataset.to)]));
    expect(arrows.map(([from, to]) => `${names[from]} ${names[to]}`).sort()).toEqual([
      "long short",
      "short base",
      "top long",
      "top unfinished",
    ]);

    await dialog.getByRole("link", { name: "short" }).hover();
    expect(await dialog.locator("path.lit").count()).toBe(2);
    await dialog.getByRole("link", { name: "short" }).click();
    await page.waitForURL(/proofs\.html#theorem-short$/);
    await dialog.waitFor({ state: "detached" });
  });

  it("starts with the nearest thirty lemmas", async () => {
    const dialog = await openLemmaGraph(await openSample("tower.html"), "theorem-step34");
    expect(await dialog.innerText()).toContain("35 lemmas, of which the nearest 30 are drawn");

    await dialog.getByRole("button", { name: "Draw all" }).click();
    expect(await dialog.locator("svg a").count()).toBe(36);
  });
});

it("loads its list of files, cards and graphs under a sub-path", async () => {
  const root = await siteOnServer(sampleSite);
  const page = await openPage(root);

  await page.locator(".files").getByRole("link", { name: "9.bel" }).click();
  await page.locator(".files a[aria-current]", { hasText: "9.bel" }).waitFor();
  await page.locator(".files").getByRole("link", { name: "proofs.bel" }).click();
  await page.locator("pre a", { hasText: "+" }).hover();
  await page.getByRole("tooltip").waitFor();
  await openLemmaGraph(page, "theorem-top");

  expect(page.requested.filter((url) => !url.startsWith(root))).toEqual([]);
});

it("shows markup in names, comments and paths as text in the sidebar, a card and a graph", async () => {
  const { files, title, folder, lemma } = FULL_OF_MARKUP;
  const { site } = await buildFiles(files, { title });
  const page = await openPage(`${siteOnDisk(site)}index.html`);

  await page.locator(".overview a", { hasText: /^b".*lp$/ }).click();
  await page.locator(".all-files").waitFor({ state: "detached" });
  expect(await page.locator(".site-title").textContent()).toBe(title);
  expect(await page.locator(".files").textContent()).toContain(folder);

  await page.locator("pre a:not([id])", { hasText: lemma }).first().hover();
  expect(await page.getByRole("tooltip").textContent()).toContain(lemma);
  expect(await page.locator("x-tag").count()).toBe(0);

  await page.locator(".about:has([data-lemmas]) > summary").first().click();
  await page.getByRole("button", { name: "Lemma graph" }).click();
  expect(await page.locator("dialog svg").textContent()).toContain(lemma);
  expect(await page.locator("x-tag").count()).toBe(0);
});
