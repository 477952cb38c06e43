import { dirname, resolve } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import type { LanguageEntry } from "../model/language.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";
import type { Place, SourceFile } from "../syntax/source.js";
import { type Loader, isSignature } from "./loader.js";
import { extensionOf, isList, pathFrom } from "./paths.js";

/** A file to read, with the line of a list that names it. */
export interface ListedFile {
  readonly path: string;
  readonly place?: Place;
}

const LIST_LANGUAGES = LANGUAGES.filter(({ claimsLists }) => claimsLists !== undefined);

function isListable(path: string): boolean {
  return LIST_LANGUAGES.some(({ extensions }) => extensions.includes(extensionOf(path)));
}

/** Reads `.cfg` lists: a path a line, from the list's folder, and `%` for a comment. */
export class ListReader {
  private readonly entries = new Map<SourceFile, ListedFile[]>();

  constructor(
    private readonly loader: Loader,
    private readonly cwd: string,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {}

  /** Whether a `.cfg` lists signatures, and is not the settings of some other program. */
  isOurs(path: string): boolean {
    if (this.loader.peek(path, "follow") === undefined) {
      return this.loader
        .glance(path, "follow")
        .split(/[\s\0]/)
        .some(isListable);
    }

    const seen = new Set([path]);

    for (const current of seen) {
      const list = this.loader.peek(current, "follow");
      const entries = list === undefined || this.holdsSettings(list) ? [] : this.entriesOf(list);

      for (const entry of entries) {
        if (isListable(entry.path)) {
          return true;
        }

        if (isList(entry.path)) {
          // A list that leads back to itself is taken as ours, so that the cycle gets named.
          if (entry.path === path) {
            return true;
          }

          seen.add(entry.path);
        }
      }
    }

    return false;
  }

  /** The lists that a list names, directly or through others. */
  listsIn(path: string): Set<string> {
    const named = new Set<string>();
    const visit = (each: string): void => {
      const list = this.loader.peek(each, "follow");
      for (const entry of list === undefined ? [] : this.entriesOf(list)) {
        if (isList(entry.path)) {
          named.add(entry.path);
        }
      }
    };

    visit(path);
    named.forEach(visit);
    return named;
  }

  /** The files of a list in order, with those of the lists in it in their place. */
  expand(path: string): ListedFile[] {
    const files: ListedFile[] = [];
    let steps = 0;

    const visit = (entry: ListedFile, chain: readonly string[]): void => {
      if (++steps > LIMITS.listedFiles) {
        if (steps === LIMITS.listedFiles + 1) {
          this.fail(
            "limit",
            `more than ${LIMITS.listedFiles} files are listed, which is the limit`,
            entry,
          );
        }
      } else if (!isList(entry.path)) {
        files.push(entry);
      } else if (chain.includes(entry.path)) {
        const cycle = [...chain.slice(chain.indexOf(entry.path)), entry.path];
        const names = cycle.map((each) => pathFrom(this.cwd, each)).join(" → ");
        this.fail("list-cycle", `these lists form a cycle: ${names}`, entry);
      } else if (chain.length >= LIMITS.includeDepth) {
        this.fail(
          "limit",
          `lists are nested more than ${LIMITS.includeDepth} deep, which is the limit`,
          entry,
        );
      } else {
        const list = this.loader.load(entry.path, entry.place, "follow");
        if (list !== undefined && entry.place !== undefined && this.holdsSettings(list)) {
          const name = pathFrom(this.cwd, entry.path);
          this.fail(
            "not-a-list",
            `\`${name}\` holds another program's settings, not a list`,
            entry,
          );
          return;
        }

        const longer = [...chain, entry.path];
        for (const inner of list === undefined ? [] : this.entriesOf(list)) {
          visit(inner, longer);
        }
      }
    };

    visit({ path }, []);
    return files;
  }

  /**
   * Whether no line looks like a file's name, or one is a `[section]` or a `key = value`. Messages
   * quote a list's lines, and another program's settings may be secret.
   */
  private holdsSettings(list: SourceFile): boolean {
    const entries = this.entriesOf(list);
    const looksListed = ({ path }: ListedFile): boolean =>
      isSignature(path) || isList(path) || this.loader.isFile(path);
    const isSetting = ({ path, place }: ListedFile): boolean =>
      /^\[.*\]$|=|:\s/.test(list.text.slice(place?.start, place?.end)) && !this.loader.isFile(path);

    return entries.length > 0 && (!entries.some(looksListed) || entries.some(isSetting));
  }

  private fail(code: string, message: string, { place }: ListedFile): void {
    this.report({ severity: "error", code, message, place });
  }

  private entriesOf(list: SourceFile): ListedFile[] {
    const known = this.entries.get(list);
    if (known !== undefined) {
      return known;
    }

    const entries: ListedFile[] = [];
    for (const { 0: line, index } of list.text.matchAll(/[^\s].*/g)) {
      const pathOf = (name: string): string =>
        resolve(dirname(list.path), name.replaceAll("\\", "/"));

      // A `%` starts a comment, unless it is part of the name of a file that exists.
      const whole = line.trimEnd();
      const readings = [whole, whole.split(/\s%/)[0]?.trimEnd() ?? ""];
      const name =
        (whole.includes("%") && readings.find((each) => this.loader.isFile(pathOf(each)))) ||
        (whole.split("%")[0]?.trimEnd() ?? "");
      if (name !== "") {
        entries.push({ path: pathOf(name), place: list.place(index, index + name.length) });
      }
    }

    this.entries.set(list, entries);
    return entries;
  }
}

export function languageOfList(files: readonly ListedFile[]): LanguageEntry | undefined {
  const extensions = new Set(files.map(({ path }) => extensionOf(path)));
  return (
    LIST_LANGUAGES.find(
      (language) =>
        language.claimsLists === "extension" &&
        language.extensions.some((each) => extensions.has(each)),
    ) ??
    LIST_LANGUAGES.find(
      (language) =>
        language.claimsLists === "all" &&
        extensions.size > 0 &&
        [...extensions].every((each) => language.extensions.includes(each)),
    ) ??
    LIST_LANGUAGES.find(({ claimsLists }) => claimsLists === "default")
  );
}
