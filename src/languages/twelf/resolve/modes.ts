// For each explicit argument of a family, whether it is an output.
import type { Token, Tokens } from "../../../syntax/tokens.js";
import { spineOf } from "../../kit/resolve/heads.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import type { FullMode, PropertyEntry, TheoremEntry } from "../syntax/tree.js";

function isOutput(tokens: Tokens, mode: Token): boolean {
  return tokens.text(mode).startsWith("-");
}

/** `FAMILY +X -Y`, for the family at this position of a mutual group. */
export function shortModeOutputs(
  tokens: Tokens,
  { families, variables }: PropertyEntry,
  position: number,
): boolean[] {
  const start = families[position] ?? Infinity;
  const end = families[position + 1] ?? Infinity;
  return variables
    .filter((variable) => start < variable && variable < end)
    .map((variable) => isOutput(tokens, variable));
}

/** `+{x:A} -{y:B} FAMILY x y`, where `body` is the term after the binders. */
export function fullModeOutputs(tokens: Tokens, mode: FullMode, body: Resolved): boolean[] {
  const outputs = new Set(
    mode.binders.filter(({ first }) => isOutput(tokens, first - 1)).map(({ name }) => name),
  );

  return spineOf(body).applied.map((argument) => {
    const { head } = spineOf(argument);
    return head.kind === "variable" && outputs.has(head.binder);
  });
}

/** `forall {x:A} exists {y:B} true` */
export function theoremOutputs(tokens: Tokens, { quantifiers }: TheoremEntry): boolean[] {
  return quantifiers
    .filter(({ first }) => tokens.text(first) !== "forall*")
    .flatMap(({ first, binders }) => binders.map(() => tokens.text(first) === "exists"));
}
