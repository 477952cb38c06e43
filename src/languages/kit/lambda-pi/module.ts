import type { ConditionalUse, Declaration } from "../../../model/declaration.js";
import type { ModuleRecord } from "../../../model/linked-site.js";
import type { Notation } from "../../../syntax/notation.js";

/** A module's name, part by part and without escapes. A part may hold dots. */
export type ModulePath = readonly string[];

/** Tells paths apart, and sorts them part by part. */
export function keyOf(path: ModulePath): string {
  return path.join("\0");
}

/** The path that `a.{|b c|}.d` spells. */
export function parsePath(text: string): string[] {
  return Array.from(text.matchAll(/\{\|(.*?)\|\}|[^.]+/gs), ([part, escaped]) => escaped ?? part);
}

/** What one file offers to the files that require it. */
export class Module {
  /** Its own symbols, the private ones too. */
  readonly symbols: Map<string, Declaration>;
  /** The notations and built-in meanings that it gives, to its own symbols or to others. */
  readonly notations = new Map<Declaration, Notation>();
  readonly builtins = new Map<string, Declaration>();
  /** Its rules that none of its own symbols stands for. They act wherever it is required. */
  readonly looseRules: ConditionalUse[] = [];
  /** Its induction principles, each with its type as the trigger. */
  readonly principles: ConditionalUse[] = [];
  /** All that it requires, directly or not, each after what that one requires. */
  readonly required = new Set<Module>();
  /** The keys of the modules that it requires, directly or not, and that could not be read. */
  readonly missing = new Set<string>();
  /** In Dedukti, the names of the modules that it uses. */
  readonly uses: string[] = [];
  /** Opening it opens a module that could not be read, so any name might be bound. */
  opensMissing = false;

  private readonly requirements = new Map<string, { path: ModulePath; opens: boolean }>();
  private readonly inherited = new Set<Module>();
  private order: readonly Module[] | undefined;

  constructor(
    readonly path: ModulePath,
    readonly declaration: Declaration,
  ) {
    this.symbols = declaration.members ??= new Map();
  }

  /** Records a `require`, and returns the modules that it adds. */
  require(path: ModulePath, found: Module | undefined): Module[] {
    const key = keyOf(path);
    if (!this.requirements.has(key)) {
      this.requirements.set(key, { path, opens: false });
    }

    return this.load(path, found);
  }

  /** The same for Dedukti, whose modules can be linked to without those that they use. */
  load(path: ModulePath, found: Module | undefined): Module[] {
    for (const absent of found?.missing ?? [keyOf(path)]) {
      this.missing.add(absent);
    }

    const reached = found === undefined ? [] : [...found.required, found];
    const added = reached.filter((module) => !this.required.has(module));
    for (const module of added) {
      this.required.add(module);
    }

    return added;
  }

  /** Records an `open` that is not private: whoever opens this module opens that one too. */
  passOn(path: ModulePath, found: Module | undefined): void {
    this.requirements.set(keyOf(path), { path, opens: true });
    this.opensMissing ||= found?.opensMissing ?? true;

    for (const module of found?.openingOrder() ?? []) {
      this.inherited.add(module);
    }
  }

  /**
   * The modules that opening this one opens, itself last. Later names hide earlier ones, so the
   * order is Lambdapi's: by path, and each module after those that it passes on.
   */
  openingOrder(): readonly Module[] {
    if (this.order === undefined) {
      const sorted = [...this.inherited].sort((a, b) => (keyOf(a.path) < keyOf(b.path) ? -1 : 1));
      const order = new Set<Module>();

      for (const module of sorted) {
        for (const each of order.has(module) ? [] : module.openingOrder()) {
          order.add(each);
        }
      }

      this.order = [...order, this];
    }

    return this.order;
  }

  /** What `index.json` says of it. */
  record(): ModuleRecord {
    return {
      path: this.path,
      requires: [...this.requirements.values()],
      uses: this.uses.length === 0 ? undefined : this.uses,
      builtins: Array.from(this.builtins, ([name, { qualifiedName }]) => ({
        name,
        symbol: qualifiedName,
      })),
      notations: Array.from(this.notations, ([{ qualifiedName }, notation]) => ({
        symbol: qualifiedName,
        notation,
      })),
    };
  }
}
