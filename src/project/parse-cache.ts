import { KEPT_SOURCES } from "../syntax/kept.js";
import { SourceFile } from "../syntax/source.js";

/** Keeps a value for each source and function. What a function returns is that function's type. */
export function parsedOnce<Syntax>(
  source: SourceFile,
  parse: (source: SourceFile) => Syntax,
): Syntax {
  const results: WeakMap<SourceFile, Syntax> = RESULTS.get(parse) ?? new WeakMap();
  RESULTS.set(parse, results);

  const syntax = results.get(source) ?? parse(source);
  results.set(source, syntax);
  return syntax;
}

const RESULTS: ResultTable = new Map();

interface ResultTable {
  get<Syntax>(parse: (source: SourceFile) => Syntax): WeakMap<SourceFile, Syntax> | undefined;
  set<Syntax>(parse: (source: SourceFile) => Syntax, results: WeakMap<SourceFile, Syntax>): unknown;
}

/**
 * Lets rebuilds share a file's `SourceFile` while its text is the same, and with it all that
 * `parsedOnce` has made of it. A file that a build did not ask for is forgotten in the next.
 */
export class ParseCache {
  private earlier = new Map<string, SourceFile>();
  private current = new Map<string, SourceFile>();

  startBuild(): void {
    this.earlier = this.current;
    this.current = new Map();
  }

  source(path: string, text: string): SourceFile {
    const known = this.earlier.get(path);
    const source = known?.text === text ? known : new SourceFile(path, text);
    this.current.set(path, source);

    // A file that has just changed is the one most likely to change again.
    if (known === undefined || known === source) {
      KEPT_SOURCES.add(source);
    }

    return source;
  }
}
