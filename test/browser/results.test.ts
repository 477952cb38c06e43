import { expect, it } from "vitest";
import { accessibilityFaults, openPage, siteOnDisk } from "../support/browser.js";
import { buildFiles } from "../support/render.js";
import { times, unit } from "../site/support.js";

const FILES = {
  ...unit({
    "syntax/terms.bel": `% Terms
      LF tm : type = | app : tm -> tm -> tm | lam : (tm -> tm) -> tm;
      schema ctx = tm;
      % One step of reduction
      LF step : tm -> tm -> type =
      | beta : step (app (lam M) N) (M N)
      | left : step M M' -> step (app M N) (app M' N);
      LF many : tm -> type = ${times(7, (at) => `| m${at} : many M`).join(" ")};`,
    "proofs/main.bel": `LF moves : tm -> type = | once : step M N -> moves M;
      % Theorem 1. A redex moves.
      rec redex_moves : (g:ctx) {M:[g, x:tm |- tm]} {N:[g |- tm]} [g |- many N] ->
        [g |- moves (app (lam \\x. M) N)] = mlam M, N => fn d =>
        ${"let x = d in % A step\n".repeat(8)} ?;`,
  }),
  "README.md": `# Reduction\n\nIt moves.\n\n## Usage\n\n${"Some words.\n\n".repeat(200)}`,
};

async function open(path: string, options: Parameters<typeof openPage>[1] = {}, files = FILES) {
  const { site, messages } = await buildFiles(files, { types: false });
  expect(messages).toEqual([]);
  return openPage(siteOnDisk(site) + path, options);
}

const HEADINGS = ".definitions > ol .definition-heading code";

it.each([
  ["light", 1200],
  ["dark", 375],
] as const)(
  "shows a result and its definitions on the first screen: %s, %i",
  async (colorScheme, width) => {
    const page = await open("index.html", { colorScheme, viewport: { width, height: 800 } });
    const status = page.locator(".main-result .gaps > summary");
    expect(await status.innerText()).toBe("It rests on a hole");
    expect((await status.boundingBox())?.y).toBeLessThan(750);
    expect(page.requested.filter((url) => url.includes("/cards/"))).toEqual([]);

    await page.locator(".definitions > summary").click();
    await page.locator(".definitions > ol").waitFor();
    expect(await page.locator(HEADINGS).allInnerTexts()).toEqual([
      "tm",
      "ctx",
      "step",
      "many",
      "moves",
    ]);
    expect(await page.locator(".definitions .grammar").count()).toBe(1);
    expect(await page.locator(".definitions .rule").count()).toBe(10);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.locator(".main-result h3 a").click();
    expect(page.url()).toMatch(/proofs\/main\.html#theorem-redex_moves$/);
  },
);

it("keeps a result on a phone's screen, however long a bracket in it is", async () => {
  const lengths = [10, 12, 14, 16, 30];
  const theorems = lengths.map(
    (length) =>
      `opaque symbol long${length} (x : N) : π (p${" x".repeat(length)}) ≔ begin admit end;`,
  );
  const page = await open(
    "index.html",
    { viewport: { width: 375, height: 800 } },
    {
      "a.lp": `symbol N : TYPE; symbol Prop : TYPE; symbol π : Prop → TYPE; builtin "P" ≔ π;
        symbol p : N → Prop; ${theorems.join("\n")}`,
    },
  );

  expect(await page.locator(".main-result").count()).toBe(lengths.length);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

it("opens a theorem's definitions from its panel, and ends them with its statement", async () => {
  const page = await open("proofs/main.html");
  await page.locator(".entry:has(#theorem-redex_moves) > .about > summary").click();
  await page.getByRole("button", { name: "Definitions" }).click();
  await page.locator(".definitions > ol").waitFor();

  expect((await page.locator(HEADINGS).allInnerTexts()).slice(-2)).toEqual([
    "moves",
    "redex_moves",
  ]);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.locator(".definitions .rule-name a").first().click();
  expect(page.url()).toMatch(/syntax\/terms\.html#lf-term-beta$/);
});

it("finds the definitions that the page has no room to link to", async () => {
  const families = times(40, (at) => `LF f${at + 1} : type = | c${at} : f${at} -> f${at + 1};`);
  const files = unit({
    "a.bel": "LF f0 : type = ;",
    "b.bel": `${families.join("\n")} rec t : [|- f40] = ?;`,
  });
  const page = await open("index.html", {}, { ...files, "README.md": "" });
  await page.locator(".definitions > summary").click();
  await page.locator(".definitions > ol").waitFor();

  expect(await page.locator(HEADINGS).allInnerTexts()).toEqual(times(41, (at) => `f${at}`));
  expect(await page.locator(".definitions > summary").innerText()).toMatch(/needs 41 definitions/);
});

it("leads to the definitions without JavaScript", async () => {
  const page = await open("proofs/main.html", { javaScriptEnabled: false });
  await page.locator(".definitions > summary").click();
  await page.locator(".definitions a", { hasText: "step" }).click();
  expect(page.url()).toMatch(/syntax\/terms\.html#lf-type-step$/);
});

it("shows a family's comment on its card, and its rules if they are few", async () => {
  const page = await open("proofs/main.html");
  const card = page.locator(".card");

  await page.locator("pre.source a", { hasText: "step" }).hover();
  await card.waitFor();
  expect(await card.locator(".card-summary").innerText()).toBe("One step of reduction");
  expect(await card.locator(".rule-name").allInnerTexts()).toEqual(["beta", "left"]);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.keyboard.press("Escape");
  await page.locator("pre.source a", { hasText: "many" }).hover();
  await card.locator(".card-heading", { hasText: "many" }).waitFor();
  expect(await card.locator(".rule").count()).toBe(0);
});
