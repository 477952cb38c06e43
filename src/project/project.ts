import { dirname, join } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import type { MarkdownFile, Project, Settings } from "../model/project.js";
import { FatalError } from "../syntax/diagnostic.js";
import { traced, tracedStage } from "../trace/trace.js";
import { DiagnosticLog } from "./diagnostics.js";
import { DISK, type FileSystem } from "./file-system.js";
import { FolderWalker } from "./folders.js";
import { readLinkedSites } from "./linked-sites.js";
import { ListReader } from "./lists.js";
import { Loader } from "./loader.js";
import { assignPages, FRONT_PAGE, SourcePaths } from "./pages.js";
import type { ParseCache } from "./parse-cache.js";
import { commonFolder, compareNames, pathFrom, repositoryOf } from "./paths.js";
import { readAll } from "./read-all.js";
import type { RunOptions } from "./run.js";
import { SourceAddresses } from "./source-addresses.js";
import { discover, foreignNote } from "./units.js";

export interface ReadOptions {
  readonly files?: FileSystem;
  /** Give the same one to each rebuild, and only changed files are parsed again. */
  readonly cache?: ParseCache;
  readonly onProgress?: RunOptions["onProgress"];
}

function folderOf(files: FileSystem, input: string): string {
  return files.status(input)?.kind === "folder" ? input : dirname(input);
}

/** The project is each input's git repository, else `--root`, else the input's own folder. */
function boundariesOf(files: FileSystem, { inputs, root }: Settings): string[] {
  const folders = new Set(inputs.map((input) => folderOf(files, input)));
  return [...folders]
    .map((folder) => repositoryOf(files, folder) ?? root ?? folder)
    .filter((folder) => files.status(folder) !== undefined)
    .map((folder) => files.realPath(folder));
}

function checkFolders(files: FileSystem, { cwd, root, libraries }: Settings): void {
  const named = [...libraries.map((folder) => ["--lib", folder]), ["--root", root]];
  for (const [flag, folder] of named) {
    if (folder !== undefined && files.status(folder)?.kind !== "folder") {
      throw new FatalError(
        `${flag} names \`${pathFrom(cwd, folder) || "."}\`, which is not a folder`,
      );
    }
  }
}

export function readmeIn(files: FileSystem, root: string): string | undefined {
  try {
    const names = files.list(root).sort(compareNames);
    const name = names.find((each) => each.toLowerCase() === "readme.md");
    return name && join(root, name);
  } catch {
    // A root that cannot be listed can still hold inputs that can be read.
    return undefined;
  }
}

/** Finds, parses and resolves the inputs. Throws a `FatalError` only if nothing can be done. */
export async function readProject(settings: Settings, options: ReadOptions = {}): Promise<Project> {
  const { files = DISK, cache } = options;
  const { cwd, inputs, libraries } = settings;
  checkFolders(files, settings);
  cache?.startBuild();

  const log = new DiagnosticLog();
  const { report } = log;
  const loader = new Loader({
    files,
    cache,
    cwd,
    report,
    boundaries: boundariesOf(files, settings),
  });
  const hasFolder = inputs.some((input) => files.status(input)?.kind === "folder");
  const walker = hasFolder ? await FolderWalker.create(files, settings, report) : undefined;
  const discovery = traced("stage", "discover", {}, () =>
    discover(settings, {
      files,
      loader,
      lists: new ListReader(loader, cwd, report),
      filesUnder: (folder) => walker?.filesUnder(folder) ?? [],
    }),
  );

  const listed = discovery.units.flatMap((unit) => unit.files.map(({ path }) => path));
  const root =
    settings.root ??
    commonFolder([
      ...inputs.map((input) => folderOf(files, input)),
      ...listed.filter((path) => loader.peek(path)).map(dirname),
    ]);

  const installed = LANGUAGES.flatMap((language) => language.installedLibraries?.() ?? []);
  const paths = new SourcePaths(root, [...libraries, ...installed]);
  const runOptions: RunOptions = {
    cwd,
    root,
    libraries,
    linkedSites: readLinkedSites(settings.links, cwd),
    logic: settings.logic,
    proofFamilies: settings.proofFamilies,
    onProgress: options.onProgress,
    inputs: new Set(listed),
    files,
    loader,
    paths,
    report,
  };

  // Lists can put the root above the project, and a README there is not the project's.
  const atRoot = readmeIn(files, root);
  const readme = atRoot !== undefined && loader.mayPublish(atRoot) ? atRoot : undefined;
  const prose = [
    ...new Set([...(readme === undefined ? [] : [readme]), ...discovery.markdown]),
  ].flatMap((path) => loader.load(path) ?? []);

  const { run, readings } = await tracedStage("read", () => readAll(discovery.units, runOptions));
  foreignNote(discovery, cwd).forEach(report);

  const pages = assignPages([
    ...readings.map(({ path }) => path),
    ...prose.filter(({ path }) => path !== readme).map(({ path }) => paths.of(path)),
  ]);
  for (const reading of readings) {
    reading.page = pages.get(reading.path) ?? "";
  }

  const markdown = prose.map((source): MarkdownFile => {
    const path = paths.of(source.path);
    return { source, path, page: pages.get(path) ?? FRONT_PAGE };
  });

  const addresses = new SourceAddresses(files, root, settings.sourceUrl);
  return {
    settings,
    root,
    readings,
    declarations: readings.flatMap(({ declarations }) => declarations),
    markdown,
    unlisted: discovery.unlisted.flatMap((path) => loader.peek(path) ?? []),
    diagnostics: log.sorted(),
    terms: run.terms,
    addressOf: (path) => addresses.of(path),
    kindOf: (path) => loader.kindOf(path),
    readAsset: (path, wantedAt) => loader.readAsset(path, wantedAt),
  };
}
