import type { OperatorNotation } from "../../syntax/notation.js";
import { isCompound, spineOf, symbolsIn, usesBound } from "../inspect.js";
import { CONTEXTUAL_BOX } from "../store.js";
import type { Binder, Term, TermSymbol } from "../term.js";
import { type Brackets, isContextual, printBox, printTemplate, templateArity } from "./brackets.js";
import { ARGUMENT, needsParentheses, OPERAND, type Position, TIGHTEST, WHOLE } from "./position.js";
import type { Naming, PrintLimit, PrintOptions } from "./print.js";
import { type PrintedTerm, Row } from "./row.js";
import {
  type BinderSyntax,
  DEFAULT_QUANTIFIER,
  DEFAULT_SYNTAX,
  type TermSyntax,
} from "./syntax.js";
import { Variables } from "./variables.js";

const OWN_NAMES: Naming = {
  nameOf: (symbol) => symbol.name,
  notationOf: (symbol) => symbol.notation,
};

/** A way to write a constant with the first `arity` of its arguments. */
interface Form {
  readonly arity: number;
  readonly print: (position: Position) => void;
}

/** One attempt at printing one term within a limit. */
export class Printer implements Brackets {
  readonly row = new Row();
  readonly variables: Variables;
  private readonly syntax: TermSyntax;
  private readonly naming: Naming;
  private constantNames: Set<string> | undefined;
  private nodes = 0;
  private depth = 0;

  constructor(
    private readonly root: Term,
    private readonly options: PrintOptions,
    private readonly limit: PrintLimit,
  ) {
    this.syntax = options.syntax ?? DEFAULT_SYNTAX;
    this.naming = options.naming ?? OWN_NAMES;
    this.variables = new Variables(options.names ?? [], () => {
      this.constantNames ??= new Set(symbolsIn(root).map((each) => this.naming.nameOf(each)));
      return this.constantNames;
    });
  }

  get isOverBudget(): boolean {
    return this.nodes > this.limit.nodes;
  }

  print(): PrintedTerm {
    this.term(this.root, WHOLE);
    return this.row;
  }

  term(term: Term, position: Position): void {
    this.nodes++;
    if (this.isOverBudget || (this.depth >= this.limit.depth && isCompound(term))) {
      this.row.add({ kind: "ellipsis", text: "…" });
      return;
    }

    this.depth++;
    if (term.kind === "pi") {
      this.product(term, position);
    } else if (term.kind === "lambda") {
      const { lambda, linearLambda = lambda } = this.syntax;
      this.abstraction(term, term.mode === "linear" ? linearLambda : lambda, position);
    } else if (term.kind === "bound") {
      this.head(term, position);
    } else {
      this.application(term, position);
    }

    this.depth--;
  }

  /** Past the budget, one ellipsis stands for the rest of a list. */
  list(terms: readonly Term[], separator: string, print: (term: Term) => void): void {
    for (const [at, term] of terms.entries()) {
      this.row.writeSeparator(at > 0 ? separator : "");
      print(term);
      if (this.isOverBudget) {
        return;
      }
    }
  }

  parenthesised(isNeeded: boolean, print: () => void): void {
    this.row.write(isNeeded ? "(" : "");
    print();
    this.row.write(isNeeded ? ")" : "");
  }

  /** Writes `x:A` and enters the binder. */
  declare(binder: Binder, colon: string | undefined): void {
    const variable = this.variables.name(binder);
    this.row.add(variable);

    if (colon !== undefined && binder.domain.kind !== "omitted") {
      this.row.write(colon);
      this.term(binder.domain, this.syntax.bracketsDomains ? OPERAND : WHOLE);
    }

    this.variables.enter(variable);
  }

  private isHidden(term: Term): term is Binder & { mode: "implicit" } {
    return term.kind === "pi" && term.mode === "implicit" && this.syntax.implicitPi === undefined;
  }

  /** A chain of Πs and arrows is one box, and one level of depth. */
  private product(first: Binder, position: Position): void {
    const { row, variables } = this;
    const { depth } = variables;

    let rest: Term = first;
    while (this.isHidden(rest)) {
      variables.enter(variables.name(rest));
      rest = rest.body;
    }

    const shown = rest;
    const isChain = shown.kind === "pi";
    this.parenthesised(isChain && position.role !== "whole", () => {
      const box = row.open("allOrNothing", isChain && position.role !== "whole" ? 1 : 0);
      let link = shown;
      for (; link.kind === "pi" && !this.isOverBudget; link = link.body) {
        this.assumption(link);
      }

      this.term(link, isChain ? WHOLE : position);
      row.close(box);
    });

    variables.leaveTo(depth);
  }

  private assumption(binder: Binder): void {
    const { row, variables, syntax } = this;
    const { mode, hint, domain, body } = binder;

    if (mode === "implicit" && syntax.implicitPi === undefined) {
      variables.enter(variables.name(binder));
    } else if (mode !== "implicit" && hint === "" && !usesBound(body, 0)) {
      this.term(domain, OPERAND);
      row.writeSeparator(` ${(mode === "linear" && syntax.linearArrow) || syntax.arrow} `);
      variables.enter();
    } else {
      const explicit = (isContextual(domain) && syntax.contextualPi) || syntax.pi;
      const { open, colon, close } = (mode === "implicit" && syntax.implicitPi) || explicit;
      row.write(open);
      this.declare(binder, colon);
      row.writeSeparator(close);
    }
  }

