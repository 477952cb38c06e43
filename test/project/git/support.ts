import { expect } from "vitest";
import type { Scratch } from "../../support/cli.js";

/** Twelf files that each hold one theorem, so that `sigdoc gaps` lists them. */
export function sources(...paths: string[]): Record<string, string> {
  return Object.fromEntries(paths.map((path) => [path, "%theorem t : true."]));
}

export async function sourcesRead(project: Scratch): Promise<string[]> {
  const { stdout, stderr } = await project.run("gaps", "--json", "--root", ".");
  expect(stderr).toBe("");
  return JSON.parse(stdout)
    .map(({ source }) => source)
    .sort();
}

/** The sources that git tracks, or would add. */
export function sourcesOfGit(project: Scratch): string[] {
  const listing = project.git("ls-files", "-z", "--cached", "--others", "--exclude-standard");
  return listing
    .split("\0")
    .filter((path) => path.endsWith(".elf"))
    .sort();
}
