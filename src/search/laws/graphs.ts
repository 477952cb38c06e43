// Laws of a function that is given as a relation, as in LF: `plus x y z` says that `x + y` is `z`.
import type { Term } from "../../terms/term.js";
import { alike, areVariables, equates, type Fact, pairsOf, type Situation } from "./facts.js";
import type { Instance, Law } from "./law.js";

/** The last argument is the result, at 0. The operands come before it. */
function fromEnd({ terms }: Fact, place: number): Term | undefined {
  return terms[terms.length - 1 - place];
}

const resultOf = (fact: Fact): Term | undefined => fromEnd(fact, 0);
const rightOf = (fact: Fact): Term | undefined => fromEnd(fact, 1);
const leftOf = (fact: Fact): Term | undefined => fromEnd(fact, 2);

/** Whether the conclusion is that two facts have one result, by an equation or by being among `used`. */
function haveOneResult(situation: Situation, first: Fact, second: Fact, used: Fact[]): boolean {
  const { conclusion } = situation;
  return resultOf(first) === resultOf(second)
    ? used.includes(conclusion)
    : equates(situation, conclusion, resultOf(first), resultOf(second));
}

/** `R x y u -> R y x v -> u = v` */
function commutes(situation: Situation, first: Fact, second: Fact): boolean {
  const isSwap = leftOf(first) === rightOf(second) && rightOf(first) === leftOf(second);
  return (
    isSwap &&
    areVariables(leftOf(first), rightOf(first)) &&
    haveOneResult(situation, first, second, [])
  );
}

/** `R x y xy`, `R y z yz`, `R xy z r` and `R x yz r`, whichever of them are premises */
function associates(
  situation: Situation,
  first: Fact,
  second: Fact,
  facts: readonly Fact[],
): boolean {
  const [x, y, z] = [leftOf(first), rightOf(first), rightOf(second)];
  if (y !== leftOf(second) || !areVariables(x, y, z, resultOf(first), resultOf(second))) {
    return false;
  }

  const withOperands = (left: Term | undefined, right: Term | undefined): Fact | undefined =>
    alike(facts, first).find((each) => leftOf(each) === left && rightOf(each) === right);
  const one = withOperands(resultOf(first), z);
  const other = withOperands(x, resultOf(second));
  return (
    one !== undefined &&
    other !== undefined &&
    haveOneResult(situation, one, other, [first, second, one, other])
  );
}

/** `R x x x`, or `R x x y -> x = y` */
function absorbs(situation: Situation, fact: Fact): boolean {
  const { conclusion } = situation;
  const operand = leftOf(fact);
  const isKept =
    fact === conclusion
      ? resultOf(fact) === operand
      : equates(situation, conclusion, resultOf(fact), operand);
  return operand === rightOf(fact) && areVariables(operand) && isKept;
}

/** `R x y -> R y y`, or `R x y -> R y z -> y = z` */
function settles(situation: Situation, first: Fact, second: Fact): boolean {
  const isAgain = rightOf(second) === resultOf(first) && leftOf(first) === leftOf(second);
  const isGiven =
    situation.premises.includes(first) && areVariables(rightOf(first), resultOf(first));
  const isReturn = resultOf(second) === rightOf(first);
  return isAgain && isGiven && !isReturn && haveOneResult(situation, first, second, [second]);
}

export function graphLaws(situation: Situation): Instance[] {
  const facts = [...situation.premises, ...situation.conclusions];
  const instances: Instance[] = [];

  function note(law: Law, { relation }: Fact, holds: boolean): void {
    if (holds && !situation.isEquality(relation)) {
      instances.push({ law, subject: relation, cost: 0 });
    }
  }

  for (const fact of facts) {
    note("idempotent", fact, absorbs(situation, fact));
  }

  for (const [first, second] of pairsOf(facts)) {
    note("commutative", first, commutes(situation, first, second));
    note("associative", first, associates(situation, first, second, facts));
    note("idempotent", first, settles(situation, first, second));
  }

  return instances;
}
