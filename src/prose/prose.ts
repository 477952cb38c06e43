import { escapeHtml } from "../html/escape.js";
import type { MarkdownFile, Project } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import type { Content } from "../model/site.js";
import type { Summary } from "../model/summary.js";
import { DiagnosticLog } from "../project/diagnostics.js";
import { FRONT_PAGE } from "../project/pages.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import type { Comment } from "../syntax/tokens.js";
import { tracedStage } from "../trace/trace.js";
import { type ProseDocument, ProsePage } from "./link/documents.js";
import { Linker } from "./link/linker.js";
import { blockIndexAt } from "./link/names.js";
import { frontMatterTitleOf, markdownOfComment, markdownOfFile } from "./markdown-text.js";
import { MATH_STYLE_SHEET, mathFiles } from "./math-files.js";
import { type Lead, NO_MACROS } from "./template.js";
import { loadCompiler, templateOf } from "./templates.js";

export interface Heading {
  readonly text: string;
  readonly anchor: string;
  /** From 1 to 6, as its author wrote it. */
  readonly level: number;
}

/** The plain text under a heading, or before the first one. */
export interface ProsePassage {
  readonly heading: Heading | undefined;
  readonly text: string;
  /** The documentation comment that it is from, unless it is from a Markdown file. */
  readonly comment: Comment | undefined;
}

/** A Markdown file and a comment are each known by the object that the project has for it. */
type Owner = Comment | MarkdownFile;

function headingAt({ template, anchors }: ProseDocument, index: number): Heading | undefined {
  const heading = template.ids[index]?.heading;
  return heading && { ...heading, anchor: anchors[index] ?? "" };
}

/** A documentation comment inside a declaration stays in the code, but may still be a summary. */
function standsBetweenBlocks({ blocks }: Reading, { before }: Comment): boolean {
  return (blocks[blockIndexAt(blocks, before)]?.first ?? before) >= before;
}

/** All documentation comments and Markdown files of a project, rendered and linked. */
export class Prose {
  diagnostics: readonly Diagnostic[] = [];
  /** The images and fonts that the prose needs, by their paths in the site. */
  files: ReadonlyMap<string, Content> = new Map();
  private readonly pages = new Map([[FRONT_PAGE, new ProsePage(FRONT_PAGE)]]);
  private readonly documents = new Map<Owner, ProseDocument>();
  private readonly html = new Map<Owner, () => string>();
  private readonly leads = new Map<Comment, () => Lead>();

  static async load(project: Project): Promise<Prose> {
    const prose = new Prose();
    for (const reading of project.readings) {
      await prose.addComments(reading);
    }

    for (const file of project.markdown) {
      await prose.addFile(file);
    }

    if (prose.documents.size > 0) {
      await prose.link(project);
    }

    return prose;
  }

  /** The whole of a comment or a file, in its element of class `documentation`. */
  htmlOf(owner: Owner): string {
    return `<div class="documentation">${this.html.get(owner)?.() ?? ""}</div>`;
  }

  headingsIn(owner: Owner): Heading[] {
    const document = this.documents.get(owner);
    return document?.anchors.flatMap((_, index) => headingAt(document, index) ?? []) ?? [];
  }

  /** Its first heading if that is of the top level, else its front matter's title, else its path. */
  titleOf(file: MarkdownFile): string {
    const [first] = this.headingsIn(file);
    return (first?.level === 1 && first.text) || (frontMatterTitleOf(file.source) ?? file.path);
  }

  /** What a page must load for its prose, as paths from the site's root. */
  styleSheetsOf(page: string): string[] {
    const hasMath = this.pages.get(page)?.documents.some(({ template }) => template.hasMath);
    return hasMath ? [MATH_STYLE_SHEET] : [];
  }

  /** A summary's first paragraph. It holds no link and no id, so it can stand anywhere. */
  summaryHtml(summary: Summary | undefined): string {
    return this.leadOf(summary)?.html ?? escapeHtml(summary?.text ?? "");
  }

  summaryText(summary: Summary | undefined): string {
    return this.leadOf(summary)?.text ?? summary?.text ?? "";
  }

  /** All the prose of a page as plain text, cut at its headings and between its comments. */
  passagesOf(page: string): ProsePassage[] {
    return (this.pages.get(page)?.documents ?? []).flatMap((document) =>
      document.template.sections.map(({ heading, text }) => ({
        heading: heading === undefined ? undefined : headingAt(document, heading),
        text,
        comment: document.code?.comment,
      })),
    );
  }

  private leadOf(summary: Summary | undefined): Lead | undefined {
    const comment = summary?.comments[0];
    return comment && this.leads.get(comment)?.();
  }

  private async addComments(reading: Reading): Promise<void> {
    const page = new ProsePage(reading.page, reading);
    this.pages.set(page.path, page);

    let macros = NO_MACROS;
    for (const comment of reading.tokens.comments) {
      if (comment.kind === "documentation") {
        const markdown = markdownOfComment(reading, comment);
        const template = await templateOf(markdown, macros);
        macros = template.macros;
        this.leads.set(comment, template.lead);

        if (standsBetweenBlocks(reading, comment)) {
          this.documents.set(comment, page.add(markdown, template, { reading, comment }));
        }
      }
    }
  }

  private async addFile(file: MarkdownFile): Promise<void> {
    const page = new ProsePage(file.page);
    const markdown = markdownOfFile(file.source);
    this.pages.set(page.path, page);
    this.documents.set(file, page.add(markdown, await templateOf(markdown, NO_MACROS)));
  }

  private async link(project: Project): Promise<void> {
    const { writeHtml } = await loadCompiler();
    const log = new DiagnosticLog();
    const linker = new Linker(project, this.pages, log.report);
    for (const [owner, document] of this.documents) {
      const tree = linker.treeOf(document);
      this.html.set(owner, () => writeHtml(tree));
    }

    const hasMath = [...this.documents.values()].some(({ template }) => template.hasMath);
    this.files = new Map([...linker.attachments.files, ...(hasMath ? mathFiles() : [])]);
    this.diagnostics = log.sorted();
  }
}

/** Reads all of a project's prose. The Markdown parser is loaded only if there is some. */
export function loadProse(project: Project): Promise<Prose> {
  return tracedStage("prose", () => Prose.load(project));
}
