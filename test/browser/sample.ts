import type { BrowserContextOptions, Page } from "playwright-core";
import { times, unit } from "../site/support.js";
import { openPage, siteOnDisk } from "../support/browser.js";
import { buildFiles } from "../support/render.js";

const proof = (name: string, lemma: string, lines: number) =>
  `rec ${name} : [⊢ nat] → [⊢ nat] = fn x ⇒
   ${times(lines, (at) => `let the_next_number_${at} = ${lemma} x in`).join("\n")} x;`;

/** A project with one of each thing that a page can do. */
export const SAMPLE = {
  "README.md": "# Sample\n\nIt is about [[nat]], and $x^2$.\n\n![[top]]",
  "guide.md": "# Guide\n\n| Paper | Code |\n|---|---|\n| Lemma 1 | [[short]] |",
  ...unit({
    "lib/nat.bel": `nat : type. z : nat.
      % The sum of two numbers.
      + : nat → nat → nat.
      --infix + 5 left.
      LF le : nat → nat → type = | le_z : le z N | le_plus : le M N → le (M + K) (N + K);
      a_name_that_is_far_too_long_to_fit_on_the_screen_of_a_small_telephone : nat.
      ${times(21, (at) => `p${at} : nat → type.`).join("\n")}`,
    "proofs.bel": `%{{ ## Proofs }}%
      rec base : [⊢ nat] → [⊢ nat] = fn n ⇒ let m = n in let n = m in n;
      let two = [⊢ z + z];
      ${proof("short", "base", 8)}
      ${proof("long", "short", 130)}
      rec top : [⊢ nat] → [⊢ nat] = fn x ⇒ long (base (unfinished x))
      and rec unfinished : [⊢ nat] → [⊢ nat] = ?;`,
    "tower.bel": times(35, (at) => proof(`step${at}`, at ? `step${at - 1}` : "base", 1)).join("\n"),
    ...Object.fromEntries(times(10, (at) => [`more/${at}.bel`, `c${at} : le z z.`])),
  }),
};

export const { site: sampleSite } = await buildFiles(SAMPLE);

export const NARROW = { viewport: { width: 375, height: 700 } };

/** Opens a page of the sample from file://. `root` is the site's URL. */
export async function openSample(path: string, options: BrowserContextOptions = {}) {
  const root = siteOnDisk(sampleSite);
  return Object.assign(await openPage(root + path, options), { root });
}

/** The code, fold and panel of the declaration with this anchor. */
export function entryOf(page: Page, anchor: string) {
  const entry = page.locator(`.entry:has([id="${anchor}"])`);
  return {
    name: entry.locator(`[id="${anchor}"]`),
    proof: entry.locator(".fold > pre"),
    foldHandle: entry.locator(".fold > summary"),
    panel: entry.locator(".about > div"),
    panelHandle: entry.locator(".about > summary"),
  };
}

export async function openLemmaGraph(page: Page, anchor: string) {
  const { panel, panelHandle } = entryOf(page, anchor);
  await panelHandle.click();
  await panel.getByRole("button", { name: "Lemma graph" }).click();
  await page.locator("dialog svg").waitFor();
  return page.getByRole("dialog");
}
