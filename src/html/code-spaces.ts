import { Boxes, GAP } from "../layout/boxes.js";
import type { Block, Reading } from "../model/reading.js";
import type { Token } from "../syntax/tokens.js";

const SPACE = { unknown: 0, asWritten: 1, none: 2, one: 3 } as const;

/** For each token of a file, what the box rules put before it where its line is not broken. */
const spacesByReading = new WeakMap<Reading, Uint8Array>();
/** Room for the rules of blocks that are quoted before their own page is laid out. */
const spareBoxes = new WeakMap<Reading, Boxes>();

function spacesOf(reading: Reading): Uint8Array {
  let spaces = spacesByReading.get(reading);
  if (spaces === undefined) {
    spaces = new Uint8Array(reading.tokens.count);
    spacesByReading.set(reading, spaces);
  }

  return spaces;
}

/** Applies a block's box rules, and keeps their spaces so that a quotation need not apply them again. */
export function applyBoxRules(reading: Reading, block: Block, boxes: Boxes): void {
  const { gaps, gapWidths } = boxes;
  const spaces = spacesOf(reading);
  block.layOut?.(boxes);

  for (let token = block.first; token <= block.last; token++) {
    if (token === block.first || gaps[token] === GAP.asWritten) {
      spaces[token] = SPACE.asWritten;
    } else {
      spaces[token] =
        gaps[token] !== GAP.newline && gapWidths[token] === 0 ? SPACE.none : SPACE.one;
    }
  }
}

/** Whether laid-out code has a space before a token. Undefined where it keeps the author's choice. */
export function isSpacedInCode(reading: Reading, token: Token): boolean | undefined {
  const spaces = spacesOf(reading);
  const block = spaces[token] === SPACE.unknown ? reading.blockAt(token) : undefined;
  if (block?.layOut !== undefined && !block.isBroken) {
    const boxes = spareBoxes.get(reading) ?? new Boxes(reading.tokens.count);
    spareBoxes.set(reading, boxes);
    applyBoxRules(reading, block, boxes);
  }

  const space = spaces[token];
  return space === SPACE.none || space === SPACE.one ? space === SPACE.one : undefined;
}
