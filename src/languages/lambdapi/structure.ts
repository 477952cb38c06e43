import type { Reading } from "../../model/reading.js";
import type { OperatorTree } from "../../syntax/operators.js";
import { type Conclusion, UNKNOWN_CONCLUSION } from "../kit/lambda-pi/conclusions.js";
import type { Expression, Header, Link, Row } from "./syntax.js";

/** How each row of a file groups, by the notations in force there. One with a mistake is absent. */
export type OperatorTrees = WeakMap<Row, OperatorTree<Expression>>;

export type Operand = Expression | OperatorTree<Expression>;

/** A term as a head with arguments, whatever its notation and parentheses. */
export interface Spine {
  readonly head: Expression;
  readonly arguments: readonly Operand[];
}

export function spineOf(operand: Operand, trees: OperatorTrees): Spine {
  const groups: (readonly Operand[])[] = [];
  let head = operand;

  for (;;) {
    const tree = head.kind === "row" ? trees.get(head) : undefined;
    if (tree !== undefined) {
      head = tree;
    } else if (head.kind === "group") {
      head = head.inner;
    } else if (head.kind === "operand") {
      head = head.item;
    } else if (head.kind === "juxtaposition") {
      groups.push(head.arguments);
      head = head.head;
    } else if (head.kind === "operation") {
      groups.push(head.operands);
      head = head.operator;
    } else {
      return { head, arguments: groups.reverse().flat() };
    }
  }
}

/** A term as the binders and arrows that lead it, through any parentheses, and the rest. */
export function telescopeOf(term: Expression): { links: Link[]; body: Expression } {
  const chains: (readonly Link[])[] = [];
  let body = term;

  while (body.kind === "group" || body.kind === "chain") {
    chains.push(body.kind === "chain" ? body.links : []);
    body = body.kind === "chain" ? body.body : body.inner;
  }

  return { links: chains.flat(), body };
}

/** What a resolved term ends in. A quantifier is the head of all that follows it. */
export function conclusionOf(term: Expression, reading: Reading, trees: OperatorTrees): Conclusion {
  const { links, body } = telescopeOf(term);
  const [quantifier] = links.flatMap((link) => (link.kind === "lambda" && link.quantifier) || []);
  const { head, arguments: applied } = spineOf(quantifier ?? body, trees);

  if (head.kind !== "name") {
    return { ...UNKNOWN_CONCLUSION, isSort: head.kind === "sort" };
  }

  const last = applied.at(-1);
  const inner = last && spineOf(last, trees).head;
  const link = inner?.kind === "chain" ? inner.links[0] : undefined;
  const argument = link?.kind === "lambda" ? link.quantifier : inner;
  return {
    isSort: false,
    head: reading.declarationAt(head.last),
    isApplied: last !== undefined,
    argument: argument?.kind === "name" ? reading.declarationAt(argument.last) : undefined,
  };
}

/**
 * Which of a symbol's leading arguments are implicit: those bracketed among its parameters, and
 * among the binders that lead its type or, if it has none, its definition.
 */
export function implicitArgumentsOf(
  { parameters, type }: Header,
  definition?: Expression,
): boolean[] {
  const leading = type ?? definition;
  const groups = parameters.map(({ names, isImplicit }) => names.map(() => isImplicit));

  for (const link of leading === undefined ? [] : telescopeOf(leading).links) {
    if (link.kind === "arrow") {
      groups.push([false]);
    } else if (link.kind === "let" || link.quantifier !== undefined) {
      break;
    } else {
      groups.push(link.parameters.flatMap(({ names, isImplicit }) => names.map(() => isImplicit)));
    }
  }

  return groups.flat();
}
