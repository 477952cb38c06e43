// Laws of functions, stated by an equation or by any other relation, such as a congruence.
import { headOf } from "../../terms/inspect.js";
import type { Term } from "../../terms/term.js";
import { areVariables, sidesOf, type Situation } from "./facts.js";
import { type Instance, type Law, LOOSE } from "./law.js";

/** `f x y`, where `f` may have had other arguments before. */
interface Operation {
  readonly operator: Term;
  readonly left: Term;
  readonly right: Term;
}

function operationOf(term: Term, operator?: Term): Operation | undefined {
  if (term.kind !== "application" || term.callee.kind !== "application") {
    return undefined;
  }

  const { callee, argument: left } = term.callee;
  return callee === (operator ?? callee)
    ? { operator: callee, left, right: term.argument }
    : undefined;
}

/** `f x y` and `f y x` */
function commutes(first: Term, second: Term): boolean {
  const one = operationOf(first);
  const other = one && operationOf(second, one.operator);
  return (
    other !== undefined &&
    one?.left === other.right &&
    one.right === other.left &&
    areVariables(one.left, one.right)
  );
}

/** `f (f x y) z` and `f x (f y z)` */
function associates(first: Term, second: Term): boolean {
  const one = operationOf(first);
  const other = one && operationOf(second, one.operator);
  const left = one && operationOf(one.left, one.operator);
  const right = other && operationOf(other.right, other.operator);
  if (!one || !other || !left || !right) {
    return false;
  }

  const isRegrouped =
    left.left === other.left && left.right === right.left && one.right === right.right;
  return isRegrouped && areVariables(left.left, left.right, one.right);
}

/** `f x x` and `x`, or `f (f x)` and `f x` */
function isIdempotent(first: Term, second: Term): boolean {
  if (first.kind !== "application" || first.argument !== second) {
    return false;
  }

  return second.kind === "application"
    ? second.callee === first.callee && areVariables(second.argument)
    : operationOf(first)?.left === second && areVariables(second);
}

function lawOf(first: Term, second: Term): Law | undefined {
  if (commutes(first, second)) {
    return "commutative";
  }

  if (associates(first, second)) {
    return "associative";
  }

  return isIdempotent(first, second) ? "idempotent" : undefined;
}

export function equationalLaws({ conclusion, isEquality }: Situation): Instance[] {
  return sidesOf(conclusion).flatMap(([first, second]): Instance[] => {
    const head = headOf(first);
    const law = lawOf(first, second);
    if (law === undefined || head.kind !== "constant") {
      return [];
    }

    const instance = { law, subject: head.symbol, cost: isEquality(conclusion.relation) ? 0 : 1 };
    const symmetry = { ...instance, law: "symmetric", cost: LOOSE } as const;
    return law === "commutative" ? [instance, symmetry] : [instance];
  });
}
