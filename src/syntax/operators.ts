import { quote } from "./diagnostic.js";
import { SyntaxFailure } from "./failure.js";
import { LIMITS } from "./limits.js";
import type { Associativity, OperatorNotation } from "./notation.js";
import type { Span } from "./tokens.js";

interface Measured extends Span {
  readonly depth: number;
}

export interface Operand<Item> extends Measured {
  readonly kind: "operand";
  readonly item: Item;
}

export interface Juxtaposition<Item> extends Measured {
  readonly kind: "juxtaposition";
  readonly head: OperatorTree<Item>;
  readonly arguments: readonly OperatorTree<Item>[];
}

export interface Operation<Item> extends Measured {
  readonly kind: "operation";
  readonly operator: Item;
  readonly notation: OperatorNotation;
  /** Two for an infix operator, one otherwise. */
  readonly operands: readonly OperatorTree<Item>[];
}

export type OperatorTree<Item> = Operand<Item> | Juxtaposition<Item> | Operation<Item>;

export interface OperatorTable<Item> {
  notationOf(item: Item): OperatorNotation | undefined;
  nameOf(item: Item): string;
  /** Told of an infix or postfix operator with nothing on its left, which is then a plain name. */
  readonly takeAsName?: (item: Item) => void;
  /** After a right-associative operator, any other of its precedence binds tighter. */
  readonly leansRight?: boolean;
}

interface Pending<Item> {
  readonly operator: Item;
  readonly notation: OperatorNotation;
}

/**
 * Gives a row of juxtaposed items the structure that their notations ask for.
 * Throws a `SyntaxFailure` where an operand is missing or the row is ambiguous.
 */
export function parseOperators<Item extends Span>(
  items: readonly Item[],
  table: OperatorTable<Item>,
): OperatorTree<Item> {
  return new OperatorParser(items, table).expression(undefined, 0);
}

export function associativityOf(notation: OperatorNotation): Associativity {
  if (notation.fixity === "infix") {
    return notation.associativity;
  }

  return notation.fixity === "prefix" ? "right" : "left";
}

export function withinLimit(depth: number, at: Span): number {
  if (depth > LIMITS.nesting) {
    const message = `operators are nested more than ${LIMITS.nesting} levels deep, which is the limit`;
    throw new SyntaxFailure(message, at.first, "limit");
  }

  return depth;
}

/** Makes applications of a tree. `isHead` holds for the one item at the head of the whole. */
export function foldOperators<Item, Result>(
  tree: OperatorTree<Item>,
  ofItem: (item: Item, isHead: boolean) => Result,
  apply: (head: Result, applied: Result[], span: Span) => Result,
  isHead = true,
): Result {
  if (tree.kind === "operand") {
    return ofItem(tree.item, isHead);
  }

  const isOperation = tree.kind === "operation";
  const head = isOperation
    ? ofItem(tree.operator, isHead)
    : foldOperators(tree.head, ofItem, apply, isHead);
  const operands = isOperation ? tree.operands : tree.arguments;
  return apply(
    head,
    operands.map((each) => foldOperators(each, ofItem, apply, false)),
    tree,
  );
}

function operation<Item extends Span>(
  { operator, notation }: Pending<Item>,
  left: OperatorTree<Item> | undefined,
  right: OperatorTree<Item> | undefined,
): Operation<Item> {
  return {
    kind: "operation",
    first: (left ?? operator).first,
    last: (right ?? operator).last,
    depth: withinLimit(1 + Math.max(left?.depth ?? 0, right?.depth ?? 0), operator),
    operator,
    notation,
    operands: [left, right].filter((operand) => operand !== undefined),
  };
}

/** Precedence climbing, where `outer` is the operator that waits for its right operand. */
class OperatorParser<Item extends Span> {
  private position = 0;

  constructor(
    private readonly items: readonly Item[],
    private readonly table: OperatorTable<Item>,
  ) {}

  expression(outer: Pending<Item> | undefined, depth: number): OperatorTree<Item> {
    let tree = this.juxtaposition(this.operand(outer, depth), depth);

    for (let next = this.nextOperator(); next !== undefined; next = this.nextOperator()) {
      if (outer !== undefined && !this.bindsTighter(next, outer)) {
        break;
      }

      this.position++;
      tree =
        next.notation.fixity === "infix"
          ? operation(next, tree, this.expression(next, depth + 1))
          : this.juxtaposition(operation(next, tree, undefined), depth);
    }

    return tree;
  }

  private nextOperator(): Pending<Item> | undefined {
    const operator = this.items[this.position];
    const notation = operator && this.table.notationOf(operator);
    return operator && notation && { operator, notation };
  }

  private juxtaposition(head: OperatorTree<Item>, depth: number): OperatorTree<Item> {
    const applied: OperatorTree<Item>[] = [];
    let deepest = head.depth;
    let last = head.last;

    while (this.position < this.items.length) {
      const fixity = this.nextOperator()?.notation.fixity;
      if (fixity === "infix" || fixity === "postfix") {
        break;
      }

      const argument = this.operand(undefined, depth);
      applied.push(argument);
      deepest = Math.max(deepest, argument.depth);
      last = argument.last;
    }

    if (applied.length === 0) {
      return head;
    }

    const { first } = head;
    const total = withinLimit(deepest + 1, head);
    return { kind: "juxtaposition", first, last, depth: total, head, arguments: applied };
  }

  private operand(outer: Pending<Item> | undefined, depth: number): OperatorTree<Item> {
    const next = this.nextOperator();
    const item = this.items[this.position++];
    if (item === undefined) {
      throw outer === undefined
        ? new SyntaxFailure("expected a term", 0)
        : this.lacksOperand(outer, "right");
    }

    withinLimit(depth, item);
    const isName = next?.notation.fixity !== "prefix" && this.table.takeAsName !== undefined;
    if (next !== undefined && isName) {
      this.table.takeAsName?.(item);
    }

    if (next === undefined || isName) {
      return { kind: "operand", first: item.first, last: item.last, depth: 0, item };
    }

    if (next.notation.fixity !== "prefix") {
      throw this.lacksOperand(next, "left");
    }

    return operation(next, undefined, this.expression(next, depth + 1));
  }

  private bindsTighter(inner: Pending<Item>, outer: Pending<Item>): boolean {
    if (inner.notation.precedence !== outer.notation.precedence) {
      return inner.notation.precedence > outer.notation.precedence;
    }

    const followsRight =
      outer.notation.fixity === "infix" && outer.notation.associativity === "right";
    if (followsRight && this.table.leansRight) {
      return true;
    }

    const side = associativityOf(inner.notation);
    if (side !== "none" && side === associativityOf(outer.notation)) {
      return side === "right";
    }

    const [before, after] = [outer, inner].map(({ operator }) =>
      quote(this.table.nameOf(operator)),
    );
    const reason =
      before === after && side === "none"
        ? `${after} is not associative`
        : `${before} and ${after} have the same precedence and do not associate the same way`;
    throw new SyntaxFailure(
      `${reason}; add parentheses`,
      inner.operator.first,
      "ambiguous-operators",
    );
  }

  private lacksOperand({ operator, notation }: Pending<Item>, side: string): SyntaxFailure {
    const name = quote(this.table.nameOf(operator));
    const message = `the ${notation.fixity} operator ${name} has no operand on its ${side}`;
    return new SyntaxFailure(message, operator.first, "missing-operand");
  }
}
