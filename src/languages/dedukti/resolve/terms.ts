import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { type Conclusion, UNKNOWN_CONCLUSION } from "../../kit/lambda-pi/conclusions.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { Module } from "../../kit/lambda-pi/module.js";
import type { Expression, Name, Parameter } from "../syntax.js";

/** Marks each name of a term as the variable or the symbol that it is. */
export class TermResolver {
  private isInPattern = false;

  constructor(
    private readonly state: ModuleState,
    /** By spelling. One that could not be read is not here, and has been reported. */
    private readonly modules: ReadonlyMap<string, Module>,
  ) {}

  term(term: Expression | undefined): void {
    switch (term?.kind) {
      case "name":
        this.name(term);
        return;

      case "group":
        this.term(term.inner);
        return;

      case "application":
        this.term(term.head);
        for (const argument of term.arguments) {
          this.term(argument);
        }
        return;

      case "chain": {
        const { scope } = this.state;
        const frame = scope.enterFrame();
        for (const { name, domain, value } of term.links) {
          this.term(domain);
          this.term(value);
          if (name !== undefined) {
            this.state.bindVariable(name, STYLES.variable);
          }
        }

        this.term(term.body);
        scope.leaveFrame(frame);
      }
    }
  }

  pattern(pattern: Expression): void {
    this.isInPattern = true;
    this.term(pattern);
    this.isInPattern = false;
  }

  withParameters(parameters: readonly Parameter[], body: () => void): void {
    const enter = ({ name, type }: Parameter): void => {
      this.term(type);
      this.state.bindVariable(name, STYLES.variable);
    };

    this.state.withTelescope(parameters, enter, body);
  }

  module(token: Token): Module | undefined {
    const module = this.modules.get(this.state.tokens.text(token));
    if (module !== undefined) {
      this.state.reading.markUse(token, module.declaration);
    }

    return module;
  }

  /** What a resolved term ends in. */
  conclusionOf(term: Expression, isApplied = false): Conclusion {
    switch (term.kind) {
      case "sort":
        return { ...UNKNOWN_CONCLUSION, isSort: true };
      case "name":
        return { isSort: false, head: this.state.reading.declarationAt(term.last), isApplied };
      case "group":
        return this.conclusionOf(term.inner, isApplied);
      case "application": {
        const last = term.arguments.at(-1);
        return { ...this.conclusionOf(term.head, true), argument: last && this.headOf(last) };
      }
      case "chain":
        return this.conclusionOf(term.body);
    }
  }

  private headOf(term: Expression): Declaration | undefined {
    if (term.kind === "group" || term.kind === "application") {
      return this.headOf(term.kind === "group" ? term.inner : term.head);
    }

    return term.kind === "name" ? this.state.reading.declarationAt(term.last) : undefined;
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
    const binding = state.scope.lookup(name);
    if (this.isInPattern && name === "_") {
      state.reading.mark(last, STYLES.plain);
    } else if (binding === undefined) {
      this.reportUnbound(last, name);
    } else if (binding.isVariable) {
      state.useVariable(last, binding);
    } else {
      state.reading.markUse(last, binding);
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
