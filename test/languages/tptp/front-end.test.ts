import { afterEach, describe, expect, it, vi } from "vitest";
import { signatureHtml } from "../../../src/html/excerpt.js";
import { PageLinks } from "../../../src/html/markup.js";
import { FOLDER } from "../../support/memory.js";
import { codeOnPage } from "../../support/page-checks.js";
import {
  buildFiles,
  messagesOf,
  pageOf,
  readFiles,
  render,
  textOfHtml,
} from "../../support/render.js";

afterEach(() => vi.unstubAllEnvs());

describe("include", () => {
  it("looks beside the file, then in the libraries, then under $TPTP", async () => {
    vi.stubEnv("TPTP", `${FOLDER}/world`);
    const project = await readFiles(
      {
        "here/a.p": "include('1.ax'). include('2.ax'). include('3.ax'). fof(g, axiom, p & q & r).",
        "here/1.ax": "fof(a, axiom, p).",
        "lib/1.ax": "fof(a, axiom, p).",
        "lib/2.ax": "fof(a, axiom, q).",
        "world/2.ax": "fof(a, axiom, q).",
        "world/3.ax": "fof(a, axiom, r).",
      },
      { inputs: ["here/a.p"], libraries: ["lib"], root: "." },
    );

    const page = pageOf(project, "here/a.p");
    expect(["p", "q", "r", "'3.ax'"].map((name) => page.link(name).href)).toEqual([
      "here/1.html#symbol-p",
      "lib/2.html#symbol-q",
      "world/3.html#symbol-r",
      "world/3.html#file-3.ax",
    ]);
  });

  it("brings only the symbols of the selected formulas, through nested includes", async () => {
    const project = await readFiles({
      "a.p": "include('outer.ax', [wanted, wantde]). fof(g, conjecture, p & q).",
      "outer.ax": "include('inner.ax').",
      "inner.ax": "fof(wanted, axiom, p). fof(other, axiom, q).",
    });

    const page = pageOf(project, "a.p");
    expect(page.link("wanted").href).toBe("inner.html#formula-wanted");
    expect(page.link("p").href).toBe("inner.html#symbol-p");
    expect(page.link("q").href).toBe("a.html#symbol-q");
    expect(page.messages).toEqual([
      "a.p:1:30: error: `outer.ax` has no formula named `wantde`; did you mean `wanted`?",
    ]);
  });

  it("reads axioms with the types that were included before them", async () => {
    const project = await readFiles({
      "a.ax": "tff(a, axiom, even(zero)).",
      "b.ax": "tff(n, type, nat: $tType). tff(z, type, zero: nat).",
      "c.p": "include('b.ax'). include('a.ax').",
    });

    const page = pageOf(project, "a.ax");
    expect(page.link("zero").href).toBe("b.html#symbol-zero");
    expect(page.declaration("even").signatureText).toBe("nat > $o");
  });

  it("takes a type that two files declare for one type", async () => {
    const project = await readFiles({
      "a.ax": "tff(n, type, nat: $tType). tff(z, type, zero: nat).",
      "b.ax": "tff(n, type, nat: $tType). tff(e, type, even: nat > $o).",
      "c.p": "include('a.ax'). include('b.ax'). tff(g, conjecture, even(zero)).",
    });
    expect(messagesOf(project)).toEqual([]);
  });

  it("warns where two included files disagree, and shows both", async () => {
    const project = await readFiles({
      "a.ax": "fof(a, axiom, p(c)).",
      "b.ax": "fof(b, axiom, p).",
      "c.p": "include('a.ax').\ninclude('b.ax').",
    });

    expect(messagesOf(project)).toEqual([
      "c.p:2:9: warning: `p` has two types, `$i > $o` and `$o`",
    ]);
    expect(project.diagnostics[0]?.related?.map(({ place }) => place.source.path)).toEqual([
      `${FOLDER}/a.ax`,
      `${FOLDER}/b.ax`,
    ]);
  });

  it("reports a missing file, a cycle and a chain that is too deep", async () => {
    const chain = Array.from({ length: 250 }, (_, at) => [`${at}.ax`, `include('${at + 1}.ax').`]);
    const project = await readFiles({
      ...Object.fromEntries(chain),
      "self.p": "include('self.p').",
    });

    expect(messagesOf(project).toSorted()).toEqual([
      "200.ax:1:9: error: includes are nested more than 200 deep, which is the limit",
      "249.ax:1:9: error: cannot find `250.ax` beside this file, under `--lib` or under `$TPTP`",
      "self.p:1:9: error: `'self.p'` is included from within itself",
    ]);
  });
});

