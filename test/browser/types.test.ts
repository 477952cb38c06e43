import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import type { Settings } from "../../src/model/project.js";
import { times, unit } from "../site/support.js";
import { accessibilityFaults, openPage, siteOnDisk, siteOnServer } from "../support/browser.js";
import { type Files, buildFiles } from "../support/render.js";
import { NARROW } from "./sample.js";

const PROOFS = unit({
  "steps.bel": `LF tm : type = | unit : tm | app : tm -> tm -> tm;
    LF step : tm -> tm -> type =
    | s_left : step M M' -> step (app M N) (app M' N)
    | s_unit : step (app unit N) N;`,
  "proof.bel": `% A comment -> with => arrows.
    rec same : [|- step P Q] -> [|- step P Q] =
    fn d => case d of
    | [|- s_left S] => % and => another
      let e = d in
      let f = e in
      let g = f in
      let h = g in
      let i = h in
      let j = i in j
    | [|- s_unit] => ?;`,
});

const WRITTEN = {
  "a.lp": `symbol A : TYPE; symbol P : A → TYPE;
    symbol f (x : A) (p : P /* of */ x → A) u ≔ p u;`,
};

const PHONE = { ...NARROW, hasTouch: true, isMobile: true };

async function open(
  files: Files,
  path: string,
  options: BrowserContextOptions = {},
  settings: Partial<Settings> = {},
) {
  const root = siteOnDisk((await buildFiles(files, settings)).site);
  return Object.assign(await openPage(root + path, options), { root });
}

function variable(page: Page, name: string): Locator {
  return page.locator("pre.source .variable").getByText(name, { exact: true });
}

/** The text of an element's card, once that is the one in view. */
async function cardOf(subject: Locator): Promise<string> {
  await subject.and(subject.page().locator("[aria-describedby]")).waitFor();
  return (await subject.page().getByRole("tooltip").innerText()).replace(/\s+/g, " ").trim();
}

async function hovered(subject: Locator): Promise<string> {
  await subject.page().keyboard.press("Escape");
  await subject.hover();
  return cardOf(subject);
}

/** The middle of the nth place where the code, outside comments and names, has some text. */
function pointAt(page: Page, text: string, nth: number): Promise<[number, number]> {
  return page.evaluate(
    ([text, nth]): [number, number] => {
      const boxes = [...document.querySelectorAll("pre.source > span")]
        .flatMap((line) => [...line.childNodes])
        .filter((node) => node instanceof Text && node.data.includes(text))
        .map((node) => {
          const range = new Range();
          const at = node.textContent?.indexOf(text) ?? 0;
          range.setStart(node, at);
          range.setEnd(node, at + text.length);
          return range.getBoundingClientRect();
        });
      const { x, y, width, height } = boxes[nth];
      return [x + width / 2, y + height / 2];
    },
    [text, nth] as const,
  );
}

