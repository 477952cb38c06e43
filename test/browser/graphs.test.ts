import { expect, it } from "vitest";
import { times } from "../site/support.js";
import { accessibilityFaults, openPage, siteOnDisk } from "../support/browser.js";
import { buildFiles } from "../support/render.js";

const proof = (name: string, lemma: string) =>
  `rec ${name} : [⊢ nat] → [⊢ nat] = fn x ⇒ ${lemma} x`;

const { site } = await buildFiles({
  "all.cfg": "nat.bel\na.bel",
  "nat.bel": "nat : type.",
  "a.bel": `${proof("base", "")};
    ${proof("even", "odd (base x)").replace(/ x$/, "")} and ${proof("odd", "even")};
    ${proof("top", "even")};
    ${times(40, (at) => proof(`ring${at}`, `ring${(at + 1) % 40}`)).join(" and ")};`,
});

async function openGraph(anchor: string) {
  const page = await openPage(`${siteOnDisk(site)}a.html`);
  await page.locator(`[data-lemmas="${anchor}"]`).dispatchEvent("click");
  await page.locator("dialog svg").waitFor();
  return page;
}

it("draws a mutual group as one box with a link for each member, and explains arrows as the file graph does", async () => {
  const page = await openGraph("theorem-top");
  const dialog = page.getByRole("dialog");
  const arrows = await dialog
    .locator("path")
    .evaluateAll((all) => all.map(({ dataset }) => `${dataset.from} ${dataset.to}`));

  expect(await dialog.locator("[data-node]").count()).toBe(3);
  expect(await dialog.locator(".mutual a text").allTextContents()).toEqual(["even", "odd"]);
  expect(arrows).toEqual(["0 1", "1 2"]);
  expect(await accessibilityFaults(page)).toEqual([]);

  const meaning = "An arrow leads from a box to one that it uses.";
  expect(await dialog.innerText()).toContain(meaning);
  await dialog.getByRole("link", { name: "odd" }).click();
  await page.waitForURL(/#theorem-odd$/);

  await page.getByRole("link", { name: "Graph", exact: true }).click();
  await page.getByText(meaning).waitFor();
});

it("never cuts a mutual group short", async () => {
  const page = await openGraph("theorem-ring0");

  expect(await page.locator("dialog .mutual a").count()).toBe(40);
  expect(await page.getByRole("button", { name: "Draw all" }).isVisible()).toBe(false);
});
