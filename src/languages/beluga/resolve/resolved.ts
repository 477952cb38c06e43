import type { Span, Token } from "../../../syntax/tokens.js";
import {
  apply,
  builtinAt,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import { KINDS } from "../kinds.js";
import type {
  Arm,
  Directive,
  Hypothetical,
  Let,
  Node,
  Parameters,
  Script,
} from "../syntax/terms.js";
import { FORMS } from "../translate/builtins.js";
import { TypeResolution } from "./resolved-types.js";
import type { Resolver } from "./resolver.js";

/** It is made on demand, since proofs are most of a development and a page needs only their marks. */
export function resolvedOf({ reading, tokens, groups }: Resolver, node: Node | Script): Resolved {
  const resolution = new Resolution(reading, tokens, groups.trees);
  return "directive" in node ? resolution.script(node) : resolution.term(node);
}

/** Adds expressions, patterns, schemas and Harpoon's scripts. */
class Resolution extends TypeResolution {
  override term(node: Node): Resolved {
    switch (node.kind) {
      case "sequence":
        return node.parts.reduceRight((body, step) => this.step(step, body), this.term(node.body));
      case "case":
        return builtinAt(FORMS.case, node, [
          this.term(node.head),
          ...node.parts.map((arm) => this.arm(arm, false)),
        ]);
      case "fun":
        return builtinAt(
          FORMS.fun,
          node,
          node.parts.map((arm) => this.arm(arm, true)),
        );
      case "impossible":
        return builtinAt(FORMS.impossible, node, [this.term(node.body)]);
      case "tuple":
        return this.terms(node.parts).reduceRight((right, left) =>
          builtinAt(FORMS.pair, { first: left.first, last: right.last }, [left, right]),
        );
      case "quantified":
      case "some":
        return under(this.steps("pi", node.parts), this.term(node.body), node.last);
      case "alternatives":
        return builtinAt(FORMS.alternatives, node, this.terms(node.parts));
      case "binder":
        return node.body === undefined ? leafAt("unknown", node) : this.term(node.body);
      default:
        return super.term(node);
    }
  }

  script({ commands, directive }: Script): Resolved {
    return commands.reduceRight(
      (rest, command) =>
        builtinAt(FORMS.by, command, [this.term(command.body), this.term(command.head), rest]),
      this.directive(directive),
    );
  }

  /** `s .head` is the destructor applied to `s`. */
  protected override projections(subject: Resolved, end: Token, span: Span): Resolved {
    const destructors = this.destructorsIn(end + 2, span.last);
    return destructors.length === 0
      ? super.projections(subject, end, span)
      : destructors.reduce((observed, each) => apply(each, [observed], span), subject);
  }

  private destructorsIn(first: Token, last: Token): Resolved[] {
    const destructors: Resolved[] = [];
    for (let token = first; token <= last; token += 2) {
      if (this.reading.declarationAt(token)?.kind === KINDS.destructor) {
        destructors.push(nameAt(this.reading, token));
      }
    }

    return destructors;
  }

  private step(step: Parameters | Let, body: Resolved): Resolved {
    if (step.kind === "let") {
      return builtinAt(FORMS.let, step, [this.term(step.head), this.term(step.body), body]);
    }

    const steps = step.parts.map(({ first }): Step => ({
      kind: "lambda",
      first,
      variable: first,
      domain: undefined,
    }));
    return under(steps, body);
  }

  private arm({ parts, body }: Arm, areCopatterns: boolean): Resolved {
    const patterns = areCopatterns
      ? parts.flatMap((part) => this.copattern(part))
      : this.terms(parts);
    const arrow = { first: body.first - 1, last: body.first - 1 };
    return builtinAt(FORMS.arm, arrow, [...patterns, this.term(body)]);
  }

  /** In `fun s .head => …` the parser has read `s .head` as one dotted name. */
  private copattern(node: Node): Resolved[] {
    const isObservation = node.kind === "observation";
    const destructors =
      isObservation || node.kind === "name"
        ? this.destructorsIn(node.first + Number(isObservation), node.last)
        : [];
    const observations = destructors.map((each) => builtinAt(FORMS.observation, each, [each]));
    if (observations.length === 0) {
      return [this.term(node)];
    }

    return isObservation ? observations : [nameAt(this.reading, node.first), ...observations];
  }

  private directive(directive: Directive): Resolved {
    switch (directive.kind) {
      case "hole":
        return leafAt("hole", directive);
      case "intros":
        return this.hypothetical(directive.body);
      case "solve":
        return builtinAt(FORMS.step, directive, [this.term(directive.body)]);
      default: {
        const scripts = directive.parts.map((part) =>
          part.kind === "branch" ? this.hypothetical(part.body) : this.script(part.body),
        );
        return builtinAt(FORMS.step, directive, [this.term(directive.head), ...scripts]);
      }
    }
  }

  private hypothetical(hypothetical: Hypothetical): Resolved {
    const { head, parts, body } = hypothetical;
    const assumptions = this.steps("lambda", [...head, ...parts]);
    return builtinAt(FORMS.hypothetical, hypothetical, [under(assumptions, this.script(body))]);
  }
}
