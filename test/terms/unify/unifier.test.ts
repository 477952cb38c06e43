import { describe, expect, it } from "vitest";
import { NAMED } from "../../../src/terms/unify/metas.js";
import { doubled } from "../../support/terms.js";
import { Problem } from "./support.js";

const UNKNOWNS = { "?x": "o", "?y": "o", "?f": "o → o", "?g": "o → o", "?h": "o → o → o" };

describe("where search would guess", () => {
  it.each([
    ["?f a = s a", "?f = λv. s a"],
    ["?f = λv. s a", "?f a = s a"],
  ])("solves %s and then %s", (...equations) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve(...equations)).toBe("solved");
    expect(problem.valueOf("?f")).toBe("λx. s a");
  });

  it.each([
    ["?g = λv. a", "?f = λv. v", "s a"],
    ["?f = λv. b", "?g = λv. v", "s b"],
  ])("prunes neither of two nested unknowns, so that %s may follow", (first, second, value) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("λv. ?x = λv. s (?f (?g v))")).toBe("stuck");
    expect(problem.valueOf("<?f, ?g>")).toBe("<?f, ?g>");

    expect(problem.solve(first, second)).toBe("solved");
    expect(problem.valueOf("?x")).toBe(value);
  });

  it("takes an η-expanded variable as a pattern's argument", () => {
    const problem = new Problem({ "?k": "(o → o) → o", "?m": "((o → o) → o) → o" });
    expect(problem.solve("f ⊢ ?k (λv. f v) = f a")).toBe("solved");
    expect(problem.solve("k ⊢ ?m (λf. k (λv. f v)) = k s")).toBe("solved");
    expect(problem.valueOf("<?k, ?m>")).toBe("<λx. x a, λx. x s>");
  });

  it("waits where an unknown occurs in its own value, but under another", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?x = s (?f ?x)")).toBe("stuck");
    expect(problem.solve("?f = λv. v")).toBe("clash");
    expect(problem.solve("?f = λv. a")).toBe("solved");
    expect(problem.valueOf("?x")).toBe("s a");
  });
});

describe("outcomes", () => {
  it.each([
    ["s a = s a", "solved"],
    ["λv. s v = s", "solved"],
    ["(λv. pair v v) ?x = pair a ?y", "solved"],
    ["_ = s ?x", "solved"],
    ["?f a = ?f a", "solved"],
    ["{v:o} vec (?f v) = {w:o} vec w", "solved"],
    ["?f a = a", "stuck"],
    ["?f a = ?f b", "stuck"],
    ["?f ?x = ?g ?y", "stuck"],
    ["v ⊢ ?h v v = v", "stuck"],
    ["a = b", "clash"],
    ["v w ⊢ v = w", "clash"],
    ["pair ?x ?x = pair a b", "clash"],
    ["?x = s ?x", "clash"],
    ["v ⊢ ?f v = s (?f (s v))", "clash"],
    ["v ⊢ ?x = s v", "clash"],
    ["o → o = o", "clash"],
  ])("%s: %s", (equation, outcome) => {
    expect(new Problem(UNKNOWNS).solve(equation)).toBe(outcome);
  });

  it("waits where an unknown occurs in its own value under a variable, which may drop it", () => {
    const problem = new Problem({ "?k": "(o → o) → o" });
    expect(problem.solve("f ⊢ ?k f = f (?k (λv. a))")).toBe("stuck");
    expect(problem.solve("?k = λf. f a")).toBe("solved");
  });

  it("changes nothing on a clash", () => {
    const problem = new Problem(UNKNOWNS);
    problem.solve("?f a = a");
    expect(problem.solve("pair (pair ?x (?g a)) a = pair (pair b b) b")).toBe("clash");
    expect(problem.valueOf("?x")).toBe("?x");
    expect(problem.solve("?f = λv. v")).toBe("solved");
  });

  it("changes nothing when it is out of budget", () => {
    const problem = new Problem(UNKNOWNS, 1_000);
    const vast = `${"twice (".repeat(20)}s${")".repeat(20)}`;
    expect(problem.solve(`pair ?x (${vast} a) = pair a (${vast} b)`)).toBe("out of budget");
    expect(problem.metas.trail).toEqual([]);
  });

  it("runs out of budget on a term that has no normal form", () => {
    expect(new Problem().solve("(λv. v v) (λv. v v) = a")).toBe("out of budget");
  });

  it("compares shared subterms once", () => {
    const problem = new Problem(UNKNOWNS, 5_000);
    const vast = (leaf: string) =>
      doubled(problem.store, problem.read("pair"), problem.read(leaf), 60);
    expect(problem.unifier.unify(problem.read("?y"), vast("?x"))).toBe("solved");
    expect(problem.unifier.unify(problem.read("?y"), vast("a"))).toBe("solved");
    expect(problem.valueOf("?x")).toBe("a");
  });
});

