import { Parser } from "../../syntax/parser.js";
import type { SourceFile } from "../../syntax/source.js";
import { closestName } from "../../syntax/suggest.js";
import type { Span, Token, Tokens } from "../../syntax/tokens.js";
import { scan } from "./lexer.js";
import { command } from "./parse-command.js";
import { endsProof } from "./parse-proof.js";
import type { BrokenCommand, Command, Import, LambdapiFile } from "./syntax.js";
import { COMMANDS, type Kind, isAmong, isModifier, isQuery } from "./token-kinds.js";

const isCommand = isAmong(COMMANDS);

function startsParameterisedInductive({ kinds, count }: Tokens<Kind>, start: Token): boolean {
  let token = start;
  while (token < count && kinds[token] !== ";" && !isCommand(kinds[token])) {
    token++;
  }

  return kinds[token] === "inductive";
}

/** Finds where the next command starts, once the one at `first` has failed. */
class Recovery {
  private seen: Token;
  private isInProof = false;

  constructor(
    private readonly tokens: Tokens<Kind>,
    first: Token,
  ) {
    this.seen = first;
  }

  /** A `;` alone proves nothing, as it also parts tactics, and a keyword may be a misplaced name. */
  canResumeAt(token: Token): boolean {
    const { tokens } = this;
    for (; this.seen < token; this.seen++) {
      const passed = tokens.kinds[this.seen];
      this.isInProof = passed === "begin" || (this.isInProof && !endsProof(passed));
    }

    const kind = tokens.kinds[token];
    const followsEnd = tokens.kinds[token - 1] === ";";
    if (!followsEnd && !tokens.startsLine(token)) {
      return false;
    }

    if (isCommand(kind) || isModifier(kind)) {
      return true;
    }

    return (
      !this.isInProof &&
      (isQuery(kind) || (followsEnd && startsParameterisedInductive(tokens, token)))
    );
  }
}

function brokenImport({ kinds }: Tokens<Kind>, { first, last }: Span): Import | undefined {
  const inside = kinds.slice(first, last + 1);
  const paths = inside.flatMap((kind, at) =>
    kind === "path" ? [{ first: first + at, last: first + at }] : [],
  );
  if (paths.length === 0) {
    return undefined;
  }

  const as = inside.indexOf("as");
  const alias = as >= 0 && inside[as + 1] === "name" ? first + as + 1 : undefined;
  const opens = inside.includes("open") ? "publicly" : undefined;
  return { kind: "import", first, last, requires: inside.includes("require"), opens, paths, alias };
}

/** The name in `NAME : …` or `symbl NAME …`, where `symbol` is missing or misspelt. */
function nameWithoutKeyword(tokens: Tokens<Kind>, { first, last }: Span): Token[] {
  const { kinds } = tokens;
  let start = first;
  while (isModifier(kinds[start])) {
    start++;
  }

  if (start >= last || kinds[start] !== "name") {
    return [];
  }

  if (kinds[start + 1] === "name" && closestName(tokens.text(start), ["symbol"]) !== undefined) {
    return [start + 1];
  }

  return kinds[start + 1] === ":" || kinds[start + 1] === "≔" ? [start] : [];
}

function broken(tokens: Tokens<Kind>, span: Span): BrokenCommand {
  const { kinds } = tokens;
  const names = nameWithoutKeyword(tokens, span);
  const inductiveTypes: Token[] = [];

  for (let token = span.first + 1; token <= span.last; token++) {
    const before = kinds[token] === "name" ? kinds[token - 1] : undefined;
    const isInInductive = inductiveTypes.length > 0;
    const startsConstructor = before === "|" || (before === "≔" && kinds[token + 1] === ":");

    if (before === "inductive" || (isInInductive && before === "with")) {
      inductiveTypes.push(token);
    } else if (before === "symbol" || (isInInductive && startsConstructor)) {
      names.push(token);
    }
  }

  return { kind: "broken", ...span, names, inductiveTypes, imports: brokenImport(tokens, span) };
}

export function parseFile(source: SourceFile): LambdapiFile {
  const scanner = scan(source);
  const { tokens } = scanner;
  const parser = new Parser(tokens);
  const commands: Command[] = [];

  while (!parser.atEnd) {
    const recovery = new Recovery(tokens, parser.position);
    commands.push(
      parser.recovering(
        () => command(parser),
        () => recovery.canResumeAt(parser.position),
        (span) => broken(tokens, span),
      ),
    );
  }

  return { tokens, commands, diagnostics: scanner.diagnosticsWith(parser.diagnostics) };
}
