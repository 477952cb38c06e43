import { quote } from "../../../syntax/diagnostic.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { Module } from "../../kit/lambda-pi/module.js";
import {
  apply,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import type { Expression, Link, Name, Parameter } from "../syntax.js";

/** Marks each name of a term as the variable or the symbol that it is. */
export class TermResolver {
  private isInPattern = false;

  constructor(
    private readonly state: ModuleState,
    /** By spelling. One that could not be read is not here, and has been reported. */
    private readonly modules: ReadonlyMap<string, Module>,
  ) {}

  term(term: Expression): Resolved {
    switch (term.kind) {
      case "name":
        this.name(term);
        return nameAt(this.state.reading, term.last, term.first);
      case "sort":
        return leafAt("sort", term);
      case "group":
        return this.term(term.inner);
      case "row": {
        const head = this.term(term.items[0]);
        return apply(
          head,
          term.items.slice(1).map((item) => this.term(item)),
          term,
        );
      }
      case "chain":
        return this.state.withTelescope(
          term.links,
          (link) => this.bind(link),
          (steps) => under(steps, this.term(term.body), term.last),
        );
    }
  }

  pattern(pattern: Expression): Resolved {
    this.isInPattern = true;
    const resolved = this.term(pattern);
    this.isInPattern = false;
    return resolved;
  }

  withParameters<Result>(
    parameters: readonly Parameter[],
    body: (steps: Step[]) => Result,
  ): Result {
    const bind = ({ first, last, name, type }: Parameter): Step =>
      this.bind({ first, last, binder: "pi", name, domain: type, value: undefined });
    return this.state.withTelescope(parameters, bind, body);
  }

  module(token: Token): Module | undefined {
    const module = this.modules.get(this.state.tokens.text(token));
    if (module !== undefined) {
      this.state.reading.markUse(token, module.declaration);
    }

    return module;
  }

  private bind(link: Link): Step {
    const { binder: kind, first, name: variable } = link;
    const domain = link.domain && this.term(link.domain);
    const value = link.value && this.term(link.value);
    if (variable !== undefined) {
      this.state.bindVariable(variable, STYLES.variable);
      this.state.noteWrittenType(variable, link.domain);
    }

    return { kind, first, variable, domain, value };
  }

  private name({ first, last }: Name): void {
    const { state } = this;
    if (first < last) {
      const module = this.module(first);
      if (module !== undefined) {
        state.useMember(module, last);
      }

      return;
    }

    const name = state.tokens.text(last);
    if (this.isInPattern && name === "_") {
      state.reading.mark(last, STYLES.plain);
    } else if (state.useName(last, name) === undefined) {
      this.reportUnbound(last, name);
    }
  }

  private reportUnbound(token: Token, name: string): void {
    if (/^[^{]*[-=]>/.test(name)) {
      const message = `unbound name ${quote(name)}; an arrow needs white space around it, or it is part of a name`;
      this.state.error("unbound-name", message, token);
    } else {
      this.state.reportUnbound(token);
    }
  }
}
