import type { Element, ElementContent, Root } from "hast";
import { PageLinks } from "../../html/markup.js";
import { declarationUrl } from "../../html/url.js";
import { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Diagnostic } from "../../syntax/diagnostic.js";
import { element, raw, text } from "../nodes.js";
import type { ImageSlot, LinkSlot, NameSlot } from "../template.js";
import { Attachments } from "./attachments.js";
import type { ProseDocument, ProsePage } from "./documents.js";
import { NameResolver } from "./names.js";
import { StatementPrinter } from "./statement.js";
import { type Destination, isRemote, UrlResolver } from "./urls.js";

const INLINE_IMAGE = /^data:image\/(avif|gif|jpeg|png|svg\+xml|webp)[;,]/i;

/** Fills the slots of templates, once every page has its ids. */
export class Linker {
  readonly attachments: Attachments;
  private readonly names: NameResolver;
  private readonly urls: UrlResolver;
  private readonly statements: StatementPrinter;

  constructor(
    project: Project,
    pages: ReadonlyMap<string, ProsePage>,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {
    this.attachments = new Attachments(project);
    this.names = new NameResolver(project);
    this.urls = new UrlResolver(project, pages, this.attachments);
    this.statements = new StatementPrinter(project.settings.width);
  }

  /** The document's tree as its page shows it. */
  treeOf(document: ProseDocument): Root {
    for (const { range, ...problem } of document.template.problems) {
      this.report({ ...problem, place: document.markdown.placeOf(range) });
    }

    const { children } = document.template.tree;
    const content = children.filter((node) => node.type !== "doctype");
    return { type: "root", children: this.fill(content, document) };
  }

  /** The template stays as it is, and shares with the result all that has no slot. */
  private fill(nodes: readonly ElementContent[], document: ProseDocument): ElementContent[] {
    return nodes.flatMap((node) =>
      node.type === "element" && node.data !== undefined ? this.filled(node, document) : node,
    );
  }

  private filled(node: Element, document: ProseDocument): ElementContent | ElementContent[] {
    const { slot, idIndex } = node.data ?? {};
    const id = idIndex === undefined ? undefined : document.anchors[idIndex];
    const own = element(node.tagName, { id, ...node.properties }, node.children);

    switch (slot?.kind) {
      case undefined:
        return { ...own, children: this.fill(node.children, document) };
      case "replaced":
        return this.fill(slot.by, document);
      case "link":
        return slot.isInLink ? this.fill(node.children, document) : this.link(own, slot, document);
      case "image":
        return this.image(own, slot, document);
      case "name":
        return this.name(own, slot, document);
    }
  }

  private follow({ url, diagnostic }: Destination): string | undefined {
    if (diagnostic !== undefined) {
      this.report(diagnostic);
    }

    return url;
  }

  private link(
    { properties, children }: Element,
    slot: LinkSlot,
    document: ProseDocument,
  ): Element {
    const place = document.markdown.placeOf(slot.range);
    const href = this.follow(this.urls.link(slot.url, document, place));
    const content = this.fill(children, document);
    return element(href === undefined ? "span" : "a", { href, ...properties }, content);
  }

  /** A page asks no other host for anything, so a remote image becomes a link to the image. */
  private image({ properties }: Element, slot: ImageSlot, document: ProseDocument): Element {
    let src: string | undefined;
    if (INLINE_IMAGE.test(slot.url)) {
      src = slot.url;
    } else if (!isRemote(slot.url)) {
      src = this.follow(this.urls.image(slot.url, document, document.markdown.placeOf(slot.range)));
    }

    if (src !== undefined) {
      return element("img", { src, ...properties });
    }

    const standIn = { className: ["image-text"], id: properties.id };
    const description = [text(String(properties.alt || "image"))];
    return /^(https?:)?\/\//i.test(slot.url) && !slot.isInLink
      ? element("a", { ...standIn, href: slot.url }, description)
      : element("span", standIn, description);
  }

  private name(
    { children }: Element,
    slot: NameSlot,
    document: ProseDocument,
  ): ElementContent | ElementContent[] {
    const found = this.names.resolve(slot.name, document, document.markdown.placeOf(slot.range));
    const label = slot.isLabelled ? this.fill(children, document) : undefined;

    if (!(found instanceof Declaration)) {
      this.report(found);
      const shown = label ?? [text(`[[${slot.name}]]`)];
      const unresolved = element("span", { className: ["unresolved"] }, shown);
      return slot.form === "statement" ? element("p", {}, [unresolved]) : unresolved;
    }

    if (slot.isInLink) {
      return label ?? element("code", {}, [text(slot.name)]);
    }

    const links = new PageLinks(document.page);
    if (slot.form === "link" && label === undefined) {
      // The file in `[[file#name]]` is there for sigdoc, not for the reader.
      const shown = slot.name.includes("#") ? found.name : slot.name;
      return element("code", { className: ["name"] }, [raw(links.link(found, shown))]);
    }

    if (slot.form === "link") {
      const className = ["constant", found.kind.className, "labelled"];
      return element("a", { className, href: declarationUrl(found, document.page) }, label);
    }

    return this.statement(found, slot.form, label, links);
  }

  private statement(
    declaration: Declaration,
    form: NameSlot["form"],
    label: ElementContent[] | undefined,
    links: PageLinks,
  ): ElementContent | ElementContent[] {
    if (form === "inline-statement") {
      const statement = raw(this.statements.inline(declaration, links));
      const code = element("code", { className: ["statement"] }, [statement]);
      return label === undefined ? code : [...label, text(" "), code];
    }

    const code = element("pre", { tabIndex: 0 }, [
      raw(this.statements.laidOut(declaration, links)),
    ]);
    const caption = label === undefined ? [] : [element("figcaption", {}, label)];
    return element("figure", { className: ["statement"] }, [...caption, code]);
  }
}
