import type { Token } from "../../../syntax/tokens.js";
import { CONTEXTUAL_BOX } from "../../../terms/store.js";
import { instantiate } from "../../../terms/substitute.js";
import type { Binder, Term } from "../../../terms/term.js";
import { NAMED } from "../../../terms/unify/metas.js";
import { Failure } from "../../kit/reconstruct/failure.js";
import type { Local } from "../../kit/reconstruct/lf.js";
import type { Abstraction, Resolved } from "../../kit/resolve/resolved.js";
import { VARIABLES } from "../kinds.js";
import { BUILTINS, FORMS } from "../translate/builtins.js";
import { isBox } from "./contexts.js";
import { formOf, unexpected } from "./forms.js";
import { MatchElaborator } from "./matches.js";

/** What is matched on. A box has a value, which the match refines. */
interface Subject {
  readonly type: Term;
  readonly value?: Term;
}

function binds(expression: Resolved): boolean {
  const { symbol } = formOf(expression);
  return (
    expression.kind === "lambda" ||
    symbol === FORMS.let ||
    symbol === FORMS.case ||
    symbol === FORMS.fun
  );
}

/** Bidirectional elaboration of expressions, after Ferreira and Pientka. */
export class ProofElaborator extends MatchElaborator {
  /** Δ; Γ ⊢ e ⇐ τ. Functions and `let`s follow one another without recursion, as any number may. */
  expression(start: Resolved, stated: Term): void {
    let expression = start;
    let goal = this.introduced(stated);

    for (;;) {
      const { symbol, parts } = formOf(expression);
      const [pattern, value, body] = parts;

      if (expression.kind === "lambda") {
        goal = this.introduced(this.abstraction(expression, goal));
        expression = expression.body;
      } else if (symbol === FORMS.let && pattern && value && body) {
        const subject = this.subject(value);
        this.match(pattern, subject, expression.last);
        expression = body;
      } else {
        return this.final(expression, goal);
      }
    }
  }

  /** An implicit parameter is in scope without a binder. The author may use the statement's name for it. */
  introduced(start: Term): Term {
    const { metas, store } = this;
    let type = metas.head(start);
    while (type.kind === "pi" && type.mode === "implicit") {
      const { term, local } = this.unbound(type);
      if (local !== undefined) {
        this.implicit.set(type.hint, local);
      }

      type = metas.head(instantiate(store, type.body, term));
    }

    return type;
  }

  /** A variable that the proof gives no name. It is a `local` if it can have the statement's. */
  private unbound({ hint, domain }: Binder): { term: Term; local?: Local } {
    const { names } = this.workspace;
    const isNamed = names.isWritten(hint) && !names.isGiven(hint);
    const term = this.metas.fresh({
      type: domain,
      hint,
      isRigid: true,
      rank: isNamed ? NAMED : NAMED - 1,
      isParameter: hint.startsWith("#"),
    });
    if (!isNamed) {
      return { term };
    }

    const local = { term, type: domain, context: [], depth: 0 };
    this.addHypothesis(hint, local);
    names.give(hint, term);
    return { term, local };
  }

  /** `fn x ⇒` or `mlam X ⇒`. Returns the type of the body. */
  private abstraction({ variable, first }: Abstraction, goal: Term): Term {
    const { store } = this;
    const { findings } = this.workspace;
    if (goal.kind !== "pi" || isBox(goal) || variable === undefined) {
      throw new Failure(first, `${this.quoted(goal)} is no function type`);
    }

    if (goal.hint === "" && this.styleOf(variable) !== VARIABLES.meta) {
      this.assume(variable, goal.domain);
      return instantiate(store, goal.body, store.omitted);
    }

    if (this.workspace.reading.tokens.text(variable) === "_") {
      return instantiate(store, goal.body, this.unbound(goal).term);
    }

    // Its name may hide that of a variable in the types noted so far.
    findings.flush();
    const local = this.declare(variable, goal.domain);
    findings.note(variable, local);
    return instantiate(store, goal.body, local.term);
  }

  private match(pattern: Resolved, { type, value }: Subject, at: Token): void {
    this.matching(at, () => this.pattern(pattern, type, value));
  }

  private final(expression: Resolved, goal: Term): void {
    const { symbol, parts } = formOf(expression);
    const [first, ...rest] = parts;

    if (expression.kind === "hole") {
      this.describe(expression.first, goal);
    } else if (symbol === FORMS.case && first !== undefined) {
      const subject = this.subject(first);
      this.settle(first.first);
      const read = (pattern: Resolved): Term => {
        this.pattern(pattern, subject.type, subject.value);
        return goal;
      };
      rest.forEach((arm) => this.arm(arm, read));
    } else if (symbol === FORMS.fun) {
      parts.forEach((arm) => this.clause(arm, goal));
    } else if (symbol === FORMS.impossible && first !== undefined) {
      this.subject(first);
    } else if (symbol === FORMS.pair) {
      this.factorsOf(goal, expression).forEach((factor, at) =>
        this.deeper(() => this.inner(parts[at] ?? unexpected(expression, expression), factor)),
      );
    } else if (symbol !== undefined) {
      this.object(expression, goal);
    } else if (expression.kind !== "wildcard") {
      this.applied(expression, goal);
    }
  }

