import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFolder, readPackageFile } from "../../project/package-files.js";
import { FatalError } from "../../syntax/diagnostic.js";

/** The running sigdoc, as `npm pack` makes a tarball of it. */
export function packedCopy(): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "sigdoc-"));

  try {
    for (const name of ["dist", "templates"]) {
      cpSync(join(packageFolder(), name), join(folder, name), { recursive: true });
    }

    // npm runs `prepare` whatever it is told, and an installed package has no sources to build.
    const manifest: object = JSON.parse(readPackageFile("package.json").toString());
    const built = { ...manifest, scripts: undefined, devDependencies: undefined };
    writeFileSync(join(folder, "package.json"), JSON.stringify(built, undefined, 2));

    // On Windows, npm is a script that only a shell can start.
    spawnSync("npm pack --offline", { cwd: folder, shell: true, stdio: "ignore" });
    const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
    if (tarball === undefined) {
      const advice = "see that npm runs, or name sigdoc's git URL with --from";
      throw new FatalError(`cannot pack sigdoc for the workflow: ${advice}`);
    }

    return readFileSync(join(folder, tarball));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
