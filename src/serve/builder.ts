import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { type Configuration, openProject } from "../config/configuration.js";
import { splitLink } from "../config/option-paths.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { ParseCache } from "../project/parse-cache.js";
import { buildSite } from "../site/site.js";
import { ObservedFiles } from "./observed-files.js";

/** The site as it stands. */
export interface Build {
  /** Differs between any two sites, of this run or another. */
  readonly version: string;
  readonly configuration: Configuration;
  readonly project: Project;
  readonly site: Site;
  /** What stopped the latest build. The rest is then from the last one that got through. */
  readonly failure?: { readonly error: unknown } | undefined;
}

/** Files that keep changing must not keep a page from being served. */
const MOST_ROUNDS = 3;

/** A folder of templates has its style sheets in a folder of their own. */
const TEMPLATE_LEVELS = 2;

async function buildOnce(
  configure: () => Promise<Configuration>,
  files: ObservedFiles,
  cache: ParseCache,
): Promise<Build> {
  const configuration = await configure();
  const { file, settings } = configuration;
  const indexes = settings.links.map((link) => resolve(settings.cwd, splitLink(link).file));
  for (const path of [file, settings.templates, ...settings.css, ...indexes]) {
    if (path !== undefined) {
      files.include(path, TEMPLATE_LEVELS);
    }
  }

  const project = await openProject(configuration, { files, cache });
  return { version: randomUUID(), configuration, project, site: await buildSite(project) };
}

/** Keeps a site true to its inputs. Its pages are made only when they are asked for. */
export class Builder {
  private queue: Promise<Build>;
  private readonly listeners: ((build: Build) => void)[] = [];
  /** What the last build that got through looked at. */
  private settled: ObservedFiles;
  private lastChange: string | undefined;

  private constructor(
    private readonly configure: () => Promise<Configuration>,
    private readonly cache: ParseCache,
    private observed: ObservedFiles,
    first: Build,
  ) {
    this.queue = Promise.resolve(first);
    this.settled = observed;
  }

  /** Makes the first build. Only this one throws where nothing can be done. */
  static async start(configure: () => Promise<Configuration>): Promise<Builder> {
    const cache = new ParseCache();
    const files = new ObservedFiles();
    return new Builder(configure, cache, files, await buildOnce(configure, files, cache));
  }

  /** What the site depends on. A build that failed may not have come to all of it. */
  get inputs(): readonly ObservedFiles[] {
    return [...new Set([this.settled, this.observed])];
  }

  onBuild(listener: (build: Build) => void): void {
    this.listeners.push(listener);
  }

  /** The site of the files as they are now. It is built again only if one of them has changed. */
  current(): Promise<Build> {
    this.queue = this.queue.then((last) => this.refresh(last));
    return this.queue;
  }

  private async refresh(last: Build): Promise<Build> {
    // What stops a build may lie outside the record, so one that failed is always tried again.
    let build = last.failure === undefined ? last : await this.rebuild(last);

    const change = this.observed.firstChange(this.lastChange);
    this.lastChange = change ?? this.lastChange;

    // An editor may be halfway through saving the file, and that state should not be shown.
    for (let round = 0; change !== undefined && round < MOST_ROUNDS; round++) {
      build = await this.rebuild(build);
      if (this.observed.holds(change)) {
        break;
      }
    }

    if (build !== last) {
      this.listeners.forEach((listener) => listener(build));
    }

    return build;
  }

  private async rebuild(last: Build): Promise<Build> {
    const files = new ObservedFiles();
    this.observed = files;
    if (last.configuration.file !== undefined) {
      files.include(last.configuration.file);
    }

    try {
      const build = await buildOnce(this.configure, files, this.cache);
      this.settled = files;
      return build;
    } catch (error) {
      return { ...last, failure: { error } };
    }
  }
}
