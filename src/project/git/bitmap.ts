const HEADER_BYTES = 8;
const WORD_BYTES = 8;
const WORD_BITS = 64;

/**
 * The positions below `limit` that are set in one of git's EWAH bitmaps: see Documentation/technical/
 * bitmap-format. A marker word gives a run of equal words, and how many plain ones follow it.
 */
export function positionsIn(bitmap: Buffer, limit: number): Set<number> {
  const end = HEADER_BYTES + WORD_BYTES * bitmap.readUInt32BE(4);
  const positions = new Set<number>();
  let position = 0;
  let plainWords = 0;

  for (let at = HEADER_BYTES; at < end && position < limit; at += WORD_BYTES) {
    const word = bitmap.readBigUInt64BE(at);
    const isMarker = plainWords === 0;
    const length = isMarker ? WORD_BITS * Number((word >> 1n) & 0xffffffffn) : WORD_BITS;
    plainWords = isMarker ? Number(word >> 33n) : plainWords - 1;

    for (let bit = 0; bit < length && position < limit; bit++, position++) {
      if ((word >> BigInt(isMarker ? 0 : bit)) & 1n) {
        positions.add(position);
      }
    }
  }

  return positions;
}
