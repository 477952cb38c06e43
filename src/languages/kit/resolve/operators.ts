import { SyntaxFailure } from "../../../syntax/failure.js";
import {
  foldOperators,
  type OperatorTable,
  type OperatorTree,
  parseOperators,
  withinLimit,
} from "../../../syntax/operators.js";
import type { Span } from "../../../syntax/tokens.js";
import type { Some } from "../syntax.js";
import { apply, leafAt, type Resolved } from "./resolved.js";

/** Groups the rows of one reading by their notations, and keeps the result for the box rules. */
export class OperatorGroups<Row extends Span, Item extends Span> {
  /** The structure of each row that holds an operator. Any other row is a plain application. */
  trees = new Map<Row, OperatorTree<Item>>();

  /** How deep the operators of the enclosing rows are nested. Parentheses do not start it anew. */
  private depth = 0;

  constructor(private readonly report: (failure: SyntaxFailure) => void) {}

  /**
   * Calls `resolve` with the structure of a row that holds an operator. If it has none, that is
   * reported, and `resolve` gets undefined. `levels` is the depth that its items add by themselves.
   */
  within<Result>(
    row: Row,
    items: readonly Item[],
    table: OperatorTable<Item>,
    resolve: (tree: OperatorTree<Item> | undefined) => Result,
    levels = 0,
  ): Result {
    const { depth } = this;
    this.depth += levels;
    const tree = depth === Infinity ? undefined : this.group(row, items, table);
    const result = resolve(tree);
    this.depth = depth;
    return result;
  }

  /** The application that a row means. Undefined where it has no structure. */
  resolve(
    row: Row,
    items: Some<Item>,
    table: OperatorTable<Item>,
    resolveItem: (item: Item, isHead: boolean) => Resolved,
    levels = 0,
  ): Resolved | undefined {
    const inOrder = (): Resolved[] => items.map((item, at) => resolveItem(item, at === 0));
    if (levels === 0 && items.every((item) => table.notationOf(item) === undefined)) {
      const [head = leafAt("unknown", row), ...applied] = inOrder();
      return apply(head, applied, row);
    }

    const fold = (tree: OperatorTree<Item> | undefined): Resolved | undefined =>
      tree === undefined ? void inOrder() : foldOperators(tree, resolveItem, apply);
    return this.within(row, items, table, fold, levels);
  }

  private group(
    row: Row,
    items: readonly Item[],
    table: OperatorTable<Item>,
  ): OperatorTree<Item> | undefined {
    try {
      const tree = parseOperators(items, table);
      this.depth = withinLimit(this.depth + tree.depth, row);
      this.trees.set(row, tree);
      return tree;
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) {
        throw failure;
      }

      // Past the limit, no row inside this one is grouped, so that it is said once.
      this.depth = failure.code === "limit" ? Infinity : this.depth;
      this.report(failure);
      return undefined;
    }
  }
}
