import type { TermSymbol } from "../../terms/term.js";
import type { Entry } from "../catalogue.js";

/**
 * Each law, with other words for it, its short names, what a declaration's name has of it, and the
 * shape that a reader is told of.
 */
export const LAWS = {
  commutative: { words: "", short: "comm", inNames: "com", shape: "f x y = f y x" },
  associative: { words: "", short: "assoc", inNames: "assoc", shape: "f (f x y) z = f x (f y z)" },
  transitive: { words: "", short: "trans", inNames: "trans", shape: "R x y -> R y z -> R x z" },
  symmetric: { words: "", short: "sym symm", inNames: "sym", shape: "R x y -> R y x" },
  reflexive: { words: "", short: "refl", inNames: "refl", shape: "R x x" },
  idempotent: { words: "idempotency", short: "idem", inNames: "idem", shape: "f x x = x" },
  deterministic: {
    words: "determinacy determinate",
    short: "det functional functionality",
    inNames: "det",
    shape: "R x y -> R x z -> y = z",
  },
  unique: { words: "unicity", short: "uniq", inNames: "uniq", shape: "R x y -> R x z -> y = z" },
} as const;

export type Law = keyof typeof LAWS;

/** A law that a statement states of a function or a relation. */
export interface Instance {
  readonly law: Law;
  readonly subject: TermSymbol;
  /** 0 for the law as a textbook has it. */
  readonly cost: number;
}

/** With the declaration that states it, and the relation that it is stated with. */
export interface Stated extends Instance {
  readonly entry: Entry;
  readonly relation: TermSymbol;
  readonly premiseCount: number;
  readonly size: number;
}

/** From this cost on, people call it so only when they also say of what. */
export const LOOSE = 8;
