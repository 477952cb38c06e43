import { resolve } from "node:path";
import type { Project, Settings } from "../model/project.js";
import { type ReadOptions, readProject } from "../project/project.js";
import { defaultSettings } from "../project/settings.js";
import type { Options } from "./options.js";

export const CONFIG_FILE = "sigdoc.config.json";

/** What the config file and the options that overrule it come to. */
export interface Configuration {
  readonly settings: Settings;
  /** All options, with absolute paths. */
  readonly options: Options;
  /** The config file that was read or looked for. */
  readonly file: string | undefined;
}

function withPathsFrom(folder: string, options: Options): Options {
  const absolute = (path: string): string => resolve(folder, path);
  return {
    ...options,
    inputs: options.inputs?.map(absolute),
    out: options.out && absolute(options.out),
    root: options.root && absolute(options.root),
    lib: options.lib?.map(absolute),
    css: options.css?.map(absolute),
    templates: options.templates && absolute(options.templates),
    baseline: options.baseline && absolute(options.baseline),
    trace: options.trace && absolute(options.trace),
  };
}

function settingsOf(cwd: string, options: Options): Settings {
  const defaults = defaultSettings(cwd);
  return {
    ...defaults,
    inputs: options.inputs?.length ? options.inputs : defaults.inputs,
    out: options.out ?? defaults.out,
    root: options.root,
    language: options.language,
    libraries: options.lib ?? defaults.libraries,
    exclude: options.exclude ?? defaults.exclude,
    links: options.link ?? defaults.links,
    width: options.width ?? defaults.width,
    layout: options.layout ?? defaults.layout,
    fragments: options.fragments ?? defaults.fragments,
    publicOnly: options.publicOnly ?? defaults.publicOnly,
    force: options.force ?? defaults.force,
    title: options.title,
    sourceUrl: options.sourceUrl || undefined,
    css: options.css ?? defaults.css,
    templates: options.templates,
  };
}

export async function configure(
  cwd: string,
  given: Options,
  config?: string | false,
): Promise<Configuration> {
  const options = withPathsFrom(cwd, given);
  const file = config === false ? undefined : resolve(cwd, config ?? CONFIG_FILE);
  return { settings: settingsOf(cwd, options), options, file };
}

/** Reads the project that a configuration describes. */
export function openProject(configuration: Configuration, how?: ReadOptions): Promise<Project> {
  return readProject(configuration.settings, how);
}
