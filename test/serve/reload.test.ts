import { describe, expect, it } from "vitest";
import { accessibilityFaults, openPage } from "../support/browser.js";
import { scratch } from "../support/cli.js";
import { PATIENCE, serve } from "./support.js";

const MANY = Array.from({ length: 200 }, (_, index) => `t${index} : type.\n\n`).join("");

describe("a page of the preview", () => {
  it("reloads on save, and stays where it was scrolled to, whatever its anchor", async () => {
    const project = scratch({ "a.bel": MANY });
    const page = await openPage(`${(await serve(project)).url}a.html#lf-type-t3`);
    await page.evaluate("scrollTo({ top: 2000, behavior: 'instant' })");

    project.write({ "a.bel": `${MANY}added : type.` });
    await page.waitForSelector("#lf-type-added", { state: "attached" });
    await page.waitForLoadState("load");

    await expect.poll(() => page.evaluate("scrollY"), PATIENCE).toBe(2000);
  });

  it("keeps its folds as they were", async () => {
    const folds =
      "# A\n\n<details><summary>One</summary>1</details>\n\n# B\n\n<details open><summary>Two</summary>2</details>\n";
    const project = scratch({ "notes.md": folds });
    const page = await openPage(`${(await serve(project)).url}notes.html`);
    await page.click("text=One");
    await page.click("text=Two");

    project.write({
      "notes.md": `# New\n\n<details><summary>Nought</summary>0</details>\n\n${folds}`,
    });
    await page.waitForSelector("#new");
    await page.waitForLoadState("load");

    expect(await page.locator("main details[open] summary").allTextContents()).toEqual(["One"]);
  });

  it("shows an error with its place, as text, until it is fixed", async () => {
    const project = scratch({ "a.bel": "a : type.\n" });
    const page = await openPage(`${(await serve(project)).url}a.html`);
    const alert = page.getByRole("alert");

    project.write({ "a.bel": "a : type.\nb : missing. % <img src=x>\n" });
    await alert.waitFor();
    expect(await alert.textContent()).toMatch(/a\.bel:2:5: error: .*`missing`/);
    expect(await alert.textContent()).toContain("% <img src=x>");
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole("button", { name: "Hide" }).click();
    expect(await alert.count()).toBe(0);

    project.write({ "a.bel": "a : type.\nfixed : a.\n" });
    await page.waitForSelector("#lf-term-fixed");
    await page.waitForLoadState("load");
    expect(await alert.count()).toBe(0);
  });

  it("shows what stops a build over the last good page", async () => {
    const project = scratch({ "a.bel": "a : type.\n" });
    const page = await openPage(`${(await serve(project)).url}a.html`);
    const alert = page.getByRole("alert");

    project.write({ "sigdoc.config.json": "{" });
    expect(await alert.textContent()).toContain("sigdoc.config.json:1:");
    expect(await page.locator("#lf-type-a").count()).toBe(1);

    project.remove("sigdoc.config.json");
    await alert.waitFor({ state: "detached" });
  });
});
