import type { PrintingState } from "../../../scope/printing-state.js";
import { quote, type RelatedPlace } from "../../../syntax/diagnostic.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { TermBuilder } from "../../../terms/builder.js";
import { replaceMetas } from "../../../terms/substitute.js";
import type { Binder, Term } from "../../../terms/term.js";
import { Unifier } from "../../../terms/unify/guessing.js";
import type { Abstraction, Application, Resolved } from "../../kit/resolve/resolved.js";
import type { Types } from "./types.js";

export interface Typed {
  readonly term: Term;
  readonly type: Term;
}

interface Assumption {
  readonly type: Term;
  readonly isLinear: boolean;
  /** How many non-linear arguments stood around its binder. */
  readonly barriers: number;
  use?: Token;
}

/** Ends the check of one term. With no message, the cause is an error that was reported before. */
class TypeFailure extends Error {
  constructor(
    readonly code?: string,
    message?: string,
    readonly at?: Span,
    readonly related: readonly RelatedPlace[] = [],
  ) {
    super(message);
  }
}

/**
 * Checks a term of the simply typed λ-calculus with linear and non-linear functions, and reports
 * its first error, with `reason` as a note. Where no type is `expected`, it is inferred.
 */
export function checkTerm(
  state: PrintingState,
  types: Types,
  term: Resolved,
  expected: Term | undefined,
  reason?: () => RelatedPlace,
): Typed | undefined {
  try {
    const checker = new TypeChecker(state, types);
    const typed = checker.run(term, expected);
    checker.noteVariables();
    return typed;
  } catch (failure) {
    if (!(failure instanceof TypeFailure)) {
      throw failure;
    }

    const { code, message, at, related } = failure;
    if (code !== undefined && at !== undefined) {
      const notes = reason && code === "type-mismatch" ? [...related, reason()] : related;
      const place = state.tokens.place(at.first, at.last);
      state.faults.push(at.first);
      state.run.report({ severity: "error", code, message, place, related: notes });
    }

    return undefined;
  }
}

class TypeChecker {
  private readonly builder: TermBuilder;
  private readonly unifier: Unifier;
  private readonly assumptions = new Map<Token, Assumption>();
  /** The non-linear functions whose arguments the check is in. No linear variable may enter one. */
  private readonly barriers: { readonly at: Span; readonly type: Term }[] = [];

  constructor(
    private readonly state: PrintingState,
    private readonly types: Types,
  ) {
    this.builder = new TermBuilder(types.store);
    this.unifier = new Unifier(types.store);
  }

  run(term: Resolved, expected: Term | undefined): Typed {
    if (expected !== undefined) {
      return { term: this.check(term, expected), type: expected };
    }

    const inferred = this.infer(term);
    const type = this.unifier.resolve(inferred.type);
    if (type === undefined || type.hasMeta) {
      const message = "the term does not determine its type; add `:` and a type after it";
      throw new TypeFailure("ambiguous-type", message, term);
    }

    return { term: inferred.term, type };
  }

  noteVariables(): void {
    const { binderTypes } = this.state.reading;
    for (const [binder, { type }] of this.assumptions) {
      binderTypes.addInferred(binder, type.hasMeta ? this.unifier.resolve(type) : type);
    }
  }

  private check(term: Resolved, expected: Term): Term {
    if (term.kind === "lambda") {
      return this.abstraction(term, expected);
    }

    const found = this.infer(term);
    if (!this.unifier.unify(this.types.expand(found.type), this.types.expand(expected))) {
      const message = `${this.quote(term)} has type ${this.show(found.type)}, but ${this.show(expected)} is expected`;
      throw new TypeFailure("type-mismatch", message, term);
    }

    return found.term;
  }

  private infer(term: Resolved): Typed {
    const { store } = this.types;

    switch (term.kind) {
      case "variable":
        return this.variable(term.first, term.binder);

      case "application":
        return this.application(term);

      case "lambda": {
        const type = store.freshMeta();
        return { term: this.abstraction(term, type), type };
      }

      default: {
        const constant = term.kind === "constant" ? term.declaration : undefined;
        if (constant?.statement === undefined) {
          throw new TypeFailure();
        }

        return { term: store.constant(constant), type: constant.statement };
      }
    }
  }

