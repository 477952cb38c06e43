import { type Diagnostic, quote } from "../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../syntax/failure.js";
import { LIMITS } from "../../syntax/limits.js";
import { type Style, STYLES } from "../../syntax/style.js";
import type { Span, Token, Tokens } from "../../syntax/tokens.js";
import type { Scanned } from "./scanner.js";
import type { Group, ParsedFile, Row } from "./syntax.js";

/** An array that has grown keeps room for sixteen more items, and a tree holds very many arrays. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.slice();
}

/** A cursor over tokens, for recursive descent with recovery. */
export class Parser<Kind extends string> {
  /** The next token. Assign to it to backtrack. */
  position: Token = 0;
  readonly tokens: Tokens<Kind>;
  /** The lexer's, and then its own. */
  readonly diagnostics: Diagnostic[];
  /** How many levels of nesting are open. */
  depth = 0;

  /** The offsets of the tokens that the lexer has reported. */
  private readonly reported: ReadonlySet<number | undefined>;
  readonly isCutShort: boolean;

  constructor({ tokens, diagnostics = [], isCutShort = false }: Scanned<Kind>) {
    this.tokens = tokens;
    this.diagnostics = [...diagnostics];
    this.reported = new Set(diagnostics.map(({ place }) => place?.start));
    this.isCutShort = isCutShort;
  }

  /** The token that was read last: the `last` of the node being finished. */
  get previous(): Token {
    return this.position - 1;
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.count;
  }

  /** The kind of the next token, or of one further on. Undefined at the end of the file. */
  peek(ahead = 0): Kind | undefined {
    return this.tokens.kinds[this.position + ahead];
  }

  // These read `kinds` themselves: most of a cold run is unoptimised, and there each call counts.

  at(kind: Kind): boolean {
    return this.tokens.kinds[this.position] === kind;
  }

  advance(): Token {
    if (this.atEnd) {
      this.fail("more");
    }

    return this.position++;
  }

  /** Reads the next token if it is of this kind. */
  accept(kind: Kind): Token | undefined {
    return this.tokens.kinds[this.position] === kind ? this.position++ : undefined;
  }

  /** Reads a token of this kind. `wanted` describes it, where its kind is not its spelling. */
  expect(kind: Kind, wanted?: string): Token {
    if (this.tokens.kinds[this.position] !== kind) {
      this.fail(wanted ?? quote(kind));
    }

    return this.position++;
  }

  /** Fails with "expected WANTED, but found" the next token. */
  fail(wanted: string): never {
    const found = this.atEnd ? "the end of the file" : quote(this.tokens.text(this.position));
    throw new SyntaxFailure(`expected ${wanted}, but found ${found}`, this.position);
  }

  // Words that are reserved only where a rule asks for them, such as `left`

  atWord(word: string): boolean {
    return this.tokens.text(this.position) === word;
  }

  /** Reads the next token, and gives it a style. */
  advanceAs(style: Style): Token {
    const token = this.advance();
    this.tokens.styles[token] = style;
    return token;
  }

  acceptWord(word: string, style: Style = STYLES.keyword): boolean {
    const isThere = this.atWord(word);
    if (isThere) {
      this.advanceAs(style);
    }

    return isThere;
  }

  /** Reads one of these words if it is next, and says which. */
  acceptAny<Word extends string>(words: readonly Word[]): Word | undefined {
    return words.find((word) => this.acceptWord(word));
  }

  expectWord(word: string): void {
    if (!this.acceptWord(word)) {
      this.fail(quote(word));
    }
  }

  // Combinators

  /** `[MARK RULE]` */
  after<Node>(mark: Kind, rule: (parser: this) => Node): Node | undefined {
    return this.accept(mark) === undefined ? undefined : rule(this);
  }

  /** `ITEM*`, for as long as `continues` holds. */
  many<Item>(continues: (parser: this) => boolean, item: (parser: this) => Item): Item[] {
    const items: Item[] = [];
    while (continues(this)) {
      items.push(item(this));
    }

    return trimmed(items);
  }

