import { isElided } from "../../model/reading.js";
import type { Span } from "../../syntax/tokens.js";
import { BoxRules, callOfRow } from "../kit/layout/box-rules.js";
import type { Call } from "../kit/layout/last-arguments.js";
import type { Kind } from "./lexer.js";
import { termOf } from "./parse/terms.js";
import type {
  Chain,
  Command,
  Expression,
  Link,
  OperatorCommand,
  Query,
  Rule,
  SymbolCommand,
} from "./syntax.js";

export class CommandRules extends BoxRules<Expression, Kind> {
  command(command: Command): void {
    const { boxes } = this;
    if (command.last > command.first) {
      boxes.join(command.last);
    }

    switch (command.kind) {
      case "symbol":
        return this.symbol(command);
      case "operator":
        return this.operator(command);
      case "rules":
        boxes.vertical(command);
        command.rules.slice(1).forEach(({ first }) => boxes.newline(first));
        return command.rules.forEach((rule) => this.rule(rule));
      case "query":
        return this.query(command);
    }
  }

  term(term: Expression): void {
    switch (term.kind) {
      case "group":
        if (term.inner.kind === "chain") {
          this.boxes.horizontal(term, 1);
        }

        this.hug(term);
        return this.term(term.inner);
      case "row":
        return this.application(term, callOfRow(term));
      case "chain":
        return this.chain(term);
    }
  }

  override callOf(term: Expression): Call<Expression> | undefined {
    return term.kind === "row" ? callOfRow(term) : undefined;
  }

  override insideOf(term: Expression): Expression | undefined {
    if (term.kind === "chain") {
      return term.links.every(({ binder }) => binder === "lambda") ? term.body : undefined;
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

  /** `{|` would open an escaped name. */
  override hug(span: Span): void {
    if (this.tokens.source.text[this.tokens.start(span.first + 1)] === "|") {
      this.boxes.join(span.last);
    } else {
      super.hug(span);
    }
  }

  /** Typed binders stand one to a line unless all fit on one. Plain arrows and `x =>` fill lines. */
  private chain(chain: Chain): void {
    const { boxes } = this;
    if (chain.links.some(({ name, domain }) => name !== undefined && domain !== undefined)) {
      boxes.allOrNothing(chain);
    } else {
      boxes.structural(chain);
    }

    this.links(chain);
    this.term(chain.body);

    const premises = chain.links.filter(({ binder }) => binder === "pi");
    this.keepPremiseLines(premises.map(({ first, last }) => ({ first, last: last - 1 })));
  }

  private links({ links }: Chain): void {
    for (const link of links) {
      this.link(link);
      this.breakAfterMark(link.last + 1);
    }
  }

  private link(link: Link): void {
    const { first, last, name, domain, value } = link;
    if (name === undefined || domain === undefined) {
      return domain && this.term(domain);
    }

    this.boxes.structural(link, 2);
    if (name > first) {
      this.hug({ first, last: last - 1 });
    }

    this.afterMark(domain);
    if (value !== undefined) {
      this.afterMark(value);
    }
  }

  private symbol(command: SymbolCommand): void {
    const { boxes, tokens } = this;
    const { first, name, parameters, type, body } = command;
    boxes.allOrNothing(command);
    this.unbroken({ first, last: name });

    // A statement is indented further than the definition below it.
    boxes.allOrNothing(
      { first, last: (body?.first ?? command.last) - 1 },
      body === undefined ? 2 : 4,
    );
    boxes.structural({ first, last: parameters.at(-1)?.last ?? name }, 2);
    for (const parameter of parameters) {
      boxes.space(parameter.first);
      this.typed(parameter, parameter.name, parameter.type);
    }

    if (type !== undefined) {
      this.afterMark(type);
    }

    if (body !== undefined) {
      this.breakAfterMark(body.first, 2);
      if (!isElided(tokens, body)) {
        this.term(termOf(tokens, body));
      }
    }
  }

  private operator(command: OperatorCommand): void {
    const { boxes } = this;
    const { first, last, name, carrier, neutral } = command;
    boxes.structural(command, 2);
    this.unbroken({ first, last: name });
    boxes.space(name + 1);
    this.hug({ first: name + 1, last: last - 1 });
    this.term(carrier);

    if (neutral !== undefined) {
      boxes.join(neutral.first - 1);
      boxes.space(neutral.first, 1);
      this.term(neutral);
    }
  }

  private rule(rule: Rule): void {
    const { boxes } = this;
    const { name, brackets, context, left, right } = rule;
    boxes.structural(rule, 2);
    if (name !== undefined) {
      this.hug({ first: rule.first, last: name.last + 1 });
      boxes.space(brackets.first);
    }

    boxes.structural(brackets, -1);
    this.hug(brackets);
    this.separated(context, (entry) => this.typed(entry, entry.name, entry.type));

    // A context with types is long, so both sides move below it together.
    if (context.some(({ type }) => type !== undefined)) {
      boxes.allOrNothing({ first: left.first, last: right.last });
    }

    boxes.space(left.first);
    this.term(left);
    this.afterMark(right);
  }

  private query(command: Query): void {
    const { boxes } = this;
    boxes.structural(command, 2);
    for (const option of command.options) {
      boxes.join(option - 1);
      boxes.break(option, option === command.options[0] ? 0 : 1, 0);
      boxes.join(option + 1);
    }

    const [subject, other] = command.terms;
    if (subject !== undefined) {
      boxes.space(subject.first);
      this.term(subject);
    }

    if (other !== undefined) {
      this.afterMark(other);
    }
  }
}
