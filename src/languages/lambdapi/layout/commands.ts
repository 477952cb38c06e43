import type { Span } from "../../../syntax/tokens.js";
import type {
  Command,
  Expression,
  Header,
  Import,
  InductiveCommand,
  InductiveType,
  Rule,
  RulesCommand,
  SymbolCommand,
} from "../syntax.js";
import { ProofRules } from "./proofs.js";

/** Box rules for commands. */
export class CommandRules extends ProofRules {
  command(command: Command): void {
    const { boxes } = this;
    boxes.join(command.last);

    switch (command.kind) {
      case "import":
        this.import(command);
        return;

      case "symbol":
        this.symbol(command);
        return;

      case "inductive":
        this.inductive(command);
        return;

      case "rule":
      case "coerce_rule":
      case "unif_rule":
        this.rules(command);
        return;

      case "builtin":
        boxes.structural(command, 2);
        boxes.nonBreakingSpace(command.first + 1);
        this.afterMark(command.name);
        return;

      case "notation":
        boxes.structural(command, 2);
        boxes.space(command.name.last + 1);
        return;

      case "query":
        this.instruction(command.query);
    }
  }

  private import(command: Import): void {
    this.boxes.structural(command, 2);
    command.paths.forEach((path) => this.boxes.space(path.first));
    if (command.alias !== undefined) {
      this.boxes.space(command.alias - 1);
    }
  }

  /** `span` is the header with the keywords before it and the `≔` after it. */
  private header(span: Span, { name, parameters, type }: Header, indent: number): void {
    const { boxes } = this;
    boxes.allOrNothing(span);
    boxes.structural({ first: span.first, last: parameters.at(-1)?.last ?? name }, 4);
    this.parameters(parameters);

    if (name > span.first) {
      boxes.nonBreakingSpace(name);
    }

    if (type !== undefined) {
      this.afterMark(type, indent);
    }
  }

  private symbol(command: SymbolCommand): void {
    const { boxes } = this;
    const { first, header, isDefined, body } = command;
    const { term, proof } = body?.tree ?? {};
    const endOfHeader = isDefined ? header.last + 1 : header.last;

    // A statement is indented further than a term that defines it, to tell the two apart.
    boxes.allOrNothing(command);
    this.header({ first, last: endOfHeader }, header, term === undefined ? 2 : 4);
    for (let token = first + 1; token < header.name; token++) {
      boxes.space(token);
    }

    if (isDefined) {
      boxes.nonBreakingSpace(endOfHeader);
    }

    if (body !== undefined) {
      boxes.space(body.first, 2);
    }

    if (term !== undefined) {
      this.term(term);
    }

    if (proof !== undefined) {
      this.breakAsWritten(proof.first);
      this.proof(proof);
    }
  }

  private inductive(command: InductiveCommand): void {
    const { boxes } = this;
    const { first, parameters, types } = command;
    boxes.vertical(command);

    for (const type of types) {
      const isFirst = type === types[0];
      this.inductiveType(type, isFirst ? first : type.first);
      if (!isFirst) {
        boxes.newline(type.first);
      } else if (type.first > first) {
        this.parameters(parameters);
        boxes.space(type.first, -4);
      }
    }
  }

  /** A bar before the first constructor shows that the author meant a column of them. */
  private inductiveType({ last, header, constructors }: InductiveType, first: number): void {
    const { boxes, tokens } = this;
    const assign = header.last + 1;
    const isColumn = tokens.kinds[assign + 1] === "|";

    boxes.allOrNothing({ first, last });
    this.header({ first, last: assign }, header, 4);
    boxes.nonBreakingSpace(assign);

    for (const constructor of constructors) {
      const hasBar = constructor.first > assign + 1;
      const start = hasBar ? constructor.first - 1 : constructor.first;
      if (isColumn) {
        boxes.newline(start);
      } else {
        this.breakAsWritten(start, hasBar ? 0 : 2);
      }

      this.header({ first: start, last: constructor.last }, constructor, hasBar ? 4 : 2);
    }
  }

  private rules(command: RulesCommand): void {
    const { boxes } = this;
    boxes.vertical(command);

    for (const rule of command.rules) {
      const keyword = rule.first - 1;
      if (keyword > command.first) {
        boxes.newline(keyword);
      }

      boxes.allOrNothing({ first: keyword, last: rule.last }, 2);
      boxes.nonBreakingSpace(rule.first);
      this.breakAfterMark(rule.arrow + 1);

      if (command.kind === "unif_rule") {
        this.unificationRule(rule);
      } else {
        [...rule.left, ...rule.right].forEach((side) => this.term(side));
      }
    }
  }

  private unificationRule({ last, left, arrow, right }: Rule): void {
    const { boxes } = this;
    this.equations(left);

    boxes.allOrNothing({ first: arrow + 1, last }, 2);
    this.equations(right);
    boxes.nonBreakingSpace(arrow + 2);
    boxes.nonBreakingSpace(last);
  }

  private equations(sides: readonly Expression[]): void {
    const { boxes } = this;

    for (const [at, side] of sides.entries()) {
      const other = sides[at + 1];
      if (at % 2 === 1 || other === undefined) {
        continue;
      }

      if (at > 0) {
        boxes.join(side.first - 1);
        boxes.space(side.first);
      }

      boxes.allOrNothing({ first: side.first, last: other.last }, 2);
      this.term(side);
      this.afterMark(other);
    }
  }
}
