import MarkdownIt, { type MarkdownIt as Syntax, type StateInline, type Token } from "markdown-it";
import { LIMITS } from "../../../syntax/limits.js";
import { tooDeep } from "../limits.js";
import { ADDRESS_START, bareAddress } from "./addresses.js";
import { displayMath } from "./display-math.js";
import { footnoteDefinition, footnoteReference } from "./footnotes.js";
import { backslashMath, dollarMath } from "./inline-math.js";
import { declarationName } from "./names.js";
import { placed } from "./places.js";
import { type InlineRule, textStartOf } from "./rules.js";
import { strikeOut, tildes } from "./strikethrough.js";

/** The blocks that a formula or a footnote ends, without an empty line before it. */
const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote"] };

/** Where a rule other than that for plain text may apply, or a link's text may end. */
const MARK = new RegExp(String.raw`[\n!$&*<[\\\]_~\x60]|${ADDRESS_START.source}|$`, "gi");

/** Whether content needs no parsing. An `@` may be part of an e-mail address. */
export function isPlainText(content: string): boolean {
  return content.search(MARK) === content.length && !content.includes("@");
}

/** The library's own would pass over the start of an address. It is the first rule of each step. */
function plainText(state: StateInline, isTrial: boolean): boolean {
  state.env.budget.spend(1);
  MARK.lastIndex = state.pos;
  const end = Math.min(MARK.exec(state.src)?.index ?? 0, state.posMax);
  if (end === state.pos) {
    return false;
  }

  state.pending += isTrial ? "" : state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}

/** Holds blocks to the limits as they are read. Left alone, the library drops what is too deep. */
class LimitedState extends MarkdownIt.StateBlock {
  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    const { budget } = this.env;
    budget.offset = textStartOf(this, this.line);
    if (this.level > LIMITS.markdownNesting) {
      throw tooDeep(budget.offset);
    }

    if (type === "td_open" || type === "th_open") {
      budget.addCell();
    }

    return super.push(type, tag, nesting);
  }
}

/** A quote first looks at all the lines that it might take, and so does the next one after it. */
class LimitedBlocks extends MarkdownIt.ParserBlock {
  override State = LimitedState;

  override tokenize(state: LimitedState, line: number, endLine: number): void {
    state.env.budget.spend(state.parentType === "blockquote" ? endLine - line : 1);
    super.tokenize(state, line, endLine);
  }
}

function libraryRules(name: string): InlineRule[] {
  const { ruler } = new MarkdownIt.ParserInline();
  ruler.enableOnly(name);
  return ruler.getRules("");
}

/** CommonMark with tables, and rules for the rest of GitHub's Markdown and for sigdoc's own. */
function markdownSyntax(): Syntax {
  const syntax = new MarkdownIt({ html: true, maxNesting: LIMITS.markdownNesting + 3 });
  syntax.block = new LimitedBlocks();

  // The sanitiser and the linker judge addresses, and a link shows its address as it was written.
  syntax.validateLink = () => true;
  syntax.normalizeLink = (url) => syntax.utils.lib.mdurl.encode(url);
  syntax.normalizeLinkText = (url) => url;

  syntax.block.ruler.before("table", "display_math", displayMath, INTERRUPTS);
  syntax.block.ruler.before("table", "footnote", footnoteDefinition, INTERRUPTS);

  const { ruler, ruler2: afterPairing } = syntax.inline;
  ruler.at("text", plainText);
  ruler.at("linkify", bareAddress);
  ruler.at("strikethrough", tildes);
  afterPairing.at("strikethrough", strikeOut);
  ruler.before("escape", "backslash_math", placed(backslashMath));
  ruler.before("escape", "dollar_math", placed(dollarMath));
  ruler.before("link", "name", placed(declarationName));
  ruler.before("link", "footnote", footnoteReference);

  for (const name of ["link", "image", "autolink", "html_inline"]) {
    for (const rule of libraryRules(name)) {
      ruler.at(name, placed(rule));
    }
  }

  return syntax;
}

export const SYNTAX = markdownSyntax();
