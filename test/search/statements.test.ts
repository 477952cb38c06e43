import { describe, expect, it } from "vitest";
import { searchIn } from "../support/search.js";

describe("a statement from memory, in Beluga", async () => {
  const { engine, find, problem } = await searchIn({
    "a.bel": `
      LF tm : type = | z : tm | s : tm -> tm | par : tm -> tm -> tm;
      --infix par 5 left.
      LF tp : type = ;
      LF oft : tm -> tp -> type = ;  LF step : tm -> tm -> type = ;  LF value : tm -> type = ;
      LF cong : tm -> tm -> type = | swap : cong (M par N) (N par M);
      --infix cong 5 left.
      LF alike : tm -> tm -> type = | same : alike M M;
      LF joins : tm -> tm -> type = | meet : step M K -> step N K -> joins M N;
      schema ctx = tm;
      rec stays : [|- oft M T] -> [|- step M M] -> [|- oft M T] = ?;
      rec guarded : [|- value K] -> [|- oft M T] -> [|- step M N] -> [|- oft N T] = ?;
      rec keeps : [|- oft M T] -> [|- step M N] -> [|- oft N T] = ?;
      rec back : [|- oft N T] -> [|- step M N] -> [|- oft M T] = ?;
      rec one_way : [|- step M N] -> [|- step M K] -> [|- alike N K] = ?;
      rec diamond : [|- step M N] -> [|- step M K] -> [|- joins N K] = ?;
      rec both : [|- step (s (s z)) N] -> [|- value N] * [|- N cong N] = ?;
      rec closed : [|- value M] -> [|- value (s M)] = ?;
      rec open_term : (g:ctx) [g |- value M] -> [g |- value (s M)] = ?;
      rec typed : (g:ctx) [g, a:tp |- value M[..]] -> [g |- value (s M)] = ?;
      rec wider : (g:ctx) [g, x:tm |- value M[..]] -> [g |- value (s M)] = ?;`,
  });

  it.each([
    ["step M N -> oft M T -> oft N T", "keeps guarded stays"],
    ["step a b -> oft b t", "keeps guarded stays"],
    ["oft $new $t <- step $old $new <- oft $old $t", "keeps guarded stays"],
    ["step M M' -> oft M' T1 -> oft M T1", "back stays"],
    ["step M N -> oft N T && name: guard", "guarded"],
    ["type: step M N -> oft M T -> oft N T", "stays keeps"],
    ["type: step M N -> oft N T", ""],
    ["P par Q cong Q par P", "swap"],
    ["cong (P par Q) (Q par P)", "swap"],
    ["par P Q cong par Q P", "swap"],
    ["step M N -> step M K -> N = K", "one_way"],
    ["step M N -> step M K -> step N L /\\ step K L", "diamond"],
    ["step 2 N -> value N", "both"],
    ["step 1 N -> value N", ""],
    ["concl: _ cong _", "swap both"],
    ["fits: value z", "both"],
    ["step M N -> N cong N * value N", "both"],
  ])("finds %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });

  it("puts what a pattern holds as written before what has further premises", () => {
    expect(find("oft ?m ?t -> oft ?n ?t")).toMatch(/keeps/);
    expect(find("has: oft ?m ?t -> oft ?n ?t")).toBe("");
  });

  it.each([
    ["hyp: [h, y:tm |- value _]", "wider typed"],
    ["hyp: [h, b:tp |- value _]", "typed wider"],
    ["hyp: [h |- value _]", "open_term"],
    ["[|- value M] -> [|- value (s M)]", "closed"],
    ["[g, x:tm |- value M] -> [g |- value (s M)]", "wider typed"],
  ])("ranks first the context that %s spells out", (query, first) => {
    expect(find(query)).toMatch(new RegExp(`^${first} `));
  });

  it("says how it read a query, where that took a guess", () => {
    const reading = (query: string) => engine.search(query).reading;

    expect(reading("step M N -> oft N T")).toBe(
      "read as a statement that may have more premises, with `M`, `N` and `T` as variables",
    );
    expect(reading("concl: value V")).toBe("read `V` as a variable");
    expect(reading("stpe M N")).toBe(
      "read as words, since `stpe` names nothing; did you mean `step`?",
    );
    expect(["concl: value _", "value ?v", "keeps"].map(reading)).toEqual(Array(3).fill(undefined));
  });

  it("takes a letter for the constant that it names, unless that leaves nothing", () => {
    expect(find("step (s (s z)) n -> value n")).toBe("both");
    expect(find("step x z -> oft z t")).toBe("keeps guarded stays");
    expect(find("step X z -> oft z T")).toBe("");
  });

  it("still reports a word that names nothing", () => {
    expect(problem("step M N -> otf N T")?.mended).toBe("step M N -> oft N T");
  });
});

describe("in Lambdapi", async () => {
  const { find } = await searchIn({
    "a.lp": `constant symbol Prop : TYPE; injective symbol π : Prop → TYPE; builtin "P" ≔ π;
      constant symbol nat : TYPE; constant symbol bool : TYPE; symbol istrue : bool → Prop;
      constant symbol = : nat → nat → Prop; notation = infix 10;
      constant symbol ⇒ : Prop → Prop → Prop; notation ⇒ infix right 5;
      constant symbol ⇔ : Prop → Prop → Prop; notation ⇔ infix right 5;
      constant symbol ∧ : Prop → Prop → Prop; notation ∧ infix right 7;
      constant symbol ∀ : (nat → Prop) → Prop; notation ∀ quantifier;
      symbol ≤ : nat → nat → bool; notation ≤ infix 10;
      symbol + : nat → nat → nat; notation + infix left 20;
      symbol * : nat → nat → nat; notation * infix left 30;
      constant symbol none : nat; constant symbol next : nat → nat;
      symbol one ≔ next none; symbol two ≔ next one;
      builtin "0" ≔ none; builtin "1" ≔ one; builtin "2" ≔ two;
      symbol odd_one n : π (n + none = none + n);
      symbol swap m n : π (m + n = n + m);
      symbol regroup a b c : π ((a + b) + c = a + (b + c));
      symbol unit n : π (n * next none = n);
      symbol twice n : π (n * 2 = n + n);
      symbol dozen n : π (n * 12 = 12 * n);
      symbol chain a b c : π (istrue (a ≤ b) ∧ istrue (b ≤ c) ⇒ istrue (a ≤ c));
      symbol cancel : π (\`∀ a, \`∀ b, a + a = b + b ⇔ a = b);
      // Of x and y, nothing is said.
      symbol remark : nat;`,
  });

  it.each([
    ["x + y = y + x", "swap odd_one"],
    ["x+y=y+x", "swap odd_one"],
    ["$left+$right=$right+$left", "swap odd_one"],
    ["x + (y + z) = (x + y) + z", "regroup"],
    ["x + y = x", ""],
    ["n * 2 = n + n", "twice"],
    ["n * 1 = n", "unit"],
    ["concl: _ * 12 = _", "dozen"],
    ["concl: _ * 13 = _", ""],
    ["n + 0", "odd_one"],
    ["x <= y -> y <= z -> x <= z", "chain"],
    ["x ≤ y ⇒ y ≤ z ⇒ x ≤ z", "chain"],
    ["hyp: _ ≤ _ && concl: istrue _", "chain"],
    ["x + x = y + y -> x = y", "cancel"],
  ])("finds %s", (query, expected) => {
    expect(find(query).replaceAll("a.", "")).toBe(expected);
  });
});

it("takes letters for variables where other files use them as names", async () => {
  const { find } = await searchIn({
    "a.elf": "t : type. A : t. B : t -> t. r : t -> t -> type. s : t -> t. both : r (s X) Y.",
  });

  expect(find("r (s A) B")).toBe("both");
});

describe("in Twelf", async () => {
  const { find } = await searchIn({
    "a.elf": `tm : type. tp : type. of : tm -> tp -> type. step : tm -> tm -> type.
      value : tm -> type.
      keeps : of M T -> step M N -> of N T -> type.  %mode keeps +D +S -E.
      first : value N -> step M N -> type.
      %mode +{M} +{N} +{S:step M N} -{V:value N} first V S.
      up : of M T -> value M -> type.  down : value M -> of M T -> type.
      %mode (up +D -V) (down -V +D).
      %theorem moves : forall* {M} {T} forall {D:of M T} exists {N} {S:step M N} true.
      o : type. and : o -> o -> o. nd : o -> type. pair : nd A -> nd B -> nd (and A B).`,
  });

  it.each([
    ["hyp: step _ _ && concl: of _ _", "keeps"],
    ["concl: value _", "first up down"],
    ["hyp: value _", ""],
    ["hyp: of ?m _ && concl: step ?m _", "moves"],
    ["step M N -> of N T", "keeps"],
    ["type: step ?m ?n -> of ?m ?t -> of ?n ?t", "keeps"],
    ["type: step ?m ?n -> of ?n ?t", ""],
    ["of M T -> step M N -> of N T -> type", "keeps"],
    ["hyp: nd ?a && concl: nd ?a", ""],
  ])("reads inputs and outputs for %s", (query, expected) => {
    expect(find(query).split(" ").sort()).toEqual(expected.split(" ").sort());
  });
});

describe("in TPTP", async () => {
  const { find } = await searchIn({
    "a.p": `fof(chain, axiom, ![X, Y, Z]: ((below(X, Y) & big(Y) & below(Y, Z)) => below(X, Z))).
      fof(parts, axiom, ![X]: (huge(X) => (big(X) & heavy(X)))).
      fof(apart, axiom, ![X]: ((red(X) => warm(X)) & (blue(X) => cold(X)))).
      fof(some, axiom, ![X]: ((big(X) | heavy(X)) => slow(X))).
      cnf(clause, axiom, ~near(X, Y) | near(Y, X)).`,
  });

  it.each([
    ["hyp: big(_)", "chain"],
    ["concl: heavy(_)", "parts"],
    ["below(X, Y) & below(Y, Z) => below(X, Z)", "chain"],
    ["red(X) -> warm(X)", "apart"],
    ["red(X) -> cold(X)", ""],
    ["near(A, B) => near(B, A)", "clause"],
  ])("takes conjunctions apart for %s", (query, expected) => {
    expect(find(query)).toBe(expected);
  });
});

it("looks through Dedukti's family of proofs and its connectives", async () => {
  const { find } = await searchIn({
    "a.dk": `o : Type. def prf : o -> Type. n : Type. le : n -> n -> o. even : n -> o.
      and : o -> o -> o. any : p : o -> prf p.
      thm both : x : n -> prf (and (le x x) (even x)) := x => any (and (le x x) (even x)).`,
  });

  expect(["concl: prf (even _)", "le b b", "reflexive le"].map(find)).toEqual(
    Array(3).fill("a.both"),
  );
});

it("answers where shared conjunctions stand for a vast tree", async () => {
  const doublings = Array.from(
    { length: 40 },
    (_, n) => `typedef d${n + 1} : ctype = d${n} * d${n};`,
  );
  const { find } = await searchIn({
    "a.bel": `LF o : type = ; typedef d0 : ctype = [|- o]; ${doublings.join(" ")}
      rec vast : d40 -> d40 = ?;`,
  });

  expect(find("hyp: o && concl: o")).toBe("vast");
});
