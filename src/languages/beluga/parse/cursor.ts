import { quote } from "../../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../../syntax/failure.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import type { OlderUse } from "../syntax/older-forms.js";
import { leaf, type Name, type Node, plainName } from "../syntax/terms.js";

export type Rule = (cursor: Cursor) => Node;

export function isName(kind: TokenKind | undefined): boolean {
  return kind === "name" || kind === "+" || kind === "*";
}

/** Whether a binder may have a token of this kind as its variable. */
export function isBindable(kind: TokenKind | undefined): boolean {
  return kind === "name" || kind === "_" || kind === "#name" || kind === "$name";
}

export class Cursor extends Parser<TokenKind> {
  /** The nodes of all the rows that are being read. Each row is cut off it at its exact size. */
  private readonly stack: Node[] = [];

  /** The depth at which `+` separates the alternatives of a schema, and so is no name. */
  schemaDepth = -1;

  /** How many suffixes have followed another suffix, as in `M[..][..]` or `e : A : B`. */
  stackedSuffixes = 0;

  /** The last mistake that the parser read past as if it were right. */
  mendedAt: Token = -1;

  /** Where recovery last found a declaration that the one before had taken for a part of itself. */
  swallowedAt: Token = -1;

  /** Each `let` that has an `in`. Only recovery needs them, and finds them when it first does. */
  localLets: ReadonlySet<Token> | undefined;

  readonly olderUses: OlderUse[] = [];
  /** In a destructor's first type, `::` is no module's mark. */
  isInObserved = false;

  /** Reports a mistake at the cursor whose correction is plain, so that the caller can read on. */
  mend(message: string): void {
    this.mendedAt = this.position;
    this.report(new SyntaxFailure(message, this.position));
  }

  /**
   * Counts a suffix that follows another. It deepens all that its subject holds, which `nested`
   * cannot see. `atSubject` is the count where the subject began.
   */
  stackSuffix(atSubject: number): void {
    const { depth } = this;
    this.depth += this.stackedSuffixes++ - atSubject;
    this.deepen();
    this.depth = depth;
  }

  /** Explains the slip of `a->b`, where the first character of the arrow ends a name. */
  override fail(wanted: string): never {
    const { tokens, position, previous } = this;
    const touchesName = this.at(">") && this.peek(-1) === "name" && !tokens.isSpaced(position);
    if (touchesName && /[-=]$/.test(tokens.text(previous))) {
      const message = `${quote(tokens.text(previous))} is read as a name; put a space before the arrow`;
      throw new SyntaxFailure(message, previous);
    }

    return super.fail(wanted);
  }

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
    return isBindable(this.peek()) ? plainName(this.position++) : this.fail("a variable");
  }

  /** Reads the token at the cursor as a name, with the `.x` and `.1` that follow it. */
  path(): Name {
    const first = this.position++;
    if (this.at("::")) {
      this.readColonsAsDots();
    }

    if (!this.at("field-dot")) {
      return plainName(first);
    }

    this.skipFields();
    return leaf("name", first, this.previous);
  }

  /** Beluga 1.0 wrote `A::B::x`. */
  private readColonsAsDots(): void {
    const { tokens } = this;
    const isMark = (token: Token): boolean =>
      tokens.kinds[token] === "::" &&
      tokens.kinds[token + 1] === "name" &&
      !tokens.isSpaced(token) &&
      !tokens.isSpaced(token + 1);

    for (let token = this.position; !this.isInObserved && isMark(token); token += 2) {
      tokens.kinds[token] = "field-dot";
      this.olderUses.push({ form: "doubleColon", token });
    }
  }

  qualifiedName(wanted: string): Name {
    return isName(this.peek()) ? this.path() : this.fail(wanted);
  }

  atField(): boolean {
    return this.at("field-dot") && (isName(this.peek(1)) || this.peek(1) === "number");
  }

  skipFields(): void {
    while (this.atField()) {
      this.position += 2;
    }
  }

  /** The dot of a lambda or at the end of a declaration, which a name may touch. */
  dot(): Token {
    return this.accept("field-dot") ?? this.expect(".");
  }

  /** One item, and more for as long as `continues` holds. */
  repeated(item: Rule, continues: (cursor: Cursor) => boolean): Node[] {
    const { stack } = this;
    const start = stack.length;
    do {
      stack.push(item(this));
    } while (continues(this));

    return stack.splice(start);
  }
}
