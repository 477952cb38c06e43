import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Token } from "../../../syntax/tokens.js";
import { translate } from "../../kit/translate.js";
import { CONJECTURE, isSymbol, OTHER_ROLE, ROLES, SYMBOLS_GROUP, TPTP_KINDS } from "../kinds.js";
import { StatementRules } from "../layout.js";
import {
  type AnnotatedFormula,
  type Broken,
  type Expression,
  type Include,
  type Statement,
  type TptpFile,
  typingIn,
} from "../syntax/tree.js";
import { AnnotationResolver } from "./annotations.js";
import { definedBy } from "./definitions.js";
import { Derivations } from "./derivations.js";
import { longHeaderEnd, summaryOf } from "./header.js";
import { inferSignature } from "./inference/infer.js";
import { Names } from "./names.js";
import { resolvedOf } from "./resolved.js";
import { Resolver } from "./terms.js";

/** The names of the file that an `include` asks for. Undefined where that has been refused. */
export type IncludeReader = (include: Include) => Names | undefined;

function declaredSymbol(statement: Statement): Token | undefined {
  if (statement.kind === "formula") {
    return typingIn(statement.formula)?.symbol;
  }

  return statement.kind === "broken" ? statement.symbol : undefined;
}

/** Makes the declarations, links and blocks of one file, and then infers its signature. */
export class FileReader {
  readonly names: Names;
  private readonly resolver: Resolver;
  private readonly annotations: AnnotationResolver;
  private readonly typeChecked: AnnotatedFormula[] = [];
  private readonly formulas = new Map<Declaration, AnnotatedFormula>();

  constructor(
    readonly state: PrintingState,
    private readonly file: TptpFile,
    includer: Names | undefined,
  ) {
    const declared = file.entries.flatMap((statement) => declaredSymbol(statement) ?? []);
    this.names = new Names(includer);
    this.resolver = new Resolver(this.state, this.names, declared);
    this.annotations = new AnnotationResolver(this.state, this.names, this.resolver);
  }

  /** Gives an `include` of this file something to link to. */
  declareFile(): void {
    const { state } = this;
    if (state.tokens.count > 0) {
      const name = state.reading.path.split("/").at(-1) ?? "";
      this.names.file = state.declareUnwritten(0, TPTP_KINDS.file, name);
      this.names.file.isAnonymous = true;
    }
  }

  read(readIncluded: IncludeReader): void {
    const { state, file } = this;
    this.header();
    for (const statement of file.entries) {
      this.statement(statement, readIncluded);
    }

    this.resolver.linkEarlyUses();
    const unknownParents = this.annotations.linkNames();
    inferSignature(state, this.typeChecked, this.names);
    this.followDerivations(unknownParents);
  }

  private followDerivations(unknownParents: Token[]): void {
    const { tokens, reading } = this.state;
    const derivations = new Derivations(this.state);
    unknownParents.sort((one, other) => other - one);

    for (const [declaration, statement] of this.formulas) {
      derivations.add(declaration, statement);
      while ((unknownParents.at(-1) ?? Infinity) <= statement.last) {
        const token = unknownParents.pop() ?? statement.last;
        const reason = `its parent ${quote(tokens.text(token))} is not given`;
        declaration.gaps.push(doubt(reason, tokens.place(token)));
      }
    }

    derivations.closeRefuted();
    for (const each of reading.declarations) {
      each.assumption = isSymbol(each) || each.kind === TPTP_KINDS.axiom ? "symbol" : undefined;
    }
  }

  /** The library's header runs to a screenful, so it folds and its gist is the summary. */
  private header(): void {
    const { reading, tokens } = this.state;
    const end = longHeaderEnd(tokens);
    reading.summary = summaryOf(tokens);
    if (end !== undefined) {
      reading.hiddenRanges.push({ start: 0, end, label: "TPTP header" });
    }
  }

  private statement(statement: Statement, readIncluded: IncludeReader): void {
    const { state } = this;
    const { first, last } = statement;
    if (statement.kind === "broken") {
      this.broken(statement);
      state.addBlock({ first, last, isBroken: true });
      return;
    }

    const { errorCount, tokens } = state;
    state.reading.mark(first, STYLES.keyword);
    if (statement.kind === "include") {
      this.include(statement, readIncluded(statement));
    } else {
      this.annotatedFormula(statement);
    }

    state.addBlock({
      first,
      last,
      layOut: (boxes) => new StatementRules(boxes, tokens).statement(statement),
      isBroken: state.errorCount > errorCount,
    });
  }