describe("patterns", () => {
  it.each([
    ["v w ⊢ ?h w v = pair v (s w)", "?h", "λx. λy. pair y (s x)"],
    ["v ⊢ ?f v = lam (λw. pair w v)", "?f", "λx. lam (λy. pair y x)"],
    ["v w ⊢ ?h v w = ?h w v", "?h", "λx. λy. ?1"],
    ["u v w ⊢ ?h u v = ?h u w", "?h", "λx. λy. ?1 x"],
    ["v w ⊢ ?f v = ?g w", "<?f, ?g>", "<λx. ?1, λx. ?1>"],
    ["v w ⊢ ?f v = s (?h v w)", "<?f, ?h>", "<λx. s (?1 x), λx. λy. ?1 x>"],
    ["v ⊢ ?x = s (?h a (s v))", "<?x, ?h>", "<s (?1 a), λx. λy. ?1 x>"],
    ["v ⊢ ?f v = ?f a", "?f", "λx. ?1"],
  ])("%s gives the most general %s", (equation, unknowns, values) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve(equation)).toBe("solved");
    expect(problem.valueOf(unknowns)).toBe(values);
  });

  it.each(["λw. a", "first a", "?g"])(
    "does not prune a variable that can be handed to %s, which may drop it",
    (dropping) => {
      const problem = new Problem({ ...UNKNOWNS, "?k": "(o → o) → o → o" });
      expect(problem.solve(`v ⊢ ?x = s (?k (${dropping}) v)`)).toBe("stuck");
      expect(problem.solve("?k = λf. λv. f v", "?g = λv. a", "?x = s a")).toBe("solved");
    },
  );
});

describe("constraints", () => {
  it("wakes one when its argument becomes a variable", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("v ⊢ ?f (?g v) = s v")).toBe("stuck");
    expect(problem.solve("?g = λv. v")).toBe("solved");
    expect(problem.valueOf("?f")).toBe("λx. s x");
  });

  it("wakes one by what another has solved on waking", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?g a = ?f ?x", "v ⊢ ?h v (?g v) = ?h (?g v) (?g v)")).toBe("stuck");
    expect(problem.solve("?h = λv. λw. v")).toBe("stuck");
    expect(problem.solve("?f = s")).toBe("clash");
    expect(problem.solve("?f = λv. v")).toBe("solved");
    expect(problem.valueOf("?x")).toBe("a");
  });

  it("stays stuck while any one waits", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?f a = a", "?x = b")).toBe("stuck");
    expect(problem.unifier.retry()).toBe("stuck");
    expect(problem.unifier.constraints).toHaveLength(1);
  });

  it.each([
    ["v ⊢ ?h v v = a", "λx. λy. a"],
    ["v w ⊢ ?h (s v) w = s w", "λx. λy. s y"],
    ["p ⊢ ?h (s p.1) p.2 = s p.2", "λx. λy. s y"],
  ])("on a retry, prunes from %s what the other side lacks", (equation, value) => {
    const problem = new Problem(UNKNOWNS);
    problem.solve(equation);
    expect(problem.unifier.retry()).toBe("solved");
    expect(problem.valueOf("?h")).toBe(value);
  });

  it.each([
    ["v ⊢ ?f a = s v", "clash"],
    ["v ⊢ ?f (first a v) = s v", "clash"],
    ["v ⊢ ?f (s v) = s v", "stuck"],
    ["v ⊢ ?f _ = s v", "stuck"],
    ["v ⊢ ?f a = plus v a", "stuck"],
  ])("on a retry, %s: %s", (equation, outcome) => {
    const problem = new Problem(UNKNOWNS);
    problem.solve(equation);
    expect(problem.unifier.retry()).toBe(outcome);
  });

  it("goes back to a mark, where what has woken since waits again", () => {
    const problem = new Problem(UNKNOWNS);
    problem.solve("?f a = s ?x");
    const mark = problem.unifier.mark();
    expect(problem.solve("?f = s")).toBe("solved");

    problem.unifier.undoTo(mark);
    expect(problem.solve("?f = λv. s b")).toBe("solved");
    expect(problem.valueOf("?x")).toBe("b");
  });
});

