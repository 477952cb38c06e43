import type { Declaration } from "../../../model/declaration.js";
import { isElided } from "../../../model/reading.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { endOf } from "../../kit/lambda-pi/conclusions.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { setDefinition, setStatement } from "../../kit/lambda-pi/translate.js";
import { CommandRules } from "../layout.js";
import { termOf } from "../parse/terms.js";
import type { Command, DeduktiFile, OperatorCommand, Rule, SymbolCommand } from "../syntax.js";
import { operatorType } from "../translate.js";
import type { TermResolver } from "./terms.js";

/** Declares and links what the commands of one file hold. */
export class CommandReader {
  constructor(
    private readonly state: ModuleState,
    private readonly file: DeduktiFile,
    private readonly resolver: TermResolver,
  ) {}

  read(command: Command): void {
    const { state, file } = this;
    state.readCommand(
      command,
      () => this.resolve(command),
      (boxes) => new CommandRules(boxes, file.tokens).command(command),
    );
  }

  private resolve(command: Command): void {
    const { state, resolver } = this;

    switch (command.kind) {
      case "symbol":
        this.symbol(command);
        return;

      case "operator":
        this.operator(command);
        return;

      case "rules":
        command.rules.forEach((rule) => this.rule(rule));
        return;

      case "query":
        command.options.forEach((option) => state.reading.mark(option, STYLES.label));
        command.terms.forEach((term) => resolver.term(term));
        return;

      case "name":
        // The file's name is the module's, whatever this command says.
        state.reading.mark(command.module, STYLES.label);
        return;

      case "require":
        resolver.module(command.module);
        return;

      case "broken":
        for (const name of command.names) {
          const symbol = this.declare(name, command);
          symbol.isTheorem = this.file.tokens.kinds[command.first] === "thm";
          symbol.assumption = undefined;
          state.scope.define(symbol);
        }
    }
  }

  private declare(name: Token, { first, last }: Span): Declaration {
    const symbol = this.state.declareSymbol(name, { first, last });
    symbol.exposition = this.file.tokens.kinds[first] === "private" ? "private" : undefined;
    return symbol;
  }

  private symbol(command: SymbolCommand): void {
    const { state, resolver } = this;
    const { tokens } = this.file;
    const { name, parameters, type, body } = command;
    const { classifier } = state.library;
    const { steps, statement, definition } = resolver.withParameters(parameters, (steps) => ({
      steps,
      statement: type && resolver.term(type),
      definition: body && resolver.term(termOf(tokens, body)),
    }));

    const symbol = this.declare(name, command);
    state.defineSymbol(symbol);
    symbol.statementSpan = type && { first: type.first, last: type.last };
    if (symbol.statementSpan !== undefined && parameters.length > 0) {
      const binders = parameters.flatMap(({ first, last }) => [{ first, last }, " -> "]);
      symbol.signatureParts = [...binders, symbol.statementSpan];
    }

    symbol.bodySpan = body;
    classifier.classify(symbol, {
      type: statement && endOf(statement),
      definition: definition && endOf(definition),
      isOpaque: tokens.kinds[command.first] === "thm",
      isConstant: name === command.first,
    });
    classifier.inferProofFamily(symbol);

    // Generated proofs are most of a library, and only an abbreviation is ever unfolded.
    const isKept = symbol.isAbbreviation && body !== undefined && !isElided(tokens, body);
    setStatement(state, symbol, steps, statement);
    setDefinition(state, symbol, steps, isKept ? definition : undefined);
  }

  private operator(command: OperatorCommand): void {
    const { state, resolver } = this;
    const { name, carrier, neutral } = command;
    const type = operatorType(resolver.term(carrier));
    if (neutral !== undefined) {
      resolver.term(neutral);
    }

    const symbol = this.declare(name, command);
    state.defineSymbol(symbol);
    const operand = carrier.kind === "chain" ? ["(", carrier, ")"] : [carrier];
    symbol.signatureParts = [...operand, " -> ", ...operand, " -> ", carrier];
    setStatement(state, symbol, [], type);
  }

  private rule({ first, last, name, context, left, right }: Rule): void {
    const { state, resolver } = this;
    const sides = resolver.withParameters(context, () => ({
      left: endOf(resolver.pattern(left)),
      right: endOf(resolver.term(right)),
    }));

    // The qualifier of a rule's name is a mere label: it need not be a module.
    if (name !== undefined) {
      state.reading.mark(name.first, STYLES.label);
    }

    const label = name?.last ?? sides.left.head?.name ?? "rule";
    state.declareRule({ span: { first, last }, pattern: left, ...sides }, label);
  }
}
