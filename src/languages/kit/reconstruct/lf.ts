import { printShown } from "../../../analysis/types.js";
import type { Reading } from "../../../model/reading.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { usesBound } from "../../../terms/inspect.js";
import { joinPieces } from "../../../terms/print/row.js";
import type { TermStore } from "../../../terms/store.js";
import { instantiateAll, shift } from "../../../terms/substitute.js";
import type { Binder, Meta, Term } from "../../../terms/term.js";
import { type MetaInfo, type Metas, NAMED } from "../../../terms/unify/metas.js";
import { type Entry, type Equation, TYPE } from "../../../terms/unify/shapes.js";
import type { PatternUnifier } from "../../../terms/unify/unifier.js";
import {
  type Abstraction,
  type Application,
  type Constant,
  leafAt,
  type Resolved,
  type Variable,
} from "../resolve/resolved.js";
import { Failure, limitWidth, OUT_OF_BUDGET } from "./failure.js";
import type { Findings, Typed } from "./findings.js";
import type { Names } from "./names.js";
import type { Signature } from "./signature.js";

/** A term with its type. */
export interface Judged {
  readonly term: Term;
  readonly type: Term;
}

/** A variable as the elaborator knows it. Its term and type stand in its own context. */
export interface Local extends Typed {
  readonly term: Term;
  /** The number of variables that its term and type stand under. */
  readonly depth: number;
}

/** What one declaration is reconstructed with. */
export interface Workspace {
  readonly reading: Reading;
  readonly signature: Signature;
  readonly unifier: PatternUnifier;
  readonly names: Names;
  readonly findings: Findings;
}

/**
 * Bidirectional reconstruction of LF, after Pfenning and Schürmann, and Pientka. A free variable
 * is a rigid meta-variable whose type is unknown at first. All that is left out becomes an unknown.
 */
export class LfElaborator {
  readonly metas: Metas;
  readonly store: TermStore;
  /** By the token of the binder, or of the first use. */
  readonly locals = new Map<Token, Local>();
  /** Γ. It is replaced to change it, so that a variable can keep its own. */
  protected context: readonly Entry[] = [];

  constructor(readonly workspace: Workspace) {
    this.metas = workspace.unifier.metas;
    this.store = this.metas.store;
  }

  /** Γ ⊢ A ⇐ type, or a kind. */
  type(type: Resolved): Term {
    return type.kind === "wildcard" ? this.unknownType() : this.check(type, this.store.sort(TYPE));
  }

  /** Γ ⊢ M ⇐ A */
  check(term: Resolved, expected: Term): Term {
    if (term.kind === "wildcard") {
      return this.unknown(expected, "");
    }

    this.metas.budget.enter(2);
    const checked =
      term.kind === "lambda" ? this.lambda(term, expected) : this.infer(term, expected).term;
    this.metas.budget.leave(2);
    return checked;
  }

  /** Γ ⊢ M ⇒ A. With an `expected` type, that is what its type must be. */
  infer(term: Resolved, expected?: Term): Judged {
    if (term.kind === "lambda" || term.kind === "wildcard") {
      const type = expected ?? this.unknownType();
      return { term: this.check(term, type), type };
    }

    const applied: Resolved[] = [];
    let head: Resolved = term;
    while (head.kind === "application" && !this.isForm(head)) {
      applied.unshift(...head.applied);
      head = head.head;
    }

    const judged =
      head.kind === "constant"
        ? this.constant(head)
        : this.head(head, applied.length === 0 ? expected : undefined);
    return this.spine(judged, applied, expected, term);
  }

  /** Whether an application is one of a language's own forms, which `head` reads whole. */
  protected isForm(application: Application): boolean {
    return application.head.kind === "builtin";
  }

  protected head(head: Resolved, expected: Term | undefined): Judged {
    const { store } = this;

    switch (head.kind) {
      case "constant":
        return this.withImplicit(this.constant(head));
      case "variable":
        return this.variable(head);
      case "sort":
        return { term: store.sort(TYPE), type: store.sort(TYPE) };
      case "pi": {
        const domain = this.domainOf(head);
        const body = this.under(head, domain, () => this.type(head.body));
        return {
          term: store.binder("pi", this.hintOf(head), head.mode ?? "explicit", domain, body),
          type: store.sort(TYPE),
        };
      }
      case "annotated": {
        const type = this.type(head.type);
        return { term: this.check(head.term, type), type };
      }
      case "lambda":
      case "wildcard":
        return this.infer(head, expected);
      case "hole":
        return this.infer(leafAt("wildcard", head), expected);
      default:
        throw new Failure(head.first, "sigdoc has no rule for this form here");
    }
  }

