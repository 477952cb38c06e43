import { resolve } from "node:path";
import { CodePrinter } from "../../src/html/code.js";
import { PageLinks } from "../../src/html/markup.js";
import { declarationUrl } from "../../src/html/url.js";
import type { Project, Settings } from "../../src/model/project.js";
import type { Reading } from "../../src/model/reading.js";
import { segmentsOf } from "../../src/model/segments.js";
import { pathFrom } from "../../src/project/paths.js";
import { readProject } from "../../src/project/project.js";
import { defaultSettings } from "../../src/project/settings.js";
import { buildSite } from "../../src/site/site.js";
import type { Diagnostic } from "../../src/syntax/diagnostic.js";
import { STYLES, classNameOf } from "../../src/syntax/style.js";
import { FOLDER, memoryFiles } from "./memory.js";

export type Files = Record<string, string | Uint8Array>;

/** Reads files that exist only in memory. `inputs`, `libraries` and `root` may be relative. */
export function readFiles(files: Files, settings: Partial<Settings> = {}): Promise<Project> {
  const absolute = (path: string) => resolve(FOLDER, path);
  return readProject(
    {
      ...defaultSettings(FOLDER),
      ...settings,
      inputs: (settings.inputs ?? ["."]).map(absolute),
      libraries: (settings.libraries ?? []).map(absolute),
      root: settings.root && absolute(settings.root),
    },
    { files: memoryFiles(files) },
  );
}

/** The whole site of files in memory. `text(path)` makes one of its files. */
export async function buildFiles(files: Files, settings: Partial<Settings> = {}) {
  const project = await readFiles(files, settings);
  const site = await buildSite(project);
  const text = (path: string) => Buffer.from(found(site.files.get(path), path)()).toString();
  return { project, site, text, paths: [...site.files.keys()], messages: messagesOf(site) };
}

/** Diagnostics as `file:line:column: severity: message`. */
export function messagesOf({ diagnostics }: { diagnostics: readonly Diagnostic[] }): string[] {
  return diagnostics.map(({ place, severity, message }) => {
    const at = place?.source.positionOf(place.start);
    const where =
      place && at ? `${pathFrom(FOLDER, place.source.path)}:${at.line}:${at.column}: ` : "";
    return `${where}${severity}: ${message}`;
  });
}

export function textOfHtml(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&amp;", "&");
}

/** A file as its page lays it out, with documentation comments as written. */
export function laidOut(reading: Reading, settings: Pick<Settings, "width" | "layout">): string {
  const printer = new CodePrinter(reading, new PageLinks(reading.page), settings);
  const parts = segmentsOf(reading, settings.layout === "source").map((segment) => {
    const gap = segment.emptyLinesBefore > 0 ? "\n" : "";
    if (segment.kind === "prose") {
      return gap + reading.source.text.slice(segment.start, segment.end);
    }

    return gap + textOfHtml(printer.print(segment).html());
  });

  return parts.join("\n");
}

function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) {
    throw new Error(`there is no ${what}`);
  }
  return value;
}

/** What a test asks of one file. `nth` counts from 0, and from the end if it is negative. */
export function pageOf(project: Project, path: string) {
  const reading = found(
    project.readings.find((each) => each.path === path),
    `page for ${path}`,
  );
  const tokensOf = (text: string) =>
    Array.from({ length: reading.tokens.count }, (_, token) => token).filter(
      (token) => reading.tokens.text(token) === text,
    );

  return {
    project,
    reading,
    messages: messagesOf(project),
    get code() {
      return laidOut(reading, project.settings);
    },
    /** The nth declaration of a name, with its `url` from the site's root. */
    declaration(name: string, nth = 0) {
      const declaration = found(
        reading.declarations.filter((each) => each.name === name).at(nth),
        `declaration ${name}`,
      );
      return Object.assign(declaration, { url: declarationUrl(declaration) });
    },
    /** The nth use of a constant with this spelling, with its `href` from the site's root. */
    link(text: string, nth = 0) {
      const token = found(
        tokensOf(text)
          .filter((each) => reading.styles[each] === STYLES.constant)
          .at(nth),
        `link ${text}`,
      );
      const target = found(reading.declarationAt(token), `target of ${text}`);
      return { href: declarationUrl(target), target };
    },
    /** The classes of each token with this spelling, in order. */
    classes(text: string) {
      return tokensOf(text).map((token) => {
        const declaration = reading.declarationAt(token);
        return declaration
          ? `constant ${declaration.kind.className}`
          : classNameOf(reading.styles[token] ?? 0);
      });
    },
    /** For each token with this spelling, which of them is its binder, or -1 if it is no variable. */
    binders(text: string) {
      const tokens = tokensOf(text);
      return tokens.map((token) => tokens.indexOf(reading.binderOf(token) ?? -1));
    },
  };
}

/** Reads one source, as `test` with the given extension. */
export async function render(text: string, extension = ".bel", settings: Partial<Settings> = {}) {
  const path = `test${extension}`;
  return pageOf(await readFiles({ [path]: text }, { inputs: [path], ...settings }), path);
}
