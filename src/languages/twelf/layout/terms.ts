import type { Span, Token } from "../../../syntax/tokens.js";
import { BoxRules, callOfRow } from "../../kit/layout/box-rules.js";
import type { Call } from "../../kit/layout/last-arguments.js";
import type { Row } from "../../kit/syntax.js";
import type { TokenKind } from "../lexer/lexer.js";
import type { Arrows, Binder, Binding, Expression } from "../syntax/tree.js";

/** What follows `-> ` keeps to its right. */
const ARROW_WIDTH = 3;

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
  premises({ arrow, operands }: Arrows): void {
    for (const operand of operands.slice(1)) {
      this.afterOperator(operand, ARROW_WIDTH);

      // An arrow that a comment follows would be alone on its line.
      if (this.startsLineAfterComment(operand.first)) {
        this.breakAfterMark(operand.first);
      }
    }

    if (arrow === "->") {
      this.keepPremiseLines(operands.slice(0, -1));
    } else {
      this.keepPremiseLines(operands.slice(1), "backward");
    }
  }

  /** `{x:A} [y:B]` */
  binders(binders: readonly Binder[]): void {
    this.spaced(binders, (binder) => {
      this.brackets(binder, binder.domain, 2);
      if (binder.domain !== undefined) {
        this.boxes.join(binder.domain.first - 1);
        this.boxes.join(binder.domain.first);
      }
    });
  }

  override callOf(term: Expression): Call<Expression> | undefined {
    const isPlain = term.kind === "row" && !this.trees.has(term);
    return isPlain && this.trailingBinding(term) === undefined ? callOfRow(term) : undefined;
  }

  override insideOf(term: Expression): Expression | undefined {
    if (term.kind === "binding") {
      return term.body;
    }

    return term.kind === "group" ? term.inner : undefined;
  }

  override around(term: Expression): void {
    if (term.kind === "binding") {
      this.binders(term.binders);
    } else {
      this.hug(term);
    }
  }

  private startsLineAfterComment(token: Token): boolean {
    const { tokens } = this;
    return (
      tokens.nextCommented(token - 1) === token &&
      tokens.source.marginAt(tokens.start(token)) !== undefined
    );
  }

  private row(row: Row<Expression>): void {
    if (this.trailingBinding(row) === undefined) {
      this.grouped(row, (item) => this.term(item));
    } else {
      this.continuations(row);
    }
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
      const call = callOfRow(rest);
      const leading = call.parts.slice(0, -1);
      this.lineUp({ first: rest.first, last: binding.body.first - 1 }, leading, 2);
      this.callee(call, leading.length);
      this.binders(binding.binders);

      rest = binding.body;
      binding = this.trailingBinding(rest);
      boxes.space(rest.first);
    }

    this.term(rest);
  }
}
