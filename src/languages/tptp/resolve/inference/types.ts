import { Declaration, type DeclarationKind } from "../../../../model/declaration.js";
import { LIMITS } from "../../../../syntax/limits.js";
import { metasIn } from "../../../../terms/inspect.js";
import { BRIEF, type Naming, termText } from "../../../../terms/print/print.js";
import type { TermSyntax } from "../../../../terms/print/syntax.js";
import { nameAssumptions, splitStatement } from "../../../../terms/statement.js";
import type { TermStore } from "../../../../terms/store.js";
import { replaceMetas } from "../../../../terms/substitute.js";
import type { Term } from "../../../../terms/term.js";
import { TPTP_KINDS } from "../../kinds.js";
import { quoted } from "../../lexer.js";
import { builtin } from "../../translate/connectives.js";

const SPELLING: Naming = {
  nameOf: (symbol) => (symbol instanceof Declaration ? quoted(symbol.name) : symbol.name),
  notationOf: (symbol) => symbol.notation,
};

/** TPTP's types, as terms of one store. */
export class Types {
  readonly individual: Term;
  readonly truth: Term;
  readonly integer: Term;
  readonly rational: Term;
  readonly real: Term;
  readonly type: Term;

  constructor(
    readonly store: TermStore,
    private readonly syntax: TermSyntax | undefined,
  ) {
    this.individual = builtin(store, "$i");
    this.truth = builtin(store, "$o");
    this.integer = builtin(store, "$int");
    this.rational = builtin(store, "$rat");
    this.real = builtin(store, "$real");
    this.type = store.sort("$tType");
  }

  isNumeric(type: Term): boolean {
    return type === this.integer || type === this.rational || type === this.real;
  }

  ofNumber(text: string): Term {
    if (text.includes("/")) {
      return this.rational;
    }

    return /[.Ee]/.test(text) ? this.real : this.integer;
  }

  /** A function type of closed types. Past the nesting limit it is `omitted`, and goes unchecked. */
  arrows(parameters: readonly Term[], result: Term): Term {
    const { store } = this;
    const type = parameters.reduceRight(
      (body, domain) => store.binder("pi", "", "explicit", domain, body),
      result,
    );
    return type.depth > LIMITS.nesting ? store.omitted : type;
  }

  kindOf(type: Term): DeclarationKind {
    const { conclusion } = splitStatement(type);
    if (conclusion === this.type) {
      return TPTP_KINDS.type;
    }

    return conclusion === this.truth ? TPTP_KINDS.predicate : TPTP_KINDS.function;
  }

  /** A type as a declaration would write it: `(a * b) > c`, or in THF `a > b > c`. */
  text(type: Term, isCurried: boolean): string {
    const { store } = this;
    const known =
      metasIn(type).length === 0 ? type : replaceMetas(store, type, () => store.omitted);
    const { assumptions, parameters, premises, conclusion } = splitStatement(known);
    const names = nameAssumptions(assumptions);

    const part = (term: Term, level: number, isOperand: boolean): string => {
      const options = { syntax: this.syntax, names: names.slice(0, level), limit: BRIEF };
      const text = termText(term, { ...options, naming: SPELLING });
      return isOperand && term.kind === "pi" ? `(${text})` : text;
    };

    const domains = premises.map(({ binder, level }) => part(binder.domain, level, true));
    const product = isCurried || domains.length < 2 ? domains : [`(${domains.join(" * ")})`];
    const body = [...product, part(conclusion, names.length, false)].join(" > ");
    if (parameters.length === 0) {
      return body;
    }

    const variables = parameters.map(({ level }) => `${names[level]}: $tType`);
    return `!> [${variables.join(", ")}] : ${domains.length === 0 ? body : `(${body})`}`;
  }
}
