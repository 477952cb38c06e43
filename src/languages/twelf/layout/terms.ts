import type { Span } from "../../../syntax/tokens.js";
import { BoxRules } from "../../kit/layout/box-rules.js";
import type { Row } from "../../kit/syntax.js";
import type { TokenKind } from "../lexer/lexer.js";
import type { Arrows, Binder, Binding, Expression } from "../syntax/tree.js";

/** What follows `-> ` keeps to its right. */
const ARROW_WIDTH = 3;

const SHORTEST_LIST = 4;

/** Box rules for terms. */
export class TermRules extends BoxRules<Expression, TokenKind> {
  term(term: Expression): void {
    const { boxes } = this;

    switch (term.kind) {
      case "group":
        return this.brackets(term, term.inner, 1);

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

  /** Authors differ over `{x:A}` and `{x : A}`, so the colon keeps its spacing. */
  binders(binders: readonly Binder[]): void {
    this.spaced(binders, (binder) => this.brackets(binder, binder.domain, 2));
  }

  private row(row: Row<Expression>): void {
    const tree = this.trees.get(row);
    if (this.trailingBinding(row) !== undefined) {
      this.continuations(row);
    } else if (tree === undefined && this.isList(row)) {
      this.list(row);
    } else {
      this.grouped(row, (item) => this.term(item));
    }
  }

  /** In `cons a (cons b c)`, the `cons b c`: the same head again, as the last argument. */
  private tailOf({ items, first }: Row<Expression>): Row<Expression> | undefined {
    const last = items.at(-1);
    const tail = last?.kind === "group" && last.inner.kind === "row" ? last.inner : undefined;
    const isPlain = tail !== undefined && !this.trees.has(tail) && items[0].kind === "identifier";
    return isPlain && this.tokens.text(tail.first) === this.tokens.text(first) ? tail : undefined;
  }

  private isList(row: Row<Expression>): boolean {
    let rest: Row<Expression> | undefined = row;
    for (let length = 1; length < SHORTEST_LIST; length++) {
      rest = rest && this.tailOf(rest);
    }

    return rest !== undefined;
  }

  /** A list or a unary numeral fills its lines, instead of going down one step for each element. */
  private list(row: Row<Expression>): void {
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

  private trailingBinding(term: Expression): Binding | undefined {
    const last = term.kind === "row" && !this.trees.has(term) ? term.items.at(-1) : undefined;
    return last?.kind === "binding" ? last : undefined;
  }

  /** `lam [x] lam [y] body` reads as a row of binders, so it does not indent step by step. */
  private continuations(row: Row<Expression>): void {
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
