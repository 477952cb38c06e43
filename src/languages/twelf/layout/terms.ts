import type { Boxes } from "../../../layout/boxes.js";
import type { Span, Tokens } from "../../../syntax/tokens.js";
import { layOutOperators } from "../../kit/layout/operators.js";
import type { OperatorTrees } from "../resolve/terms.js";
import type { Arrows, Binder, Binding, Expression, Row } from "../syntax/tree.js";

/** What follows `-> ` keeps to its right. */
const ARROW_WIDTH = 3;

const SHORTEST_LIST = 4;

/** Box rules for terms. */
export class TermLayout {
  constructor(
    private readonly boxes: Boxes,
    private readonly tokens: Tokens,
    private readonly trees: OperatorTrees,
  ) {}

  term(term: Expression): void {
    const { boxes } = this;

    switch (term.kind) {
      case "group":
        this.brackets(term, 1);
        return this.term(term.inner);

      case "row":
        return this.row(term);

      case "arrows":
        this.arrowBox(term, term, 0);
        this.term(term.operands[0]);
        return this.premises(term);

      case "ascription":
        boxes.allOrNothing(term);
        this.term(term.operands[0]);
        return term.operands.slice(1).forEach((type) => this.afterOperator(type, 2));

      case "binding":
        boxes.allOrNothing(term, term.binders[0]?.kind === "lambda" ? 1 : 0);
        boxes.filling({ first: term.first, last: term.body.first - 1 });
        this.binders(term.binders);
        boxes.space(term.body.first);
        return this.term(term.body);
    }
  }

  /** One premise a line, unless all fit on one. Bare names, as in most kinds, fill their lines. */
  arrowBox(range: Span, { operands }: Arrows, indent: number): void {
    if (operands.every(({ first, last }) => first === last)) {
      this.boxes.filling(range, indent);
    } else {
      this.boxes.allOrNothing(range, indent);
    }
  }

  /** All operands but the first, each with the arrow that leads it. */
  premises({ operands }: Arrows): void {
    for (const operand of operands.slice(1)) {
      this.afterOperator(operand, ARROW_WIDTH);
    }
  }

  /** A line may break before the operator, and the term then keeps to the right of it. */
  afterOperator(term: Expression, width: number): void {
    this.boxes.space(term.first - 1);
    this.boxes.nonBreakingSpace(term.first);
    this.boxes.horizontal(term, width);
    this.term(term);
  }

  /** Binders with a break between them, which belongs to the caller's box. */
  binders(binders: readonly Binder[]): void {
    binders.forEach((binder, index) => {
      if (index > 0) {
        this.boxes.space(binder.first);
      }

      this.binder(binder);
    });
  }

  /** Authors differ over `{x:A}` and `{x : A}`, so the colon keeps its spacing. */
  binder(binder: Binder): void {
    this.brackets(binder, 2);
    if (binder.domain !== undefined) {
      this.term(binder.domain);
    }
  }

  private brackets(span: Span, indent: number): void {
    this.boxes.horizontal(span, indent);
    this.boxes.join(span.first + 1);
    this.boxes.join(span.last);
  }

  private row(row: Row): void {
    const tree = this.trees.get(row);
    if (tree !== undefined) {
      layOutOperators(this.boxes, tree, (item) => this.term(item));
    } else if (this.trailingBinding(row) !== undefined) {
      this.continuations(row);
    } else if (this.isList(row)) {
      this.list(row);
    } else {
      this.application(row, row.items);
    }
  }

  /** In `cons a (cons b c)`, the `cons b c`: the same head again, as the last argument. */
  private tailOf({ items, first }: Row): Row | undefined {
    const last = items.at(-1);
    const tail = last?.kind === "group" && last.inner.kind === "row" ? last.inner : undefined;
    const isPlain = tail !== undefined && !this.trees.has(tail) && items[0].kind === "identifier";
    return isPlain && this.tokens.text(tail.first) === this.tokens.text(first) ? tail : undefined;
  }

  private isList(row: Row): boolean {
    let rest: Row | undefined = row;
    for (let length = 1; length < SHORTEST_LIST; length++) {
      rest = rest && this.tailOf(rest);
    }

    return rest !== undefined;
  }

  /** A list or a unary numeral fills its lines, instead of going down one step for each element. */
  private list(row: Row): void {
    const { boxes } = this;
    let rest = row;

    boxes.structural(row, 2);
    for (let tail = this.tailOf(rest); tail !== undefined; tail = this.tailOf(rest)) {
      const opener = tail.first - 1;
      this.application({ first: rest.first, last: opener - 1 }, rest.items.slice(0, -1));
      boxes.space(opener);
      boxes.join(tail.first);
      boxes.join(tail.last + 1);
      rest = tail;
    }

    this.row(rest);
  }

  private application(range: Span, items: readonly Expression[]): void {
    this.boxes.structural(range, 2);
    items.forEach((item, index) => {
      if (index > 0) {
        this.boxes.space(item.first);
      }

      this.term(item);
    });
  }

  private trailingBinding(term: Expression): Binding | undefined {
    const last = term.kind === "row" && !this.trees.has(term) ? term.items.at(-1) : undefined;
    return last?.kind === "binding" ? last : undefined;
  }

  /** `lam [x] lam [y] body` reads as a row of binders, so it does not indent step by step. */
  private continuations(row: Row): void {
    const { boxes } = this;
    let rest: Expression = row;
    let binding = this.trailingBinding(rest);

    boxes.structural(row, 2);
    while (binding !== undefined && rest.kind === "row") {
      this.application(
        { first: rest.first, last: binding.body.first - 1 },
        rest.items.slice(0, -1),
      );
      boxes.space(binding.first);
      this.binders(binding.binders);

      rest = binding.body;
      binding = this.trailingBinding(rest);
      boxes.space(rest.first);
    }

    this.term(rest);
  }
}
