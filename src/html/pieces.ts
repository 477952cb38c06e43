/** A long page stays in pieces: as one string, it would be copied once more, at twice its size. */
export type Html = string | readonly string[];

/** The UTF-8 of some HTML, one part after another. */
export function bytesOf(...parts: readonly Html[]): Buffer {
  const pieces = parts.flat();
  const bytes = Buffer.allocUnsafe(pieces.reduce((sum, each) => sum + Buffer.byteLength(each), 0));

  let length = 0;
  for (const piece of pieces) {
    length += bytes.write(piece, length);
  }

  return bytes.subarray(0, length);
}

/** For markup that is used many times. V8 keeps `a + b` as a tree, which it walks at each use. */
export function flat(...texts: readonly string[]): string {
  return texts.join("");
}
