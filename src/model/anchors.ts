function splitTrailingDigits(id: string): { stem: string; number: number | undefined } {
  let end = id.length;
  while (end > 0 && id.charCodeAt(end - 1) >= 48 && id.charCodeAt(end - 1) <= 57) {
    end--;
  }

  // A number too large to count on from is as good as none.
  const number = end < id.length ? Number(id.slice(end)) : undefined;
  return { stem: id.slice(0, end), number: Number.isSafeInteger(number) ? number : undefined };
}

/** The ids of one page. The scheme is Beluga's, because papers link to its anchors. */
export class Anchors {
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();
  private readonly reserved = new Map<string, string>();

  /** `outer` holds ids that are taken as well. It is never changed. */
  constructor(private readonly outer?: Anchors) {}

  has(id: string): boolean {
    return this.taken.has(id) || (this.outer?.has(id) ?? false);
  }

  /** Prefix and name if that is free. Otherwise its stem, counted on from the last number seen. */
  fresh(prefix: string, name: string): string {
    // HTML allows any character in an id but white space and controls.
    let id = prefix + name.replace(/[\s\p{Cc}]/gu, "_");
    const { stem, number } = splitTrailingDigits(id);

    if (this.has(id)) {
      let next = this.lastNumbers.get(stem) ?? 0;
      do {
        next = Number.isSafeInteger(next + 1) ? next + 1 : 1;
        id = `${stem}${next}`;
      } while (this.has(id));
      this.lastNumbers.set(stem, next);
    } else if (number !== undefined) {
      this.lastNumbers.set(stem, number);
    }

    this.taken.add(id);
    return id;
  }

  /** Reserves an id, with no prefix, for a declaration that is yet to come. */
  preallocate(name: string): string {
    const id = this.reserved.get(name) ?? this.fresh("", name);
    this.reserved.set(name, id);
    return id;
  }

  preallocated(name: string): string | undefined {
    return this.reserved.get(name);
  }

  /** Hands over the id reserved for a name, if there is one. */
  claim(name: string): string | undefined {
    const id = this.reserved.get(name);
    this.reserved.delete(name);
    return id;
  }
}
