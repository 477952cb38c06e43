import { Anchors } from "../../model/anchors.js";
import type { Reading } from "../../model/reading.js";
import type { Comment } from "../../syntax/tokens.js";
import { type CodeLines, columnsOf, type LineStyle, lineTag } from "../code-lines.js";
import { escapeHtml } from "../escape.js";
import type { PageLinks } from "../markup.js";
import { type Banner, bannersIn, isRule, slugOf } from "./banners.js";
import { CommentNames } from "./names.js";
import { type CommentLine, hangingColumnOf, paragraphsOf } from "./paragraphs.js";

/** As much of a comment as is on one line. */
export interface CommentPiece {
  readonly comment: Comment;
  readonly text: string;
}

/** A piece that has its line to itself, after some white space. */
export interface LonePiece extends CommentPiece {
  readonly margin: string;
}

export interface AnchoredBanner extends Banner {
  readonly anchor: string;
}

interface Line extends CommentLine {
  readonly margin: string;
  /** The signs that open it, with the white space after them. */
  readonly mark: string;
  readonly comment: Comment;
  banner: Banner | undefined;
}

/** No heading of the prose has a dot in its id. */
const ANCHOR_PREFIX = "section.";

/** `code.css` has a class for each of these widths, at which a paragraph stops fitting. */
const FLOW = { step: 8, least: 40, most: 104 } as const;
const DEEPEST_HANG = 12;

const MARK = /^(?:%[%{]*|\/\/+|\/?\*+(?=\s)|\([;*])?\s*/;

function lineOf({ comment, margin, text }: LonePiece): Line {
  const mark = MARK.exec(text)?.[0] ?? "";
  const start = columnsOf(margin + mark);
  const end = columnsOf(margin + text);
  return { comment, margin, mark, text: text.slice(mark.length), start, end, banner: undefined };
}

/** Sets comments to be read. Every character stays, and only the markup around it is chosen. */
export class CommentSetter {
  /** Those met so far, in order. */
  readonly banners: AnchoredBanner[] = [];
  private readonly names: CommentNames;
  private readonly anchors: Anchors;

  constructor(
    private readonly reading: Reading,
    links: PageLinks,
  ) {
    this.names = new CommentNames(reading, links);
    this.anchors = new Anchors(reading.anchors);
  }

  /** A piece on a line with code. */
  html({ text, comment }: CommentPiece): string {
    return `<span class="comment">${this.names.html(text, comment)}</span>`;
  }

  /** Adds lines that follow one another and hold only comments. */
  addLines(pieces: readonly LonePiece[], code: CodeLines): void {
    const lines = pieces.map(lineOf);
    for (const banner of this.bannersAmong(pieces)) {
      const line = lines[banner.line];
      if (line !== undefined) {
        line.banner = banner;
      }
    }

    paragraphsOf(lines).forEach((paragraph) => this.addParagraph(paragraph, code));
  }

  private addParagraph(paragraph: readonly [Line, ...Line[]], code: CodeLines): void {
    const first = paragraph[0];
    const rest = paragraph.slice(1);
    const style = this.styleOf(paragraph);
    const opening = `${lineTag(style)}${first.margin}<span class="comment">${escapeHtml(first.mark)}`;
    const html =
      opening + this.textHtml(first) + rest.map((line) => this.sequelHtml(line)).join("");

    const reached = code.lastTokenOf(code.count - 1);
    code.add(html, style.indent, reached);
    rest.forEach(() => code.add("", style.indent, reached));
  }

  /** Within a declaration, a row of dashes is more likely the line of an inference rule. */
  private bannersAmong(pieces: readonly LonePiece[]): Banner[] {
    const { reading } = this;
    const before = pieces[0]?.comment.before ?? 0;
    const isBetween = before === reading.tokens.count || reading.blockAt(before)?.first === before;
    return isBetween ? bannersIn(pieces.map(({ text }) => text)) : [];
  }

  private styleOf(paragraph: readonly [Line, ...Line[]]): LineStyle {
    const first = paragraph[0];
    const { margin, mark, text, banner } = first;
    const indent = columnsOf(margin);
    const hang = Math.min(hangingColumnOf(first) - indent, DEEPEST_HANG);
    const plain = { indent, hang, hasTabs: (margin + mark + text).includes("\t") };

    if (banner !== undefined) {
      const anchor = this.anchors.fresh(ANCHOR_PREFIX, slugOf(banner));
      this.banners.push({ ...banner, anchor });
      return { ...plain, className: "banner", id: escapeHtml(anchor) };
    }

    const longest = paragraph.reduce<number>((most, line) => Math.max(most, line.end), FLOW.least);
    if (paragraph.length > 1) {
      const width = Math.min(FLOW.step * Math.ceil(longest / FLOW.step), FLOW.most);
      return { ...plain, className: `flow flow-${width}` };
    }

    return longest > FLOW.least && isRule(mark + text) && !plain.hasTabs
      ? { indent, hang: 0, className: "ruled", columns: longest }
      : plain;
  }

  private textHtml({ text, comment }: Line): string {
    return `${this.names.html(text, comment)}</span>`;
  }

  /** Where a paragraph flows, a `joint` takes no room, but it is still copied. */
  private sequelHtml(line: Line): string {
    const mark = line.mark && `<span class="joint">${escapeHtml(line.mark)}</span>`;
    return `<span class="joint">\n${line.margin}</span><span class="comment">${mark}${this.textHtml(line)}`;
  }
}
