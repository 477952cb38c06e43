import { argumentCount, headOf, metasIn, spineOf, usesBound } from "../inspect.js";
import { lambdas } from "../pattern.js";
import { etaBody, instantiateAll } from "../substitute.js";
import type { Meta, Term } from "../term.js";
import { Constraints } from "./constraints.js";
import { Inversion } from "./inversion.js";
import { NAMED } from "./metas.js";
import { isRenaming, isSurelyFreeOf, type Pattern, patternOf, takesAll } from "./patterns.js";
import type { Equation } from "./shapes.js";

/** The equations with an unknown at the head of a side. */
export abstract class FlexibleEquations extends Constraints {
  /** `?m arguments = rigid` */
  protected oneMeta(meta: Meta, equation: Equation): boolean {
    const { metas, shapes } = this;
    const { left, right, depth } = equation;
    const model = metas.expose(right);

    // A definition may yield this very meta-variable, which is then no occurrence inside its value.
    const isFlexible = model !== right && (model.kind === "lambda" || metas.flexibleHead(model));
    const verdict = this.assign(meta, equation, !isFlexible);
    if (verdict !== undefined || isFlexible) {
      return verdict ?? this.equateAgain({ left, right: model, depth });
    }

    const isChanged =
      metas.isSolved(meta) ||
      (this.mustImitate(meta, left) &&
        shapes.imitate(meta, model, (context, info) => this.fresh(context, info)));
    if (isChanged || right.kind === "lambda") {
      this.equated = undefined;
      return isChanged
        ? this.equate(left, right, depth)
        : this.equate(etaBody(metas.store, left), etaBody(metas.store, right), depth + 1);
    }

    return this.cancelOrWait(meta, equation);
  }

  /** A type gets no head from its arguments, which are objects. Nor does a term that is only renamed. */
  private mustImitate(meta: Meta, applied: Term): boolean {
    const { metas, shapes } = this;
    const info = metas.infoOf(meta);
    if (info === undefined || info.isParameter) {
      return false;
    }

    const isType = shapes.telescopeOf(info.type).target.kind === "sort";
    return (
      isType ||
      (metas.theory.hasTuples === true &&
        spineOf(applied).arguments.every((each) => isRenaming(metas, each)))
    );
  }

  /**
   * `?m ρ = n ρ`, where ρ is a renaming that is given. Nothing but `n` will do for every ρ. While a
   * match refines, ρ could be one that makes two variables the same.
   */
  private areRenamedAlike({ left, right, depth }: Equation): boolean {
    const { metas } = this;
    const [these, those] = [metas.argumentsOf(left), metas.argumentsOf(right)];
    const given = these.flatMap((each) => metasIn(metas.resolve(each, depth)));
    return (
      !metas.isRefining &&
      headOf(right).kind === "meta" &&
      given.length > 0 &&
      given.every((meta) => metas.flexibleHead(meta) === undefined) &&
      these.length === those.length &&
      these.every((each) => isRenaming(metas, each)) &&
      this.holdsAlready(() =>
        these.every((each, at) => this.equate(each, those[at] ?? each, depth)),
      )
    );
  }

  private cancelOrWait(meta: Meta, equation: Equation): boolean {
    const { left, right } = equation;
    const isShorter = headOf(right).kind === "meta" && argumentCount(left) < argumentCount(right);
    if (isShorter && this.mustImitate(meta, left) && this.shapes.curry(meta) !== meta) {
      return this.equateAgain(equation);
    }

    return this.areRenamedAlike(equation)
      ? this.equate(headOf(equation.left), headOf(equation.right), 0)
      : this.wait(equation);
  }

  /** The one that should stay is solved only if the other cannot be, and pruning comes last. */
  protected twoMetas(leftMeta: Meta, rightMeta: Meta, equation: Equation): boolean {
    const swapped = { left: equation.right, right: equation.left, depth: equation.depth };
    const sides: [Meta, Equation][] = [
      [leftMeta, equation],
      [rightMeta, swapped],
    ];
    if (this.outranks(leftMeta, rightMeta)) {
      sides.reverse();
    }

    for (const mayPrune of [false, true]) {
      for (const [meta, each] of sides) {
        const { length } = this.metas.trail;
        const verdict = this.assign(meta, each, mayPrune);
        if (verdict !== undefined) {
          return verdict;
        }

        if (this.metas.trail.length > length) {
          return this.equateAgain(each);
        }
      }
    }

    return this.cancelOrWait(leftMeta, equation);
  }

