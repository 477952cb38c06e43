import type { ConditionalUse, Declaration } from "../model/declaration.js";

const NONE: readonly Declaration[] = [];

/**
 * Which declarations stand on which, named or not, as the prover would have it. Each reading of a
 * file has nodes of its own here. `Uses` is what a page shows of this: the names alone.
 */
export class Footing {
  private readonly users: (Declaration[] | undefined)[];
  /** By id, the number of the last search that came to it. */
  private readonly visits: Int32Array;
  private searches = 0;

  /** `all` holds every declaration of a run, by id. */
  constructor(private readonly all: readonly Declaration[]) {
    this.users = all.map(() => undefined);
    this.visits = new Int32Array(all.length);

    for (const user of all) {
      const { reading, span, isInferred, unnamedUses = NONE } = user;
      for (const used of isInferred ? NONE : reading.usesIn(span)) {
        this.add(user, reading.versionOf(used));
      }

      unnamedUses.forEach((used) => this.add(user, used));
    }

    this.addConditionalUses();
  }

  usersOf({ id }: Declaration): readonly Declaration[] {
    return this.users[id] ?? NONE;
  }

  /**
   * Visits `starts` and all that stands on them, each once and the nearest first. It goes no further
   * from one for which `visit` returns false.
   */
  spread(starts: readonly Declaration[], visit: (user: Declaration) => boolean): void {
    const { visits } = this;
    const search = ++this.searches;
    const queue = [...starts];
    starts.forEach(({ id }) => (visits[id] = search));

    for (const next of queue) {
      for (const user of visit(next) ? this.usersOf(next) : NONE) {
        if (visits[user.id] !== search) {
          visits[user.id] = search;
          queue.push(user);
        }
      }
    }
  }

  /** `starts` and all that they stand on. */
  under(starts: readonly Declaration[]): Set<Declaration> {
    const uses = this.all.map((): Declaration[] => []);
    for (const used of this.all) {
      this.usersOf(used).forEach(({ id }) => uses[id]?.push(used));
    }

    const reached = new Set(starts);
    for (const { id } of reached) {
      uses[id]?.forEach((used) => reached.add(used));
    }

    return reached;
  }

  private add(user: Declaration, used: Declaration): void {
    if (used !== user && used.kind.role !== "module" && user.kind.role !== "module") {
      (this.users[used.id] ??= []).push(user);
    }
  }

  /** A use that is added may reach the triggers of another, so this goes on until none is added. */
  private addConditionalUses(): void {
    let waiting = this.all
      .filter(({ conditionalUses }) => conditionalUses.length > 0)
      .map((user) => ({ user, uses: user.conditionalUses }));

    for (let hasGrown = true; hasGrown;) {
      const holds = this.conditionTest();
      hasGrown = false;
      waiting = waiting.map(({ user, uses }) => {
        const rest: ConditionalUse[] = [];
        uses.forEach((use) => (holds(user, use) ? this.add(user, use.target) : rest.push(use)));
        hasGrown ||= rest.length < uses.length;
        return { user, uses: rest.length < uses.length ? rest : uses };
      });
    }
  }

  private conditionTest(): (user: Declaration, use: ConditionalUse) => boolean {
    const known = new Map<Declaration, Uint8Array>();
    const reaching = (trigger: Declaration): Uint8Array => {
      const marks = new Uint8Array(this.all.length);
      this.spread([trigger], ({ id }) => (marks[id] = 1) > 0);
      known.set(trigger, marks);
      return marks;
    };

    return ({ id }, { triggers }) =>
      triggers.every((trigger) => (known.get(trigger) ?? reaching(trigger))[id] === 1);
  }
}
