import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

describe("messages", () => {
  it.each([
    ["a : nta.", "1:5: error: unbound name `nta`; did you mean `nat`?"],
    ["a : Nat.t.", "1:5: error: unbound module `Nat`"],
    ["let a = [|- Nat.z];", "1:13: error: unbound module `Nat`"],
    ["let a = fn value => valeu;", "1:21: error: unbound name `valeu`; did you mean `value`?"],
    [
      "module M = struct t : type. end a : t.",
      "1:37: error: unbound name `t`; write `M.t`, or `--open M.` first",
    ],
    ["--open Lost. a : t. b : u.", "1:8: error: unbound module `Lost`"],
    ["--abbrev Lost L. a : L.t. b : L.u.", "1:10: error: unbound module `Lost`"],
    ["a : oops -> oops.", "1:5: error: unbound name `oops`"],
    ["rce f : [|- nat] = ?;", "1:1: error: `rce` starts no declaration; did you mean `rec`?"],
    [
      "rec f : [|- nat] = ?; and rec g : [|- nat] = f;",
      "1:21: error: this `;` ends the declaration, but `and` continues it",
    ],
    [
      "rec f : [|- nat] = /total / ?;",
      "1:20: error: `/total` is read as a name; put a space after the `/`",
    ],
    ["let a = %{ ?;", "1:9: error: this comment is never closed by `}%`"],
    ["--open z.", "1:8: error: `z` is an LF term, but a module is expected here"],
    ["a : nat.t.", "1:5: error: `nat` is an LF type, not a module, so it has no `t`"],
    ["a : s -> nat.", "1:5: error: `s` is an LF term, but a type is expected here"],
    ["a : ctx.", "1:5: error: `ctx` is a schema, but an LF type is expected here"],
    [
      "let a = mlam N => N;",
      "1:19: error: `N` is a meta-variable, but an expression is expected here",
    ],
    [
      "let a = fn n => [|- n];",
      "1:21: error: `n` is a computation variable, but a term is expected here",
    ],
    [
      "a : eq (tm -> tm) M.",
      "1:9: error: `tm -> tm` is a function type, but a term is expected here",
    ],
    [
      "a : nat -> nat <- nat.",
      "1:16: error: `->` and `<-` have the same precedence and cannot be mixed; add parentheses",
    ],
    ["a : nat->nat.", "1:5: error: `nat-` is read as a name; put a space before the arrow"],
    ["a : nat→nat.", "1:5: error: unbound name `nat→nat`; an arrow needs a space on each side"],
    ["some : type.", "1:1: error: `some` is a keyword, so it cannot be a name"],
    ["--infx app.", "1:1: error: unknown pragma `--infx`; did you mean `--infix`?"],
    [
      "rec f : [|- nat] [|- nat] = ?;",
      "1:18: error: a box takes no arguments; is `->` missing before this?",
    ],
    [
      "rec f : {#p:$[|- ]} [|- tm] = ?;",
      "1:13: error: the type of `#p` must be written `#[… |- …]`: a variable and its box have the same sign",
    ],
    ["let f = fun (a, a) => a;", "1:17: error: `a` is bound twice in this pattern"],
    ["LF t : type = | u : t | u : t;", "1:25: error: `u` is declared twice in one group"],
    ["module M = struct a : type.", "1:1: error: this module is never closed: `end` is missing"],
    [
      "rec f : [|- nat] = / total (g) / ?;",
      "1:29: warning: this totality annotation names `g`, but it belongs to `f`",
    ],
  ])("explains %s", async (text, message) => {
    expect((await afterPrelude(text)).messages).toEqual([`test.bel:${message}`]);
  });

  it("points to where a misused name was declared", async () => {
    const { project } = await afterPrelude("a : s.");
    const [related] = project.diagnostics[0]?.related ?? [];
    expect(related?.message).toBe("`s` is declared here");
    expect(related?.place.source.path).toMatch(/prelude\.bel$/);
  });
});

