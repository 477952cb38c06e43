import { Budget } from "./budget.js";
import {
  WORTH_REMEMBERING,
  headOf,
  isBinder,
  isCompound,
  isSameBinding,
  isSameConstant,
  spineOf,
  usesBound,
} from "./inspect.js";
import { abstractOver, lambdas, patternVariables } from "./pattern.js";
import { reduceHead } from "./reduce.js";
import type { TermStore } from "./store.js";
import { etaBody, keyAtDepth, shift } from "./substitute.js";
import type { Meta, Term } from "./term.js";

interface Equation {
  /** Its head is a meta-variable. */
  readonly flexible: Term;
  readonly other: Term;
  readonly depth: number;
}

/**
 * Solves equations between terms, up to βη, and keeps the solutions from one to the next.
 * In the pattern fragment it finds the most general unifier if there is one. Outside it, it waits
 * for other equations, then guesses: what it finds is a unifier, but it may miss one.
 * `omitted` equals anything, and the types of λs are not compared.
 */
export class Unifier {
  private readonly solutions = new Map<Meta, Term>();
  private readonly trail: Meta[] = [];
  private readonly budget = new Budget();
  private postponed: Equation[] = [];
  /** Large pairs that are already equal, so that shared subterms are compared once. */
  private equated: Set<string> | undefined;

  constructor(private readonly store: TermStore) {}

  /** Makes two terms equal. Where it cannot, within the limits, it changes nothing. */
  unify(left: Term, right: Term): boolean {
    const mark = this.mark();
    this.postponed = [];
    this.equated = undefined;

    const isSolved = this.budget.run(() => this.equate(left, right, 0) && this.settle()) === true;
    if (!isSolved) {
      this.undoTo(mark);
    }

    return isSolved;
  }

  /** A term with the solutions in it, β-reduced. Undefined where that is past the limits. */
  resolve(term: Term): Term | undefined {
    return this.budget.run(() => this.substitute(term, 0, new Map()));
  }

  /** A term with the solutions put in at its head only, which is cheap. */
  resolveHead(term: Term): Term {
    return this.budget.run(() => this.head(term, 0)) ?? term;
  }

  /** A point that `undoTo` can return to. */
  mark(): number {
    return this.trail.length;
  }

  undoTo(mark: number): void {
    for (const meta of this.trail.splice(mark)) {
      this.solutions.delete(meta);
    }

    this.equated = undefined;
  }

  private head(term: Term, depth: number): Term {
    const { kind } = headOf(term);
    if (kind !== "meta" && kind !== "lambda") {
      return term;
    }

    return reduceHead(this.store, this.budget, term, (head) => {
      const solution = head.kind === "meta" ? this.solutions.get(head) : undefined;
      return solution && shift(this.store, solution, depth);
    });
  }

  private substitute(start: Term, depth: number, known: Map<number, Term>): Term {
    const { store, budget } = this;
    const key = keyAtDepth(start, depth);
    let term = known.get(key);
    if (term !== undefined) {
      return term;
    }

    budget.enter();
    term = this.head(start, depth);
    if (term.kind === "application") {
      const callee = this.substitute(term.callee, depth, known);
      term = store.reapply(term, callee, this.substitute(term.argument, depth, known));
    } else if (isBinder(term)) {
      const domain = this.substitute(term.domain, depth, known);
      term = store.rebind(term, domain, this.substitute(term.body, depth + 1, known));
    }

    budget.leave();
    known.set(key, budget.step(term));
    return term;
  }

  private equate(left: Term, right: Term, depth: number): boolean {
    if (left.shape === right.shape) {
      return true;
    }

    if (left.size > WORTH_REMEMBERING && right.size > WORTH_REMEMBERING) {
      const key = `${left.id} ${right.id} ${depth}`;
      if (this.equated?.has(key)) {
        return true;
      }

      (this.equated ??= new Set()).add(key);
    }

    this.budget.enter();
    this.budget.step(left);
    const isEqual = this.equateHeads(this.head(left, depth), this.head(right, depth), depth);
    this.budget.leave();
    return isEqual;
  }

  private equateHeads(left: Term, right: Term, depth: number): boolean {
    const leftKind = headOf(left).kind;
    const rightKind = headOf(right).kind;
    if (left.shape === right.shape || leftKind === "omitted" || rightKind === "omitted") {
      return true;
    }

    if (left.kind === "lambda" || right.kind === "lambda") {
      return this.equate(etaBody(this.store, left), etaBody(this.store, right), depth + 1);
    }

    if (leftKind === "meta" || rightKind === "meta") {
      const [flexible, other] = leftKind === "meta" ? [left, right] : [right, left];
      if (depth === 0 && flexible.kind === "meta" && this.surelyLacks(other, flexible)) {
        this.bind(flexible, other);
        return true;
      }

      return this.solve({ flexible, other, depth });
    }

    return this.equateParts(left, right, depth);
  }

  private equateParts(left: Term, right: Term, depth: number): boolean {
    if (left.kind === "application" && right.kind === "application") {
      return (
        this.equate(left.callee, right.callee, depth) &&
        this.equate(left.argument, right.argument, depth)
      );
    }

    if (isBinder(left) && isBinder(right)) {
      return (
        isSameBinding(left, right) &&
        this.equate(left.domain, right.domain, depth) &&
        this.equate(left.body, right.body, depth + 1)
      );
    }

    return isSameConstant(left, right);
  }

