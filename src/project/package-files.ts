import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The installed package's folder, whether this code runs from `src/` or from the bundle. */
export function packageFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "templates")) && dirname(folder) !== folder) {
    folder = dirname(folder);
  }

  return folder;
}

/** A file that ships with sigdoc, under `templates/` or `dist/`. */
export function readPackageFile(path: string): Buffer {
  return readFileSync(join(packageFolder(), path));
}

/** The version of the installed package. */
export function packageVersion(): string {
  const manifest: { version: string } = JSON.parse(readPackageFile("package.json").toString());
  return manifest.version;
}
