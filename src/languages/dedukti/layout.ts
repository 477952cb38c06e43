import type { Boxes } from "../../layout/boxes.js";
import { isElided } from "../../model/reading.js";
import type { Span, Tokens } from "../../syntax/tokens.js";
import type { Kind } from "./lexer.js";
import { termOf } from "./parse/terms.js";
import type {
  Chain,
  Command,
  Expression,
  Link,
  OperatorCommand,
  Parameter,
  Query,
  Rule,
  SymbolCommand,
} from "./syntax.js";

function hugContents(boxes: Boxes, tokens: Tokens, { first, last }: Span): void {
  // `{|` would open an escaped name.
  if (tokens.source.text[tokens.start(first + 1)] !== "|") {
    boxes.join(first + 1);
  }

  boxes.join(last);
}

/** `: TYPE`, in which the type goes on a line of its own if it does not fit. */
function annotation(boxes: Boxes, tokens: Tokens, type: Expression): void {
  boxes.nonBreakingSpace(type.first - 1);
  boxes.space(type.first);
  term(boxes, tokens, type);
}

function link(boxes: Boxes, tokens: Tokens, each: Link): void {
  const { name, domain, value } = each;
  boxes.nonBreakingSpace(each.last);
  if (domain === undefined) {
    return;
  }

  if (name === undefined) {
    term(boxes, tokens, domain);
    return;
  }

  boxes.structural(each, 2);
  if (name > each.first) {
    hugContents(boxes, tokens, { first: each.first, last: each.last - 1 });
  }

  annotation(boxes, tokens, domain);
  if (value !== undefined) {
    annotation(boxes, tokens, value);
  }
}

/** Typed binders stand one to a line unless all fit on one. Plain arrows and `x =>` fill lines. */
function chain(boxes: Boxes, tokens: Tokens, whole: Chain): void {
  if (whole.links.some(({ name, domain }) => name !== undefined && domain !== undefined)) {
    boxes.allOrNothing(whole);
  } else {
    boxes.structural(whole);
  }

  for (const each of whole.links) {
    link(boxes, tokens, each);
    boxes.space(each.last + 1);
  }

  term(boxes, tokens, whole.body);
}

function term(boxes: Boxes, tokens: Tokens, expression: Expression): void {
  switch (expression.kind) {
    case "group":
      if (expression.inner.kind === "chain") {
        boxes.horizontal(expression, 1);
      }

      hugContents(boxes, tokens, expression);
      term(boxes, tokens, expression.inner);
      return;

    case "application":
      boxes.structural(expression, 2);
      term(boxes, tokens, expression.head);
      for (const argument of expression.arguments) {
        boxes.space(argument.first);
        term(boxes, tokens, argument);
      }
      return;

    case "chain":
      chain(boxes, tokens, expression);
  }
}

function parameter(boxes: Boxes, tokens: Tokens, each: Parameter): void {
  if (each.name > each.first) {
    hugContents(boxes, tokens, each);
  }

  if (each.type !== undefined) {
    boxes.structural(each, 2);
    annotation(boxes, tokens, each.type);
  }
}

function modifiers(boxes: Boxes, { first, name }: SymbolCommand | OperatorCommand): void {
  for (let token = first + 1; token <= name; token++) {
    boxes.nonBreakingSpace(token);
  }
}

function symbol(boxes: Boxes, tokens: Tokens<Kind>, command: SymbolCommand): void {
  const { first, name, parameters, type, body } = command;
  boxes.allOrNothing(command);
  modifiers(boxes, command);

  // A statement is indented further than the definition below it.
  boxes.allOrNothing(
    { first, last: (body?.first ?? command.last) - 1 },
    body === undefined ? 2 : 4,
  );
  boxes.structural({ first, last: parameters.at(-1)?.last ?? name }, 2);
  for (const each of parameters) {
    boxes.space(each.first);
    parameter(boxes, tokens, each);
  }

  if (type !== undefined) {
    annotation(boxes, tokens, type);
  }

  if (body !== undefined) {
    boxes.nonBreakingSpace(body.first - 1);
    boxes.space(body.first, 2);
    if (!isElided(tokens, body)) {
      term(boxes, tokens, termOf(tokens, body));
    }
  }
}

function operator(boxes: Boxes, tokens: Tokens, command: OperatorCommand): void {
  const { name, carrier, neutral } = command;
  boxes.structural(command, 2);
  modifiers(boxes, command);
  boxes.space(name + 1);
  hugContents(boxes, tokens, { first: name + 1, last: command.last - 1 });
  term(boxes, tokens, carrier);

  if (neutral !== undefined) {
    boxes.join(neutral.first - 1);
    boxes.space(neutral.first, 1);
    term(boxes, tokens, neutral);
  }
}

function rule(boxes: Boxes, tokens: Tokens, whole: Rule): void {
  const { name, brackets, context, left, right } = whole;
  boxes.structural(whole, 2);
  if (name !== undefined) {
    hugContents(boxes, tokens, { first: whole.first, last: name.last + 1 });
    boxes.space(brackets.first);
  }

  boxes.structural(brackets, -1);
  hugContents(boxes, tokens, brackets);
  for (const entry of context) {
    parameter(boxes, tokens, entry);
    if (entry.last + 1 < brackets.last) {
      boxes.join(entry.last + 1);
      boxes.space(entry.last + 2);
    }
  }

  // A context with types is long, so both sides move below it together.
  if (context.some(({ type }) => type !== undefined)) {
    boxes.allOrNothing({ first: left.first, last: right.last });
  }

  boxes.space(left.first);
  term(boxes, tokens, left);
  annotation(boxes, tokens, right);
}

function query(boxes: Boxes, tokens: Tokens, command: Query): void {
  boxes.structural(command, 2);
  for (const option of command.options) {
    boxes.join(option - 1);
    boxes.break(option, option === command.options[0] ? 0 : 1, 0);
    boxes.join(option + 1);
  }

  const [subject, other] = command.terms;
  if (subject !== undefined) {
    boxes.space(subject.first);
    term(boxes, tokens, subject);
  }

  if (other !== undefined) {
    annotation(boxes, tokens, other);
  }
}

export function layOutCommand(boxes: Boxes, tokens: Tokens<Kind>, command: Command): void {
  if (command.last > command.first) {
    boxes.join(command.last);
  }

  switch (command.kind) {
    case "symbol":
      symbol(boxes, tokens, command);
      return;

    case "operator":
      operator(boxes, tokens, command);
      return;

    case "rules":
      boxes.vertical(command);
      for (const each of command.rules) {
        if (each.first > command.first) {
          boxes.newline(each.first);
        }

        rule(boxes, tokens, each);
      }
      return;

    case "query":
      query(boxes, tokens, command);
  }
}
