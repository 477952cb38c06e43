import { describe, expect, it } from "vitest";
import { searchIn } from "../support/search.js";

describe("laws of relations, as LF states them", async () => {
  const { engine, find } = await searchIn({
    "a.elf": `n : type. z : n. t : type.
      plus : n -> n -> n -> type.  times : n -> n -> n -> type.  max : n -> n -> n -> type.
      % Subtyping.
      sub : t -> t -> type.
      conv : n -> n -> t -> type.  step : n -> n -> type.  norm : n -> n -> type.
      of : n -> t -> type.  joins : n -> n -> type.
      alike : n -> n -> type.  a0 : alike N N.
      t-eq : t -> t -> type.

      l1 : plus A B C -> plus B A C -> type.  %mode l1 +D -E.
      l2 : times A B C -> times B A D -> alike C D -> type.  %mode l2 +D +E -F.
      l3 : plus A B AB -> plus AB C R -> plus B C BC -> plus A BC R -> type.  %mode l3 +D +E -F -G.
      l4 : times A B AB -> times B C BC -> times AB C R -> times A BC S -> alike R S -> type.
      %mode l4 +D +E +F +G -H.
      l5 : sub A C <- sub B C <- sub A B.
      l6 : conv M N T -> conv N K T -> conv M K T.
      l7 : conv M N T -> conv N M T.
      l8 : {A} sub A A -> type.  %mode l8 +A -D.
      l9 : max N N N.
      l10 : norm M N -> norm N N.
      l11 : step M N -> step M K -> alike N K -> type.  %mode l11 +D +E -F.
      l12 : of M A -> of N B -> alike M N -> t-eq A B.
      l13 : step M K -> step N K -> alike M N -> type.  %mode l13 +D +E -F.

      decoy1 : plus z N N.
      decoy2 : step M N -> step M K -> joins N K.
      decoy3 : sub A B -> sub B A -> t-eq A B.
      decoy4 : sub A B -> sub A C -> sub B C.
      decoy5 : plus A B C -> times B A C.`,
  });

  it.each([
    ["commutative", "l1 l2"],
    ["associative", "l3 l4"],
    ["transitive", "l5 l6"],
    ["symmetric", "l7"],
    ["reflexive", "a0 l8"],
    ["idempotent", "l9 l10"],
    ["deterministic", "l11 l12"],
    ["unique", "l11 l12 l13"],
    ["commutative times", "l2"],
    ["addition is associative", "l3"],
    ["transitivity of subtyping", "l5"],
    ["step determinism", "l11"],
    ["uniqueness of typing", "l12"],
    ["symmetric plus", "l1"],
    ["assoc times", "l4"],
    ["transitive step", ""],
  ])("finds what is %s", (query, expected) => {
    expect(find(query).split(" ").sort()).toEqual(expected.split(" ").sort());
  });

  it.each([
    ["commutative", "Commutativity commutes commute"],
    ["associative", "associativity"],
    ["transitive", "transitivity"],
    ["symmetric", "symmetry symmetrical"],
    ["reflexive", "reflexivity"],
    ["idempotent", "idempotence idempotency"],
    ["deterministic", "determinism determinacy"],
    ["unique", "uniqueness unicity"],
  ])("knows the other forms of %s", (law, forms) => {
    expect(new Set(forms.split(" ").map(find))).toEqual(new Set([find(law)]));
  });

  it("does not take a transition for transitivity", () => {
    expect(find("transitions")).toBe("");
  });

  it("says which shape it looked for", () => {
    expect(engine.search("symmetric conv").reading).toBe(
      "read as a law with the shape `R x y -> R y x` for `conv`, then as words",
    );
  });
});

describe("laws of functions", async () => {
  const { engine, find } = await searchIn({
    "a.p": `fof(l1, axiom, ![X, Y]: add(X, Y) = add(Y, X)).
      fof(l2, axiom, ![X, Y]: similar(mul(X, Y), mul(Y, X))).
      fof(l3, axiom, ![X, Y, Z]: add(X, add(Y, Z)) = add(add(X, Y), Z)).
      fof(l4, axiom, ![X]: X = join(X, X)).
      fof(l5, axiom, ![X]: sort(sort(X)) = sort(X)).
      fof(l6, axiom, ![X, Y, Z]: ((father(X, Y) & father(X, Z)) => Y = Z)).
      cnf(l7, axiom, ~below(X, Y) | ~below(Y, Z) | below(X, Z)).
      fof(decoy1, axiom, ![X]: add(X, zero) = add(zero, X)).
      fof(decoy2, axiom, ![X]: turn(turn(X)) = X).
      fof(decoy3, axiom, ![X, Y, Z]: add(add(X, Y), Z) = add(add(X, Z), Y)).
      fof(decoy4, axiom, ![X]: ~below(X, X)).`,
  });

  it.each([
    ["commutative", "l1 l2"],
    ["mul commutes", "l2"],
    ["commutative +", "l1"],
    ["associative add", "l3"],
    ["idempotent", "l4 l5"],
    ["unique father", "l6"],
    ["transitive", "l7"],
    ["reflexive", ""],
  ])("finds what is %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });

  it("says so where no statement has the shape", () => {
    expect(engine.search("reflexive").reading).toBe(
      "read as words, since no statement has the shape `R x x`",
    );
  });
});

it("unpacks a family that only holds witnesses", async () => {
  const { find } = await searchIn({
    "a.bel": `LF n : type = ; LF plus : n -> n -> n -> type = ;
      LF result : n -> n -> n -> n -> type = | pack : plus B C BC -> plus A BC R -> result A B C R;
      rec regroup : [|- plus A B AB] -> [|- plus AB C R] -> [|- result A B C R] = ?;`,
  });

  expect(find("associative plus")).toBe("regroup");
});

it("keeps what has the law's name in its name or its comment", async () => {
  const { find } = await searchIn({
    "a.elf": `t : type. r : t -> t -> type. symmetric : t. turn : r A B -> r B A.
      % Not symmetric at all.
      other : t.`,
  });

  expect(find("symmetric")).toBe("symmetric turn other");
});
