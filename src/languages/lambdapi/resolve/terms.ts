import type { Declaration } from "../../../model/declaration.js";
import type { Variable } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { SyntaxFailure } from "../../../syntax/failure.js";
import type { OperatorNotation } from "../../../syntax/notation.js";
import type { OperatorTable } from "../../../syntax/operators.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { OperatorGroups } from "../../kit/resolve/operators.js";
import {
  arrowFrom,
  asKind,
  builtinAt,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import { PATTERN_VARIABLE } from "../kinds.js";
import type { Chain, Expression, Let, Link, Name, Parameters, Unknown } from "../syntax.js";
import type { Imports } from "./imports.js";
import { resolveNumeral } from "./numerals.js";

/** Where a term stands, which decides what its names may be. */
export type Position =
  | "term"
  /** A rule's left-hand side. It binds pattern variables, and may hold protected symbols. */
  | "pattern"
  | "right-hand side"
  /** The right-hand side of a unification rule, which may have pattern variables of its own. */
  | "unification"
  | "search";

/** Marks each name of a term as the variable or the symbol that it is, and groups its operators. */
export class TermResolver {
  readonly groups = new OperatorGroups<Span, Expression>((failure) => this.reportRow(failure));
  /** The variables bound around some `_`. A proof of the goal that it leaves may use them. */
  readonly aroundHoles = new Map<string, Variable>();
  /** How many `_` have been met. */
  holes = 0;
  /** A last chance for a name that is not in scope. It says whether it has marked the token. */
  adopt: ((token: Token, name: string) => boolean) | undefined;
  private position: Position = "term";
  private readonly operators: OperatorTable<Expression> = {
    notationOf: (item) => this.notationOf(item),
    nameOf: (item) => this.state.tokens.text(item.last),
    takeAsName: (item) => this.warnOfBareOperator(item.last),
    leansRight: true,
  };

  constructor(
    private readonly state: ModuleState,
    private readonly imports: Imports,
  ) {}

  termsAt(position: Position, terms: readonly Expression[]): Resolved[] {
    this.position = position;
    const resolved = terms.map((term) => this.term(term));
    this.position = "term";
    return resolved;
  }

  optional(term: Expression | undefined): Resolved | undefined {
    return term && this.term(term);
  }

  term(term: Expression): Resolved {
    const { state } = this;

    switch (term.kind) {
      case "name":
        this.name(term);
        return nameAt(state.reading, term.last, term.first, term.isExplicit);
      case "numeral":
        return resolveNumeral(state, this.imports, term, this.position === "search");
      case "string":
        return builtinAt({ name: state.tokens.text(term.first) }, term);
      case "sort":
        return leafAt("sort", term);
      case "wildcard":
        this.holes++;
        return leafAt("wildcard", term);
      case "pattern variable":
      case "metavariable":
        return this.unknown(term);
      case "group":
        return this.term(term.inner);
      case "implicit argument":
        return {
          kind: "supplied",
          first: term.first,
          last: term.last,
          term: this.term(term.inner),
        };
      case "row": {
        const row = this.groups.resolve(term, term.items, this.operators, (item) =>
          this.term(item),
        );
        return row ?? leafAt("unknown", term);
      }
      case "chain":
        return state.withTelescope(
          term.links,
          (link) => this.link(link),
          (steps) => this.body(term, steps.flat()),
        );
    }
  }

  /** `body` gets a Π for each of the parameters, which it sees bound. */
  withParameters<Result>(
    parameters: readonly Parameters[],
    body: (steps: Step[]) => Result,
  ): Result {
    const bind = (group: Parameters): Step[] => this.bind("pi", group);
    return this.state.withTelescope(parameters, bind, (steps) => body(steps.flat()));
  }

  /** Binds the variable at `token` until the frame around it ends, unless it is `_`. */
  bindName(token: Token | undefined): void {
    if (token !== undefined && this.state.tokens.kinds[token] === "name") {
      this.state.bindVariable(token, STYLES.variable);
    }
  }

  noteAroundHoles(steps: readonly Step[]): void {
    const { tokens } = this.state;
    for (const { variable: token } of steps) {
      if (token !== undefined && tokens.kinds[token] === "name") {
        this.aroundHoles.set(tokens.text(token), {
          isVariable: true,
          style: STYLES.variable,
          token,
        });
      }
    }
  }

  /** Links a name that a command speaks of without using it, so it may be a protected one. */
  mention(name: Name): Declaration | undefined {
    const { state } = this;
    if (name.module !== undefined) {
      const module = this.imports.qualifier(name.module);
      return module && state.useMember(module, name.last);
    }

    const text = state.tokens.text(name.last);
    const binding = state.useName(name.last, text);
    if (binding === undefined) {
      this.unbound(name.last, text);
    }

    return binding?.isVariable ? undefined : binding;
  }

  private name(name: Name): void {
    const { state, position } = this;
    if (position === "search" && name.module !== undefined) {
      state.reading.styles.fill(STYLES.label, name.module.first, name.last + 1);
      return;
    }

    const symbol = this.mention(name);
    const isForeign = symbol?.parent !== state.module.declaration;
    if (
      symbol?.exposition === "protected" &&
      isForeign &&
      (position === "term" || position === "right-hand side")
    ) {
      state.reportHidden(name.last, symbol, "may stand only in a rule's left-hand side outside");
    }
  }

  private unbound(token: Token, name: string): void {
    const { state, imports } = this;
    if (name === "coerce") {
      state.reading.mark(token, STYLES.builtin);
    } else if (this.position === "search") {
      state.reading.mark(token, STYLES.label);
    } else if (!this.adopt?.(token, name) && !imports.isIncomplete) {
      const hidden = imports.hiddenSymbol(name);
      if (hidden === undefined) {
        state.reportUnbound(token);
      } else {
        state.reportHidden(token, hidden, "is private to");
      }
    }
  }

  private unknown(unknown: Unknown): Resolved {
    if (unknown.kind === "pattern variable") {
      this.patternVariable(unknown.first);
    }

    unknown.environment.forEach((each) => this.term(each));
    return leafAt("unknown", unknown);
  }

  private patternVariable(token: Token): void {
    const { state, position } = this;
    const name = state.tokens.text(token);

    if (position === "term") {
      state.error("syntax", `the pattern variable ${quote(name)} stands outside a rule`, token);
    } else if (name === "$_" && position !== "right-hand side") {
      state.reading.markVariable(token, PATTERN_VARIABLE, token);
    } else if (state.useName(token, name) !== undefined) {
      return;
    } else if (position === "right-hand side") {
      const known = state.scope.visibleNames(
        (each) => each.isVariable && each.style === PATTERN_VARIABLE,
      );
      state.reportUnbound(token, "name", known);
    } else {
      state.useFree(token, PATTERN_VARIABLE, name);
    }
  }

  /** A module that was not read may give a notation to any symbol, which would settle the row. */
  private reportRow(failure: SyntaxFailure): void {
    if (failure.code === "limit" || !this.imports.lacksModule) {
      this.state.reportFailure(failure);
    }
  }

  private warnOfBareOperator(token: Token): void {
    const { tokens, run } = this.state;
    const name = tokens.text(token);
    const message = `the operator ${quote(name)} has nothing on its left, so Lambdapi takes it as a plain name; its manual asks for ${quote(`(${name})`)}`;
    run.report({
      severity: "warning",
      code: "outside-manual",
      message,
      place: tokens.place(token),
      cause: message,
    });
  }

  private notationOf(item: Expression): OperatorNotation | undefined {
    const { state } = this;
    if (item.kind !== "name" || item.isExplicit) {
      return undefined;
    }

    const name = state.tokens.text(item.last);
    if (item.module === undefined) {
      return state.lookupOperator(name);
    }

    const module = this.position === "search" ? undefined : this.imports.qualifier(item.module);
    const symbol = module?.symbols.get(name);
    return symbol && state.operatorOf(symbol);
  }

  private bind(
    kind: Step["kind"],
    { first, names, type, isImplicit }: Parameters,
    quantifier?: Resolved,
  ): Step[] {
    const domain = this.optional(type);
    const mode = isImplicit ? "implicit" : "explicit";

    for (const variable of names) {
      this.bindName(variable);
      this.state.noteWrittenType(variable, type);
    }

    return names.map((variable) => ({ kind, first, variable, domain, mode, quantifier }));
  }

  private link(link: Link): Step[] {
    switch (link.kind) {
      case "arrow":
        return [arrowFrom(this.term(link.domain))];
      case "let":
        return [this.let(link)];
      default: {
        const quantifier = this.optional(link.quantifier);
        return link.parameters.flatMap((group) => this.bind(link.kind, group, quantifier));
      }
    }
  }

  private let({ first, name, parameters, type, value }: Let): Step {
    const step = this.withParameters(parameters, (steps): Step => ({
      kind: "lambda",
      first,
      variable: name,
      domain: type && under(steps, this.term(type)),
      value: under(asKind("lambda", steps), this.term(value)),
    }));

    // After parameters, what is written is only the type of the result.
    this.state.bindVariable(name, STYLES.variable);
    this.state.noteWrittenType(name, parameters.length === 0 ? type : undefined);
    return step;
  }

  private body({ body, last }: Chain, steps: readonly Step[]): Resolved {
    const holesBefore = this.holes;
    const resolved = this.term(body);
    if (this.holes > holesBefore) {
      this.noteAroundHoles(steps);
    }

    return under(steps, resolved, last);
  }
}
