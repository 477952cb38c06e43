import { join } from "node:path";
import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { accessibilityFaults, openPage, siteOnDisk } from "../support/browser.js";
import { folderWith } from "../support/disk.js";
import { fixtureFiles } from "../support/fixtures.js";
import { buildFiles } from "../support/render.js";
import { NARROW, entryOf, openLemmaGraph, openSample } from "./sample.js";

const KINDS_OF_PAGE = [
  "index.html",
  "guide.html",
  "lib/nat.html#lf-type-le",
  "proofs.html#theorem-short",
  "_sigdoc/index/name.html",
  "_sigdoc/index/kind.html",
  "_sigdoc/used-by/lib/nat.html",
  "_sigdoc/graph.html",
  "_sigdoc/gaps.html",
];

const backgroundOf = (page: Page) =>
  page.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor);
const isDark = async (page: Page) => Number(/\d+/.exec(await backgroundOf(page))) < 128;
const overflowOf = (page: Page) =>
  page.locator("html").evaluate((html) => html.scrollWidth - html.clientWidth);

describe("the theme", () => {
  it("follows the system until it is switched, and again once it is switched back", async () => {
    const page = await openSample("index.html", { colorScheme: "dark" });
    const button = page.getByRole("button", { name: "Dark theme" });
    expect([await isDark(page), await button.getAttribute("aria-pressed")]).toEqual([true, "true"]);

    await button.click();
    await page.goto(`${page.root}lib/nat.html`);
    expect(await isDark(page)).toBe(false);

    await button.click();
    expect(await isDark(page)).toBe(true);
    await page.emulateMedia({ colorScheme: "light" });
    expect(await isDark(page)).toBe(false);
  });

  it("is switched without losing the reader's place", async () => {
    const page = await openSample("tower.html#theorem-step20");
    const before = await page.evaluate("scrollY");

    await page.getByRole("button", { name: "Dark theme" }).press("Enter");
    expect(await page.evaluate("scrollY")).toBe(before);
  });

  it("takes its colours from the variables that --css sets", async () => {
    const folder = folderWith({ "mine.css": ":root { --background: #010203; --type: #fedcba }" });
    const { site } = await buildFiles(
      { "a.elf": "o : type." },
      { css: [join(folder, "mine.css")] },
    );
    const page = await openPage(`${siteOnDisk(site)}a.html`);

    expect(await backgroundOf(page)).toBe("rgb(1, 2, 3)");
    expect(await page.locator("#type-o").evaluate((name) => getComputedStyle(name).color)).toBe(
      "rgb(254, 220, 186)",
    );
  });
});

it("works in a shell of the author's own, which keeps no room for a sidebar", async () => {
  const templates = folderWith({
    "page.html": '<!doctype html><meta charset="utf-8">{{head}}<main>{{content}}</main>',
  });
  const { site } = await buildFiles({ "a.elf": "o : type." }, { templates });
  const page = await openPage(`${siteOnDisk(site)}a.html`);

  await page.locator("#type-o").hover();
  await page.getByRole("tooltip").waitFor();
  expect((await page.locator("main").boundingBox())?.x).toBe(0);
});

