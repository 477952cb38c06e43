import { quote } from "../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../syntax/failure.js";
import type { OperatorNotation } from "../../syntax/notation.js";
import { type OperatorTree, parseOperators } from "../../syntax/operators.js";
import { TermBuilder } from "../../terms/builder.js";
import { argumentCount, headOf } from "../../terms/inspect.js";
import type { TermStore } from "../../terms/store.js";
import { shift } from "../../terms/substitute.js";
import type { Binder, BinderMode, Term } from "../../terms/term.js";
import { WordCursor } from "./cursor.js";
import { type Grammar, PARENTHESES } from "./grammar.js";
import type { Readings } from "./readings.js";
import type { BoxSyntax, BracketedBinder, VariableList } from "./syntax.js";
import { META_VARIABLE, type Word } from "./words.js";

/** An operand or operator in a row. Its span is the place of its first word. */
interface Item {
  readonly first: number;
  readonly last: number;
  readonly term: Term;
  readonly notation?: OperatorNotation | undefined;
}

/** With `mayLeadWithInfix`, an infix operator may stand before its operands. */
export function parsePattern(
  store: TermStore,
  words: readonly Word[],
  grammar: Grammar,
  readings: Readings,
  mayLeadWithInfix = false,
): Term {
  const cursor = new WordCursor(words, grammar);
  return new PatternParser(store, cursor, grammar, readings, mayLeadWithInfix).whole();
}

/** The marks that end a row of operands and operators. */
function rowEndsOf(grammar: Grammar): Set<string | undefined> {
  return new Set([
    ",",
    ":",
    ".",
    "←",
    ...grammar.closings,
    ...grammar.arrows,
    ...grammar.domainSeparators,
    ...grammar.namedArrows.map(({ arrow }) => arrow),
    ...grammar.boxes.map(({ turnstile }) => turnstile),
  ]);
}

/** An infix operator with no operand before it, and room for two after it, is a plain function. */
function withoutLeadingInfix(item: Item, position: number, items: readonly Item[]): Item {
  const before = items[position - 1]?.notation?.fixity;
  const isLeading = position === 0 || before === "infix" || before === "prefix";
  const isFunction = item.notation?.fixity === "infix" && isLeading && position + 2 < items.length;
  return isFunction ? { ...item, notation: undefined } : item;
}

class PatternParser {
  private readonly builder: TermBuilder;
  private readonly rowEnds: ReadonlySet<string | undefined>;
  private readonly bound: string[] = [];

  constructor(
    private readonly store: TermStore,
    private readonly cursor: WordCursor,
    private readonly grammar: Grammar,
    private readonly readings: Readings,
    private readonly mayLeadWithInfix: boolean,
  ) {
    this.builder = new TermBuilder(store);
    this.rowEnds = rowEndsOf(grammar);
  }

  whole(): Term {
    const term = this.term();
    this.cursor.expectEnd();
    return term;
  }

  /** `ROW`, `ROW → TERM`, `ROW ← ROW ← …`, a named arrow, or an arrow from a tuple */
  private term(): Term {
    const { cursor, grammar, store } = this;
    if (grammar.namedArrows.length > 0 && cursor.isName() && cursor.at(":", 1)) {
      return this.namedArrow();
    }

    if (cursor.at("(") && grammar.domainSeparators.some((mark) => cursor.holds(mark))) {
      return this.curried(cursor.next());
    }

    let term = this.row();
    if (cursor.acceptAny(grammar.arrows)) {
      return this.builder.arrow(term, () => this.term());
    }

    while (cursor.accept("←")) {
      term = store.binder("pi", "", "explicit", this.row(), shift(store, term, 1));
    }

    return term;
  }

  /** `x : ROW → TERM` */
  private namedArrow(): Term {
    const { namedArrows } = this.grammar;
    const { name, domain } = this.typedName(() => this.row());
    const found = this.cursor.expect(...new Set(namedArrows.map(({ arrow }) => arrow)));
    const form = namedArrows.find(({ arrow }) => arrow === found);
    return this.bind(form?.kind ?? "pi", name, domain);
  }

