import { basename, dirname, extname, join } from "node:path";
import type { Declaration } from "../../../model/declaration.js";
import { isElided } from "../../../model/reading.js";
import { quote } from "../../../syntax/diagnostic.js";
import { olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Conclusion } from "../../kit/lambda-pi/conclusions.js";
import type { Library } from "../../kit/lambda-pi/library.js";
import { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { Module } from "../../kit/lambda-pi/module.js";
import { isFileName, spellingsOf } from "../../kit/lambda-pi/packages.js";
import { DEDUKTI } from "../entry.js";
import { layOutCommand } from "../layout.js";
import { firstJoinedArrow } from "../parse/arrows.js";
import { parseFile, parseSplittingArrows } from "../parse/file.js";
import { termOf } from "../parse/terms.js";
import type { Command, DeduktiFile, OperatorCommand, Rule, SymbolCommand } from "../syntax.js";
import { translate, translateOperator } from "../translate.js";
import { TermResolver } from "./terms.js";

function unescaped(spelling: string): string {
  return spelling.startsWith("{|") ? spelling.slice(2, -2) : spelling;
}

/** A module is a file beside this one, or in a library folder. */
function requireByName(library: Library, file: DeduktiFile, token: Token): Module | undefined {
  const { tokens } = file;
  const name = unescaped(tokens.text(token));
  const folders = isFileName(name) ? [dirname(tokens.source.path), ...library.run.libraries] : [];

  return library.require({
    path: [name],
    place: tokens.place(token),
    candidates: folders.flatMap((folder) => spellingsOf(join(folder, name), ".dk")),
    published: library.linked.withDeduktiName(name),
    readerOf: () => readDeduktiModule,
    // A qualified name alone promises no source: Dedukti needs only the module's object file.
    severity: tokens.kinds[token] === "module" ? "warning" : "error",
    whyMissing: () =>
      `cannot find the module ${quote(name)}; put ${quote(`${name}.dk`)} beside this file, or give its folder with \`--lib\``,
  });
}

/** The modules that a file uses, by their spelling. One that cannot be read has been reported. */
function requireAll(library: Library, file: DeduktiFile, own: string): Map<string, Module> {
  const modules = new Map<string, Module>();
  for (const [spelling, token] of file.modules) {
    const module = unescaped(spelling) === own ? undefined : requireByName(library, file, token);
    if (module !== undefined) {
      modules.set(spelling, module);
    }
  }

  return modules;
}

/** Parses a file as today's Dedukti does, unless its arrows show that it is older. */
function parseByAge(library: Library, source: SourceFile, own: string): DeduktiFile {
  const { run } = library;
  const current = run.parsed(source, parseFile);
  const joined = firstJoinedArrow(current, (spelling, name) => {
    const token = unescaped(spelling) === own ? undefined : current.modules.get(spelling);
    const module = token === undefined ? undefined : requireByName(library, current, token);
    return token !== undefined && (module?.symbols.has(name) ?? true);
  });
  if (joined === undefined) {
    return current;
  }

  const older = run.parsed(source, parseSplittingArrows);
  if (older.diagnostics.length > current.diagnostics.length) {
    return current;
  }

  const form = "after version 2.7, an arrow that touches a name is a part of it";
  run.report(olderSyntaxWarning("Dedukti", form, current.tokens.place(joined)));
  return older;
}

export function readDeduktiModule(library: Library, source: SourceFile): Module {
  const { run } = library;
  const name = basename(source.path, extname(source.path));
  const pathInPackage = library.packages.pathInPackage(source.path);
  const file =
    pathInPackage === undefined
      ? parseByAge(library, source, name)
      : run.parsed(source, parseSplittingArrows);
  const modules = requireAll(library, file, name);

  const path = pathInPackage ?? [name];
  const state = new ModuleState(library, run.startReading(file.tokens, DEDUKTI), path, name);
  for (const [spelling, module] of modules) {
    state.scope.bindModule(spelling, module.declaration);
  }

  for (const spelling of [...file.modules.keys()].filter((each) => unescaped(each) !== name)) {
    state.module.uses.push(unescaped(spelling));
    state.takeRulesOf(state.module.load([unescaped(spelling)], modules.get(spelling)));
  }

  modules.set(name, state.module).set(`{|${name}|}`, state.module);
  for (const diagnostic of file.diagnostics) {
    run.report(diagnostic);
  }

  const reader = new CommandReader(state, file, new TermResolver(state, modules));
  for (const command of file.commands) {
    reader.read(command);
  }

  return state.finish();
}

class CommandReader {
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
      (boxes) => layOutCommand(boxes, file.tokens, command),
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

    let definition: Conclusion | undefined;
    resolver.withParameters(parameters, () => {
      resolver.term(type);
      if (body !== undefined) {
        const term = termOf(tokens, body);
        resolver.term(term);
        definition = resolver.conclusionOf(term);
      }
    });

    const symbol = this.declare(name, command);
    const { reading, run } = state;
    state.defineSymbol(symbol);
    symbol.statementSpan = type && { first: type.first, last: type.last };
    if (symbol.statementSpan !== undefined && parameters.length > 0) {
      const binders = parameters.flatMap(({ first, last }) => [{ first, last }, " -> "]);
      symbol.signatureParts = [...binders, symbol.statementSpan];
    }

    symbol.bodySpan = body;
    symbol.translateStatement =
      type && (() => translate(run.terms, reading, "pi", parameters, type));
    if (body !== undefined && !isElided(tokens, body)) {
      symbol.translateDefinition = () =>
        translate(run.terms, reading, "lambda", parameters, termOf(tokens, body));
    }

    classifier.classify(symbol, {
      type: type && resolver.conclusionOf(type),
      definition,
      isOpaque: tokens.kinds[command.first] === "thm",
      isConstant: name === command.first,
    });
    classifier.inferProofFamily(symbol);
  }

  private operator(command: OperatorCommand): void {
    const { state, resolver } = this;
    const { name, carrier, neutral } = command;
    resolver.term(carrier);
    resolver.term(neutral);

    const symbol = this.declare(name, command);
    state.defineSymbol(symbol);
    const operand = carrier.kind === "chain" ? ["(", carrier, ")"] : [carrier];
    symbol.signatureParts = [...operand, " -> ", ...operand, " -> ", carrier];
    symbol.translateStatement = () => translateOperator(state.run.terms, state.reading, carrier);
  }

  private rule({ first, last, name, context, left, right }: Rule): void {
    const { state, resolver } = this;
    resolver.withParameters(context, () => {
      resolver.pattern(left);
      resolver.term(right);
    });

    // The qualifier of a rule's name is a mere label: it need not be a module.
    if (name !== undefined) {
      state.reading.mark(name.first, STYLES.label);
    }

    const sides = { left: resolver.conclusionOf(left), right: resolver.conclusionOf(right) };
    const label = name?.last ?? sides.left.head?.name ?? "rule";
    state.declareRule({ span: { first, last }, pattern: left, ...sides }, label);
  }
}
