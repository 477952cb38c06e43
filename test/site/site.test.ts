import { posix } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { scratch } from "../support/cli.js";
import { fixtureFiles } from "../support/fixtures.js";
import { type Files, buildFiles, textOfHtml } from "../support/render.js";
import { FULL_OF_MARKUP, chain, hrefsOf, textsOf } from "./support.js";

const VOID = /^(meta|link|input|wbr|br|hr|img|col)$/;
const FLOW_ONLY = /^(div|p|pre|ul|ol|dl|table|details|figure|section|nav|header|h\d)$/;
const HOLDS_PHRASING = /^(p|pre|span|code|summary|button|small|h\d)$/;

/** Tags that do not pair up, and elements where HTML does not allow them. */
function nestingFaults(html: string): string[] {
  const open: string[] = [];
  const faults: string[] = [];

  for (const [tag, slash, name] of html.matchAll(/<(\/?)([a-z][\w-]*)[^>]*>/g)) {
    const parent = open.at(-1) ?? "";
    const isMisplaced = slash
      ? open.pop() !== name
      : (FLOW_ONLY.test(name) && HOLDS_PHRASING.test(parent)) ||
        (name === "a" && open.includes("a"));
    if (isMisplaced) {
      faults.push(`${tag} in ${parent}`);
    }
    if (!slash && !VOID.test(name) && !tag.endsWith("/>")) {
      open.push(name);
    }
  }

  return [...faults, ...open];
}

const { files: markedUp, title, sourceUrl } = FULL_OF_MARKUP;

describe.each([
  ["the fixtures of all languages", () => buildFiles(fixtureFiles("."))],
  ["a project full of markup", () => buildFiles(markedUp, { title, sourceUrl })],
])("the pages of %s", async (_, build) => {
  const { text, paths } = await build();
  const pages = new Map(paths.filter((path) => /\.html$/.test(path)).map((p) => [p, text(p)]));

  it("are well nested, and carry a policy that allows no inline script and no other host", () => {
    for (const [path, html] of pages) {
      expect(nestingFaults(html), path).toEqual([]);
      expect(html).toMatch(/^<!doctype html>/);
      expect(html).toContain(`content="default-src 'self' file: data:; script-src 'self' file:;`);
      expect(html.match(/<script/g)).toHaveLength(1);
    }
  });

  it("have no repeated id and no dead link", () => {
    const idsOf = (html = "") =>
      [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => textOfHtml(id));
    const ids = new Map([...pages].map(([path, html]) => [path, new Set(idsOf(html))]));

    for (const [path, html] of pages) {
      const dead = [...new Set(hrefsOf(html))].filter((href) => {
        const [file, id] = href.split("#").map(decodeURIComponent);
        const target = ids.get(file === "" ? path : posix.join(posix.dirname(path), file));
        return !/^https?:/.test(href) && !(target && (id === undefined || target.has(id)));
      });

      expect(dead, path).toEqual([]);
      expect(idsOf(html), path).toHaveLength(ids.get(path)?.size ?? 0);
    }
  });
});

it.each([false, true])("keeps what authors write as text (fragments: %s)", async (fragments) => {
  const { text, paths } = await buildFiles(markedUp, { title, sourceUrl, fragments });

  for (const path of paths.filter((each) => /\.(html|css)$/.test(each))) {
    expect(text(path), path).not.toContain("<x-tag");
  }

  const page = paths.find((path) => path.startsWith(`${FULL_OF_MARKUP.folder}/b`)) ?? "";
  expect(textsOf(text(page), "a")).toContain(`{|${FULL_OF_MARKUP.lemma}|}`);
});

it("writes scripts of data that do nothing but hand over their data", async () => {
  const { text, paths } = await buildFiles(markedUp);
  const scripts = paths.filter((path) => /^_sigdoc\/(cards\/|files|lemmas)/.test(path));
  const window = { sigdocData: new Map<string, unknown>() };

  scripts.forEach((path) => runInNewContext(text(path), { window }));
  expect([...window.sigdocData.keys()]).toEqual(scripts);
  expect(scripts).toContain("_sigdoc/lemmas.js");
});

it("is the same bytes from another place, locale and time zone", async () => {
  const files = Object.entries(fixtureFiles("."));
  const first = scratch().in("proofs").write(Object.fromEntries(files));
  const second = scratch()
    .in("somewhere/else é/proofs")
    .write(Object.fromEntries(files.toReversed()))
    .withEnvironment({ LC_ALL: "tr_TR.UTF-8", TZ: "Asia/Tokyo" });
  await Promise.all([first.run("build"), second.run("build")]);

  const paths = first.list("_site");
  expect(paths).toContain("_sigdoc/graph.html");
  expect(second.list("_site")).toEqual(paths);
  expect(paths.filter((p) => first.read(`_site/${p}`) !== second.read(`_site/${p}`))).toEqual([]);
});

it.each([
  ["files", chain(30, 4), chain(300, 4)],
  ["declarations in one file", chain(1, 150), chain(1, 1500)],
])("grows at most elevenfold with ten times the %s", async (_, small, large) => {
  // The scripts and the style sheet cost the same in any site, and would hide the growth.
  const bytesOf = async (files: Files) => {
    const { text, paths, messages } = await buildFiles(files);
    expect(messages).toEqual([]);
    return paths
      .filter((path) => !/^_sigdoc\/(page\.js|search\.js|style\.css)$/.test(path))
      .reduce((sum, path) => sum + text(path).length, 0);
  };

  expect(await bytesOf(large)).toBeLessThanOrEqual(11 * (await bytesOf(small)));
});
