import { readPackageFile } from "../site/assets.js";

/** The version of the installed package. */
export function packageVersion(): string {
  const manifest: { version: string } = JSON.parse(readPackageFile("package.json").toString());
  return manifest.version;
}
