import { describe, expect, it } from "vitest";
import { Problem } from "./support.js";

const PAIR = "Σ o (λv. o)";

describe("tuples", () => {
  const UNKNOWNS = { "?x": "o", "?y": "o", "?p": PAIR, "?f": `${PAIR} → o`, "?h": "o → o → o" };

  it.each([
    ["<?x, b> = <a, ?y>", "<?x, ?y>", "<a, b>"],
    ["<a, b>.2 = ?x", "?x", "b"],
    ["p ⊢ <p.1, p.2> = p", "?p", "?p"],
    ["?p.1 = a", "?p", "<a, ?1>"],
    ["?p.1 = s ?p.2", "?p", "<s ?1, ?1>"],
    ["v w ⊢ ?f <v, w> = pair w v", "?f", "λx. pair x.2 x.1"],
    ["p ⊢ ?f <p.2, p.1> = s p.1", "?f", "λx. s x.2"],
    ["p ⊢ ?h p.2 p.1 = s p.1", "?h", "λx. λy. s y"],
    ["p ⊢ ?f p = s p.2", "?f", "λx. s x.2"],
  ])("solves %s", (equation, unknowns, values) => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve(equation)).toBe("solved");
    expect(problem.valueOf(unknowns)).toBe(values);
  });

  it.each([
    ["p ⊢ p.1 = p.2", "clash"],
    ["p q ⊢ p.1 = q.1", "clash"],
    ["p v ⊢ ?h p.1 v = p.2", "clash"],
    ["v ⊢ ?f <v, v> = v", "stuck"],
    ["v ⊢ ?f <v, a> = s a", "stuck"],
  ])("%s: %s", (equation, outcome) => {
    expect(new Problem(UNKNOWNS).solve(equation)).toBe(outcome);
  });

  it.each(["p v ⊢ ?h p.1 v = s (?f p)", "u v w ⊢ ?f <u, v> = ?f <u, w>"])(
    "curries an unknown, so that %s prunes one component and keeps the other",
    (equation) => {
      const problem = new Problem(UNKNOWNS);
      expect(problem.solve(equation)).toBe("solved");
      expect(problem.valueOf("?f")).toBe("λx. ?1 x.1");
      expect(problem.typeOf("?1")).toBe("{x:o} o");
    },
  );

  it("keeps the dependency of one component on another when it curries", () => {
    const problem = new Problem({ "?f": "{p:Σ o vec} o → eq p.1 p.1" });
    expect(problem.solve("p v w ⊢ ?f p v = ?f p w")).toBe("solved");
    expect(problem.valueOf("?f")).toBe("λx. λy. ?1 x.1 x.2");
    expect(problem.typeOf("?1")).toBe("{x:o} {y:vec x} eq x x");
  });

  it("keeps it too when it splits an unknown", () => {
    const problem = new Problem({ "?p": "Σ o vec" });
    problem.solve("?p.1 = a");
    expect(problem.valueOf("?p")).toBe("<a, ?1>");
    expect(problem.typeOf("?1")).toBe("vec a");
  });

  it("knows a variable, and the rest of its type, by one of its components", () => {
    const problem = new Problem({
      "?x": "o",
      "#p": { type: "Σ o (λv. vec ?x)", isParameter: true },
      "#q": { type: "Σ o (λv. vec a)", isParameter: true, isRigid: true },
    });
    expect(problem.solve("#p.1 = a")).toBe("clash");
    expect(problem.solve("#p.1 = #q.1")).toBe("solved");
    expect(problem.valueOf("<#p, ?x>")).toBe("<#q, a>");
  });
});

describe("pruning with dependent types", () => {
  it("gives the smaller unknown a type without the argument that goes", () => {
    const problem = new Problem({ "?d": "{u:o} {v:o} vec v → eq v v" });
    expect(problem.solve("u w v d ⊢ ?d u v d = ?d w v d")).toBe("solved");
    expect(problem.valueOf("?d")).toBe("λx. λy. λz. ?1 y z");
    expect(problem.typeOf("?1")).toBe("{x:o} {y:vec x} eq x x");
  });

  it("prunes the unknowns in that type too", () => {
    const problem = new Problem({
      "?n": "o → o",
      "?d": "{v:o} vec (?n v)",
      length: { type: "{n:o} vec n → o", isRigid: true },
      "?x": "o",
    });
    expect(problem.solve("v ⊢ ?x = length _ (?d v)")).toBe("solved");
    expect(problem.valueOf("<?d, ?n>")).toBe("<λx. ?1, λx. ?2>");
    expect(problem.typeOf("?1")).toBe("vec ?2");
  });

  it("clashes where the type needs the argument that must go", () => {
    const problem = new Problem({
      "?d": "{v:o} vec v",
      length: { type: "{n:o} vec n → o", isRigid: true },
      "?x": "o",
    });
    expect(problem.solve("v ⊢ ?x = length _ (?d v)")).toBe("clash");
  });
});

describe("an unknown type whose arguments are no pattern", () => {
  const UNKNOWNS = { "?A": "o → type" };

  it("takes the family of the other side, and leaves its indices open", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?A a = vec a")).toBe("stuck");
    expect(problem.valueOf("?A")).toBe("λx. vec (?1 x)");
    expect(problem.typeOf("?1")).toBe("{x:o} o");
    expect(problem.solve("?A b = o")).toBe("clash");
    expect(problem.solve("v ⊢ ?A v = vec v")).toBe("solved");
  });

  it("is solved where the family has no indices", () => {
    const problem = new Problem(UNKNOWNS);
    expect(problem.solve("?A a = o → o")).toBe("solved");
    expect(problem.valueOf("?A")).toBe("λx. {y:o} o");
  });

  it("does not take a function type that it is a part of", () => {
    expect(new Problem(UNKNOWNS).solve("?A a = ?A b → o")).toMatch(/clash|out of budget/);
  });
});
