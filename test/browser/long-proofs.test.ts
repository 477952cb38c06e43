import type { BrowserContextOptions, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { times } from "../site/support.js";
import { accessibilityFaults, openPage, siteOnDisk } from "../support/browser.js";
import { buildFiles } from "../support/render.js";
import { NARROW } from "./sample.js";

const lets = (name: string, count: number) =>
  `${times(count, (at) => `let ${name}${at} = x in\n`).join("")} x`;

const { site } = await buildFiles({
  "cases.bel": `LF nat : type = | z : nat | s : nat → nat;
    rec walk : [⊢ nat] → [⊢ nat] = fn x ⇒ case x of
    | [⊢ z] ⇒ ${lets("zero", 20)}
    | [⊢ s N] ⇒ (case [⊢ N] of | [⊢ z] ⇒ ${lets("one", 40)} | [⊢ s M] ⇒ ${lets("more", 40)});
    ${times(40, (at) => `after${at} : nat.`).join("\n")}`,
  "clauses.elf": `nat : type. z : nat.
    ok : nat -> type. ok_z : ok z.
    all : {N:nat} ok N -> type. %mode all +N -D.
    ${times(40, (at) => `% Case ${at}.\nall${at} : all z ok_z.`).join("\n")}
    %worlds () (all _ _). %total N (all N _).`,
  "large.bel": `o : type.
    ${times(24, (at) => `rec big${at} : [⊢ o] → [⊢ o] = fn x ⇒ ${lets(`v${at}_`, 90)};`).join("\n")}`,
  "phone.bel": `% A comment whose author broke its lines at some width that suits a desk, and
% which goes on here for a while, so that it would be broken twice on a
% telephone.
%-----------------------------------------------------------------------------
LF term : type =
  | application : term → term → term % the function comes first, and then what it is applied to

  | a_constructor_whose_name_alone_is_far_wider_than_a_telephone : term
;
${times(11, (at) => `p${at} : term → type.`).join("\n")}`,
});

const open = (path: string, options?: BrowserContextOptions) =>
  openPage(siteOnDisk(site) + path, options);

const word = (page: Page, text: string) =>
  page.locator("pre.source").getByText(text, { exact: true });

/** Scrolls until some code stands a fifth of the way down the window. */
const readAt = (page: Page, text: string) =>
  word(page, text).evaluate((code) => scrollBy(0, code.getBoundingClientRect().top - 150));

const pinnedOf = (page: Page) => async () =>
  (await page.locator(".pinned").isVisible())
    ? (await page.locator(".pinned p, .pinned li").allTextContents()).map((text) => text.trim())
    : [];

/** What copying all the code gives. */
const copyOf = (page: Page) =>
  page
    .locator(".listing")
    .first()
    .evaluate((listing) => {
      const pres = [...listing.querySelectorAll("pre.source")];
      getSelection()?.setBaseAndExtent(
        pres[0],
        0,
        pres[pres.length - 1],
        pres[pres.length - 1].childNodes.length,
      );
      return getSelection()?.toString();
    });

/** The rows in which an element's text is shown, each with where it starts and ends. */
const rowsOf = (page: Page, selector: string, hasText: string) =>
  page.locator(selector, { hasText }).evaluate((part) => {
    const rows = new Map<number, { left: number; right: number }>();
    const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
    for (let text = walker.nextNode(); text !== null; text = walker.nextNode()) {
      for (const { index } of text.parentElement?.matches(".joint")
        ? []
        : (text.textContent?.matchAll(/\S/g) ?? [])) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        const { top, left, right } = range.getBoundingClientRect();
        rows.set(Math.round(top), { left: rows.get(Math.round(top))?.left ?? left, right });
      }
    }

    return [...rows.values()];
  });

