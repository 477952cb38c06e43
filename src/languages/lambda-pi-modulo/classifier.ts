import type { Declaration } from "../../model/declaration.js";
import { AXIOM } from "./gap-kinds.js";
import { KINDS } from "./kinds.js";

/** What stands at the end of a term's binders and arrows. */
export interface Conclusion {
  readonly isSort: boolean;
  /** The symbol at its head. */
  readonly head: Declaration | undefined;
  readonly isApplied: boolean;
}

export const UNKNOWN_CONCLUSION: Conclusion = { isSort: false, head: undefined, isApplied: false };

/** All that decides a symbol's kind. */
export interface SymbolShape {
  readonly type: Conclusion | undefined;
  readonly definition: Conclusion | undefined;
  readonly isOpaque: boolean;
  /** No rule or definition may be given to it. */
  readonly isConstant: boolean;
}

function isTypeLevel(conclusion: Conclusion | undefined): boolean {
  return conclusion?.head?.kind.role === "type" || conclusion?.head?.isAbbreviation === true;
}

/**
 * Neither language has a keyword for a type or an axiom, so a symbol's kind is read off its type.
 * Which families hold proofs may be said late or in another module, so that part waits for `finish`.
 */
export class Classifier {
  private readonly shapes = new Map<Declaration, SymbolShape>();
  private readonly proofCoercions = new Set<Declaration>();
  /** The families in which an opaque theorem is stated, where no `P` builtin says more. */
  private readonly provedFamilies = new Set<Declaration>();

  classify(symbol: Declaration, shape: SymbolShape): void {
    const { type, definition, isOpaque, isConstant } = shape;
    this.shapes.set(symbol, shape);

    if (definition !== undefined) {
      const isType = type?.isSort ?? isTypeLevel(definition);
      symbol.isTheorem = isOpaque && !isType;
      symbol.isAbbreviation = isType && !isOpaque;
      symbol.kind = symbol.isTheorem ? KINDS.theorem : KINDS.definition;
    } else if (type?.isSort) {
      symbol.kind = KINDS.type;
    } else if (isConstant) {
      symbol.kind = KINDS.constant;
      symbol.family = type?.head?.kind.role === "type" ? type.head : undefined;
    } else {
      symbol.kind = KINDS.definable;
    }
  }

  addBuiltin(name: string, symbol: Declaration): void {
    if (name === "P") {
      symbol.isTransparent = true;
      this.proofCoercions.add(symbol);
    }
  }

  /** Takes the family that a theorem is stated in for one of proofs. */
  inferProofFamily(theorem: Declaration): void {
    const type = this.shapes.get(theorem)?.type;
    if (theorem.isTheorem && type?.head !== undefined && type.isApplied) {
      this.provedFamilies.add(type.head);
    }
  }

  finish(): void {
    const { proofCoercions, provedFamilies } = this;

    for (const [symbol, { type, definition }] of this.shapes) {
      if (symbol.isAbbreviation && definition?.head && proofCoercions.has(definition.head)) {
        proofCoercions.add(symbol);
      }

      const head = type?.head;
      if (head === undefined) {
        continue;
      }

      if (definition === undefined && (proofCoercions.has(head) || provedFamilies.has(head))) {
        symbol.kind = KINDS.axiom;
        symbol.family = head.kind.role === "type" ? head : undefined;
        symbol.gaps.push({ kind: AXIOM, place: symbol.place });
      } else if (proofCoercions.has(head)) {
        symbol.kind = KINDS.theorem;
        symbol.isTheorem = true;
      }
    }
  }
}
