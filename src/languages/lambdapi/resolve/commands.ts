import type { Boxes } from "../../../layout/boxes.js";
import { olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Tokens } from "../../../syntax/tokens.js";
import { endOf } from "../../kit/lambda-pi/conclusions.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { CommandRules } from "../layout/commands.js";
import type { BuiltinCommand, Command, Expression, LambdapiFile, RulesCommand } from "../syntax.js";
import { casesOf } from "./cases.js";
import type { Imports } from "./imports.js";
import { SUCCESSOR } from "./numerals.js";
import { ProofResolver } from "./proofs.js";
import { SymbolReader } from "./symbols.js";
import { type Position, TermResolver } from "./terms.js";

/** Layout sets a comment off with spaces, which a qualified name may not hold. */
function hasCommentInName(tokens: Tokens, { first, last }: Span): boolean {
  return tokens.comments
    .slice(tokens.firstCommentFrom(first), tokens.firstCommentFrom(last + 1))
    .some(({ before }) => tokens.kinds[before - 1] === "qualifier");
}

/** Declares and links what the commands of one file hold. */
export class CommandReader {
  private readonly terms: TermResolver;
  private readonly symbols: SymbolReader;
  /** A file of `builtin` commands alone is a table for `lambdapi export`, of names from elsewhere. */
  private readonly isExportTable: boolean;

  constructor(
    private readonly state: ModuleState,
    private readonly file: LambdapiFile,
    private readonly imports: Imports,
  ) {
    this.isExportTable = file.entries.every(({ kind }) => kind === "builtin");
    this.terms = new TermResolver(state, imports);
    this.symbols = new SymbolReader(state, file, imports, this.terms);
  }

  read(command: Command): void {
    const { state, file, terms } = this;
    const layOut = (boxes: Boxes): void =>
      new CommandRules(boxes, file.tokens, terms.groups.trees).command(command);
    state.readCommand(
      command,
      () => this.resolve(command),
      hasCommentInName(file.tokens, command) ? undefined : layOut,
      () => casesOf(command),
    );
  }

  private resolve(command: Command): void {
    const { state, terms, symbols, imports } = this;

    switch (command.kind) {
      case "import":
        imports.read(command);
        return;

      case "symbol":
        symbols.symbol(command);
        return;

      case "inductive":
        symbols.inductive(command);
        return;

      case "rule":
      case "coerce_rule":
      case "unif_rule":
        this.rules(command);
        return;

      case "notation": {
        const symbol = terms.mention(command.name);
        if (symbol !== undefined) {
          state.scope.setNotation(symbol, command.notation);
          state.module.notations.set(symbol, command.notation);
        }
        return;
      }

      case "builtin":
        this.builtin(command);
        return;

      case "opaque": {
        const symbol = terms.mention(command.name);
        if (symbol !== undefined) {
          state.library.classifier.makeOpaque(symbol);
          if (imports.proofFamily === undefined) {
            state.library.classifier.inferProofFamily(symbol);
          }
        }
        return;
      }

      case "query":
        new ProofResolver(state, terms, this.file.tokens.kinds).instruction(command.query);
        return;

      case "broken":
        symbols.broken(command);
        if (command.imports !== undefined) {
          imports.read(command.imports);
        }
    }
  }

  private rules({ kind, rules }: RulesCommand): void {
    const { state, terms } = this;

    for (const { first, last, left, arrow, right } of rules) {
      const position = kind === "unif_rule" ? "unification" : "right-hand side";
      const sides = { left: endOf(undefined), right: endOf(undefined) };
      const resolve = (
        side: "left" | "right",
        at: Position,
        written: readonly Expression[],
      ): void => {
        const [resolved] = terms.termsAt(at, written);
        sides[side] = endOf(kind === "rule" ? resolved : undefined);
      };

      state.withPattern(
        () => resolve("left", "pattern", left),
        () => state.collectFree(() => resolve("right", position, right)),
      );

      const pattern = { first: left[0]?.first ?? arrow, last: arrow };
      state.declareRule(
        { span: { first, last }, pattern, ...sides },
        sides.left.head?.name ?? kind,
      );
    }
  }

  private builtin({ meaning, name }: BuiltinCommand): void {
    const { state } = this;
    if (this.isExportTable) {
      state.reading.styles.fill(STYLES.label, name.first, name.last + 1);
      return;
    }

    if (meaning === SUCCESSOR) {
      const form = 'since version 2.6, numerals need a builtin for each digit, and not "+1"';
      state.run.report(olderSyntaxWarning("Lambdapi", form, state.tokens.place(name.first - 2)));
    }

    const symbol = this.terms.mention(name);
    if (symbol === undefined) {
      return;
    }

    this.imports.builtins.set(meaning, symbol);
    state.module.builtins.set(meaning, symbol);
    state.library.classifier.addBuiltin(meaning, symbol);
    state.addFact(symbol, { label: "Builtin", text: `"${meaning}"` });
  }
}
