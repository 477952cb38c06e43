/** A file, or a folder that stands for several. Files are known by their places in a list. */
export interface Part {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly files: readonly number[];
}

export function isFolder({ files }: Part): boolean {
  return files.length > 1;
}

/** The deepest folder that holds all these paths, with its slash, or nothing for the root. */
export function commonFolder(paths: readonly string[]): string {
  const [first = ""] = paths;
  let end = first.lastIndexOf("/");
  while (end >= 0 && !paths.every((path) => path.startsWith(first.slice(0, end + 1)))) {
    end = end === 0 ? -1 : first.lastIndexOf("/", end - 1);
  }

  return first.slice(0, end + 1);
}

/** The files and folders that stand directly in the deepest folder that holds all of `files`. */
export function partsOf(files: readonly number[], paths: readonly string[]): Part[] {
  const pathOf = (file: number): string => paths[file] ?? "";
  const depth = commonFolder(files.map(pathOf)).length;
  const entries = new Map<string, number[]>();

  for (const file of files) {
    const path = pathOf(file);
    const entry = path.slice(0, path.indexOf("/", depth) + 1 || undefined);
    entries.set(entry, entries.get(entry) ?? []);
    entries.get(entry)?.push(file);
  }

  return [...entries.values()].map((inside) => {
    const own = inside.map(pathOf);
    return { path: own.length > 1 ? commonFolder(own) : own.join(""), files: inside };
  });
}
