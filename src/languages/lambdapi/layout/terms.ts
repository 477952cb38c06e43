import type { Boxes } from "../../../layout/boxes.js";
import type { Span, Tokens } from "../../../syntax/tokens.js";
import { layOutOperators } from "../../kit/layout/operators.js";
import type { OperatorTrees } from "../structure.js";
import type { Abstraction, Chain, Expression, Let, Parameters, Row, Unknown } from "../syntax.js";

/** A head no longer than this would look lost on a line of its own, as in `π` above `(…)`. */
const SHORT_HEAD = 3;

/** Box rules for terms and parameters. */
export class TermBoxes {
  constructor(
    protected readonly boxes: Boxes,
    protected readonly tokens: Tokens,
    private readonly trees: OperatorTrees,
  ) {}

  protected term(term: Expression): void {
    switch (term.kind) {
      case "group":
      case "implicit argument":
        this.boxes.horizontal(term, term.inner.kind === "chain" ? 1 : 0);
        this.hugContents(term);
        this.term(term.inner);
        return;

      case "pattern variable":
      case "metavariable":
        this.environment(term);
        return;

      case "row":
        this.row(term);
        return;

      case "chain":
        this.chain(term);
    }
  }

  /** A term after a mark such as `:`, which stays on the line before. */
  protected afterMark(term: Expression, offset = 0): void {
    this.boxes.nonBreakingSpace(term.first - 1);
    this.boxes.space(term.first, offset);
    this.term(term);
  }

  protected hugContents({ first, last }: Span): void {
    this.boxes.join(first + 1);
    this.boxes.join(last);
  }

  /** Each group with a break before it, in the caller's box. */
  protected parameters(parameters: readonly Parameters[]): void {
    const { boxes } = this;

    for (const group of parameters) {
      boxes.space(group.first);
      boxes.structural(group, 2);
      group.names.slice(1).forEach((name) => boxes.space(name));
      if (group.names[0] !== group.first) {
        this.hugContents(group);
      }

      if (group.type !== undefined) {
        this.afterMark(group.type);
      }
    }
  }

  private environment(unknown: Unknown): void {
    const { boxes } = this;
    const { first, last, environment } = unknown;
    if (last === first) {
      return;
    }

    boxes.structural(unknown, 2);
    for (const term of environment) {
      boxes.join(term.first - 1);
      boxes.space(term.first);
      this.term(term);
    }

    boxes.join(first + 1);
    boxes.join(first + 2);
    this.hugContents({ first: first + 2, last });
  }

  private row(row: Row): void {
    const tree = this.trees.get(row);
    if (tree !== undefined) {
      layOutOperators(this.boxes, tree, (item) => this.term(item));
    }

    const argument = this.soleArgument(row);
    if (argument !== undefined && this.soleArgument(argument) === undefined) {
      this.boxes.nonBreakingSpace(argument.first - 1);
    }
  }

  /** What stands in the parentheses of `f (…)`, where `f` is short. */
  private soleArgument(term: Expression): Expression | undefined {
    const [head, argument] = term.kind === "row" && term.items.length === 2 ? term.items : [];
    const isShort =
      head?.kind === "name" &&
      this.tokens.end(head.last) - this.tokens.start(head.first) <= SHORT_HEAD;
    return isShort && argument?.kind === "group" ? argument.inner : undefined;
  }

  /** Binders and arrows fill their lines. Once a `let` has to break, each gets a line. */
  private chain(chain: Chain): void {
    const { boxes } = this;
    if (chain.links.some(({ kind }) => kind === "let")) {
      boxes.allOrNothing(chain);
    } else {
      boxes.structural(chain);
    }

    let offset = 0;
    for (const link of chain.links) {
      offset = link.kind === "lambda" ? 2 : offset;
      boxes.space(link.last + 1, offset);

      if (link.kind === "arrow") {
        boxes.nonBreakingSpace(link.last);
        this.term(link.domain);
      } else if (link.kind === "let") {
        this.letBinding(link);
      } else {
        this.abstraction(link);
      }
    }

    this.term(chain.body);
  }

  private abstraction(abstraction: Abstraction): void {
    const { boxes } = this;
    const { first, last, quantifier, parameters } = abstraction;

    boxes.structural(abstraction, 2);
    this.parameters(parameters);
    boxes.nonBreakingSpace((quantifier?.last ?? first) + 1);
    boxes.join(last);
    if (quantifier !== undefined) {
      boxes.join(quantifier.first);
    }
  }

  private letBinding(binding: Let): void {
    const { boxes } = this;
    const { last, name, parameters, type, value } = binding;

    boxes.structural(binding, 2);
    boxes.nonBreakingSpace(name);
    this.parameters(parameters);
    if (type !== undefined) {
      this.afterMark(type);
    }

    this.afterMark(value);
    boxes.nonBreakingSpace(last);
  }
}
