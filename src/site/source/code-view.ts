import { CodePrinter } from "../../html/code.js";
import type { AnchoredBanner } from "../../html/comments/setter.js";
import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { flat } from "../../html/pieces.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { type CodeSegment, countNewlines } from "../../model/segments.js";
import type { SiteContext } from "../context.js";
import { aboutHtml } from "./about.js";
import { FoldedCode } from "./folds.js";
import type { Sized } from "./listing.js";
import { notesHtml } from "./notes.js";
import { invisibleAnchor, type Unwritten, unwrittenLine } from "./unwritten.js";

/** In lines: the room before an entry that is set apart, and that of what is noted under one. */
const ROOM = { gap: 0.8, notes: 3 } as const;

const BROKEN_NOTE = '<p class="fault">This has an error, and is shown as it was written.</p>';

function classesOf({ blocks, emptyLinesBefore }: CodeSegment, first?: Declaration): string {
  return (
    "entry" +
    (emptyLinesBefore > 0 ? " spaced" : "") +
    (blocks.some(({ isBroken }) => isBroken) ? " broken" : "") +
    (first?.exposition === "private" ? " private" : "")
  );
}

/** Shows a file's code a segment at a time, each with its fold, its marks and its panel. */
export class CodeView {
  private readonly printer: CodePrinter;
  private readonly folded: FoldedCode;

  constructor(
    private readonly reading: Reading,
    private readonly unwritten: Unwritten,
    private readonly links: PageLinks,
    private readonly context: SiteContext,
  ) {
    this.printer = new CodePrinter(reading, links, context.project.settings);
    this.folded = new FoldedCode(reading);
  }

  /** The banners in the segments that were shown since the last call. */
  takeBanners(): AnchoredBanner[] {
    return this.printer.takeBanners();
  }

  /** The comments above a declaration stand on their own, so that they may run into its margin. */
  entriesOf(segment: CodeSegment): Sized[] {
    const { tokens, source } = this.reading;
    const [block] = segment.blocks;
    const end = segment.above.at(-1)?.end;
    const start = block && tokens.start(block.first);
    if (end === undefined || start === undefined || countNewlines(source.text, end, start) === 0) {
      return [this.entryOf(segment)];
    }

    return [
      this.entryOf({ ...segment, blocks: [], beside: [], end }),
      this.entryOf({ ...segment, above: [], start, emptyLinesBefore: 0 }),
    ];
  }

  private entryOf(segment: CodeSegment): Sized {
    const { blocks } = segment;
    const { links, context } = this;
    const all = blocks.flatMap(({ declarations }) => declarations);
    const apart = all.filter((declaration) => this.unwritten.inBlocks.has(declaration));
    const nameless = apart.filter(({ isAnonymous }) => isAnonymous);
    const shown = [...all.filter(({ isWritten }) => isWritten), ...nameless];

    const code = this.printer.print(segment);
    const [block, ...others] = blocks;
    const folded = block && others.length === 0 ? this.folded.of(code, block) : undefined;

    const named = shown.find(({ isWritten }) => isWritten);
    const options = { context, links, line: named ? code.lineOf(named.token) : 0 };
    const notes = shown.map((declaration) => notesHtml(declaration, links, context)).join("");
    const parts = [
      nameless.map(invisibleAnchor).join(""),
      folded?.html ?? code.html(),
      blocks.some(({ isBroken }) => isBroken) ? BROKEN_NOTE : "",
      notes,
      shown.length === 0 ? "" : aboutHtml(shown, options),
    ];

    const lines = apart
      .filter(({ isAnonymous }) => !isAnonymous)
      .map((each) => this.lineHtml(each));
    const opening = `<div class="${classesOf(segment, shown[0])}"${this.theoremAttribute(named)}>`;
    const html = flat(opening, ...parts, "</div>\n", lines.join(""));

    const room = (segment.emptyLinesBefore > 0 ? ROOM.gap : 0) + (notes === "" ? 0 : ROOM.notes);
    return { html, lines: (folded?.lines ?? code.count) + room };
  }

  /** Where a proof is a run of clauses, each names the theorem that it is a case of. */
  private theoremAttribute(clause: Declaration | undefined): string {
    const family = clause?.family?.canonical;
    return family?.isTheorem && family.reading === this.reading
      ? ` data-case-of="${escapeHtml(family.anchor)}"`
      : "";
  }

  /** A declaration that has no code of its own. */
  lineHtml(declaration: Declaration): string {
    const { links, context } = this;
    const about = aboutHtml([declaration], { context, links, line: 0 });
    return `<div class="entry">${unwrittenLine(declaration, links)}${about}</div>\n`;
  }
}
