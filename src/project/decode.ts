import { isUtf8 } from "node:buffer";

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
  if (!/[\r\u00a0\u2007\u202f\ufeff]/.test(text)) {
    return text;
  }

  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replace(/\ufeff/g, "");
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
    return { refusal: BINARY };
  }

  if (isUtf8(buffer)) {
    return { text: normalise(buffer.toString("utf8")) };
  }

  const body = buffer.subarray(startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0);
  const text = normalise(
    body
      .toString("latin1")
      .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80)),
  );

  const guessedAt = text.search(/[\x80-\uffff]/);
  return guessedAt < 0 ? { text } : { text, guessedAt };
}
