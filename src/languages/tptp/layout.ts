import type { Span } from "../../syntax/tokens.js";
import { BoxRules } from "../kit/layout/box-rules.js";
import type { Call } from "../kit/layout/last-arguments.js";
import {
  type AnnotatedFormula,
  type Atom,
  type Chain,
  type Expression,
  type Group,
  type Include,
  isChainOf,
  type Quantified,
  withoutParentheses,
} from "./syntax/tree.js";

const FORMULA_INDENT = 4;
const INDENT = 2;
const ASSOCIATIVE = new Set(["&", "|"]);

/** In operations. Fewer go down too few steps to need a column. */
const SHORTEST_COLUMN = 3;

/**
 * No bracket has a space inside it. Operands stand in one column, each led by its connective.
 *
 *     (p(X)
 *      => (q(X)
 *          | r(X)))
 */
export class StatementRules extends BoxRules<Expression> {
  /** The parts of a type are short, so they fill their lines. */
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

  /** `f(a, b)`. The head stands for the symbol alone. */
  override callOf(expression: Expression): Call<Expression> | undefined {
    if (expression.kind !== "atom" || expression.arguments.length === 0) {
      return undefined;
    }

    const { first, arguments: parts } = expression;
    return { head: { kind: "atom", first, last: first, arguments: [] }, parts };
  }

  override callee({ head, parts }: Call<Expression>, count: number): void {
    const { boxes } = this;
    boxes.join(head.last + 1);

    for (const [index, argument] of parts.entries()) {
      // Without the first break, calls inside first arguments could run past any width.
      boxes.break(argument.first, index === 0 ? 0 : 1, 0);
      boxes.join(argument.last + 1);
      if (index < count) {
        this.term(argument);
      }
    }
  }

  private call(atom: Atom): void {
    const call = this.callOf(atom);
    if (call !== undefined) {
      this.application(atom, call);
    }
  }

  private group(group: Group): void {
    this.boxes.structural(group, 1);
    this.hug(group);
    this.separated(group.items, (item) => this.term(item));
  }

  private chain(chain: Chain, canHang: boolean): void {
    const { boxes } = this;
    const { operator, operands } = chain;
    const offset = canHang ? -operator.length - 1 : 0;
    if (operator === ":") {
      this.typing(chain, operands[1]);
      return;
    }

    const nest = this.nestOf(chain);
    if (nest.length >= SHORTEST_COLUMN && !this.isInType) {
      this.column(nest, offset);
      return;
    }

    if (operator === "@") {
      this.lineUp(chain, operands.slice(1), 0, 1);
    } else if (this.isInType) {
      boxes.structural(chain);
    } else {
      boxes.allOrNothing(chain);
    }

    this.operands(chain, operands.length, offset);
    this.premises(chain);
  }

  /** The first `count` operands, with the breaks between them. */
  private operands({ operator, operands }: Chain, count: number, offset: number): void {
    const [leading] = operands;
    const [inner] = leading.kind === "group" && leading.items.length === 1 ? leading.items : [];

    // The connectives of `((A & B) & C) & D` stand in one column too.
    if (inner?.kind === "chain" && inner.operator === operator && ASSOCIATIVE.has(operator)) {
      this.hug(leading);
      this.chain(inner, offset < 0);
    } else {
      this.term(leading);
    }

    for (const operand of operands.slice(1, count)) {
      this.afterOperator(operand, operator.length + 1, offset);
    }
  }

  /** The premises of `(A & B) => C` are `A` and `B`, and those of a type its arguments. */
  private premises({ operator, operands }: Chain): void {
    if (operator !== "=>" && operator !== "<=" && operator !== ">") {
      return;
    }

    const premises = operator === "<=" ? operands.slice(1) : operands.slice(0, -1);
    this.keepPremiseLines(premises, operator === "<=" ? "backward" : "forward");
    for (const premise of premises.map(withoutParentheses)) {
      if (premise.kind === "chain" && (isChainOf(premise, "&") || isChainOf(premise, "*"))) {
        this.keepPremiseLines(premise.operands.slice(0, -1));
      }
    }
  }

  /** A chain, and those with its operator that each stand in parentheses at the end of the last. */
  private nestOf(outermost: Chain): [Chain, ...Chain[]] {
    const nest: [Chain, ...Chain[]] = [outermost];
    for (let chain = outermost; ; nest.push(chain)) {
      const last = chain.operands.at(-1) ?? chain.operands[1];
      const inner = withoutParentheses(last);
      if (inner === last || inner.kind !== "chain" || inner.operator !== chain.operator) {
        return nest;
      }

      chain = inner;
    }
  }

  /** `A => (B => (C => D))` goes down in one column, and not a step for each parenthesis. */
  private column(nest: readonly [Chain, ...Chain[]], offset: number): void {
    const { boxes } = this;
    const [outermost] = nest;
    boxes.allOrNothing(outermost);

    for (const [index, chain] of nest.entries()) {
      const { operator, operands } = chain;
      const next = nest[index + 1];
      const rest = operands.at(-1) ?? operands[1];
      const count = next === undefined ? operands.length : operands.length - 1;
      const last = next === undefined ? chain.last : rest.first - 2;
      const indent = index === 0 ? 0 : operator.length + 2;

      if (operator === "@") {
        this.lineUp({ first: chain.first, last }, operands.slice(1, count), indent + INDENT, 1);
      } else {
        boxes.horizontal(operands[0], indent);
      }

      this.operands(chain, count, operator === "@" ? 0 : offset);
      if (next !== undefined) {
        this.breakBeforeOperator(rest.first, offset);
        for (let depth = 0; rest.first + depth < next.first; depth++) {
          this.hug({ first: rest.first + depth, last: rest.last - depth });
        }
      }

      this.premises(chain);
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
