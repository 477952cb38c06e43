import { LANGUAGES } from "../languages/registry.js";
import type { LanguageEntry } from "../model/language.js";
import type { Settings } from "../model/project.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { suggestion } from "../syntax/suggest.js";
import type { FileSystem } from "./file-system.js";
import { type ListReader, type ListedFile, languageOfList } from "./lists.js";
import type { Loader } from "./loader.js";
import { extensionOf, isList, pathFrom } from "./paths.js";

/** Files that are read in order, in one scope. */
export interface Unit {
  readonly language: LanguageEntry;
  readonly files: readonly ListedFile[];
}

export interface Discovery {
  /** In the order in which their pages are listed. */
  readonly units: readonly Unit[];
  readonly markdown: readonly string[];
  readonly unlisted: readonly string[];
}

export interface DiscoveryTools {
  readonly files: FileSystem;
  readonly loader: Loader;
  readonly lists: ListReader;
  readonly filesUnder: (folder: string) => readonly string[];
}

/** The inputs exist, but hold nothing that sigdoc reads. */
export class NothingToRead extends FatalError {}

function isMarkdown(path: string): boolean {
  return extensionOf(path) === ".md";
}

function languageByExtension(path: string): LanguageEntry | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extensionOf(path)));
}

function languageNamed(name: string): LanguageEntry {
  const language = LANGUAGES.find((each) => each.name === name);
  if (language === undefined) {
    const names = LANGUAGES.map((each) => each.name);
    const hint = suggestion(name, names) || `; the languages are ${names.join(", ")}`;
    throw new FatalError(`unknown language ${quote(name)}${hint}`);
  }

  return language;
}

function describeSought(languages: readonly LanguageEntry[]): string {
  const sources = languages.map(({ label, extensions }) => `${label} (${extensions.join(", ")})`);
  return `sigdoc looks for ${sources.join(", ")}, lists of such files (.cfg) and Markdown (.md)`;
}

/** Turns inputs into units. Throws where an input is missing, or there is nothing to read. */
export function discover(settings: Settings, tools: DiscoveryTools): Discovery {
  const { files, loader, lists } = tools;
  const chosen = settings.language === undefined ? undefined : languageNamed(settings.language);
  const shown = (path: string): string => `\`${pathFrom(settings.cwd, path) || "."}\``;

  const listUnits = new Map<string, Unit[]>();
  const unitsOfList = (path: string, language: LanguageEntry | undefined): Unit[] => {
    const listed = lists.expand(path);
    const settled = language ?? languageOfList(listed);
    return settled === undefined ? [] : [{ language: settled, files: listed }];
  };

  const found = new Map<string, readonly string[]>();
  for (const input of settings.inputs) {
    const kind = files.status(input)?.kind;
    if (kind === undefined) {
      throw new FatalError(`cannot read ${shown(input)}: no such file or folder`);
    }

    if (kind === "folder") {
      const paths = tools.filesUnder(input);
      const units = paths
        .filter((path) => isList(path) && lists.isOurs(path))
        .flatMap((path) => unitsOfList(path, chosen?.claimsLists ? chosen : undefined))
        .filter(({ language }) => chosen === undefined || language === chosen);
      found.set(input, paths);
      listUnits.set(
        input,
        units.sort((first, second) => second.files.length - first.files.length),
      );
    } else if (isList(input)) {
      const isRead = chosen !== undefined || !loader.peek(input, "follow") || lists.isOurs(input);
      listUnits.set(input, isRead ? unitsOfList(input, chosen) : []);
    }
  }

  const listed = new Set(
    [...listUnits.values()].flat().flatMap((unit) => unit.files.map(({ path }) => path)),
  );
  const units: Unit[] = [];
  const markdown = new Set<string>();
  const unlisted: string[] = [];

  for (const input of new Set(settings.inputs)) {
    const ofLists = listUnits.get(input) ?? [];
    for (const unit of ofLists) {
      units.push(unit);
    }

    const isFolder = found.has(input);
    for (const path of found.get(input) ?? (isList(input) ? [] : [input])) {
      const language = isFolder ? languageByExtension(path) : (chosen ?? languageByExtension(path));
      if (listed.has(path)) {
        continue;
      }

      if (isMarkdown(path)) {
        markdown.add(path);
      } else if (language === undefined && !isFolder) {
        const advice = `name one with --language. ${describeSought(LANGUAGES)}`;
        throw new FatalError(`cannot tell the language of ${shown(path)}: ${advice}`);
      } else if (
        language !== undefined &&
        (!isFolder || isWanted(path, language, chosen, loader))
      ) {
        units.push({ language: chosen ?? language, files: [{ path }] });
        listed.add(path);
        if (isFolder && language.claimsLists !== undefined && ofLists.length > 0) {
          unlisted.push(path);
        }
      }
    }
  }

  if (units.length === 0 && markdown.size === 0) {
    const sought = describeSought(chosen === undefined ? LANGUAGES : [chosen]);
    throw new NothingToRead(
      `found no signature in ${settings.inputs.map(shown).join(", ")}: ${sought}`,
    );
  }

  return { units, markdown: [...markdown], unlisted };
}

/** With `--language`, a folder gives that language's files, and those that its lists could hold. */
function isWanted(
  path: string,
  language: LanguageEntry,
  chosen: LanguageEntry | undefined,
  loader: Loader,
): boolean {
  if (chosen !== undefined && chosen !== language) {
    return chosen.claimsLists === "extension" && language.claimsLists !== undefined;
  }

  if (language.recognises === undefined) {
    return true;
  }

  return language.recognises(loader.glance(path), extensionOf(path));
}
