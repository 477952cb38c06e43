import type { Boxes } from "../../layout/boxes.js";
import type { Span, Tokens } from "../../syntax/tokens.js";
import { layOutOperators } from "../kit/layout/operators.js";
import type { OperatorTrees } from "./resolve/terms.js";
import type { Binding, Entry, Expression, Header } from "./syntax.js";

const TIGHT_BEFORE = new Set<string | undefined>([",", ";", ".", ")", "]"]);
const TIGHT_AFTER = new Set<string | undefined>(["(", "["]);

/** Names and punctuation, with a space between words and a break after each comma. */
function layOutWords(boxes: Boxes, { kinds }: Tokens, { first, last }: Span): void {
  for (let token = first + 1; token <= last; token++) {
    if (TIGHT_BEFORE.has(kinds[token]) || TIGHT_AFTER.has(kinds[token - 1])) {
      boxes.join(token);
    } else if (kinds[token - 1] === ",") {
      boxes.space(token);
    } else {
      boxes.nonBreakingSpace(token);
    }
  }
}

/** `lexicon NAME (ABSTRACT) : OBJECT =` may break before `(`, `:` and `<<`, and after `=`. */
export function layOutHeader(boxes: Boxes, tokens: Tokens, header: Header): void {
  const { abstract, object, composed } = header;

  boxes.filling(header, 4);
  layOutWords(boxes, tokens, header);
  if (abstract !== undefined && object !== undefined) {
    boxes.space(abstract - 1);
    boxes.space(object - 1);
  }

  composed.forEach((name, index) => boxes.space(index === 0 ? name : name - 1));
}

/** `NAMES = BODY : TYPE` breaks before `:` first, and then after `=` or `:=`. */
export function layOutEntry(
  boxes: Boxes,
  tokens: Tokens,
  trees: OperatorTrees,
  entry: Entry,
): void {
  const { first, last, names, body } = entry;
  const layout = new ExpressionLayout(boxes, tokens, trees);
  const head = { first, last: names.at(-1) ?? first };
  const type =
    typeof entry.type === "number" ? { first: entry.type, last: entry.type } : entry.type;

  if (body === undefined) {
    boxes.filling(entry, 2);
  } else {
    boxes.allOrNothing(entry, 2);
    layout.body({ first, last: body.last }, head, body, type === undefined ? 0 : 2);
  }

  layOutWords(boxes, tokens, head);
  if (type !== undefined) {
    boxes.space(type.first - 1);
    boxes.nonBreakingSpace(type.first);
  }

  if (typeof entry.type === "object") {
    layout.expression(entry.type);
  }

  if (tokens.kinds[last] === ";") {
    boxes.join(last);
  }
}

class ExpressionLayout {
  constructor(
    private readonly boxes: Boxes,
    private readonly tokens: Tokens,
    private readonly trees: OperatorTrees,
  ) {}

  /** `HEAD = BODY`. An abstraction's variables stay on the first line where they fit. */
  body(range: Span, head: Span, body: Expression, indent: number): void {
    const { boxes } = this;
    boxes.nonBreakingSpace(head.last + 1);
    boxes.space(body.first);

    if (body.kind === "binding") {
      this.bindings(range, body, indent);
    } else {
      boxes.filling(range, indent);
      this.expression(body);
    }
  }

  expression(expression: Expression): void {
    const { boxes } = this;

    switch (expression.kind) {
      case "group":
        return this.group(expression, expression.inner);

      case "binding":
        return this.bindings(expression, expression, 1);

      case "arrows":
        boxes.filling(expression);
        return expression.operands.forEach((operand, index) => {
          if (index > 0) {
            boxes.space(operand.first - 1);
            boxes.nonBreakingSpace(operand.first);
          }

          this.expression(operand);
        });

      case "row": {
        const tree = this.trees.get(expression);
        return tree && layOutOperators(boxes, tree, ({ item }) => this.expression(item));
      }
    }
  }

  /** `(*` and `*)` delimit comments, so a star keeps its distance from a parenthesis. */
  private group(group: Span, inner: Expression): void {
    const { boxes, tokens } = this;
    boxes.horizontal(group, 1);

    if (tokens.text(inner.first) !== "*") {
      boxes.join(inner.first);
    }

    if (tokens.text(inner.last) !== "*") {
      boxes.join(group.last);
    }

    this.expression(inner);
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
    for (const binding of run) {
      const period = binding.body.first - 1;
      boxes.flowing({ first: binding.first, last: period }, 2);
      boxes.nonBreakingSpace(binding.first + 1);
      boxes.join(period);
      boxes.space(binding.body.first);
    }

    this.expression(body);
  }
}
