import { basename, dirname } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";
import { type Place, SourceFile } from "../syntax/source.js";
import { decode, guessWarning } from "./decode.js";
import { causeOf, type FileStatus, type FileSystem } from "./file-system.js";
import type { ParseCache } from "./parse-cache.js";
import { extensionOf, fold, isHidden, isList, isWithin, pathFrom } from "./paths.js";

export interface LoaderOptions {
  readonly files: FileSystem;
  readonly cache: ParseCache | undefined;
  readonly cwd: string;
  /** The real paths of the folders that make up the project. */
  readonly boundaries: readonly string[];
  readonly report: (diagnostic: Diagnostic) => void;
}

const GLANCE_BYTES = 64 * 1024;

interface Refusal {
  readonly code: string;
  readonly cause: string;
  /** How a file that cannot be decoded starts, byte for byte. */
  readonly start?: string;
}

/** A list or a package's file is only followed, never published, so it may lie outside the project too. */
type Use = "publish" | "follow";

export function isSignature(path: string): boolean {
  return LANGUAGES.some(({ extensions }) => extensions.includes(extensionOf(path)));
}

function isCompanion(path: string): boolean {
  return LANGUAGES.some(({ companionFiles }) => companionFiles?.includes(basename(path)));
}

/** Reads and decodes inputs, each once. It refuses what a site may not publish. */
export class Loader {
  private readonly loaded: Record<Use, Map<string, SourceFile | Refusal>> = {
    publish: new Map(),
    follow: new Map(),
  };
  private readonly warnings = new Map<SourceFile, Diagnostic>();
  private readonly foldedNames = new Map<string, ReadonlyMap<string, string>>();

  constructor(private readonly options: LoaderOptions) {}

  kindOf(path: string): FileStatus["kind"] | undefined {
    return this.options.files.status(path)?.kind;
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === "file";
  }

  /** A file's text. What is wrong with it is reported, at the place that asks for it. */
  load(path: string, wantedAt?: Place, use: Use = "publish"): SourceFile | undefined {
    const found = this.find(path, use);
    if (!(found instanceof SourceFile)) {
      this.options.report(this.describe(path, found, wantedAt));
      return undefined;
    }

    const warning = this.warnings.get(found);
    if (warning !== undefined) {
      this.options.report(warning);
    }

    return found;
  }

  /** The same in silence, to see whether a file is one of ours at all. */
  peek(path: string, use: Use = "publish"): SourceFile | undefined {
    const found = this.find(path, use);
    return found instanceof SourceFile ? found : undefined;
  }

  /** What can be seen of a file, even a damaged one, which must not pass for another program's. */
  glance(path: string, use: Use = "publish"): string {
    const found = this.find(path, use);
    return found instanceof SourceFile ? found.text : (found.start ?? "");
  }

  mayPublish(path: string): boolean {
    const found = this.find(path, "publish");
    return found instanceof SourceFile || found.code !== "outside-project";
  }

  readAsset(path: string, wantedAt?: Place): Uint8Array | Diagnostic {
    const bytes = this.readBytes(path, () => false);
    return bytes instanceof Uint8Array ? bytes : this.describe(path, bytes, wantedAt);
  }

  private describe(path: string, { code, cause }: Refusal, wantedAt?: Place): Diagnostic {
    const message = `cannot read \`${pathFrom(this.options.cwd, path)}\`: ${cause}`;
    const place = wantedAt ?? new SourceFile(path, "").place(0);
    return { severity: "error", code, message, place };
  }

  private find(path: string, use: Use): SourceFile | Refusal {
    const found = this.loaded[use].get(path) ?? this.readText(path, use);
    this.loaded[use].set(path, found);
    return found;
  }

  private readText(path: string, use: Use): SourceFile | Refusal {
    const followed = isCompanion(path) ? isCompanion : isList;
    const bytes = this.readBytes(path, use === "publish" ? isSignature : followed);
    if (!(bytes instanceof Uint8Array)) {
      return bytes;
    }

    const decoded = decode(bytes);
    if ("refusal" in decoded) {
      const start = Buffer.from(bytes.subarray(0, GLANCE_BYTES)).toString("latin1");
      return { code: "encoding", cause: decoded.refusal, start };
    }

    const { text, guessedAt } = decoded;
    const source = this.options.cache?.source(path, text) ?? new SourceFile(path, text);
    if (guessedAt !== undefined) {
      this.warnings.set(source, guessWarning(source, guessedAt));
    }

    return source;
  }

  private readBytes(path: string, mayBeAnywhere: (real: string) => boolean): Uint8Array | Refusal {
    const { files } = this.options;

    const status = files.status(path);
    if (status?.kind !== "file") {
      const cause = status === undefined ? this.whyMissing(path) : "it is not a regular file";
      return { code: "missing-file", cause };
    }

    if (status.size > LIMITS.fileBytes) {
      const cause = `it is larger than ${LIMITS.fileBytes / 2 ** 20} MiB, which is the limit`;
      return { code: "limit", cause };
    }

    try {
      const real = files.realPath(path);
      return (mayBeAnywhere(real) ? undefined : this.refusalToPublish(real)) ?? files.read(path);
    } catch (error) {
      return { code: "unreadable-file", cause: causeOf(error) };
    }
  }

  /** A list that works on macOS or Windows may spell a name in a way that Linux does not take. */
  private whyMissing(path: string): string {
    const name = basename(path);
    const alike = this.namesIn(dirname(path)).get(fold(name));
    if (alike === undefined) {
      return "no such file";
    }

    return alike === name
      ? "it is a symbolic link that leads nowhere, or in a loop"
      : `no such file; ${quote(alike)} differs only in case, or in how its accents are encoded`;
  }

  private namesIn(folder: string): ReadonlyMap<string, string> {
    let names = this.foldedNames.get(folder);
    try {
      names ??= new Map(this.options.files.list(folder).map((name) => [fold(name), name]));
    } catch {
      names = new Map();
    }

    this.foldedNames.set(folder, names);
    return names;
  }

  private refusalToPublish(real: string): Refusal | undefined {
    const ways = this.options.boundaries
      .filter((boundary) => isWithin(boundary, real))
      .map((boundary) => pathFrom(boundary, real));
    if (ways.length === 0) {
      return { code: "outside-project", cause: "it is outside the project, and no signature file" };
    }

    return ways.every(isHidden)
      ? { code: "outside-project", cause: "it is hidden, and no signature file" }
      : undefined;
  }
}
