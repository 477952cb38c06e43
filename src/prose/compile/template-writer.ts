import GithubSlugger from "github-slugger";
import type { Element, Root, RootContent } from "hast";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { escapeHtml } from "../../html/escape.js";
import type {
  Macros,
  NameSlot,
  Part,
  Problem,
  Range,
  Section,
  Template,
  WantedId,
} from "../template.js";
import { type Formula, type Typesetter, formulaOf } from "./math.js";
import { NAME_ELEMENT } from "./name-syntax.js";
import {
  headingLevelOf,
  isBlock,
  isFootnoteMark,
  leadOf,
  onOneLine,
  plainTextOf,
} from "./plain-text.js";

/** What a node takes from the elements around it. */
interface Context {
  readonly isInLink: boolean;
  readonly range: Range;
}

const serialiser = unified().use(rehypeStringify).freeze();
const VOID = /^(br|hr|input)$/;

/** An element's attributes, each after a space, without those that get a slot. */
function attributesOf(element: Element): string {
  const kept = Object.entries(element.properties).filter(([name]) => !/^(id|href|src)$/.test(name));
  if (kept.length === 0) {
    return "";
  }

  const bare: Element = { ...element, tagName: "br", children: [] };
  const children = [{ ...bare, properties: Object.fromEntries(kept) }];
  const tag = serialiser.stringify({ type: "root", children });

  // Then no value reads as a tag, wherever a template puts the page's content.
  return tag.slice("<br".length, -">".length).replaceAll("<", "&lt;");
}

function append(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  if (typeof part === "string" && typeof last === "string") {
    parts[parts.length - 1] = last + part;
  } else {
    parts.push(part);
  }
}

function isEmbed(node: RootContent): boolean {
  return node.type === "element" && "dataEmbed" in node.properties;
}

function holdsOnlyEmbeds({ tagName, children }: Element): boolean {
  const written = children.filter((node) => node.type !== "text" || node.value.trim() !== "");
  return tagName === "p" && written.length > 0 && written.every(isEmbed);
}

/** Writes a sanitised tree as HTML with slots, and gathers its ids and its text on the way. */
export class TemplateWriter {
  private readonly slugger = new GithubSlugger();
  private readonly ids: WantedId[] = [];
  private readonly problems: Problem[] = [];
  private readonly sections: Section[] = [];
  private heading: number | undefined;
  private words = "";
  private hasMath = false;

  constructor(private readonly typesetter: Typesetter | undefined) {}

  write(tree: Root, inherited: Macros): Template {
    const parts = this.partsOf(tree, { isInLink: false, range: { start: 0, end: 0 } });
    this.endSection();

    const { ids, sections, hasMath, problems } = this;
    const macros = this.typesetter?.macros ?? inherited;
    return { parts, ids, sections, lead: leadOf(tree, this.typesetter), hasMath, macros, problems };
  }

  private partsOf(parent: Root | Element, context: Context, parts: Part[] = []): Part[] {
    for (const node of parent.children) {
      if (node.type === "text") {
        append(parts, escapeHtml(node.value));
        this.words += node.value;
      } else if (node.type === "element") {
        this.writeElement(node, within(node, context), parts);
      }
    }

    return parts;
  }

  private writeElement(element: Element, context: Context, parts: Part[]): void {
    const { tagName, properties } = element;
    const formula = formulaOf(element);

    if (formula !== undefined) {
      append(parts, this.formulaHtml(formula, context.range));
    } else if (tagName === NAME_ELEMENT) {
      parts.push(this.nameSlot(element, context, "inline-statement"));
    } else if (holdsOnlyEmbeds(element)) {
      for (const embed of element.children.filter((node) => node.type === "element")) {
        parts.push(this.nameSlot(embed, within(embed, context), "statement"));
        this.words += " ";
      }
    } else if (tagName === "img") {
      const url = String(properties.src ?? "");
      const attributes = this.attributeParts(element);
      const description = String(properties.alt ?? "");
      parts.push({ kind: "image", url, attributes, description, ...context });
    } else if (tagName === "a" && typeof properties.href === "string") {
      this.writeLink(element, properties.href, context, parts);
    } else {
      this.writeOrdinary(element, context, parts);
    }
  }

  private writeLink(element: Element, url: string, context: Context, parts: Part[]): void {
    if (context.isInLink) {
      this.partsOf(element, context, parts);
      return;
    }

    const { words } = this;
    const attributes = this.attributeParts(element);
    const content = this.partsOf(element, { ...context, isInLink: true });
    parts.push({ kind: "link", url, attributes, content, range: context.range });
    this.words = isFootnoteMark(element) ? words : this.words;
  }

  private writeOrdinary(element: Element, context: Context, parts: Part[]): void {
    const { tagName } = element;
    const isHeading = headingLevelOf(element) !== undefined;
    if (isHeading) {
      this.endSection();
      this.heading = this.ids.length;
    }

    for (const part of [`<${tagName}`, ...this.attributeParts(element), ">"]) {
      append(parts, part);
    }

    if (!VOID.test(tagName)) {
      this.partsOf(element, context, parts);
      append(parts, `</${tagName}>`);
    }

    if (isHeading) {
      this.words = "";
    } else if (isBlock(element)) {
      this.words += " ";
    }
  }

  private attributeParts(element: Element): Part[] {
    const level = headingLevelOf(element);
    const heading = level === undefined ? undefined : { level, text: plainTextOf(element) };
    const written = String(element.properties.id ?? "");

    // A heading is known by the id that GitHub gives it, so links written for there work here.
    const id = written || (heading && (this.slugger.slug(heading.text) || "section"));
    if (!id) {
      return [attributesOf(element)];
    }

    this.ids.push({ id, heading });
    return [{ kind: "id", index: this.ids.length - 1 }, attributesOf(element)];
  }

  private nameSlot(element: Element, context: Context, embedded: NameSlot["form"]): NameSlot {
    const { properties } = element;
    const content = this.partsOf(element, { ...context, isInLink: true });
    return {
      kind: "name",
      name: String(properties.dataName ?? ""),
      form: isEmbed(element) ? embedded : "link",
      label: "dataLabelled" in properties ? content : undefined,
      ...context,
    };
  }

  private formulaHtml(formula: Formula, range: Range): string {
    const typeset = this.typesetter?.typeset(formula, "htmlAndMathml");
    let html = `<code class="unresolved">${escapeHtml(formula.tex)}</code>`;
    this.words += formula.tex;

    if (typeset && "html" in typeset) {
      html = typeset.html;
      this.hasMath = true;
    } else if (typeset) {
      const message = `cannot typeset this formula: ${onOneLine(typeset.failure).slice(0, 200)}`;
      this.problems.push({ severity: "warning", code: "bad-math", message, range });
    }

    return formula.isDisplayed ? `<span class="displayed-math" tabindex="0">${html}</span>` : html;
  }

  private endSection(): void {
    const text = onOneLine(this.words);
    if (text !== "" || this.heading !== undefined) {
      this.sections.push({ heading: this.heading, text });
    }

    this.words = "";
  }
}

function within({ position }: Element, context: Context): Context {
  const start = position?.start.offset;
  const end = position?.end.offset;
  return start === undefined
    ? context
    : { ...context, range: { start, end: Math.max(start, end ?? start) } };
}
