import { BoxRules, callOfRow } from "../../kit/layout/box-rules.js";
import type { Call } from "../../kit/layout/last-arguments.js";
import type { Row } from "../../kit/syntax.js";
import type { Kind } from "../lexer/token-kinds.js";
import type { Abstraction, Chain, Expression, Let, Parameters, Unknown } from "../syntax.js";

/** A head no longer than this would look lost on a line of its own, as in `π` above `(…)`. */
const SHORT_HEAD = 3;

/** Box rules for terms and parameters. */
export class TermRules extends BoxRules<Expression, Kind> {
  term(term: Expression): void {
    switch (term.kind) {
      case "group":
      case "implicit argument":
        this.brackets(term, term.inner, term.inner.kind === "chain" ? 1 : 0);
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

  override callOf(term: Expression): Call<Expression> | undefined {
    return term.kind === "row" && !this.trees.has(term) ? callOfRow(term) : undefined;
  }

  override insideOf(term: Expression): Expression | undefined {
    if (term.kind === "chain") {
      return term.links.every(({ kind }) => kind === "lambda") ? term.body : undefined;
    }

    return term.kind === "group" ? term.inner : undefined;
  }

  override around(term: Expression): void {
    if (term.kind === "chain") {
      this.links(term);
    } else {
      this.hug(term);
    }
  }

  /** Each group with a break before it, in the caller's box. */
  protected parameters(parameters: readonly Parameters[]): void {
    const { boxes } = this;

    for (const group of parameters) {
      boxes.space(group.first);
      group.names.slice(1).forEach((name) => boxes.space(name));
      this.typed(group, group.names[0] ?? group.first, group.type);
    }
  }

  private environment(unknown: Unknown): void {
    const { boxes } = this;
    const { first, last, environment } = unknown;
    if (last === first) {
      return;
    }

    boxes.structural(unknown, 2);
    this.separated(environment, (term) => this.term(term));
    boxes.join(first + 1);
    boxes.join(first + 2);
    this.hug({ first: first + 2, last });
  }

  private row(row: Row<Expression>): void {
    this.grouped(row, (item) => this.term(item));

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

    this.links(chain);
    this.term(chain.body);
    this.keepPremiseLines(
      chain.links.flatMap((link) => (link.kind === "arrow" ? link.domain : [])),
    );
  }

  private links(chain: Chain): void {
    const { boxes } = this;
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
