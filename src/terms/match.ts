import {
  WORTH_REMEMBERING,
  headOf,
  isBinder,
  isSameBinding,
  isSameConstant,
  usesBound,
} from "./inspect.js";
import { abstractOver, patternVariables } from "./pattern.js";
import { normalise } from "./reduce.js";
import type { TermStore } from "./store.js";
import { etaBody, shift } from "./substitute.js";
import type { Meta, Term } from "./term.js";

const NO_VARIABLES: readonly number[] = [];

/**
 * One-way matching of β-normal terms, up to η: only the pattern's meta-variables take values, and
 * `omitted` in the pattern is anything. It is complete in the pattern fragment. Outside it, a
 * meta-variable at the head matches a head, argument against argument.
 *
 * Values hold from one match to the next. Targets may be parts of one larger term: a target's
 * `level` is the number of binders around it there.
 */
export class Matcher {
  // Patterns have few variables, so a search through a row beats a map.
  private readonly metas: Meta[] = [];
  private readonly values: Term[] = [];
  private readonly levels: number[] = [];
  private count = 0;
  private level = 0;
  /** Large pairs that already match, so that shared subterms are compared once. */
  private matched: Set<string> | undefined;

  constructor(private readonly store: TermStore) {}

  /** Where the target does not match, nothing changes. */
  match(pattern: Term, target: Term, level = 0): boolean {
    const mark = this.count;
    this.level = level;
    this.matched = undefined;

    const isMatch = this.compare(pattern, target, 0);
    if (!isMatch) {
      this.count = mark;
    }

    return isMatch;
  }

  /** A meta-variable's value, as seen from the target in which it was found. */
  valueOf(meta: Meta): Term | undefined {
    return this.values[this.positionOf(meta)];
  }

  /** The level of the target in which a meta-variable's value was found. */
  levelOf(meta: Meta): number {
    return this.levels[this.positionOf(meta)] ?? 0;
  }

  /** A point that `undoTo` can return to. */
  mark(): number {
    return this.count;
  }

  undoTo(mark: number): void {
    this.count = mark;
  }

  private positionOf(meta: Meta): number {
    let position = this.count - 1;
    while (position >= 0 && this.metas[position] !== meta) {
      position--;
    }

    return position;
  }

  private compare(pattern: Term, target: Term, depth: number): boolean {
    switch (pattern.kind) {
      case "omitted":
        return true;
      case "meta":
        return this.assign(pattern, abstractOver(this.store, target, NO_VARIABLES, depth));
      case "constant":
        return isSameConstant(pattern, target) || this.compareExpanded(pattern, target, depth);
      case "sort":
      case "bound":
        return pattern === target || this.compareExpanded(pattern, target, depth);
      case "lambda":
        return this.compare(pattern.body, etaBody(this.store, target), depth + 1);
      default:
        return this.isKnown(pattern, target, depth) || this.compareParts(pattern, target, depth);
    }
  }

  private compareExpanded(pattern: Term, target: Term, depth: number): boolean {
    return (
      target.kind === "lambda" && this.compare(etaBody(this.store, pattern), target.body, depth + 1)
    );
  }

  /** Any failure fails the whole match, so a pair that comes up again has matched. */
  private isKnown(pattern: Term, target: Term, depth: number): boolean {
    if (pattern.size <= WORTH_REMEMBERING) {
      return false;
    }

    this.matched ??= new Set();
    const { size } = this.matched;
    return this.matched.add(`${pattern.id} ${target.id} ${depth}`).size === size;
  }

  private compareParts(pattern: Term, target: Term, depth: number): boolean {
    if (isBinder(pattern)) {
      return (
        isBinder(target) &&
        isSameBinding(pattern, target) &&
        this.compare(pattern.domain, target.domain, depth) &&
        this.compare(pattern.body, target.body, depth + 1)
      );
    }

    if (depth > 0) {
      const head = headOf(pattern);
      const variables = head.kind === "meta" ? patternVariables(pattern, depth) : undefined;
      if (head.kind === "meta" && variables !== undefined) {
        return this.assign(head, abstractOver(this.store, target, variables, depth));
      }
    }

    if (pattern.kind !== "application" || target.kind !== "application") {
      return this.compareExpanded(pattern, target, depth);
    }

    return (
      this.compare(pattern.callee, target.callee, depth) &&
      this.compare(pattern.argument, target.argument, depth)
    );
  }

  private assign(meta: Meta, value: Term | undefined): boolean {
    if (value === undefined) {
      return false;
    }

    const position = this.positionOf(meta);
    const known = position < 0 ? undefined : this.values[position];
    if (known !== undefined) {
      const further = this.level - (this.levels[position] ?? 0);
      return further >= 0
        ? this.isSame(known, value, further)
        : this.isSame(value, known, -further);
    }

    this.metas[this.count] = meta;
    this.values[this.count] = value;
    this.levels[this.count++] = this.level;
    return true;
  }

  /** Whether `outer` is `inner`, which stands under `further` more binders. */
  private isSame(outer: Term, inner: Term, further: number): boolean {
    const { store } = this;
    if (outer.size === inner.size) {
      const looseBound = outer.looseBound === 0 ? 0 : outer.looseBound + further;
      if (inner.looseBound !== looseBound) {
        return false;
      }

      if (shift(store, outer, further).shape === inner.shape) {
        return true;
      }
    }

    if (!mayContract(outer) && !mayContract(inner)) {
      return false;
    }

    const contracted = normalise(store, shift(store, outer, further), { eta: true });
    return (
      contracted !== undefined && contracted.shape === normalise(store, inner, { eta: true })?.shape
    );
  }
}

/** Abstraction puts its λs at the top of a value, so that is where an η-redex can arise. */
function mayContract(term: Term): boolean {
  return term.kind === "lambda" && usesBound(term.body, 0);
}
