import type { Notation } from "../../syntax/notation.js";
import { PRECEDENCE } from "../query/readings.js";
import type { Vocabulary } from "../query/vocabulary.js";
import type { Statements } from "./statements.js";

const EQUALITY: Notation = {
  fixity: "infix",
  precedence: PRECEDENCE.judgement,
  associativity: "none",
};
const CONJUNCTION: Notation = {
  fixity: "infix",
  precedence: PRECEDENCE.conjunction,
  associativity: "right",
};

/** People write `=` and `∧` where a library has neither. They stand for any that it has instead. */
export function supplyLogic(vocabulary: Vocabulary, { constants, families }: Statements): void {
  const equalities = new Set(constants.filter((each) => families.isEquality(each)));
  if (equalities.size > 0) {
    vocabulary.supply({ name: "=", notation: EQUALITY, standsFor: equalities });
  }

  const standsFor = new Set(constants.filter(({ isConjunction }) => isConjunction));
  vocabulary.supply({ name: "∧", notation: CONJUNCTION, isConjunction: true, standsFor });
}
