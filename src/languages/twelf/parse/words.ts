import { quote } from "../../../syntax/diagnostic.js";
import { type Style, STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { TwelfParser } from "./terms.js";

// Words such as `left`, `some` and `10` are ordinary identifiers, except where a directive wants them.

export function atWord(parser: TwelfParser, word: string): boolean {
  return parser.at("identifier") && parser.tokens.text(parser.position) === word;
}

/** Reads the next token, and gives it a style. */
export function advanceAs(parser: TwelfParser, style: Style): Token {
  const token = parser.advance();
  parser.tokens.styles[token] = style;
  return token;
}

export function acceptWord(parser: TwelfParser, word: string, style = STYLES.keyword): boolean {
  const isThere = atWord(parser, word);
  if (isThere) {
    advanceAs(parser, style);
  }

  return isThere;
}

export function expectWord(parser: TwelfParser, word: string): void {
  if (!acceptWord(parser, word)) {
    parser.fail(quote(word));
  }
}

/** Fails unless the next token is an identifier of this form. */
export function requireForm(parser: TwelfParser, form: RegExp, wanted: string): void {
  if (!parser.at("identifier") || !form.test(parser.tokens.text(parser.position))) {
    parser.fail(wanted);
  }
}

export function natural(parser: TwelfParser, wanted: string): number {
  requireForm(parser, /^\d+$/, wanted);
  return Number(parser.tokens.text(advanceAs(parser, STYLES.number)));
}

/** `( BLOCK | BLOCK | ... )` */
export function blockAlternatives(parser: TwelfParser, blocks: Token[] = []): Token[] {
  parser.expect("(");
  if (!parser.at(")")) {
    do {
      blocks.push(parser.expect("identifier", "a block's name"));
    } while (acceptWord(parser, "|", STYLES.plain) && !parser.at(")"));
  }

  parser.expect(")", "`|` or `)`");
  return blocks;
}