describe.each(["light", "dark"] as const)("axe-core finds nothing serious in %s", (colorScheme) => {
  it("on any kind of page, or in a card, a panel or a lemma graph", async () => {
    const page = await openSample("index.html", { colorScheme });
    for (const path of KINDS_OF_PAGE) {
      await page.goto(page.root + path);
      expect(await accessibilityFaults(page), path).toEqual([]);
    }

    await page.goto(`${page.root}proofs.html`);
    await entryOf(page, "theorem-short").panelHandle.click();
    await page.locator("pre a", { hasText: "+" }).hover();
    await page.getByRole("tooltip").waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.keyboard.press("Escape");
    await openLemmaGraph(page, "theorem-top");
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  it("on a narrow page of each language", async () => {
    const root = siteOnDisk((await buildFiles(fixtureFiles("."))).site);
    const page = await openPage(`${root}index.html`, { colorScheme, ...NARROW });
    const names = [
      "twelf/literate",
      "lambdapi/Logic",
      "dedukti/unary",
      "acg/fragment",
      "tptp/modal",
    ];

    for (const name of names) {
      await page.goto(`${root}${name}.html`);
      expect(await accessibilityFaults(page), name).toEqual([]);
      expect(await overflowOf(page), name).toBe(0);
    }
  });
});

describe("at 375 px", () => {
  it("no page scrolls sideways, even with a card or a panel", async () => {
    const page = await openSample("index.html", NARROW);
    for (const path of KINDS_OF_PAGE) {
      await page.goto(page.root + path);
      expect(await overflowOf(page), path).toBe(0);
    }

    await page.goto(`${page.root}lib/nat.html`);
    await entryOf(page, "lf-type-nat").name.hover();
    await page.getByRole("tooltip").waitFor();
    await entryOf(page, "lf-type-nat").panelHandle.click();
    expect(await overflowOf(page)).toBe(0);
  });

  it("the sidebar opens from the header, and goes once the reader has chosen", async () => {
    const page = await openSample("proofs.html", NARROW);
    const outline = page.locator(".outline");
    expect(await outline.isVisible()).toBe(false);

    await page.getByRole("button", { name: "Contents" }).click();
    await outline.getByRole("link", { name: "top" }).click();
    expect([page.url(), await outline.isVisible()]).toEqual([
      `${page.root}proofs.html#theorem-top`,
      false,
    ]);
  });
});

it("marks a link's target in the code and in the outline", async () => {
  const page = await openSample("tower.html");
  const shadeOf = (id: string) =>
    page.locator(id).evaluate((name) => getComputedStyle(name).backgroundColor);

  for (const name of ["step12", "step33"]) {
    await page.locator(".outline a", { hasText: name }).click();
    await page.locator(".outline [aria-current]", { hasText: name }).waitFor();
    expect(await shadeOf(`#theorem-${name}`)).not.toBe(await shadeOf("#theorem-step0"));
  }
});

it("prints dark on white, without the shell, and with proofs whole unless all are folded", async () => {
  const page = await openSample("proofs.html", { colorScheme: "dark" });
  const { proof } = entryOf(page, "theorem-long");
  const isPrinted = () => proof.evaluate((code) => code.checkVisibility());

  await page.emulateMedia({ media: "print" });
  expect(await backgroundOf(page)).toBe("rgb(255, 255, 255)");
  expect(await page.locator(":is(.site-header, .sidebar, .about):visible").count()).toBe(0);
  expect(await isPrinted()).toBe(true);

  await page.emulateMedia({ media: "screen" });
  await page.getByRole("button", { name: "Fold all" }).click();
  await page.emulateMedia({ media: "print" });
  expect(await isPrinted()).toBe(false);
});

it("folds, switches theme, opens panels and the sidebar without JavaScript", async () => {
  const page = await openSample("proofs.html", { javaScriptEnabled: false, ...NARROW });
  const [short, long] = [entryOf(page, "theorem-short"), entryOf(page, "theorem-long")];
  expect(await page.getByRole("button").allTextContents()).toEqual([""]);

  await long.foldHandle.click();
  expect(await long.proof.isVisible()).toBe(true);
  await page.getByRole("checkbox", { name: "Fold all" }).check();
  expect([await short.proof.isVisible(), await long.proof.isVisible()]).toEqual([false, false]);
  await short.name.click();
  expect(await short.proof.isVisible()).toBe(true);

  await page.getByRole("checkbox", { name: "Other theme" }).check();
  expect(await isDark(page)).toBe(true);

  await short.panelHandle.click();
  expect(await short.panel.innerText()).toMatch(/Lemmas\s+this file base/);

  await page.getByRole("button", { name: "Contents" }).click();
  await page.getByRole("link", { name: "All 14 files" }).click();
  await page.waitForURL(/index\.html#sigdoc%3Afiles$/);
});

it("runs no inline script, even from file://", async () => {
  const page = await openSample("index.html");
  page.removeAllListeners("console");

  await page.locator("main").evaluate((main) => {
    main.setAttribute("onclick", "document.title = 'ran'");
    main.dispatchEvent(new Event("click"));
  });
  expect(await page.title()).toBe("Sample");
});
