import { LIMITS } from "../../../syntax/limits.js";
import type { OperatorNotation } from "../../../syntax/notation.js";
import { operatorsTooDeep, type OperatorTree, parseOperators } from "../../../syntax/operators.js";
import { SyntaxFailure } from "../../../syntax/parser.js";
import { type Application, type Node, visitEach } from "../syntax/terms.js";
import { boundPrefix, isOfSort } from "./names.js";
import type { Resolver } from "./resolver.js";
import type { Sort } from "./sorts.js";

type Rule<Result> = (resolver: Resolver, node: Node) => Result;

/** How one level of the language reads an application. */
export interface ApplicationRules<Result> {
  /** The constants whose notations count. */
  readonly operators: Sort;
  readonly head: Rule<Result>;
  readonly argument: Rule<unknown>;
}

/** Resolves a row of items by their notations, and returns what `head` makes of its head. */
export function resolveApplication<Result>(
  resolver: Resolver,
  application: Application,
  rules: ApplicationRules<Result>,
): Result | undefined {
  const { head, parts } = application;
  if (resolver.unit.operatorNames.size > 0 && hasOperator(resolver, application, rules.operators)) {
    return resolveOperators(resolver, application, [head].concat(parts), rules);
  }

  const result = rules.head(resolver, head);
  visitEach(resolver, parts, rules.argument);
  return result;
}

function hasOperator(resolver: Resolver, { head, parts }: Application, operators: Sort): boolean {
  const isOperator = (item: Node): boolean => notationOf(resolver, item, operators) !== undefined;
  return isOperator(head) || parts.some(isOperator);
}

export function notationOf(
  resolver: Resolver,
  item: Node,
  operators: Sort,
): OperatorNotation | undefined {
  if (item.kind !== "name" || !resolver.unit.operatorNames.has(resolver.tokens.text(item.last))) {
    return undefined;
  }

  const { binding, token } = boundPrefix(resolver, item);
  const isConstant = token === item.last && isOfSort(binding, operators);
  const notation = isConstant ? resolver.scope.notationOf(binding) : undefined;
  return notation?.fixity === "binder" ? undefined : notation;
}

function resolveOperators<Result>(
  resolver: Resolver,
  application: Application,
  items: readonly Node[],
  rules: ApplicationRules<Result>,
): Result | undefined {
  let tree: OperatorTree<Node>;

  try {
    tree = parseOperators(items, {
      notationOf: (item) => notationOf(resolver, item, rules.operators),
      nameOf: (item) => resolver.tokens.text(item.last),
    });

    if (resolver.operatorDepth + tree.depth > LIMITS.nesting) {
      throw operatorsTooDeep(application);
    }
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) {
      throw failure;
    }

    resolver.state.reportFailure(failure);
    linkItems(resolver, failure.code === "limit" ? [] : items, rules);
    return undefined;
  }

  resolver.operatorTrees.set(application, tree);
  resolver.operatorDepth += tree.depth;

  const result = resolveTree(resolver, tree, rules.head, rules.argument);
  resolver.operatorDepth -= tree.depth;
  return result;
}

/** Where a row has no structure, nothing says which of its constants should be the head. */
function linkItems(
  resolver: Resolver,
  items: readonly Node[],
  rules: ApplicationRules<unknown>,
): void {
  for (const item of items) {
    const prefix = item.kind === "name" ? boundPrefix(resolver, item) : undefined;
    if (prefix?.token === item.last && isOfSort(prefix.binding, rules.operators)) {
      resolver.reading.markUse(item.last, prefix.binding);
    } else {
      rules.argument(resolver, item);
    }
  }
}

function resolveTree<Result>(
  resolver: Resolver,
  tree: OperatorTree<Node>,
  head: Rule<Result>,
  argument: Rule<unknown>,
): Result {
  if (tree.kind === "operand") {
    return head(resolver, tree.item);
  }

  const isOperation = tree.kind === "operation";
  const result = isOperation
    ? head(resolver, tree.operator)
    : resolveTree(resolver, tree.head, head, argument);
  for (const operand of isOperation ? tree.operands : tree.arguments) {
    resolveTree(resolver, operand, argument, argument);
  }

  return result;
}
