import type { TermSymbol } from "../../terms/term.js";

/** Each law, with the other words for it and the shape that a reader is told of. */
export const LAWS = {
  commutative: { words: "commutes", short: "comm", shape: "f x y = f y x" },
  associative: { words: "", short: "assoc", shape: "f (f x y) z = f x (f y z)" },
  transitive: { words: "", short: "trans", shape: "R x y -> R y z -> R x z" },
  symmetric: { words: "symmetry", short: "sym symm", shape: "R x y -> R y x" },
  reflexive: { words: "", short: "refl", shape: "R x x" },
  idempotent: { words: "idempotency", short: "idem", shape: "f x x = x" },
  deterministic: {
    words: "determinacy determinate",
    short: "det functional functionality",
    shape: "R x y -> R x z -> y = z",
  },
  unique: { words: "unicity", short: "uniq", shape: "R x y -> R x z -> y = z" },
} as const;

export type Law = keyof typeof LAWS;

/** A law that a statement states of a function or a relation. */
export interface Instance {
  readonly law: Law;
  readonly subject: TermSymbol;
  /** 0 for the law as a textbook has it. */
  readonly cost: number;
}

/** From this cost on, people call it so only when they also say of what. */
export const LOOSE = 8;
