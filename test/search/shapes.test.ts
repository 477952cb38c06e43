import { describe, expect, it } from "vitest";
import { searchIn } from "../support/search.js";

describe("in a Twelf signature", async () => {
  const { find } = await searchIn({
    "a.elf": `
      nat : type.  z : nat.  s : nat -> nat.  max : nat -> nat -> nat.
      tm : type.  lam : (tm -> tm) -> tm.  app : tm -> tm -> tm.  iterate : tm -> nat -> tm.
      plus : nat -> nat -> nat -> type.
      plus_s : plus (s N) M (s K) <- plus N M K.
      plus_z : plus z N N.
      right_s : plus (s N) z (s N) <- plus N z N.
      right_z : {n:nat} plus n z n.
      comm : plus N M K -> plus M N K.
      value : tm -> type.  step : tm -> tm -> type.
      v_lam : value (lam E).
      v_id : value (lam [x] x).
      v_const : value (lam [x] V) <- value V.
      beta : step (app (lam E) V) (E V) <- value V.
      left : step (app M N) (app M' N) <- step M M'.
      right : step (app V N) (app V N') <- value V <- step N N'.
      under : step (lam E) (lam E') <- ({x} value x -> step (E x) (E' x)).
      stay : step M M.
      %abbrev stuck : tm -> type = [m] step m m.
      omega : stuck (app M M).`,
  });

  it.each([
    ["plus _ z _", "right_z right_s"],
    ["s (s _)", ""],
    ["has: plus z", "plus_z"],
    ["app ?m ?m", "omega"],
    ["tm -> tm", "lam app"],
    ["{n:nat} plus n _ n", "right_z"],
    ["concl: step ?m ?m", "stay omega"],
    ["concl: plus ?a _ ?a", "right_z right_s"],
    ["concl: value", "v_lam v_id v_const"],
    ["concl: value _ -> step _ _", "beta right"],
    ["hyp: value _", "v_const beta right"],
    ["hyp: step _ _", "left right under"],
    ["hyp: nat && concl: plus _ _ _", "right_z"],
    ["type: nat -> nat -> nat", "max"],
    ["type: nat -> tm -> tm", "iterate"],
    ["type: nat -> nat", "s"],
    ["type: nat -> nat -> nat -> type", "plus"],
    ["type: value _ -> step _ _ -> step _ _", "right"],
    ["type: step _ _ <- value _", "beta"],
    ["type: plus ?a ?b ?c -> plus ?b ?a ?c", "comm"],
    ["type: {m} plus m z m", "right_z"],
    ["type: {m} plus z m m", "plus_z"],
    ["type: {m} {n} plus z m n", ""],
    ["fits: plus z (s z) ?n", "plus_z comm"],
    ["fits: plus (s z) z ?n", "right_s right_z plus_s comm"],
    ["fits: plus z ?n (s ?n)", "comm"],
    ["fits: {n:nat} plus n z n", "right_z comm"],
    ["fits: step (app (lam [x] x) (lam [x] x)) (lam [x] x)", "beta"],
    ["hyp: value _ && concl: step _ _", "beta right"],
    ["hyp: value ?v && concl: step (app ?v _) _", "right"],
    ["hyp: value ?v && app _ ?v", "beta"],
    ["hyp: plus ?a _ _ && fits: plus (s ?a) ?a _ && name: _s", "right_s plus_s"],
    ["concl: plus _ _ _ && name: right", "right_z right_s"],
  ])("finds %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });

  it("keeps the statement's variables rigid, except in a goal", () => {
    expect(find("concl: plus z z z")).toBe("");
    expect(find("fits: plus z z z")).toBe("plus_z right_z comm");
  });

  it("ignores the names of bound variables, and minds what depends on them", () => {
    expect(find("concl: value (lam [y] y)")).toBe("v_id");
    expect(find("concl: value (lam (\\y. ?body))")).toBe("v_const");
    expect(find("concl: value (lam (λy. ?body y))")).toBe("v_lam v_id v_const");
  });

  it("unfolds an abbreviation in the query too", () => {
    expect(find("concl: stuck _")).toBe("stay omega");
  });

  it("ranks statements by how much they share with one", () => {
    expect(find("like: right")).toMatch(/^left /);
    expect(find("like: right_s")).toMatch(/^plus_s /);
    expect(find("like: right")).not.toMatch(/plus|right/);
    expect(find("like: right && hyp: value _")).toBe("beta");
  });
});

describe("in a Beluga signature", async () => {
  const { find } = await searchIn({
    "a.bel": `
      LF tm : type = | unit : tm | & : tm -> tm -> tm;
      --infix & 5 right.
      LF ok : tm -> type = ;
      schema ctx = tm;
      module A = struct LF step : tm -> tm -> type = | a : step M M; end
      module B = struct LF step : tm -> tm -> type = | b : step M unit; end
      rec both : (g:ctx) [g |- ok M] -> [g |- ok N] -> [g |- ok (M & N & unit)] = ?;
      rec weaken : (g:ctx) [g |- ok M] -> [g, x:tm |- ok M[..]] = ?;
      rec local : (g:ctx) {D:[g, x:tm |- ok x]} [g |- ok unit] = ?;`,
  });

  it.each([
    ["concl: ok (_ & _ & unit)", "both"],
    ["concl: ok ((_ & _) & _)", ""],
    ["?a&?b", "both"],
    ["type: ok ?m → ok ?m", "weaken"],
    ["type: (h:ctx) [h |- ok ?m] -> [h, y:tm ⊢ ok ?m[..]]", "weaken"],
    ["hyp: [h, y:tm |- ok y]", "local"],
    ["concl: step _ _", "A.a B.b"],
    ["concl: B.step _ _", "B.b"],
    ["fits: step unit unit", "B.b A.a"],
  ])("finds %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });
});

it("takes a name in each way that some file writes it", async () => {
  const { find } = await searchIn({
    "a.elf": "o : type. eq : o -> o -> type. %infix none 1 eq. infixed : A eq A.",
    "b.elf": "o : type. eq : o -> o -> type. prefixed : eq A A.",
  });

  expect(find("?a eq ?a")).toBe("infixed");
  expect(find("eq ?a ?a")).toBe("prefixed");
  expect(find("concl: (eq) ?a ?a")).toBe("infixed prefixed");
});

it("takes && as the library's operator where no clause follows", async () => {
  const { find } = await searchIn({
    "a.elf": `o : type. && : o -> o -> o. %infix right 1 &&. true : o -> type.
      both : true A -> true B -> true (A && B).`,
  });

  expect(find("concl: true (_ && _) && hyp: true _")).toBe("both");
});

it("takes ASCII for a library's symbols", async () => {
  const { find } = await searchIn({
    "a.elf": "o : type. ∧ : o -> o -> o. %infix right 1 ∧. true : o -> type. twice : true (A ∧ A).",
  });

  expect(find("?a /\\ ?a")).toBe("twice");
});

it("answers at once where many premises could be paired in many ways", async () => {
  const { find } = await searchIn({
    "a.elf": `a : type. b : type. c : type. wide : b -> ${"a -> ".repeat(20)} c.`,
  });

  expect(find(`type: ${"a -> ".repeat(21)} c`)).toBe("");
  expect(find(`type: ${"a -> ".repeat(20)} b -> c`)).toBe("wide");
  expect(find(`type: ${"_ -> ".repeat(20)} b -> c`)).toBe("wide");
});

it("searches a statement whose abbreviations unfold to a vast tree", async () => {
  const doublings = Array.from(
    { length: 60 },
    (_, n) => `%abbrev d${n + 1} : type = d${n} -> d${n}.`,
  );
  const { find } = await searchIn({
    "a.elf": `d0 : type. o : type. ${doublings.join(" ")} vast : d60 -> o. other : d59 -> o.`,
  });

  expect(find("has: d1 && ?x -> ?x && hyp: ?x -> _ && concl: o")).toBe("vast other");
  expect(find("type: d60 -> o")).toBe("vast");
  expect(find("like: vast")).toContain("other");
});

it("looks through Lambdapi's proof coercion, and skips implicit arguments", async () => {
  const { find } = await searchIn({
    "lambdapi.pkg": "package_name = a\nroot_path = a\n",
    "a.lp": `constant symbol Set : TYPE; injective symbol τ : Set → TYPE; builtin "T" ≔ τ;
      constant symbol Prop : TYPE; injective symbol π : Prop → TYPE; builtin "P" ≔ π;
      constant symbol = [a] : τ a → τ a → Prop; notation = infix 10;
      constant symbol nat : Set;
      symbol + : τ nat → τ nat → τ nat; notation + infix left 20;
      symbol comm m n : π (m + n = n + m);
      symbol same m : π (@= nat m m);`,
  });

  expect(find("concl: _ + _ = _ + _")).toBe("a.a.comm");
  expect(find("concl: π (?a + ?b = ?b + ?a)")).toBe("a.a.comm");
  expect(find("concl: ?a = ?a")).toBe("a.a.same");
});

it("reads TPTP's types, calls and quantifiers", async () => {
  const { find } = await searchIn({
    "a.p": `fof(stay, axiom, ![A]: near(A, A)).
      fof(back, axiom, ![A, B]: (near(A, B) => near(B, A))).`,
  });

  expect(find("($i * $i) > $o")).toBe("near");
  expect(find("type: ! [X] : near(X, X)")).toBe("stay");
  expect(find("hyp: near(?a, ?b) && concl: near(?b, ?a)")).toBe("back");
});
