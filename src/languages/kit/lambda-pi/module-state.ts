import type { ConditionalUse, Declaration, DeclarationKind } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import { type BlockOptions, isElided, type Reading } from "../../../model/reading.js";
import { PrintingState } from "../../../scope/printing-state.js";
import { quote, type RelatedPlace } from "../../../syntax/diagnostic.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { declaredHere } from "../resolve/wrong-kind.js";
import { isTypeLevel } from "./classifier.js";
import { KINDS } from "./kinds.js";
import type { Library } from "./library.js";
import { Module, type ModulePath } from "./module.js";
import { ownerOf, type ResolvedRule } from "./rules.js";

interface Command extends Span {
  readonly kind: string;
  readonly body?: Span | undefined;
}

/** A term as it was parsed. A `group` has parentheses around its `inner` term. */
interface Written extends Span {
  readonly kind: string;
  readonly inner?: Written;
}

function declaredAt(symbol: Declaration): RelatedPlace[] {
  return symbol.externalUrl === undefined ? [declaredHere(symbol)] : [];
}

/** The walk over a file that is a module. */
export class ModuleState extends PrintingState {
  readonly module: Module;
  /** What the command that is being read uses without naming it. */
  readonly unnamedUses = new Set<Declaration>();
  /** The rules in force that no symbol stands for. It is shared, so it is replaced to change it. */
  private looseRules: readonly ConditionalUse[] = [];
  /** The body of the command that is being read, if the page leaves it out. */
  private elided: Span | undefined;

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
    library.classifier.addModule(this.module);
    this.scope.bindModule(name, declaration);
    this.scope.enterModule(declaration);
  }

  /** Makes a block of a command, once `resolve` has read it. */
  readCommand(
    command: Command,
    resolve: () => void,
    layOut: BlockOptions["layOut"],
    cases?: BlockOptions["cases"],
  ): void {
    const { kind, first, last, body } = command;
    const errorsBefore = this.errorCount;
    const { looseRules, reading } = this;
    const declaredBefore = reading.declarations.length;
    const isCut = body !== undefined && isElided(this.tokens, body);
    this.elided = isCut ? body : undefined;
    resolve();

    for (const declaration of reading.declarations.slice(declaredBefore)) {
      const { conditionalUses: own } = declaration;
      declaration.conditionalUses = own.length === 0 ? looseRules : own.concat(looseRules);
      this.unnamedUses.forEach((used) => declaration.addUnnamedUse(used));
      this.doubtIfModuleIsMissing(declaration);
    }

    this.unnamedUses.clear();
    if (kind === "broken" && reading.declarations.length === declaredBefore) {
      const changeable = this.namedIn(command).filter((each) => each.kind !== KINDS.constant);
      this.castDoubt(
        changeable.filter((each) => each.kind !== KINDS.constructor),
        command,
      );
    }

    const isBroken = kind === "broken" || this.errorCount > errorsBefore;
    this.addBlock({ first, last, depth: 0, body, cases, isElided: isCut, isBroken, layOut });
  }

  /** Brings in the rules of modules that have just been required. */
  takeRulesOf(modules: readonly Module[]): void {
    const rules = modules.flatMap(({ looseRules }) => looseRules);
    this.looseRules = rules.length === 0 ? this.looseRules : this.looseRules.concat(rules);
  }

  /** A module that was not read may give rules to the symbols of any that it could require. */
  private doubtIfModuleIsMissing(declaration: Declaration): void {
    const [missing] = this.module.missing;
    const isForeign = ({ parent }: Declaration): boolean => parent !== this.module.declaration;
    if (missing !== undefined && [...this.reading.usesIn(declaration.span)].some(isForeign)) {
      const name = quote(missing.replaceAll("\0", "."));
      const reason = `the module ${name} was not read, and may change the symbols that it uses`;
      declaration.gaps.push(doubt(reason, declaration.place));
    }
  }

  /** Notes the type that stands beside a binder, unless it is `_` or the page leaves it out. */
  noteWrittenType(binder: Token, type: Written | undefined): void {
    const { reading, elided } = this;
    const isLeftOut = elided !== undefined && elided.first <= binder && binder <= elided.last;
    if (type === undefined || isLeftOut || reading.binderOf(binder) !== binder) {
      return;
    }

    if (type.kind === "group") {
      this.noteWrittenType(binder, type.inner);
    } else if (type.kind !== "wildcard") {
      reading.binderTypes.addWritten(binder, type);
    }
  }

  /** Declares a symbol whose kind is yet to be worked out. */
  declareSymbol(name: Token, span: Span, kind: DeclarationKind = KINDS.definable): Declaration {
    const symbol = this.declare(name, kind);
    symbol.span = span;
    symbol.assumption = "symbol";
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
  declareRule(resolved: ResolvedRule, name: Token | string): void {
    const { span } = resolved;
    const { head } = resolved.left;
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

    this.putInForce(rule, resolved);
  }

  private putInForce(rule: Declaration, { span, pattern, left, right }: ResolvedRule): void {
    const { reading } = this;
    const { head } = left;
    const symbols = [...reading.usesIn(pattern)].filter(({ kind }) => kind !== KINDS.module);

    // A coercion or a unification rule defines nothing, so what came before it cannot have used it.
    const owner = head && ownerOf(rule, isTypeLevel(head) ? undefined : head, symbols);
    rule.findDefined = () => owner ?? head;
    if (owner === undefined) {
      const use = { target: rule, triggers: symbols };
      rule.triggers = symbols;
      this.module.looseRules.push(use);
      this.looseRules = [...this.looseRules, use];
    } else {
      owner.addUnnamedUse(rule);
    }

    const result = { first: pattern.last + 1, last: span.last };
    const isRecursive = head !== undefined && reading.usesIn(result).has(head);
    const isGeneral = symbols.length === 1;
    this.library.classifier.addRule({ rule, left, right, isGeneral, isRecursive });
  }

  /** Ends the walk. */
  finish(): Module {
    this.reading.module = this.module.record();
    return this.module;
  }
}
