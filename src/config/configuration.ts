import { dirname, resolve } from "node:path";
import type { NamedResult, Project, Settings } from "../model/project.js";
import { DISK } from "../project/file-system.js";
import { pathFrom } from "../project/paths.js";
import { type ReadOptions, readProject } from "../project/project.js";
import { defaultSettings } from "../project/settings.js";
import { type Diagnostic, FatalError } from "../syntax/diagnostic.js";
import { Boundary } from "./boundary.js";
import type { ConfigFile } from "./config-file.js";
import { withPaths } from "./option-paths.js";
import type { OptionGroup } from "./option-table.js";
import type { Options } from "./options.js";

export const CONFIG_FILE = "sigdoc.config.json";

/** What the config file and the options that overrule it come to. */
export interface Configuration {
  readonly settings: Settings;
  /** All options, with absolute paths. */
  readonly options: Options;
  /** The config file that was read or looked for. */
  readonly file: string | undefined;
  readonly warnings: readonly Diagnostic[];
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
    logic: options.logic ?? defaults.logic,
    proofFamilies: options.proofFamily ?? defaults.proofFamilies,
    width: options.width ?? defaults.width,
    layout: options.layout ?? defaults.layout,
    fragments: options.fragments ?? defaults.fragments,
    types: options.types ?? defaults.types,
    publicOnly: options.publicOnly ?? defaults.publicOnly,
    force: options.force ?? defaults.force,
    title: options.title,
    sourceUrl: options.sourceUrl === "" ? false : options.sourceUrl,
    css: options.css ?? defaults.css,
    templates: options.templates,
  };
}

/** `file` is the config file, if they come from that. */
function mainResultsOf({ mainResults }: Options, file?: ConfigFile): NamedResult[] | undefined {
  return mainResults?.map((entry, index) =>
    typeof entry === "string"
      ? { name: entry, place: file?.placeOf("mainResults", "value", [index]) }
      : { ...entry, place: file?.placeOf("mainResults", "value", [index, "name"]) },
  );
}

/** Flags may name any place. But where they, or a default, name the project's, it may be a link. */
function checkLinks({ cwd, groups }: Request, given: Options, defaultOut?: string): void {
  const boundary = new Boundary(cwd);
  const refuse = (path: string, fault: string | undefined, advice: string): void => {
    if (fault !== undefined) {
      throw new FatalError(`\`${pathFrom(cwd, path)}\` ${fault}; if you mean that, ${advice}`);
    }
  };

  const named = [given.css ?? [], given.templates ?? [], given.trace ?? []].flat();
  for (const path of named.filter((each) => boundary.seemsToHold(each))) {
    refuse(path, boundary.faultOfFolder(path), "name the link's target");
  }

  if (defaultOut !== undefined && groups.includes("write") && boundary.seemsToHold(defaultOut)) {
    refuse(defaultOut, boundary.faultOfPlace(defaultOut), "name it with --out");
  }
}

export interface Request {
  readonly cwd: string;
  /** Checked options, with paths from `cwd`. They win over the config file's. */
  readonly options: Options;
  /** The config file, or `false` for none. By default, the one in `cwd` if there is one. */
  readonly config?: string | false | undefined;
  /** The groups of options that the command acts on. */
  readonly groups: readonly OptionGroup[];
}

/** Reads the config file, and lays the given options over it. */
export async function configure(request: Request): Promise<Configuration> {
  const { cwd, config, groups } = request;
  const overruling = withPaths(request.options, (path) => resolve(cwd, path));
  const file = config === false ? undefined : resolve(cwd, config ?? CONFIG_FILE);
  const isNamed = config !== undefined;

  let fromFile: ConfigFile | undefined;
  if (file !== undefined && (isNamed || DISK.status(file) !== undefined)) {
    const { confinedConfig } = await import("./confine.js");
    fromFile = confinedConfig(file, { cwd, isNamed, groups, overruling });
  }

  const stated = Object.entries(overruling).filter(([, value]) => value !== undefined);
  const options: Options = { ...fromFile?.options, ...Object.fromEntries(stated) };
  const excludeFrom = file === undefined || overruling.exclude ? cwd : dirname(file);
  const mainResults = mainResultsOf(options, overruling.mainResults ? undefined : fromFile);
  const settings = { ...settingsOf(cwd, options), excludeFrom, mainResults };
  checkLinks(request, overruling, options.out === undefined ? settings.out : undefined);

  return { settings, options, file, warnings: fromFile?.warnings ?? [] };
}

/** Reads the project that a configuration describes. */
export async function openProject(
  { settings, warnings }: Configuration,
  how?: ReadOptions,
): Promise<Project> {
  const project = await readProject(settings, how);
  return { ...project, diagnostics: [...warnings, ...project.diagnostics] };
}
