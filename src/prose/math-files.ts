import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Content } from "../model/site.js";

const FOLDER = "_sigdoc/katex";

export const MATH_STYLE_SHEET = `${FOLDER}/katex.css`;

/** Every browser that can show the site reads WOFF2, so the fonts' other formats stay behind. */
const OTHER_FORMATS = /,url\([^)]*\) format\("(?:woff|truetype)"\)/g;

/** KaTeX's style sheet and fonts, with the licence that must travel with them. */
export function mathFiles(): Map<string, Content> {
  const styleSheet = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
  const fonts = join(dirname(styleSheet), "fonts");
  const files = new Map<string, Content>([
    [MATH_STYLE_SHEET, () => readFileSync(styleSheet, "utf8").replace(OTHER_FORMATS, "")],
    [`${FOLDER}/LICENSE.txt`, () => readFileSync(join(dirname(styleSheet), "..", "LICENSE"))],
  ]);

  for (const name of readdirSync(fonts).sort()) {
    if (name.endsWith(".woff2")) {
      files.set(`${FOLDER}/fonts/${name}`, () => readFileSync(join(fonts, name)));
    }
  }

  return files;
}
