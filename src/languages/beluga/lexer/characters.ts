import { isSpace } from "../../kit/scanner.js";

export const SPACE = 0;
/** Whatever may start a name, which is nearly every character. */
export const LETTER = 1;
export const DIGIT = 2;
/** `#` and `$` may continue a name, but cannot start one. */
export const SIGIL = 3;
export const RESERVED = 4;
export const CONTROL = 5;

const TURNSTILE = 0x22a2;

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\s/.test(character)) {
    return SPACE;
  }

  if (code < 32 || code === 127) {
    return CONTROL;
  }

  if (/[.,:;%|"\\()[\]{}<>]/.test(character)) {
    return RESERVED;
  }

  return /\d/.test(character) ? DIGIT : "#$".includes(character) ? SIGIL : LETTER;
});

export function classOf(code: number): number {
  if (code < 128) {
    return ASCII_CLASSES[code] ?? CONTROL;
  }

  if (code === TURNSTILE) {
    return RESERVED;
  }

  return isSpace(code) ? SPACE : LETTER;
}
