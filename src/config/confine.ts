import { dirname, resolve } from "node:path";
import { extensionOf, pathFrom } from "../project/paths.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { Boundary, isLink } from "./boundary.js";
import { type ConfigFile, readConfigFile } from "./config-file.js";
import { splitLink, withPaths } from "./option-paths.js";
import type { OptionGroup } from "./option-table.js";
import type { Options } from "./options.js";
import { faultOfTemplates } from "./template-guard.js";

interface Claim {
  readonly key: keyof Options;
  /** The commands that take this group's flags act on the paths. */
  readonly group: OptionGroup;
  readonly paths: readonly (string | undefined)[] | undefined;
  readonly faultOf: (path: string) => string | undefined;
}

/** `lib` may be anywhere: only signature files are read from there. */
function claimsOf(options: Options, boundary: Boundary): Claim[] {
  const place = (path: string): string | undefined => boundary.faultOfPlace(path);
  const file = (path: string): string | undefined => boundary.faultOfFile(path);
  const templates = (path: string): string | undefined =>
    boundary.faultOfFolder(path) ?? faultOfTemplates(path);
  const trace = (path: string): string | undefined =>
    file(path) ?? (extensionOf(path) === ".json" ? undefined : "is no `.json` file");
  const indexes = options.link?.map((link) => splitLink(link).file);

  return [
    { key: "inputs", group: "input", paths: options.inputs, faultOf: place },
    { key: "root", group: "input", paths: [options.root], faultOf: place },
    { key: "link", group: "input", paths: indexes, faultOf: place },
    { key: "css", group: "site", paths: options.css, faultOf: file },
    { key: "templates", group: "site", paths: [options.templates], faultOf: templates },
    { key: "baseline", group: "check", paths: [options.baseline], faultOf: place },
    { key: "out", group: "write", paths: [options.out], faultOf: place },
    { key: "trace", group: "run", paths: [options.trace], faultOf: trace },
  ];
}

export interface ConfigUse {
  readonly cwd: string;
  /** Whether the user named the file, and did not just happen to run sigdoc beside it. */
  readonly isNamed: boolean;
  readonly groups: readonly OptionGroup[];
  /** These win over the file's. */
  readonly overruling: Options;
}

/** A config file, with absolute paths. Throws if one that counts leaves the project. */
export function confinedConfig(path: string, use: ConfigUse): ConfigFile {
  const folder = dirname(path);
  const boundary = new Boundary(folder);
  const shown = `\`${pathFrom(use.cwd, path)}\``;

  // Messages quote the file, so a link could make them print any other.
  const linkFault = use.isNamed || !isLink(path) ? undefined : boundary.faultOfFile(path);
  if (linkFault !== undefined) {
    throw new FatalError(`${shown} is a link that ${linkFault}; name it with --config to use it`);
  }

  const config = readConfigFile(path, shown);

  // A config that was written on Windows is read on Linux in CI.
  const options = withPaths(config.options, (each) => resolve(folder, each.replaceAll("\\", "/")));

  for (const { key, group, paths = [], faultOf } of claimsOf(options, boundary)) {
    const counts = use.groups.includes(group) && use.overruling[key] === undefined;
    for (const each of counts ? paths : []) {
      const fault = each && faultOf(each);
      if (each && fault) {
        const message = `${quote(key)} names ${quote(pathFrom(folder, each))}, which ${fault}; only the command line may do that`;
        throw new FatalError(message, config.placeOf(key, "value"));
      }
    }
  }

  return { ...config, options };
}