describe("recovery", () => {
  it.each([
    ["an old-style declaration", "a : nat -> .\nb : a z.", "a"],
    ["a missing dot", "a : type\nb : a.", "a"],
    ["a pragma without its dot", "--name nat N\na : type. b : a.", "a"],
    ["a constructor", "LF t : type = | a : ( | c : t;\nlet b = [|- a c];", "a"],
    ["the kind of a family", "LF t : -> = | a : t;\nlet b = [|- a];", "a"],
    ["a missing bar", "LF t : type =\n| c : t\n  a : t;\nlet b = [|- a];", "a"],
    ["a statement", "rec a : [|- nat -> = ?;\nlet b = a;", "a"],
    ["a missing `in`", "rec a : [|- nat] = let x = ? x;\nlet b = a;", "a"],
    ["a missing semicolon", "rec a : [|- nat] = ?\nlet b = a;", "a"],
    ["a semicolon before an old-style declaration", "let c = ?\na : type.\nb : a.", "a"],
    ["a semicolon before a constructor", "LF t : type = | c : t; | a : t;\nlet b = [|- a];", "a"],
    [
      "a semicolon for an `in`",
      "rec a : [|- nat] =\nlet x = ?;\nlet y = x in\nlet w = y in w;\nlet b = a;",
      "a",
    ],
    ["a misspelt keyword", "inductve T : ctype = | a : T;\nlet b = a;", "a"],
    ["a misspelt `module`", "modul M = struct a : type. end b : M.a.", "a"],
    ["an `--open` without its dot", "module M = struct a : type. end --open M\nb : a.", "a"],
    ["a misread body", "let a = FN g => g;\nlet b = a;", "a"],
    ["a missing `rec`", "rec f : [|- nat] = a and a : [|- nat] = ?;", "a"],
    ["a module's header", "module M = a : type. end b : M.a.", "a"],
    ["a Harpoon script", "proof a : [|- nat] = intros { | ; oops };\nlet b = a;", "a"],
  ])("gives one message for %s, and still binds the name", async (_, text, name) => {
    const page = await afterPrelude(text);
    expect(page.messages).toHaveLength(1);
    expect(page.link(name, -1).href).toBe(page.declaration(name).url);
  });

  it("reports an unbound name again in the next declaration", async () => {
    expect((await afterPrelude("a : oops. b : oops.")).messages).toHaveLength(2);
  });

  it("marks a declaration that it read past a mistake in", async () => {
    const page = await afterPrelude("lf t : type = ;\n--infix app 1 left\na : t.");
    expect(page.reading.blocks.map(({ isBroken }) => isBroken)).toEqual([true, true, undefined]);
  });

  it("breaks only the member of a group that has the error", async () => {
    const page = await afterPrelude("rec f : [|- nat] = ) and rec g : [|- nat] = f;");
    expect(page.reading.blocks.map(({ isBroken }) => isBroken === true)).toEqual([true, false]);
  });

  it("shows broken text as it was written", async () => {
    const page = await afterPrelude("a:nat<-oops  nat.\nb:nat<-nat.");
    expect(page.code).toBe("a:nat<-oops  nat.\nb : nat ← nat.");
  });

  it("keeps the statement of a theorem whose proof is broken", async () => {
    const page = await afterPrelude("rec f : [|- nat] = oops; rec g : [|- oops] = ?;");
    expect(page.declaration("f").statement).toBeDefined();
    expect(page.declaration("g").statement).toBeUndefined();
  });
});

describe("limits", () => {
  const many = (text: string) => text.repeat(5000);

  it.each([
    ["parentheses", `a : ${many("(")}`],
    ["cases", `let a = ${many("case ? of _ => ")} ?;`],
    ["substitutions", `let a = [|- ${"(".repeat(300)}M${`${"[]".repeat(90)})`.repeat(300)}];`],
    ["annotations", `let a = ${"(".repeat(300)}?${`${": [|- nat]".repeat(90)})`.repeat(300)};`],
    [
      "operators",
      `--infix app 1 left. let a = [|- ${"(".repeat(99)}M${`${" app M".repeat(300)})`.repeat(99)}];`,
    ],
    ["modules", many("module A = struct ") + many("end ")],
  ])("refuses %s that nest too deeply, once", async (_, text) => {
    const page = await afterPrelude(text);
    expect(page.messages).toEqual([expect.stringContaining("more than 500 levels deep")]);
  });

  it.each([
    ["arrows", `a : ${many("nat -> ")} nat.`],
    ["binders", `a : ${many("{x:nat} ")} nat.`],
    ["lambdas", `let a = [|- ${many("\\x. ")} z];`],
    ["lets", `let a = ${many("let x = ? in ")} x;`],
  ])("reads a chain of %s of any length", async (_, text) => {
    const page = await afterPrelude(text);
    expect(page.messages).toEqual([]);
    expect(page.code.split("\n").every((line) => line.length <= 80)).toBe(true);
    expect(page.declaration("a").statement).toBeUndefined();
  });
});
