import { basename } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";
import { type Place, SourceFile } from "../syntax/source.js";
import { decode } from "./decode.js";
import { type FileStatus, type FileSystem, causeOf } from "./file-system.js";
import type { ParseCache } from "./parse-cache.js";
import { extensionOf, isHidden, isWithin, pathFrom } from "./paths.js";

export interface LoaderOptions {
  readonly files: FileSystem;
  readonly cache: ParseCache | undefined;
  readonly cwd: string;
  /** The real paths of the folders that make up the project. */
  readonly boundaries: readonly string[];
  readonly report: (diagnostic: Diagnostic) => void;
}

interface Refusal {
  readonly code: string;
  readonly cause: string;
}

function belongsToLanguage(path: string): boolean {
  return LANGUAGES.some(
    ({ extensions, companionFiles }) =>
      extensions.includes(extensionOf(path)) || companionFiles?.includes(basename(path)),
  );
}

/** Reads and decodes inputs, each once. It refuses what a site may not publish. */
export class Loader {
  readonly consulted = new Set<string>();
  private readonly loaded = new Map<string, SourceFile | Refusal>();
  private readonly warnings = new Map<SourceFile, Diagnostic>();

  constructor(private readonly options: LoaderOptions) {}

  kindOf(path: string): FileStatus["kind"] | undefined {
    this.consulted.add(path);
    return this.options.files.status(path)?.kind;
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === "file";
  }

  /** A file's text. What is wrong with it is reported, at the place that asks for it. */
  load(path: string, wantedAt?: Place): SourceFile | undefined {
    const found = this.find(path);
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
  peek(path: string): SourceFile | undefined {
    const found = this.find(path);
    return found instanceof SourceFile ? found : undefined;
  }

  mayPublish(path: string): boolean {
    const found = this.find(path);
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

  private find(path: string): SourceFile | Refusal {
    const found = this.loaded.get(path) ?? this.readText(path);
    this.loaded.set(path, found);
    return found;
  }

  private readText(path: string): SourceFile | Refusal {
    // A list is only followed, never published, so it may lie outside the project too.
    const bytes = this.readBytes(
      path,
      (real) =>
        belongsToLanguage(real) || (extensionOf(real) === ".cfg" && extensionOf(path) === ".cfg"),
    );
    if (!(bytes instanceof Uint8Array)) {
      return bytes;
    }

    const decoded = decode(bytes);
    if ("refusal" in decoded) {
      return { code: "encoding", cause: decoded.refusal };
    }

    const { text, guessedAt } = decoded;
    const source = this.options.cache?.source(path, text) ?? new SourceFile(path, text);
    if (guessedAt !== undefined) {
      const character = quote(text.charAt(guessedAt));
      const message = `this file is not UTF-8, so it is read as Windows-1252, which gives ${character} here; save it as UTF-8 to be sure`;
      const place = source.place(guessedAt, guessedAt + 1);
      this.warnings.set(source, { severity: "warning", code: "encoding", message, place });
    }

    return source;
  }

  private readBytes(path: string, mayBeAnywhere: (real: string) => boolean): Uint8Array | Refusal {
    const { files } = this.options;
    this.consulted.add(path);

    const status = files.status(path);
    if (status?.kind !== "file") {
      const cause = status === undefined ? "no such file" : "it is not a regular file";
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
