import type { Comment } from "../syntax/tokens.js";
import type { Block, Reading } from "./reading.js";
import type { ScopeView } from "./scope-view.js";

interface Stretch {
  /** Offsets in the source. */
  readonly start: number;
  readonly end: number;
  /** The empty lines that the author left before it. */
  readonly emptyLinesBefore: number;
}

/** Blocks with the comments just above and beside them, or else comments that stand alone. */
export interface CodeSegment extends Stretch {
  readonly kind: "code";
  /** More than one only where they share a line that must stay one. */
  readonly blocks: readonly Block[];
  readonly above: readonly Comment[];
  readonly beside: readonly Comment[];
  readonly depth: number;
}

/** A documentation comment between blocks. */
export interface ProseSegment extends Stretch {
  readonly kind: "prose";
  readonly comment: Comment;
  readonly depth: number;
  /** What names mean at the comment, and after the block that follows it. */
  readonly scopeBefore: ScopeView | undefined;
  readonly scopeAfter: ScopeView | undefined;
}

export type Segment = CodeSegment | ProseSegment;

export function countNewlines(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (text.charCodeAt(at) === 10) {
      count++;
    }
  }

  return count;
}

function isOrdinary(comment: Comment | undefined): comment is Comment {
  return comment?.kind === "line" || comment?.kind === "block";
}

/** Cuts a file into the stretches of code and prose that its page shows, in order. */
export function segmentsOf(reading: Reading, keepsLines = false): Segment[] {
  return new Segmenter(reading, keepsLines).run();
}

class Segmenter {
  private readonly segments: Segment[] = [];
  private readonly text: string;
  private readonly comments: readonly Comment[];
  /** A segment folds as a whole, so none may reach past one of these offsets. */
  private readonly foldEnds: ReadonlySet<number>;
  private nextComment = 0;
  private offset = 0;
  private previous: Block | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly keepsLines: boolean,
  ) {
    this.text = reading.source.text;
    this.comments = reading.tokens.comments;
    this.foldEnds = new Set(reading.hiddenRanges.map(({ end }) => end));
  }

  run(): Segment[] {
    const { tokens } = this.reading;

    for (const blocks of this.lineGroups()) {
      const [block] = blocks;
      const lastBlock = blocks.at(-1) ?? block;
      const start = tokens.start(block.first);
      const above = this.commentsUpTo(start, block);

      this.nextComment = tokens.firstCommentFrom(lastBlock.last + 1);
      const beside = this.commentsBeside(tokens.end(lastBlock.last), lastBlock.last + 1);
      const end = beside.at(-1)?.end ?? tokens.end(lastBlock.last);
      const stretch = this.stretch(above[0]?.start ?? start, end);
      this.segments.push({ kind: "code", blocks, above, beside, depth: block.depth, ...stretch });
      this.previous = lastBlock;
    }

    this.commentsUpTo(this.text.length, undefined);
    return this.segments;
  }

  private lineGroups(): [Block, ...Block[]][] {
    const { tokens, blocks } = this.reading;
    const groups: [Block, ...Block[]][] = [];

    for (const block of blocks) {
      const group = groups.at(-1);
      if (this.keepsLines && group !== undefined && !tokens.startsLine(block.first)) {
        group.push(block);
      } else {
        groups.push([block]);
      }
    }

    return groups;
  }

  /** Adds the comments before `limit` as segments, but returns those that touch `block`. */
  private commentsUpTo(limit: number, block: Block | undefined): Comment[] {
    const depth = Math.max(block?.depth ?? 0, this.previous?.depth ?? 0);
    let run: Comment[] = [];

    for (; ; this.nextComment++) {
      const found = this.comments[this.nextComment];
      const comment = found !== undefined && found.start < limit ? found : undefined;
      const last = run.at(-1);
      const touches =
        last &&
        !this.foldEnds.has(last.end) &&
        countNewlines(this.text, last.end, comment?.start ?? limit) < 2;
      if (last && !(touches && (comment === undefined ? block : isOrdinary(comment)))) {
        const stretch = this.stretch(run[0]?.start ?? last.start, last.end);
        const alone = { blocks: [], above: run, beside: [], depth: block?.depth ?? 0 };
        this.segments.push({ kind: "code", ...alone, ...stretch });
        run = [];
      }

      if (comment === undefined) {
        return run;
      }

      if (comment.kind === "documentation") {
        const scopeBefore = this.previous?.scope ?? this.reading.openingScope;
        const scopes = { scopeBefore, scopeAfter: block?.scope };
        const stretch = this.stretch(comment.start, comment.end);
        this.segments.push({ kind: "prose", comment, depth, ...scopes, ...stretch });
      } else if (comment.kind === "metadata") {
        this.offset = comment.end;
      } else {
        run.push(comment);
      }
    }
  }

  /** The ordinary comments that start on the line where a block ends. */
  private commentsBeside(blockEnd: number, nextToken: number): Comment[] {
    const beside: Comment[] = [];
    let end = blockEnd;

    for (let comment = this.comments[this.nextComment]; isOrdinary(comment);) {
      if (comment.before !== nextToken || countNewlines(this.text, end, comment.start) > 0) {
        break;
      }

      beside.push(comment);
      end = comment.end;
      comment = this.comments[++this.nextComment];
    }

    return beside;
  }

  private stretch(start: number, end: number): Stretch {
    const newlines = this.segments.length === 0 ? 0 : countNewlines(this.text, this.offset, start);
    this.offset = end;
    return { start, end, emptyLinesBefore: Math.max(0, newlines - 1) };
  }
}
