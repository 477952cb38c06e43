import { dirname, resolve } from "node:path";
import type { FileSystem } from "../../src/project/file-system.js";

export const FOLDER = resolve("/project");

/** Files by their paths from `FOLDER`. */
export function memoryFiles(contents: Record<string, string | Uint8Array>): FileSystem {
  const files = new Map(
    Object.entries(contents).map(([path, content]) => [
      resolve(FOLDER, path),
      Buffer.from(content),
    ]),
  );

  const folders = new Map<string, Set<string>>([[FOLDER, new Set()]]);
  for (const file of files.keys()) {
    for (let path = file; dirname(path) !== path; path = dirname(path)) {
      const name = path.slice(dirname(path).length).replace(/^[/\\]/, "");
      folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(name));
    }
  }

  return {
    status(path) {
      const bytes = files.get(path);
      if (bytes) {
        return { kind: "file", size: bytes.length };
      }
      return folders.has(path) ? { kind: "folder", size: 0 } : undefined;
    },
    read: (path) => files.get(path) ?? new Uint8Array(),
    list: (folder) => [...(folders.get(folder) ?? [])],
    realPath: (path) => path,
  };
}
