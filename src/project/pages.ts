import { basename, posix } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import { extensionOf, fold, isWithin, pathFrom } from "./paths.js";

export const FRONT_PAGE = "index.html";

/** Gives each source its path in the site: the way from the root, or one under `_lib/`. */
export class SourcePaths {
  private readonly byFile = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly libraries: readonly string[],
  ) {}

  of(file: string): string {
    const path = this.byFile.get(file) ?? this.choose(file);
    this.byFile.set(file, path);
    this.taken.add(path);
    return path;
  }

  /** Whether a file lies outside the root, or in a library's folder under it. */
  isElsewhere(file: string): boolean {
    const { root, libraries } = this;
    const holdsIt = (folder: string): boolean => isWithin(folder, file) && !isWithin(folder, root);
    return !isWithin(root, file) || libraries.some(holdsIt);
  }

  private choose(file: string): string {
    if (isWithin(this.root, file)) {
      return pathFrom(this.root, file);
    }

    const library = this.libraries.find((folder) => isWithin(folder, file));
    const way =
      library === undefined
        ? pathFrom(this.root, file).replace(/^(\.\.\/|[A-Za-z]:\/)+/, "")
        : posix.join(basename(library), pathFrom(library, file));

    let path = `_lib/${way}`;
    for (let number = 2; this.taken.has(path); number++) {
      path = `_lib/${number}/${way}`;
    }

    return path;
  }
}

/** `_sigdoc` is sigdoc's own, and GitHub's upload leaves out each folder named `.github` or `.git`. */
function placeOf(path: string): string {
  return path.replace(/^(?=_sigdoc\/)|(?<=^|\/)\.(?=git(?:hub)?\/)/g, "_");
}

function isOutput(path: string): boolean {
  return LANGUAGES.some(({ outputExtensions }) => outputExtensions?.includes(extensionOf(path)));
}

/** The page of each source. Those that would share one keep their extension. */
export function assignPages(paths: readonly string[]): Map<string, string> {
  const plain = (path: string): string =>
    `${placeOf(path.slice(0, path.length - posix.extname(path).length))}.html`;
  const claims = new Map([[FRONT_PAGE, 1]]);
  const outputClaims = new Map<string, number>();
  for (const path of paths) {
    const among = isOutput(path) ? outputClaims : claims;
    among.set(fold(plain(path)), (among.get(fold(plain(path))) ?? 0) + 1);
  }

  const pages = new Map<string, string>();
  const isAlone = (path: string): boolean => {
    const page = fold(plain(path));
    return isOutput(path)
      ? !claims.has(page) && outputClaims.get(page) === 1
      : claims.get(page) === 1;
  };
  const taken = new Set([FRONT_PAGE, ...paths.filter(isAlone).map((path) => fold(plain(path)))]);

  for (const path of paths) {
    let page = isAlone(path) ? plain(path) : `${placeOf(path)}.html`;
    for (let number = 2; !isAlone(path) && taken.has(fold(page)); number++) {
      page = `${placeOf(path)}.${number}.html`;
    }

    taken.add(fold(page));
    pages.set(path, page);
  }

  return pages;
}
