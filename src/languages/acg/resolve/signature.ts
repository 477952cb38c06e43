import type { Declaration } from "../../../model/declaration.js";
import { ACG_KINDS } from "../kinds.js";

/** Types and constants have a name space each. */
const SORTS = ["type", "constant"] as const;

export type Sort = (typeof SORTS)[number];

export function isPrimitive({ kind }: Declaration): boolean {
  return kind === ACG_KINDS.type || kind === ACG_KINDS.constant;
}

export class Signature {
  readonly names: Record<Sort, Map<string, Declaration>> = { type: new Map(), constant: new Map() };

  constructor(
    /** Undefined where its header is too broken to name it. */
    readonly declaration: Declaration | undefined,
  ) {}

  /** What a lexicon must interpret: its atomic types, then its declared constants. */
  primitives(): Declaration[] {
    return SORTS.flatMap((sort) => [...this.names[sort].values()].filter(isPrimitive));
  }

  sortsOf(name: string): Sort[] {
    return SORTS.filter((sort) => this.names[sort].has(name));
  }
}
