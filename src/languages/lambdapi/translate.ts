import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import type { TermStore } from "../../terms/store.js";
import type { Binder, Term } from "../../terms/term.js";
import { type Step, Translation } from "../kit/lambda-pi/translation.js";
import { isSuccessor } from "./resolve/numerals.js";
import { conclusionOf, type Operand, type OperatorTrees, spineOf } from "./structure.js";
import type { Expression, Let, Link, Name, Numeral, Parameters } from "./syntax.js";

interface Argument {
  readonly term: Term;
  /** It is in square brackets, so it fills an implicit place. */
  readonly isBracketed: boolean;
}

/** Translates Lambdapi's terms. Each implicit argument that is not written becomes `_`. */
export class LambdapiTranslation extends Translation {
  constructor(
    store: TermStore,
    reading: Reading,
    private readonly trees: OperatorTrees,
  ) {
    super(store, reading);
  }

  /** A symbol's type under a Π for each parameter, or its definition under a λ for each. */
  closed(
    kind: Binder["kind"],
    parameters: readonly Parameters[],
    body: Expression,
  ): Term | undefined {
    return this.finish(this.under(this.parameterSteps(kind, parameters), () => this.term(body)));
  }

  term(operand: Operand | undefined): Term {
    if (operand === undefined) {
      return this.store.omitted;
    }

    const { head, arguments: operands } = spineOf(operand, this.trees);
    return this.deeper(() => {
      const applied = operands.map((each) => ({
        term: this.term(each),
        isBracketed: each.kind === "operand" && each.item.kind === "implicit argument",
      }));

      return head.kind === "name"
        ? this.applyName(head, applied)
        : this.store.applyAll(
            this.head(head),
            applied.map(({ term }) => term),
          );
    });
  }

  headOf(term: Expression): Declaration | undefined {
    return conclusionOf(term, this.reading, this.trees).head;
  }

  private parameterSteps(kind: Binder["kind"], parameters: readonly Parameters[]): Step[] {
    return parameters.flatMap(({ names, type, isImplicit }) =>
      names.map((name): Step => {
        const mode = isImplicit && kind === "pi" ? "implicit" : "explicit";
        return { kind, name, mode, domain: () => this.term(type) };
      }),
    );
  }

  private linkSteps(link: Link): Step[] {
    if (link.kind === "arrow") {
      return [{ kind: "pi", name: undefined, domain: () => this.term(link.domain) }];
    }

    if (link.kind === "let") {
      return [this.letStep(link)];
    }

    const { kind, quantifier, parameters } = link;
    const wrap =
      quantifier && ((term: Term) => this.applyName(quantifier, [{ term, isBracketed: false }]));
    return this.parameterSteps(kind, parameters).map((step) => ({ ...step, wrap }));
  }

  /** `let x ≔ t in u` is `(λ x, u) t`. */
  private letStep({ name, parameters, type, value }: Let): Step {
    const abstracted = (kind: Binder["kind"], body: Expression): Term =>
      this.under(this.parameterSteps(kind, parameters), () => this.term(body));

    return {
      kind: "lambda",
      name,
      domain: () => (type === undefined ? this.store.omitted : abstracted("pi", type)),
      wrap: (binder) => this.store.apply(binder, abstracted("lambda", value)),
    };
  }

  private head(head: Expression): Term {
    const { store } = this;

    switch (head.kind) {
      case "sort":
        return store.sort("TYPE");
      case "string":
        return store.builtin(this.reading.tokens.text(head.first));
      case "numeral":
        return this.numeral(head);
      case "implicit argument":
        return this.term(head.inner);
      case "chain":
        return this.under(
          head.links.flatMap((link) => this.linkSteps(link)),
          () => this.term(head.body),
        );
      default:
        return store.omitted;
    }
  }

  /** Up to ten, a numeral is the symbol that it stands for. A larger one stays a literal. */
  private numeral({ digits: { first, last } }: Numeral): Term {
    const { tokens } = this.reading;
    const symbol = first === last ? this.reading.declarationAt(first) : undefined;
    return symbol !== undefined && !isSuccessor(symbol)
      ? this.name(first)
      : this.store.builtin(tokens.source.text.slice(tokens.start(first), tokens.end(last)));
  }

  private applyName({ last, isExplicit }: Name, written: readonly Argument[]): Term {
    const { store } = this;
    const implicit = isExplicit ? [] : (this.reading.declarationAt(last)?.implicitArguments ?? []);
    const applied: Term[] = [];

    for (const argument of [...written, undefined]) {
      while (implicit[applied.length] === true && argument?.isBracketed !== true) {
        applied.push(store.omitted);
      }

      if (argument !== undefined) {
        applied.push(argument.term);
      }
    }

    return store.applyAll(this.name(last), applied);
  }
}
