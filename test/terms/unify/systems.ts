import fc from "fast-check";
import type { Term } from "../../../src/terms/term.js";
import { TUPLE } from "../../../src/terms/unify/tuples.js";

// Systems of well-typed equations as text, and what they mean, worked out apart from the unifier.

export type Type = "o" | { from: Type; to: Type } | { both: readonly [Type, Type] };

const arrow = (...types: Type[]): Type => types.reduceRight((to, from) => ({ from, to }));
const UNARY = arrow("o", "o");
const PAIR: Type = { both: ["o", "o"] };

type Scope = Readonly<Record<string, Type>>;

const CONSTANTS: Scope = {
  a: "o",
  b: "o",
  s: UNARY,
  pair: arrow("o", "o", "o"),
  lam: arrow(UNARY, "o"),
  two: "o",
  twice: arrow(UNARY, "o", "o"),
  first: arrow("o", "o", "o"),
};

export const UNKNOWNS: Scope = {
  "?x": "o",
  "?y": "o",
  "?f": UNARY,
  "?g": UNARY,
  "?h": arrow("o", "o", "o"),
  "?k": arrow(UNARY, "o", "o"),
  "?c": arrow(PAIR, "o"),
  "?p": arrow("o", PAIR),
};

/** Every equation stands under these. */
const VARIABLES: Scope = { u: "o", v: "o", f: UNARY, p: PAIR };

export function typeText(type: Type): string {
  if (type === "o") {
    return type;
  }

  return "both" in type
    ? `Σ (${typeText(type.both[0])}) (λv. ${typeText(type.both[1])})`
    : `(${typeText(type.from)}) → ${typeText(type.to)}`;
}

/** Writes terms by a list of numbers, so that smaller numbers give simpler terms. */
class Writer {
  private used = 0;

  constructor(private readonly choices: readonly number[]) {}

  pick<Option>(options: readonly Option[]): Option {
    return options[(this.choices[this.used++] ?? 0) % options.length];
  }

  /** Any term at all may be the argument of an unknown, but half of them are variables. */
  term(type: Type, variables: Scope, unknowns: Scope, depth: number): string {
    const fitting = Object.keys(variables).filter((name) => variables[name] === type);
    if (type !== "o" && this.pick([false, true])) {
      const heads = { ...CONSTANTS, ...variables, ...unknowns };
      return type === PAIR && "?p" in unknowns && depth > 0 && this.pick([false, true])
        ? `(?p ${this.term("o", variables, unknowns, depth - 1)})`
        : this.pick([
            ...Object.keys(heads).filter((name) => heads[name] === type),
            ...fitting,
            this.introduction(type, variables, unknowns, depth),
          ]);
    }

    if (type !== "o") {
      return this.introduction(type, variables, unknowns, depth);
    }

    const scope = this.pick([CONSTANTS, variables, unknowns, unknowns]);
    const heads = Object.entries(scope).filter(
      ([, each]) => depth > 0 || each === "o" || each === PAIR,
    );
    const [head, headType] = heads.length === 0 ? (["a", "o"] as const) : this.pick(heads);

    let text: string = head;
    for (let rest: Type = headType; rest !== "o";) {
      if ("both" in rest) {
        const at = this.pick([0, 1]);
        text = `${text}.${at + 1}`;
        rest = rest.both[at];
      } else {
        const { from } = rest;
        const bound = Object.keys(variables).filter((name) => variables[name] === from);
        const isVariable = scope === unknowns && bound.length > 0 && this.pick([true, false]);
        const argument = isVariable
          ? this.pick(bound)
          : this.term(from, variables, unknowns, depth - 1);
        text = `(${text} ${argument})`;
        rest = rest.to;
      }
    }

    return text;
  }

  private introduction(
    type: Exclude<Type, "o">,
    variables: Scope,
    unknowns: Scope,
    depth: number,
  ): string {
    if ("both" in type) {
      return `<${type.both.map((each) => this.term(each, variables, unknowns, depth)).join(", ")}>`;
    }

    const name = `w${Object.keys(variables).length}`;
    return `(λ${name}. ${this.term(type.to, { ...variables, [name]: type.from }, unknowns, depth)})`;
  }
}

const CHOICES = fc.array(fc.noBias(fc.nat(839)), { minLength: 60, maxLength: 60 });

