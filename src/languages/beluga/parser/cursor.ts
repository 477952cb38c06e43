import { quote } from "../../../syntax/diagnostic.js";
import { Parser, SyntaxFailure } from "../../../syntax/parser.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { type Name, leaf } from "../syntax.js";
import type { TokenKind } from "../token-kinds.js";

export function isName(kind: TokenKind | undefined): boolean {
  return kind === "name" || kind === "+" || kind === "*";
}

/** Whether a binder may have a token of this kind as its variable. */
export function isBindable(kind: TokenKind | undefined): boolean {
  return kind === "name" || kind === "_" || kind === "#name" || kind === "$name";
}

export class Cursor extends Parser<TokenKind> {
  /** The depth at which `+` separates the alternatives of a schema, and so is no name. */
  schemaDepth = -1;

  /** Reads the name that a declaration declares. */
  identifier(wanted: string): Token {
    if (isName(this.peek())) {
      return this.position++;
    }

    if (this.tokens.styles[this.position] === STYLES.keyword && this.peek(1) === ":") {
      const message = `${quote(this.tokens.text(this.position))} is a keyword, so it cannot be a name`;
      throw new SyntaxFailure(message, this.position++);
    }

    return this.fail(wanted);
  }

  /** Reads the variable of a binder. */
  variable(): Name {
    return isBindable(this.peek()) ? leaf("name", this.position++) : this.fail("a variable");
  }

  /** Reads the token at the cursor as a name, with the `.x` and `.1` that follow it. */
  path(): Name {
    const first = this.position++;
    this.skipFields();
    return leaf("name", first, this.previous);
  }

  qualifiedName(wanted: string): Name {
    return isName(this.peek()) ? this.path() : this.fail(wanted);
  }

  skipFields(): void {
    while (this.at("field-dot") && (isName(this.peek(1)) || this.peek(1) === "number")) {
      this.position += 2;
    }
  }

  /** The dot of a lambda or at the end of a declaration, which a name may touch. */
  dot(): Token {
    return this.accept("field-dot") ?? this.expect(".");
  }

  atWord(word: string): boolean {
    return this.at("name") && this.tokens.text(this.position) === word;
  }

  /** Reads a word that is a keyword only here, such as `left` or `intros`. */
  acceptWord(word: string): boolean {
    if (!this.atWord(word)) {
      return false;
    }

    this.tokens.styles[this.position++] = STYLES.keyword;
    return true;
  }

  expectWord(word: string): void {
    if (!this.acceptWord(word)) {
      this.fail(quote(word));
    }
  }

  /** One item or more, with a separator between them. */
  separated<Item>(separator: TokenKind, item: (cursor: Cursor) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(separator) !== undefined) {
      items.push(item(this));
    }

    return items;
  }
}
