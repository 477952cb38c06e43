import { quote } from "../../syntax/diagnostic.js";
import type { Grammar } from "./grammar.js";
import { QueryProblem } from "./problem.js";
import type { Word } from "./words.js";

/** A place among the words of a pattern, and the messages for what is not found there. */
export class WordCursor {
  position = 0;

  constructor(
    private readonly words: readonly Word[],
    private readonly grammar: Grammar,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.words.length;
  }

  /** Whether no space stands before the next word. */
  get isAttached(): boolean {
    return this.peek(-1)?.end === this.peek()?.start;
  }

  peek(ahead = 0): Word | undefined {
    return this.words[this.position + ahead];
  }

  /** Past the last word stands an empty one. */
  wordAt(position: number): Word {
    const end = this.words.at(-1)?.end ?? 0;
    return this.words[position] ?? { text: "", mark: undefined, start: end, end };
  }

  at(mark: string, ahead = 0): boolean {
    return this.peek(ahead)?.mark === mark;
  }

  isName(ahead = 0): boolean {
    const word = this.peek(ahead);
    return word !== undefined && word.mark === undefined;
  }

  next(): Word {
    return this.wordAt(this.position++);
  }

  accept(mark: string): boolean {
    const isThere = this.at(mark);
    this.position += isThere ? 1 : 0;
    return isThere;
  }

  acceptAny(marks: readonly string[]): boolean {
    return marks.some((mark) => this.accept(mark));
  }

  /** Takes one of these marks, and says which. */
  expect(...marks: string[]): string {
    const found = marks.find((mark) => this.accept(mark));
    if (found === undefined) {
      throw this.expected(marks.map(quote).join(" or "));
    }

    return found;
  }

  close(opening: Word, mark: string): void {
    if (this.isAtEnd) {
      const message = `${quote(opening.text)} is not closed; add ${quote(mark)}`;
      throw this.problem(message, this.position, mark);
    }

    this.expect(mark);
  }

  expectEnd(): void {
    const word = this.peek();
    if (word !== undefined) {
      const advice = this.depthChange(word) !== 0 ? "nothing opens it" : "join clauses with `&&`";
      throw this.problem(`unexpected ${quote(word.text)}; ${advice}`, this.position);
    }
  }

  /** Whether a mark stands directly inside the bracket that is next. */
  holds(mark: string): boolean {
    return this.group().some(({ word, depth }) => depth === 1 && word.mark === mark);
  }

  /** Passes the bracket that is next, and all that it holds. */
  skipGroup(closing: string): void {
    const group = this.group();
    const opening = this.wordAt(this.position);
    this.position += group.length - (group.at(-1)?.depth === 0 ? 1 : 0);
    this.close(opening, closing);
  }

  expected(wanted: string): QueryProblem {
    const word = this.peek();
    const place = word
      ? `, but found ${quote(word.text)}`
      : ` after ${quote(this.peek(-1)?.text ?? "")}`;
    const advice = wanted === "a term" ? "; `_` stands for anything" : "";
    return this.problem(`expected ${wanted}${place}${advice}`, this.position);
  }

  problem(message: string, position: number, replacement?: string): QueryProblem {
    const { start, end } = this.wordAt(position);
    return new QueryProblem(message, { start, end }, replacement);
  }

  private depthChange({ mark = "" }: Word): number {
    if (this.grammar.openings.includes(mark)) {
      return 1;
    }

    return this.grammar.closings.includes(mark) ? -1 : 0;
  }

  private group(): { word: Word; depth: number }[] {
    const group: { word: Word; depth: number }[] = [];
    let depth = 0;

    for (const word of this.words.slice(this.position)) {
      depth += this.depthChange(word);
      group.push({ word, depth });
      if (depth === 0) {
        break;
      }
    }

    return group;
  }
}
