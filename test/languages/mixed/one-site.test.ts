import { posix } from "node:path";
import { expect, it } from "vitest";
import { LANGUAGES } from "../../../src/languages/registry.js";
import { type Scratch, scratch } from "../../support/cli.js";
import { fixtureFiles } from "../../support/fixtures.js";
import { textOfHtml } from "../../support/render.js";

/** One stem and the same names in every language, so that pages and anchors could collide. */
const SIDE_BY_SIDE = {
  "README.md": "# Numbers\n\nIn [Twelf](nat.elf), [ACG](nat.acg) and [TPTP](nat.p).",
  "nat.bel": "LF nat : type = | z : nat | s : nat -> nat;",
  "nat.elf": "nat : type. z : nat. s : nat -> nat.",
  "nat.lp": "inductive nat : TYPE ≔ z : nat | s : nat → nat;",
  "nat.dk": "nat : Type. z : nat. s : nat -> nat.",
  "nat.acg": "signature N = nat : type; z : nat; s : nat -> nat; end",
  "nat.p": "fof(first, axiom, ! [N] : s(N) != z).",
  "hello.p": "program hello; begin writeln('no problem') end.",
};

function attributesIn(html: string, names: string): string[] {
  const found = html.matchAll(new RegExp(`<[a-z][^<>]*? (?:${names})="([^"]*)"`, "g"));
  return Array.from(found, ([, value]) => textOfHtml(value));
}

/** Every link, script, style sheet and image of every page, and whether it is there. */
function linksOf(site: Scratch) {
  const files = new Set(site.list());
  const pages = [...files].filter((path) => path.endsWith(".html"));
  const ids = new Map(pages.map((page) => [page, new Set(attributesIn(site.read(page), "id"))]));

  return pages.flatMap((page) =>
    attributesIn(site.read(page), "href|src")
      .filter((url) => !/^(https?|data):/.test(url))
      .map((url) => {
        const [path, id] = url
          .replace(/\?[^#]*/, "")
          .split("#")
          .map(decodeURIComponent);
        const target = path === "" ? page : posix.join(posix.dirname(page), path);
        const isLive = id ? ids.get(target)?.has(id) : files.has(target);
        return { page, url, target, isLive };
      }),
  );
}

it("builds a folder of all six languages as one site with no dead link", async () => {
  const project = scratch(SIDE_BY_SIDE);
  for (const { name } of LANGUAGES) {
    project.in(name).write(fixtureFiles(name));
  }

  const { status, stderr } = await project.run("build");
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringContaining("error:") });

  const site = project.in("_site");
  const { files, declarations } = JSON.parse(site.read("_sigdoc/index.json"));
  const atTop = files.filter(({ source }) => /^(nat|hello)\./.test(source));
  expect(Object.fromEntries(atTop.map(({ page, language }) => [page, language]))).toEqual({
    "nat.acg.html": "acg",
    "nat.bel.html": "beluga",
    "nat.dk.html": "dedukti",
    "nat.elf.html": "twelf",
    "nat.lp.html": "lambdapi",
    "nat.p.html": "tptp",
  });

  const links = linksOf(site);
  expect(links.length).toBeGreaterThan(declarations.length);
  expect(links.filter(({ isLive }) => !isLive)).toEqual([]);

  const fromFront = links.filter(({ page }) => page === "index.html").map(({ target }) => target);
  expect(fromFront).toEqual(expect.arrayContaining(files.map(({ page }) => page)));

  // No language's `nat` leads to another's.
  for (const { page } of atTop) {
    expect(site.read(page)).not.toMatch(/<a class="constant[^>]* href="[^#]/);
  }
});
