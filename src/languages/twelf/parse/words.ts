import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { TwelfParser } from "./terms.js";

// Words such as `left`, `some` and `10` are ordinary identifiers, except where a directive wants them.

/** Fails unless the next token is an identifier of this form. */
export function requireForm(parser: TwelfParser, form: RegExp, wanted: string): void {
  if (!parser.at("identifier") || !form.test(parser.tokens.text(parser.position))) {
    parser.fail(wanted);
  }
}

export function natural(parser: TwelfParser, wanted: string): number {
  requireForm(parser, /^\d+$/, wanted);
  return Number(parser.tokens.text(parser.advanceAs(STYLES.number)));
}

/** `( BLOCK | BLOCK | ... )` */
export function blockAlternatives(parser: TwelfParser, blocks: Token[] = []): Token[] {
  parser.expect("(");
  if (!parser.at(")")) {
    do {
      blocks.push(parser.expect("identifier", "a block's name"));
    } while (parser.acceptWord("|", STYLES.plain) && !parser.at(")"));
  }

  parser.expect(")", "`|` or `)`");
  return blocks;
}