  /** `read` reads one pattern, and returns the type that is left to prove. */
  private arm(arm: Resolved, read: (pattern: Resolved) => Term): void {
    const { parts } = formOf(arm);
    const body = parts.at(-1) ?? arm;

    this.branch(arm.first, () => {
      let goal = this.store.omitted;
      const learnt = this.learning(arm.first, () =>
        parts.slice(0, -1).forEach((pattern) => (goal = read(pattern))),
      );
      this.describe(arm.first, goal, learnt);
      this.expression(body, goal);
    });
  }

  /** A clause of a `fun`: each pattern takes an argument, and each observation is made of the result. */
  private clause(arm: Resolved, stated: Term): void {
    const { metas, store } = this;
    let goal = stated;

    this.arm(arm, (pattern) => {
      const { symbol, parts } = formOf(pattern);
      const [destructor] = parts;
      const isObservation = symbol === FORMS.observation && destructor?.kind === "constant";
      const pi = metas.head(
        this.withImplicit(
          isObservation
            ? this.constant(destructor)
            : { term: store.omitted, type: metas.head(goal) },
        ).type,
      );
      if (pi.kind !== "pi" || isBox(pi)) {
        throw new Failure(pattern.first, `${this.quoted(goal)} is no function type`);
      }

      let value = store.omitted;
      if (isObservation) {
        this.equate(pi.domain, goal, pattern);
      } else {
        value = pi.hint === "" ? value : this.unknown(pi.domain, pi.hint);
        this.pattern(pattern, pi.domain, pi.hint === "" ? undefined : value);
      }

      return (goal = instantiate(store, pi.body, value));
    });
  }

  /** An expression inside another. What it binds and refines ends with it. */
  private inner(expression: Resolved, goal: Term): void {
    if (binds(expression)) {
      this.branch(expression.first, () => this.expression(expression, goal));
    } else {
      this.expression(expression, goal);
    }
  }

  /** Δ; Γ ⊢ e ⇒ τ */
  subject(expression: Resolved): Subject {
    const { store } = this;
    const { symbol, parts } = formOf(expression);

    if (symbol === FORMS.pair) {
      return {
        type: store.applyAll(
          store.builtin(BUILTINS.product),
          parts.map((part) => this.deeper(() => this.subject(part)).type),
        ),
      };
    }

    if (expression.kind === "annotated") {
      const type = this.computationType(expression.type);
      if (formOf(expression.term).symbol === CONTEXTUAL_BOX) {
        return { type, value: this.object(expression.term, type).term };
      }

      this.inner(expression.term, type);
      return { type };
    }

    if (symbol === undefined) {
      return { type: this.applied(expression, undefined) };
    }

    const { term, type } = this.object(expression, undefined);
    return { type, value: term };
  }

  /** Arguments that bind come last, since what is solved inside one ends with it. */
  private applied(expression: Resolved, goal: Term | undefined): Term {
    const { metas } = this;
    const applied: Resolved[] = [];
    let head = expression;
    for (; head.kind === "application" && formOf(head).symbol === undefined; head = head.head) {
      applied.unshift(...head.applied);
    }

    metas.budget.enter();
    const { type, premises } = this.applyAll(
      { term: this.store.omitted, type: this.typeOfHead(head) },
      applied,
    );
    const isLate = ([argument]: [Resolved, Term]): boolean =>
      argument.kind === "hole" || binds(argument);
    const check = ([argument, domain]: [Resolved, Term]): void => this.inner(argument, domain);

    if (goal !== undefined) {
      this.equate(type, goal, expression);
    }

    premises.filter((each) => !isLate(each)).forEach(check);
    premises.filter(isLate).forEach(check);
    metas.budget.leave();
    return type;
  }

  private typeOfHead(head: Resolved): Term {
    const local = head.kind === "variable" ? this.locals.get(head.binder) : undefined;
    if (local !== undefined) {
      this.workspace.findings.note(head.last, local);
      return local.type;
    }

    if (head.kind === "constant") {
      return this.constant(head).type;
    }

    return head.kind === "annotated" ? this.subject(head).type : unexpected(head, head);
  }

  /** Harpoon states its contexts but not its goals, so each step's expression is read on its own. */
  script(start: Resolved): void {
    let script = start;
    for (let form = formOf(script); form.symbol === FORMS.by; form = formOf(script)) {
      const [variable, value = script, rest = script] = form.parts;
      const { type } = this.subject(value);
      this.settle(value.first);
      this.bindStated(variable?.last, type);
      script = rest;
    }

    const { symbol, parts } = formOf(script);
    const [first, ...scripts] = parts;
    if (script.kind === "hole") {
      this.describe(script.first, undefined);
    } else if (symbol === FORMS.hypothetical && first !== undefined) {
      this.branch(script.first, () => this.hypothetical(first), true);
    } else if (first !== undefined) {
      this.branch(first.first, () => this.subject(first));
      scripts.forEach((each) => this.branch(each.first, () => this.script(each)));
    }
  }

  private hypothetical(start: Resolved): void {
    let rest = start;
    for (; rest.kind === "lambda"; rest = rest.body) {
      this.bindStated(rest.variable, this.computationType(rest.domain ?? unexpected(rest, rest)));
    }

    this.settle(start.first);
    this.workspace.findings.flush();
    this.script(rest);
  }

  private bindStated(variable: Token | undefined, type: Term): void {
    if (variable === undefined || this.styleOf(variable) === VARIABLES.computation) {
      this.assume(variable, type);
    } else {
      this.workspace.findings.note(variable, this.declare(variable, type));
    }
  }
}
