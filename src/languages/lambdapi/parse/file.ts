import type { SourceFile } from "../../../syntax/source.js";
import { closestName } from "../../../syntax/suggest.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import type { Scanned } from "../../kit/scanner.js";
import { lex } from "../lexer/lexer.js";
import { COMMANDS, isAmong, isModifier, isQuery, type Kind } from "../lexer/token-kinds.js";
import type { BrokenCommand, Import, LambdapiFile } from "../syntax.js";
import { command } from "./commands.js";
import { numeralAsName, outdatedSyntax, readAsOlder } from "./older-forms.js";
import { endsProof } from "./proofs.js";
import type { LambdapiParser } from "./terms.js";

const isCommand = isAmong(COMMANDS);

function startsParameterisedInductive({ kinds, count }: Tokens<Kind>, start: Token): boolean {
  let token = start;
  while (token < count && kinds[token] !== ";" && !isCommand(kinds[token])) {
    token++;
  }

  return kinds[token] === "inductive";
}

/** Finds where the next command starts, once one has failed. */
class Recovery {
  private seen: Token = 0;
  private isInProof = false;

  /** A `;` alone proves nothing, as it also parts tactics, and a keyword may be a misplaced name. */
  canResume({ tokens, position: token }: LambdapiParser, first: Token): boolean {
    if (this.seen <= first) {
      this.seen = first;
      this.isInProof = false;
    }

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

function brokenImport(tokens: Tokens<Kind>, span: Span): Import | undefined {
  // Where its `;` is missing, the words of the next command have been taken for paths.
  const { first } = span;
  let last = first;
  while (last < span.last && tokens.source.marginAt(tokens.start(last + 1)) !== "") {
    last++;
  }

  const inside = tokens.kinds.slice(first, last + 1);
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

function parse(scanned: Scanned<Kind>): LambdapiFile {
  const recovery = new Recovery();
  return new Parser(scanned).file(
    command,
    (parser, first) => recovery.canResume(parser, first),
    broken,
  );
}

/** A file with errors is tried as one of an earlier Lambdapi, and read so if that leaves fewer. */
function parseAsOlder(source: SourceFile, current: LambdapiFile): LambdapiFile {
  const scanned = lex(source);
  const warning = readAsOlder(scanned.tokens);
  const older = warning && parse(scanned);
  const isBetter = older !== undefined && older.diagnostics.length < current.diagnostics.length;
  const file = isBetter ? older : current;

  const outdated = file.diagnostics.length > 0 ? outdatedSyntax(file.tokens) : undefined;
  const remark = outdated ?? (isBetter ? warning : undefined);
  return remark === undefined ? file : { ...file, diagnostics: [...file.diagnostics, remark] };
}

export function parseFile(source: SourceFile): LambdapiFile {
  const current = parse(lex(source));
  const file = current.diagnostics.length === 0 ? current : parseAsOlder(source, current);
  const numeral = numeralAsName(file.tokens);
  return numeral === undefined ? file : { ...file, diagnostics: [...file.diagnostics, numeral] };
}
