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
import type { Readings } from "./readings.js";
import { META_VARIABLE, type Word } from "./words.js";

/** An operand or operator in a row. Its span is the place of its first word. */
interface Item {
  readonly first: number;
  readonly last: number;
  readonly term: Term;
  readonly notation?: OperatorNotation | undefined;
}

const ENDS_ROW = new Set([")", "]", "}", ",", ":", ".", "→", "←", "⊢", "⇒", "×"]);

/** Reads a pattern. It takes the binders of all the languages, since a site may mix them. */
export function parsePattern(store: TermStore, words: readonly Word[], readings: Readings): Term {
  return new PatternParser(store, new WordCursor(words), readings).whole();
}

class PatternParser {
  private readonly builder: TermBuilder;
  private readonly bound: string[] = [];

  constructor(
    private readonly store: TermStore,
    private readonly cursor: WordCursor,
    private readonly readings: Readings,
  ) {
    this.builder = new TermBuilder(store);
  }

  whole(): Term {
    const term = this.term();
    this.cursor.expectEnd();
    return term;
  }

  /** `ROW`, `ROW → TERM`, `ROW ← ROW ← …`, or Dedukti's `x : ROW → TERM` */
  private term(): Term {
    const { cursor, store } = this;
    if (cursor.isName() && cursor.at(":", 1)) {
      const { name, domain } = this.typedName(() => this.row());
      return this.bind(cursor.expect("→", "⇒") === "→" ? "pi" : "lambda", name, domain);
    }

    if (cursor.at("(") && cursor.holds("×")) {
      return this.curried(cursor.next());
    }

    let term = this.row();
    if (cursor.accept("→") || cursor.accept("⇒")) {
      return this.builder.arrow(term, () => this.term());
    }

    while (cursor.accept("←")) {
      term = store.binder("pi", "", "explicit", this.row(), shift(store, term, 1));
    }

    return term;
  }

  /** TPTP's `(A * B) > C`, which is `A → B → C` */
  private curried(opening: Word): Term {
    const { cursor } = this;
    return this.builder.arrow(this.row(), () => {
      if (cursor.accept("×")) {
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

    while (!cursor.isAtEnd && !ENDS_ROW.has(cursor.peek()?.mark ?? "")) {
      this.readItems(items);
    }

    if (items.length === 0) {
      throw cursor.expected("a term");
    }

    try {
      const nameOf = ({ first }: Item): string => cursor.wordAt(first).text;
      return this.build(parseOperators(items, { notationOf: (item) => item.notation, nameOf }));
    } catch (error) {
      throw error instanceof SyntaxFailure ? cursor.problem(error.message, error.token) : error;
    }
  }

  private readItems(items: Item[]): void {
    const { cursor } = this;
    const first = cursor.position;
    const add = (term: Term, notation?: OperatorNotation): void => {
      items.push({ first, last: first, term, notation });
    };

    if (cursor.accept("@") || cursor.accept("`")) {
      // THF's application and Lambdapi's mark before a quantifier say nothing more.
    } else if (cursor.at("(") && cursor.isName(1) && cursor.at(":", 2) && this.isBinding()) {
      add(this.enclosedBinder("pi", ")", "implicit"));
    } else if (cursor.at("(")) {
      for (const term of this.parenthesised()) {
        add(term);
      }
    } else if (cursor.at("[") && cursor.isAttached && items.length > 0 && !cursor.holds("⊢")) {
      // Search looks through a substitution, as in `M[..]`.
      cursor.skipGroup();
    } else if (cursor.isName()) {
      this.readName(add);
    } else {
      add(this.marked());
    }
  }

  /** Whether the `(x : …)` ahead is Beluga's implicit binder, and not a whole Dedukti product. */
  private isBinding(): boolean {
    return !this.cursor.holds("→") && !this.cursor.holds("⇒");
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
        add(this.isQuantifying() ? this.quantified(term) : term);
      } else {
        add(term, notation);
      }
    }
  }

  private isQuantifying(): boolean {
    const { cursor } = this;
    const isName = cursor.at("_") || (cursor.isName() && !cursor.peek()?.text.startsWith("?"));
    return cursor.at("[") || (isName && [",", ".", ":"].some((mark) => cursor.at(mark, 1)));
  }

  /** `∀ x : A, TERM`, or TPTP's `! [X, Y : A] : TERM` */
  private quantified(quantifier: Term, opening?: Word): Term {
    const { cursor } = this;
    const bracket = opening ?? (cursor.at("[") ? cursor.next() : undefined);
    const { name, domain } = this.typedName();

    const abstraction = this.bind("lambda", name, domain, "explicit", () => {
      if (bracket === undefined) {
        cursor.expect(",", ".");
      } else if (cursor.accept(",")) {
        return this.quantified(quantifier, bracket);
      } else {
        cursor.close(bracket, "]");
        cursor.accept(":");
      }

      return this.term();
    });

    return this.apply(quantifier, abstraction);
  }

  /** `_`, `λx. TERM`, `Π x : A, TERM`, `{x:A} TERM`, Twelf's `[x] TERM`, or a box */
  private marked(): Term {
    const { cursor } = this;
    if (cursor.at("{")) {
      return this.enclosedBinder("pi", "}");
    }

    if (cursor.at("[")) {
      return cursor.holds("⊢") ? this.box() : this.enclosedBinder("lambda", "]");
    }

    const { mark } = cursor.next();
    if (mark === "_") {
      return this.store.omitted;
    }

    const { name, domain } = this.typedName();
    cursor.expect(".", ",", "⇒");
    return this.bind(mark === "λ" ? "lambda" : "pi", name, domain);
  }

  private enclosedBinder(kind: Binder["kind"], closing: string, mode?: BinderMode): Term {
    const opening = this.cursor.next();
    const { name, domain } = this.typedName();
    this.cursor.close(opening, closing);
    return this.bind(kind, name, domain, mode);
  }

  /** `[g, x:A ⊢ TERM]`. Search looks through the context, so its variable may have any name. */
  private box(): Term {
    const { cursor } = this;
    const opening = cursor.next();
    if (!cursor.at("⊢") && !cursor.at(":", 1)) {
      cursor.next();
      cursor.accept(",");
    }

    const inside = this.entries();
    cursor.close(opening, "]");
    return this.builder.box(undefined, inside);
  }

  private entries(): Term {
    if (this.cursor.accept("⊢")) {
      return this.term();
    }

    const { name, domain } = this.typedName();
    if (!this.cursor.at("⊢")) {
      this.cursor.expect(",", "⊢");
    }

    return this.bind("lambda", name, domain, "context", () => this.entries());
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
