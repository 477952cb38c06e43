import type { OperatorNotation } from "../../../syntax/notation.js";
import { foldOperators, type OperatorTable } from "../../../syntax/operators.js";
import { type Application, type Node, visitEach } from "../syntax/terms.js";
import { boundPrefix, isOfSort } from "./names.js";
import type { Resolver } from "./resolver.js";
import type { Sort } from "./sorts.js";

type Rule = (resolver: Resolver, node: Node) => void;

/** How one level of the language reads an application. */
export interface ApplicationRules {
  /** The constants whose notations count. */
  readonly operators: Sort;
  readonly head: Rule;
  readonly argument: Rule;
}

/** Resolves a row of items by their notations. */
export function resolveApplication(
  resolver: Resolver,
  application: Application,
  rules: ApplicationRules,
): void {
  if (resolver.unit.operatorNames.size > 0 && hasOperator(resolver, application, rules.operators)) {
    resolveOperators(resolver, application, rules);
  } else {
    rules.head(resolver, application.head);
    visitEach(resolver, application.parts, rules.argument);
  }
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
  return isConstant ? resolver.state.operatorOf(binding) : undefined;
}

function resolveOperators(
  resolver: Resolver,
  application: Application,
  rules: ApplicationRules,
): void {
  const items = [application.head].concat(application.parts);
  const table: OperatorTable<Node> = {
    notationOf: (item) => notationOf(resolver, item, rules.operators),
    nameOf: (item) => resolver.tokens.text(item.last),
  };
  const resolveItem = (item: Node, isHead: boolean): void =>
    (isHead ? rules.head : rules.argument)(resolver, item);

  resolver.groups.within(application, items, table, (tree) =>
    tree === undefined
      ? linkItems(resolver, items, rules)
      : foldOperators(tree, resolveItem, () => undefined),
  );
}

/** Where a row has no structure, nothing says which of its constants should be the head. */
function linkItems(resolver: Resolver, items: readonly Node[], rules: ApplicationRules): void {
  for (const item of items) {
    const prefix = item.kind === "name" ? boundPrefix(resolver, item) : undefined;
    if (prefix?.token === item.last && isOfSort(prefix.binding, rules.operators)) {
      resolver.reading.markUse(item.last, prefix.binding);
    } else {
      rules.argument(resolver, item);
    }
  }
}
