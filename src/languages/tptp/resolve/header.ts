import type { Tokens } from "../../../syntax/tokens.js";

/** `% Problem  : text`. A line with no key goes on with the field above it. */
const FIELD = /^ ?([A-Z][A-Za-z]*) *:(.*)$/s;
const CONTINUATION = /^ {2,}:?(.*)$/s;
const RULE = /^-{20,}\s*$/;

function fieldsOf({ comments, source }: Tokens): Map<string, string> {
  const fields = new Map<string, string>();
  let key: string | undefined;

  for (const { before, textStart, textEnd } of comments) {
    if (before > 0) {
      break;
    }

    const line = source.text.slice(textStart, textEnd);
    const [, name, value = ""] = FIELD.exec(line) ?? [];
    const rest = CONTINUATION.exec(line)?.[1];

    if (key !== undefined && rest !== undefined) {
      fields.set(key, `${fields.get(key)} ${rest.trim()}`);
    } else {
      key = name === undefined || fields.has(name) ? undefined : name;
      if (key !== undefined) {
        fields.set(key, value.trim());
      }
    }
  }

  return fields;
}

/** Where the standard header ends: at the line of dashes after its `Syntax` statistics. */
export function longHeaderEnd({ comments, source }: Tokens): number | undefined {
  let hasStatistics = false;

  for (const { before, textStart, textEnd, end } of comments) {
    if (before > 0) {
      break;
    }

    const line = source.text.slice(textStart, textEnd);
    hasStatistics ||= FIELD.exec(line)?.[1] === "Syntax";
    if (hasStatistics && RULE.test(line)) {
      return end;
    }
  }

  return undefined;
}

/** What the TPTP library's standard header says of a file, as a few sentences. */
export function summaryOf(tokens: Tokens): string | undefined {
  const fields = fieldsOf(tokens);
  const field = (name: string): string => fields.get(name)?.trim() ?? "";
  const labelled = (name: string): string => field(name) && `${name}: ${field(name)}`;

  const sentences = [
    field("Problem") || field("Axioms"),
    field("English"),
    labelled("Domain"),
    labelled("Status"),
  ]
    .filter((text) => text !== "")
    .map((text) => (/[.?!]["')]?$/.test(text) ? text : `${text}.`));

  return sentences.length === 0 ? undefined : sentences.join(" ").replace(/\s+/g, " ");
}
