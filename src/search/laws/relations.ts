// Laws of relations. One may have further arguments, such as a context or a type.
import type { Term, TermSymbol } from "../../terms/term.js";
import {
  alike,
  areVariables,
  differences,
  equates,
  type Fact,
  pairsOf,
  type Situation,
} from "./facts.js";
import { type Instance, LOOSE } from "./law.js";

/** Whether a relation's last three arguments have one type, as those of addition do. */
export type IsOperation = (relation: TermSymbol) => boolean;

/** `R x x` */
function reflexivity({ conclusion, premises }: Situation, isOperation: IsOperation): Instance[] {
  const { relation, terms } = conclusion;
  const others = new Set(terms);
  const repeated = terms.find((term, at) => term === terms[at + 1]);
  const isPlain = others.size === terms.length - 1 && areVariables(...others);
  if (repeated === undefined || !isPlain || isOperation(relation)) {
    return [];
  }

  // A premise may say that the term is well formed, but must not relate it to anything.
  const isDerived = alike(premises, conclusion).length > 0;
  const isEntangled = premises.some((premise) => premise.terms.length > 1);
  const cost = terms.length - 2 + (isEntangled && terms.length > 2 ? LOOSE : 0);
  return isDerived ? [] : [{ law: "reflexive", subject: relation, cost }];
}

/** `R x y -> R y x`. Of an operation's two operands, that is commutativity. */
function symmetry({ conclusion, premises }: Situation, isOperation: IsOperation): Instance[] {
  const { relation: subject, terms } = conclusion;

  return alike(premises, conclusion).flatMap((premise): Instance[] => {
    const [first = -1, second = -1, third] = differences(premise, conclusion);
    const isSwap = premise.terms[first] === terms[second] && premise.terms[second] === terms[first];
    if (!isSwap || third !== undefined || !areVariables(terms[first], terms[second])) {
      return [];
    }

    const isOfOperands =
      second === terms.length - 2 && first === second - 1 && isOperation(subject);
    return [
      { law: "symmetric", subject, cost: isOfOperands ? LOOSE : 0 },
      { law: "commutative", subject, cost: isOfOperands ? 0 : LOOSE },
    ];
  });
}

/** `R x y -> R y z -> R x z` */
function transitivity({ conclusion, premises, conclusions }: Situation): Instance[] {
  const { relation: subject, terms } = conclusion;
  const links = alike(premises, conclusion);
  const isAllThereIs = links.length === 2 && alike(conclusions, conclusion).length === 1;

  return pairsOf(links).flatMap(([first, second]): Instance[] => {
    const start = terms.findIndex(
      (term, at) => term === first.terms[at] && term !== second.terms[at],
    );
    const end = terms.findIndex(
      (term, at) => term === second.terms[at] && first.terms[at] === second.terms[start],
    );
    const isChain = areVariables(terms[start], first.terms[end], terms[end]);

    // Another argument may differ, as the length of a path does.
    const isUniform = differences(first, second).length === 2;
    const holds = isChain && (isUniform || isAllThereIs);
    return holds ? [{ law: "transitive", subject, cost: Number(!isUniform) }] : [];
  });
}

/** Whether two terms are the same, or a premise says that they are equal. */
function agree(situation: Situation, first: Term | undefined, second: Term | undefined): boolean {
  return (
    first === second || situation.premises.some((each) => equates(situation, each, first, second))
  );
}

/** `R x y -> R x z -> y = z`, or the same with an equation between the two derivations */
function uniquenessOf(situation: Situation, first: Fact, second: Fact): Instance[] {
  const { conclusion } = situation;
  const { relation: subject, terms } = first;
  const open = differences(first, second).filter(
    (at) => !agree(situation, terms[at], second.terms[at]),
  );
  const equated = open.filter((at) => equates(situation, conclusion, terms[at], second.terms[at]));
  const isOfDerivations =
    equates(situation, conclusion, first.derivation, second.derivation) &&
    ![first.derivation, second.derivation].some(situation.isConstrained);
  const isAnchored = open.length < terms.length || terms.length === 1;
  if (!isAnchored || (equated.length === 0 && !isOfDerivations)) {
    return [];
  }

  // What is deterministic fixes its later arguments by its first.
  const isForward = terms.length > 1 && !open.includes(0) && open.includes(terms.length - 1);
  const cost = Number(!isForward) + Number(isOfDerivations);
  const unique: Instance = { law: "unique", subject, cost };
  const deterministic: Instance = { law: "deterministic", subject, cost: isForward ? cost : LOOSE };
  return open.includes(0) ? [unique] : [unique, deterministic];
}

export function relationalLaws(situation: Situation, isOperation: IsOperation): Instance[] {
  const isEquation = situation.isEquality(situation.conclusion.relation);
  const pairs = isEquation ? pairsOf(situation.premises) : [];

  return [
    ...reflexivity(situation, isOperation),
    ...symmetry(situation, isOperation),
    ...transitivity(situation),
    ...pairs.flatMap(([first, second]) =>
      situation.isEquality(first.relation) ? [] : uniquenessOf(situation, first, second),
    ),
  ];
}
