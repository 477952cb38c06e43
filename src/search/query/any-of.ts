/** The source of a regular expression that matches the longest of these texts, and nothing else. */
export function anyOf(texts: readonly string[]): string {
  const escaped = [...texts]
    .sort((first, second) => second.length - first.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));

  return escaped.length === 0 ? "(?!)" : `(?:${escaped.join("|")})`;
}
