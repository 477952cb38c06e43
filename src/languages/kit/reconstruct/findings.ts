import type { Named, Setback, Shown, Situation, Typing } from "../../../model/typing.js";
import type { Token } from "../../../syntax/tokens.js";
import { metasIn } from "../../../terms/inspect.js";
import type { Meta, Term } from "../../../terms/term.js";
import type { Metas, Moment } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { standsForType } from "./generalise.js";
import type { Names } from "./names.js";
import type { Presenter } from "./presenter.js";

/** A variable, with the LF context in which its type stands. */
export interface Typed {
  readonly type: Term;
  readonly context: readonly Entry[];
  /** What was last found of it. */
  latest?: Sighting | undefined;
}

/** A type as it was at some moment. It holds until one of its meta-variables is solved or renamed. */
interface Sighting {
  readonly moment: Moment;
  readonly type: Term;
  readonly left: readonly Meta[];
  readonly names: readonly (string | undefined)[];
  readonly shown: Shown;
  /** The one before, which holds again when a branch ends. */
  readonly earlier: Sighting | undefined;
}

/** Nodes in a type that is shown. Sharing can make one vast, and it is printed at each occurrence. */
const LARGEST_SHOWN = 10_000;

/** Collects what a declaration's reader may be told, and holds back what is in doubt. */
export class Findings implements Typing {
  readonly variables = new Map<Token, Shown>();
  readonly situations: Situation[] = [];
  readonly implicit: Named[] = [];
  readonly setbacks: Setback[] = [];
  /** The meta-variables of constraints that stayed stuck. */
  readonly doubtful = new Set<Meta>();
  /** Whether an unknown that is left becomes a variable, as it does in a statement. */
  generalises = true;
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
    if (this.waiting.length === 0) {
      return;
    }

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

  /** Holds back all that depends on the meta-variables for which stuck constraints waited. */
  doubt(blockers: readonly Meta[]): void {
    const { metas, doubtful } = this;

    // What stands for a doubtful one by now is no surer than it was.
    for (const meta of [...doubtful].filter((each) => metas.isSolved(each))) {
      doubtful.delete(meta);
      metasIn(metas.resolve(meta)).forEach((each) => doubtful.add(each));
    }

    blockers
      .filter((meta) => metas.flexibleHead(meta) !== undefined)
      .forEach((meta) => doubtful.add(meta));
  }

  /** Undefined where it is not known in full. */
  shown(variable: Typed): Shown | undefined {
    const { metas, names } = this;
    let earlier = variable.latest;
    while (earlier !== undefined && !metas.follows(earlier.moment)) {
      earlier = earlier.earlier;
    }

    variable.latest = earlier;
    if (earlier !== undefined && this.stillHolds(earlier)) {
      return earlier.shown;
    }

    const type = metas.resolve(earlier?.type ?? variable.type);
    const left = metasIn(type);
    if (left.some((meta) => this.isOpen(meta))) {
      return undefined;
    }

    const shown = this.presenterIn(variable.context).show(type);
    if (shown.term.size > LARGEST_SHOWN) {
      return undefined;
    }

    const given = left.map((meta) => names.known(meta));
    variable.latest = { moment: metas.now(), type, left, names: given, shown, earlier };
    return shown;
  }

  /** Whether a type that has this meta-variable is not known yet. One with no type is a schema. */
  private isOpen(meta: Meta): boolean {
    const { metas, doubtful } = this;
    const info = metas.infoOf(meta);
    const isVariable = info !== undefined && (this.generalises || info.isRigid === true);
    return !isVariable || doubtful.has(meta) || standsForType(metas, meta);
  }

  /** One that had no name was not shown, being in an implicit argument. */
  private stillHolds({ left, names: given }: Sighting): boolean {
    const { metas, names, doubtful } = this;
    return left.every(
      (meta, at) =>
        !metas.isSolved(meta) &&
        !doubtful.has(meta) &&
        (given[at] === undefined || given[at] === names.known(meta)),
    );
  }
}
