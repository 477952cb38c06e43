import type { Named, Setback, Shown, Situation, Typing } from "../../../model/typing.js";
import type { Token } from "../../../syntax/tokens.js";
import { metasIn } from "../../../terms/inspect.js";
import type { Meta, Term } from "../../../terms/term.js";
import type { Metas } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { standsForType } from "./generalise.js";
import type { Names } from "./names.js";
import type { Presenter } from "./presenter.js";

/** A variable, with the LF context in which its type stands. */
export interface Typed {
  readonly type: Term;
  readonly context: readonly Entry[];
  /** What was last shown of it, for as long as that holds. */
  latest?: { readonly type: Term; readonly named: number; readonly shown: Shown };
}

/** Collects what a declaration's reader may be told, and holds back what is in doubt. */
export class Findings implements Typing {
  readonly variables = new Map<Token, Shown>();
  readonly situations: Situation[] = [];
  readonly implicit: Named[] = [];
  readonly setbacks: Setback[] = [];
  /** The meta-variables of constraints that stayed stuck. */
  readonly doubtful = new Set<Meta>();
  private waiting: [Token, Typed][] = [];

  constructor(
    private readonly metas: Metas,
    private readonly names: Names,
    readonly presenterIn: (context: readonly Entry[]) => Presenter,
  ) {}

  /** The variable's type is settled at the next `flush`. */
  note(token: Token, variable: Typed): void {
    this.waiting.push([token, variable]);
  }

  flush(): void {
    const found = new Map<Typed, Shown | undefined>();
    for (const [token, variable] of this.waiting.splice(0)) {
      const shown = found.has(variable) ? found.get(variable) : this.shown(variable);
      found.set(variable, shown);
      if (shown !== undefined) {
        this.variables.set(token, shown);
      }
    }
  }

  /** Forgets the occurrences that wait, but for those that pass a test. */
  discard(keeps: (variable: Typed) => boolean = () => false): void {
    this.waiting = this.waiting.filter(([, variable]) => keeps(variable));
  }

  /** Undefined where it is not known in full. */
  shown(variable: Typed): Shown | undefined {
    const { metas, doubtful } = this;
    const type = metas.resolve(variable.type);
    const left = metasIn(type);
    if (left.some((meta) => doubtful.has(meta) || standsForType(metas, meta))) {
      return undefined;
    }

    const { latest } = variable;
    if (latest?.type === type && latest.named === this.namedIn(latest.shown, left)) {
      return latest.shown;
    }

    const shown = this.presenterIn(variable.context).show(type);
    variable.latest = { type, named: this.namedIn(shown, left), shown };
    return shown;
  }

  /** How many of its variables still have their names. The author may have given one to another. */
  private namedIn({ names }: Shown, metas: readonly Meta[]): number {
    return metas.filter((meta) => names.includes(this.names.known(meta) ?? "")).length;
  }
}