  /** `ITEM (SEPARATOR ITEM)*`, whose `first` item may have been read. */
  separated<Item>(
    separator: Kind,
    item: (parser: this) => Item,
    first: Item = item(this),
  ): [Item, ...Item[]] {
    const items: [Item, ...Item[]] = [first];
    while (this.accept(separator) !== undefined) {
      items.push(item(this));
    }

    return items.length === 1 ? items : [...items];
  }

  /** `BRACKET INNER CLOSER`, one level deeper. */
  group<Term>(inner: (parser: this) => Term, closer: Kind): Group<Term> {
    const first = this.advance();
    const term = this.nested(inner);
    return { kind: "group", first, last: this.expect(closer), inner: term };
  }

  /** `HEAD ITEM*`, after the head. A head alone is no row. */
  row<Term extends Span>(
    head: Term,
    continues: (parser: this) => boolean,
    item: (parser: this) => Term,
  ): Term | Row<Term> {
    if (!continues(this)) {
      return head;
    }

    const items: [Term, ...Term[]] = [head];
    do {
      items.push(item(this));
    } while (continues(this));

    return { kind: "row", first: head.first, last: this.previous, items: [...items] };
  }

  /**
   * Reads a rule one level deeper. Use it wherever the tree gets deeper, so that no later pass can
   * overflow the stack.
   */
  nested<Node>(rule: (parser: this) => Node): Node {
    const { depth } = this;
    this.deepen();
    const node = rule(this);
    this.depth = depth;
    return node;
  }

  /** Reads a rule with a loop that makes the tree deeper. The levels that it adds end with it. */
  deepening<Node>(rule: (parser: this) => Node): Node {
    const { depth } = this;
    const node = rule(this);
    this.depth = depth;
    return node;
  }

  /** One more level, until the `nested` or `deepening` around it ends. */
  deepen(): void {
    if (++this.depth > LIMITS.nesting) {
      const message = `this is nested more than ${LIMITS.nesting} levels deep, which is the limit`;
      throw new SyntaxFailure(message, this.position, "limit");
    }
  }

  // Recovery

  /** `ENTRY*` up to the end of the file. A mistake costs one entry, as `recovering` describes. */
  file<Entry>(
    entry: (parser: this) => Entry,
    canResume: (parser: this, first: Token) => boolean,
    broken: (tokens: Tokens<Kind>, span: Span) => Entry,
  ): ParsedFile<Kind, Entry> {
    const { tokens, diagnostics } = this;
    const entries: Entry[] = [];

    while (!this.atEnd) {
      const first = this.position;
      entries.push(
        this.recovering(
          () => entry(this),
          () => canResume(this, first),
          (span) => broken(tokens, span),
        ),
      );
    }

    return { tokens, entries, diagnostics };
  }

  /**
   * Parses one declaration. On a failure it is reported, tokens are skipped until `canResume`
   * holds at `position`, and `broken` makes a node of all the tokens passed, one at the least.
   * `canResume` is first asked at the token that failed.
   */
  recovering<Node>(
    parse: () => Node,
    canResume: () => boolean,
    broken: (span: Span) => Node,
  ): Node {
    const { position: first, depth } = this;

    try {
      return parse();
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) {
        throw failure;
      }

      this.report(failure);
      this.depth = depth;
      this.position = Math.min(Math.max(this.position, first + 1), this.tokens.count);
      while (!this.atEnd && !canResume()) {
        this.position++;
      }

      return broken({ first, last: this.previous });
    }
  }

  /** What follows from a mistake that the lexer has reported is not a second one. */
  report({ code, message, token }: SyntaxFailure): void {
    const { tokens } = this;
    const isExplained =
      token < tokens.count ? this.reported.has(tokens.start(token)) : this.isCutShort;

    if (!isExplained) {
      const place = tokens.place(Math.max(0, Math.min(token, tokens.count - 1)));
      this.diagnostics.push({ severity: "error", code, message, place });
    }
  }
}
