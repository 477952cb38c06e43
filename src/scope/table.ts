interface Slot<Value> {
  current: Value | undefined;
  /** The index of the change that gave it that value, or -1. */
  latest: number;
  /** When its lasting value changed, in order, and to what. */
  readonly times: number[];
  readonly values: (Value | undefined)[];
}

const PASSING = -2;

/** Without a bound, many misuses of a name that is declared many times would take quadratic time. */
const DEEPEST_HIDDEN = 100;

/**
 * A table in which adding a key shadows its old value, and undoing that brings the value back,
 * both in constant time. It remembers its lasting entries, so that it can answer for any past time.
 */
export class ShadowTable<Key, Value> {
  /** Advances with each lasting change. */
  time = 0;
  private readonly slots = new Map<Key, Slot<Value>>();
  private readonly changed: Slot<Value>[] = [];
  private readonly shadowed: (Value | undefined)[] = [];
  /** For each change, the index of the one before it to the same key. */
  private readonly earlier: number[] = [];
  /** For each change, the index of the lasting value that it replaced, or `PASSING`. */
  private readonly replaced: number[] = [];

  get(key: Key): Value | undefined {
    return this.slots.get(key)?.current;
  }

  /** The nearest value that the key's current one hides and that passes a test. */
  findHidden(key: Key, accepts: (value: Value) => boolean): Value | undefined {
    let change = this.slots.get(key)?.latest ?? -1;
    for (let steps = 0; change >= 0 && steps < DEEPEST_HIDDEN; steps++) {
      const value = this.shadowed[change];
      if (value !== undefined && accepts(value)) {
        return value;
      }

      change = this.earlier[change] ?? -1;
    }

    return undefined;
  }

  /** The lasting value that a key had at a time. */
  getAt(key: Key, time: number): Value | undefined {
    const slot = this.slots.get(key);
    if (slot === undefined) {
      return undefined;
    }

    let low = 0;
    let high = slot.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((slot.times[middle] ?? 0) <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    return low === 0 ? undefined : slot.values[low - 1];
  }

  /** An entry that is not `lasting`, such as a bound variable, leaves no trace for `getAt`. */
  add(key: Key, value: Value | undefined, lasting: boolean): void {
    let slot = this.slots.get(key);
    if (slot === undefined) {
      slot = { current: undefined, latest: -1, times: [], values: [] };
      this.slots.set(key, slot);
    }

    this.earlier.push(slot.latest);
    slot.latest = this.changed.push(slot) - 1;
    this.shadowed.push(slot.current);
    this.replaced.push(lasting ? slot.values.length - 1 : PASSING);

    slot.current = value;
    if (lasting) {
      this.record(slot, value);
    }
  }

  /** A point that `undoTo` can return to. */
  mark(): number {
    return this.changed.length;
  }

  undoTo(mark: number): void {
    while (this.changed.length > mark) {
      const slot = this.changed.pop();
      const value = this.shadowed.pop();
      const replaced = this.replaced.pop() ?? PASSING;
      const earlier = this.earlier.pop() ?? -1;
      if (slot !== undefined) {
        slot.current = value;
        slot.latest = earlier;
        if (replaced !== PASSING) {
          this.record(slot, slot.values[replaced]);
        }
      }
    }
  }

  *entries(): Generator<[Key, Value]> {
    for (const [key, { current }] of this.slots) {
      if (current !== undefined) {
        yield [key, current];
      }
    }
  }

  private record(slot: Slot<Value>, value: Value | undefined): void {
    slot.times.push(++this.time);
    slot.values.push(value);
  }
}
