import type { Span } from "../../syntax/tokens.js";
import { BoxRules, callOfRow } from "../kit/layout/box-rules.js";
import type { Call } from "../kit/layout/last-arguments.js";
import type { TokenKind } from "./lexer.js";
import type { Binding, Entry, Expression, Header, Prefixed } from "./syntax.js";

const TIGHT_BEFORE = new Set<string | undefined>([",", ";", "."]);

export class EntryRules extends BoxRules<Expression, TokenKind, Prefixed> {
  /** `lexicon NAME (ABSTRACT) : OBJECT =` may break before `(`, `:` and `<<`, and after `=`. */
  header(header: Header): void {
    const { boxes } = this;
    const { abstract, object, composed } = header;
    boxes.filling(header, 4);
    this.names(header);

    if (abstract !== undefined && object !== undefined) {
      boxes.space(abstract - 1);
      boxes.space(object - 1);
    }

    composed.forEach((name, index) => boxes.space(index === 0 ? name : name - 1));
  }

  /** `NAMES = BODY : TYPE` breaks before `:` first, and then after `=` or `:=`. */
  entry(entry: Entry): void {
    const { boxes } = this;
    const { first, last, names, body, type } = entry;

    if (body === undefined) {
      boxes.filling(entry, 2);
    } else {
      boxes.allOrNothing(entry, 2);
      this.body({ first, last: body.last }, body, type === undefined ? 0 : 2);
    }

    this.names({ first, last: names.at(-1) ?? first });
    if (typeof type === "number") {
      this.breakBeforeOperator(type);
    } else if (type !== undefined) {
      this.breakBeforeOperator(type.first);
      this.term(type);
    }

    if (this.is(last, ";")) {
      boxes.join(last);
    }
  }

  term(term: Expression): void {
    switch (term.kind) {
      case "group":
        return this.brackets(term, term.inner, 1);
      case "binding":
        return this.bindings(term, term, 1);
      case "arrows":
        this.boxes.filling(term);
        term.operands.slice(1).forEach(({ first }) => this.breakBeforeOperator(first));
        this.keepPremiseLines(term.operands.slice(0, -1));
        return term.operands.forEach((operand) => this.term(operand));
      case "row":
        return this.grouped(term, ({ item }) => this.term(item));
    }
  }

  override callOf(term: Expression): Call<Expression> | undefined {
    return term.kind === "row" && !this.trees.has(term) ? callOfRow(term) : undefined;
  }

  override insideOf(term: Expression): Expression | undefined {
    if (term.kind === "binding") {
      return term.body;
    }

    return term.kind === "group" ? term.inner : undefined;
  }

  override around(term: Expression): void {
    if (term.kind === "binding") {
      this.binder(term);
    } else {
      this.hug(term);
    }
  }

  /** `(*` and `*)` delimit comments, so a star keeps its distance from a parenthesis. */
  override hug({ first, last }: Span): void {
    if (this.tokens.text(first + 1) !== "*") {
      this.boxes.join(first + 1);
    }

    if (this.tokens.text(last - 1) !== "*") {
      this.boxes.join(last);
    }
  }

  /** Names and punctuation, with a space between words and a break after each comma. */
  private names({ first, last }: Span): void {
    for (let token = first + 1; token <= last; token++) {
      if (TIGHT_BEFORE.has(this.tokens.kinds[token]) || this.isInsideBracket(token)) {
        this.boxes.join(token);
      } else if (this.is(token - 1, ",")) {
        this.boxes.space(token);
      } else {
        this.boxes.nonBreakingSpace(token);
      }
    }
  }

  /** `HEAD = BODY`. An abstraction's variables stay on the first line where they fit. */
  private body(range: Span, body: Expression, indent: number): void {
    this.breakAfterMark(body.first);
    if (body.kind === "binding") {
      this.bindings(range, body, indent);
    } else {
      this.boxes.filling(range, indent);
      this.term(body);
    }
  }

  /** A run of abstractions fills its lines, and the body has a line of its own unless all fits. */
  private bindings(range: Span, outermost: Binding, indent: number): void {
    const { boxes } = this;
    const run: Binding[] = [];
    let body: Expression = outermost;
    for (; body.kind === "binding"; body = body.body) {
      run.push(body);
    }

    boxes.allOrNothing(range, indent);
    boxes.filling({ first: range.first, last: body.first - 1 }, 2);
    run.forEach((binding) => this.binder(binding));
    this.term(body);
  }

  /** `lambda x y.`, and the break after it. */
  private binder({ first, body }: Binding): void {
    const { boxes } = this;
    const period = body.first - 1;
    boxes.flowing({ first, last: period }, 2);
    boxes.nonBreakingSpace(first + 1);
    boxes.join(period);
    boxes.space(body.first);
  }
}
