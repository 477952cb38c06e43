import type { Declaration } from "../../../model/declaration.js";
import { spineOf } from "../../../terms/inspect.js";
import type { Term } from "../../../terms/term.js";
import type { Step } from "../../kit/lambda-pi/translation.js";
import { telescopeOf } from "../structure.js";
import type { Expression, Header, Parameters } from "../syntax.js";
import type { LambdapiTranslation } from "../translate.js";

export interface DeclaredHeader {
  readonly header: Header;
  readonly symbol: Declaration;
}

export interface DeclaredType extends DeclaredHeader {
  readonly constructors: readonly DeclaredHeader[];
}

export interface InductiveGroup {
  readonly parameters: readonly Parameters[];
  readonly types: readonly DeclaredType[];
  /** The builtins `Prop` and `P`. */
  readonly propositions: Declaration;
  readonly proofs: Declaration;
}

/** A Π whose variable can be referred to, even if it was written as an arrow. */
interface Argument extends Step {
  readonly generated: NonNullable<Step["generated"]>;
  readonly type: Expression | undefined;
}

/**
 * The type of `ind_T`, as the manual's section on `inductive` shows it: for any parameters and one
 * predicate for each type of the group, if each constructor keeps them then that of `T` always holds.
 */
export class InductionPrinciple {
  private readonly parameters: Argument[];
  private generatedCount = 0;

  constructor(
    private readonly translation: LambdapiTranslation,
    private readonly group: InductiveGroup,
  ) {
    this.parameters = this.argumentsOf(group.parameters, undefined).steps;
  }

  of(goal: DeclaredType): Term | undefined {
    const { translation, group } = this;
    const { store } = translation;

    const predicates = group.types.map((type, index): Step => {
      const generated = {
        key: `predicate ${index}`,
        hint: group.types.length > 1 ? `p${index}` : "p",
      };
      const domain = (): Term => this.forAny(type, "", () => store.constant(group.propositions));
      return { kind: "pi", name: undefined, generated, domain };
    });

    const cases = group.types
      .flatMap(({ constructors }) => constructors)
      .map((each): Step => ({ kind: "pi", name: undefined, domain: () => this.caseOf(each) }));

    const conclusion = (): Term => this.forAny(goal, "x", (value, type) => this.holds(value, type));
    return translation.finish(
      translation.under([...this.parameters, ...predicates, ...cases], conclusion),
    );
  }

  /** `Π indices, Π x : T parameters indices, body` */
  private forAny(type: DeclaredType, hint: string, body: (value: Term, type: Term) => Term): Term {
    const { translation } = this;
    const indices = this.argumentsOf(type.header.parameters, type.header.type).steps;
    const applied = (): Term =>
      this.applied(translation.store.constant(type.symbol), [...this.parameters, ...indices]);
    const element = this.argument(undefined, undefined, hint, applied);
    return translation.under([...indices, element], () => body(this.variable(element), applied()));
  }

  /** `Π x : A, Π y : T, P (p y) → P (p (c x y))` */
  private caseOf({ header, symbol }: DeclaredHeader): Term {
    const { translation } = this;
    const { steps, body } = this.argumentsOf(header.parameters, header.type);
    const value = (): Term =>
      this.applied(translation.store.constant(symbol), [...this.parameters, ...steps]);

    return translation.under(
      steps.flatMap((step) => [step, ...this.hypothesesFor(step)]),
      () => this.holds(value(), translation.term(body)),
    );
  }

  /** An argument that yields a type of the group comes with the claim that the predicate holds. */
  private hypothesesFor(argument: Argument): Step[] {
    const { translation } = this;
    const { steps, body } = this.argumentsOf([], argument.type);
    const head = body && translation.headOf(body);
    if (!this.group.types.some(({ symbol }) => symbol === head)) {
      return [];
    }

    const claim = (): Term =>
      this.holds(this.applied(this.variable(argument), steps), translation.term(body));
    return [{ kind: "pi", name: undefined, domain: () => translation.under(steps, claim) }];
  }

  /** `P (p indices value)`, for the predicate and the indices of `type`. */
  private holds(value: Term, type: Term): Term {
    const { translation, group } = this;
    const { store } = translation;
    const { head, arguments: applied } = spineOf(type);
    const index = group.types.findIndex(({ symbol }) => store.constant(symbol) === head);
    const predicate = translation.builder.variable(`predicate ${index}`, "p");

    const claim = store.applyAll(predicate, [...applied.slice(this.parameters.length), value]);
    return store.apply(store.constant(group.proofs), claim);
  }

  private argumentsOf(
    parameters: readonly Parameters[],
    type: Expression | undefined,
  ): { steps: Argument[]; body: Expression | undefined } {
    const { links, body } = type === undefined ? { links: [], body: undefined } : telescopeOf(type);
    const named = (groups: readonly Parameters[]): Argument[] =>
      groups.flatMap((each) => each.names.map((name) => this.argument(name, each.type)));

    const inType = links.flatMap((link) => {
      if (link.kind === "arrow") {
        return [this.argument(undefined, link.domain)];
      }

      return link.kind === "pi" ? named(link.parameters) : [];
    });

    return { steps: [...named(parameters), ...inType], body };
  }

  private argument(
    name: number | undefined,
    type: Expression | undefined,
    hint = name === undefined ? "x" : this.translation.reading.tokens.text(name),
    domain = (): Term => this.translation.term(type),
  ): Argument {
    const key = name ?? `argument ${this.generatedCount++}`;
    return { kind: "pi", name, generated: { key, hint }, type, domain };
  }

  private variable({ generated }: Argument): Term {
    return this.translation.builder.variable(generated.key, generated.hint);
  }

  private applied(head: Term, steps: readonly Argument[]): Term {
    return this.translation.store.applyAll(
      head,
      steps.map((step) => this.variable(step)),
    );
  }
}
