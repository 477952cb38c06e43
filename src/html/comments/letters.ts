/**
 * The inside of a character class: roughly the letters of all scripts. Compiling `\p{L}` in the
 * dozen patterns that need it would take longer than all the matching.
 */
export const LETTERS = String.raw`A-Za-z\u00c0-\u1fff\u3040-\ud7ff`;

export function startsInUpperCase(text: string): boolean {
  const first = text.charAt(0);
  return first !== first.toLowerCase();
}

export function startsInLowerCase(text: string): boolean {
  const first = text.charAt(0);
  return first !== first.toUpperCase();
}