  private variable(token: Token, binder: Token): Typed {
    const { tokens } = this.state;
    const assumption = this.assumptions.get(binder);
    if (assumption === undefined) {
      throw new TypeFailure();
    }

    const name = tokens.text(token);
    const at = { first: token, last: token };
    const barrier = this.barriers[assumption.barriers];

    if (assumption.isLinear && assumption.use !== undefined) {
      const note = { message: "its first use is here", place: tokens.place(assumption.use) };
      throw new TypeFailure("linearity", `the linear variable ${quote(name)} is used twice`, at, [
        note,
      ]);
    }

    if (assumption.isLinear && barrier !== undefined) {
      const message = `the linear variable ${quote(name)} is used in an argument of a non-linear function`;
      const place = tokens.place(barrier.at.first, barrier.at.last);
      const note = { message: `the function has type ${this.show(barrier.type)}`, place };
      throw new TypeFailure("linearity", message, at, [note]);
    }

    assumption.use = token;
    return { term: this.builder.variable(binder, name), type: assumption.type };
  }

  private application({ head, applied }: Application): Typed {
    let { term, type } = this.infer(head);
    const headType = type;

    for (const argument of applied) {
      const arrow = this.asArrow(type, true);
      if (arrow === undefined) {
        const problem = type === headType ? "is not a function" : "takes no further argument";
        const message = `${this.quote(head)} has type ${this.show(headType)}, so it ${problem} and cannot be applied to ${this.quote(argument)}`;
        throw new TypeFailure("type-mismatch", message, argument);
      }

      const { length } = this.barriers;
      if (arrow.mode !== "linear") {
        this.barriers.push({ at: head, type: headType });
      }

      term = this.types.store.apply(term, this.check(argument, arrow.domain));
      type = arrow.body;
      this.barriers.length = length;
    }

    return { term, type };
  }

  private abstraction(term: Abstraction, expected: Term): Term {
    const { variable = term.first, mode, body } = term;
    const arrow = this.asArrow(expected, mode === "linear");
    const isLinear = (mode ?? arrow?.mode) === "linear";
    const name = this.state.tokens.text(variable);
    const at = { first: variable, last: variable };

    if (arrow === undefined || isLinear !== (arrow.mode === "linear")) {
      const [found, other] = isLinear ? ["_ -> _", "Lambda"] : ["_ => _", "lambda"];
      const hint = arrow === undefined ? "" : `; bind it with \`${other}\``;
      const message = `the abstraction over ${quote(name)} has a type \`${found}\`, but ${this.show(expected)} is expected${hint}`;
      throw new TypeFailure("type-mismatch", message, at);
    }

    const assumption: Assumption = { type: arrow.domain, isLinear, barriers: this.barriers.length };
    this.assumptions.set(variable, assumption);

    const { omitted } = this.types.store;
    const inner = (): Term => this.check(body, arrow.body);
    const built = this.builder.bind("lambda", variable, name, omitted, inner, arrow.mode);
    if (isLinear && assumption.use === undefined) {
      throw new TypeFailure("linearity", `the linear variable ${quote(name)} is never used`, at);
    }

    return built;
  }

  /** A type as a function type. One that is not known yet becomes one, linear as said. */
  private asArrow(written: Term, isLinear: boolean): Binder | undefined {
    const { types, unifier } = this;
    if (written.kind === "pi") {
      return written;
    }

    if (unifier.resolveHead(written).kind === "meta") {
      unifier.unify(
        written,
        types.arrow(types.store.freshMeta(), types.store.freshMeta(), isLinear),
      );
    }

    const type = unifier.resolveHead(types.expand(written));
    return type.kind === "pi" ? type : undefined;
  }

  private quote({ first, last }: Span): string {
    const { source, start, end } = this.state.tokens.place(first, last);
    return quote(source.text.slice(start, end));
  }

  /** What is not known yet shows as `_`. */
  private show(type: Term): string {
    const { store } = this.types;
    return this.types.quote(
      replaceMetas(store, this.unifier.resolve(type) ?? type, () => store.omitted),
    );
  }
}