function terms(type: Type, variables: Scope, unknowns: Scope, depth: number) {
  return CHOICES.map((choices) => new Writer(choices).term(type, variables, unknowns, depth));
}

/** A term of type `o` with unknowns, under the variables of an equation. */
export const SIDES = fc.oneof(
  ...[1, 1, 2, 3].map((depth) => terms("o", VARIABLES, UNKNOWNS, depth)),
);

export function equation(left: string, right: string): string {
  return `${Object.keys(VARIABLES).join(" ")} ⊢ ${left} = ${right}`;
}

/** A closed value for each unknown. */
export const VALUES = fc.record(
  Object.fromEntries(
    Object.entries(UNKNOWNS).map(([name, type]) => [
      name,
      fc.oneof(terms(type, {}, {}, 0), terms(type, {}, {}, 1)),
    ]),
  ),
);

/** The normal form's text at type `o`, a function, or a tuple. */
type Value = string | ((argument: Value) => Value) | readonly Value[];

function apply(callee: Value, argument: Value): Value {
  if (typeof callee !== "function") {
    throw new Error("a term that is no function is applied");
  }

  return callee(argument);
}

/** Normalisation by evaluation. It throws on a term that is not well typed. */
export class Meanings {
  private depth = 0;

  constructor(private readonly unknownOf: (meta: Term) => { name: string; type: Type } | Term) {}

  /** The η-long normal form of a side of an equation. */
  ofSide(side: Term): string {
    const variables = Object.entries(VARIABLES).map(([name, type]) => this.neutral(name, type));
    return this.text(this.evaluate(side, variables), "o");
  }

  ofClosed(term: Term, type: Type): string {
    return this.text(this.evaluate(term, []), type);
  }

  private evaluate(term: Term, variables: readonly Value[]): Value {
    switch (term.kind) {
      case "bound":
        return variables[variables.length - 1 - term.index];
      case "lambda":
        return (argument) => this.evaluate(term.body, [...variables, argument]);
      case "application":
        return apply(
          this.evaluate(term.callee, variables),
          this.evaluate(term.argument, variables),
        );
      case "meta": {
        const unknown = this.unknownOf(term);
        return "kind" in unknown
          ? this.evaluate(unknown, [])
          : this.neutral(unknown.name, unknown.type);
      }
      case "constant": {
        const { name, projects } = term.symbol;
        if (projects !== undefined) {
          return (whole) => (Array.isArray(whole) ? whole[projects] : apply("", whole));
        }

        return term.symbol === TUPLE ? (one) => (other) => [one, other] : this.constant(name);
      }
      default:
        throw new Error(`a ${term.kind} is no object`);
    }
  }

  private constant(name: string): Value {
    const definitions: Record<string, Value> = {
      two: "(s (s a))",
      twice: (each) => (start) => apply(each, apply(each, start)),
      first: (kept) => () => kept,
    };
    return definitions[name] ?? this.neutral(name, CONSTANTS[name]);
  }

  private neutral(text: string, type: Type): Value {
    if (type === "o") {
      return text;
    }

    return "both" in type
      ? type.both.map((each, at) => this.neutral(`${text}.${at + 1}`, each))
      : (argument) => this.neutral(`(${text} ${this.text(argument, type.from)})`, type.to);
  }

  private text(value: Value, type: Type): string {
    if (type === "o" && typeof value === "string") {
      return value;
    }

    if (type !== "o" && "both" in type && Array.isArray(value)) {
      return `<${type.both.map((each, at) => this.text(value[at], each)).join(", ")}>`;
    }

    if (type === "o" || "both" in type) {
      throw new Error(`a value is not of the type ${typeText(type)}`);
    }

    const name = `w${this.depth++}`;
    const body = this.text(apply(value, this.neutral(name, type.from)), type.to);
    this.depth--;
    return `(λ${name}. ${body})`;
  }
}

/** The simple type that one of the unifier's types stands for. */
export function simpleType(type: Term): Type {
  if (type.kind === "pi") {
    return { from: simpleType(type.domain), to: simpleType(type.body) };
  }

  if (type.kind === "lambda") {
    return simpleType(type.body);
  }

  return type.kind === "application" && type.callee.kind === "application"
    ? { both: [simpleType(type.callee.argument), simpleType(type.argument)] }
    : "o";
}