  constant({ declaration, last }: Constant): Judged {
    const known = this.workspace.signature.get(declaration);
    if (known === undefined) {
      throw new Failure(last, `the type of ${quote(declaration.name)} is not known`);
    }

    const term = (known.isAbbreviation && known.definition) || this.store.constant(declaration);
    return { term, type: known.type };
  }

  /** Gives a constant an unknown for each of its leading implicit parameters. */
  withImplicit({ term, type: whole }: Judged): Judged {
    const { store } = this;
    const { values, type } = this.implicitValues(whole);
    return { term: store.applyAll(term, values), type: instantiateAll(store, type, values) };
  }

  /** Those unknowns, and the rest of the type, which still stands under their binders. */
  private implicitValues(whole: Term): { values: Term[]; type: Term } {
    const values: Term[] = [];
    let type = whole;
    for (; type.kind === "pi" && type.mode === "implicit"; type = type.body) {
      values.push(this.unknown(instantiateAll(this.store, type.domain, values), type.hint));
    }

    return { values, type };
  }

  protected variable(variable: Variable): Judged {
    const local =
      this.locals.get(variable.binder) ?? this.free(variable.binder, this.unknownType([]));
    const amount = this.context.length - local.depth;
    const type = shift(this.store, local.type, amount);

    // A later binder may hide a variable of its type, which then needs another name.
    const { context } = this;
    const isHiding = ({ hint }: Entry): boolean => local.context.some((each) => each.hint === hint);
    const isMoved = local.type.looseBound > 0 && context.slice(local.depth).some(isHiding);
    this.workspace.findings.note(variable.last, isMoved ? { type, context } : local);
    return { term: shift(this.store, local.term, amount), type };
  }

  /** Makes a variable of the whole declaration, which is in no context. */
  free(binder: Token, type: Term, traits: Partial<MetaInfo> = {}): Local & { readonly term: Meta } {
    const hint = this.workspace.reading.tokens.text(binder);
    const term = this.metas.fresh({ type, hint, isRigid: true, rank: NAMED, ...traits });
    const local = { term, type, context: [], depth: 0 };

    this.locals.set(binder, local);
    this.name(hint, term);
    return local;
  }

  protected name(name: string, meta: Meta): void {
    this.workspace.names.give(name, meta);
  }

  /**
   * The arguments on which nothing depends are checked last. By then the expected type has told
   * what it can, and that is all that some of them have to go by.
   */
  private spine(
    head: Judged,
    applied: readonly Resolved[],
    expected: Term | undefined,
    whole: Span,
  ): Judged {
    const { store } = this;
    const leading = this.implicitValues(head.type);
    const terms = leading.values.slice();
    const late: [number, Resolved, Term][] = [];

    // The type stands under a binder for each of the values.
    let { values, type } = leading;
    for (const argument of applied) {
      if (type.kind !== "pi") {
        type = this.asFunction(
          instantiateAll(store, type, values),
          argument,
          this.nameOf(argument),
        );
        values = [];
      }

      const domain = instantiateAll(store, type.domain, values);
      const isNeeded = usesBound(type.body, 0);
      const value = isNeeded ? this.check(argument, domain) : store.omitted;
      if (!isNeeded) {
        late.push([terms.length, argument, domain]);
      }

      terms.push(value);
      values.push(value);
      type = type.body;
    }

    type = instantiateAll(store, type, values);
    if (expected !== undefined) {
      this.equate(type, expected, whole);
    }

    for (const [at, argument, domain] of late) {
      terms[at] = this.check(argument, domain);
    }

    return { term: store.applyAll(head.term, terms), type };
  }

  private lambda(lambda: Abstraction, expected: Term): Term {
    const hint = this.hintOf(lambda);
    const pi = this.asFunction(expected, lambda, hint);
    if (lambda.domain !== undefined) {
      this.equate(this.type(lambda.domain), pi.domain, lambda.domain);
    }

    const body = this.under(lambda, pi.domain, () => this.check(lambda.body, pi.body));
    return this.store.binder("lambda", hint, "explicit", this.store.omitted, body);
  }

