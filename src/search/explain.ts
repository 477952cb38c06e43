// Sentences that say how a query was read. What stands in backticks is code.
import type { LawQuery } from "./laws/law-query.js";
import { LAWS } from "./laws/law.js";
import { variableName } from "./query/variables.js";
import type { Matches } from "./shapes/shape-search.js";

function listed(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  const last = quoted.pop() ?? "";
  return quoted.length === 0 ? last : `${quoted.join(", ")} and ${last}`;
}

/** Undefined where the query was read just as it is written. */
export function explainMatches({ variables, isStatement }: Matches): string | undefined {
  const names = [...new Set(variables.map(({ text }) => variableName(text)))];
  const letters = `${listed(names)} as ${names.length === 1 ? "a variable" : "variables"}`;
  if (!isStatement) {
    return names.length === 0 ? undefined : `read ${letters}`;
  }

  const statement = "read as a statement that may have more premises";
  return names.length === 0 ? statement : `${statement}, with ${letters}`;
}

export function explainLaw({ law, subjects }: LawQuery, isStated: boolean): string {
  const subject = subjects.length === 0 ? "" : ` for \`${subjects.join(" ")}\``;
  const shape = `the shape \`${LAWS[law].shape}\`${subject}`;
  return isStated
    ? `read as a law with ${shape}, then as words`
    : `read as words, since no statement has ${shape}`;
}

export function explainLabel(): string {
  return "read as the label of a result, then as words";
}

export function explainUnknown(name: string, closest: string | undefined): string {
  const advice = closest === undefined ? "" : `; did you mean \`${closest}\`?`;
  return `read as words, since \`${name}\` names nothing${advice}`;
}
