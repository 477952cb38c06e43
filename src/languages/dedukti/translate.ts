import type { Reading } from "../../model/reading.js";
import type { TermStore } from "../../terms/store.js";
import type { Binder, Term } from "../../terms/term.js";
import { type Step, Translation } from "../kit/lambda-pi/translation.js";
import type { Expression, Link, Parameter } from "./syntax.js";

function stepOf(translation: Translation, link: Omit<Link, "first" | "last">): Step {
  const { binder: kind, name, domain, value } = link;
  const step = { kind, name, domain: () => termOf(translation, domain) };
  const wrap = (binder: Term): Term => translation.store.apply(binder, termOf(translation, value));
  return value === undefined ? step : { ...step, wrap };
}

function termOf(translation: Translation, expression: Expression | undefined): Term {
  const { store } = translation;

  switch (expression?.kind) {
    case undefined:
      return store.omitted;
    case "sort":
      return store.sort("Type");
    case "name":
      return translation.name(expression.last);
    case "group":
      return termOf(translation, expression.inner);
    case "application":
      return store.applyAll(
        termOf(translation, expression.head),
        expression.arguments.map((argument) => termOf(translation, argument)),
      );
    case "chain":
      return translation.under(
        expression.links.map((link) => stepOf(translation, link)),
        () => termOf(translation, expression.body),
      );
  }
}

/** A symbol's type under a Π for each parameter, or its definition under a λ for each. */
export function translate(
  store: TermStore,
  reading: Reading,
  binder: Binder["kind"],
  parameters: readonly Parameter[],
  body: Expression,
): Term | undefined {
  const translation = new Translation(store, reading);
  const steps = parameters.map(({ name, type }) =>
    stepOf(translation, { binder, name, domain: type, value: undefined }),
  );

  return translation.finish(translation.under(steps, () => termOf(translation, body)));
}

/** The type of `defac NAME [A]`, which is `A -> A -> A`. */
export function translateOperator(
  store: TermStore,
  reading: Reading,
  carrier: Expression,
): Term | undefined {
  const translation = new Translation(store, reading);
  const domain = (): Term => termOf(translation, carrier);
  const operand: Step = { kind: "pi", name: undefined, domain };
  return translation.finish(translation.under([operand, operand], domain));
}