  /** A type that is not known yet becomes a Π, whose variable has this `hint`. */
  private asFunction(type: Term, at: Span, hint: string): Binder {
    const { metas, store } = this;
    let exposed = metas.expose(type);
    const meta = metas.flexibleHead(exposed);
    if (meta !== undefined) {
      const model = store.binder("pi", hint, "explicit", store.omitted, store.omitted);
      this.workspace.unifier.shapes.imitate(meta, model, () => store.omitted);
      exposed = metas.expose(type);
    }

    if (exposed.kind !== "pi") {
      throw new Failure(at.first, `${this.quoted(type)} is no function type`);
    }

    return exposed;
  }

  private nameOf(term: Resolved): string {
    const isBound = term.kind === "variable" && (this.locals.get(term.binder)?.depth ?? 0) > 0;
    return isBound ? this.workspace.reading.tokens.text(term.last) : "";
  }

  hintOf({ variable }: Pick<Abstraction, "variable">): string {
    return variable === undefined ? "" : this.workspace.reading.tokens.text(variable);
  }

  protected domainOf({ domain }: Abstraction): Term {
    return domain === undefined ? this.unknownType() : this.type(domain);
  }

  /** Nothing can depend on an arrow's premise, so it is not put in the context. */
  protected under(binder: Abstraction, domain: Term, body: () => Term): Term {
    const { store, context } = this;
    const { variable } = binder;
    if (variable === undefined) {
      return shift(store, body(), 1);
    }

    limitWidth(context.length, variable);
    const inner: Entry[] = [...context, { hint: this.hintOf(binder), mode: "explicit", domain }];
    const local = {
      term: store.bound(0),
      type: shift(store, domain, 1),
      context: inner,
      depth: inner.length,
    };
    this.locals.set(variable, local);
    this.workspace.findings.note(variable, local);

    return this.within(inner, body);
  }

  /** Counts a recursion over the author's text against the room on the stack. */
  protected deeper<Result>(work: () => Result): Result {
    this.metas.budget.enter(2);
    const result = work();
    this.metas.budget.leave(2);
    return result;
  }

  protected within<Result>(inner: readonly Entry[], work: () => Result): Result {
    const { context } = this;
    this.context = inner;
    try {
      return work();
    } finally {
      this.context = context;
    }
  }

  unknown(type: Term, hint: string, context: readonly Entry[] = this.context): Term {
    return this.workspace.unifier.fresh(context, { type, hint });
  }

  unknownType(context: readonly Entry[] = this.context): Term {
    return this.unknown(this.store.sort(TYPE), "", context);
  }

  equate(found: Term, expected: Term, at: Span, clash?: string): void {
    const outcome = this.workspace.unifier.unify(found, expected, this.context.length);
    if (outcome === "out of budget") {
      throw new Failure(at.first, OUT_OF_BUDGET);
    }

    if (outcome === "clash") {
      throw new Failure(
        at.first,
        clash ?? `${this.quoted(found)} does not fit ${this.quoted(expected)}`,
      );
    }
  }

  /**
   * Gives up on the constraints that still wait, and on the types that depend on them. Says whether
   * there were none.
   */
  settle(at: Token): boolean {
    const { unifier, findings } = this.workspace;
    if (unifier.constraints.length === 0 && findings.doubtful.size === 0) {
      return true;
    }

    const outcome = unifier.constraints.length === 0 ? "solved" : unifier.retry();
    if (outcome === "clash" || outcome === "out of budget") {
      throw new Failure(
        at,
        outcome === "clash" ? "two types that must be equal are not" : OUT_OF_BUDGET,
      );
    }

    const [first] = unifier.constraints;
    findings.doubt(unifier.constraints.flatMap(({ blockers }) => blockers));
    unifier.constraints = [];
    if (first !== undefined) {
      findings.setbacks.push({ token: at, reason: this.whyStuck(first) });
    }

    return outcome === "solved";
  }

  protected whyStuck({ left, right, depth }: Equation): string {
    const entry: Entry = { hint: "x", mode: "explicit", domain: this.store.omitted };
    const sides = this.within(new Array<Entry>(depth).fill(entry), () =>
      [left, right].map((side) => this.quoted(side)),
    );
    return `sigdoc cannot tell how to make ${sides.join(" equal to ")}`;
  }

  quoted(type: Term): string {
    const { findings, reading } = this.workspace;
    const shown = findings.presenterIn(this.context).show(type);
    return quote(joinPieces(printShown(shown, reading), ({ text }) => text));
  }
}
