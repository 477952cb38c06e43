import type { Reading } from "../../../../model/reading.js";
import type { PrintingState } from "../../../../scope/printing-state.js";
import type { Token } from "../../../../syntax/tokens.js";
import type { TermStore } from "../../../../terms/store.js";
import type { Term } from "../../../../terms/term.js";
import {
  type Atom,
  callOf,
  type Chain,
  childrenOf,
  type Expression,
  type Group,
  type Let,
  letIn,
  type Quantified,
  withoutParentheses,
} from "../../syntax/tree.js";
import { builtin, TUPLE } from "../../translate/connectives.js";
import { translateType } from "../../translate/types.js";
import { resolvedOf } from "../resolved.js";
import { Applications } from "./applications.js";
import type { Conflicts } from "./conflicts.js";
import type { Signature } from "./signature.js";
import type { Types } from "./types.js";

/** How much a formula's dialect leaves to inference. */
export interface Discipline {
  /** There are no types at all: every term is an individual, and so is a number. */
  readonly isUntyped: boolean;
  /** A variable without a type is an individual. */
  readonly hasDefaultType: boolean;
  /** A function may be given fewer arguments than it takes. */
  readonly isCurried: boolean;
}

/** A type that arithmetic needs to be `$int`, `$rat` or `$real`. */
export interface NumericUse {
  readonly expression: Expression;
  readonly type: Term;
}

/** Infers the types within one formula, and adds what it learns to the signature. */
export class Checker {
  readonly reading: Reading;
  readonly types: Types;
  readonly store: TermStore;
  readonly applications: Applications;
  /** The variables of type `$tType`, by binder. */
  readonly typeVariables = new Map<Token, Term>();
  private readonly variableTypes = new Map<Token, Term>();
  private isInType = false;

  constructor(
    private readonly state: PrintingState,
    readonly signature: Signature,
    readonly conflicts: Conflicts,
    readonly discipline: Discipline,
    readonly numericUses: NumericUse[],
  ) {
    this.reading = state.reading;
    this.types = signature.types;
    this.store = signature.types.store;
    this.applications = new Applications(this);
  }

  /** `receiver` is the symbol or variable that asks for this type. */
  expect(expression: Expression, wanted: Term, receiver?: Token): void {
    const { unifier } = this.signature;
    const { isInType } = this;
    this.isInType ||= wanted === this.types.type;
    const found = unifier.resolveHead(this.infer(expression));
    this.isInType = isInType;

    const known = unifier.resolveHead(wanted);
    if (found === known) {
      return;
    }

    if (!unifier.unify(found, known)) {
      this.conflicts.mismatch(expression, found, known, receiver);
    } else if (found.kind === "meta" && known.kind !== "meta") {
      this.noteEvidence(callOf(expression).head.first);
    } else if (known.kind === "meta" && found.kind !== "meta" && receiver !== undefined) {
      this.noteEvidence(receiver);
    }
  }

  /** Checks that an expression is a type, and returns that type. */
  type(expression: Expression): Term {
    // Translation comes first, while the variables that the type itself binds are still its own.
    const type = translateType(this.state, resolvedOf(this.state, expression), this.typeVariables);
    this.expect(expression, this.types.type);
    return this.signature.local(type);
  }

  /** The type of a term that nothing has told anything about. */
  unknown(): Term {
    if (this.isInType) {
      return this.types.type;
    }

    return this.discipline.isUntyped ? this.types.individual : this.store.freshMeta();
  }

  typeOfVariable(binder: Token): Term {
    const known = this.variableTypes.get(binder);
    const type = this.signature.resolved(known ?? this.unknown());
    if (known === undefined) {
      this.signature.untypedVariables.set(binder, type);
    }

    this.variableTypes.set(binder, type);
    return type;
  }

