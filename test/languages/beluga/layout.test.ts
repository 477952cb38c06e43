import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

/** Lays out `text` at a width of 40, and checks that doing so again changes nothing. */
async function linesOf(text: string) {
  const page = await afterPrelude(text, { width: 40 });
  expect(page.messages.filter((each) => !each.includes("the free name"))).toEqual([]);
  expect((await afterPrelude(page.code, { width: 40 })).code).toBe(page.code);
  return page.code.split("\n");
}

describe("Beluga's layout", () => {
  it("evens out the spacing of what fits on a line", async () => {
    expect(await linesOf("let  f:[ g,x : tm|-tm ] = [g,x|-M[ ..,x ]] ;")).toEqual([
      "let f : [g, x:tm ⊢ tm] =",
      "  [g, x ⊢ M[…, x]];",
    ]);
  });

  it("breaks a long type into a column of premises", async () => {
    expect(
      await linesOf("c : eq M M' -> ({x:tm} eq (N x) (N' x)) -> eq (app M (lam N)) M'."),
    ).toEqual(["c :", "  eq M M' →", "  ({x:tm} eq (N x) (N' x)) →", "  eq (app M (lam N)) M'."]);
  });

  it("keeps the conclusion of a backward rule beside its name", async () => {
    expect(await linesOf("c : eq (app M N) (app M' N') <- eq M M' <- eq N N'.")).toEqual([
      "c : eq (app M N) (app M' N')",
      "  ← eq M M'",
      "  ← eq N N'.",
    ]);
  });

  it("starts lines with arrows where comments follow the premises", async () => {
    expect(await linesOf("c : eq M N % given\n -> eq N K -> eq M K.")).toEqual([
      "c :",
      "  eq M N % given",
      "  → eq N K",
      "  → eq M K.",
    ]);
  });

  it("breaks at the loosest operator first", async () => {
    const lines = await linesOf(
      "--infix eq 1.\n--infix app 2 left.\nc : First app Second app Third eq Third app Second.",
    );
    expect(lines.slice(2)).toEqual([
      "c :",
      "  First app Second app Third",
      "  eq Third app Second.",
    ]);
  });

  it("gives each constructor a line, and keeps an empty line between groups of them", async () => {
    expect(await linesOf("LF t : type = a : t | b : t\n\n| c : t and u : type = ;")).toEqual([
      "LF t : type =",
      "    a : t",
      "  | b : t",
      "",
      "  | c : t",
      "and u : type = ;",
    ]);
  });

  it("sets a long statement apart from its proof", async () => {
    const text =
      "rec f : (g:ctx) [g |- eq M N] -> [g |- eq N K] -> [g |- eq M K] = / total d(f d)/ fn d,e => ?;";
    expect(await linesOf(text)).toEqual([
      "rec f :",
      "    (g : ctx)",
      "    [g ⊢ eq M N] →",
      "    [g ⊢ eq N K] →",
      "    [g ⊢ eq M K] =",
      "  / total d (f d) /",
      "  fn d, e ⇒ ?",
      ";",
    ]);
  });

  it("lines up arms, nested cases and chains of `let`", async () => {
    const text = `rec f : [|- nat] -> [|- nat] = fn n => case n of | [|- z] => n
      | [|- s N] => (case f n of [|- z] => n | m => let a = f m in let b = f a in b);`;

    expect(await linesOf(text)).toEqual([
      "rec f : [⊢ nat] → [⊢ nat] =",
      "  fn n ⇒ case n of",
      "  | [⊢ z] ⇒ n",
      "  | [⊢ s N] ⇒",
      "    (case f n of",
      "       [⊢ z] ⇒ n",
      "     | m ⇒",
      "       let a = f m in",
      "       let b = f a in",
      "       b)",
      ";",
    ]);
  });

  it("lines up the arms of `fun`", async () => {
    expect(await linesOf("let f = fun [|- z] y => y | x y => x;")).toEqual([
      "let f =",
      "  fun [⊢ z] y ⇒ y",
      "    | x y ⇒ x;",
    ]);
  });

  it("breaks a long box before its turnstile", async () => {
    expect(await linesOf("let b = [g, x:tm, y:tm, u:eq x y |- app (app x y) M[..]];")).toEqual([
      "let b =",
      "  [g, x:tm, y:tm, u:eq x y",
      "   ⊢ app (app x y) M[…]];",
    ]);
  });

  it("keeps a lambda's body to the right of its binder", async () => {
    expect(await linesOf("let b = [|- \\x. (app (app First Second) (app Third Fourth))];")).toEqual(
      [
        "let b =",
        "  [⊢ \\x. (app",
        "           (app First Second)",
        "           (app Third Fourth))];",
      ],
    );
  });

  it("keeps the colon of an annotation beside a lone name", async () => {
    const text = "let b = (b' : [g |- eq (app M N) (app M' N'')]);";
    expect(await linesOf(`let b' = ?;\n${text}`)).toEqual([
      "let b' = ?;",
      "let b =",
      "  (b' :",
      "     [g ⊢ eq (app M N) (app M' N'')]);",
    ]);
  });

  it("lays out a schema that leaves out `block`", async () => {
    expect(await linesOf("schema c = ( x:tm,u:eq x x );\nschema d = x:tm,u:eq x x;")).toEqual([
      "schema c = (x:tm, u:eq x x);",
      "schema d = x:tm, u:eq x x;",
    ]);
  });

  it("shows a renaming's turnstile like any other", async () => {
    expect(await linesOf("let r = $[g|-#$S];")).toEqual(["let r = $[g ⊢# $S];"]);
  });

  it("indents the `let`s of a function in parentheses", async () => {
    expect(await linesOf("let f = (fn x => let y = x in let w = y in w);")).toEqual([
      "let f =",
      "  (fn x ⇒",
      "     let y = x in",
      "     let w = y in",
      "     w);",
    ]);
  });

  it("breaks a schema at its alternatives", async () => {
    expect(await linesOf("schema c = some [m:tm] block (x:tm,u:eq x m) + nat;")).toEqual([
      "schema c =",
      "  some [m:tm] block (x:tm, u:eq x m)",
      "  + nat;",
    ]);
  });

  it("writes a Harpoon script the way Harpoon does", async () => {
    const text =
      "proof p : [|- nat] -> [|- nat] = intros {|n:[|- nat]; unbox n as N; solve [|- N]};";
    expect(await linesOf(text)).toEqual([
      "proof p : [⊢ nat] → [⊢ nat] =",
      "  intros",
      "  {",
      "  | n : [⊢ nat]",
      "  ; unbox n as N;",
      "    solve [⊢ N]",
      "  }",
      ";",
    ]);
  });

  it("indents a module", async () => {
    expect(await linesOf("module M = struct t : type. end ;")).toEqual([
      "module M = struct",
      "  t : type.",
      "end;",
    ]);
  });

  it("keeps apart tokens that would read as another when joined", async () => {
    expect(await linesOf("let a = [|- < -; - >];\nlet b = [g |- #p];")).toEqual([
      "let a = [⊢ < -; - >];",
      "let b = [g ⊢ #p];",
    ]);
  });
});
