import type { Element, ElementContent } from "hast";
import type { StateBlock, StateInline, Token } from "markdown-it";
import { element, text } from "../../nodes.js";
import { CODE_INDENTATION, indentationOf, matchHere, textStartOf } from "./rules.js";

const REFERENCE = /\[\^((?:[^\s[\]\\]|\\\S){1,999})\]/y;
const DEFINITION = new RegExp(String.raw`${REFERENCE.source}:[ \t]*`, "y");

interface Footnote {
  /** What its ids and those of its references have after `fn-` and `fnref-`. */
  readonly name: string;
  blocks: readonly Token[];
  /** From 1, in the order of the first references. */
  number: number;
  references: number;
}

/** What tells a footnote's second and later references from the first. */
function suffixOf(reference: number): string {
  return reference > 1 ? `-${reference}` : "";
}

function waysBack({ name, number, references }: Footnote): ElementContent[] {
  return Array.from({ length: references }, (_, index) => index + 1).flatMap((reference) => {
    const properties = {
      href: `#fnref-${name}${suffixOf(reference)}`,
      dataFootnoteBackref: "",
      ariaLabel: `Back to reference ${number}${suffixOf(reference)}`,
    };
    const count = reference > 1 ? [element("sup", {}, [text(String(reference))])] : [];
    return [text(" "), element("a", properties, [text("↩"), ...count])];
  });
}

/** The footnotes of one text, with GitHub's ids. Labels are the same whatever their case. */
export class Footnotes {
  private readonly defined = new Map<string, Footnote>();
  private readonly used: Footnote[] = [];

  /** Of two definitions with one label, the first counts. */
  define(label: string, name: string, blocks: readonly Token[]): void {
    if (!this.has(label)) {
      this.defined.set(label.toLowerCase(), { name, blocks, number: 0, references: 0 });
    }
  }

  has(label: string): boolean {
    return this.defined.has(label.toLowerCase());
  }

  /** The raised number that leads to a footnote. */
  referenceTo(label: string): ElementContent {
    const footnote = this.defined.get(label.toLowerCase());
    if (footnote === undefined) {
      return text(`[^${label}]`);
    }

    footnote.number ||= this.used.push(footnote);
    footnote.references++;

    const { name, number, references } = footnote;
    const id = `fnref-${name}${suffixOf(references)}`;
    const properties = { href: `#fn-${name}`, id, dataFootnoteRef: true };
    return element("sup", {}, [element("a", properties, [text(String(number))])]);
  }

  /** The list of those that are referred to. `fill` puts a footnote's blocks into its item. */
  section(fill: (item: Element, blocks: readonly Token[]) => void): Element | undefined {
    const items = new Map<Footnote, Element>();

    // A footnote may refer to others, so the list grows meanwhile, and the ways back come last.
    for (const footnote of this.used) {
      const item = element("li", { id: `fn-${footnote.name}` });
      fill(item, footnote.blocks);
      items.set(footnote, item);
    }

    for (const [footnote, item] of items) {
      const last = item.children.findLast((child) => child.type !== "text");
      const end = last?.type === "element" && last.tagName === "p" ? last : item;
      end.children = end.children.concat(waysBack(footnote));
    }

    const lines = [...items.values()].flatMap((item) => [item, text("\n")]);
    const list = element("ol", {}, [text("\n"), ...lines]);
    return items.size === 0
      ? undefined
      : element("section", { className: ["footnotes"] }, [text("\n"), list, text("\n")]);
  }
}

/** `[^label]`, if some footnote has that label. */
export function footnoteReference(state: StateInline, isTrial: boolean): boolean {
  const [whole, label] = matchHere(REFERENCE, state) ?? [];
  if (isTrial || whole === undefined || label === undefined || !state.env.footnotes.has(label)) {
    return false;
  }

  state.push("footnote_reference", "", 0).info = label;
  state.pos += whole.length;
  return true;
}

/** Reads the blocks that start at an offset within a line, and go on in the indented lines below. */
function readIndented(state: StateBlock, start: number, line: number, endLine: number): void {
  const { bMarks, tShift, sCount } = state;
  const before = [bMarks[line] ?? 0, tShift[line] ?? 0, sCount[line] ?? 0] as const;

  state.blkIndent += CODE_INDENTATION;
  [bMarks[line], tShift[line], sCount[line]] = [start, 0, state.blkIndent];
  state.md.block.tokenize(state, line, endLine);
  [bMarks[line], tShift[line], sCount[line]] = before;
  state.blkIndent -= CODE_INDENTATION;
}

/** `[^label]: blocks`. These are taken out of the text, to stand at its end. */
export function footnoteDefinition(
  state: StateBlock,
  line: number,
  endLine: number,
  isTrial: boolean,
): boolean {
  DEFINITION.lastIndex = textStartOf(state, line);
  const label = DEFINITION.exec(state.src)?.[1];
  if (label === undefined || indentationOf(state, line) >= CODE_INDENTATION) {
    return false;
  }

  if (!isTrial) {
    const first = state.tokens.length;
    state.push("footnote_open", "", 1);
    readIndented(state, DEFINITION.lastIndex, line, endLine);
    state.push("footnote_close", "", -1);

    const name = state.md.normalizeLink(label.toLowerCase());
    state.env.footnotes.define(label, name, state.tokens.splice(first).slice(1, -1));
  }

  return true;
}