describe("inside a long proof", () => {
  const STATEMENT = "rec walk : [⊢ nat] → [⊢ nat] =";

  it("the statement and the path of cases stay in view, and lead back", async () => {
    const page = await open("cases.html");
    const pinned = pinnedOf(page);
    expect(await pinned()).toEqual([]);

    await readAt(page, "zero10");
    await expect.poll(pinned).toEqual([STATEMENT, "x [⊢ z]"]);
    await readAt(page, "more20");
    await expect.poll(pinned).toEqual([STATEMENT, "x [⊢ s N]", "[⊢ N] [⊢ s M]"]);
    expect(await page.locator("#theorem-walk").count()).toBe(1);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.locator(".pinned button").first().click();
    const head = await page.locator(".case > pre", { hasText: "s N" }).boundingBox();
    const box = await page.locator(".pinned").boundingBox();
    expect(Number(head?.y) - Number(box?.y) - Number(box?.height)).toBeCloseTo(0, -1);

    await readAt(page, "after5");
    await expect.poll(pinned).toEqual([]);
  });

  it("a Twelf theorem stays in view above its clauses, and clear of a link's target", async () => {
    const page = await open("clauses.html#term-all12", NARROW);
    await expect
      .poll(async () => (await pinnedOf(page)())[0])
      .toMatch(/^all : .* type\. .*there is .*ok N/);
    await page.locator("#term-all12").click({ trial: true });
  });

  it("without a script, cases fold and the statement stays in view", async () => {
    const page = await open("cases.html", { javaScriptEnabled: false });
    const handle = page.locator(".case .case > details > summary").first();
    const shown = () => Promise.all(["one0", "more0"].map((name) => word(page, name).isVisible()));

    await handle.click();
    expect([await shown(), await handle.innerText()]).toEqual([[false, true], "41 lines"]);

    await word(page, "more39").scrollIntoViewIfNeeded();
    expect((await page.locator("#theorem-walk").boundingBox())?.y).toBeCloseTo(50, -1);

    await page.emulateMedia({ media: "print" });
    expect(await word(page, "one0").evaluate((code) => code.checkVisibility())).toBe(true);
  });
});

it("a large page puts off what is off screen, but links, finds, copies and prints all", async () => {
  const page = await open("large.html#theorem-big12");
  const isLaidOut = (text: string) =>
    word(page, text).evaluate((code) => code.checkVisibility({ contentVisibilityAuto: true }));

  await expect.poll(() => isLaidOut("v12_0")).toBe(true);
  expect([await isLaidOut("v3_0"), await isLaidOut("v23_0")]).toEqual([false, false]);
  expect((await page.locator("#theorem-big12").boundingBox())?.y).toBeCloseTo(100, -2);

  expect(await page.evaluate('find("v20_45")')).toBe(true);
  await page.emulateMedia({ media: "print" });
  expect(await isLaidOut("v3_0")).toBe(true);

  await page.emulateMedia({ media: "screen" });
  expect((await copyOf(page))?.match(/^ {2}let v\d+_\d+ = x in$/gm)).toHaveLength(24 * 90);
});

it("a large page returns to the reader's place, though its lengths were estimates", async () => {
  const page = await open("large.html", NARROW);
  const heightOf = async () => (await word(page, "v15_40").boundingBox())?.y;

  await readAt(page, "v15_40");
  await expect.poll(() => page.evaluate("history.state"), { timeout: 10_000 }).not.toBeNull();
  const before = Number(await heightOf());

  await page.goto(page.url().replace("large", "index"));
  await page.goBack();
  await expect.poll(heightOf).toBeCloseTo(before, -1);
});

it("on a phone, code and comments wrap under themselves, and copy as on a desk", async () => {
  const page = await open("phone.html", { colorScheme: "dark" });
  const paragraph = () => rowsOf(page, ".flow", "telephone");
  const copy = await copyOf(page);
  expect(copy).toContain("a desk, and\n% which goes on");
  expect(copy).toContain("applied to\n\n  | a_constructor");
  expect(await paragraph()).toHaveLength(3);

  const remark = () => rowsOf(page, ".comment", "comes first");
  const [beside, under] = await remark();
  expect(under.left).toBeGreaterThan(beside.left);

  await page.setViewportSize(NARROW.viewport);
  expect(await copyOf(page)).toBe(copy);
  expect(await rowsOf(page, ".ruled", "---")).toHaveLength(1);

  const rows = await paragraph();
  expect(rows.slice(0, -1).filter(({ right }) => right < 270)).toEqual([]);

  const [first, ...rest] = await rowsOf(page, "pre > span", "a_constructor");
  const hanging = [...rest, ...(await remark())];
  expect(hanging.length).toBeGreaterThan(2);
  expect(hanging.filter(({ left, right }) => left <= first.left || right > 375)).toEqual([]);

  const handle = page.locator(".about > summary").first();
  const [words] = await rowsOf(page, ".about > summary", "used by 11");
  const [declaring] = await rowsOf(page, "pre > span", "LF term");
  expect(await handle.locator("span").evaluate((span) => getComputedStyle(span).clipPath)).toBe(
    "none",
  );
  expect([words.left > declaring.right, words.right <= 375]).toEqual([true, true]);
  expect(await accessibilityFaults(page)).toEqual([]);
});
