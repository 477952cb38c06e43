import type { Declaration } from "../../../model/declaration.js";
import type { Variable } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { OperatorNotation } from "../../../syntax/notation.js";
import { operatorsTooDeep, type OperatorTree, parseOperators } from "../../../syntax/operators.js";
import { SyntaxFailure } from "../../../syntax/parser.js";
import { defineStyle, STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { OperatorTrees } from "../structure.js";
import type { Chain, Expression, Name, Parameters, Row } from "../syntax.js";
import type { Imports } from "./imports.js";
import { resolveNumeral } from "./numerals.js";

const PATTERN_VARIABLE = defineStyle("variable pattern-variable");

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
  readonly trees: OperatorTrees = new WeakMap();
  /** The variables bound around some `_`. A proof of the goal that it leaves may use them. */
  readonly aroundHoles = new Map<string, Variable>();
  /** How many `_` have been met. */
  holes = 0;
  /** A last chance for a name that is not in scope. It says whether it has marked the token. */
  adopt: ((token: Token, name: string) => boolean) | undefined;
  private position: Position = "term";
  /** The depth of the rows just read. It adds up through parentheses, where `parseOperators` cannot see. */
  private operatorDepth = 0;
  private readonly patternVariables = new Map<string, Token>();

  constructor(
    private readonly state: ModuleState,
    private readonly imports: Imports,
  ) {}

  termsAt(position: Position, terms: readonly Expression[]): void {
    if (position === "pattern" || position === "search") {
      this.patternVariables.clear();
    }

    this.position = position;
    terms.forEach((term) => this.term(term));
    this.position = "term";
  }

  term(term: Expression | undefined): void {
    switch (term?.kind) {
      case "name":
        this.name(term);
        return;

      case "numeral":
        resolveNumeral(this.state, this.imports, term, this.position === "search");
        return;

      case "wildcard":
        this.holes++;
        return;

      case "pattern variable":
        this.patternVariable(term.first);
        term.environment.forEach((each) => this.term(each));
        return;

      case "metavariable":
        term.environment.forEach((each) => this.term(each));
        return;

      case "group":
      case "implicit argument":
        this.term(term.inner);
        return;

      case "row":
        this.row(term);
        return;

      case "chain":
        this.chain(term);
    }
  }

  /** Binds parameters until the frame around them ends, and returns their variables. */
  bindParameters(parameters: readonly Parameters[]): Variable[] {
    return parameters.flatMap(({ names, type }) => {
      this.term(type);
      return names
        .filter((name) => this.state.tokens.kinds[name] === "name")
        .map((name) => this.state.bindVariable(name, STYLES.variable));
    });
  }

  noteAroundHoles(variables: readonly Variable[]): void {
    for (const variable of variables) {
      this.aroundHoles.set(this.state.tokens.text(variable.token), variable);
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
    const binding = state.scope.lookup(text);
    if (binding === undefined) {
      this.unbound(name.last, text);
    } else if (binding.isVariable) {
      state.useVariable(name.last, binding);
    } else {
      state.reading.markUse(name.last, binding);
      return binding;
    }

    return undefined;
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

  private patternVariable(token: Token): void {
    const { state, position, patternVariables } = this;
    const name = state.tokens.text(token);
    const binder = name === "$_" ? undefined : patternVariables.get(name);

    if (position === "term") {
      state.error("syntax", `the pattern variable ${quote(name)} stands outside a rule`, token);
    } else if (binder === undefined && position === "right-hand side") {
      state.reportUnbound(token, "name", patternVariables.keys());
    } else {
      patternVariables.set(name, binder ?? token);
      state.reading.markVariable(token, PATTERN_VARIABLE, binder ?? token);
    }
  }

  private row(row: Row): void {
    const beside = this.operatorDepth;
    this.operatorDepth = 0;
    row.items.forEach((item) => this.term(item));

    const inside = this.operatorDepth;
    const depth = inside + (this.groupOperators(row)?.depth ?? 0);
    this.operatorDepth = Math.max(beside, depth);

    if (depth > LIMITS.nesting) {
      this.trees.delete(row);
    }

    if (depth > LIMITS.nesting && inside <= LIMITS.nesting) {
      this.state.reportFailure(operatorsTooDeep(row));
    }
  }

  private groupOperators(row: Row): OperatorTree<Expression> | undefined {
    const { state } = this;

    try {
      const tree = parseOperators(row.items, {
        notationOf: (item) => this.notationOf(item),
        nameOf: (item) => state.tokens.text(item.last),
        takeAsName: (item) => this.warnOfBareOperator(item.last),
        leansRight: true,
      });
      this.trees.set(row, tree);
      return tree;
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) {
        throw failure;
      }

      // A module that was not read may give a notation to any symbol, which would settle the row.
      if (failure.code === "limit" || !this.imports.lacksModule) {
        state.reportFailure(failure);
      }
      return undefined;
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
    const { reading, scope } = this.state;
    const symbol =
      item.kind === "name" && !item.isExplicit ? reading.declarationAt(item.last) : undefined;
    const notation = symbol && scope.notationOf(symbol);
    return notation?.fixity === "binder" ? undefined : notation;
  }

  private chain({ links, body }: Chain): void {
    const { state } = this;
    const frame = state.scope.enterFrame();
    const bound: Variable[][] = [];

    for (const link of links) {
      if (link.kind === "arrow") {
        this.term(link.domain);
      } else if (link.kind === "let") {
        state.scope.inFrame(() => {
          this.bindParameters(link.parameters);
          this.term(link.type);
          this.term(link.value);
        });
        bound.push([state.bindVariable(link.name, STYLES.variable)]);
      } else {
        this.term(link.quantifier);
        bound.push(this.bindParameters(link.parameters));
      }
    }

    const holesBefore = this.holes;
    this.term(body);
    state.scope.leaveFrame(frame);

    if (this.holes > holesBefore) {
      this.noteAroundHoles(bound.flat());
    }
  }
}
