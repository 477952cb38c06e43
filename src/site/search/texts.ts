import { siteUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Reading } from "../../model/reading.js";
import { plainCommentText, summaryOf } from "../../model/summary.js";
import type { Prose } from "../../prose/prose.js";
import type { Passage } from "../../search/data.js";
import type { Comment } from "../../syntax/tokens.js";

/** Where a comment stands among the declarations of its file. */
interface Neighbours {
  readonly previous: Declaration | undefined;
  readonly next: Declaration | undefined;
}

function neighboursOfComments(reading: Reading): Map<Comment, Neighbours> {
  const declarations = reading.declarations
    .filter(({ isWritten }) => isWritten)
    .sort((first, second) => first.token - second.token);
  const neighbours = new Map<Comment, Neighbours>();
  let next = 0;

  for (const comment of reading.tokens.comments) {
    while ((declarations[next]?.token ?? Infinity) < comment.before) {
      next++;
    }

    neighbours.set(comment, { previous: declarations[next - 1], next: declarations[next] });
  }

  return neighbours;
}

function append(texts: Map<Declaration, string>, declaration: Declaration, text: string): void {
  const known = texts.get(declaration);
  if (text.trim() !== "") {
    texts.set(declaration, known === undefined ? text : `${known} ${text}`);
  }
}

/** All words of a site, each given once: to the declaration that it is about, or to a passage. */
export class SiteTexts {
  readonly passages: Passage[] = [];
  private readonly summaries = new Map<Declaration, string>();
  private readonly comments = new Map<Declaration, string>();
  private readonly innerComments = new Map<Declaration, string>();
  /** The declaration of which a comment is the summary. */
  private readonly subjects = new Map<Comment, Declaration>();

  constructor(
    project: Project,
    private readonly prose: Prose,
  ) {
    for (const reading of project.readings.filter(({ tokens }) => tokens.comments.length > 0)) {
      const neighbours = neighboursOfComments(reading);
      this.addSummaries(reading);
      this.addComments(reading, neighbours);
      this.addProse(reading.page, reading.path, reading.title ?? reading.path, neighbours);
    }

    for (const file of project.markdown) {
      this.addProse(file.page, file.path, prose.titleOf(file), new Map());
    }
  }

  summaryOf(declaration: Declaration): string {
    return this.summaries.get(declaration) ?? "";
  }

  /** What the comments above a declaration say, beyond its summary. */
  commentsOf(declaration: Declaration): string {
    return this.comments.get(declaration) ?? "";
  }

  innerCommentsOf(declaration: Declaration): string | undefined {
    return this.innerComments.get(declaration);
  }

  private addSummaries({ declarations }: Reading): void {
    for (const declaration of declarations) {
      const summary = summaryOf(declaration);
      for (const comment of summary?.comments ?? []) {
        this.summaries.set(declaration, this.prose.summaryText(summary));
        this.subjects.set(comment, declaration);
      }
    }
  }

  private addComments(reading: Reading, neighbours: ReadonlyMap<Comment, Neighbours>): void {
    const unowned: Comment[] = [];

    for (const [comment, { previous, next }] of neighbours) {
      const isInside = previous !== undefined && previous.span.last >= comment.before;
      const isInCode = comment.kind === "documentation" ? isInside : comment.kind !== "metadata";
      const owner = isInside ? previous : (next ?? previous);

      if (!isInCode || this.subjects.has(comment)) {
        continue;
      } else if (owner === undefined) {
        unowned.push(comment);
      } else {
        const texts = isInside ? this.innerComments : this.comments;
        append(texts, owner, plainCommentText(reading, [comment]));
      }
    }

    const { path: source, page, title = source } = reading;
    this.addPassage({
      title,
      source,
      url: siteUrl(page),
      text: plainCommentText(reading, unowned),
    });
  }

  private addProse(
    page: string,
    source: string,
    pageTitle: string,
    neighbours: ReadonlyMap<Comment, Neighbours>,
  ): void {
    let title = pageTitle;

    for (const { heading, text, comment } of this.prose.passagesOf(page)) {
      const subject = comment && this.subjects.get(comment);
      if (heading === undefined && subject !== undefined) {
        append(this.comments, subject, text.replace(this.summaryOf(subject), ""));
        continue;
      }

      // Prose without a heading has no anchor, so the declaration beside it serves.
      const { previous, next } = (comment && neighbours.get(comment)) ?? {};
      const anchor = heading?.anchor ?? (previous && (next ?? previous).anchor);
      const words =
        heading === undefined || text.startsWith(heading.text) ? text : `${heading.text}: ${text}`;
      title = heading?.text ?? title;
      this.addPassage({ title, source, url: siteUrl(page, anchor), text: words });
    }
  }

  private addPassage(passage: Passage): void {
    if (passage.text.trim() !== "") {
      this.passages.push(passage);
    }
  }
}
