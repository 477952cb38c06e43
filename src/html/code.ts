import type { Reading } from "../model/reading.js";
import type { CodeSegment } from "../model/segments.js";
import { writeAsWritten } from "./code-as-written.js";
import { LaidOutCode } from "./code-laid-out.js";
import type { CodeLines } from "./code-lines.js";
import { CodeWriter } from "./code-writer.js";
import { type AnchoredBanner, CommentSetter } from "./comments/setter.js";
import type { PageLinks } from "./markup.js";

export interface CodeOptions {
  readonly width: number;
  readonly layout: "pretty" | "source";
}

const INDENT_PER_LEVEL = 2;

/** Writes one file's code as HTML, a segment at a time. Only white space differs from the source. */
export class CodePrinter {
  private readonly comments: CommentSetter;
  private readonly plainWriter: CodeWriter;
  private readonly prettyWriter: CodeWriter;
  private laidOut: LaidOutCode | undefined;

  constructor(
    private readonly reading: Reading,
    links: PageLinks,
    private readonly options: CodeOptions,
  ) {
    this.comments = new CommentSetter(reading, links);
    this.plainWriter = new CodeWriter(reading, links, this.comments, false);
    this.prettyWriter = new CodeWriter(reading, links, this.comments, true);
  }

  /** The banners among the comments that were printed since the last call. */
  takeBanners(): AnchoredBanner[] {
    return this.comments.banners.splice(0);
  }

  print(segment: CodeSegment): CodeLines {
    const { reading, options } = this;
    const [block] = segment.blocks;
    const keepsLayout = options.layout === "source";
    const asWritten = keepsLayout || (block !== undefined && (block.isBroken || !block.layOut));
    const writer = asWritten ? this.plainWriter : this.prettyWriter;
    const indent = Math.min(INDENT_PER_LEVEL * segment.depth, options.width >> 1);

    // The page itself shows the first empty line between two segments.
    for (let line = 1; keepsLayout && line < segment.emptyLinesBefore; line++) {
      writer.newLine(0, false);
    }

    if (asWritten) {
      writeAsWritten(reading, segment, indent, writer);
    } else {
      this.laidOut ??= new LaidOutCode(reading, writer, options.width);
      this.laidOut.write(segment, indent);
    }

    return writer.finish();
  }
}