  private solve(equation: Equation): boolean {
    const { depth } = equation;
    const flexible = this.simplified(equation.flexible, depth);
    const other = this.simplified(equation.other, depth);
    const meta = headOf(flexible);
    const otherHead = headOf(other);
    const variables = patternVariables(flexible, depth);
    const otherVariables = otherHead.kind === "meta" ? patternVariables(other, depth) : undefined;

    if (meta.kind === "meta" && variables && meta !== otherHead) {
      return this.assign(meta, variables, other, depth);
    }

    if (otherHead.kind === "meta" && otherVariables && meta !== otherHead) {
      return this.assign(otherHead, otherVariables, flexible, depth);
    }

    if (meta.kind === "meta" && variables && variables.length === otherVariables?.length) {
      this.restrict(
        meta,
        variables.map((variable, position) => variable === otherVariables[position]),
      );
    } else {
      this.postponed.push(equation);
    }

    return true;
  }

  /** The occurs check for the common case, a small term with nothing solved in it. */
  private surelyLacks(term: Term, meta: Meta): boolean {
    if (!term.hasMeta || !isCompound(term)) {
      return term.kind !== "meta" || (term !== meta && !this.solutions.has(term));
    }

    return (
      term.kind === "application" &&
      term.size <= 4 * WORTH_REMEMBERING &&
      this.surelyLacks(term.callee, meta) &&
      this.surelyLacks(term.argument, meta)
    );
  }

  private simplified(term: Term, depth: number): Term {
    return term.hasMeta && isCompound(term) ? this.substitute(term, depth, new Map()) : term;
  }

  /** Solves `meta variables = value`, where the value has all solutions in it. */
  private assign(meta: Meta, variables: readonly number[], value: Term, depth: number): boolean {
    const mark = this.mark();
    if (!this.prune(meta, variables, value, depth, 0, new Set())) {
      return false;
    }

    const pruned = this.mark() === mark ? value : this.substitute(value, depth, new Map());
    const solution = abstractOver(this.store, pruned, variables, depth);
    if (solution !== undefined) {
      this.bind(meta, solution);
    }

    return solution !== undefined;
  }

  /** The occurs check. It also makes other meta-variables drop the arguments that `meta` lacks. */
  private prune(
    meta: Meta,
    variables: readonly number[],
    term: Term,
    depth: number,
    inner: number,
    seen: Set<number>,
  ): boolean {
    if (!term.hasMeta || seen.has(keyAtDepth(term, inner))) {
      return true;
    }

    seen.add(keyAtDepth(term, inner));
    if (isBinder(term)) {
      return (
        this.prune(meta, variables, term.domain, depth, inner, seen) &&
        this.prune(meta, variables, term.body, depth, inner + 1, seen)
      );
    }

    const { head, arguments: applied } = spineOf(term);
    if (head.kind === "meta" && head !== meta && depth > 0) {
      const hidden = Array.from({ length: depth }, (_, index) => index).filter(
        (index) => !variables.includes(index),
      );
      const kept = applied.map((each) => !hidden.some((index) => usesBound(each, index + inner)));

      if (kept.includes(false)) {
        if (!this.solutions.has(head)) {
          this.restrict(head, kept);
        }

        const rest = this.substitute(term, depth + inner, new Map());
        return this.prune(meta, variables, rest, depth, inner, seen);
      }
    }

    return (
      head !== meta &&
      applied.every((each) => this.prune(meta, variables, each, depth, inner, seen))
    );
  }

  /** Makes a meta-variable ignore the arguments that are not kept. */
  private restrict(meta: Meta, kept: readonly boolean[]): void {
    const { store } = this;
    const applied = kept.flatMap((isKept, at) => (isKept ? store.bound(kept.length - 1 - at) : []));
    this.bind(meta, lambdas(store, kept.length, store.applyAll(store.freshMeta(), applied)));
  }

  private bind(meta: Meta, solution: Term): void {
    this.solutions.set(meta, solution);
    this.trail.push(meta);
  }

  /** Takes up the equations that were outside the fragment, and guesses once none has moved. */
  private settle(): boolean {
    while (this.postponed.length > 0) {
      const mark = this.mark();
      this.equated = undefined;

      const waiting = this.postponed.splice(0);
      if (!waiting.every(({ flexible, other, depth }) => this.equate(flexible, other, depth))) {
        return false;
      }

      const stuck = this.mark() === mark ? this.postponed.shift() : undefined;
      if (stuck !== undefined && !this.guess(stuck)) {
        return false;
      }
    }

    return true;
  }

  /** Tries argument against argument, as in first order, and then a constant function. */
  private guess({ flexible, other, depth }: Equation): boolean {
    const mark = this.mark();
    const waiting = this.postponed.length;
    if (this.equateParts(flexible, other, depth)) {
      return true;
    }

    this.undoTo(mark);
    this.postponed.length = waiting;

    const { head, arguments: applied } = spineOf(flexible);
    if (head.kind !== "meta" || applied.length === 0) {
      return false;
    }

    this.restrict(
      head,
      applied.map(() => false),
    );
    return this.equate(flexible, other, depth);
  }
}
