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