describe("under the pointer", () => {
  it("a variable shows its type at that place, linked, and loads it only then", async () => {
    const page = await open(PROOFS, "proof.html");
    const loaded = () => page.requested.filter((url) => url.includes("/types/"));
    expect(loaded()).toEqual([]);

    expect(await hovered(variable(page, "d").nth(1))).toBe("d : [⊢ step P Q]");
    expect(await hovered(variable(page, "d").nth(2))).toMatch(/^d : \[⊢ step \(app .*\(app /);
    expect(await page.locator(".lit").count()).toBe(3);
    expect(loaded()).toEqual([`${page.root}_sigdoc/types/proof.js`]);

    await page.getByRole("tooltip").getByRole("link", { name: "step" }).click();
    await page.waitForURL(`${page.root}steps.html#lf-type-step`);
  });

  it.each([
    ["pretty", "⇒"],
    ["source", "=>"],
  ] as const)(
    "a branch's arrow shows what holds there, in the %s layout",
    async (layout, arrow) => {
      const page = await open(PROOFS, "proof.html", {}, { layout });
      const code = () => page.locator("pre.source").allTextContents();
      const before = await code();

      await page.mouse.move(...(await pointAt(page, arrow, 1)));
      expect(await cardOf(page.locator(".situation", { hasText: arrow }).first())).toMatch(
        /^In scope .*S : \[⊢ step .* From this match .*P = .*app .* Goal \[⊢ step \(app /,
      );
      expect(await code()).toEqual(before);
    },
  );

  it("a hole shows its goal", async () => {
    const page = await open(PROOFS, "proof.html");
    expect(await hovered(page.locator("pre .hole"))).toMatch(
      /Goal \[⊢ step \(app unit \w+\) \w+\]$/,
    );
  });

  it("a constant of another page shows its implicit parameters", async () => {
    const page = await open(PROOFS, "proof.html");
    await page.locator("pre a", { hasText: "s_left" }).hover();

    const parameters = page.locator(".card-section", { hasText: "Implicit parameters" });
    await parameters.waitFor();
    const lines = await parameters.locator("p").allTextContents();
    expect(lines.sort()).toEqual(["M : tm", "M' : tm", "N : tm"]);
  });

  it("a rule's variable shows the sorts of the rule's variables", async () => {
    const page = await open(PROOFS, "steps.html");
    const rule = page.locator(".rule", { hasText: "s_unit" });
    expect(await hovered(rule.locator("var").first())).toBe("Schematic variables N : tm");
  });

  it("a written type shows without its comments, and from a server too", async () => {
    const page = await openPage(`${await siteOnServer((await buildFiles(WRITTEN)).site)}a.html`);
    expect(await hovered(variable(page, "p").last())).toBe("p : P x → A");
    expect(await page.getByRole("tooltip").getByRole("link").allTextContents()).toEqual(["P", "A"]);
  });

  it("a written type is found after a proof that the page leaves out", async () => {
    const generated = `def big := ${"x : A => ".repeat(5)} f ${"(f a a) ".repeat(5000)}.`;
    const padding = `(; ${"generated ".repeat(120_000)};)`;
    const source = `A : Type. a : A. f : A. ${generated} def g (y : A -> A) := y.\n\n${padding}`;
    const page = await open({ "a.dk": source }, "a.html");

    expect(await page.locator(".elided").count()).toBe(1);
    expect(await hovered(variable(page, "y").last())).toBe("y : A -> A");
  });

  it.each([
    [
      "a.lp",
      "symbol {|<x-tag>|} : TYPE; symbol f ({|<y>|} : {|<x-tag>|}) ≔ {|<y>|};",
      "{|<y>|} : {|<x-tag>|}",
    ],
    ["a.elf", "<x-tag>&lt : type. p : <x-tag>&lt -> type. c : p X<y>.", "X<y> : <x-tag>&lt"],
  ])("markup in the names of %s stays text", async (path, source, card) => {
    const page = await open({ [path]: source }, "a.html");
    expect(await hovered(page.locator("[data-v]").last())).toBe(card);
  });
});

describe("from the keyboard", () => {
  async function pressed(page: Page, key: string, name: string): Promise<string> {
    await page.keyboard.press(key);
    return cardOf(page.locator(":focus").and(page.getByText(name, { exact: true })));
  }

  it("the arrow keys go through the variables that have a type, and add no tab stop", async () => {
    const page = await open(WRITTEN, "a.html");
    await page.locator("pre a[id]", { hasText: "f" }).focus();

    expect(await pressed(page, "ArrowRight", "x")).toBe("x : A");
    expect(await pressed(page, "ArrowRight", "p")).toBe("p : P x → A");
    expect(await pressed(page, "ArrowRight", "x")).toBe("x : A");
    expect(await pressed(page, "ArrowRight", "p")).toBe("p : P x → A");
    expect(await page.locator(".lit").allTextContents()).toEqual(["p", "p"]);
    expect(await pressed(page, "ArrowLeft", "x")).toBe("x : A");

    await page.keyboard.press("Tab");
    expect(await page.locator("a:focus").textContent()).toBe("A");
    expect(await page.locator("[data-v][tabindex='0']").count()).toBe(0);
  });

  it("down goes to a later line, into a fold, and the keys stop at an arrow too", async () => {
    const page = await open(PROOFS, "proof.html");
    await page.locator("#theorem-same").focus();
    await pressed(page, "ArrowRight", "P");
    await pressed(page, "ArrowDown", "d");

    await variable(page, "S").evaluate((each) => each.setAttribute("tabindex", "-1"));
    await variable(page, "S").focus();
    expect(await pressed(page, "ArrowRight", "⇒")).toContain("Goal");
    expect(await accessibilityFaults(page)).toEqual([]);
    await pressed(page, "ArrowDown", "e");
    await pressed(page, "ArrowDown", "f");
  });

  it("Enter goes into the card, and Escape closes it and goes back", async () => {
    const page = await open(WRITTEN, "a.html");
    await page.locator("pre a[id]", { hasText: "f" }).focus();
    await pressed(page, "ArrowRight", "x");

    await page.keyboard.press("Enter");
    await page.keyboard.press("Tab");
    expect(await page.locator(".card a:focus").textContent()).toBe("A");

    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").textContent()).toBe("x");

    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    expect(await page.getByRole("tooltip").count()).toBe(0);
    expect(await page.locator(":focus").textContent()).toBe("x");
  });
});

describe("on a phone", () => {
  it("a tap on a variable beside a link opens its card, and one elsewhere closes it", async () => {
    const page = await open(PROOFS, "proof.html", PHONE);
    await variable(page, "S").tap();
    expect(await cardOf(variable(page, "S"))).toMatch(/^S : \[⊢ step /);
    expect(page.url()).toBe(`${page.root}proof.html`);

    await page.locator("h1").tap();
    await page.getByRole("tooltip").waitFor({ state: "detached" });
  });

  it("a card stays when its tap takes the focus from something else", async () => {
    const page = await open(WRITTEN, "a.html", PHONE);
    await page.clock.install();
    await page.locator(".theme-button").first().tap();
    await variable(page, "p").last().tap();
    await cardOf(variable(page, "p").last());

    await page.clock.runFor(1000);
    expect(await page.getByRole("tooltip").count()).toBe(1);
  });

  it("the first tap may be on an arrow", async () => {
    const page = await open(PROOFS, "proof.html", PHONE);
    await page.touchscreen.tap(...(await pointAt(page, "⇒", 1)));
    expect(await cardOf(page.locator(".situation", { hasText: "⇒" }).first())).toContain("Goal");
  });

  it("a long type wraps and scrolls within the screen", async () => {
    const type = times(60, () => "P (a_long_name (a_long_name (a_long_name x)))").join(" → ");
    const source = `symbol A : TYPE; symbol P : A → TYPE; symbol a_long_name : A → A;
      symbol f (x : A) (h : ${type}) ≔ h;`;
    const page = await open({ "a.lp": source }, "a.html", PHONE);
    await variable(page, "h").first().tap();
    expect(await cardOf(variable(page, "h").first())).toBe(`h : ${type}`);

    const fits = await page.getByRole("tooltip").evaluate((card) => {
      const { left, right, top, bottom } = card.getBoundingClientRect();
      return [
        left >= 0,
        right <= 375,
        top >= 0,
        bottom <= 700,
        card.scrollWidth <= card.clientWidth,
      ];
    });
    expect(fits).not.toContain(false);
  });
});

describe("no card shows", () => {
  /** Whether a tap brings a card. It waits for no timer, only for the page's types if it has any. */
  async function showsCard(page: Page, name: string): Promise<boolean> {
    await variable(page, name).last().tap();
    await page.waitForFunction(
      "!document.querySelector('script[src*=\"/types/\"]') || window.sigdocData",
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return (await page.getByRole("tooltip").count()) > 0;
  }

  it("for a variable whose type is not known", async () => {
    const page = await open(WRITTEN, "a.html", { hasTouch: true });
    expect([await showsCard(page, "u"), await showsCard(page, "p")]).toEqual([false, true]);
  });

  it("with --no-types, and nothing is asked for", async () => {
    const page = await open(WRITTEN, "a.html", { hasTouch: true }, { types: false });
    expect(await showsCard(page, "p")).toBe(false);
    expect(page.requested.filter((url) => url.includes("/types/"))).toEqual([]);
  });

  it("where the script of types is of another version of the page", async () => {
    const { site } = await buildFiles(WRITTEN);
    const later = await buildFiles({ "a.lp": WRITTEN["a.lp"].replace("→ A)", "→ A → A)") });
    const files = new Map(site.files).set("a.html", () => later.text("a.html"));
    const page = await openPage(`${siteOnDisk({ ...site, files })}a.html`, { hasTouch: true });
    expect(await showsCard(page, "p")).toBe(false);
  });
});