  private annotatedFormula(statement: AnnotatedFormula): void {
    const { state, resolver } = this;
    const { dialect, name, role, formula } = statement;
    state.reading.mark(role, STYLES.keyword);
    resolver.label({ first: role + 1, last: formula.first - 1 });

    // A `tpi` line is a command to a prover, and its words are no symbols.
    if (dialect === "tpi") {
      state.reading.mark(name, STYLES.label);
      resolver.label({ first: formula.first, last: statement.last });
      return;
    }

    const typing = typingIn(formula);
    const declaration =
      typing === undefined
        ? this.declareFormula(name, role)
        : this.declareSymbol(name, typing.symbol);
    const claim = typing?.type ?? formula;
    this.checkRole(role, typing !== undefined);
    declaration.span = statement;
    this.formulas.set(declaration, statement);
    this.setStatement(declaration, claim);

    if (state.tokens.text(role) === "logic") {
      resolver.label(formula);
    } else {
      resolver.formula(claim, dialect);
      this.typeChecked.push(statement);
    }

    this.annotations.resolve(statement);
  }

  private setStatement(declaration: Declaration, claim: Expression): void {
    const { state } = this;
    declaration.statementSpan = claim;
    declaration.translateStatement = () => translate(state, resolvedOf(state, claim));
    if (declaration.kind === TPTP_KINDS.definition) {
      declaration.findDefined = () => definedBy(state.reading, claim);
    }
  }

  private declareFormula(name: Token, role: Token | undefined): Declaration {
    const { state } = this;
    const { kind, group } =
      ROLES.get(role === undefined ? "" : state.tokens.text(role)) ?? OTHER_ROLE;
    const declaration = state.declare(name, kind, this.resolver.nameAt(name));
    declaration.outlineGroup = group;
    if (kind === TPTP_KINDS.conjecture) {
      declaration.gaps.push({ kind: CONJECTURE, place: declaration.place });
    }

    this.names.addFormula(declaration.name, declaration);
    return declaration;
  }

  /** Its kind is settled with the rest of the signature. */
  private declareSymbol(name: Token | undefined, symbol: Token): Declaration {
    const { state, names, resolver } = this;
    const declaration = state.declare(symbol, TPTP_KINDS.function, resolver.nameAt(symbol));
    declaration.outlineGroup = SYMBOLS_GROUP;
    names.addSymbol(declaration, symbol);
    state.scope.define(declaration);

    if (name !== undefined) {
      state.reading.mark(name, STYLES.label);
      names.addFormula(resolver.nameAt(name), declaration);
    }

    return declaration;
  }

  private checkRole(role: Token, isTyping: boolean): void {
    const { state } = this;
    const text = state.tokens.text(role);

    if (!ROLES.has(text)) {
      const message = `${quote(text)} is not a role of TPTP${suggestion(text, ROLES.keys())}`;
      state.warning("unknown-role", message, role);
    } else if (isTyping && text !== "type") {
      const message = `this gives a symbol its type, so its role should be \`type\`, not ${quote(text)}`;
      state.warning("unknown-role", message, role);
    }
  }

  private include(include: Include, other: Names | undefined): void {
    const { state, names } = this;
    const { file, selection, last } = include;
    this.resolver.label({ first: file + 1, last });
    state.reading.mark(file, STYLES.string);
    if (other === undefined) {
      return;
    }

    if (other.file !== undefined) {
      state.reading.markUse(file, other.file);
    }

    if (selection === undefined) {
      names.includeAll(other, file);
    }

    for (const { first: token } of selection?.items ?? []) {
      this.select(other, token, file);
    }
  }

  private select(other: Names, token: Token, file: Token): void {
    const { state } = this;
    const name = this.resolver.nameAt(token);
    const formula = other.formula(name);
    if (formula !== undefined) {
      state.reading.markUse(token, formula);
      this.names.includeFormula(name, formula, token);
      return;
    }

    const isShown = state.errorCount < LIMITS.reported;
    const hint = isShown ? suggestion(name, other.formulaNames()) : "";
    const message = `${quote(this.resolver.nameAt(file))} has no formula named ${quote(name)}${hint}`;
    state.reading.mark(token, STYLES.unresolved);
    state.error("unbound-name", message, token);
  }

  private broken(broken: Broken): void {
    const { reading } = this.state;
    const { first, name, role, symbol } = broken;
    this.resolver.linkKnownSymbols({
      first: (symbol ?? role ?? name ?? first) + 1,
      last: broken.last,
    });

    const declaration =
      symbol === undefined
        ? name !== undefined && this.declareFormula(name, role)
        : this.declareSymbol(name, symbol);
    if (declaration !== false) {
      declaration.span = broken;
      reading.mark(first, STYLES.keyword);
    }

    if (role !== undefined) {
      reading.mark(role, STYLES.keyword);
    }
  }
}
