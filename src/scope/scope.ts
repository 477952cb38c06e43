import type { Declaration } from "../model/declaration.js";
import type { ScopeView } from "../model/scope-view.js";
import type { Associativity, Notation } from "../syntax/notation.js";
import type { Style } from "../syntax/style.js";
import type { Token } from "../syntax/tokens.js";
import { ShadowTable } from "./table.js";
import { MODULE_MARK, PastScope } from "./view.js";

export interface Variable {
  readonly isVariable: true;
  /** Its sort, as the style that its uses get. */
  readonly style: Style;
  /** Its binder, or its first use if it is free. */
  readonly token: Token;
}

export type Binding = Variable | Declaration;

/** How much of `A.B.x` is bound. `bindings` has one entry for each leading part that is. */
export interface QualifiedLookup {
  readonly status: "unbound" | "partly bound" | "bound";
  readonly bindings: readonly Binding[];
}

export interface Checkpoint {
  readonly names: number;
  readonly notations: number;
}

interface OpenModule {
  readonly declaration: Declaration;
  readonly checkpoint: Checkpoint;
  readonly defaultAssociativity: Associativity;
  readonly defaultPrecedence: number;
}

function isInside(declaration: Declaration, module: Declaration): boolean {
  let parent = declaration.parent;
  while (parent !== undefined && parent !== module) {
    parent = parent.parent;
  }

  return parent !== undefined;
}

/** What a name means at the place that a walk over declarations has reached. */
export class Scope {
  /** What a fixity pragma gets when it does not say. A module's change ends with the module. */
  defaultAssociativity: Associativity = "none";
  defaultPrecedence = 20;
  private readonly names = new ShadowTable<string, Binding>();
  /** By canonical declaration, so that a notation follows its constant under any name. */
  private readonly notations = new ShadowTable<Declaration, Notation>();
  private readonly modules: OpenModule[] = [];
  private readonly moduleNotations = new Map<Declaration, [Declaration, Notation | undefined][]>();
  private readonly aliases = new Map<Declaration, Set<string>>();

  lookup(name: string): Binding | undefined {
    return this.names.get(name);
  }

  /** For a language that keeps sorts of names apart: a binding that one of another sort hides. */
  lookupHidden(name: string, accepts: (binding: Binding) => boolean): Binding | undefined {
    return this.names.findHidden(name, accepts);
  }

  /**
   * Finds the longest bound prefix, which tells a module's `M.x` from a variable's `b.x`. `first` is
   * what the first part means, which a language may have its own rules for.
   */
  lookupQualified(parts: readonly string[], first: Binding | undefined): QualifiedLookup {
    const bindings: Binding[] = [];

    for (const part of parts) {
      const outer = bindings.at(-1);
      if (outer?.isVariable) {
        break;
      }

      const binding = outer === undefined ? first : outer.members?.get(part);
      if (binding === undefined) {
        break;
      }

      bindings.push(binding);
    }

    if (bindings.length === 0) {
      return { status: "unbound", bindings };
    }

    return { status: bindings.length === parts.length ? "bound" : "partly bound", bindings };
  }

  /** Shadows any binding of `name`, until the frame or module around it ends. */
  bind(name: string, binding: Binding): void {
    this.names.add(name, binding, !binding.isVariable);
  }

  /** Binds a declaration, and makes it a member of the module that is being read. */
  define(declaration: Declaration, name: string = declaration.name): void {
    this.bind(name, declaration);
    this.currentModule?.members?.set(name, declaration);
  }

  *visibleNames(accepts: (binding: Binding) => boolean): Generator<string> {
    for (const [name, binding] of this.names.entries()) {
      if (!name.endsWith(MODULE_MARK) && accepts(binding)) {
        yield name;
      }
    }
  }

  /** Runs `work`, then removes the names that it bound. */
  inFrame<Result>(work: () => Result): Result {
    const frame = this.names.mark();
    try {
      return work();
    } finally {
      this.names.undoTo(frame);
    }
  }

  checkpoint(): Checkpoint {
    return { names: this.names.mark(), notations: this.notations.mark() };
  }

  /** Takes back every name and notation added since the checkpoint. */
  backtrack(checkpoint: Checkpoint): void {
    this.names.undoTo(checkpoint.names);
    this.notations.undoTo(checkpoint.notations);
  }

  /** Returns a function that brings the scope back to what it is now, between two files. */
  mark(): () => void {
    const { defaultAssociativity, defaultPrecedence } = this;
    const checkpoint = this.checkpoint();
    return () => {
      this.backtrack(checkpoint);
      Object.assign(this, { defaultAssociativity, defaultPrecedence });
    };
  }

  get currentModule(): Declaration | undefined {
    return this.modules.at(-1)?.declaration;
  }

  get moduleDepth(): number {
    return this.modules.length;
  }

  enterModule(declaration: Declaration): void {
    declaration.members ??= new Map();
    const { defaultAssociativity, defaultPrecedence } = this;
    const checkpoint = this.checkpoint();
    this.modules.push({ declaration, checkpoint, defaultAssociativity, defaultPrecedence });
    this.moduleNotations.set(declaration, []);
  }

  /**
   * Ends the innermost module and defines its name. Its own constants keep their notations. Those
   * that it gave to other constants hold again only where it is opened.
   */
  leaveModule(): void {
    const module = this.modules.pop();
    if (module === undefined) {
      return;
    }

    this.backtrack(module.checkpoint);
    this.defaultAssociativity = module.defaultAssociativity;
    this.defaultPrecedence = module.defaultPrecedence;

    for (const [constant, notation] of this.moduleNotations.get(module.declaration) ?? []) {
      if (isInside(constant, module.declaration)) {
        this.setNotation(constant, notation);
      }
    }

    this.define(module.declaration);
  }

  /** Binds a module's members here, with their notations, and exports none of them. */
  openModule(module: Declaration, accepts?: (member: Declaration) => boolean): void {
    for (const [name, member] of module.members ?? []) {
      if (accepts?.(member) ?? true) {
        this.bind(name, member);
      }
    }

    for (const [constant, notation] of this.moduleNotations.get(module) ?? []) {
      this.notations.add(constant.canonical, notation, true);
    }
  }

  /** Lets `alias` stand for a module. A link through it leads to the module itself. */
  addAbbreviation(alias: string, module: Declaration): void {
    this.bind(alias, module);
    this.noteAlias(alias, module);
  }

  /** For a language whose modules have a namespace of their own. `name` may be dotted, or an alias. */
  bindModule(name: string, module: Declaration): void {
    this.bind(name + MODULE_MARK, module);
    if (name !== module.name) {
      this.noteAlias(name, module);
    }
  }

  private noteAlias(alias: string, module: Declaration): void {
    const known = this.aliases.get(module.canonical) ?? new Set();
    this.aliases.set(module.canonical, known.add(alias));
  }

  setNotation(constant: Declaration, notation: Notation | undefined): void {
    this.notations.add(constant.canonical, notation, true);
    constant.notation ??= notation;

    const module = this.currentModule;
    if (module !== undefined) {
      this.moduleNotations.get(module)?.push([constant, notation]);
    }
  }

  notationOf(constant: Declaration): Notation | undefined {
    return this.notations.get(constant.canonical);
  }

  /** The scope as it is now, without variables, for use after the walk has moved on. */
  view(): ScopeView {
    return new PastScope(this.names, this.notations, this.aliases);
  }
}
