import { LIMITS } from "../../../syntax/limits.js";
import { symbolsIn } from "../../../terms/inspect.js";
import { normalise } from "../../../terms/reduce.js";
import { replaceConstants } from "../../../terms/substitute.js";
import type { Term, TermSymbol } from "../../../terms/term.js";
import type { Signature } from "../resolve/signature.js";
import type { Types } from "./types.js";

/** A homomorphism from the types and terms of one signature to those of another. */
export interface Lexicon {
  readonly abstract: Signature;
  readonly object: Signature;
  readonly isNonLinear: boolean;
  /** How many compositions it is made of, one inside the other. */
  readonly depth: number;
  /** What it makes of an atomic type or a declared constant. Undefined after an error. */
  imageOf(symbol: TermSymbol): Term | undefined;
}

/** Under what label a type or constant shows its image. */
export function interpretationLabel({ name }: TermSymbol): string {
  return `In ${name}`;
}

/** The image of a type or term in which no defined name is left. */
export function interpret(types: Types, lexicon: Lexicon, unfolded: Term): Term | undefined {
  if (symbolsIn(unfolded).some((symbol) => lexicon.imageOf(symbol) === undefined)) {
    return undefined;
  }

  const source = lexicon.isNonLinear ? types.nonLinear(unfolded) : unfolded;
  return replaceConstants(types.store, source, (symbol) => lexicon.imageOf(symbol));
}

/** `outer << inner`. Its images are worked out when a page asks for them. */
export function compose(types: Types, outer: Lexicon, inner: Lexicon): Lexicon {
  const { store } = types;
  const images = new Map<TermSymbol, Term | undefined>();

  function composedImage(symbol: TermSymbol): Term | undefined {
    const middle = inner.imageOf(symbol);
    const unfolded = middle && normalise(store, middle, { unfolds: () => true });
    const image = unfolded && interpret(types, outer, unfolded);
    return image && image.depth <= LIMITS.nesting ? normalise(store, image) : undefined;
  }

  return {
    abstract: inner.abstract,
    object: outer.object,
    isNonLinear: inner.isNonLinear || outer.isNonLinear,
    depth: 1 + Math.max(inner.depth, outer.depth),
    imageOf(symbol) {
      if (!images.has(symbol)) {
        images.set(symbol, composedImage(symbol));
      }

      return images.get(symbol);
    },
  };
}
