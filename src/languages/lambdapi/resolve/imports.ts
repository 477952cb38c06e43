import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { PROOF_BUILTINS } from "../../kit/lambda-pi/classifier.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { keyOf, type Module, parsePath } from "../../kit/lambda-pi/module.js";
import type { Import } from "../syntax.js";

/** A module's path as it is spelt, without any comment in it. */
export function textOf(tokens: Tokens, { first, last }: Span): string {
  return Array.from({ length: last - first + 1 }, (_, at) => tokens.text(first + at)).join("");
}

/** What `require` and `open` have brought into a file so far. */
export class Imports {
  /** The built-in meanings in force, from this module and from those that it requires. */
  readonly builtins = new Map<string, Declaration>();
  /** A module that could not be read is open, so a name that is not in scope may be one of its. */
  isIncomplete = false;
  private readonly byPath = new Map<string, Module>();
  private readonly aliases = new Map<string, Module | undefined>();
  private readonly opened = new Set<Module>();

  constructor(
    private readonly state: ModuleState,
    /** What each path of a `require` was found to be, by its first token. */
    private readonly found: ReadonlyMap<Token, Module | undefined>,
  ) {
    this.byPath.set(keyOf(state.module.path), state.module);
  }

  /** A module could not be read, and it may set any builtin or notation. */
  get lacksModule(): boolean {
    return this.isIncomplete || this.state.module.missing.size > 0;
  }

  /** The family of proofs, if a builtin names it. */
  get proofFamily(): Declaration | undefined {
    return PROOF_BUILTINS.map((name) => this.builtins.get(name)).find((each) => each !== undefined);
  }

  read({ requires, opens, paths, alias }: Import): void {
    for (const span of paths) {
      const module = requires ? this.require(span) : this.required(span);
      if (opens !== undefined) {
        this.open(span, module, opens === "publicly");
      }

      if (alias !== undefined) {
        this.addAlias(alias, module);
      }
    }
  }

  /** Links the qualifier of a name. If the result is undefined, a message has said why. */
  qualifier(span: Span): Module | undefined {
    const text = textOf(this.state.tokens, span);
    return this.aliases.has(text) ? this.use(span, this.aliases.get(text)) : this.required(span);
  }

  /** The private symbol of an open module that a name would mean, were it not private. */
  hiddenSymbol(name: string): Declaration | undefined {
    return [...this.opened].findLast(({ symbols }) => symbols.has(name))?.symbols.get(name);
  }

  private use(span: Span, module: Module | undefined): Module | undefined {
    for (let token = span.first; module !== undefined && token <= span.last; token += 2) {
      this.state.reading.markUse(token, module.declaration);
    }

    return module;
  }

  private require(span: Span): Module | undefined {
    const { state } = this;
    const path = parsePath(textOf(state.tokens, span));
    const module = this.found.get(span.first);

    const modules = state.module.require(path, module);
    state.takeRulesOf(modules);

    for (const added of modules) {
      this.byPath.set(keyOf(added.path), added);
      state.scope.bindModule(added.path.join("."), added.declaration);
      added.builtins.forEach((symbol, name) => this.builtins.set(name, symbol));
      added.notations.forEach((notation, symbol) => state.scope.setNotation(symbol, notation));
    }

    if (module !== undefined) {
      this.byPath.set(keyOf(path), module);
    }

    return this.use(span, module);
  }

  private required(span: Span): Module | undefined {
    const { state } = this;
    const text = textOf(state.tokens, span);
    const key = keyOf(parsePath(text));
    const module = this.byPath.get(key);

    if (module === undefined && !state.module.missing.has(key)) {
      const reason = this.aliases.has(text)
        ? "is an alias, which cannot be opened"
        : "is not required; add a `require` for it";
      state.module.missing.add(key);
      state.error("unbound-module", `the module ${quote(text)} ${reason}`, span.first);
    }

    return this.use(span, module);
  }

  private open(span: Span, module: Module | undefined, isPassedOn: boolean): void {
    const { state, opened } = this;
    if (module === state.module) {
      return;
    }

    this.isIncomplete ||= module?.opensMissing ?? true;
    if (isPassedOn) {
      state.module.passOn(parsePath(textOf(state.tokens, span)), module);
    }

    // Opening a module a second time changes nothing, even where its names have been hidden since.
    for (const each of module?.openingOrder() ?? []) {
      if (!opened.has(each)) {
        opened.add(each);
        state.scope.openModule(each.declaration, ({ exposition }) => exposition !== "private");
      }
    }
  }

  private addAlias(token: Token, module: Module | undefined): void {
    const alias = this.state.tokens.text(token);
    this.aliases.set(alias, this.use({ first: token, last: token }, module));
    if (module !== undefined) {
      this.state.scope.bindModule(alias, module.declaration);
    }
  }
}
