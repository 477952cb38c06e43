import { dirname, join, posix } from "node:path";
import { declarationUrl, relativeUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Reading } from "../../model/reading.js";
import { FRONT_PAGE } from "../../project/pages.js";
import { pathFrom } from "../../project/paths.js";
import { type Diagnostic, quote } from "../../syntax/diagnostic.js";
import { LIMITS } from "../../syntax/limits.js";
import type { Place } from "../../syntax/source.js";
import { suggestion } from "../../syntax/suggest.js";
import { type Attachments, IMAGE_EXTENSIONS, isAttachable, isImage } from "./attachments.js";
import type { ProseDocument, ProsePage } from "./documents.js";
import { blockIndexAt } from "./names.js";
import { sourceUrlOf } from "../../html/source-url.js";

/** Where a link leads, if anywhere, and what its author should be told. */
export interface Destination {
  readonly url?: string | undefined;
  readonly diagnostic?: Diagnostic | undefined;
}

/** A URL that names a scheme or a host. Browsers take a backslash for a slash. */
export function isRemote(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A lone `%` stands for itself.
    return text;
  }
}

function split(url: string): { path: string; fragment: string } {
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  return { path: decoded(path).replaceAll("\\", "/"), fragment };
}

function broken(message: string, place: Place): Destination {
  return { diagnostic: { severity: "warning", code: "broken-link", message, place } };
}

/** The declaration at a line, or the next one where the line is a comment or empty. */
function declarationAtLine(reading: Reading, line: number): Declaration | undefined {
  const { tokens, blocks, source } = reading;
  const offset = source.lineStart(line);
  const token = tokens.ends.subarray(0, tokens.count).findIndex((end) => end > offset);
  const declarations = token < 0 ? [] : (blocks[blockIndexAt(blocks, token)]?.declarations ?? []);
  const written = declarations.filter(({ isWritten }) => isWritten);
  return (
    written.find((each) => each.line === line) ??
    written.findLast((each) => each.line < line) ??
    written[0]
  );
}

/** Turns the URLs that authors write for their repository into those of the site. */
export class UrlResolver {
  private readonly byFile = new Map<string, ProsePage>();
  private readonly ownIds = new Map<ProseDocument, Map<string, string | undefined>>();
  private failures = 0;

  constructor(
    private readonly project: Project,
    private readonly pages: ReadonlyMap<string, ProsePage>,
    private readonly attachments: Attachments,
  ) {
    const front = { source: { path: project.root }, page: FRONT_PAGE };
    const folders = project.markdown
      .filter(({ path }) => /(^|\/)readme\.md$/i.test(path))
      .map(({ source, page }) => ({ source: { path: dirname(source.path) }, page }));

    for (const { source, page } of [...project.readings, ...project.markdown, ...folders, front]) {
      const found = pages.get(page);
      if (found !== undefined) {
        this.byFile.set(source.path, found);
      }
    }
  }

  link(url: string, from: ProseDocument, place: Place): Destination {
    if (isRemote(url)) {
      return { url };
    }

    const { path, fragment } = split(url);
    const file = this.fileAt(path, from);
    const inSite = posix.join(posix.dirname(from.page), path);
    const page = this.byFile.get(file) ?? this.pages.get(path === "" ? from.page : inSite);
    if (page !== undefined) {
      return this.toPage(page, fragment, from, place);
    }

    const kind = this.project.kindOf(file);
    if (kind !== undefined) {
      return kind === "file" && isAttachable(file)
        ? this.toAttachment(file, fragment, from, place)
        : this.toUnpublished(file, path, place);
    }

    // These may lead to what is published around the site, or to pages of sigdoc's own.
    if (path.startsWith("/") || inSite.startsWith("_sigdoc/")) {
      return { url: from.code?.reading.language.outsideLink?.(url) ?? url };
    }

    return broken(`this link leads nowhere: there is no ${quote(path)}`, place);
  }

  image(url: string, from: ProseDocument, place: Place): Destination {
    const file = this.fileAt(split(url).path, from);
    if (!isImage(file)) {
      const kinds = IMAGE_EXTENSIONS.join(", ");
      return broken(`cannot show ${quote(url)}: an image must be one of ${kinds}`, place);
    }

    const attachment = this.attachments.attach(file, place);
    if ("severity" in attachment) {
      return broken(attachment.message, place);
    }

    return {
      url: "path" in attachment ? relativeUrl(from.page, attachment.path) : attachment.dataUrl,
    };
  }

  /** As on GitHub, a path that starts with a slash starts at the top of the project. */
  private fileAt(path: string, { markdown: { source } }: ProseDocument): string {
    const folder = path.startsWith("/") ? this.project.root : dirname(source.path);
    return path === "" ? source.path : join(folder, path, ".").replace(/(?<=.)[/\\]$/, "");
  }

  private toPage(
    page: ProsePage,
    fragment: string,
    from: ProseDocument,
    place: Place,
  ): Destination {
    const whole = relativeUrl(from.page, page.path);
    const anchor = this.anchorFor(fragment, page, from);
    if (anchor !== undefined) {
      return { url: relativeUrl(from.page, page.path, anchor) };
    }

    const line = /^L(\d+)(C\d+)?(-|$)/.exec(fragment)?.[1];
    if (line !== undefined) {
      const declaration = page.reading && declarationAtLine(page.reading, Number(line));
      return { url: declaration ? declarationUrl(declaration, from.page) : whole };
    }

    if (/^(|top|readme)$/.test(fragment)) {
      return { url: whole };
    }

    const id = decoded(fragment);
    const hint = this.failures++ < LIMITS.reported ? suggestion(id, page.knownIds()) : "";
    const where = page.path === from.page ? "this page" : quote(page.path);
    return { ...broken(`${where} has no anchor ${quote(id)}${hint}`, place), url: whole };
  }

  /** A text's own ids come first, since each comment on a page may have a footnote `1`. */
  private anchorFor(fragment: string, page: ProsePage, from: ProseDocument): string | undefined {
    const own =
      this.ownIds.get(from) ??
      new Map(from.template.ids.map(({ id }, at) => [id, from.anchors[at]] as const).reverse());
    this.ownIds.set(from, own);

    const id = decoded(fragment).replace(/^user-content-/, "");
    for (const spelling of [fragment, id, id.toLowerCase()]) {
      const anchor = (page.path === from.page && own.get(spelling)) || page.anchorFor(spelling);
      if (anchor !== undefined) {
        return anchor;
      }
    }

    return undefined;
  }

  private toAttachment(
    file: string,
    fragment: string,
    from: ProseDocument,
    place: Place,
  ): Destination {
    const attachment = this.attachments.attach(file, place);
    if ("severity" in attachment) {
      return broken(attachment.message, place);
    }

    return "path" in attachment
      ? { url: relativeUrl(from.page, attachment.path) + (fragment && `#${fragment}`) }
      : this.toUnpublished(file, pathFrom(this.project.root, file), place);
  }

  private toUnpublished(file: string, written: string, place: Place): Destination {
    const { settings } = this.project;
    const url = sourceUrlOf(this.project, file);
    if (url !== undefined) {
      return { url };
    }

    const advice = settings.sourceUrl ? "" : "; with --source-url it leads there";
    const message = `${quote(written)} is no part of the site, so this link is shown as text${advice}`;
    return { diagnostic: { severity: "note", code: "unpublished-link", message, place } };
  }
}
