import { extname } from "node:path";
import type { Boxes } from "../../../layout/boxes.js";
import { quote } from "../../../syntax/diagnostic.js";
import { olderSyntaxWarning } from "../../../syntax/older-syntax.js";
import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { readDeduktiModule } from "../../dedukti/resolve/file.js";
import { type Conclusion, UNKNOWN_CONCLUSION } from "../../kit/lambda-pi/conclusions.js";
import type { Library } from "../../kit/lambda-pi/library.js";
import { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { keyOf, type Module, type ModulePath, parsePath } from "../../kit/lambda-pi/module.js";
import { LAMBDAPI } from "../entry.js";
import { CommandBoxes } from "../layout/commands.js";
import { parseFile } from "../parse/file.js";
import type {
  BuiltinCommand,
  Command,
  Expression,
  Import,
  LambdapiFile,
  RulesCommand,
} from "../syntax.js";
import { Imports, textOf } from "./imports.js";
import { SUCCESSOR } from "./numerals.js";
import { ProofResolver } from "./proofs.js";
import { SymbolReader } from "./symbols.js";
import { TermResolver } from "./terms.js";

function importOf(command: Command): Import | undefined {
  if (command.kind === "broken") {
    return command.imports;
  }

  return command.kind === "import" ? command : undefined;
}

/** Layout sets a comment off with spaces, which a qualified name may not hold. */
function hasCommentInName(tokens: Tokens, { first, last }: Span): boolean {
  return tokens.comments
    .slice(tokens.firstCommentFrom(first), tokens.firstCommentFrom(last + 1))
    .some(({ before }) => tokens.kinds[before - 1] === "qualifier");
}

function whyMissing({ packages, linked, run }: Library, path: ModulePath, from: string): string {
  const [root = ""] = path;
  const name = quote(path.join("."));
  const files = packages.expectedFiles(path, from).map((file) => run.shown(file));
  if (files.length > 0) {
    return `cannot find the module ${name}: its package was found, but there is no ${files.join(" or ")}`;
  }

  const site = linked.siteWithRoot(root);
  if (site !== undefined) {
    return `cannot find the module ${name}: the linked site ${quote(site)} does not publish it`;
  }

  const what = `the ${path.length > 1 ? "library" : "module"} ${quote(root)}`;
  return `cannot find ${what}; install it, or give its package's folder with \`--lib\`, or its site with \`--link\``;
}

/** Reads all that a file requires, and says what each path was found to be. */
function requireAll(library: Library, file: LambdapiFile): Map<Token, Module | undefined> {
  const { tokens, commands } = file;
  const byPath = new Map<string, Module | undefined>();
  const byToken = new Map<Token, Module | undefined>();
  const required = commands.map(importOf).flatMap((each) => (each?.requires ? each.paths : []));

  for (const span of required) {
    const path = parsePath(textOf(tokens, span));
    const key = keyOf(path);
    if (!byPath.has(key)) {
      const module = library.require({
        path,
        place: tokens.place(span.first, span.last),
        candidates: library.packages.candidates(path, tokens.source.path),
        published: library.linked.withPath(path),
        readerOf: (found) =>
          extname(found).toLowerCase() === ".dk" ? readDeduktiModule : readLambdapiModule,
        severity: "error",
        whyMissing: () => whyMissing(library, path, tokens.source.path),
      });
      byPath.set(key, module);
    }

    byToken.set(span.first, byPath.get(key));
  }

  return byToken;
}

export function readLambdapiModule(library: Library, source: SourceFile): Module {
  const { run } = library;
  const file = run.parsed(source, parseFile);
  const found = requireAll(library, file);

  const path = library.packages.pathOf(source.path);
  const state = new ModuleState(
    library,
    run.startReading(file.tokens, LAMBDAPI),
    path,
    path.join("."),
  );
  file.diagnostics.forEach((diagnostic) => run.report(diagnostic));

  const reader = new CommandReader(state, file, new Imports(state, found));
  file.commands.forEach((command) => reader.read(command));
  return state.finish();
}

class CommandReader {
  private readonly terms: TermResolver;
  private readonly symbols: SymbolReader;
  /** A file of `builtin` commands alone is a table for `lambdapi export`, of names from elsewhere. */
  private readonly isExportTable: boolean;

  constructor(
    private readonly state: ModuleState,
    private readonly file: LambdapiFile,
    private readonly imports: Imports,
  ) {
    this.isExportTable = file.commands.every(({ kind }) => kind === "builtin");
    this.terms = new TermResolver(state, imports);
    this.symbols = new SymbolReader(state, file, imports, this.terms);
  }

  read(command: Command): void {
    const { state, file, terms } = this;
    const layOut = (boxes: Boxes): void =>
      new CommandBoxes(boxes, file.tokens, terms.trees).command(command);
    state.readCommand(
      command,
      () => this.resolve(command),
      hasCommentInName(file.tokens, command) ? undefined : layOut,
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
      terms.termsAt("pattern", left);
      terms.termsAt(kind === "unif_rule" ? "unification" : "right-hand side", right);

      const conclusionOf = ([term]: readonly Expression[]): Conclusion =>
        kind === "rule" && term ? this.symbols.conclusionOf(term) : UNKNOWN_CONCLUSION;
      const sides = { left: conclusionOf(left), right: conclusionOf(right) };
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
