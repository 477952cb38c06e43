import type { Project } from "../../model/project.js";
import type { Content } from "../../model/site.js";
import { readPackageFile } from "../../project/package-files.js";

/** In the package. Its build puts the slices there, with their list and their licence. */
export const FONT_FOLDER = "dist/fonts";

/** One file of the font. No character is in two. */
export interface FontSlice {
  readonly file: string;
  /** In the order of their codes. */
  readonly characters: string;
}

/** Every system has Latin and Greek letters, common punctuation, and the signs that sigdoc prints. */
export const RARE_CHARACTER = /[^\0-\u024f\u0391-\u03c9\u2010-\u2015‘’“”•…←→⇒⊢]/gu;

/** The last of each list of fonts in colours.css, so a browser asks for it only if all else fails. */
const FAMILY = "sigdoc symbols";

const FOLDER = "fonts";

export interface FallbackFont {
  readonly files: ReadonlyMap<string, Content>;
  /** The rules that name those files, for the style sheet beside their folder. */
  readonly rules: string;
}

/** Cards and types show the declarations of libraries too, which have no page. */
function textsOf({ readings, markdown, settings }: Project): string[] {
  const declaring = readings[0]?.allDeclarations.map(({ reading }) => reading) ?? [];
  const files = new Set([...readings, ...declaring, ...markdown]);
  return [settings.title ?? "", ...[...files].flatMap(({ path, source }) => [path, source.text])];
}

function rareCharactersOf(project: Project): Set<string> {
  const characters = new Set<string>();
  for (const text of new Set(textsOf(project))) {
    text.match(RARE_CHARACTER)?.forEach((character) => characters.add(character));
  }

  return characters;
}

function ruleOf({ file, characters }: FontSlice): string {
  const runs: { first: number; last: number }[] = [];
  for (const character of characters) {
    const code = character.codePointAt(0) ?? 0;
    const run = runs.at(-1);
    if (run?.last === code - 1) {
      run.last = code;
    } else {
      runs.push({ first: code, last: code });
    }
  }

  const ranges = runs.map(
    ({ first, last }) => `U+${first.toString(16)}${last > first ? `-${last.toString(16)}` : ""}`,
  );
  return `@font-face { font-family: "${FAMILY}"; font-display: swap; src: url(${FOLDER}/${file}); unicode-range: ${ranges.join(",")}; }\n`;
}

/** The slices of the font that hold a project's rare characters. Most projects need few, or none. */
export function fallbackFont(project: Project): FallbackFont {
  const wanted = [...rareCharactersOf(project)];
  const all: readonly FontSlice[] =
    wanted.length === 0 ? [] : JSON.parse(readPackageFile(`${FONT_FOLDER}/slices.json`).toString());
  const slices = all.filter(({ characters }) => wanted.some((each) => characters.includes(each)));

  const names = slices.length === 0 ? [] : [...slices.map(({ file }) => file), "LICENSE.txt"];
  const files = new Map(
    names.map((name) => [
      `_sigdoc/${FOLDER}/${name}`,
      () => readPackageFile(`${FONT_FOLDER}/${name}`),
    ]),
  );

  return { files, rules: slices.map(ruleOf).join("") };
}
