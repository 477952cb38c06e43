import type { Span } from "../../../syntax/tokens.js";
import { shift } from "../../../terms/substitute.js";
import type { Term } from "../../../terms/term.js";
import { NAMED } from "../../../terms/unify/metas.js";
import { project, tuple } from "../../../terms/unify/tuples.js";
import { limitWidth } from "../../kit/reconstruct/failure.js";
import type { Judged } from "../../kit/reconstruct/lf.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { VARIABLES } from "../kinds.js";
import { BUILTINS } from "../translate/builtins.js";
import { dropLast, emptyContext, extend, gamma, listed } from "./contexts.js";
import { formOf, unexpected } from "./forms.js";
import { VariableElaborator } from "./variables.js";

/** Substitutions, written or left out. Each is a tuple of the context that it leads into. */
export class SubstitutionElaborator extends VariableElaborator {
  protected itemsOf(substitution: Resolved): readonly Resolved[] {
    const { symbol, parts } = formOf(substitution);
    return symbol === BUILTINS.substitution ? parts : [substitution];
  }

  protected isSubstitution(term: Resolved): boolean {
    const { symbol, parts } = formOf(term);
    const subject = (symbol === BUILTINS.closure && parts[1]) || term;
    const isVariable =
      subject.kind === "variable" && this.styleOf(subject.binder) === VARIABLES.substitution;
    return (
      isVariable ||
      symbol === BUILTINS.substitution ||
      symbol === BUILTINS.identity ||
      symbol === BUILTINS.empty
    );
  }

  /** Γ ⊢ σ ⇐ Φ. If Φ is not known, σ tells its outline. */
  protected substitution(items: readonly Resolved[], target: Term, at: Span): Term {
    limitWidth(items.length, at.first);
    const [first] = items;
    const head = first && this.isSubstitution(first) ? first : undefined;
    const terms = items.slice(head === undefined ? 0 : 1);

    const start = (prefix: Term): Term => {
      const symbol = head && formOf(head).symbol;
      if (head === undefined || symbol === BUILTINS.empty) {
        this.equateContexts(emptyContext(this.store), prefix, at);
        return tuple(this.store, []);
      }

      if (symbol === BUILTINS.identity) {
        return this.dots(prefix, at);
      }

      const { term, type } = this.head(head, undefined);
      this.equateContexts(type, prefix, head);
      return term;
    };

    // A `_` alone may stand for a whole substitution.
    const isWildcard =
      items.length === 1 && first?.kind === "wildcard" && listed(this.metas, target).hasVariable;
    const parts = terms.map((term) => ({
      name: this.nameIn(term),
      read: (type: Term) => this.check(term, type),
    }));
    return isWildcard ? this.unknown(target, "$S") : this.extended(start, parts, target, at);
  }

  private nameIn(term: Resolved): string {
    const isBound = term.kind === "variable" && this.styleOf(term.binder) === VARIABLES.lf;
    return isBound ? this.workspace.reading.tokens.text(term.last) : "x";
  }

  private extended(
    start: (prefix: Term) => Term,
    parts: readonly { readonly name: string; readonly read: (type: Term) => Term }[],
    target: Term,
    at: Span,
  ): Term {
    const { metas, store } = this;
    const types: Term[] = [];
    let prefix = target;

    for (const { name } of parts.toReversed()) {
      if (listed(metas, prefix).entries.length === 0) {
        const shorter = this.unknownContext();
        this.equateContexts(
          extend(store, shorter, name, this.unknownType([gamma(shorter)])),
          prefix,
          at,
        );
      }

      const entry = listed(metas, prefix).entries.at(-1);
      types.unshift(entry?.type ?? store.omitted);
      prefix = entry?.prefix ?? prefix;
    }

    return parts.reduce(
      (before, { read }, index) =>
        tuple(store, [before, read(store.apply(types[index] ?? store.omitted, before))]),
      start(prefix),
    );
  }

  /** `..`. Beluga gives the latest variable to each entry of the target that is not written. */
  private dots(target: Term, at: Span): Term {
    const { metas, store, box, context } = this;
    const { entries } = listed(metas, target);
    const [leading] = entries;
    const own = box && listed(metas, box.context).entries.at(-1);
    const inner = context.length > 1 ? context.at(-1) : undefined;
    const latest: Judged | undefined = inner
      ? { term: store.bound(0), type: shift(store, inner.domain, 1) }
      : own && {
          term: project(store, store.bound(0), 1),
          type: store.apply(own.type, project(store, store.bound(0), 0)),
        };

    if (leading === undefined || latest === undefined) {
      return this.weakening(target, entries.length, at);
    }

    return entries.reduce(
      (before, { type }) => {
        this.equate(latest.type, store.apply(type, before), at);
        return tuple(store, [before, latest.term]);
      },
      this.weakening(leading.prefix, 0, at),
    );
  }

  /** The box's γ, cut down to its first `count` entries, which must be the `target`. */
  private weakening(target: Term, count: number, at: Span): Term {
    const { metas, store, box } = this;
    const { root, hasVariable } = listed(metas, target);
    if (box === undefined) {
      return unexpected(undefined, at);
    }

    if (!hasVariable && count === 0 && root === metas.head(target)) {
      return tuple(store, []);
    }

    const { entries } = listed(metas, box.context);
    this.equateContexts(entries[count]?.prefix ?? box.context, target, at);
    return dropLast(
      store,
      store.bound(this.context.length - 1),
      Math.max(0, entries.length - count),
    );
  }

  /** What a meta-variable stands under where no substitution is written: the whole context at hand. */
  protected identity(target: Term, at: Span): Term {
    const { metas, store, box, context } = this;
    if (box !== undefined && context.length === 1 && this.areSame(box.context, target)) {
      return store.bound(0);
    }

    const own = box === undefined ? 0 : listed(metas, box.context).entries.length;
    const wanted = listed(metas, target);
    const info = wanted.root.kind === "meta" ? metas.infoOf(wanted.root) : undefined;
    const isOpen =
      info !== undefined &&
      (info.rank ?? 0) < NAMED &&
      wanted.root !== listed(metas, box?.context ?? target).root;

    // Beluga also takes one whose context is a part of that at hand.
    const total = isOpen ? own + context.length - 1 : wanted.entries.length;
    const bound = context
      .slice(1, 1 + Math.max(0, total - own))
      .map(({ hint: name, domain }, place) => ({
        name,
        read: (type: Term): Term => {
          const index = context.length - 2 - place;
          this.equate(shift(store, domain, index + 1), type, at);
          return store.bound(index);
        },
      }));
    return this.extended(
      (prefix) => this.weakening(prefix, Math.min(own, total), at),
      bound,
      target,
      at,
    );
  }
}
