import { usesBound } from "../inspect.js";
import { freshName } from "../statement.js";
import type { Binder } from "../term.js";
import type { Piece } from "./row.js";

/** The variables in scope while a term is printed, under names that capture nothing. */
export class Variables {
  private readonly pieces: Piece[];
  private count: number;

  constructor(
    outer: readonly string[],
    /** The names of the term's constants. */
    private readonly constants: () => ReadonlySet<string>,
  ) {
    this.pieces = outer.map((text, variable) => ({ kind: "variable", text, variable }));
    this.count = outer.length;
  }

  get depth(): number {
    return this.pieces.length;
  }

  at(index: number): Piece {
    return this.pieces.at(-1 - index) ?? { kind: "variable", text: `#${index - this.depth}` };
  }

  /** The variable of a binder that stands here. It keeps its hint unless that would capture. */
  name({ hint, body }: Binder): Piece {
    const wanted = hint === "" || (hint === "_" && usesBound(body, 0)) ? "x" : hint;
    const text = freshName(wanted, (name) => {
      const level = this.pieces.findLastIndex((piece) => piece.text === name);
      return (level >= 0 && usesBound(body, this.depth - level)) || this.constants().has(name);
    });

    return { kind: "variable", text, variable: this.count++ };
  }

  /** Enters a binder. An arrow's has no variable. */
  enter(variable: Piece = { kind: "variable", text: "" }): void {
    this.pieces.push(variable);
  }

  leaveTo(depth: number): void {
    this.pieces.length = depth;
  }
}
