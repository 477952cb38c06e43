import { describe, expect, it } from "vitest";
import { type Files, buildFiles, textOfHtml } from "../support/render.js";

const all = (html: string, pattern: RegExp) => Array.from(html.matchAll(pattern), ([, it]) => it);

async function pageOf(source: string, extension = "bel", others: Files = {}) {
  return (await buildFiles({ ...others, [`a.${extension}`]: source })).text("a.html");
}

async function headingsOf(source: string, extension?: string) {
  const html = await pageOf(source, extension);
  return all(html, /<li[^>]*><a href="#section\.[^"]*">(.*?)<\/a>/g).map(textOfHtml);
}

describe("a banner", () => {
  it.each([
    ["bel", "%%% Scope laws %%%\no : type."],
    ["bel", "%%% Scope laws\n\no : type."],
    ["bel", "% ------------\n% Scope laws\n% ------------\n% A remark\n% ------------"],
    ["elf", "%% Scope laws %%\no : type."],
    ["elf", "%%%%%%%%%%%%\n%%\n%% Scope laws:\n%%\n%%%%%%%%%%%%\no : type."],
    ["lp", "// ============\n// Scope laws\n// ============\nsymbol o : TYPE;"],
    ["lp", "/* === Scope laws === */\nsymbol o : TYPE;"],
    ["dk", "(;------ Scope laws ------;)\no : Type."],
    ["acg", "(************)\n(* Scope laws *)\n(************)\nsignature s = o : type; end"],
    ["p", "%---- Scope laws ----\nfof(a, axiom, p)."],
  ])("in .%s is a heading in the outline: %j", async (extension, source) => {
    expect(await headingsOf(source, extension)).toEqual(["Scope laws"]);
  });

  it.each([
    ["a remark", "% Scope laws\n\no : type."],
    ["a sentence", "%%% These are the laws.\n\no : type."],
    ["a header of several lines", "%%% Scope laws\n%%% Author: Someone\n\no : type."],
    ["a paragraph in a box", "%%% Some laws, and %%%\n%%% Their proofs   %%%\no : type."],
    ["an inference rule", "% Gamma |- M : A\n% ------------\n% Gamma |- N : A\no : type."],
    ["a comment in a declaration", "LF o : type =\n%%% Scope laws %%%\n| c : o;"],
  ])("is not %s", async (_, source) => {
    expect(await headingsOf(source)).toEqual([]);
  });

  it("nests by its weight, and has an anchor of its own", async () => {
    const html = await pageOf(
      "%%% Laws %%%\n\n%%% Laws\n\no : type.\n%%% <Rest> of it %%%\n%%%%%%%%%",
    );
    expect(all(html, /<span class="banner" id="([^"]*)"/g)).toEqual([
      "section.laws",
      "section.laws1",
    ]);
    expect(html).toMatch(
      /<li><a href="#section.laws">.*<li class="depth-1">.*<li class="depth-2">/,
    );
  });
});

describe("a name in a comment", () => {
  async function linksOf(source: string, extension?: string) {
    const comments = all(await pageOf(source, extension), /<span class="comment">(.*?)<\/span>/g);
    return all(comments.join(""), /href="([^"]*)"/g).map(decodeURIComponent);
  }

  it("is a link if it cannot be a word, or is quoted as code", async () => {
    const source = `step : type. step_app : step. of/lam : step. isValue : step. e1 : step.
      well-typed : type.
      % A step by step_app, (of/lam) or isValue. Is e1 well-typed? See \`step\` and step_app.elf.`;
    expect(await linksOf(source, "elf")).toEqual([
      "#term-step_app",
      "#term-of/lam",
      "#term-isValue",
      "#type-step",
    ]);
  });

  it("may be declared further down, or be qualified", async () => {
    const source = `% First Nat.zero, then the_end.
      module Nat = struct nat : type. zero : nat. end
      % Now Nat.zero.
      o : type. the_end : o.`;
    expect(await linksOf(source)).toEqual(["#lf-term-the_end", "#lf-term-zero"]);
  });

  it.each([
    ["is declared twice", "the_one : type.\n% See the_one.\no : type. the_one : o."],
    [
      "is a variable there",
      "o : type. the_one : o.\n% Here the_one is bound.\np : {the_one:o} type.",
    ],
    ["is another module's", "module M = struct the_one : type. end\n% See the_one.\no : type."],
  ])("is no link if it %s", async (_, source) => {
    expect(await linksOf(source)).toEqual([]);
  });
});

describe("lines of a comment flow as a paragraph", () => {
  const FULL = "% This line is long enough to have been broken only for";
  const flows = async (comment: string) =>
    (await pageOf(`${comment}\no : type.`)).includes('"flow ');

  it("where a sentence runs on, in a block comment too", async () => {
    expect(await flows(`${FULL}\n% want of room.`)).toBe(true);
    expect(await flows(`%{ ${FULL.slice(2)}\n   want of room. }%`)).toBe(true);
  });

  it.each([
    ["a short line", "% Processes\n% and their names"],
    ["the end of a sentence", `${FULL} that.\n% Another one.`],
    ["a list", `${FULL}\n% - an item`],
    ["a label", `${FULL}\n% Author: Someone`],
    ["an indented formula", `${FULL}\n%      step M N`],
    ["code", "% c1 : step (app M N) (app M' N) <- step M M' <- ok M\n% c2 : step M N <- ok N"],
  ])("but not across %s", async (_, comment) => {
    expect(await flows(comment)).toBe(false);
  });
});