  /** `(A * B) → C`, which is `A → B → C` */
  private curried(opening: Word): Term {
    const { cursor } = this;
    return this.builder.arrow(this.row(), () => {
      if (cursor.acceptAny(this.grammar.domainSeparators)) {
        return this.curried(opening);
      }

      cursor.close(opening, ")");
      cursor.expect("→");
      return this.term();
    });
  }

  private row(): Term {
    const { cursor } = this;
    const items: Item[] = [];

    while (!cursor.isAtEnd && !this.rowEnds.has(cursor.peek()?.mark)) {
      this.readItems(items);
    }

    if (items.length === 0) {
      throw cursor.expected("a term");
    }

    const row = this.mayLeadWithInfix ? items.map(withoutLeadingInfix) : items;
    try {
      const nameOf = ({ first }: Item): string => cursor.wordAt(first).text;
      return this.build(parseOperators(row, { notationOf: (item) => item.notation, nameOf }));
    } catch (error) {
      throw error instanceof SyntaxFailure ? cursor.problem(error.message, error.token) : error;
    }
  }

  private readItems(items: Item[]): void {
    const { cursor, grammar } = this;
    const first = cursor.position;
    const add = (term: Term, notation?: OperatorNotation): void => {
      items.push({ first, last: first, term, notation });
    };

    if (cursor.acceptAny(grammar.silentMarks)) {
      return;
    }

    const box = grammar.boxes.find(
      ({ open, turnstile }) => cursor.at(open) && cursor.holds(turnstile),
    );
    const substitution = grammar.substitutions.find(({ open }) => cursor.at(open));
    const binder = grammar.bracketedBinders.find((form) => this.isAtBinder(form));

    if (box !== undefined) {
      add(this.box(box));
    } else if (substitution !== undefined && cursor.isAttached && items.length > 0) {
      cursor.skipGroup(substitution.close);
    } else if (binder !== undefined) {
      add(this.bracketedBinder(binder));
    } else if (cursor.at("(")) {
      for (const term of this.parenthesised()) {
        add(term);
      }
    } else if (cursor.isName()) {
      this.readName(add);
    } else if (cursor.accept("_")) {
      add(this.store.omitted);
    } else {
      add(this.markedBinder());
    }
  }

  /** Parentheses also group, so they bind only in a `(x : …)` that is no named arrow. */
  private isAtBinder({ open }: BracketedBinder): boolean {
    const { cursor, grammar } = this;
    if (open !== PARENTHESES.open) {
      return cursor.at(open);
    }

    const isTyped = cursor.at(open) && cursor.isName(1) && cursor.at(":", 2);
    return isTyped && !grammar.namedArrows.some(({ arrow }) => cursor.holds(arrow));
  }

  /** `(TERM)`, the arguments in `f(a, b)`, or an operator on its own, as in `(+)` */
  private parenthesised(): Term[] {
    const { cursor } = this;
    const opening = cursor.next();
    const terms: Term[] = [];

    if (cursor.isName() && cursor.at(")", 1)) {
      this.readName((term) => terms.push(term));
    } else {
      do {
        terms.push(this.term());
      } while (cursor.accept(","));
    }

    cursor.close(opening, ")");
    return terms;
  }

  private readName(add: (term: Term, notation?: OperatorNotation) => void): void {
    const word = this.cursor.next();
    if (this.bound.includes(word.text)) {
      add(this.builder.variable(word.text, word.text));
    } else if (META_VARIABLE.test(word.text)) {
      add(this.store.meta(word.text.slice(1)));
    } else {
      const { term, notation } = this.readings.meaningOf(word);
      if (notation?.fixity === "binder") {
        add(this.quantified(term));
      } else {
        add(term, notation);
      }
    }
  }

  /** `∀ x : A, TERM`, `∀ [x, y : A] : TERM`, or the quantifier alone */
  private quantified(quantifier: Term): Term {
    const { cursor } = this;
    const list = this.grammar.variableLists.find(({ open }) => cursor.at(open));
    if (list !== undefined) {
      return this.listedVariables(quantifier, list, cursor.next());
    }

    const isName = cursor.at("_") || (cursor.isName() && !cursor.peek()?.text.startsWith("?"));
    if (!isName || ![",", ".", ":"].some((mark) => cursor.at(mark, 1))) {
      return quantifier;
    }

    return this.quantifiedVariable(quantifier, () => {
      cursor.expect(",", ".");
      return this.term();
    });
  }

