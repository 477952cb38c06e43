import { PrintingState } from "../../html/printing-state.js";
import type { Declaration, DeclarationKind } from "../../model/declaration.js";
import { type BlockOptions, type Reading, isElided } from "../../model/reading.js";
import { type RelatedPlace, quote } from "../../syntax/diagnostic.js";
import type { Span, Token } from "../../syntax/tokens.js";
import { KINDS } from "./kinds.js";
import type { Library } from "./library.js";
import { Module, type ModulePath } from "./module.js";

interface Command extends Span {
  readonly kind: string;
  readonly body?: Span | undefined;
}

function declaredAt(symbol: Declaration): RelatedPlace[] {
  const message = `${quote(symbol.name)} is declared here`;
  return symbol.externalUrl === undefined ? [{ message, place: symbol.place }] : [];
}

/** The walk over a file that is a module. */
export class ModuleState extends PrintingState {
  readonly module: Module;

  constructor(
    readonly library: Library,
    reading: Reading,
    path: ModulePath,
    name: string,
  ) {
    super(library.run, reading);

    const declaration = this.declareUnwritten(0, KINDS.module, name);
    declaration.span = { first: 0, last: -1 };
    this.module = new Module(path, declaration);
    this.scope.bindModule(name, declaration);
    this.scope.enterModule(declaration);
  }

  /** Makes a block of a command, once `resolve` has read it. */
  readCommand(command: Command, resolve: () => void, layOut: BlockOptions["layOut"]): void {
    const { kind, first, last, body } = command;
    const errorsBefore = this.errorCount;
    resolve();

    const isBroken = kind === "broken" || this.errorCount > errorsBefore;
    const isCut = body !== undefined && isElided(this.tokens, body);
    this.addBlock({ first, last, depth: 0, body, isElided: isCut, isBroken, layOut });
  }

  /** Declares a symbol whose kind is yet to be worked out. */
  declareSymbol(name: Token, span: Span, kind: DeclarationKind = KINDS.definable): Declaration {
    const symbol = this.declare(name, kind);
    symbol.span = span;
    return symbol;
  }

  /** Puts a symbol in scope and in the module, which may hold each name once. */
  defineSymbol(symbol: Declaration): void {
    const earlier = this.module.symbols.get(symbol.name);
    if (earlier !== undefined) {
      const message = `${quote(symbol.name)} is already declared in this module`;
      this.error("duplicate-name", message, symbol.token, declaredAt(earlier));
    }

    this.scope.define(symbol);
  }

  /** Links the name at `token` to a module's symbol, or says why it cannot be used here. */
  useMember(module: Module, token: Token): Declaration | undefined {
    const symbol = module.symbols.get(this.tokens.text(token));
    if (symbol === undefined) {
      this.reportUnbound(token, "name", module.symbols.keys());
      return undefined;
    }

    if (symbol.exposition === "private" && module !== this.module) {
      this.reportHidden(token, symbol, "is private to");
      return undefined;
    }

    this.reading.markUse(token, symbol);
    return symbol;
  }

  reportHidden(token: Token, symbol: Declaration, restriction: string): void {
    const message = `${quote(symbol.name)} ${restriction} the module ${quote(symbol.parent?.name ?? "")}`;
    this.error("hidden-name", message, token, declaredAt(symbol));
  }

  /**
   * Makes a rule a declaration, so that what it uses is counted, and lists it with the symbol that
   * it defines. `name` is the token that names it, or else what its anchor is made from.
   */
  declareRule(span: Span, head: Declaration | undefined, name: Token | string): void {
    const rule =
      typeof name === "string"
        ? this.declareUnwritten(span.first, KINDS.rule, name)
        : this.declare(name, KINDS.rule);

    rule.span = span;
    rule.statementSpan = span;
    rule.isAnonymous = typeof name === "string";
    rule.exposition = head?.exposition === "private" ? "private" : undefined;

    if (head !== undefined) {
      head.restsOn.push(rule);
      this.addFact(head, { label: "Rewrite rules", excerpt: { reading: this.reading, span } });
    }
  }

  /** Ends the walk. */
  finish(): Module {
    this.reading.module = this.module.record();
    return this.module;
  }
}
