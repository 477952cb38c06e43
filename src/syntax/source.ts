/** A line and a column, both from 1. Columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A range of a file's text, as UTF-16 offsets. */
export interface Place {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** A decoded file. Its lines end in `\n` alone and it has no byte-order mark. */
export class SourceFile {
  private lineStarts: number[] | undefined;

  constructor(
    /** The absolute path. */
    readonly path: string,
    readonly text: string,
  ) {}

  place(start: number, end: number = start): Place {
    return { source: this, start, end };
  }

  lineOf(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;

    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }

    return low + 1;
  }

  lineStart(line: number): number {
    return this.starts()[line - 1] ?? this.text.length;
  }

  lineText(line: number): string {
    const next = this.starts()[line];
    return this.text.slice(this.lineStart(line), next === undefined ? undefined : next - 1);
  }

  /** The white space before an offset, if nothing else stands before it on its line. */
  marginAt(offset: number): string | undefined {
    const { text } = this;
    let start = offset;
    while (text[start - 1] === " " || text[start - 1] === "\t") {
      start--;
    }

    return start === 0 || text[start - 1] === "\n" ? text.slice(start, offset) : undefined;
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const before = this.text.slice(this.lineStart(line), offset);
    const astralCharacters = before.match(/[\ud800-\udbff]/g)?.length ?? 0;
    return { line, column: before.length - astralCharacters + 1 };
  }

  private starts(): number[] {
    if (this.lineStarts === undefined) {
      this.lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.lineStarts.push(at + 1);
      }
    }

    return this.lineStarts;
  }
}