  private abstraction(
    binder: Binder,
    { open, colon, close }: BinderSyntax,
    position: Position,
    quantifier?: TermSymbol,
  ): void {
    const { row, variables } = this;
    const { depth } = variables;
    const isTight = this.syntax.hasTightBinders === true;

    this.parenthesised(isTight ? position.role === "argument" : position.role !== "whole", () => {
      const box = row.open("structural", 2);
      const [before = "", after = ""] = quantifier ? open.split("$") : [open];
      row.write(before);
      if (quantifier !== undefined) {
        this.constant(quantifier);
      }

      row.write(after);
      const body = this.declareRun(binder, colon, !quantifier && this.syntax.joinsLambdas === true);
      row.writeSeparator(close);
      this.term(body, isTight ? { ...position, role: "operand", before: TIGHTEST } : WHOLE);
      row.close(box);
    });

    variables.leaveTo(depth);
  }

  /** Declares a λ's variable and, if `joins`, those of the like λs under it. Returns their body. */
  private declareRun(first: Binder, colon: string | undefined, joins: boolean): Term {
    const isBare = ({ domain }: Binder): boolean => !colon || domain.kind === "omitted";
    let { body } = first;

    this.declare(first, colon);
    while (
      joins &&
      body.kind === "lambda" &&
      body.mode === first.mode &&
      [first, body].every(isBare)
    ) {
      this.row.nonBreakingSpace();
      this.declare(body, colon);
      body = body.body;
    }

    return body;
  }

  private application(term: Term, position: Position): void {
    const { row } = this;
    const { head, arguments: all } = spineOf(term);
    const symbol = head.kind === "constant" ? head.symbol : undefined;
    const shown = all.filter((_, at) => symbol?.implicitArguments?.[at] !== true);

    const form = (symbol && this.formOf(symbol, shown)) ?? {
      arity: 0,
      print: (headPosition: Position) => this.head(head, headPosition),
    };
    if (form.arity === shown.length) {
      form.print(position);
      return;
    }

    const { bracketsArguments = false } = this.syntax;
    this.parenthesised(position.role === "argument" && !bracketsArguments, () => {
      const box = row.open("structural", 2);
      form.print(ARGUMENT);
      row.writeSeparator(bracketsArguments ? "(" : " ");
      const rest = shown.slice(form.arity);
      this.list(rest, bracketsArguments ? ", " : " ", (each) =>
        this.term(each, bracketsArguments ? WHOLE : ARGUMENT),
      );
      row.write(bracketsArguments ? ")" : "");
      row.close(box);
    });
  }

  private formOf(symbol: TermSymbol, shown: readonly Term[]): Form | undefined {
    const [first, second] = shown;
    if (symbol === CONTEXTUAL_BOX && first && second) {
      return { arity: 2, print: () => printBox(this, first, second) };
    }

    const { template } = symbol;
    const arity = template && templateArity(template, shown.length);
    if (template !== undefined && arity !== undefined) {
      return { arity, print: (position) => printTemplate(this, template, shown, position) };
    }

    const notation = this.naming.notationOf(symbol);
    if (notation?.fixity === "binder") {
      const { quantifier = DEFAULT_QUANTIFIER } = this.syntax;
      return first?.kind === "lambda"
        ? { arity: 1, print: (position) => this.abstraction(first, quantifier, position, symbol) }
        : undefined;
    }

    if (notation === undefined || first === undefined || (notation.fixity === "infix" && !second)) {
      return undefined;
    }

    const left = notation.fixity === "prefix" ? undefined : first;
    const right = { prefix: first, infix: second, postfix: undefined }[notation.fixity];
    return {
      arity: notation.fixity === "infix" ? 2 : 1,
      print: (position) => this.operation(symbol, notation, left, right, position),
    };
  }

  private operation(
    symbol: TermSymbol,
    notation: OperatorNotation,
    left: Term | undefined,
    right: Term | undefined,
    position: Position,
  ): void {
    const { row } = this;
    const isTight = notation.fixity === "prefix" && this.syntax.hasTightPrefixes === true;
    const isEnclosed = !isTight && needsParentheses(notation, position);
    const { before, after } = isEnclosed ? WHOLE : position;

    this.parenthesised(isEnclosed, () => {
      const box = row.open("structural", isEnclosed ? 1 : 0);
      if (left !== undefined) {
        this.term(left, { role: "operand", before, after: notation });
        row.writeSeparator(" ");
      }

      this.constant(symbol);
      if (right !== undefined) {
        row.nonBreakingSpace();
        this.term(right, isTight ? ARGUMENT : { role: "operand", before: notation, after });
      }

      row.close(box);
    });
  }

  private head(head: Term, position: Position): void {
    switch (head.kind) {
      case "constant": {
        const fixity = this.naming.notationOf(head.symbol)?.fixity ?? "binder";
        // `(*` opens a comment in some languages.
        const pad = fixity !== "binder" && /^\*|\*$/.test(head.symbol.name) ? " " : "";
        this.parenthesised(fixity !== "binder", () => {
          this.row.write(pad);
          this.constant(head.symbol);
          this.row.write(pad);
        });
        return;
      }
      case "bound":
        this.row.add(this.variables.at(head.index));
        return;
      case "meta":
        this.row.add({ kind: "variable", text: `?${head.name}` });
        return;
      case "sort":
        this.row.add({ kind: "keyword", text: head.name });
        return;
      case "omitted":
        this.row.write("_");
        return;
      default:
        this.term(head, position);
    }
  }

  private constant(symbol: TermSymbol): void {
    this.row.add({ kind: "constant", text: this.naming.nameOf(symbol), symbol });
  }
}
