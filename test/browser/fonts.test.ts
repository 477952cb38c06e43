import { expect, it } from "vitest";
import { openPage, siteOnDisk } from "../support/browser.js";
import { buildFiles } from "../support/render.js";

it("draws rare signs from the site's own font, which only the pages that have them load", async () => {
  const { site } = await buildFiles({
    "rare.lp": "symbol L : TYPE; symbol ⸬⟇𝕃① : L;",
    "plain.lp": "symbol N : TYPE;",
  });
  const root = siteOnDisk(site);
  const page = await openPage(`${root}plain.html`);
  await page.evaluate("document.fonts.ready");
  expect(page.requested.filter((url) => url.includes("/fonts/"))).toEqual([]);

  await page.goto(`${root}rare.html`);
  const name = page.locator("pre [id]", { hasText: "⸬" });
  const families = await name.evaluate((element) => getComputedStyle(element).fontFamily);
  expect(families).toMatch(/"sigdoc symbols"$/);

  // As for a reader who has none of the fonts before it, whatever this machine has.
  await name.evaluate(async (element) => {
    element.style.fontFamily = '"sigdoc symbols"';
    element.classList.add("probed");
    element.getBoundingClientRect();
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });

  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root: top } = await session.send("DOM.getDocument");
  const node = await session.send("DOM.querySelector", { nodeId: top.nodeId, selector: ".probed" });
  const { fonts } = await session.send("CSS.getPlatformFontsForNode", node);

  expect(fonts.filter(({ isCustomFont }) => !isCustomFont)).toEqual([]);
  expect(fonts.reduce((sum, { glyphCount }) => sum + glyphCount, 0)).toBe(4);
});
