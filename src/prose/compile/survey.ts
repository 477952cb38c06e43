import GithubSlugger from "github-slugger";
import type { Element, ElementContent, Root } from "hast";
import { element, raw, text } from "../nodes.js";
import type { NameSlot, Problem, Range, Section, Slot, WantedId } from "../template.js";
import { NAME_ELEMENT } from "./markdown/names.js";
import { type Formula, type Typesetter, formulaOf } from "./math.js";
import { headingLevelOf, isBlock, isFootnoteMark, onOneLine, plainTextOf } from "./plain-text.js";

/** What a node takes from the elements around it. */
interface Context {
  readonly isInLink: boolean;
  readonly range: Range;
}

function within({ position }: Element, context: Context): Context {
  const start = position?.start.offset;
  const end = position?.end.offset;
  return start === undefined
    ? context
    : { ...context, range: { start, end: Math.max(start, end ?? start) } };
}

function isEmbed(node: ElementContent): node is Element {
  return node.type === "element" && "dataEmbed" in node.properties;
}

function holdsOnlyEmbeds({ tagName, children }: Element): boolean {
  return (
    tagName === "p" &&
    children.some(isEmbed) &&
    children.every((node) => (node.type === "text" ? node.value.trim() === "" : isEmbed(node)))
  );
}

/** Takes out an attribute that the linker gives its value. */
function take({ properties }: Element, name: string): string {
  const value = properties[name];
  if (value !== undefined) {
    Reflect.deleteProperty(properties, name);
  }

  return String(value ?? "");
}

/** One walk over a sanitised tree, which marks its slots and gathers its ids and its text. */
export class Survey {
  readonly ids: WantedId[] = [];
  readonly problems: Problem[] = [];
  readonly sections: Section[] = [];
  hasMath = false;
  private readonly slugger = new GithubSlugger();
  private heading: number | undefined;
  private words = "";

  constructor(
    tree: Root,
    private readonly typesetter: Typesetter | undefined,
  ) {
    this.visitChildren(tree, { isInLink: false, range: { start: 0, end: 0 } });
    this.endSection();
  }

  private visitChildren(parent: Root | Element, context: Context): void {
    for (const node of parent.children) {
      if (node.type === "text") {
        this.words += node.value;
      } else if (node.type === "element") {
        const slot = this.visit(node, within(node, context));
        if (slot !== undefined) {
          node.data = { ...node.data, slot };
        }

        if (node.data !== undefined) {
          parent.data ??= {};
        }
      }
    }
  }

  private visit(node: Element, context: Context): Slot | undefined {
    const formula = formulaOf(node);
    if (formula !== undefined) {
      return { kind: "replaced", by: [this.typeset(formula, context.range)] };
    }

    if (node.tagName === NAME_ELEMENT) {
      return this.nameSlot(node, context, "inline-statement");
    }

    if (holdsOnlyEmbeds(node)) {
      return this.statementsSlot(node, context);
    }

    if (node.tagName === "img") {
      this.noteId(node);
      return { kind: "image", url: take(node, "src"), ...context };
    }

    if (node.tagName === "a" && typeof node.properties.href === "string") {
      return this.linkSlot(node, context);
    }

    this.visitOrdinary(node, context);
    return undefined;
  }

  private visitOrdinary(node: Element, context: Context): void {
    const isHeading = headingLevelOf(node) !== undefined;
    if (isHeading) {
      this.endSection();
      this.heading = this.ids.length;
    }

    this.noteId(node);
    this.visitChildren(node, context);

    if (isHeading) {
      this.words = "";
    } else if (isBlock(node)) {
      this.words += " ";
    }
  }

  private linkSlot(link: Element, context: Context): Slot {
    const { words } = this;
    if (!context.isInLink) {
      this.noteId(link);
    }

    this.visitChildren(link, { ...context, isInLink: true });
    this.words = isFootnoteMark(link) ? words : this.words;
    return { kind: "link", url: take(link, "href"), ...context };
  }

  private statementsSlot(paragraph: Element, context: Context): Slot {
    const embeds = paragraph.children.filter(isEmbed);
    for (const embed of embeds) {
      embed.data = { slot: this.nameSlot(embed, within(embed, context), "statement") };
      this.words += " ";
    }

    return { kind: "replaced", by: embeds };
  }

  private nameSlot(node: Element, context: Context, embedded: NameSlot["form"]): NameSlot {
    const { properties } = node;
    this.visitChildren(node, { ...context, isInLink: true });
    return {
      kind: "name",
      name: String(properties.dataName ?? ""),
      form: "dataEmbed" in properties ? embedded : "link",
      isLabelled: "dataLabelled" in properties,
      ...context,
    };
  }

  private noteId(node: Element): void {
    const level = headingLevelOf(node);
    const heading = level === undefined ? undefined : { level, text: plainTextOf(node) };

    // A heading is known by the id that GitHub gives it, so links written for there work here.
    const id = take(node, "id") || (heading && (this.slugger.slug(heading.text) || "section"));
    if (id) {
      node.data = { idIndex: this.ids.length };
      this.ids.push({ id, heading });
    }
  }

  private typeset(formula: Formula, range: Range): ElementContent {
    const typeset = this.typesetter?.typeset(formula, "htmlAndMathml");
    let shown: ElementContent = element("code", { className: ["unresolved"] }, [text(formula.tex)]);
    this.words += formula.tex;

    if (typeset && "html" in typeset) {
      shown = raw(typeset.html);
      this.hasMath = true;
    } else if (typeset) {
      const message = `cannot typeset this formula: ${onOneLine(typeset.failure).slice(0, 200)}`;
      this.problems.push({ severity: "warning", code: "bad-math", message, range });
    }

    return formula.isDisplayed
      ? element("span", { className: ["displayed-math"], tabIndex: 0 }, [shown])
      : shown;
  }

  private endSection(): void {
    const words = onOneLine(this.words);
    if (words !== "" || this.heading !== undefined) {
      this.sections.push({ heading: this.heading, text: words });
    }

    this.words = "";
  }
}
