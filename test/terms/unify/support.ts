import { Budget } from "../../../src/terms/budget.js";
import { spineOf } from "../../../src/terms/inspect.js";
import { TermStore } from "../../../src/terms/store.js";
import { shift } from "../../../src/terms/substitute.js";
import type { Meta, Term, TermSymbol } from "../../../src/terms/term.js";
import { type MetaInfo, Metas } from "../../../src/terms/unify/metas.js";
import { project, TUPLE, tuple } from "../../../src/terms/unify/tuples.js";
import { type Outcome, PatternUnifier } from "../../../src/terms/unify/unifier.js";

/** `Σ A (λx. B)` is a type of pairs. */
const SIGMA: TermSymbol = { name: "Σ", components: ["first", "second"] };

const CONSTANTS = {
  o: "type",
  a: "o",
  b: "o",
  s: "o → o",
  pair: "o → o → o",
  lam: "(o → o) → o",
  plus: "o → o → o",
  vec: "o → type",
  eq: "o → o → type",
  two: "o",
  twice: "(o → o) → o → o",
  first: "o → o → o",
};

const DEFINITIONS = { two: "s (s a)", twice: "λf. λx. f (f x)", first: "λx. λy. x" };

/** A meta-variable's type, perhaps with more that is known of it. */
export type Declared = string | (Partial<Omit<MetaInfo, "type">> & { type: string });

/**
 * Equations over `CONSTANTS`, of which `plus` has equations of its own. Terms are written with
 * `λx. t`, `{x:A} B`, `A → B`, `<t, u>` and `t.1`.
 */
export class Problem {
  readonly store = new TermStore();
  readonly metas: Metas;
  readonly unifier: PatternUnifier;
  private readonly named = new Map<string, Term>();
  private readonly names = new Map<Term, string>();
  private readonly types = new Map<TermSymbol, Term>();
  private readonly definitions = new Map<TermSymbol, Term>();

  constructor(declared: Record<string, Declared> = {}, steps = 100_000) {
    const { store, named, types, definitions } = this;
    named.set("type", store.sort("type")).set("Σ", store.constant(SIGMA)).set("_", store.omitted);

    for (const [name, type] of Object.entries(CONSTANTS)) {
      const symbol = { name };
      named.set(name, store.constant(symbol));
      types.set(symbol, this.read(type));
      if (name in DEFINITIONS) {
        definitions.set(symbol, this.read(DEFINITIONS[name]));
      }
    }

    this.metas = new Metas(store, new Budget(steps), {
      typeOf: (symbol) => types.get(symbol),
      definitionOf: (symbol) => definitions.get(symbol),
      rankOf: ({ name }) => Object.keys(CONSTANTS).indexOf(name),
      isInterpreted: ({ name }) => name === "plus",
      hasTuples: true,
    });
    this.unifier = new PatternUnifier(this.metas);

    for (const [name, each] of Object.entries(declared)) {
      const info = typeof each === "string" ? { type: each } : each;
      const meta = this.metas.fresh({ hint: name, ...info, type: this.read(info.type) });
      named.set(name, meta);
      this.names.set(meta, name);
    }
  }

  /** Takes up equations such as `x y ⊢ ?f x = s y` in turn. Returns the outcome of the last, or the first failure. */
  solve(...equations: string[]): Outcome {
    let outcome: Outcome = "solved";
    for (const equation of equations) {
      const { left, right, variables } = this.sidesOf(equation);
      outcome = this.unifier.unify(left, right, variables.length);
      if (outcome === "clash" || outcome === "out of budget") {
        break;
      }
    }

    return outcome;
  }

  /** The same, and then a retry of what is stuck, as at the end of a declaration. */
  settle(...equations: string[]): Outcome {
    const outcome = this.solve(...equations);
    return outcome === "stuck" ? this.unifier.retry() : outcome;
  }

  sidesOf(equation: string): { left: Term; right: Term; variables: string[] } {
    const [sides, context = ""] = equation.split("⊢").reverse();
    const variables = context.match(/\S+/g) ?? [];
    const [left, right] = sides.split("=").map((side) => this.read(side, variables));
    return { left, right, variables };
  }

