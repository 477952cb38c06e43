import type { Setback } from "../../../model/typing.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Budget } from "../../../terms/budget.js";

/** Ends the reconstruction of a declaration, or of one branch of it. */
export class Failure extends Error {
  constructor(
    readonly token: Token,
    reason: string,
  ) {
    super(reason);
  }
}

export const OUT_OF_BUDGET = "this needs more work than sigdoc spends on one declaration";

/** Entries of a context or substitution, and components of a tuple. Work grows faster than their number. */
const WIDEST = 100;

export function limitWidth(count: number, token: Token): void {
  if (count > WIDEST) {
    throw new Failure(token, `sigdoc gives no types where a list has more than ${WIDEST} entries`);
  }
}

/** Runs `work`, and returns why it was given up, if it was. */
export function setbackOf(budget: Budget, token: Token, work: () => void): Setback | undefined {
  try {
    const isDone = budget.within(() => {
      work();
      return true;
    });
    return isDone ? undefined : { token, reason: OUT_OF_BUDGET };
  } catch (failure) {
    if (!(failure instanceof Failure)) {
      throw failure;
    }

    return { token: failure.token, reason: failure.message };
  }
}