  /** `x, y : A] : TERM` */
  private listedVariables(quantifier: Term, list: VariableList, opening: Word): Term {
    const { cursor } = this;
    return this.quantifiedVariable(quantifier, () => {
      if (cursor.accept(",")) {
        return this.listedVariables(quantifier, list, opening);
      }

      cursor.close(opening, list.close);
      cursor.accept(list.beforeBody);
      return this.term();
    });
  }

  private quantifiedVariable(quantifier: Term, body: () => Term): Term {
    const { name, domain } = this.typedName();
    return this.apply(quantifier, this.bind("lambda", name, domain, "explicit", body));
  }

  /** `λx. TERM` or `Π x : A, TERM` */
  private markedBinder(): Term {
    const { cursor, grammar } = this;
    if (!cursor.at("λ") && !cursor.at("Π")) {
      throw cursor.expected("a term");
    }

    const { mark } = cursor.next();
    const { name, domain } = this.typedName();
    const abstractions = grammar.namedArrows.filter(({ kind }) => kind === "lambda");
    cursor.expect(".", ",", ...new Set(abstractions.map(({ arrow }) => arrow)));
    return this.bind(mark === "λ" ? "lambda" : "pi", name, domain);
  }

  /** `{x:A} TERM` */
  private bracketedBinder({ kind, close, mode }: BracketedBinder): Term {
    const opening = this.cursor.next();
    const { name, domain } = this.typedName();
    this.cursor.close(opening, close);
    return this.bind(kind, name, domain, mode);
  }

  /** `[g, x:A ⊢ TERM]`. The context's variable may have any name, and `_` leaves open if there is one. */
  private box({ turnstile, close }: BoxSyntax): Term {
    const { cursor } = this;
    const opening = cursor.next();
    let head: Term | undefined;
    if (!cursor.at(turnstile) && !cursor.at(":", 1)) {
      head = cursor.next().mark === "_" ? this.store.omitted : this.store.meta(" context");
      cursor.accept(",");
    }

    const inside = this.entries(turnstile);
    cursor.close(opening, close);
    return this.builder.box(head, inside);
  }

  private entries(turnstile: string): Term {
    if (this.cursor.accept(turnstile)) {
      return this.term();
    }

    const { name, domain } = this.typedName();
    if (!this.cursor.at(turnstile)) {
      this.cursor.expect(",", turnstile);
    }

    return this.bind("lambda", name, domain, "context", () => this.entries(turnstile));
  }

  /** `x` or `x : A` */
  private typedName(readType = (): Term => this.term()): { name: string; domain: Term } {
    const { cursor } = this;
    if (!cursor.isName() && !cursor.at("_")) {
      throw cursor.expected("a variable's name");
    }

    const { text: name } = cursor.next();
    if (META_VARIABLE.test(name)) {
      throw cursor.problem(`${quote(name)} cannot be bound`, cursor.position - 1, name.slice(1));
    }

    return { name, domain: cursor.accept(":") ? readType() : this.store.omitted };
  }

  private bind(
    kind: Binder["kind"],
    name: string,
    domain: Term,
    mode: BinderMode = "explicit",
    body = (): Term => this.term(),
  ): Term {
    this.bound.push(name);
    const term = this.builder.bind(kind, name, name, domain, body, mode);
    this.bound.pop();
    return term;
  }

  private build(tree: OperatorTree<Item>): Term {
    if (tree.kind === "operand") {
      return tree.item.term;
    }

    const [head, applied] =
      tree.kind === "operation"
        ? [tree.operator.term, tree.operands]
        : [this.build(tree.head), tree.arguments];
    return applied.reduce((callee, argument) => this.apply(callee, this.build(argument)), head);
  }

  /** Applies a term to its next explicit argument. */
  private apply(start: Term, argument: Term): Term {
    const head = headOf(start);
    const implicit = head.kind === "constant" ? head.symbol.implicitArguments : undefined;

    let callee = start;
    while (implicit?.[argumentCount(callee)] === true) {
      callee = this.store.apply(callee, this.store.omitted);
    }

    return this.store.apply(callee, argument);
  }
}
