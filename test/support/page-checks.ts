import { posix } from "node:path";
import type { Reading } from "../../src/model/reading.js";
import { LIGATURES } from "../../src/syntax/style.js";
import { textOfHtml } from "./render.js";

/** Text without white space, and with each ligature spelled out. */
export function essence(text: string): string {
  let spelled = text.replace(/\s/g, "");
  for (const [ascii, shown] of LIGATURES) {
    spelled = spelled.replaceAll(shown, ascii);
  }
  return spelled;
}

export function codeOnPage(html: string): string {
  const blocks = html.matchAll(/<pre class="source[^>]*>([^]*?)<\/pre>/g);
  return [...blocks].map(([, code]) => textOfHtml(code)).join("\n");
}

/** The source without the comments between blocks that a page shows by other means. */
export function codeInSource({ source, tokens, blocks }: Reading, keepsLines = false): string {
  const starts = blocks.filter(({ first }) => !keepsLines || tokens.startsLine(first));
  const between = new Set([0, tokens.count, ...starts.map(({ first }) => first)]);
  let code = "";
  let offset = 0;

  for (const { kind, before, start, end } of tokens.comments) {
    if ((kind === "documentation" || kind === "metadata") && between.has(before)) {
      code += source.text.slice(offset, start);
      offset = end;
    }
  }

  return code + source.text.slice(offset);
}

function attributes(html: string, name: string): string[] {
  const found = html.matchAll(new RegExp(`<[a-z][^<>]*? ${name}="([^"]*)"`, "g"));
  return [...found].map(([, value]) => textOfHtml(value));
}

/** Repeated ids, and links to constants that lead nowhere. */
export function linkFaults(paths: string[], text: (path: string) => string): string[] {
  const pages = new Map(
    paths.filter((path) => path.endsWith(".html")).map((path) => [path, text(path)]),
  );
  const ids = new Map([...pages].map(([path, html]) => [path, attributes(html, "id")]));
  const faults: string[] = [];

  for (const [path, html] of pages) {
    const seen = new Set<string>();
    for (const id of ids.get(path) ?? []) {
      if (seen.has(id)) {
        faults.push(`${path}: id ${id} stands twice`);
      }
      seen.add(id);
    }

    const constants = html.match(/<a class="constant[^>]*>/g)?.join("") ?? "";
    for (const href of new Set(attributes(constants, "href"))) {
      const [page, id] = href.split("#").map(decodeURIComponent);
      const target = page === "" ? path : posix.join(posix.dirname(path), page);
      if (!ids.get(target)?.includes(id)) {
        faults.push(`${path}: ${href} leads nowhere`);
      }
    }
  }

  return faults;
}
