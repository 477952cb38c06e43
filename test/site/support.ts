import { usesOf } from "../../src/analysis/uses.js";
import type { Project } from "../../src/model/project.js";
import { loadProse } from "../../src/prose/prose.js";
import type { SiteContext } from "../../src/site/context.js";
import { Lemmas } from "../../src/site/graph/lemmas.js";
import { textOfHtml } from "../support/render.js";

export async function contextOf(project: Project): Promise<SiteContext> {
  const uses = usesOf(project);
  return { project, uses, prose: await loadProse(project), lemmas: new Lemmas(project, uses) };
}

/** What stands between the first `from` and the next `to`. */
export function between(html: string, from: string, to: string): string {
  const start = html.indexOf(from);
  const end = html.indexOf(to, start + from.length);
  if (start < 0 || end < 0) {
    throw new Error(`there is no ${from} … ${to}`);
  }
  return html.slice(start + from.length, end);
}

/** The text of each element of one kind, with single spaces. They must not nest. */
export function textsOf(html: string, tag: string): string[] {
  const found = html.matchAll(new RegExp(`<${tag}(?: [^>]*)?>(.*?)</${tag}>`, "gs"));
  return [...found].map(([, inner]) =>
    textOfHtml(inner.replace(/<\/(td|dt|dd)>/g, " "))
      .replace(/\s+/g, " ")
      .trim(),
  );
}

export function hrefsOf(html: string): string[] {
  return [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)].map(([, href]) => textOfHtml(href));
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** One unit of these files, in this order. */
export function unit(files: Record<string, string>): Record<string, string> {
  return { ...files, "sources.cfg": Object.keys(files).join("\n") };
}

/** Files of which each uses the one before. All names are equally long. */
export function chain(files: number, declarations = 1): Record<string, string> {
  const name = (number: number) => `t${String(number).padStart(5, "0")}`;
  const line = (number: number) =>
    `${name(number)} : ${number === 0 ? "" : `${name(0)} -> `}type. ` +
    (number === 0
      ? ""
      : `${name(number)}c : ${name(number - 1)}${number > 1 ? " X" : ""} -> ${name(number)} X.`);

  const sources = times(files, (file) => [
    `${name(file)}.bel`,
    times(declarations, (at) => line(file * declarations + at)).join("\n"),
  ]);
  return unit(Object.fromEntries(sources));
}

const TAG = '"><x-tag>&amp;{{content}}';

/** A project with markup wherever an author can write: paths, names, comments and headings. */
export const FULL_OF_MARKUP = {
  title: `</title>${TAG}`,
  sourceUrl: `https://example.org/${TAG}/{path}`,
  folder: `a${TAG}#?%`,
  lemma: `l${TAG}</script>`,
  get files(): Record<string, string> {
    const lemma = `{|${this.lemma}|}`;
    const users = times(21, (at) => `opaque symbol {|u${at}${TAG}|} : P ≔ ${lemma};`);
    return {
      "lambdapi.pkg": "package_name = p\nroot_path = p",
      "README.md": `# \`${TAG}\``,
      [`${this.folder}/b${TAG}.lp`]: `/** # \`${TAG}\` */
        require open p.base;
        // ${TAG}</pre></script>
        opaque symbol ${lemma} : P ≔ axiom;
        ${users.join("\n")}`,
      "base.lp": `// ${TAG}\n\nsymbol P : TYPE; symbol axiom : P; symbol {|${TAG}|} : P → P;
        notation {|${TAG}|} prefix 1; symbol broken : ${TAG};`,
      "c.p": `% ${TAG}\nfof('${TAG}', axiom, '${TAG}'("<x-tag>")).`,
      ...Object.fromEntries(times(12, (at) => [`${this.folder}/${at}${TAG}.elf`, "o : type."])),
    };
  },
};
