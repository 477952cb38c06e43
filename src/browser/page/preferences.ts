type Preference = "theme" | "folded";

/** A browser may refuse storage. A choice then lasts as long as the page. */
export function recall(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`sigdoc:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string | undefined): void {
  try {
    if (value === undefined) {
      localStorage.removeItem(`sigdoc:${name}`);
    } else {
      localStorage.setItem(`sigdoc:${name}`, value);
    }
  } catch {
    // See `recall`.
  }
}
