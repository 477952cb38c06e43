import type { Span } from "../../syntax/tokens.js";
import { BoxRules } from "../kit/layout/box-rules.js";
import {
  type AnnotatedFormula,
  type Atom,
  type Chain,
  type Expression,
  type Group,
  type Include,
  type Quantified,
  withoutParentheses,
} from "./syntax/tree.js";

const FORMULA_INDENT = 4;
const INDENT = 2;

/**
 * The TPTP library's style: operands in one column, with each connective hanging to their left.
 *
 *     ( p(X)
 *    => ( q(X)
 *       | r(X) ) )
 */
export class StatementRules extends BoxRules<Expression> {
  /** Types are short, so they are set tight: `(nat * nat) > nat`. */
  private isInType = false;

  statement(statement: AnnotatedFormula | Include): void {
    return statement.kind === "include"
      ? this.include(statement)
      : this.annotatedFormula(statement);
  }

  private annotatedFormula(statement: AnnotatedFormula): void {
    const { boxes } = this;
    const { name, role, formula, annotations } = statement;
    this.frame(statement);
    boxes.allOrNothing(statement, FORMULA_INDENT);
    boxes.filling({ first: statement.first, last: formula.first - 1 });
    boxes.join(name + 1);
    boxes.space(role);

    for (const part of [formula, ...annotations]) {
      boxes.join(part.first - 1);
      boxes.space(part.first);
      this.indented(part);
    }
  }

  private include(statement: Include): void {
    const { boxes } = this;
    const { file, selection } = statement;
    this.frame(statement);
    boxes.allOrNothing(statement, FORMULA_INDENT);

    if (selection !== undefined) {
      boxes.join(file + 1);
      boxes.space(selection.first);
      this.term(selection);
    }
  }

  /** `KEYWORD(` and `).` */
  private frame({ first, last }: Span): void {
    for (const token of [first + 1, first + 2, last - 1, last]) {
      this.boxes.join(token);
    }
  }

  term(expression: Expression): void {
    const { boxes } = this;

    switch (expression.kind) {
      case "atom":
        this.call(expression);
        return;
      case "group":
        this.group(expression);
        return;
      case "chain":
        this.chain(expression, false);
        return;
      case "quantified":
        this.quantified(expression);
        return;
      case "prefixed": {
        const { first, operand } = expression;
        const isIndex = this.tokens.kinds[first] === "#";
        boxes.horizontal(expression, this.tokens.text(first).length + 1);
        boxes.break(operand.first, isIndex ? 0 : 1, 0);
        this.term(operand);
      }
    }
  }

  private call(atom: Atom): void {
    const { boxes } = this;
    if (atom.arguments.length === 0) {
      return;
    }

    boxes.structural(atom, INDENT);
    boxes.join(atom.first + 1);
    this.separated(atom.arguments, (argument) => this.term(argument));
    boxes.join(atom.last);

    // Calls inside first arguments could otherwise run past any width.
    boxes.cut(atom.first + 2);
  }

  private group(group: Group): void {
    const { boxes } = this;
    const [inner] = group.items;
    const isPadded =
      group.bracket === "(" &&
      group.items.length === 1 &&
      !this.isInType &&
      withoutParentheses(group).kind !== "atom";

    if (inner === undefined) {
      boxes.join(group.last);
    } else if (!isPadded) {
      boxes.structural(group, 1);
      this.hug(group);
      this.separated(group.items, (item) => this.term(item));
    } else {
      boxes.horizontal(group, INDENT);
      boxes.nonBreakingSpace(inner.first);
      boxes.nonBreakingSpace(group.last);

      if (inner.kind === "chain") {
        this.chain(inner, true);
      } else {
        this.term(inner);
      }
    }
  }

  private chain(chain: Chain, canHang: boolean): void {
    const { boxes } = this;
    const { operator, operands } = chain;
    if (operator === ":") {
      this.typing(chain, operands[1]);
      return;
    }

    const fills = operator === "@" || this.isInType;
    if (fills) {
      boxes.structural(chain);
    } else {
      boxes.allOrNothing(chain);
    }

    const width = operator.length + 1;
    for (const operand of operands) {
      if (operand === operands[0]) {
        this.term(operand);
      } else {
        this.afterOperator(operand, width, canHang ? -width : 0);
      }
    }
  }

  /** `NAME: TYPE`, or in an annotation `PARENT: DETAILS`. */
  private typing(whole: Span | Chain, type: Expression): void {
    const { boxes, isInType } = this;
    boxes.allOrNothing(whole, INDENT);
    boxes.join(type.first - 1);
    boxes.space(type.first);

    if ("operands" in whole) {
      this.term(whole.operands[0]);
    }

    this.isInType = true;
    this.term(type);
    this.isInType = isInType;
  }

  private quantified(quantified: Quantified): void {
    const { boxes } = this;
    const { first, quantifier, variables, body } = quantified;

    // A run of quantifiers stands in one column.
    boxes.allOrNothing(quantified);
    boxes.nonBreakingSpace(first + 1);
    boxes.structural({ first: first + 1, last: body.first - 1 }, quantifier.length + 2);
    this.hug({ first: first + 1, last: body.first - 2 });
    this.separated(variables, (variable) => {
      if (variable.type !== undefined) {
        this.typing(variable, variable.type);
      }
    });

    this.breakAfterMark(body.first, body.kind === "quantified" ? 0 : INDENT);
    this.indented(body);
  }

  /** What starts an indented line has room on its left for a short connective. */
  private indented(expression: Expression): void {
    if (expression.kind === "chain") {
      this.chain(expression, expression.operator.length <= INDENT);
    } else {
      this.term(expression);
    }
  }
}