  /** A term with the solutions put in. Meta-variables that the unifier has made are `?1`, `?2` and so on. */
  valueOf(text: string): string {
    return this.show(this.metas.resolve(this.read(text)));
  }

  /** The type of a meta-variable, which may be one that `valueOf` has named. */
  typeOf(name: string): string {
    const meta = this.read(name);
    const info = meta.kind === "meta" ? this.metas.infoOf(meta) : undefined;
    return info === undefined ? "none" : this.show(this.metas.resolve(info.type));
  }

  read(text: string, variables: readonly string[] = []): Term {
    const { store, named } = this;
    const words = text.match(/\.\d|[?#]?\w+|\S/g) ?? [];
    const takes = (word: string): boolean => words[0] === word && words.shift() === word;

    function closedBy(word: string, scope: readonly string[]): Term {
      const inside = whole(scope);
      if (!takes(word)) {
        throw new Error(`${word} is missing in ${text}`);
      }

      return inside;
    }

    function whole(scope: readonly string[]): Term {
      if (takes("λ")) {
        const [name] = words.splice(0, 2);
        return store.binder("lambda", name, "explicit", store.omitted, whole([...scope, name]));
      }

      if (takes("{")) {
        const [name] = words.splice(0, 2);
        const domain = closedBy("}", scope);
        return store.binder("pi", name, "explicit", domain, whole([...scope, name]));
      }

      let term = atom(scope);
      while (words.length > 0 && !")}>,→".includes(words[0])) {
        term = store.apply(term, atom(scope));
      }

      return takes("→")
        ? store.binder("pi", "", "explicit", term, shift(store, whole(scope), 1))
        : term;
    }

    function atom(scope: readonly string[]): Term {
      const word = words.shift() ?? "";
      let term = scope.includes(word)
        ? store.bound(scope.toReversed().indexOf(word))
        : named.get(word);
      if (word === "(") {
        term = closedBy(")", scope);
      } else if (word === "<") {
        term = tuple(store, [closedBy(",", scope), closedBy(">", scope)]);
      }

      if (term === undefined) {
        throw new Error(`${word} is unknown in ${text}`);
      }

      while (words[0]?.startsWith(".")) {
        term = project(store, term, Number(words.shift()?.slice(1)) - 1);
      }

      return term;
    }

    return whole(variables);
  }

  /** Bound variables are `x`, `y`, `z` and so on, from the outside in. */
  private show(term: Term, depth = 0, isArgument = false): string {
    const variable = (level: number): string => "xyzuvw".charAt(level);
    const bracketed = (text: string): string => (isArgument ? `(${text})` : text);

    switch (term.kind) {
      case "lambda":
        return bracketed(`λ${variable(depth)}. ${this.show(term.body, depth + 1)}`);
      case "pi": {
        const domain = this.show(term.domain, depth);
        return bracketed(`{${variable(depth)}:${domain}} ${this.show(term.body, depth + 1)}`);
      }
      case "application": {
        const { head, arguments: applied } = spineOf(term);
        const symbol = head.kind === "constant" ? head.symbol : undefined;
        const parts = applied.map((each) => this.show(each, depth, symbol !== TUPLE));
        if (symbol?.projects !== undefined) {
          return parts.with(0, parts[0] + symbol.name).join(" ");
        }

        return symbol === TUPLE
          ? `<${parts.join(", ")}>`
          : bracketed([this.show(head, depth, true), ...parts].join(" "));
      }
      case "bound":
        return variable(depth - 1 - term.index);
      case "meta":
        return this.nameOf(term);
      case "constant":
        return term.symbol.name;
      default:
        return term.kind === "sort" ? term.name : "_";
    }
  }

  private nameOf(meta: Meta): string {
    const made = [...this.names.values()].filter((name) => /^\?\d/.test(name)).length;
    const name = this.names.get(meta) ?? `?${made + 1}`;
    this.names.set(meta, name);
    this.named.set(name, meta);
    return name;
  }
}
