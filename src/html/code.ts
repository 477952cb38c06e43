import type { Reading } from "../model/reading.js";
import type { CodeSegment } from "../model/segments.js";
import { writeAsWritten } from "./code-as-written.js";
import { LaidOutCode } from "./code-laid-out.js";
import { type CodeHtml, CodeWriter } from "./code-writer.js";
import type { PageLinks } from "./markup.js";

export type { CodeHtml };

export interface CodeOptions {
  readonly width: number;
  readonly layout: "pretty" | "source";
}

const INDENT_PER_LEVEL = 2;

/** Writes one file's code as HTML, a segment at a time. Only white space differs from the source. */
export class CodePrinter {
  private readonly plainWriter: CodeWriter;
  private readonly prettyWriter: CodeWriter;
  private laidOut: LaidOutCode | undefined;

  constructor(
    private readonly reading: Reading,
    links: PageLinks,
    private readonly options: CodeOptions,
  ) {
    this.plainWriter = new CodeWriter(reading, links, false);
    this.prettyWriter = new CodeWriter(reading, links, true);
  }

  print(segment: CodeSegment): CodeHtml {
    const { reading, options } = this;
    const [block] = segment.blocks;
    const keepsLayout = options.layout === "source";
    const asWritten = keepsLayout || (block !== undefined && (block.isBroken || !block.layOut));
    const writer = asWritten ? this.plainWriter : this.prettyWriter;
    const indent = Math.min(INDENT_PER_LEVEL * segment.depth, options.width >> 1);

    writer.start(segment.blocks.length === 1 ? block?.body?.first : undefined);
    if (keepsLayout) {
      // The page itself shows the first empty line between two segments.
      writer.whiteSpace(" \n".repeat(Math.max(0, segment.emptyLinesBefore - 1)));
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
