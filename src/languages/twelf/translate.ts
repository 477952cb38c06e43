import type { Reading } from "../../model/reading.js";
import type { OperatorTree } from "../../syntax/operators.js";
import type { Token } from "../../syntax/tokens.js";
import { TermBuilder } from "../../terms/builder.js";
import type { TermStore } from "../../terms/store.js";
import type { BinderMode, Term } from "../../terms/term.js";
import type { OperatorTrees } from "./resolve/terms.js";
import type { Binder, Expression, TheoremEntry } from "./syntax/tree.js";

/** Turns one resolved expression into a closed term. Ascriptions leave no trace in it. */
export class Translator {
  private readonly builder: TermBuilder;

  constructor(
    private readonly store: TermStore,
    private readonly reading: Reading,
    private readonly trees: OperatorTrees,
  ) {
    this.builder = new TermBuilder(store);
  }

  statement(type: Expression): Term {
    return this.builder.close(this.term(type));
  }

  definition(body: Expression): Term {
    return this.builder.close(this.term(body), "lambda");
  }

  /** A `%theorem` declares a type family with one argument for each quantified variable. */
  theorem({ quantifiers }: TheoremEntry): Term {
    const quantify = (index: number): Term => {
      const quantifier = quantifiers[index];
      if (quantifier === undefined) {
        return this.store.sort("type");
      }

      const isImplicit = this.reading.tokens.text(quantifier.first) === "forall*";
      const mode = isImplicit ? "implicit" : "explicit";
      return this.bind(quantifier.binders, 0, () => quantify(index + 1), mode);
    };

    return this.builder.close(quantify(0));
  }

  private term(term: Expression): Term {
    switch (term.kind) {
      case "identifier":
      case "string":
        return this.name(term.first);
      case "type":
        return this.store.sort("type");
      case "_":
        return this.store.omitted;
      case "group":
        return this.term(term.inner);
      case "ascription":
        return this.term(term.operands[0]);
      case "binding":
        return this.bind(term.binders, 0, () => this.term(term.body));
      case "arrows": {
        const operands = term.arrow === "->" ? term.operands : term.operands.toReversed();
        return this.arrows(operands.slice(0, -1), 0, term.conclusion);
      }
      case "row": {
        const tree = this.trees.get(term);
        return tree === undefined
          ? term.items
              .map((item) => this.term(item))
              .reduce((callee, argument) => this.store.apply(callee, argument))
          : this.operators(tree);
      }
    }
  }

  private name(token: Token): Term {
    const { reading, store } = this;
    const declaration = reading.declarationAt(token);
    if (declaration !== undefined) {
      return store.constant(declaration);
    }

    const binder = reading.binderOf(token);
    const text = reading.tokens.text(token);
    return binder === undefined ? store.builtin(text) : this.builder.variable(binder, text);
  }

  private arrows(premises: readonly Expression[], index: number, conclusion: Expression): Term {
    const premise = premises[index];
    return premise === undefined
      ? this.term(conclusion)
      : this.builder.arrow(this.term(premise), () => this.arrows(premises, index + 1, conclusion));
  }

  private bind(
    binders: readonly Binder[],
    index: number,
    body: () => Term,
    mode: BinderMode = "explicit",
  ): Term {
    const binder = binders[index];
    if (binder === undefined) {
      return body();
    }

    const domain = binder.domain === undefined ? this.store.omitted : this.term(binder.domain);
    const hint = this.reading.tokens.text(binder.name);
    const rest = (): Term => this.bind(binders, index + 1, body, mode);
    return this.builder.bind(binder.kind, binder.name, hint, domain, rest, mode);
  }

  private operators(tree: OperatorTree<Expression>): Term {
    if (tree.kind === "operand") {
      return this.term(tree.item);
    }

    const head = tree.kind === "operation" ? this.term(tree.operator) : this.operators(tree.head);
    const applied = tree.kind === "operation" ? tree.operands : tree.arguments;
    return this.store.applyAll(
      head,
      applied.map((each) => this.operators(each)),
    );
  }
}
