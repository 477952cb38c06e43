import type { PrintingState } from "../../scope/printing-state.js";
import { LIMITS } from "../../syntax/limits.js";
import type { Token, Tokens } from "../../syntax/tokens.js";
import { TermBuilder } from "../../terms/builder.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import { argumentsOf, spineOf } from "./resolve/heads.js";
import type { Abstraction, Resolved } from "./resolve/resolved.js";

export interface TranslationOptions {
  /** What binds the free variables, implicitly. By default, a Π. */
  readonly closure?: Abstraction["kind"];
  /** What a free variable stands for, in place of that. */
  readonly free?: (binder: Token) => Term;
  /** What a wildcard stands for. By default, an omitted term. */
  readonly wildcard?: () => Term;
}

/** A closed term. Undefined where it is past a limit. Annotations leave no trace in it. */
export function translate(
  { run, tokens }: PrintingState,
  term: Resolved,
  options: TranslationOptions = {},
): Term | undefined {
  return new Translator(run.terms, tokens, options).whole(term);
}

/** The same for a declaration to call when its term is needed. It keeps nothing else alive. */
export function translation(
  state: PrintingState,
  term: Resolved,
  options?: TranslationOptions,
): () => Term | undefined {
  return () => translate(state, term, options);
}

class Translator {
  private readonly builder: TermBuilder;
  /** A type that several variables share is translated for each, so tokens do not bound the work. */
  private stepsLeft: number;

  constructor(
    private readonly store: TermStore,
    private readonly tokens: Tokens,
    private readonly options: TranslationOptions,
  ) {
    this.builder = new TermBuilder(store);
    this.stepsLeft = LIMITS.reductionSteps + tokens.count;
  }

  whole(term: Resolved): Term | undefined {
    const open = this.term(term, 0);
    return this.stepsLeft < 0 ? undefined : this.builder.close(open, this.options.closure);
  }

  /** The parser's limit on nesting does not bound the depth, as a chain may be of any length. */
  private term(term: Resolved | undefined, depth: number): Term {
    const { store } = this;
    this.stepsLeft = depth > LIMITS.nesting ? -1 : this.stepsLeft - 1;
    if (term === undefined || this.stepsLeft < 0) {
      return store.omitted;
    }

    const spine = spineOf(term);
    let result = this.head(spine.head, depth);
    for (const argument of argumentsOf(spine)) {
      result = store.apply(result, this.term(argument, depth + 1));
    }

    return result;
  }

  private head(head: Resolved, depth: number): Term {
    const { store, tokens, builder, options } = this;

    switch (head.kind) {
      case "constant":
        return store.constant(head.declaration);
      case "variable":
        return options.free === undefined || builder.isBound(head.binder)
          ? builder.variable(head.binder, tokens.text(head.last))
          : options.free(head.binder);
      case "builtin":
        return store.builtin(head.symbol);
      case "sort":
        return store.sort(head.name ?? tokens.text(head.first));
      case "wildcard":
        return options.wildcard?.() ?? store.omitted;
      case "supplied":
        return this.term(head.term, depth);
      case "lambda":
      case "pi":
        return this.abstraction(head, depth);
      default:
        return store.omitted;
    }
  }

  private abstraction(abstraction: Abstraction, depth: number): Term {
    const { kind, variable, domain, body } = abstraction;
    const hint = abstraction.hint ?? (variable === undefined ? "" : this.tokens.text(variable));
    // A λ's brackets only tell which arguments of the constant that it defines are implicit.
    const mode =
      kind === "lambda" && abstraction.mode === "implicit" ? undefined : abstraction.mode;
    const inside = (): Term => this.term(body, depth + 1);

    return this.builder.bind(kind, variable, hint, this.term(domain, depth + 1), inside, mode);
  }
}
