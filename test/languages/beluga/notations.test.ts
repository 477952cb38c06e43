import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

const PLUS = "+ : tm -> tm -> tm.";

describe("notations", () => {
  it("links a postponed pragma to the declaration after it, at an anchor with no prefix", async () => {
    const page = await afterPrelude(`--infix + 5 left. --name tm M. ${PLUS}`);
    expect(page.link("+").href).toBe(page.declaration("+").url);
    expect(page.declaration("+").anchor).toBe("+");
  });

  it("prefers the next declaration to an earlier one of the same name", async () => {
    const page = await afterPrelude(`${PLUS} --infix + 5 left. ${PLUS}`);
    expect(page.declaration("+", 0).notation).toBeUndefined();
    expect(page.declaration("+", 1).notation).toEqual({
      fixity: "infix",
      precedence: 5,
      associativity: "left",
    });
  });

  it("applies a postponed pragma within the group that declares its constant", async () => {
    const page = await afterPrelude("--infix ≤ 4. LF ≤ : nat -> nat -> type = | least : z ≤ N;");
    expect(page.messages).toEqual([]);
    expect(page.declaration("least").family?.name).toBe("≤");
  });

  it("postpones a pragma no further than the next declaration", async () => {
    const page = await afterPrelude(`--infix + 5. o : type. ${PLUS}`);
    expect(page.messages).toEqual(["test.bel:1:9: error: unbound name `+`"]);
  });

  it("takes the associativity from `--assoc` and the precedence 20 by default", async () => {
    const page = await afterPrelude(`--assoc right. ${PLUS} --infix +.`);
    expect(page.declaration("+").notation).toEqual({
      fixity: "infix",
      precedence: 20,
      associativity: "right",
    });
  });

  it("keeps a notation under a qualified name and when its module is opened", async () => {
    const page = await afterPrelude(`
      module A = struct ≈ : tm -> tm -> type. --infix ≈ 3. end
      a : M A.≈ M. --open A. b : M ≈ M.`);

    expect(page.messages).toEqual([]);
    expect(page.declaration("a").statement).toBe(page.declaration("b").statement);
  });

  it("reads operators in computation types, patterns and expressions", async () => {
    const page = await afterPrelude(`
      --infix ~ 3. --infix & 5 right.
      inductive ~ : [|- nat] -> [|- nat] -> ctype = | & : [|- nat] -> [|- M] ~ [|- N] -> [|- M] ~ [|- s N];
      let f = fn p => let a & b & c = p in b & c;`);

    expect(page.messages).toEqual([]);
    expect(page.binders("b")).toEqual([0, 0]);
  });

  it("gives no notation to a variable that shadows an operator, or to one in parentheses", async () => {
    const page = await afterPrelude(`
      & : tm -> tm -> tm. --infix & 5.
      a : {&:tm} eq & &. b : eq ((&) M N) (M & N).`);
    expect(page.messages).toEqual([]);
  });

  it.each([
    ["--infix s.", "1:9: error: an infix operator takes 2 arguments, but `s` takes 1"],
    ["--postfix z.", "1:11: error: a postfix operator takes 1 argument, but `z` takes none"],
    ["--prefix ctx.", "1:10: error: a prefix operator takes 1 argument, but `ctx` is a schema"],
    [
      "--prefix o. o : type.",
      "1:10: error: a prefix operator takes 1 argument, but `o` takes none",
    ],
    [
      "--infix app. a : eq (app M N) M.",
      "1:22: error: the infix operator `app` has no operand on its left",
    ],
    [
      "--infix app. a : eq (M app M app M) M.",
      "1:30: error: `app` is not associative; add parentheses",
    ],
  ])("refuses %s", async (text, message) => {
    expect((await afterPrelude(text)).messages).toEqual([`test.bel:${message}`]);
  });

  it("counts explicit arguments only", async () => {
    const page = await afterPrelude(
      "rec f : (g:ctx) {M:[g |- tm]} [g |- tm] -> [g |- tm] = ?; --infix f.",
    );
    expect(page.messages).toEqual([]);
  });
});
