import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Lists the files that sigdoc wrote in a folder. It may replace or remove no other. */
export const MANIFEST = "_sigdoc/manifest.json";

/** A manifest may come from a stranger's commit, so no path in it may leave the folder. */
function mayBeOurs(path: unknown): path is string {
  return (
    typeof path === "string" &&
    !path.includes("\0") &&
    path.split(/[/\\]/).every((part) => !["", ".", "..", ".git"].includes(part.toLowerCase()))
  );
}

/** The files of the last build. None if the manifest is missing or is not one. */
export function readManifest(out: string): Set<string> {
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(out, MANIFEST), "utf8"));
    const files = typeof manifest === "object" && manifest && "files" in manifest && manifest.files;
    return new Set(Array.isArray(files) ? files.filter(mayBeOurs) : []);
  } catch {
    return new Set();
  }
}

export function manifestText(files: Iterable<string>): string {
  return `${JSON.stringify({ files: [...new Set(files)].sort() })}\n`;
}
