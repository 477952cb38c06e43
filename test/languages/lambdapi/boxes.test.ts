import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const PRELUDE = `symbol Count : TYPE; symbol π : Count → TYPE; symbol more : Count → Count;
  symbol + : Count; notation + infix left 2; symbol = : Count; notation = infix 1;`;

async function lines(text: string): Promise<string[]> {
  const page = await render(`${PRELUDE}\n${text}`, ".lp", { width: 44 });
  expect(page.messages).toEqual([]);
  return page.code.split("\n").slice(7);
}

describe("layout of Lambdapi", () => {
  it("evens out spaces", async () => {
    expect(await lines("symbol  f[x]( y:Count ):π(` more z:Count , @more z) ;")).toEqual([
      "symbol f [x] (y : Count) :",
      "  π (`more z : Count, @more z);",
    ]);
  });

  it("keeps a short head with its argument, and breaks at the loosest operator", async () => {
    expect(
      await lines(
        "symbol law first second : π (more first + more second = more second + more first);",
      ),
    ).toEqual([
      "symbol law first second :",
      "  π (more first + more second",
      "    = more second + more first);",
    ]);
  });

  it("puts each rule on a line", async () => {
    expect(
      await lines(
        "rule more $n ↪ $n with more (more $first) + $second ↪ more ($first + $second .[ ]);",
      ),
    ).toEqual([
      "rule more $n ↪ $n",
      "with more (more $first) + $second ↪",
      "  more ($first + $second.[]);",
    ]);
  });

  it("makes a column of constructors that start with a bar", async () => {
    expect(await lines("inductive A:TYPE ≔ |a:A|b:A with B:TYPE ≔ c:B|d:B;")).toEqual([
      "inductive A : TYPE ≔",
      "| a : A",
      "| b : A",
      "with B : TYPE ≔ c : B | d : B;",
    ]);
  });

  it("gives each `let` a line once they do not fit on one", async () => {
    expect(
      await lines("symbol f x ≔ let one ≔ more x in let two ≔ more one in one + two;"),
    ).toEqual(["symbol f x ≔", "  let one ≔ more x in", "  let two ≔ more one in", "  one + two;"]);
  });

  it("leaves a short proof on its line", async () => {
    expect(await lines("symbol t : Count ≔ begin solve ; end ;")).toEqual([
      "symbol t : Count ≔ begin solve; end;",
    ]);
  });

  it("keeps the author's lines of tactics, and nests subproofs", async () => {
    const script = `symbol t : Count ≔ begin
      solve;symmetry;
          induction {solve} {assume m n; simplify; rewrite left .[ x in more x ] m; solve}
      end;`;
    expect(await lines(script)).toEqual([
      "symbol t : Count ≔",
      "begin",
      "  solve; symmetry;",
      "  induction",
      "  { solve }",
      "  { assume m n; simplify;",
      "    rewrite left .[x in more x] m; solve",
      "  }",
      "end;",
    ]);
  });

  it("adds no space to a qualified name that holds a comment", async () => {
    expect(await lines("type test./* here */more;")).toEqual(["type test./* here */more;"]);
  });
});
