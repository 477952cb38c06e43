import { Declaration } from "../../../model/declaration.js";
import type { Named } from "../../../model/typing.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { argumentCount, headOf, metasIn, spineOf as termSpineOf } from "../../../terms/inspect.js";
import { CONTEXTUAL_BOX } from "../../../terms/store.js";
import { etaBody, instantiate } from "../../../terms/substitute.js";
import type { Meta, Term } from "../../../terms/term.js";
import { wholePathOf } from "../../../terms/unify/patterns.js";
import { symbolAt } from "../../../terms/unify/tuples.js";
import { Failure, setbackOf } from "../../kit/reconstruct/failure.js";
import type { Judged, Local } from "../../kit/reconstruct/lf.js";
import { spineOf } from "../../kit/resolve/heads.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { BUILTINS, FORMS } from "../translate/builtins.js";
import { isBox } from "./contexts.js";
import { formOf, unexpected } from "./forms.js";
import { BoxPresenter } from "./presenter.js";
import { TypeElaborator } from "./types.js";

interface Hypothesis {
  readonly name: string;
  readonly local: Local;
}

/** Patterns, what they refine, and the variables that are in scope. */
export class MatchElaborator extends TypeElaborator {
  private hypotheses: readonly Hypothesis[] = [];

  /** Binds a variable of a computation. */
  assume(binder: Token | undefined, type: Term): void {
    if (binder !== undefined && this.styleOf(binder) !== STYLES.plain) {
      const local = { term: this.store.omitted, type, context: [], depth: 0 };
      this.locals.set(binder, local);
      this.workspace.findings.note(binder, local);
      this.addHypothesis(this.workspace.reading.tokens.text(binder), local);
    }
  }

  override declare(binder: Token, written?: Term): Local & { readonly term: Meta } {
    const local = super.declare(binder, written);
    if (this.styleOf(binder) !== STYLES.plain) {
      this.addHypothesis(this.workspace.reading.tokens.text(binder), local);
    }

    return local;
  }

  protected addHypothesis(name: string, local: Local): void {
    const { hypotheses } = this;
    const hidden = hypotheses.findIndex((each) => each.name === name);
    this.hypotheses = (hidden < 0 ? hypotheses : hypotheses.toSpliced(hidden, 1)).concat({
      name,
      local,
    });
  }

  /** Runs `work`, and then takes back what it has refined, named and assumed. A failure ends only this. */
  branch(at: Token, work: () => void, isApart = false): void {
    const { metas, hypotheses } = this;
    const { unifier, names, findings } = this.workspace;
    findings.flush();

    const mark = unifier.mark();
    const restoreNames = names.mark();
    const doubtful = [...findings.doubtful];
    unifier.constraints = [];
    this.hypotheses = isApart ? [] : hypotheses;

    const setback = setbackOf(metas.budget, at, () => {
      work();
      this.settle(at);
      findings.flush();
    });
    if (setback !== undefined) {
      findings.setbacks.push(setback);
      findings.discard();
    }

    unifier.undoTo(mark);
    restoreNames();
    findings.doubtful.clear();
    doubtful.forEach((meta) => findings.doubtful.add(meta));
    this.hypotheses = hypotheses;
    this.isInPattern = metas.isRefining = false;
  }

  /** Reads patterns, during which every meta-variable can be refined. */
  matching(at: Token, work: () => void): void {
    const { metas } = this;
    const { names, findings } = this.workspace;
    this.settle(at);
    findings.flush();

    this.named.length = 0;
    this.isInPattern = metas.isRefining = true;
    work();
    this.settle(at);
    this.isInPattern = metas.isRefining = false;

    for (const [name, meta] of this.named) {
      const kept = this.variableOf({ term: meta });
      names.give(name, kept && metas.infoOf(kept)?.hint === name ? kept : meta);
    }
  }

  /** The same, and returns what the patterns have taught. */
  learning(at: Token, work: () => void): Named[] {
    this.settle(at);
    const open = this.hypotheses.filter(({ local }) => this.variableOf(local) !== undefined);
    this.matching(at, work);
    this.workspace.findings.flush();
    return open.map((each) => this.lessonOf(each)).filter((lesson) => lesson !== undefined);
  }

  /** The meta-variable that a variable still is, unless it has been refined to something else. */
  private variableOf({ term }: Pick<Local, "term">): Meta | undefined {
    const { metas } = this;
    if (term.kind !== "meta" || !metas.isSolved(term)) {
      return term.kind === "meta" ? term : undefined;
    }

    const type = metas.head(metas.infoOf(term)?.type ?? term);
    const applied = isBox(type) ? metas.head(etaBody(this.store, term)) : metas.head(term);
    const head = headOf(applied);
    if (head.kind !== "meta" || argumentCount(applied) !== Number(isBox(type))) {
      return undefined;
    }

    if (applied.kind !== "application") {
      return head;
    }

    const path = wholePathOf(metas, metas.contract(applied.argument), 1);
    const isClosed = isBox(type) && symbolAt(metas.head(type.domain))?.components?.length === 0;
    return isClosed || path?.steps === "" ? head : undefined;
  }

