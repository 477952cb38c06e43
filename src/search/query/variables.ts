export const NUMERAL = /^\d+$/;

/** `x`, `M'`, `θ1`, `T_2`, `KL` or `xs` */
const LETTER = /^(?:\p{L}|\p{Lu}{2,3}|[b-hj-tv-z]s)(?:_?\p{N}+)?['′]*$/u;
const DOLLAR_VARIABLE = /^\$\p{L}[\p{L}\p{N}_'′]*$/u;

/** Whether people write variables so. It is one only if it names nothing. */
export function isLikeVariable(text: string): boolean {
  return LETTER.test(text) || isDollarVariable(text);
}

export function isDollarVariable(text: string): boolean {
  return DOLLAR_VARIABLE.test(text);
}

/** `x`, `$x` and `?x` are one variable. */
export function variableName(text: string): string {
  return text.replace(/^\$/, "").replaceAll("′", "'");
}
