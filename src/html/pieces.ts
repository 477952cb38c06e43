/** A long page stays in pieces: as one string, it would be copied once more, at twice its size. */
export type Html = string | readonly string[];

/** `parts.flat()`, which takes five times as long. */
export function piecesOf(parts: readonly Html[]): string[] {
  return new Array<string>().concat(...parts);
}

/** The UTF-8 of some HTML, one part after another. */
export function bytesOf(...parts: readonly Html[]): Buffer {
  const pieces = piecesOf(parts);
  const bytes = Buffer.allocUnsafe(pieces.reduce((sum, each) => sum + Buffer.byteLength(each), 0));

  let length = 0;
  for (const piece of pieces) {
    length += bytes.write(piece, length);
  }

  return bytes.subarray(0, length);
}

/** For markup that is used often or kept long. V8 keeps `a + b` as a tree, and walks it at each use. */
export function flat(...texts: readonly string[]): string {
  return texts.join("");
}
