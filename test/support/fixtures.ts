import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FIXTURES = fileURLToPath(new URL("../../fixtures", import.meta.url));

/** The files under `fixtures/FOLDER`, by their paths from it. */
export function fixtureFiles(folder: string): Record<string, string> {
  const top = join(FIXTURES, folder);
  const paths = readdirSync(top, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(top, path)).isFile())
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(top, path), "utf8")]),
  );
}
