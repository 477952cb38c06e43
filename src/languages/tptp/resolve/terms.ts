import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { INFERRED_GROUP, TPTP_KINDS } from "../kinds.js";
import { unquoted } from "../lexer.js";
import {
  type Atom,
  callOf,
  childrenOf,
  type Dialect,
  type Expression,
  isChainOf,
  itemsOf,
  type Let,
  letIn,
  type Quantified,
} from "../syntax/tree.js";
import { DEFINED_WORDS } from "./inference/defined-words.js";
import type { Names } from "./names.js";

/** The key of a `$let`'s symbol in the scope, which keeps `'X'` apart from the variable `X`. */
function localKey(name: string): string {
  return `'${name}`;
}

/** Links the names in formulas. The first use of an undeclared symbol brings it into being. */
export class Resolver {
  private readonly declaredHere: ReadonlySet<string>;
  private readonly earlyUses: Token[] = [];
  private isQuoting = false;

  constructor(
    private readonly state: PrintingState,
    private readonly names: Names,
    /** The tokens at which the file declares symbols. */
    declared: readonly Token[],
  ) {
    this.declaredHere = new Set(declared.map((token) => this.nameAt(token)));
  }

  nameAt(token: Token): string {
    return unquoted(this.state.tokens.text(token));
  }

  formula(formula: Expression, dialect: Dialect): void {
    const { state } = this;
    const free = state.collectFree(() => this.expression(formula));

    // Only a clause leaves its quantifiers unwritten.
    for (const [name, { token }] of dialect === "cnf" || dialect === "tcf" ? [] : free) {
      state.warning("free-variable", `no quantifier binds the variable ${quote(name)}`, token);
    }
  }

  /** A formula that an annotation quotes. It is no claim, so it adds nothing to the signature. */
  quotedFormula(formula: Expression): void {
    this.isQuoting = true;
    this.state.collectFree(() => this.expression(formula));
    this.isQuoting = false;
  }

  /** Marks the words of a span as names of nothing. */
  label({ first, last }: Span): void {
    const { reading, tokens } = this.state;
    for (let token = first; token <= last; token++) {
      if (tokens.kinds[token] === "word") {
        reading.mark(token, STYLES.label);
      }
    }
  }

  /** For text that has no tree. */
  linkKnownSymbols({ first, last }: Span): void {
    const { reading, tokens } = this.state;

    // A symbol needs no declaration, so one that is new here is not what is wrong.
    this.label({ first, last });
    for (let token = first; token <= last; token++) {
      const symbol = tokens.kinds[token] === "word" && this.names.symbol(this.nameAt(token));
      if (symbol) {
        reading.markUse(token, symbol);
      }
    }
  }

  /** Links the uses that came before their symbol's declaration. */
  linkEarlyUses(): void {
    for (const token of this.earlyUses) {
      const symbol = this.names.symbol(this.nameAt(token));
      if (symbol !== undefined) {
        this.state.reading.markUse(token, symbol);
      }
    }
  }

  private expression(expression: Expression): void {
    if (expression.kind === "atom") {
      this.atom(expression);
    } else if (expression.kind === "quantified") {
      this.quantified(expression);
    } else if (expression.kind === "group" && expression.bracket === "{") {
      this.all(expression.items.flatMap(childrenOf));
    } else {
      if (isChainOf(expression, ":") && !this.isQuoting) {
        const message = "a symbol can be given its type only by a formula of its own, or in `$let`";
        this.state.error("syntax", message, expression.first);
      }

      this.all(childrenOf(expression));
    }
  }

  private all(expressions: readonly Expression[]): void {
    for (const expression of expressions) {
      this.expression(expression);
    }
  }

  private quantified({ variables, body }: Quantified): void {
    this.state.withTelescope(
      variables,
      ({ first, type }) => {
        this.all(type === undefined ? [] : [type]);
        this.state.bindVariable(first, STYLES.variable);
      },
      () => this.expression(body),
    );
  }

  private atom(atom: Atom): void {
    const { tokens } = this.state;
    const local = letIn(tokens, atom);
    if (local !== undefined) {
      this.let(local);
      return;
    }

    switch (tokens.kinds[atom.first]) {
      case "variable":
        this.variable(atom.first);
        break;
      case "word":
        this.symbol(atom.first);
        break;
      case "defined":
      case "object":
        this.interpreted(atom.first);
    }

    this.all(atom.arguments);
  }

  private variable(token: Token): void {
    const { state } = this;
    const binding = state.scope.lookup(state.tokens.text(token));
    if (binding?.isVariable) {
      state.useVariable(token, binding);
    } else {
      state.useFree(token, STYLES.variable);
    }
  }

  private symbol(token: Token): void {
    const { state } = this;
    const name = this.nameAt(token);
    const local = state.scope.lookup(localKey(name));
    if (local?.isVariable) {
      state.useVariable(token, local);
      return;
    }

    const known = this.names.symbol(name);
    if (known !== undefined) {
      state.reading.markUse(token, known);
    } else if (this.isQuoting || this.declaredHere.has(name)) {
      state.reading.mark(token, STYLES.label);
      this.earlyUses.push(token);
    } else {
      state.reading.markUse(token, this.declareInferred(token, name));
    }
  }

  private declareInferred(token: Token, name: string): Declaration {
    const declaration = this.state.declareUnwritten(token, TPTP_KINDS.function, name);
    declaration.isInferred = true;
    declaration.outlineGroup = INFERRED_GROUP;
    this.names.addSymbol(declaration, token);
    return declaration;
  }

  /** A prover's own `$$word` and a distinct object need no declaration, but may have one. */
  private interpreted(token: Token): void {
    const { state } = this;
    const text = state.tokens.text(token);

    if (text.startsWith("$$") || text.startsWith('"')) {
      this.earlyUses.push(token);
    } else if (!DEFINED_WORDS.has(text) && !this.isQuoting) {
      const hint = suggestion(text, DEFINED_WORDS.keys());
      state.warning("unknown-defined-word", `TPTP does not define ${quote(text)}${hint}`, token);
    }
  }

  /** Definitions are simultaneous and not recursive: their right sides see none of the symbols. */
  private let({ typings, definitions, body }: Let): void {
    const { state } = this;
    const calls = definitions.map(({ left }) => itemsOf(left).map(callOf));
    this.all(typings.map(({ type }) => type));

    for (const [at, { right }] of definitions.entries()) {
      const parameters = calls[at]?.flatMap((call) => call.arguments) ?? [];
      state.withTelescope(
        parameters,
        (parameter) => this.parameter(parameter),
        () => this.expression(right),
      );
    }

    state.withTelescope(
      typings,
      ({ symbol }) => state.bindVariable(symbol, STYLES.variable, localKey(this.nameAt(symbol))),
      () => {
        for (const { head } of calls.flat()) {
          this.expression(head.kind === "atom" ? { ...head, arguments: [] } : head);
        }

        this.expression(body);
      },
    );
  }

  private parameter(parameter: Expression): void {
    const { state } = this;
    if (parameter.first === parameter.last && state.tokens.kinds[parameter.first] === "variable") {
      state.bindVariable(parameter.first, STYLES.variable);
    } else {
      this.expression(parameter);
    }
  }
}
