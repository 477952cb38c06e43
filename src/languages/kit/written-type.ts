import type { WrittenConclusion, WrittenType } from "../../model/written-type.js";
import type { Span, Token, Tokens } from "../../syntax/tokens.js";
import type { Abstraction, Resolved } from "./resolve/resolved.js";

/** How a token changes the depth of parentheses. */
function depthChange(tokens: Tokens, token: Token): number {
  const { text } = tokens.source;
  const start = tokens.start(token);
  const sign = tokens.end(token) === start + 1 ? text[start] : "";
  return Number(sign === "(") - Number(sign === ")");
}

/** A resolved term has lost its parentheses, so its span may start or end inside a pair of them. */
function balanced(tokens: Tokens, { first, last }: Span): Span {
  let depth = 0;
  let lowest = 0;
  for (let token = first; token <= last; token++) {
    depth += depthChange(tokens, token);
    lowest = Math.min(lowest, depth);
  }

  let start = first;
  while (start > first + lowest && depthChange(tokens, start - 1) > 0) {
    start--;
  }

  let end = last;
  while (end < last + depth - lowest && depthChange(tokens, end + 1) < 0) {
    end++;
  }

  return { first: start, last: end };
}

function conclusionOf(tokens: Tokens, term: Resolved): WrittenConclusion {
  const span = balanced(tokens, term);
  const [left, right, third] = term.kind === "application" ? term.applied : [];
  const head = term.kind === "application" ? term.head : term;
  const isPlain = head.kind === "constant" && head.first === span.first && head.last === span.first;
  if (!isPlain || left === undefined || right === undefined || third !== undefined) {
    return span;
  }

  const first = balanced(tokens, { first: span.first + 1, last: left.last });
  return { ...span, operands: [first, { first: first.last + 1, last: span.last }] };
}

/** A type's parts as they stand in the file, for showing it as a rule or as a sentence. */
export function writtenTypeOf(tokens: Tokens, type: Resolved): WrittenType {
  const binders: Abstraction[] = [];
  let conclusion = type;
  while (conclusion.kind === "pi") {
    binders.push(conclusion);
    conclusion = conclusion.body;
  }

  const written = conclusionOf(tokens, conclusion);
  return {
    span: binders.length === 0 ? written : balanced(tokens, type),
    assumptions: binders.map(({ variable, domain, mode }) => ({
      // A variable with a negative number is one that no token names.
      variable: variable !== undefined && variable >= 0 ? variable : undefined,
      type: domain && writtenTypeOf(tokens, domain),
      isImplicit: mode === "implicit",
    })),
    conclusion: written,
  };
}
