import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const BASE = `signature S = e, t : type; set = e -> t : type; j : e; p : set; q : e => t;
  infix & : t -> t -> t; binder All : (e => t) -> t; h : (e => t) => t;\n`;

/** Each message with the text at its place, and its notes likewise. */
async function problemsOf(entry: string) {
  const { project } = await render(`${BASE}${entry}; end`, ".acg");
  return project.diagnostics.flatMap((diagnostic) =>
    [diagnostic, ...(diagnostic.related ?? [])].map(
      ({ message, place }) => `${place?.source.text.slice(place.start, place.end)}: ${message}`,
    ),
  );
}

describe("ACG's type checker", () => {
  it.each([
    "d = p : e -> t",
    "d = lambda x. p x : set",
    "d = Lambda x. p x & q x : e => t",
    "d = Lambda x. p j : e => t",
    "d = lambda P. All x. P x & q x : set -> t",
    "d = lambda P. P j : (e => t) -> t",
    "d = h (Lambda x. (lambda y. p y) x) : t",
    "d = lambda x. p x & All x. q x : set",
  ])("accepts %s", async (entry) => {
    expect(await problemsOf(entry)).toEqual([]);
  });

  it.each([
    ["d = p (p j) : t", ["p j: `p j` has type `t`, but `e` is expected"]],
    ["d = q : set", ["q: `q` has type `e => t`, but `set` is expected"]],
    [
      "d = p j j : t",
      ["j: `p` has type `set`, so it takes no further argument and cannot be applied to `j`"],
    ],
    [
      "d = lambda x. x : t",
      ["x: the abstraction over `x` has a type `_ -> _`, but `t` is expected"],
    ],
    [
      "d = Lambda x. p x : set",
      [
        "x: the abstraction over `x` has a type `_ => _`, but `set` is expected; bind it with `lambda`",
      ],
    ],
    ["d = lambda x. p j : set", ["x: the linear variable `x` is never used"]],
    [
      "d = lambda x. p x & p x : set",
      ["x: the linear variable `x` is used twice", "x: its first use is here"],
    ],
    [
      "d = lambda x. q x : set",
      [
        "x: the linear variable `x` is used in an argument of a non-linear function",
        "q: the function has type `e => t`",
      ],
    ],
    [
      "d = lambda x. x",
      ["lambda x. x: the term does not determine its type; add `:` and a type after it"],
    ],
    ["d = Lambda x. x x", ["x: `x` has type `_ -> _`, but `_` is expected"]],
    ["d = p x. j : t", ["p: `p` is not declared with `binder`, so it cannot bind a variable"]],
    ["d = e : t", ["e: `e` is a type, but a constant is expected here", "e: `e` is declared here"]],
    ["j : t", ["j: `j` is declared twice", "j: `j` was first declared here"]],
  ])("rejects %s", async (entry, problems) => {
    expect(await problemsOf(entry)).toEqual(problems);
  });

  it("says nothing more of what uses a constant whose type is in error", async () => {
    expect(await problemsOf("u = e -> tt : type; c : u; d = c j j : e")).toEqual([
      "tt: unbound name `tt` in `S`",
    ]);
  });

  it("compares types that are vast when unfolded", async () => {
    const doubling = Array.from({ length: 90 }, (_, n) => `t${n + 1} = t${n} -> t${n} : type;`);
    expect(await problemsOf(`t0 : type; ${doubling.join("")} c : t90; d = c : t89 -> t89`)).toEqual(
      [],
    );
  });
});