  /** Among equals, and among two of one name, the older stays. One with no type never does. */
  private outranks(one: Meta, other: Meta): boolean {
    const [first, second] = [this.metas.infoOf(one), this.metas.infoOf(other)];
    if (first === undefined || second === undefined) {
      return first !== undefined;
    }

    if (Boolean(first.isParameter) !== Boolean(second.isParameter)) {
      return first.isParameter === true;
    }

    const difference = (first.rank ?? 0) - (second.rank ?? 0);
    const areNamesakes =
      first.hint === second.hint && Math.min(first.rank ?? 0, second.rank ?? 0) >= NAMED;
    return difference === 0 || areNamesakes ? one.id < other.id : difference > 0;
  }

  /** `?m xs = ?m ys` holds where `?m` ignores the places at which the variables differ. */
  protected sameMeta(meta: Meta, equation: Equation): boolean {
    const { metas, shapes } = this;
    const { left, right, depth } = equation;
    const sides = [left, right].map((side) => metas.argumentsOf(side));
    const [these, those] = sides.map((applied) => patternOf(metas, applied, depth));
    if (these === undefined || those === undefined || these.arity !== those.arity) {
      const [pattern, other] = these === undefined ? [those, left] : [these, right];
      const isPruned = pattern !== undefined && this.dropUnmatched(meta, pattern, other, depth);
      return isPruned ? this.equateAgain(equation) : this.equalOrWait(equation);
    }

    const kept = these.leaves.map(
      ({ index, steps }, at) =>
        index === those.leaves[at]?.index && steps === those.leaves[at].steps,
    );
    if (!kept.includes(false) && kept.length === those.leaves.length) {
      return true;
    }

    if (shapes.curry(meta) !== meta) {
      return this.equateAgain({ left, right, depth });
    }

    return (kept.length === these.arity && shapes.restrict(meta, kept)) || this.wait(equation);
  }

  /** `?m x = ?m t` holds for every `x`, so if `t` lacks that variable then `?m` ignores it. */
  private dropUnmatched(
    meta: Meta,
    { leaves, arity }: Pattern,
    other: Term,
    depth: number,
  ): boolean {
    const resolved = this.metas.resolve(other, depth);
    const kept = leaves.map(({ index }) => usesBound(resolved, index));
    return (
      kept.includes(false) &&
      (this.shapes.curry(meta) !== meta ||
        (kept.length === arity && this.shapes.restrict(meta, kept)))
    );
  }

  /** True where it is solved, false where it cannot be, and undefined where that is not known yet. */
  private assign(
    meta: Meta,
    { left, right, depth }: Equation,
    mayPrune: boolean,
  ): boolean | undefined {
    const { metas } = this;
    if (takesAll(left, depth) && isSurelyFreeOf(metas, meta, right, depth)) {
      return this.solve(meta, lambdas(metas.store, depth, right), { left, right, depth });
    }

    const pattern = patternOf(metas, metas.argumentsOf(left), depth);
    if (pattern === undefined) {
      return undefined;
    }

    const inversion = new Inversion(metas, this.shapes, meta, pattern, depth);
    const solution = inversion.solutionOf(right, mayPrune);
    if (solution === undefined) {
      return inversion.clashes ? false : undefined;
    }

    return this.solve(meta, solution, { left, right, depth });
  }

  private solve(meta: Meta, solution: Term, { left, right, depth }: Equation): boolean {
    const { metas } = this;
    metas.solve(meta, solution);
    return (
      !metas.infoOf(meta)?.isParameter || this.equate(this.typeOf(left), this.typeOf(right), depth)
    );
  }

  /** Two parameters can be equated by one component each, which leaves the rest of their types to do. */
  private typeOf(term: Term): Term {
    const { metas } = this;
    const { head, arguments: applied } = spineOf(term);
    const type = head.kind === "meta" ? metas.infoOf(head)?.type : undefined;
    const { context, target } = this.shapes.telescopeOf(
      type ?? metas.store.omitted,
      applied.length,
    );
    return context.length < applied.length
      ? metas.store.omitted
      : instantiateAll(metas.store, target, applied);
  }
}
