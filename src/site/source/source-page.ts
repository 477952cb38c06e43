import { escapeHtml } from "../../html/escape.js";
import { PageLinks } from "../../html/markup.js";
import { viewSourceLink } from "../../html/source-url.js";
import { displayWidth } from "../../layout/width.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import {
  type CodeSegment,
  type ProseSegment,
  type Segment,
  segmentsOf,
} from "../../model/segments.js";
import type { SiteContext } from "../context.js";
import { countsInWords } from "../listed.js";
import type { Page } from "../page.js";
import { TYPES_MARK } from "../paths.js";
import { rulesHtml } from "../rules/rules.js";
import { groupsOf, runsOf } from "../runs.js";
import { hasTypes } from "../types/files.js";
import { breakableHtml, splitPath } from "../wording.js";
import { CodeView } from "./code-view.js";
import { listingHtml, type Sized } from "./listing.js";
import { type OpeningTitle, openingTitleOf } from "./opening-title.js";
import { Outline } from "./outline.js";
import { invisibleAnchor, type Unwritten, unwrittenOf } from "./unwritten.js";

/** In columns. A longer name in the inferred signature pushes only its own type aside. */
const WIDEST_NAME_COLUMN = 24;

class SourcePage {
  private readonly links: PageLinks;
  private readonly unwritten: Unwritten;
  private readonly view: CodeView;
  private readonly outline: Outline;
  private readonly ownTitle: OpeningTitle | undefined;
  /** The families whose rules follow a declaration: their last constructor on this page. */
  private readonly rulesAfter: ReadonlyMap<Declaration, readonly Declaration[]>;

  constructor(
    private readonly reading: Reading,
    private readonly context: SiteContext,
  ) {
    const { project, uses } = context;
    this.links = new PageLinks(reading.page);
    this.unwritten = unwrittenOf(reading);
    this.view = new CodeView(reading, this.unwritten, this.links, context);
    this.outline = new Outline(project);
    this.ownTitle = openingTitleOf(reading, context.prose);

    this.rulesAfter = groupsOf(
      reading.declarations.filter((family) => uses.constructorsOf(family).length > 0),
      (family) =>
        uses.constructorsOf(family).findLast((each) => each.reading === reading) ?? family,
    );
  }

  make(): Page {
    const { reading, ownTitle } = this;
    const { project, prose } = this.context;
    const segments = segmentsOf(reading, project.settings.layout === "source");

    const mark = hasTypes(project, reading) ? `<template id="${TYPES_MARK}"></template>` : "";
    const content = [this.headerHtml(), this.inferredHtml()].concat(this.bodyHtml(segments), mark);
    return {
      path: reading.page,
      title: ownTitle?.heading.text ?? reading.title ?? reading.path,
      content,
      outline: this.outline.entries(),
      styleSheets: prose.styleSheetsOf(reading.page),
    };
  }

  private headerHtml(): string {
    const { reading, unwritten } = this;
    const { project } = this.context;
    const anchors = unwritten.atTop.map(invisibleAnchor).join("");
    const title = breakableHtml(reading.title ?? splitPath(reading.path).name);
    const heading = this.ownTitle?.isAtTop ? "" : `<h1>${title}</h1>`;

    const module = reading.module && `module ${escapeHtml(reading.module.path.join("."))}`;
    const facts = [
      reading.language.label,
      ...(module ? [module] : []),
      ...countsInWords(reading.declarations, project),
    ];
    const line = `<p><span>${facts.join(" · ")}</span>${viewSourceLink(project, reading.source.path)}</p>`;
    const summary = reading.summary ? `<p class="lead">${escapeHtml(reading.summary)}</p>\n` : "";
    return `<header class="page-header">${anchors}${heading}${line}</header>\n${summary}`;
  }

  /** The declarations that the file relies on but does not write, under their outline's heading. */
  private inferredHtml(): string {
    const groups = groupsOf(this.unwritten.inferred, (each) => each.outlineGroup ?? "Built in");
    const sections = [...groups].map(([heading, group]) => {
      const widest = group.reduce((most, { name }) => Math.max(most, displayWidth(name)), 0);
      const column = `--names:${Math.min(widest, WIDEST_NAME_COLUMN)}ch`;
      group.forEach((declaration) => this.outline.addDeclaration(declaration, 0));

      const lines = group.map((declaration) => this.view.lineHtml(declaration));
      const summary = `<summary>${escapeHtml(heading)} <small>not declared in the file</small></summary>`;
      return `<details class="inferred" open>${summary}<div class="listing" style="${column}">\n${lines.join("")}</div></details>\n`;
    });

    return sections.join("");
  }

  private bodyHtml(segments: readonly Segment[]): string[] {
    const { reading } = this;
    const ranges = reading.hiddenRanges.toSorted((first, second) => first.start - second.start);
    let next = 0;
    const rangeOf = ({ start, end }: Segment): number | undefined => {
      while ((ranges[next]?.end ?? Infinity) <= start) {
        next++;
      }

      return (ranges[next]?.start ?? Infinity) < end ? next : undefined;
    };

    const sections = runsOf(segments, rangeOf).flatMap(({ key, items }) =>
      key === undefined
        ? this.segmentsHtml(items)
        : [
            `<details class="hidden-section"><summary>${escapeHtml(ranges[key]?.label ?? "")}</summary>\n`,
            ...this.segmentsHtml(items),
            "</details>\n",
          ],
    );

    return sections.length > 0 ? sections : ['<p class="lead">This file is empty.</p>\n'];
  }

  /** Each run of code is one listing. Prose and rules stand between listings. */
  private segmentsHtml(segments: readonly Segment[]): string[] {
    const parts: string[][] = [];
    let entries: Sized[] = [];

    for (const segment of segments) {
      if (segment.kind === "code") {
        entries.push(...this.entriesOf(segment));
      }

      const between = segment.kind === "code" ? this.rulesHtml(segment) : this.proseHtml(segment);
      if (between !== "") {
        parts.push(listingHtml(entries, this.reading), [`${between}\n`]);
        entries = [];
      }
    }

    return parts.flat().concat(listingHtml(entries, this.reading));
  }

  private entriesOf(segment: CodeSegment): Sized[] {
    const entries = this.view.entriesOf(segment);
    this.view.takeBanners().forEach((banner) => this.outline.addBanner(banner));

    for (const { declarations, depth } of segment.blocks) {
      for (const declaration of declarations.filter(({ isInferred }) => !isInferred)) {
        this.outline.addDeclaration(declaration, depth);
      }
    }

    return entries;
  }

  private rulesHtml({ blocks }: CodeSegment): string {
    return blocks
      .flatMap(({ declarations }) => declarations)
      .flatMap((declaration) => this.rulesAfter.get(declaration) ?? [])
      .map((family) => rulesHtml(family, this.links, this.context))
      .join("");
  }

  private proseHtml({ comment }: ProseSegment): string {
    const { prose } = this.context;
    for (const heading of prose.headingsIn(comment)) {
      if (heading.anchor !== this.ownTitle?.heading.anchor) {
        this.outline.addHeading(heading);
      }
    }

    return prose.htmlOf(comment);
  }
}

export function sourcePage(reading: Reading, context: SiteContext): Page {
  return new SourcePage(reading, context).make();
}
