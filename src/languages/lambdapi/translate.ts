import type { Declaration } from "../../model/declaration.js";
import type { Span, Token } from "../../syntax/tokens.js";
import { argumentsOf, constantOf, spineOf, telescopeOf } from "../kit/resolve/heads.js";
import {
  apply,
  arrowFrom,
  leafAt,
  type Resolved,
  type Step,
  under,
} from "../kit/resolve/resolved.js";

/** A symbol with its own parameters and its type. */
export interface Typed {
  readonly symbol: Declaration;
  readonly steps: readonly Step[];
  readonly type: Resolved | undefined;
}

export interface DeclaredType extends Typed {
  readonly constructors: readonly Typed[];
}

export interface InductiveGroup {
  readonly parameters: readonly Step[];
  readonly types: readonly DeclaredType[];
  /** The builtins `Prop` and `P`. */
  readonly propositions: Declaration;
  readonly proofs: Declaration;
}

/** A Π whose variable can be referred to, even if it was written as an arrow. */
interface Argument extends Step {
  readonly variable: Token;
}

/** No token is written for these terms. */
const NOWHERE: Span = { first: 0, last: 0 };
const OMITTED = leafAt("wildcard", NOWHERE);

function constant(declaration: Declaration): Resolved {
  return { kind: "constant", ...NOWHERE, declaration, isExplicit: true };
}

function variableOf({ variable }: Argument): Resolved {
  return { kind: "variable", ...NOWHERE, binder: variable };
}

function applied(head: Resolved, steps: readonly Argument[]): Resolved {
  return apply(head, steps.map(variableOf), NOWHERE);
}

/**
 * The type of `ind_T`, as the manual's section on `inductive` shows it: for any parameters and one
 * predicate for each type of the group, if each constructor keeps them then that of `T` always holds.
 */
export class InductionPrinciple {
  private readonly parameters: Argument[];
  private readonly predicates = new Map<Declaration | undefined, Argument>();
  private generatedCount = 0;

  constructor(private readonly group: InductiveGroup) {
    this.parameters = this.argumentsOf(group.parameters, undefined).steps;

    for (const [index, type] of group.types.entries()) {
      const domain = this.forAny(type, "", () => constant(group.propositions));
      this.predicates.set(
        type.symbol,
        this.generated(group.types.length > 1 ? `p${index}` : "p", domain),
      );
    }
  }

  of(goal: DeclaredType): Resolved {
    const cases = this.group.types
      .flatMap(({ constructors }) => constructors)
      .map((each) => arrowFrom(this.caseOf(each)));
    const conclusion = this.forAny(goal, "x", (value, type) => this.holds(value, type));
    return under([...this.parameters, ...this.predicates.values(), ...cases], conclusion);
  }

  /** `Π indices, Π x : T parameters indices, body` */
  private forAny(
    { symbol, steps, type }: Typed,
    hint: string,
    body: (value: Resolved, type: Resolved) => Resolved,
  ): Resolved {
    const indices = this.argumentsOf(steps, type).steps;
    const instance = applied(constant(symbol), [...this.parameters, ...indices]);
    const element = this.generated(hint, instance);
    return under([...indices, element], body(variableOf(element), instance));
  }

  /** `Π x : A, Π y : T, P (p y) → P (p (c x y))` */
  private caseOf(constructor: Typed): Resolved {
    const { steps, body } = this.argumentsOf(constructor.steps, constructor.type);
    const value = applied(constant(constructor.symbol), [...this.parameters, ...steps]);
    return under(
      steps.flatMap((step) => [step, ...this.hypothesesFor(step)]),
      this.holds(value, body),
    );
  }

  /** An argument that yields a type of the group comes with the claim that the predicate holds. */
  private hypothesesFor(argument: Argument): Step[] {
    const { steps, body } = this.argumentsOf([], argument.domain);
    const claim = this.holds(applied(variableOf(argument), steps), body);
    return this.predicates.has(constantOf(spineOf(body))) ? [arrowFrom(under(steps, claim))] : [];
  }

  /** `P (p indices value)`, for the predicate and the indices of `type`. */
  private holds(value: Resolved, type: Resolved): Resolved {
    const spine = spineOf(type);
    const predicate = this.predicates.get(constantOf(spine));
    const indices = argumentsOf(spine)
      .slice(this.parameters.length)
      .map((index) => index ?? OMITTED);
    const claim = apply(predicate ? variableOf(predicate) : OMITTED, [...indices, value], NOWHERE);
    return apply(constant(this.group.proofs), [claim], NOWHERE);
  }

  private argumentsOf(
    parameters: readonly Step[],
    type: Resolved | undefined,
  ): { steps: Argument[]; body: Resolved } {
    const { binders, body } = telescopeOf(type ?? OMITTED);
    const steps = [...parameters, ...binders].map(({ first, variable, domain }): Argument =>
      variable === undefined
        ? this.generated("x", domain)
        : { kind: "pi", first, variable, domain },
    );
    return { steps, body };
  }

  private generated(hint: string, domain: Resolved | undefined): Argument {
    return { kind: "pi", first: 0, variable: -++this.generatedCount, hint, domain };
  }
}
