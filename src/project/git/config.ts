import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { FileSystem } from "../file-system.js";
import { type GitFolder, textIfAny } from "./folder.js";

/** A line of a config file. The names of its section and key are in lower case. */
export interface ConfigEntry {
  readonly section: string;
  readonly subsection: string | undefined;
  readonly key: string;
  readonly value: string;
}

/** git-config(1): `[section "name"]`, which an entry may follow on its line, and `key = value`. */
const SECTION = /^\s*\[\s*([\w.-]+)(?:\s+"((?:[^"\\]|\\.)*)")?\s*\](.*)$/;
const ENTRY = /^\s*([a-z][\w-]*)\s*=\s*((?:"(?:[^"\\]|\\.)*"|\\.|[^"\\;#])*)/i;

/** Files may include one another in a circle. */
const MOST_FILES = 20;

export function entriesIn(config: string): ConfigEntry[] {
  const entries: ConfigEntry[] = [];
  let heading: Pick<ConfigEntry, "section" | "subsection"> = { section: "", subsection: undefined };

  for (const line of config.split(/\r?\n/)) {
    const [, section, subsection, rest = line] = SECTION.exec(line) ?? [];
    heading = section === undefined ? heading : { section: section.toLowerCase(), subsection };

    const [, key, written] = ENTRY.exec(rest) ?? [];
    if (key !== undefined && written !== undefined) {
      const value = written.trim().replace(/\\(.)|"/g, "$1");
      entries.push({ ...heading, key: key.toLowerCase(), value });
    }
  }

  return entries;
}

function expanded(path: string, from: string): string {
  return resolve(from, path.replace(/^~(?=\/)/, homedir));
}

function entriesOf(files: FileSystem, path: string, read = new Set<string>()): ConfigEntry[] {
  if (read.has(path) || read.add(path).size > MOST_FILES) {
    return [];
  }

  return entriesIn(textIfAny(files, path) ?? "").flatMap((entry) =>
    entry.section === "include" && entry.key === "path"
      ? entriesOf(files, expanded(entry.value, dirname(path)), read)
      : entry,
  );
}

/** The file of the user's own ignore rules: `core.excludesFile`, or else git's default. */
export function excludesFileOf(files: FileSystem, git: GitFolder, top: string): string {
  const { XDG_CONFIG_HOME: xdg, GIT_CONFIG_GLOBAL: global } = process.env;
  const folder = join(xdg || join(homedir(), ".config"), "git");
  const ofUser = global ? [global] : [join(folder, "config"), join(homedir(), ".gitconfig")];

  const named = [...ofUser, join(git.shared, "config")]
    .flatMap((path) => entriesOf(files, path))
    .findLast(({ section, key }) => section === "core" && key === "excludesfile");
  return named === undefined ? join(folder, "ignore") : expanded(named.value, top);
}
