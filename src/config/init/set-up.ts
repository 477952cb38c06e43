import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { causeOf, DISK } from "../../project/file-system.js";
import { remoteOf } from "../../project/git/remote.js";
import { pathFrom, repositoryOf } from "../../project/paths.js";
import { readmeIn } from "../../project/project.js";
import { FatalError } from "../../syntax/diagnostic.js";
import { Boundary, isLink } from "../boundary.js";
import { CONFIG_VERSION } from "../config-file.js";
import { CONFIG_FILE } from "../configuration.js";
import { schemaText } from "../schema.js";
import { packedCopy } from "./pack.js";
import { workflowText } from "./workflow.js";

const SCHEMA = ".sigdoc/config.schema.json";
export const COPY = ".sigdoc/sigdoc.tgz";

/** What npm takes for a repository or a tarball, and nothing that a workflow would expand. */
const PACKAGE_URL =
  /^(https:\/\/|git\+https:\/\/|git\+ssh:\/\/git@|github:|gitlab:)[\w./:#+~%=-]+$/;

export interface SetUp {
  /** Absolute paths. */
  readonly written: readonly string[];
  readonly kept: readonly string[];
}

interface NewFile {
  readonly path: string;
  readonly content: () => string | Buffer;
}

/** A file for the user to edit, and those under `.sigdoc/` that it refers to. */
type FileGroup = readonly [NewFile, ...NewFile[]];

function exists(path: string): boolean {
  return DISK.status(path) !== undefined || isLink(path);
}

function configFiles(cwd: string, top: string): FileGroup {
  // A README's heading is a better title than the repository's name.
  const hasReadme = readmeIn(DISK, cwd) !== undefined;
  const title = hasReadme
    ? undefined
    : (remoteOf(DISK, top)?.path.at(-1) ?? (basename(top) || undefined));
  const config = {
    $schema: `./${SCHEMA}`,
    version: CONFIG_VERSION,
    title,
    inputs: ["."],
    exclude: [],
  };

  return [
    { path: join(cwd, CONFIG_FILE), content: () => `${JSON.stringify(config, undefined, 2)}\n` },
    { path: join(cwd, SCHEMA), content: schemaText },
  ];
}

function workflowFiles(cwd: string, top: string, url: string | undefined): FileGroup {
  if (url !== undefined && !PACKAGE_URL.test(url)) {
    const wanted = "a git URL (`git+https://…`) or a tarball's (`https://…`), with no password";
    throw new FatalError(`--from must be ${wanted}`);
  }

  const folder = pathFrom(top, cwd) || ".";
  if (folder.includes("${{")) {
    throw new FatalError("a workflow cannot name this folder, since GitHub would expand its `${{`");
  }

  const copy = join(cwd, COPY);
  const source = url === undefined ? { tarball: pathFrom(top, copy) } : { url };
  const workflow = {
    path: join(top, ".github/workflows/sigdoc.yml"),
    content: () => workflowText({ folder, source }),
  };

  return url === undefined ? [workflow, { path: copy, content: packedCopy }] : [workflow];
}

/** A file that is kept gets back what it still refers to, so removing `.sigdoc/` renews that. */
function missingOf([main, ...companions]: FileGroup, cwd: string): NewFile[] {
  if (!exists(main.path)) {
    return [main, ...companions.filter(({ path }) => !exists(path))];
  }

  const text = DISK.status(main.path)?.kind === "file" ? readFileSync(main.path, "utf8") : "";
  return companions.filter(({ path }) => !exists(path) && text.includes(pathFrom(cwd, path)));
}

/** Writes all or, so that a second try can start afresh, none. */
function writeAll(files: readonly { path: string; bytes: string | Buffer }[], cwd: string): void {
  for (const [index, { path, bytes }] of files.entries()) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes, { flag: "wx" });
    } catch (error) {
      for (const written of files.slice(0, index)) {
        rmSync(written.path);
      }

      throw new FatalError(`cannot write \`${pathFrom(cwd, path)}\`: ${causeOf(error)}`);
    }
  }
}

/**
 * Writes a config file in `cwd` and a workflow in its repository, and overwrites nothing. The
 * workflow installs sigdoc from `url`, or else from a copy that is put beside the config.
 */
export function setUp(cwd: string, url: string | undefined): SetUp {
  const top = repositoryOf(DISK, cwd) ?? cwd;
  const groups = [configFiles(cwd, top), workflowFiles(cwd, top, url)];
  const kept = groups.map(([{ path }]) => path).filter(exists);
  const wanted = groups.flatMap((group) => missingOf(group, cwd));

  const boundary = new Boundary(cwd);
  for (const { path } of wanted) {
    const fault = boundary.faultOfPlace(path);
    if (fault !== undefined) {
      throw new FatalError(`cannot write \`${pathFrom(cwd, path)}\`: it ${fault}`);
    }
  }

  writeAll(
    wanted.map(({ path, content }) => ({ path, bytes: content() })),
    cwd,
  );
  return { written: wanted.map(({ path }) => path), kept };
}