  infer(expression: Expression): Term {
    const inner = withoutParentheses(expression);

    switch (inner.kind) {
      case "atom":
        return this.atom(inner);
      case "chain":
        return this.chain(inner);
      case "group":
        return this.group(inner);
      case "quantified":
        return this.quantified(inner);
      case "prefixed":
        return this.reading.tokens.kinds[inner.first] === "#"
          ? this.infer(inner.operand)
          : this.all([inner.operand], this.types.truth);
    }
  }

  private noteEvidence(token: Token): void {
    const symbol = this.reading.declarationAt(token);
    const guess = symbol && this.signature.guesses.get(symbol);
    if (guess !== undefined) {
      guess.evidence = token;
    }
  }

  private all(expressions: readonly Expression[], type: Term): Term {
    for (const expression of expressions) {
      this.expect(expression, type);
    }

    return type;
  }

  private atom(atom: Atom): Term {
    const local = letIn(this.reading.tokens, atom);
    return local === undefined ? this.applications.infer(atom, atom.arguments) : this.let(local);
  }

  private chain(chain: Chain): Term {
    const { types } = this;
    const { operator, operands } = chain;

    switch (operator) {
      case "@": {
        const { head, arguments: applied } = callOf(chain);
        return this.applications.infer(head, applied);
      }
      case "=":
      case "!=":
      case "==":
      case ":=":
        this.equate(operands[0], operands[1]);
        return types.truth;
      case ">":
      case "*":
      case "+":
        return this.all(operands, types.type);
      case "<<":
        this.all(operands, types.type);
        return types.truth;
      case "-->":
        return this.all(operands.flatMap(childrenOf), types.truth);
      case ":":
        return this.store.omitted;
      default:
        return this.all(operands, types.truth);
    }
  }

  private equate(left: Expression, right: Expression): void {
    if (this.discipline.isUntyped) {
      this.all([left, right], this.types.individual);
    } else {
      this.expect(right, this.infer(left), callOf(left).head.first);
    }
  }

  /** A tuple of types is a type. A connective's parameters may be of any type. */
  private group({ bracket, items }: Group): Term {
    const { store, types } = this;
    const parts = bracket === "{" ? items.flatMap(childrenOf) : items;
    const found = parts.map((part) => this.signature.unifier.resolveHead(this.infer(part)));
    if (bracket === "{" || found.length === 0) {
      return store.omitted;
    }

    return found.includes(types.type)
      ? types.type
      : types.arrows([], store.applyAll(builtin(store, TUPLE), found));
  }

  private quantified({ quantifier, variables, body }: Quantified): Term {
    const { types } = this;
    const domains = variables.map(({ first, type }) => this.bind(first, type));

    switch (quantifier) {
      case "!>":
      case "?*":
        return this.infer(body);
      case "^": {
        // A function of a type has a dependent type, which inference does not attempt.
        const result = this.infer(body);
        return domains.includes(types.type) ? this.store.omitted : types.arrows(domains, result);
      }
      case "!":
      case "?":
        return this.all([body], types.truth);
      default:
        this.expect(body, types.truth);
        return (domains.length === 1 && domains[0]) || this.store.omitted;
    }
  }

  private bind(token: Token, written: Expression | undefined): Term {
    const { types, discipline } = this;
    const unwritten = discipline.hasDefaultType ? types.individual : undefined;
    const type = written === undefined ? (unwritten ?? this.unknown()) : this.type(written);

    if (written === undefined) {
      this.signature.untypedVariables.set(token, type);
    } else {
      this.reading.binderTypes.addWritten(token, withoutParentheses(written));
    }

    this.variableTypes.set(token, type);
    if (type === types.type) {
      this.typeVariables.set(token, this.signature.typeVariable(this.reading.tokens.text(token)));
    }

    return type;
  }

  private let({ typings, definitions, body }: Let): Term {
    for (const { symbol, type } of typings) {
      this.bind(symbol, type);
    }

    for (const { left, right } of definitions) {
      this.equate(left, right);
    }

    return this.infer(body);
  }
}
