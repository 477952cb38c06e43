import {
  argumentCount,
  headOf,
  isBinder,
  isSameBinding,
  isSameConstant,
  metasIn,
  spineOf,
  usesBound,
  WORTH_REMEMBERING,
} from "../inspect.js";
import { lambdas } from "../pattern.js";
import { etaBody, instantiateAll } from "../substitute.js";
import type { Meta, Term } from "../term.js";
import {
  Inversion,
  isRenaming,
  isSurelyFreeOf,
  type Pattern,
  patternOf,
  takesAll,
  variablesOf,
} from "./inversion.js";
import { type MetaInfo, type Metas, NAMED } from "./metas.js";
import { type Entry, type Equation, Shapes } from "./shapes.js";
import { project, subjectOf, symbolAt, TUPLE } from "./tuples.js";

/** `stuck` means that nothing has clashed, but some constraints wait for meta-variables. */
export type Outcome = "solved" | "stuck" | "clash" | "out of budget";

export interface Constraint extends Equation {
  /** It is taken up again once one of these is solved. */
  readonly blockers: readonly Meta[];
}

export interface Mark {
  readonly solved: number;
  readonly constraints: readonly Constraint[];
}

/**
 * Dynamic pattern unification up to βη and definitions, after Abel and Pientka. It never guesses:
 * each solution that it finds follows from the equations, and what it cannot decide waits.
 * `omitted` equals anything, and the types of λs are not compared.
 */
export class PatternUnifier {
  readonly shapes: Shapes;
  /** It is replaced to change it, so that a mark can keep it. */
  constraints: readonly Constraint[] = [];
  /** Large pairs that have been taken up, so that shared subterms are compared once. */
  private equated: Set<string> | undefined;

  constructor(readonly metas: Metas) {
    this.shapes = new Shapes(metas);
  }

  /** Makes two terms under `depth` binders equal. On a clash, or out of budget, it changes nothing. */
  unify(left: Term, right: Term, depth = 0): Outcome {
    return this.attempt(() => this.equate(left, right, depth));
  }

  /** Takes up all constraints again, as their types may be better known, and narrows what still waits. */
  retry(): Outcome {
    return this.attempt(() => {
      const waiting = this.constraints;
      this.constraints = [];
      return (
        waiting.every(({ left, right, depth }) => this.equate(left, right, depth)) && this.narrow()
      );
    });
  }

  /**
   * Neither side of a constraint can depend on a variable that the other lacks, pattern or not.
   * Without this, what a pattern would have pruned is missed if its meta-variable was solved earlier.
   */
  private narrow(): boolean {
    const { metas, shapes } = this;
    const fits = (term: Term, other: Term, depth: number): boolean => {
      const variables = variablesOf(metas, other, depth);
      const inversion = new Inversion(metas, shapes, metas.fresh(undefined), variables, depth);
      inversion.solutionOf(term, true);
      return !inversion.clashes;
    };

    while (this.wake()) {
      const { length } = metas.trail;
      const holds = this.constraints.every(
        ({ left, right, depth }) => fits(left, right, depth) && fits(right, left, depth),
      );
      if (!holds || metas.trail.length === length) {
        return holds;
      }
    }

    return false;
  }

  /** Γ ⊢ ?m Γ : A. A layer above may know that it needs less of Γ. */
  fresh(context: readonly Entry[], info: MetaInfo): Term {
    return this.shapes.raised(context, info);
  }

  mark(): Mark {
    return { solved: this.metas.trail.length, constraints: this.constraints };
  }

  undoTo({ solved, constraints }: Mark): void {
    this.metas.undoTo(solved);
    this.constraints = constraints;
    this.shapes.obligations.length = 0;
    this.equated = undefined;
  }

  /** Runs `work`, which says whether it met no clash, and then all that this wakes. */
  protected attempt(work: () => boolean): Outcome {
    const mark = this.mark();
    this.equated = undefined;
    const holds = this.metas.budget.within(() => work() && this.wake());

    if (holds !== true) {
      this.undoTo(mark);
      return holds === undefined ? "out of budget" : "clash";
    }

    return this.constraints.length === 0 ? "solved" : "stuck";
  }

  private wake(): boolean {
    const { metas, shapes } = this;
    const isAwake = ({ blockers }: Constraint): boolean =>
      blockers.some((meta) => metas.isSolved(meta));

    for (;;) {
      const next = shapes.obligations.shift() ?? this.constraints.find(isAwake);
      if (next === undefined) {
        return true;
      }

      this.constraints = this.constraints.filter((each) => each !== next);
      this.equated = undefined;
      if (!this.equate(next.left, next.right, next.depth)) {
        return false;
      }
    }
  }

  protected equate(left: Term, right: Term, depth: number): boolean {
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

  protected equateParts(left: Term, right: Term, depth: number): boolean {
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

  /** `?m arguments = rigid` */
  private oneMeta(meta: Meta, equation: Equation): boolean {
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
  private twoMetas(leftMeta: Meta, rightMeta: Meta, equation: Equation): boolean {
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
  private sameMeta(meta: Meta, equation: Equation): boolean {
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

  /** After one of its meta-variables has been given a shape. */
  private equateAgain({ left, right, depth }: Equation): boolean {
    this.equated = undefined;
    return this.equate(left, right, depth);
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

  /** For two terms whose parts need not be equal. If those already are, nothing needs to wait. */
  private equalOrWait(equation: Equation): boolean {
    const { left, right, depth } = equation;
    return this.holdsAlready(() => this.equateParts(left, right, depth)) || this.wait(equation);
  }

  /** Whether `work` succeeds without solving anything. It changes nothing. */
  private holdsAlready(work: () => boolean): boolean {
    const mark = this.mark();
    const obligations = this.shapes.obligations.slice();
    if (
      work() &&
      this.metas.trail.length === mark.solved &&
      this.constraints === mark.constraints
    ) {
      return true;
    }

    this.undoTo(mark);
    this.shapes.obligations.push(...obligations);
    return false;
  }

  private wait(equation: Equation): true {
    const { metas } = this;
    const { depth } = equation;
    const [left, right] = [
      metas.resolve(equation.left, depth),
      metas.resolve(equation.right, depth),
    ];
    const blockers = [...metasIn(left), ...metasIn(right)];
    this.constraints = [...this.constraints, { left, right, depth, blockers }];
    return true;
  }
}
