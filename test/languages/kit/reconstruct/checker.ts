import type { Term, TermSymbol } from "../../../../src/terms/term.js";

// A checker for LF that shares no code with reconstruction. Its terms have functions for binders,
// so substitution is application, and every term is in β-normal form with definitions unfolded.

type Value =
  | { readonly form: "type" | "kind" }
  | { readonly form: "pi"; readonly domain: Value; readonly body: (value: Value) => Value }
  | { readonly form: "lambda"; readonly body: (value: Value) => Value }
  | { readonly form: "neutral"; readonly head: object; readonly spine: readonly Value[] };

interface Typed {
  readonly value: Value;
  readonly type: Value;
}

/** The innermost variable comes first. */
type Context = readonly Typed[];

export class Rejection extends Error {}

function reject(reason: string): never {
  throw new Rejection(reason);
}

function neutral(head: object = {}): Value {
  return { form: "neutral", head, spine: [] };
}

function apply(callee: Value, argument: Value): Value {
  if (callee.form === "lambda") {
    return callee.body(argument);
  }

  return callee.form === "neutral"
    ? { ...callee, spine: [...callee.spine, argument] }
    : reject("what is applied is no function");
}

/** βη-equality */
function areEqual(one: Value, other: Value): boolean {
  const variable = neutral();
  if (one.form === "lambda" || other.form === "lambda") {
    return areEqual(apply(one, variable), apply(other, variable));
  }

  if (one.form === "pi" && other.form === "pi") {
    return areEqual(one.domain, other.domain) && areEqual(one.body(variable), other.body(variable));
  }

  if (one.form === "neutral" && other.form === "neutral") {
    return (
      one.head === other.head &&
      one.spine.length === other.spine.length &&
      one.spine.every((each, at) => areEqual(each, other.spine[at]))
    );
  }

  return one.form === other.form;
}

export class Checker {
  private readonly constants = new Map<TermSymbol, Typed>();

  /** `typeOfLiteral` gives the type of a constant that nothing declares. */
  constructor(private readonly typeOfLiteral: (symbol: TermSymbol) => Term | undefined) {}

  /** Adds a constant after those that it uses, or throws a `Rejection`. */
  declare(symbol: TermSymbol, type: Term, definition?: Term): void {
    const { form } = this.infer(type, []);
    if (form !== "type" && form !== "kind") {
      reject("it is neither a type nor a kind");
    }

    const stated = this.evaluate(type, []);
    if (definition !== undefined) {
      this.check(definition, stated, []);
    }

    const value = definition === undefined ? neutral(symbol) : this.evaluate(definition, []);
    this.constants.set(symbol, { value, type: stated });
  }

  private check(term: Term, expected: Value, context: Context): void {
    if (term.kind === "lambda" && expected.form === "pi") {
      const value = neutral();
      this.check(term.body, expected.body(value), [{ value, type: expected.domain }, ...context]);
    } else if (!areEqual(this.infer(term, context), expected)) {
      reject("a term has another type than is expected");
    }
  }

  private infer(term: Term, context: Context): Value {
    switch (term.kind) {
      case "sort":
        return { form: "kind" };
      case "bound":
        return (context[term.index] ?? reject("a variable is not bound")).type;
      case "constant":
        return this.constant(term.symbol).type;
      case "pi": {
        this.check(term.domain, { form: "type" }, context);
        const variable = { value: neutral(), type: this.evaluate(term.domain, context) };
        const sort = this.infer(term.body, [variable, ...context]);
        return sort.form === "type" || sort.form === "kind" ? sort : reject("a Π ends in no type");
      }
      case "application": {
        const type = this.infer(term.callee, context);
        if (type.form !== "pi") {
          return reject("what is applied is no function");
        }

        this.check(term.argument, type.domain, context);
        return type.body(this.evaluate(term.argument, context));
      }
      default:
        return reject(`a term of the kind ${term.kind} has no type here`);
    }
  }

  private evaluate(term: Term, context: Context): Value {
    switch (term.kind) {
      case "sort":
        return { form: "type" };
      case "bound":
        return context[term.index].value;
      case "constant":
        return this.constant(term.symbol).value;
      case "application":
        return apply(this.evaluate(term.callee, context), this.evaluate(term.argument, context));
      case "lambda":
      case "pi": {
        const body = (value: Value) =>
          this.evaluate(term.body, [{ value, type: value }, ...context]);
        return term.kind === "lambda"
          ? { form: "lambda", body }
          : { form: "pi", domain: this.evaluate(term.domain, context), body };
      }
      default:
        return reject(`a term of the kind ${term.kind} has no value`);
    }
  }

  private constant(symbol: TermSymbol): Typed {
    const known = this.constants.get(symbol);
    if (known !== undefined) {
      return known;
    }

    const type = this.typeOfLiteral(symbol) ?? reject(`${symbol.name} is not declared`);
    return { value: neutral(symbol), type: this.evaluate(type, []) };
  }
}
