import {
  argumentCount,
  headOf,
  isBinder,
  isSameBinding,
  isSameConstant,
  spineOf,
  WORTH_REMEMBERING,
} from "../inspect.js";
import { etaBody } from "../substitute.js";
import type { Term } from "../term.js";
import { FlexibleEquations } from "./flexible.js";
import { project, subjectOf, symbolAt, TUPLE } from "./tuples.js";

/**
 * Dynamic pattern unification up to βη and definitions, after Abel and Pientka. It never guesses:
 * each solution that it finds follows from the equations, and what it cannot decide waits.
 * `omitted` equals anything, and the types of λs are not compared.
 */
export class PatternUnifier extends FlexibleEquations {
  protected override equate(left: Term, right: Term, depth: number): boolean {
    const { metas } = this;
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

    metas.budget.enter();
    metas.budget.step(left);
    const holds = this.equateReduced(metas.head(left, depth), metas.head(right, depth), depth);
    metas.budget.leave();
    return holds;
  }

  private equateReduced(left: Term, right: Term, depth: number): boolean {
    const { metas } = this;
    const { store } = metas;
    if (
      left.shape === right.shape ||
      headOf(left).kind === "omitted" ||
      headOf(right).kind === "omitted"
    ) {
      return true;
    }

    const leftMeta = metas.flexibleHead(left);
    const rightMeta = metas.flexibleHead(right);
    const keepsLambda = leftMeta
      ? this.isRigidFunction(right)
      : rightMeta && this.isRigidFunction(left);
    if ((left.kind === "lambda" || right.kind === "lambda") && !keepsLambda) {
      return this.equate(etaBody(store, left), etaBody(store, right), depth + 1);
    }

    if (leftMeta && rightMeta) {
      return leftMeta === rightMeta
        ? this.sameMeta(leftMeta, { left, right, depth })
        : this.twoMetas(leftMeta, rightMeta, { left, right, depth });
    }

    if (leftMeta) {
      return this.oneMeta(leftMeta, { left, right, depth });
    }

    return rightMeta
      ? this.oneMeta(rightMeta, { left: right, right: left, depth })
      : this.rigid(left, right, depth);
  }

  /** A solution takes such a λ whole, and so keeps the name of its variable. */
  private isRigidFunction(term: Term): boolean {
    let body = term;
    while (body.kind === "lambda") {
      body = body.body;
    }

    const symbol = symbolAt(body);
    return (
      symbol !== undefined &&
      symbol.projects === undefined &&
      symbol !== TUPLE &&
      !this.metas.unfolded(body)
    );
  }

  private rigid(left: Term, right: Term, depth: number): boolean {
    const { metas } = this;
    const { store, theory } = metas;
    const [leftSymbol, rightSymbol] = [symbolAt(left), symbolAt(right)];

    const unfoldsLeft = (leftSymbol && theory.rankOf?.(leftSymbol)) ?? -1;
    const [later, earlier] =
      unfoldsLeft >= ((rightSymbol && theory.rankOf?.(rightSymbol)) ?? -1)
        ? [left, right]
        : [right, left];
    const unfoldedLater = metas.unfolded(later);
    const unfoldedEarlier =
      unfoldedLater === undefined || leftSymbol === rightSymbol
        ? metas.unfolded(earlier)
        : undefined;
    if (unfoldedLater !== undefined || unfoldedEarlier !== undefined) {
      return this.equate(unfoldedLater ?? later, unfoldedEarlier ?? earlier, depth);
    }

    if ([leftSymbol, rightSymbol].some((symbol) => symbol && theory.isInterpreted?.(symbol))) {
      return this.equalOrWait({ left, right, depth });
    }

    if (leftSymbol === TUPLE || rightSymbol === TUPLE) {
      const [written, other] = leftSymbol === TUPLE ? [left, right] : [right, left];
      return spineOf(written).arguments.every((each, at) =>
        this.equate(each, project(store, other, at), depth),
      );
    }

    if (leftSymbol?.projects !== undefined || rightSymbol?.projects !== undefined) {
      return this.projection(left, right, depth);
    }

    return this.equateParts(left, right, depth);
  }

  /** A component of something unknown. Only a variable is known by one of its components. */
  private projection(left: Term, right: Term, depth: number): boolean {
    const { metas, shapes } = this;
    const open = [left, right].flatMap((side) => metas.flexibleHead(subjectOf(side)) ?? []);
    if (open.some((meta) => shapes.split(meta))) {
      return this.equateAgain({ left, right, depth });
    }

    const areVariables = open.every((meta) => metas.infoOf(meta)?.isParameter);
    return areVariables
      ? this.equateParts(left, right, depth)
      : this.equalOrWait({ left, right, depth });
  }

  protected override equateParts(left: Term, right: Term, depth: number): boolean {
    if (isBinder(left) && isBinder(right)) {
      return (
        isSameBinding(left, right) &&
        this.equate(left.domain, right.domain, depth) &&
        this.equate(left.body, right.body, depth + 1)
      );
    }

    const [first, second] = [headOf(left), headOf(right)];
    const areTupleTypes =
      symbolAt(left)?.components !== undefined && symbolAt(right)?.components !== undefined;
    if (first.shape !== second.shape && !isSameConstant(first, second) && !areTupleTypes) {
      return false;
    }

    if (first.kind !== "meta") {
      return (
        argumentCount(left) === argumentCount(right) && this.equateArguments(left, right, depth)
      );
    }

    const [these, those] = [this.metas.argumentsOf(left), this.metas.argumentsOf(right)];
    return (
      these.length === those.length &&
      these.every((each, at) => this.equate(each, those[at] ?? each, depth))
    );
  }

  private equateArguments(left: Term, right: Term, depth: number): boolean {
    return (
      left.kind !== "application" ||
      right.kind !== "application" ||
      (this.equateArguments(left.callee, right.callee, depth) &&
        this.equate(left.argument, right.argument, depth))
    );
  }
}