describe("definitions", () => {
  it.each([
    ["two = s ?x", "s a"],
    ["twice s ?x = two", "a"],
    ["twice (pair b) a = pair b ?x", "pair b a"],
    ["?x = twice s two", "twice s two"],
    ["first ?x a = first b b", "b"],
    ["v ⊢ ?x = s (first a v)", "s a"],
    ["?x = s (first a ?x)", "s a"],
    ["?x = first ?x a", "?x"],
  ])("solves %s, unfolding no more than it must", (equation, value) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve(equation)).toBe("solved");
    expect(problem.valueOf("?x")).toBe(value);
  });

  it("does not take an unknown that a definition yields for an occurrence inside its value", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?f = twice ?f")).toBe("stuck");
    expect(problem.solve("?f = λv. v")).toBe("solved");
  });

  it("learns nothing from an argument that is dropped", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("first a ?x = first a b", "v ⊢ ?y = first a (?f v)")).toBe("solved");
    expect(problem.valueOf("<?x, ?f>")).toBe("<?x, ?f>");
  });

  it.each(["two = s a", "v ⊢ ?x = first v a", "?x = twice s ?x"])("clashes on %s", (equation) => {
    expect(new Problem(UNKNOWNS).solve(equation)).toBe("clash");
  });
});

describe("a constant with equations of its own", () => {
  it.each([
    "plus ?x a = plus b a",
    "plus a b = plus b a",
    "plus a b = b",
    "?x = plus ?x a",
    "v ⊢ ?x = plus v a",
  ])("leaves %s undecided", (equation) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve(equation)).toBe("stuck");
    expect(problem.metas.trail).toEqual([]);
  });

  it("may drop a variable, so that nothing is pruned for it", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("v ⊢ ?x = s (?f (plus v a))")).toBe("stuck");
    expect(problem.valueOf("?f")).toBe("?f");
  });

  it("equals itself once its arguments do", () => {
    expect(new Problem(UNKNOWNS).solve("plus ?x a = plus b a", "?x = b")).toBe("solved");
  });
});

describe("rigid meta-variables", () => {
  const VARIABLES = {
    ...UNKNOWNS,
    M: { type: "o", isRigid: true, rank: NAMED },
    N: { type: "o", isRigid: true, rank: NAMED },
    F: { type: "o → o", isRigid: true, rank: NAMED },
    hidden: { type: "o", isRigid: true, rank: 1 },
    latest: { type: "o", isRigid: true, rank: NAMED + 1 },
  };

  it.each(["M = a", "M = N", "F a = F b", "v ⊢ ?x = F v"])("clash on %s", (equation) => {
    expect(new Problem(VARIABLES).solve(equation)).toBe("clash");
  });

  it("are values for unknowns, and their arguments are compared", () => {
    const problem = new Problem(VARIABLES);
    expect(problem.solve("M = ?x", "F ?y = F N")).toBe("solved");
    expect(problem.valueOf("<?x, ?y>")).toBe("<M, N>");
  });

  it("are refined by a match, until that is taken back", () => {
    const problem = new Problem(VARIABLES);
    const mark = problem.unifier.mark();
    problem.metas.isRefining = true;
    expect(problem.solve("M = s N")).toBe("solved");

    problem.metas.isRefining = false;
    expect(problem.solve("M = s ?x")).toBe("solved");
    expect(problem.solve("N = a")).toBe("clash");

    problem.unifier.undoTo(mark);
    expect(problem.valueOf("M")).toBe("M");
  });

  it.each([
    ["M", "N", "M"],
    ["M", "hidden", "M"],
    ["M", "latest", "latest"],
    ["?x", "hidden", "hidden"],
  ])("of %s and %s, a match keeps %s", (one, other, kept) => {
    for (const equation of [`${one} = ${other}`, `${other} = ${one}`]) {
      const problem = new Problem(VARIABLES);
      problem.metas.isRefining = true;
      problem.solve(equation);
      expect(problem.valueOf(`<${one}, ${other}>`)).toBe(`<${kept}, ${kept}>`);
    }
  });
});
