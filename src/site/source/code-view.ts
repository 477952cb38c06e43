import { type CodeHtml, CodePrinter } from "../../html/code.js";
import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { type CodeSegment, countNewlines } from "../../model/segments.js";
import type { SiteContext } from "../context.js";
import { counted } from "../wording.js";
import { aboutHtml } from "./about.js";
import { notesHtml } from "./notes.js";
import { invisibleAnchor, type Unwritten, unwrittenLine } from "./unwritten.js";

/** A body folds from this many lines, and starts folded from that many. */
const LINES = { folds: 6, startsFolded: 120 } as const;

const BROKEN_NOTE = '<p class="fault">This has an error, and is shown as it was written.</p>';

export function plainCode({ head, tail }: CodeHtml): string {
  return `<pre class="source">${head}${tail === undefined ? "" : `\n${tail}`}</pre>`;
}

function foldedCode({ head, tail = "", tailLines }: CodeHtml): string {
  const state = tailLines < LINES.startsFolded ? " open" : "";
  const summary = `<summary><span>${counted(tailLines, "line")}</span></summary>`;
  return `<div class="code"><pre class="source">${head}</pre><details class="fold"${state}>${summary}<pre class="source">${tail}</pre></details></div>`;
}

/** The line on which the first name is declared. Quotes in the code's own text are escaped. */
function declaringLine(html: string): number {
  return countNewlines(html, 0, html.indexOf(' id="'));
}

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

  constructor(
    private readonly reading: Reading,
    private readonly unwritten: Unwritten,
    private readonly links: PageLinks,
    private readonly context: SiteContext,
  ) {
    this.printer = new CodePrinter(reading, links, context.project.settings);
  }

  /** The comments above a declaration stand on their own, so that they may run into its margin. */
  segmentHtml(segment: CodeSegment): string[] {
    const { tokens, source } = this.reading;
    const [block] = segment.blocks;
    const end = segment.above.at(-1)?.end;
    const start = block && tokens.start(block.first);
    if (end === undefined || start === undefined || countNewlines(source.text, end, start) === 0) {
      return [this.entryHtml(segment)];
    }

    return [
      this.entryHtml({ ...segment, blocks: [], beside: [], end }),
      this.entryHtml({ ...segment, above: [], start, emptyLinesBefore: 0 }),
    ];
  }

  private entryHtml(segment: CodeSegment): string {
    const { blocks } = segment;
    const { links, context } = this;
    const all = blocks.flatMap(({ declarations }) => declarations);
    const apart = all.filter((declaration) => this.unwritten.inBlocks.has(declaration));
    const nameless = apart.filter(({ isAnonymous }) => isAnonymous);
    const shown = [...all.filter(({ isWritten }) => isWritten), ...nameless];

    const code = this.printer.print(segment);
    const folds = code.tailLines >= LINES.folds;

    const options = { context, links, line: declaringLine(code.head) };
    const parts = [
      nameless.map(invisibleAnchor).join(""),
      folds ? foldedCode(code) : plainCode(code),
      blocks.some(({ isBroken }) => isBroken) ? BROKEN_NOTE : "",
      shown.map((declaration) => notesHtml(declaration, links, context)).join(""),
      shown.length === 0 ? "" : aboutHtml(shown, options),
    ];

    const lines = apart
      .filter(({ isAnonymous }) => !isAnonymous)
      .map((each) => this.lineHtml(each));
    return `<div class="${classesOf(segment, shown[0])}">`.concat(
      ...parts,
      "</div>\n",
      lines.join(""),
    );
  }

  /** A declaration that has no code of its own. */
  lineHtml(declaration: Declaration): string {
    const { links, context } = this;
    const about = aboutHtml([declaration], { context, links, line: 0 });
    return `<div class="entry">${unwrittenLine(declaration, links)}${about}</div>\n`;
  }
}
