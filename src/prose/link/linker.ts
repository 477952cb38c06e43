import { escapeHtml } from "../../html/escape.js";
import { PageLinks } from "../../html/markup.js";
import { declarationUrl } from "../../html/url.js";
import { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Diagnostic } from "../../syntax/diagnostic.js";
import type { ImageSlot, LinkSlot, NameSlot, Part } from "../template.js";
import { Attachments } from "./attachments.js";
import type { ProseDocument, ProsePage } from "./documents.js";
import { NameResolver } from "./names.js";
import { StatementPrinter } from "./statement.js";
import { type Destination, UrlResolver, isRemote } from "./urls.js";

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

  htmlOf(document: ProseDocument): string {
    for (const { range, ...problem } of document.template.problems) {
      this.report({ ...problem, place: document.markdown.placeOf(range) });
    }

    return this.fill(document.template.parts, document);
  }

  private fill(parts: readonly Part[], document: ProseDocument): string {
    return parts.map((part) => this.partHtml(part, document)).join("");
  }

  private partHtml(part: Part, document: ProseDocument): string {
    if (typeof part === "string") {
      return part;
    }

    switch (part.kind) {
      case "id":
        return ` id="${escapeHtml(document.anchors[part.index] ?? "")}"`;
      case "link":
        return this.linkHtml(part, document);
      case "image":
        return this.imageHtml(part, document);
      case "name":
        return this.nameHtml(part, document);
    }
  }

  private follow({ url, diagnostic }: Destination): string | undefined {
    if (diagnostic !== undefined) {
      this.report(diagnostic);
    }

    return url && escapeHtml(url);
  }

  private linkHtml(slot: LinkSlot, document: ProseDocument): string {
    const place = document.markdown.placeOf(slot.range);
    const url = this.follow(this.urls.link(slot.url, document, place));
    const attributes = this.fill(slot.attributes, document);
    const content = this.fill(slot.content, document);

    return url === undefined
      ? `<span${attributes}>${content}</span>`
      : `<a href="${url}"${attributes}>${content}</a>`;
  }

  /** A page asks no other host for anything, so a remote image becomes a link to the image. */
  private imageHtml(slot: ImageSlot, document: ProseDocument): string {
    let url: string | undefined;
    if (INLINE_IMAGE.test(slot.url)) {
      url = escapeHtml(slot.url);
    } else if (!isRemote(slot.url)) {
      url = this.follow(this.urls.image(slot.url, document, document.markdown.placeOf(slot.range)));
    }

    if (url !== undefined) {
      return `<img src="${url}"${this.fill(slot.attributes, document)}>`;
    }

    const ids = slot.attributes.filter((part) => typeof part !== "string");
    const attributes = `class="image-text"${this.fill(ids, document)}`;
    const text = escapeHtml(slot.description || "image");
    return /^(https?:)?\/\//i.test(slot.url) && !slot.isInLink
      ? `<a ${attributes} href="${escapeHtml(slot.url)}">${text}</a>`
      : `<span ${attributes}>${text}</span>`;
  }

  private nameHtml(slot: NameSlot, document: ProseDocument): string {
    const found = this.names.resolve(slot.name, document, document.markdown.placeOf(slot.range));
    const label = slot.label && this.fill(slot.label, document);
    const name = escapeHtml(slot.name);

    if (!(found instanceof Declaration)) {
      this.report(found);
      const html = `<span class="unresolved">${label ?? `[[${name}]]`}</span>`;
      return slot.form === "statement" ? `<p>${html}</p>` : html;
    }

    if (slot.isInLink) {
      return label ?? `<code>${name}</code>`;
    }

    const links = new PageLinks(document.page);
    if (slot.form === "link" && label === undefined) {
      // The file in `[[file#name]]` is there for sigdoc, not for the reader.
      const text = slot.name.includes("#") ? found.name : slot.name;
      return `<code class="name">${links.link(found, text)}</code>`;
    }

    if (slot.form === "link") {
      const url = escapeHtml(declarationUrl(found, document.page));
      const classes = `constant ${escapeHtml(found.kind.className)} labelled`;
      return `<a class="${classes}" href="${url}">${label}</a>`;
    }

    return this.statementHtml(found, slot.form, label, links);
  }

  private statementHtml(
    declaration: Declaration,
    form: NameSlot["form"],
    label: string | undefined,
    links: PageLinks,
  ): string {
    if (form === "inline-statement") {
      const statement = this.statements.inline(declaration, links);
      return `${label === undefined ? "" : `${label} `}<code class="statement">${statement}</code>`;
    }

    const code = `<pre tabindex="0">${this.statements.laidOut(declaration, links)}</pre>`;
    const caption = label === undefined ? "" : `<figcaption>${label}</figcaption>`;
    return `<figure class="statement">${caption}${code}</figure>`;
  }
}
