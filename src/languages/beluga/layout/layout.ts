import type { Token } from "../../../syntax/tokens.js";
import { BoxRules } from "../../kit/layout/box-rules.js";
import type { Call } from "../../kit/layout/last-arguments.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import type { Node } from "../syntax/terms.js";
import { layOutLambdaBinders } from "./lf.js";
import { layOutNode } from "./nodes.js";

/**
 * What the box rules of one block share. Beluga reads `a→b` and `x=y` as single names, so rules
 * join two tokens only where one of them is a reserved character.
 */
export class Layout extends BoxRules<Node, TokenKind> {
  /** LF's binders are written `{x:tm}`, and those of computations `{g : ctx}`. */
  isInLf = false;

  term(node: Node): void {
    layOutNode(this, node);
  }

  override callOf(node: Node): Call<Node> | undefined {
    return node.kind === "application" && !this.trees.has(node) ? node : undefined;
  }

  override insideOf(node: Node): Node | undefined {
    return node.kind === "group" || node.kind === "lambda" ? node.body : undefined;
  }

  override around(node: Node): void {
    if (node.kind === "lambda") {
      layOutLambdaBinders(this, node);
    } else {
      this.hug(node);
    }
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

  /** `a, b` */
  list(items: readonly Node[]): void {
    this.separated(items, (item) => this.term(item));
  }
}
