interface Slot<Value> {
  current: Value | undefined;
  /** When its lasting value changed, in order, and to what. */
  readonly times: number[];
  readonly values: (Value | undefined)[];
}

const PASSING = -2;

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
  /** For each change, the index of the lasting value that it replaced, or `PASSING`. */
  private readonly replaced: number[] = [];

  get(key: Key): Value | undefined {
    return this.slots.get(key)?.current;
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
      slot = { current: undefined, times: [], values: [] };
      this.slots.set(key, slot);
    }

    this.changed.push(slot);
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
      if (slot !== undefined) {
        slot.current = value;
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
