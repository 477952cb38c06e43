// For each explicit argument of a family, whether it is an output. Search takes these for conclusions.
import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Token, Tokens } from "../../../syntax/tokens.js";
import type { FullMode, PropertyEntry, TheoremEntry } from "../syntax/tree.js";

function isOutput(tokens: Tokens, mode: Token): boolean {
  return tokens.text(mode).startsWith("-");
}

/** `FAMILY +X -Y`, for the family at this position of a mutual group. */
function ofShortMode(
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

/** `+{x:A} -{y:B} FAMILY x y`. Its arguments are distinct variables. */
function ofFullMode(reading: Reading, { binders, body }: FullMode): boolean[] {
  const modes = new Map(binders.map(({ name, first }) => [name, first - 1]));
  const outputs: boolean[] = [];

  for (let token = body.first; token <= body.last; token++) {
    const binder = reading.binderOf(token) ?? -1;
    const mode = modes.get(binder);
    if (mode !== undefined) {
      outputs.push(isOutput(reading.tokens, mode));
      modes.delete(binder);
    }
  }

  return outputs;
}

/** Notes what a `%mode` says of its families: those with a short mode, then those with a full one. */
export function noteOutputs(
  reading: Reading,
  entry: PropertyEntry,
  families: readonly (Declaration | undefined)[],
): void {
  const modes = [
    ...entry.families.map((_, position) => ofShortMode(reading.tokens, entry, position)),
    ...entry.fullModes.map((mode) => ofFullMode(reading, mode)),
  ];

  for (const [position, family] of families.entries()) {
    if (family !== undefined) {
      family.canonical.outputs ??= modes[position];
    }
  }
}

/** `forall {x:A} exists {y:B} true` */
export function theoremOutputs(tokens: Tokens, { quantifiers }: TheoremEntry): boolean[] {
  return quantifiers
    .filter(({ first }) => tokens.text(first) !== "forall*")
    .flatMap(({ first, binders }) => binders.map(() => tokens.text(first) === "exists"));
}