  private lessonOf({ name, local }: Hypothesis): Named | undefined {
    const { metas } = this;
    const { names, findings } = this.workspace;
    const kept = this.variableOf(local);
    const isDoubtful =
      findings.doubtful.size > 0 &&
      metasIn(metas.resolve(local.term)).some((meta) => findings.doubtful.has(meta));
    if (
      isDoubtful ||
      (kept !== undefined && names.of(kept) === name) ||
      findings.shown(local) === undefined
    ) {
      return undefined;
    }

    // In `M = s M`, where the pattern has taken the name, it would mean two variables.
    const shown = new BoxPresenter(metas, names, []).showObject(local.term, local.type);
    return shown.names.includes(name) ? undefined : { name, shown };
  }

  describe(token: Token, goal: Term | undefined, learnt: readonly Named[] = []): void {
    const { findings } = this.workspace;
    const hypotheses: Named[] = [];
    for (const { name, local } of this.hypotheses) {
      const isRefined = local.term.kind === "meta" && this.variableOf(local) === undefined;
      const shown = isRefined ? undefined : findings.shown(local);
      if (shown !== undefined) {
        hypotheses.push({ name, shown });
      }
    }

    findings.situations.push({
      token,
      hypotheses,
      learnt,
      goal: goal && findings.shown({ type: goal, context: [] }),
    });
  }

  /** Δ ⊢ pattern ⇐ τ. A box that is matched on is the pattern's `value`, and is refined too. */
  pattern(pattern: Resolved, type: Term, value?: Term): void {
    const { symbol, parts } = formOf(pattern);

    switch (pattern.kind) {
      case "wildcard":
        return;
      case "variable":
        return this.assume(pattern.binder, type);
      case "pi":
        this.parameter(pattern);
        return this.deeper(() => this.pattern(pattern.body, type, value));
      case "annotated":
        this.annotation(pattern.type, type);
        return this.deeper(() => this.pattern(pattern.term, type, value));
      default:
    }

    if (symbol === FORMS.pair) {
      return this.factorsOf(type, pattern).forEach((factor, at) =>
        this.deeper(() => this.pattern(parts[at] ?? unexpected(pattern, pattern), factor)),
      );
    }

    if (symbol === undefined) {
      return this.constructed(pattern, type);
    }

    const { term } = this.object(pattern, type);
    if (value !== undefined) {
      this.equate(term, value, pattern);
    }
  }

  /** A box is read against the subject's, so that the schema of its context is known in it. */
  private annotation(written: Resolved, type: Term): void {
    const box = this.metas.head(type);
    const isBoxed = isBox(box) && formOf(written).symbol === CONTEXTUAL_BOX;
    this.equate(
      isBoxed ? this.boxedType(written, box.domain) : this.computationType(written),
      type,
      written,
    );
  }

  protected factorsOf(type: Term, at: Span): readonly Term[] {
    const product = this.metas.head(type);
    if (
      symbolAt(product)?.name !== BUILTINS.product.name ||
      symbolAt(product) instanceof Declaration
    ) {
      throw new Failure(at.first, `${this.quoted(type)} is no product`);
    }

    return termSpineOf(product).arguments;
  }

  private constructed(pattern: Resolved, expected: Term): void {
    const { head, applied } = spineOf(pattern);
    const { type, premises } = this.applyAll(
      head.kind === "constant" ? this.constant(head) : unexpected(head, pattern),
      applied,
    );
    this.equate(type, expected, pattern);
    premises.forEach(([argument, domain]) => this.pattern(argument, domain));
  }

  /** Gives a function its objects. The arguments on which its type does not depend are left to the caller. */
  protected applyAll(
    head: Judged,
    applied: readonly Resolved[],
  ): { type: Term; premises: [Resolved, Term][] } {
    const { metas, store } = this;
    const premises: [Resolved, Term][] = [];
    const instantiated = (type: Term): Term =>
      this.withImplicit({ term: store.omitted, type: metas.head(type) }).type;
    let type = instantiated(head.type);

    for (const argument of applied) {
      const pi = metas.head(type);
      if (pi.kind === "pi" && pi.hint === "" && !isBox(pi)) {
        premises.push([argument, pi.domain]);
        type = instantiated(instantiate(store, pi.body, store.omitted));
      } else {
        type = instantiated(this.applyToObject({ term: store.omitted, type }, argument).type);
      }
    }

    return { type, premises };
  }
}
