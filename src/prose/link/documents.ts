import { Anchors } from "../../model/anchors.js";
import type { Reading } from "../../model/reading.js";
import type { Comment } from "../../syntax/tokens.js";
import type { MarkdownText } from "../markdown-text.js";
import type { Template } from "../template.js";

/** A documentation comment or a Markdown file, at its place in the site. */
export interface ProseDocument {
  readonly page: string;
  readonly markdown: MarkdownText;
  readonly template: Template;
  /** The id that the page gave each of the template's `ids`. */
  readonly anchors: readonly string[];
  readonly code?: { readonly reading: Reading; readonly comment: Comment } | undefined;
}

/** The prose of one page, and the ids that it adds to those of the page's code. */
export class ProsePage {
  readonly documents: ProseDocument[] = [];
  private readonly anchors: Anchors;
  private readonly given = new Map<string, string>();

  constructor(
    readonly path: string,
    readonly reading?: Reading,
  ) {
    this.anchors = new Anchors(reading?.anchors);
  }

  add(markdown: MarkdownText, template: Template, code?: ProseDocument["code"]): ProseDocument {
    const anchors = template.ids.map(({ id }) => {
      // Ids that start with `sigdoc:` are the shell's.
      const anchor = this.anchors.fresh("", id.replace(/^sigdoc:/, "sigdoc-"));
      this.given.set(id, this.given.get(id) ?? anchor);
      return anchor;
    });

    const document = { page: this.path, markdown, template, anchors, code };
    this.documents.push(document);
    return document;
  }

  /** The id on this page that an author means by `id`. */
  anchorFor(id: string): string | undefined {
    return this.given.get(id) ?? (this.anchors.has(id) ? id : undefined);
  }

  /** The ids that an author might have meant. */
  knownIds(): string[] {
    const declared = this.reading?.declarations.map(({ anchor }) => anchor) ?? [];
    return [...this.given.keys(), ...declared];
  }
}
