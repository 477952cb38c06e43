/** `<Math formula="x"/>` or `<DisplayMath formula="x"/>`, with the formula perhaps a JavaScript string in braces. */
const MATH = /<(?:Display)?Math\s+formula=(?:"([^"]*)"|\{["`]([^"`]*)["`]\})\s*\/>/;
/** A link's address within the wiki: `](/wiki/name/)` or `](/wiki/name/#heading)`. */
const WIKI_LINK = /\]\(\/wiki\/([\w-]+)\/?(?:#[\w-]*)?\)/;
/** Code is quoted text, in which a component is only an example. */
const CODE = /^ {0,3}```[^]*?(?:^ {0,3}```|$(?![^]))|``[^\n]*?``|`[^`\n]*`/;

const REWRITTEN = new RegExp([CODE, MATH, WIKI_LINK].map(({ source }) => source).join("|"), "gm");

/**
 * The Twelf wiki's prose is MDX. This turns its math into Markdown's, and its links to other wiki
 * pages into links to the sources for which `hasPage` holds. Padding keeps every offset as it was.
 */
export function wikiToMarkdown(text: string, hasPage: (file: string) => boolean): string {
  return text.replace(REWRITTEN, (whole, plain?: string, escaped?: string, page?: string) => {
    const formula = plain ?? escaped?.replaceAll("\\\\", "\\");
    if (formula !== undefined) {
      return `$$${formula.replaceAll("\n", " ").padEnd(whole.length - 4)}$$`;
    }

    const file = `${page}.elf`;
    return page !== undefined && hasPage(file) ? `](${file.padEnd(whole.length - 3)})` : whole;
  });
}
