import { LANGUAGES } from "../languages/registry.js";
import type { LanguageEntry } from "../model/language.js";
import type { Settings } from "../model/project.js";
import { type Diagnostic, FatalError, quote } from "../syntax/diagnostic.js";
import { suggestion } from "../syntax/suggest.js";
import type { FileSystem } from "./file-system.js";
import { type ListReader, type ListedFile, languageOfList } from "./lists.js";
import type { Loader } from "./loader.js";
import { extensionOf, isList, pathFrom } from "./paths.js";

/** Files that are read in order, in one scope. */
export interface Unit {
  readonly language: LanguageEntry;
  readonly files: readonly ListedFile[];
  /** The list, or the one file, that it was made from. */
  readonly origin: string;
  /** It was found in a folder, so nobody has said that it stands on its own. */
  readonly isFound: boolean;
}

export interface Discovery {
  /** In the order in which their pages are listed. */
  readonly units: readonly Unit[];
  readonly markdown: readonly string[];
  readonly unlisted: readonly string[];
  /** Files in folders that only share an extension with a language or with lists. */
  readonly foreign: readonly string[];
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

const FOREIGN_NAMED = 5;

function describeForeign(foreign: readonly string[], cwd: string): string {
  const names = foreign.slice(0, FOREIGN_NAMED).map((path) => `\`${pathFrom(cwd, path)}\``);
  const rest = foreign.length - names.length;
  const what =
    foreign.length === 1 ? "1 file that only shares" : `${foreign.length} files that only share`;
  return `passed over ${what} an extension with sources or lists: ${names.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}; to read one, name it as an input or in a list`;
}

/** The one note on what was passed over, so that no source is dropped in silence. */
export function foreignNote({ foreign }: Discovery, cwd: string): Diagnostic[] {
  return foreign.length === 0
    ? []
    : [{ severity: "note", code: "passed-over", message: describeForeign(foreign, cwd) }];
}

class Discoverer implements Discovery {
  readonly units: Unit[] = [];
  readonly markdown: string[] = [];
  readonly unlisted: string[] = [];
  readonly foreign: string[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly tools: DiscoveryTools,
    private readonly chosen: LanguageEntry | undefined,
  ) {}

  /** Lists are read first, since a file that any of them names is no unit of its own. */
  addInputs(): void {
    const inputs = [...new Set(this.settings.inputs)].map((input) => {
      const found = this.filesUnder(input);
      const ofLists = found === undefined ? this.unitsOfNamed(input) : this.unitsOfFound(found);
      return { input, found, ofLists };
    });

    for (const { files } of inputs.flatMap(({ ofLists }) => ofLists)) {
      files.forEach(({ path }) => this.seen.add(path));
    }

    const named = new Set(this.settings.inputs);
    for (const { input, found, ofLists } of inputs) {
      const hasLists = ofLists.some(({ language }) => hasOwnLists(language));
      ofLists.forEach((unit) => this.units.push(unit));
      for (const path of found ?? [input]) {
        if (!isList(path) && !this.seen.has(path)) {
          this.seen.add(path);
          this.addFile(path, !named.has(path), hasLists);
        }
      }
    }
  }

  shown(path: string): string {
    return `\`${pathFrom(this.settings.cwd, path) || "."}\``;
  }

  /** Undefined for a file. */
  private filesUnder(input: string): readonly string[] | undefined {
    const kind = this.tools.files.status(input)?.kind;
    if (kind === undefined) {
      throw new FatalError(`cannot read ${this.shown(input)}: no such file or folder`);
    }

    return kind === "folder" ? this.tools.filesUnder(input) : undefined;
  }

  private unitsOfList(origin: string, given: LanguageEntry | undefined, isFound: boolean): Unit[] {
    const files = this.tools.lists.expand(origin);
    const language = given ?? languageOfList(files);
    return language === undefined ? [] : [{ language, files, origin, isFound }];
  }

  private unitsOfNamed(input: string): Unit[] {
    const { chosen, tools } = this;
    const isRead = (): boolean =>
      chosen !== undefined || !tools.loader.peek(input, "follow") || tools.lists.isOurs(input);
    return isList(input) && isRead() ? this.unitsOfList(input, chosen, false) : [];
  }

  /** The largest first. A list that another one names is a fragment of that one. */
  private unitsOfFound(paths: readonly string[]): Unit[] {
    const { chosen } = this;
    const { lists } = this.tools;
    const inner = new Map<string, ReadonlySet<string>>();
    for (const path of paths.filter(isList)) {
      if (lists.isOurs(path)) {
        inner.set(path, lists.listsIn(path));
      } else {
        this.foreign.push(path);
      }
    }

    // Lists that name each other all stay, so that the cycle is reported.
    const fragments = new Set(
      [...inner].flatMap(([path, named]) =>
        [...named].filter((each) => !inner.get(each)?.has(path)),
      ),
    );
    const given = chosen !== undefined && hasOwnLists(chosen) ? chosen : undefined;
    return [...inner.keys()]
      .filter((path) => !fragments.has(path))
      .flatMap((path) => this.unitsOfList(path, given, !this.settings.inputs.includes(path)))
      .filter(({ language }) => chosen === undefined || language === chosen)
      .sort((first, second) => second.files.length - first.files.length);
  }

  private addFile(path: string, isFound: boolean, hasLists: boolean): void {
    const { chosen } = this;
    const own = languageByExtension(path);
    const language = isFound && own === undefined ? undefined : (chosen ?? own);

    if (isMarkdown(path)) {
      this.markdown.push(path);
    } else if (language === undefined && !isFound) {
      const advice = `name one with --language. ${describeSought(LANGUAGES)}`;
      throw new FatalError(`cannot tell the language of ${this.shown(path)}: ${advice}`);
    } else if (language !== undefined && (!isFound || this.isWanted(path, own ?? language))) {
      this.units.push({ language, files: [{ path }], origin: path, isFound });
      if (isFound && hasLists && hasOwnLists(language)) {
        this.unlisted.push(path);
      }
    }
  }

  /** With `--language`, a folder gives that language's files, and those that its lists could hold. */
  private isWanted(path: string, own: LanguageEntry): boolean {
    const { chosen } = this;
    if (chosen !== undefined && chosen !== own) {
      return chosen.claimsLists === "extension" && hasOwnLists(own);
    }

    const isSource = own.recognises?.(this.tools.loader.glance(path), extensionOf(path)) ?? true;
    if (!isSource) {
      this.foreign.push(path);
    }

    return isSource;
  }
}

/** Whether its prover reads lists. For any other language they are sigdoc's way to join files. */
function hasOwnLists({ claimsLists }: LanguageEntry): boolean {
  return claimsLists === "extension" || claimsLists === "default";
}

/** Turns inputs into units. Throws where an input is missing, or there is nothing to read. */
export function discover(settings: Settings, tools: DiscoveryTools): Discovery {
  const chosen = settings.language === undefined ? undefined : languageNamed(settings.language);
  const found = new Discoverer(settings, tools, chosen);
  found.addInputs();

  if (found.units.length === 0 && found.markdown.length === 0) {
    const inputs = settings.inputs.map((input) => found.shown(input)).join(", ");
    const sought = describeSought(chosen === undefined ? LANGUAGES : [chosen]);
    const passed =
      found.foreign.length === 0 ? "" : `; it ${describeForeign(found.foreign, settings.cwd)}`;
    throw new NothingToRead(`found no signature in ${inputs}: ${sought}${passed}`);
  }

  return found;
}
