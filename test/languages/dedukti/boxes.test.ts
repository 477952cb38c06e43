import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const PRELUDE = "Count : Type. Row : Count -> Type. def plus : Count -> Count -> Count.";

async function lines(text: string): Promise<string[]> {
  const page = await render(`${PRELUDE}\n${text}`, ".dk", { width: 44 });
  expect(page.messages).toEqual([]);
  return page.code.split("\n").slice(3);
}

describe("layout of Dedukti", () => {
  it("evens out spaces", async () => {
    expect(await lines("def   f( n:Count ):=plus( n )n . #EVAL [ SNF,2 ]f.")).toEqual([
      "def f (n : Count) := plus (n) n.",
      "#EVAL[SNF, 2] f.",
    ]);
  });

  it("puts typed binders one to a line", async () => {
    expect(
      await lines("join : m : Count -> n : Count -> Row m -> Row n -> Row (plus m n)."),
    ).toEqual([
      "join :",
      "  m : Count ->",
      "  n : Count ->",
      "  Row m ->",
      "  Row n ->",
      "  Row (plus m n).",
    ]);
  });

  it("indents a statement further than its definition", async () => {
    expect(
      await lines(
        "def add_all_three : Count -> Count -> Count -> Count := a => b => c => plus a (plus b c).",
      ),
    ).toEqual([
      "def add_all_three :",
      "    Count -> Count -> Count -> Count :=",
      "  a => b => c => plus a (plus b c).",
    ]);
  });

  it("gives each rule a line, and breaks a long one after its arrow", async () => {
    expect(
      await lines("[n]plus n n --> n [a,b,c] plus (plus a b) c --> plus a (plus b c)."),
    ).toEqual(["[n] plus n n --> n", "[a, b, c] plus (plus a b) c -->", "  plus a (plus b c)."]);
  });

  it("keeps a brace apart from a name that would escape with it", async () => {
    expect(await lines("[|x] plus |x { |x } --> |x.")).toEqual(["[|x] plus |x { |x} --> |x."]);
  });
});
