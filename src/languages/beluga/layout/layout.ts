import type { Boxes } from "../../../layout/boxes.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import type { OperatorTrees } from "../syntax/terms.js";

/**
 * What the box rules of one block share. Beluga reads `a→b` and `x=y` as single names, so rules
 * join two tokens only where one of them is a reserved character.
 */
export class Layout {
  /** LF's binders are written `{x:tm}`, and those of computations `{g : ctx}`. */
  isInLf = false;

  constructor(
    readonly boxes: Boxes,
    readonly tokens: Tokens<TokenKind>,
    readonly operatorTrees: OperatorTrees,
  ) {}

  is(token: Token, kind: TokenKind): boolean {
    return this.tokens.kinds[token] === kind;
  }

  followsComment(token: Token): boolean {
    const { tokens } = this;
    const hasRoom = (tokens.starts[token] ?? 0) - (tokens.ends[token - 1] ?? 0) > 1;
    return hasRoom && tokens.nextCommented(token) === token;
  }

  /** Whether a token stands between other code and a comment, on one line. */
  endsCommentedLine(token: Token): boolean {
    const { tokens } = this;
    const [comment] = tokens.commentsBefore(token + 1);
    const between = comment && tokens.source.text.slice(tokens.end(token - 1), comment.start);
    return between?.includes("\n") === false;
  }

  /** Near enough to a token's width to line up what hangs after it. */
  lengthOf(token: Token): number {
    const { starts, ends } = this.tokens;
    return (ends[token] ?? 0) - (starts[token] ?? 0);
  }

  /** No space inside the brackets at the two ends of a span. */
  tighten({ first, last }: Span): void {
    this.boxes.join(first + 1);
    this.boxes.join(last);
  }

  /** `a, b`: lays out each item, with a break after the separator before it. */
  separate<Item extends Span>(
    items: readonly Item[],
    rule: (layout: Layout, item: Item) => void,
  ): void {
    for (const item of items) {
      if (item !== items[0]) {
        this.boxes.join(item.first - 1);
        this.boxes.space(item.first);
      }

      rule(this, item);
    }
  }
}
