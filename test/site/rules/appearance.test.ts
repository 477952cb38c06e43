import type { Locator } from "playwright-core";
import { expect, it } from "vitest";
import { accessibilityFaults, openPage, siteOnDisk } from "../../support/browser.js";
import { buildFiles } from "../../support/render.js";

const SOURCE = `
  LF tp : type = | arr : tp -> tp -> tp; % A → B
  LF tm : type = | app : tm -> tm -> tm | lam : (tm -> tm) -> tm;
  LF oft : tm -> tp -> type =
  | t_lam : ({x:tm} oft x A -> oft (M x) B) -> oft (lam M) (arr A B)
  | a_rule_with_a_name_that_is_much_longer_than_any_phone_is_wide :
      oft M1 A -> oft M2 A -> oft M3 A -> oft M4 A -> oft M5 A ->
      oft (app (app (app (app M1 M2) M3) M4) M5) (arr (arr A (arr A A)) (arr A (arr A A)));
  schema ctx = tm;
  inductive Open : {g:ctx} ctype = | Top : Open [g, x:tm];`;

async function open(width: number, colorScheme: "light" | "dark" = "light") {
  const { site, messages } = await buildFiles({ "a.bel": SOURCE });
  expect(messages).toEqual([]);
  return openPage(`${siteOnDisk(site)}a.html`, { colorScheme, viewport: { width, height: 900 } });
}

async function edges(locator: Locator) {
  return locator.evaluate((element) => element.getBoundingClientRect().toJSON());
}

it("draws the premises over the bar, and the name beside it", async () => {
  const page = await open(1200);
  const rule = page.locator(".rule", { hasText: "t_lam" });
  const premises = await edges(rule.locator("> .premises"));
  const conclusion = await edges(rule.locator("> .conclusion"));
  const name = await edges(rule.locator(".rule-name"));

  expect(premises.bottom).toBeCloseTo(conclusion.top, 0);
  expect(name.left).toBeCloseTo(conclusion.right, 0);
  expect(name.top).toBeLessThan(conclusion.top);
  expect(name.bottom).toBeGreaterThan(conclusion.top);
  expect(await page.locator(".rule", { hasText: "Top" }).innerText()).toContain("Open [g, x:tm]");
});

it.each(["light", "dark"] as const)("wraps on a phone and is accessible, in %s", async (scheme) => {
  const page = await open(375, scheme);
  const overflows = await page
    .locator(".rules")
    .evaluateAll((figures) => figures.map((each) => each.scrollWidth - each.clientWidth));

  expect(overflows).toEqual([0, 0, 0, 0]);
  expect(await accessibilityFaults(page)).toEqual([]);
});