describe("annotations", () => {
  it("links the parents of an inference, earlier or later, and nothing else", async () => {
    const page = await render(
      `cnf(1, axiom, p(c), file('x.p', later)).
       cnf(2, plain, $false, inference(later, [status(thm)], [1:[bind(X, $fot(c))], later, gone])).
       cnf(later, axiom, ~ p(X)).`,
      ".p",
    );

    expect(page.link("1").href).toBe("test.html#formula-1");
    expect(page.link("c", -1).href).toBe("test.html#symbol-c");
    expect(page.classes("later")).toEqual([
      "label",
      "label",
      "constant tptp-axiom",
      "constant tptp-axiom",
    ]);
    expect(page.messages).toEqual(["test.p:2:92: warning: no formula is named `gone`"]);
  });
});

it("groups formulas by role, and marks a conjecture and a bare lemma as unproved", async () => {
  const { reading } = await render(
    "tff(t, type, p: $o). tff(a, axiom, p). tff(l, lemma-minor, p). tff(g, conjecture, q).",
    ".p",
  );

  expect(
    reading.declarations.map((each) => [
      each.name,
      each.outlineGroup,
      each.gaps.map(({ kind }) => kind.name),
    ]),
  ).toEqual([
    ["p", "Declared symbols", []],
    ["a", "Axioms", []],
    ["l", "Lemmas", ["unknown"]],
    ["g", "Conjectures", ["conjecture"]],
    ["q", "Inferred symbols", []],
  ]);
});

it("makes a summary of the standard header", async () => {
  const { reading } = await render(
    `%--------
% File     : TOY001+1
% Domain   : Toys
% Problem  : A top spins
% English  : What is wound up
%            runs down.

% Syntax   : Number of formulae : 1
% Status   : Theorem
fof(a, axiom, p).
% Problem  : not the header`,
    ".p",
  );
  expect(reading.summary).toBe(
    "A top spins. What is wound up runs down. Domain: Toys. Status: Theorem.",
  );
});

it("folds a header that has the library's statistics, and no comment after it", async () => {
  const rule = `%${"-".repeat(40)}`;
  const header = `${rule}\n% Problem : Toy\n% Syntax : Number of formulae : 1\n${rule}`;
  const { text } = await buildFiles({ "a.p": `${header}\n%----The one axiom\nfof(a, axiom, p).` });
  const [fold] = /<details class="hidden-section">[^]*?<\/details>/.exec(text("a.html")) ?? [];
  expect(codeOnPage(fold)).toBe(header);
});

it("links the types in an inferred signature", async () => {
  const page = await render(
    `tff(1, type, i: $tType). tff(2, type, 'my list': $tType > $tType).
     tff(3, axiom, ! [L: 'my list'(i)] : p(L, c)).`,
    ".p",
  );
  const html = signatureHtml(page.declaration("p"), new PageLinks(page.reading.page));

  expect(textOfHtml(html)).toBe("('my list'(i) * $i) > $o");
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual(["#symbol-my_list", "#symbol-i"]);
});

it("does not call a new symbol in a broken formula unresolved", async () => {
  expect((await render("fof(a, axiom, new(c) => ).", ".p")).classes("new")).toEqual(["label"]);
});
