// Cuts the fallback font into dist/fonts/, in slices, so that a site holds only those that it needs.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { create } from "fontkit";
import subsetFont from "subset-font";
import { FONT_FOLDER, type FontSlice, RARE_CHARACTER } from "../src/site/shell/fallback-font.js";

/** A character comes from the first font that has it. */
const FONTS = [
  {
    name: "Noto Sans Mono",
    folder: "node_modules/@expo-google-fonts/noto-sans-mono",
    file: "400Regular/NotoSansMono_400Regular.ttf",
    licence: "LICENSE_FONT",
  },
  {
    name: "Noto Sans Math",
    folder: "node_modules/@fontsource/noto-sans-math",
    file: "files/noto-sans-math-latin-400-normal.woff",
    licence: "LICENSE",
  },
  {
    name: "Noto Sans Symbols",
    folder: "node_modules/@fontsource/noto-sans-symbols",
    file: "files/noto-sans-symbols-symbols-400-normal.woff",
    licence: "LICENSE",
  },
] as const;

/** What notations are made of: small and Greek letters, signs of all kinds, and mathematical letters. */
const RANGES = [
  [0x0250, 0x03ff],
  [0x1d00, 0x1dbf],
  [0x2000, 0x2bff],
  [0x2c60, 0x2c7f],
  [0x2e00, 0x2e7f],
  [0x3008, 0x301b],
  [0x1d400, 0x1d7ff],
] as const;

const SLICE_LENGTH = 256;

function isWanted(code: number): boolean {
  const isInRange = RANGES.some(([first, last]) => first <= code && code <= last);
  return isInRange && String.fromCodePoint(code).search(RARE_CHARACTER) === 0;
}

function codesIn(bytes: Buffer): readonly number[] {
  const font = create(bytes);
  if (!("characterSet" in font)) {
    throw new Error("a collection of fonts is no fallback font");
  }

  return font.characterSet.filter((code) => font.hasGlyphForCodePoint(code));
}

/** Writes the slices, their list and their licence. Returns the licence. */
export async function buildFonts(): Promise<string> {
  const slices: FontSlice[] = [];
  const taken = new Set<number>();
  // Hints and the tables for typesetting formulas would double the size.
  const options = {
    targetFormat: "woff" as const,
    noHinting: true,
    keepFeatures: ["ccmp", "mark", "mkmk"],
    dropTables: ["MATH"],
  };
  mkdirSync(FONT_FOLDER, { recursive: true });

  for (const { name, folder, file } of FONTS) {
    const bytes = readFileSync(`${folder}/${file}`);
    const codes = codesIn(bytes).filter((code) => isWanted(code) && !taken.has(code));
    codes.forEach((code) => taken.add(code));

    for (const start of new Set(codes.map((code) => code - (code % SLICE_LENGTH)))) {
      const own = codes.filter((code) => start <= code && code < start + SLICE_LENGTH);
      const characters = String.fromCodePoint(...own.sort((first, second) => first - second));
      const slice = `${name.toLowerCase().replaceAll(" ", "-")}-${start.toString(16)}.woff`;
      writeFileSync(`${FONT_FOLDER}/${slice}`, await subsetFont(bytes, characters, options));
      slices.push({ file: slice, characters });
    }
  }

  const licence = FONTS.map(
    ({ name, folder, licence }) => `## ${name}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`,
  ).join("\n");
  writeFileSync(`${FONT_FOLDER}/slices.json`, JSON.stringify(slices));
  writeFileSync(`${FONT_FOLDER}/LICENSE.txt`, licence);
  return licence;
}
