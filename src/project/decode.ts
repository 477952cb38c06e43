import { isUtf8 } from "node:buffer";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";
import type { SourceFile } from "../syntax/source.js";

export type Decoded =
  | {
      readonly text: string;
      /** Where the encoding had to be guessed: the offset of the first character that depends on it. */
      readonly guessedAt?: number;
    }
  | { readonly refusal: string };

/** The characters of Windows-1252 from 0x80 to 0x9f. Node 20's decoder takes them for Latin-1's. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const BINARY = "it is a binary file, not text";

/** In bytes that are read as Latin-1: what may be one character of UTF-8, or else one high byte. */
const HIGH_BYTES =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 shows by its byte-order mark, or else by the zero half of most characters in a source. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) {
    return "utf-16le";
  }

  if (startsWith(bytes, 0xfe, 0xff)) {
    return "utf-16be";
  }

  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) {
    return undefined;
  }

  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (Math.max(zeros(0), zeros(1)) < sample.length / 4) {
    return undefined;
  }

  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

/** One kind of line end, and plain spaces for those that a paste brings along. */
function normalise(text: string): string {
  // On 20 MB of sources these searches take 2 ms, and one regular expression takes 46.
  if (!["\r", "\u00a0", "\u2007", "\u202f", "\ufeff"].some((odd) => text.includes(odd))) {
    return text;
  }

  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replace(/\ufeff/g, "");
}

function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/**
 * Reads what is not UTF-8 as Windows-1252. Where most of a file is UTF-8, only its stray bytes are,
 * so that one pasted letter does not garble every arrow.
 */
function guess(bytes: string): Decoded {
  let lead = 0;
  for (const [group] of bytes.matchAll(HIGH_BYTES)) {
    lead += group.length > 1 ? 1 : -1;
  }

  const isKept = (group: string): boolean => lead >= 0 && group.length > 1;
  const textOf = (part: string): string =>
    normalise(
      part.replace(HIGH_BYTES, (group) =>
        isKept(group) ? Buffer.from(group, "latin1").toString() : fromWindows1252(group),
      ),
    );

  for (const { 0: group, index } of bytes.matchAll(HIGH_BYTES)) {
    // A non-breaking space is the same byte in all of Windows' Western code pages.
    if (group !== "\xa0" && !(isKept(group) && isUtf8(Buffer.from(group, "latin1")))) {
      return { text: textOf(bytes), guessedAt: textOf(bytes.slice(0, index)).length };
    }
  }

  return { text: textOf(bytes) };
}

/** Reads a text file however it was saved. This is the one place where bytes become text. */
export function decode(bytes: Uint8Array): Decoded {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    return { refusal: "it is in UTF-32; save it as UTF-8" };
  }

  const wide = wideEncodingOf(bytes);
  if (wide !== undefined) {
    try {
      const text = new TextDecoder(wide, { fatal: true }).decode(bytes);
      return text.includes("\0") ? { refusal: BINARY } : { text: normalise(text) };
    } catch {
      return { refusal: "it is neither UTF-8 nor whole UTF-16; it may be a binary file" };
    }
  }

  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.includes(0)) {
    const line = buffer.toString("latin1", 0, buffer.indexOf(0)).split(/\r\n?|\n/).length;
    return { refusal: line === 1 ? BINARY : `${BINARY}: line ${line} holds a NUL byte` };
  }

  if (isUtf8(buffer)) {
    return { text: normalise(buffer.toString("utf8")) };
  }

  return guess(buffer.subarray(startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0).toString("latin1"));
}

/** Tells the user of a guess, which may be wrong. */
export function guessWarning(source: SourceFile, guessedAt: number): Diagnostic {
  const character = quote(source.text.charAt(guessedAt));
  return {
    severity: "warning",
    code: "encoding",
    message: `this file is not UTF-8 here, and Windows-1252 gives ${character}; save it as UTF-8 to be sure`,
    place: source.place(guessedAt, guessedAt + 1),
  };
}
