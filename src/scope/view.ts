import type { Declaration } from "../model/declaration.js";
import type { ScopeView } from "../model/scope-view.js";
import type { Notation } from "../syntax/notation.js";
import type { ShadowTable } from "./table.js";

/** Ends the key of a module that is kept apart from other names. No name ends in it. */
export const MODULE_MARK = ".";

type Named = Declaration | { readonly isVariable: true };

/** The scope's own tables, read as of the time at which this was made. Nothing is copied. */
export class PastScope implements ScopeView {
  private readonly namesTime: number;
  private readonly notationsTime: number;

  constructor(
    private readonly names: Pick<ShadowTable<string, Named>, "getAt" | "time">,
    private readonly notations: ShadowTable<Declaration, Notation>,
    private readonly aliases: ReadonlyMap<Declaration, ReadonlySet<string>>,
  ) {
    this.namesTime = names.time;
    this.notationsTime = notations.time;
  }

  resolve(name: string): Declaration | undefined {
    let found = this.lookup(name) ?? this.lookup(name + MODULE_MARK);

    // A module may itself be bound under a dotted name, so each split is tried, longest first.
    for (let dot = name.lastIndexOf("."); !found && dot > 0; dot = name.lastIndexOf(".", dot - 1)) {
      const prefix = name.slice(0, dot);
      found = this.lookup(prefix + MODULE_MARK) ?? this.lookup(prefix);
      for (const part of name.slice(dot + 1).split(".")) {
        found = found?.members?.get(part);
      }
    }

    return found?.canonical;
  }

  shortestName(declaration: Declaration): string {
    const wanted = declaration.canonical;
    if (this.lookup(wanted.name)?.canonical === wanted) {
      return wanted.name;
    }

    const candidates: string[] = [];
    let rest = wanted.name;
    for (let module = wanted.parent; module !== undefined; module = module.parent) {
      for (const alias of this.aliases.get(module.canonical) ?? []) {
        candidates.push(`${alias}.${rest}`);
      }

      rest = `${module.name}.${rest}`;
      candidates.push(rest);
    }

    candidates.sort((first, second) => first.length - second.length);
    return candidates.find((name) => this.resolve(name) === wanted) ?? wanted.qualifiedName;
  }

  notationOf(declaration: Declaration): Notation | undefined {
    return this.notations.getAt(declaration.canonical, this.notationsTime);
  }

  private lookup(name: string): Declaration | undefined {
    const binding = this.names.getAt(name, this.namesTime);
    return binding === undefined || binding.isVariable ? undefined : binding;
  }
}
