import { SyntaxFailure } from "../../../syntax/failure.js";
import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import { lex } from "../lexer.js";
import type { AcgFile, Header, Section } from "../syntax.js";
import { atLikelyEntry, atSectionEnd, entry } from "./entries.js";
import { type AcgParser, atHeader, sectionKeyword } from "./terms.js";

/** Filled in as a header is read, so that a broken one still has its names. */
interface HeaderParts {
  name?: Token;
  abstract?: Token;
  object?: Token;
  isComposition?: true;
  readonly composed: Token[];
}

export function parseFile(source: SourceFile): AcgFile {
  const parser = new Parser(lex(source));
  const entries = parser.many(() => !parser.atEnd, section);
  return { tokens: parser.tokens, entries, diagnostics: parser.diagnostics };
}

/** `HEADER ENTRIES end`, or a composition, which is a header alone. */
function section(parser: AcgParser): Section {
  const first = parser.position;
  const kind = sectionKeyword(parser) ?? "stray";
  const parts: HeaderParts = { composed: [] };
  const hasEntries = (): boolean => kind !== "stray" && !parts.isComposition;

  const header = parser.recovering<Header>(
    () => {
      readHeader(parser, kind, parts);
      return { first, last: parser.previous, isBroken: false, ...parts };
    },
    () =>
      atHeader(parser) ||
      (hasEntries() && (parser.peek(-1) === "=" || parser.at("end") || atLikelyEntry(parser))),
    (span) => ({ ...span, isBroken: true, ...parts }),
  );

  const entries = parser.many(
    () => hasEntries() && !atSectionEnd(parser),
    () => entry(parser, kind === "signature"),
  );
  const isExplained = (entries.at(-1) ?? header).isBroken;
  const end = hasEntries() ? sectionEnd(parser, kind, isExplained) : undefined;
  return { kind, first, last: parser.previous, header, entries, end };
}

/** `signature NAME =`, `lexicon NAME ( NAME ) : NAME =` or `lexicon NAME = NAME << NAME` */
function readHeader(parser: AcgParser, kind: Section["kind"], parts: HeaderParts): void {
  if (kind === "stray") {
    parser.fail("`signature`, `lexicon` or `nl_lexicon`");
  }

  parser.advanceAs(STYLES.keyword);
  parts.name = parser.expect("identifier", `a name for the ${kind}`);

  if (kind === "lexicon" && parser.accept("=") !== undefined) {
    parts.isComposition = true;
    return composition(parser, parts.composed);
  }

  if (kind !== "signature") {
    parser.expect("(");
    parts.abstract = parser.expect("identifier", "the abstract signature's name");
    parser.expect(")");
    parser.expect(":");
    parts.object = parser.expect("identifier", "the object signature's name");
  }

  parser.expect("=");
}

function composition(parser: AcgParser, composed: Token[]): void {
  composed.push(parser.expect("identifier", "a lexicon's name"));
  parser.expect("<<");

  do {
    composed.push(parser.expect("identifier", "a lexicon's name"));
  } while (parser.accept("<<") !== undefined);

  parser.accept(";");
}

/** `isExplained` holds where the `end` may have been lost to an error that is already reported. */
function sectionEnd(parser: AcgParser, kind: string, isExplained: boolean): Span | undefined {
  const first = parser.accept("end");
  if (first !== undefined) {
    return { first, last: parser.accept(";") ?? first };
  }

  if (!isExplained) {
    parser.report(new SyntaxFailure(`expected \`end\`, to close the ${kind}`, parser.position));
  }

  return undefined;
}
