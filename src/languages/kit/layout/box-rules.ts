import type { Boxes } from "../../../layout/boxes.js";
import type { Operation, OperatorTree } from "../../../syntax/operators.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { Row } from "../syntax.js";
import { type Call, type CallRules, layOutChain } from "./last-arguments.js";
import { type Direction, keepPremiseLines, premisesOf } from "./premises.js";
import { lineUp } from "./siblings.js";

export const OPENERS = new Set<string | undefined>(["(", "[", "{"]);
export const CLOSERS = new Set<string | undefined>([")", "]", "}"]);

export function callOfRow<Node extends Span>({ items }: Row<Node>): Call<Node> {
  return { head: items[0], parts: items.slice(1) };
}

/** The idioms that the box rules of all languages are made of. `term` holds a language's own. */
export abstract class BoxRules<
  Node extends Span,
  Kind extends string = string,
  Item extends Span = Node,
> implements CallRules<Node> {
  constructor(
    readonly boxes: Boxes,
    readonly tokens: Tokens<Kind>,
    /** The structure of the rows that hold operators, in a language that has any. */
    readonly trees: ReadonlyMap<Span, OperatorTree<Item>> = new Map(),
  ) {}

  abstract term(term: Node): void;

  /** With these two, a language's chains of last arguments become columns. */
  callOf?(term: Node): Call<Node> | undefined;
  insideOf?(term: Node): Node | undefined;

  around(term: Node): void {
    this.hug(term);
  }

  is(token: Token, kind: Kind): boolean {
    return this.tokens.kinds[token] === kind;
  }

  /** Near enough to a token's width to line up what hangs after it. */
  lengthOf(token: Token): number {
    return this.tokens.end(token) - this.tokens.start(token);
  }

  /** No space inside the brackets at the two ends of a span. */
  hug({ first, last }: Span): void {
    this.boxes.join(first + 1);
    this.boxes.join(last);
  }

  /** `(inner)`, whose further lines stand to the right of the bracket by `indent`. */
  brackets(span: Span, inner: Node | undefined, indent: number): void {
    this.boxes.horizontal(span, indent);
    this.hug(span);
    if (inner !== undefined) {
      this.term(inner);
    }
  }

  /** A row by its operators if it has any, and else as an application. */
  grouped(row: Row<Node>, rule: (item: Item) => void): void {
    const tree = this.trees.get(row);
    if (tree === undefined) {
      this.application(row, callOfRow(row));
    } else {
      this.operators(tree, rule);
    }
  }

  /** `f a b`, with its arguments lined up, or as a column if it starts a chain. */
  application(range: Span, call: Call<Node>, indent = 2): void {
    if (!layOutChain(this, range, call, indent)) {
      this.lineUp(range, call.parts, indent);
      this.callee(call, call.parts.length);
    }
  }

  callee({ head, parts }: Call<Node>, count: number): void {
    this.term(head);
    for (let index = 0; index < parts.length; index++) {
      const argument = parts[index];
      if (argument === undefined) {
        continue;
      }

      this.boxes.space(argument.first);
      if (index < count && argument.first < argument.last) {
        this.term(argument);
      }
    }
  }

  lineUp(range: Span, siblings: readonly Span[], indent: number, lead = 0): void {
    lineUp(this.boxes, this.tokens, range, siblings, indent, lead);
  }

  keepPremiseLines(premises: readonly Span[], direction: Direction = "forward"): void {
    keepPremiseLines(this.boxes, this.tokens, premises, direction);
  }

  /** A run of infix operators of one precedence is one box, so the loosest break first. */
  operators(tree: OperatorTree<Item>, rule: (item: Item) => void): void {
    if (tree.kind === "operand") {
      rule(tree.item);
    } else if (tree.kind === "juxtaposition") {
      this.lineUp(tree, tree.arguments, 2);
      this.spaced([tree.head, ...tree.arguments], (part) => this.operators(part, rule));
    } else {
      this.boxes.allOrNothing(tree);
      this.run(tree, rule);
      this.keepPremiseLines(premisesOf(tree));
    }
  }

  private run({ operator, notation, operands }: Operation<Item>, rule: (item: Item) => void): void {
    if (notation.fixity === "infix") {
      this.boxes.space(operator.first);
      this.boxes.nonBreakingSpace(operator.last + 1);
    }

    rule(operator);
    for (const operand of operands) {
      if (operand.kind === "operation" && operand.notation.precedence === notation.precedence) {
        this.run(operand, rule);
      } else {
        this.boxes.horizontal(operand, operand.first > operator.last ? 2 : 0);
        this.operators(operand, rule);
      }
    }
  }

  /** `: term`. The mark stays on the line before, and the term may go on the next. */
  afterMark(term: Node, offset = 0): void {
    this.breakAfterMark(term.first, offset);
    this.term(term);
  }

  breakAfterMark(next: Token, offset = 0): void {
    this.boxes.nonBreakingSpace(next - 1);
    this.boxes.space(next, offset);
  }

  /** `-> term`. A line may start with the operator, and the term keeps `width` to the right of it. */
  afterOperator(term: Node, width: number, offset = 0): void {
    this.breakBeforeOperator(term.first, offset);
    this.boxes.horizontal(term, width);
    this.term(term);
  }

  breakBeforeOperator(next: Token, offset = 0): void {
    this.boxes.space(next - 1, offset);
    this.boxes.nonBreakingSpace(next);
  }

  /** `a b`, with breaks that belong to the caller's box. */
  spaced<Part extends Span>(items: readonly Part[], rule: (item: Part) => void): void {
    for (const item of items) {
      if (item !== items[0]) {
        this.boxes.space(item.first);
      }

      rule(item);
    }
  }

  /** `a, b`, with a break after each separator. */
  separated<Part extends Span>(items: readonly Part[], rule: (item: Part) => void): void {
    for (const item of items) {
      if (item !== items[0]) {
        this.boxes.join(item.first - 1);
        this.boxes.space(item.first);
      }

      rule(item);
    }
  }

  /** `x : A` in a box of its own, perhaps in brackets. The type goes below if it does not fit. */
  typed(span: Span, name: Token, type: Node | undefined): void {
    this.boxes.structural(span, 2);
    if (name > span.first) {
      this.hug(span);
    }

    if (type !== undefined) {
      this.afterMark(type);
    }
  }

  /** Keeps the tokens of a span on one line, as a keyword and its name. */
  unbroken({ first, last }: Span): void {
    for (let token = first + 1; token <= last; token++) {
      this.boxes.nonBreakingSpace(token);
    }
  }

  /** Tokens with no term among them. A line may break between any two, unless they are `tight`. */
  words({ first, last }: Span, isTight: (token: Token) => boolean): void {
    for (let token = first + 1; token <= last; token++) {
      if (isTight(token)) {
        this.boxes.join(token);
      } else {
        this.boxes.space(token);
      }
    }
  }

  /** Whether a bracket opens just before this token, or closes at it. */
  isInsideBracket(token: Token): boolean {
    const { kinds } = this.tokens;
    return OPENERS.has(kinds[token - 1]) || CLOSERS.has(kinds[token]);
  }
}
