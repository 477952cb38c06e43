import type { ProofCase } from "../../../model/reading.js";
import type { Command, Proof } from "../syntax.js";

function subproofsOf({ steps }: Proof): ProofCase[] {
  return steps.flatMap(({ tactic, subproofs }) =>
    subproofs.flatMap((subproof) => [
      { first: subproof.first, last: subproof.last, headLast: subproof.first, subject: tactic },
      ...subproofsOf(subproof),
    ]),
  );
}

/** Each subproof is a case of the tactic that made its goal. */
export function casesOf(command: Command): ProofCase[] {
  const proof = command.kind === "symbol" ? command.body?.tree?.proof : undefined;
  return proof === undefined ? [] : subproofsOf(proof);
}
