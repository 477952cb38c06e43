import { describe, expect, it } from "vitest";
import { pageOf, readFiles, render } from "../../support/render.js";

const NAT = "nat : type. z : nat. s : nat -> nat.\n";
const twelf = (text: string) => render(text, ".elf");

describe("names in Twelf", () => {
  it("reads any run of unreserved characters as one identifier", async () => {
    const page = await twelf("A->B : type. λ'/1,; : A->B. types : A->B.");
    expect(page.messages).toEqual([]);
    expect(page.reading.declarations.map(({ name }) => name)).toEqual(["A->B", "λ'/1,;", "types"]);
  });

  it("links a use to the latest declaration, which does not see itself", async () => {
    const page = await twelf("a : type. a : a -> type. c : a _.");
    expect(page.link("a", 0).href).toBe("test.html#type-a");
    expect(page.link("a", 1).href).toBe("test.html#type-a1");
  });

  it("prefers a bound variable to a constant, and a constant to a free variable", async () => {
    const page = await twelf("t : type. C : t. p : t -> type. c : p C -> p X -> ({C} p C) -> p X.");
    expect(page.classes("C")).toEqual([
      "constant lf-term-constant",
      "constant lf-term-constant",
      "variable lf-variable",
      "variable lf-variable",
    ]);
    expect(page.classes("X")).toEqual(["variable meta-variable", "variable meta-variable"]);
  });

  it("keeps a free variable within its declaration", async () => {
    const page = await twelf(`${NAT}eq : nat -> nat -> type. a : eq N N. b : eq N z.`);
    expect(page.binders("N")).toEqual([0, 0, 2]);
  });

  it("binds a variable in the body and not in its own type", async () => {
    const page = await twelf("x : type. p : x -> type. c : {x:x} p x.");
    expect(page.binders("x")).toEqual([-1, -1, 2, -1, 2]);
  });

  it("tells families, constants and the two kinds of definition apart", async () => {
    const page = await twelf(`${NAT}one = s z. %abbrev map = nat -> nat. v : type = nat.`);
    expect(page.reading.declarations.map(({ kind }) => kind.label)).toEqual([
      "type family",
      "constant",
      "constant",
      "defined constant",
      "defined type family",
      "defined type family",
    ]);
  });

  it("finds a clause's family past binders, arrows, operators and definitions", async () => {
    const page = await twelf(`${NAT}< : nat -> nat -> type. %infix none 1 <.
      %abbrev positive = [n] z < n.
      a : {n} n < s n. b : s M < s N <- M < N. c : positive (s N).
      %clause d : z < s z = a z. e : z < s z = a z.`);
    const families = ["a", "b", "c", "d", "e"].map((name) => page.declaration(name).family?.name);
    expect(families).toEqual(["<", "<", "<", "<", undefined]);
  });

  it("counts anonymous clauses family by family", async () => {
    const page = await twelf("p : type. q : type. - : p. - : q. - : p.");
    const clauses = page.reading.declarations.filter(({ isAnonymous }) => isAnonymous);
    expect(clauses.map(({ anchor }) => anchor)).toEqual(["term-p-", "term-q-", "term-p-1"]);
  });

  it("takes `-` for a name once something refers to it", async () => {
    const page = await twelf(`${NAT}- : nat -> nat -> nat. %infix left 1 -. d = z - z.`);
    expect(page.declaration("-").isAnonymous).toBe(false);
  });

  it("hands names and fixities on to the later files of a list", async () => {
    const project = await readFiles({
      "sources.cfg": "a.elf\nb.thm\n",
      "a.elf": `${NAT}+ : nat -> nat -> nat. %infix left 5 +.`,
      "b.thm": "two = s z + s z.",
    });
    const page = pageOf(project, "b.thm");
    expect(page.messages).toEqual([]);
    expect(page.link("s").href).toBe("a.html#term-s");
  });

  it("keeps the text after `%.` as a comment", async () => {
    const page = await twelf("a : type.\n%.\nnot (Twelf %{ at all\n");
    expect(page.messages).toEqual([]);
    expect(page.code).toBe("a : type.\n%.\nnot (Twelf %{ at all");
  });

  it("nests delimited comments", async () => {
    const page = await twelf("%{ a %{ b }% c : type. }% d : type. %\ne : d. %% f : d.");
    expect(page.reading.declarations.map(({ name }) => name)).toEqual(["d", "e"]);
  });
});
