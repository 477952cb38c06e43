import { describe, expect, it } from "vitest";
import { type Files, pageOf, readFiles } from "../../support/render.js";

/** Reads `main.lp` of a package `K`. */
async function main(text: string, others: Files) {
  const files = { "lambdapi.pkg": "root_path = K", "main.lp": text, ...others };
  return pageOf(await readFiles(files, { inputs: ["main.lp"] }), "main.lp");
}

const A = { "a.lp": "symbol x : TYPE; private symbol hid : TYPE; protected symbol shy : TYPE;" };

describe("`require` and `open`", () => {
  it("links both parts of a qualified name, and the path that requires it", async () => {
    const page = await main("require K.a; type K.a.x;", A);
    expect([page.link("K.a", 0).href, page.link("K.a", 1).href]).toEqual(
      Array(2).fill("a.html#module-K.a"),
    );
    expect(page.link("x").href).toBe("a.html#symbol-x");
  });

  it("puts no name in scope until the module is opened", async () => {
    const page = await main("require K.a;\ntype x;\nopen K.a;\ntype x;", A);
    expect(page.messages).toEqual(["main.lp:2:6: error: unbound name `x`"]);
  });

  it("keeps an alias apart from a symbol of the same name", async () => {
    const page = await main("require K.a as B; symbol B : B.x; type B;", A);
    expect(page.classes("B")).toEqual([
      "constant module",
      "constant definable-symbol",
      "constant module",
      "constant definable-symbol",
    ]);
    expect(page.reading.blocks.at(-1)?.scope.resolve("B.x")).toBe(page.link("x").target);
  });

  it("passes on `require` and `open`, but not a private `open`", async () => {
    const page = await main("require open K.b K.c;\ntype K.d.y x;\ntype y;", {
      ...A,
      "b.lp": "require open K.a;",
      "c.lp": "require private open K.d;",
      "d.lp": "symbol y : TYPE;",
    });
    expect(page.messages).toEqual(["main.lp:3:6: error: unbound name `y`"]);
  });

  it("lets a later module hide an earlier one, which opening it again does not undo", async () => {
    const page = await main("require open K.a K.b; open K.a; type x;", {
      ...A,
      "b.lp": "symbol x : TYPE;",
    });
    expect(page.link("x").href).toBe("b.html#symbol-x");
  });

  it("opens the modules that are passed on in the order of their paths", async () => {
    const page = await main("require open K.c; type x;", {
      ...A,
      "b.lp": "symbol x : TYPE;",
      "c.lp": "require open K.b K.a;",
    });
    expect(page.link("x").href).toBe("b.html#symbol-x");
  });

  it("brings notations and builtins with a module, even those that it gives to another's symbols", async () => {
    const page = await main(
      "require K.b; symbol f ≔ 0 K.a.x K.b.0; symbol g ≔ @K.a.x K.a.x K.a.x;",
      {
        ...A,
        "b.lp": 'require open K.a; notation x infix 1; builtin "0" ≔ x;',
      },
    );
    expect(page.link("0", 1).href).toBe("a.html#symbol-x");
    expect(page.declaration("f").definition?.depth).toBe(2);
    expect(page.messages).toEqual([expect.stringContaining("`x` has nothing on its left")]);
  });

  it("says that a symbol is private, qualified or not", async () => {
    const page = await main("require open K.a;\ntype hid;\ntype K.a.hid;", A);
    expect(page.messages).toEqual([
      "main.lp:2:6: error: `hid` is private to the module `K.a`",
      "main.lp:3:10: error: `hid` is private to the module `K.a`",
    ]);
  });

  it("allows another module's protected symbol only on the left of a rule", async () => {
    const page = await main("require open K.a;\nrule x shy ↪ x;\ntype shy;", A);
    expect(page.messages).toEqual([
      expect.stringMatching(/^main.lp:3:6: .*only in a rule's left-hand side/),
    ]);
  });

  it("says once that a module is not required", async () => {
    const page = await main("type K.a.x K.a.x;", A);
    expect(page.messages).toEqual([
      "main.lp:1:6: error: the module `K.a` is not required; add a `require` for it",
    ]);
  });

  it("gives one message for a missing module, even one that another module opens", async () => {
    const page = await main("require open K.b; type x y 3 K.gone.z;", {
      "b.lp": "require open K.gone;",
    });
    expect(page.messages).toEqual([
      expect.stringMatching(/^b.lp:1:14: error: cannot find the module `K.gone`/),
    ]);
    expect(page.classes("y")).toEqual(["unresolved"]);
  });

  it("does not blame a row of operators that a missing module may settle", async () => {
    const row = "symbol = : TYPE; notation = infix 1; symbol a : TYPE; type a = a = a;";
    expect((await main(`require open K.gone; ${row}`, {})).messages).toEqual([
      expect.stringContaining("cannot find"),
    ]);
    expect((await main(row, {})).messages).toEqual([expect.stringContaining("not associative")]);
  });

  it("still reports unbound names where the missing module is not open", async () => {
    const page = await main("require K.gone as G; type G.x y;", {});
    expect(page.messages).toEqual([
      expect.stringContaining("cannot find"),
      expect.stringContaining("unbound name `y`"),
    ]);
  });

  it("still opens the modules of a command that lacks its semicolon", async () => {
    const page = await main("require open K.a\ntype x;", A);
    expect(page.messages).toEqual(["main.lp:2:1: error: expected `;`, but found `type`"]);
  });

  it("reads escapes and comments in a path", async () => {
    const page = await main("require K./* c */{|b c|}.{|d.e|}; type {|K|}.{|b c|}.{|d.e|}.x;", {
      "b c/d.e.lp": "symbol x : TYPE;",
    });
    expect(page.link("x").href).toBe("b%20c/d.e.html#symbol-x");
    expect(page.messages).toEqual([]);
  });
});
