import fc from "fast-check";
import { expect, it } from "vitest";
import type { Term } from "../../../src/terms/term.js";
import { Problem } from "./support.js";
import { equation, Meanings, SIDES, simpleType, typeText, UNKNOWNS, VALUES } from "./systems.js";

/** A long run: `FUZZ_RUNS=50000 FUZZ_SEED=2 npm test -- unify/properties`. */
const RUNS = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 400),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};
const NAMES = Object.keys(UNKNOWNS);

function newProblem(): Problem {
  return new Problem(Object.fromEntries(NAMES.map((name) => [name, typeText(UNKNOWNS[name])])));
}

/** Meanings under the solutions found so far. Unknowns that are left are numbered as they are met. */
function meaningsIn({ metas }: Problem): Meanings {
  const left: Term[] = [];
  return new Meanings((meta) => {
    if (meta.kind !== "meta" || metas.isSolved(meta)) {
      return metas.resolve(meta);
    }

    const number = left.includes(meta) ? left.indexOf(meta) : left.push(meta) - 1;
    const type = metas.resolve(metas.infoOf(meta)?.type ?? meta);
    return { name: `?${number}`, type: simpleType(type) };
  });
}

function expectEqualSides(problem: Problem, equations: readonly string[]): void {
  const meanings = meaningsIn(problem);
  for (const each of equations) {
    const { left, right } = problem.sidesOf(each);
    expect(meanings.ofSide(left)).toBe(meanings.ofSide(right));
  }
}

/** Equations with no regard for whether they can be solved. */
const ANY_SYSTEM = fc.array(
  fc.tuple(SIDES, SIDES).map(([left, right]) => equation(left, right)),
  { minLength: 1, maxLength: 3 },
);

/** Values for the unknowns, and equations between terms that those make equal. */
const SOLVABLE_SYSTEM = fc
  .tuple(VALUES, fc.array(SIDES, { minLength: 2, maxLength: 14, size: "max" }))
  .map(([values, sides]) => {
    const problem = newProblem();
    const meanings = new Meanings((meta) =>
      problem.read(values[NAMES.find((name) => problem.read(name) === meta) ?? ""]),
    );

    const earlier = new Map<string, string>();
    const equations = sides.flatMap((side, at) => {
      const meaning = meanings.ofSide(problem.sidesOf(equation(side, side)).left);
      const halfKnown = side.replace(/\?\w/g, (name, place) =>
        (place + at) % 2 ? name : values[name],
      );
      const other = earlier.get(meaning) ?? [meaning, halfKnown][at];
      earlier.set(meaning, side);
      return other === undefined ? [] : equation(side, other);
    });
    return { values, equations };
  });

const SYSTEM = fc.oneof(
  ANY_SYSTEM,
  SOLVABLE_SYSTEM.map(({ equations }) => equations),
);

it("makes both sides of each equation equal when it says solved", () => {
  const outcomes: string[] = [];

  fc.assert(
    fc.property(SYSTEM, (equations) => {
      const problem = newProblem();
      outcomes.push(problem.settle(...equations));
      if (outcomes.at(-1) === "solved") {
        expectEqualSides(problem, equations);
      }
    }),
    RUNS,
  );

  for (const outcome of ["solved", "stuck", "clash"]) {
    expect(outcomes.filter((each) => each === outcome).length).toBeGreaterThan(RUNS.numRuns / 10);
  }
});

it("comes to the same outcome in any order of the equations and of their sides", () => {
  let differences = 0;
  const reordered = SYSTEM.chain((equations) =>
    fc.tuple(
      fc.constant(equations),
      fc.shuffledSubarray(equations, { minLength: equations.length }),
      fc.boolean(),
    ),
  );

  fc.assert(
    fc.property(reordered, ([equations, shuffled, swaps]) => {
      const others = shuffled.map((each) => (swaps ? each.replace(/⊢(.*)=(.*)/, "⊢$2 =$1") : each));
      const [one, other] = [equations, others].map((each) => newProblem().settle(...each));
      expect(other === "solved").toBe(one === "solved");
      differences += Number(one !== other);
    }),
    RUNS,
  );

  // `?x = s ?x` clashes, but after `?x = ?f a` it is outside the fragment, and only stays stuck.
  expect(differences).toBeLessThanOrEqual(RUNS.numRuns / 1000);
});

it("never clashes on a system that has a solution, and never loses that solution", () => {
  fc.assert(
    fc.property(SOLVABLE_SYSTEM, ({ values, equations }) => {
      const problem = newProblem();
      expect(problem.settle(...equations)).toMatch(/solved|stuck/);
      expect(problem.settle(...NAMES.map((name) => `${name} = ${values[name]}`))).toBe("solved");

      const meanings = meaningsIn(problem);
      for (const name of NAMES) {
        expect(meanings.ofClosed(problem.read(name), UNKNOWNS[name])).toBe(
          meanings.ofClosed(problem.read(values[name]), UNKNOWNS[name]),
        );
      }
    }),
    RUNS,
  );
});
