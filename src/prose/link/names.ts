import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Block, Reading } from "../../model/reading.js";
import { type Diagnostic, quote } from "../../syntax/diagnostic.js";
import { LIMITS } from "../../syntax/limits.js";
import type { Place } from "../../syntax/source.js";
import { suggestion } from "../../syntax/suggest.js";
import type { Token } from "../../syntax/tokens.js";
import type { ProseDocument } from "./documents.js";

const MOST_CANDIDATES = 8;

/** The index of the first block that ends at a token or later. */
export function blockIndexAt(blocks: readonly Block[], token: Token): number {
  let low = 0;
  let high = blocks.length;

  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle]?.last ?? 0) < token) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }

  return low;
}

/** `A.B.x` answers to `B.x` and `x` as well. */
function namesOf({ name, qualifiedName }: Declaration): Set<string> {
  const names = new Set([qualifiedName, name]);
  const qualifier = qualifiedName.slice(0, Math.max(0, qualifiedName.length - name.length));
  for (const { index } of qualifier.matchAll(/\./g)) {
    names.add(qualifiedName.slice(index + 1));
  }

  return names;
}

/** A path answers to each of its endings, so `b.bel` means `a/b.bel`. */
function endingsOf(path: string): string[] {
  return path.split("/").map((_, index, parts) => parts.slice(index).join("/"));
}

/** Declarations by name. A name that is one's whole name means no other that only ends in it. */
class NameTable {
  private readonly whole = new Map<string, Declaration[]>();
  private readonly partial = new Map<string, Declaration[]>();

  constructor(declarations: readonly Declaration[]) {
    for (const declaration of declarations.filter(({ isAnonymous }) => !isAnonymous)) {
      // The module that a file is gives way to a symbol that is named after it.
      const yields = declaration.kind.role === "module" && !declaration.isWritten;

      for (const name of namesOf(declaration)) {
        const table = name === declaration.qualifiedName && !yields ? this.whole : this.partial;
        const named = table.get(name) ?? [];
        named.push(declaration);
        table.set(name, named);
      }
    }
  }

  find(name: string): readonly Declaration[] {
    return this.whole.get(name) ?? this.partial.get(name) ?? [];
  }

  names(): string[] {
    return [...this.whole.keys(), ...this.partial.keys()];
  }
}

/** What `[[name]]` means, in a comment or in a Markdown file. */
export class NameResolver {
  private readonly tables = new Map<Project | Reading, NameTable>();
  private readonly byAnchor = new Map<Reading, Map<string, Declaration>>();
  private files: Map<string, Reading[]> | undefined;
  private failures = 0;

  constructor(private readonly project: Project) {}

  /** The declaration, or a warning that says why there is none. */
  resolve(
    name: string,
    { code }: Pick<ProseDocument, "code">,
    place?: Place,
  ): Declaration | Diagnostic {
    const candidates = this.inScope(name, code) ?? this.anywhere(name, code?.reading);
    const [first] = candidates;
    if (first === undefined) {
      return this.unknown(name, place);
    }

    return candidates.length === 1 ? first : this.ambiguous(name, candidates, place);
  }

  /** What the name means at a comment, or else after the declaration that follows the comment. */
  private inScope(name: string, code: ProseDocument["code"]): Declaration[] | undefined {
    if (code === undefined) {
      return undefined;
    }

    const { blocks, openingScope } = code.reading;
    const next = blockIndexAt(blocks, code.comment.before);
    const before = blocks[next - 1]?.scope ?? openingScope;
    const found = before?.resolve(name) ?? blocks[next]?.scope.resolve(name);
    return found && [found];
  }

  private anywhere(name: string, reading: Reading | undefined): readonly Declaration[] {
    const nearby = reading === undefined ? [] : this.tableOf(reading).find(name);
    const named = nearby.length > 0 ? nearby : this.tableOf(this.project).find(name);
    return named.length > 0 ? named : this.inNamedFile(name);
  }

  /** `file#name`, or `file#anchor` for one of several declarations of a name. */
  private inNamedFile(reference: string): Declaration[] {
    return [...reference.matchAll(/#/g)].flatMap(({ index }) => {
      const name = reference.slice(index + 1);
      return this.filesNamed(reference.slice(0, index)).flatMap((reading) => {
        const named = this.tableOf(reading).find(name);
        return named.length > 0 ? named : (this.anchorsOf(reading).get(name) ?? []);
      });
    });
  }

  private filesNamed(path: string): readonly Reading[] {
    if (this.files === undefined) {
      this.files = new Map();
      for (const reading of this.project.readings) {
        for (const ending of endingsOf(reading.path)) {
          const readings = this.files.get(ending) ?? [];
          readings.push(reading);
          this.files.set(ending, readings);
        }
      }
    }

    const readings = this.files.get(path) ?? [];
    const exact = readings.filter((reading) => reading.path === path);
    return exact.length > 0 ? exact : readings;
  }

  private tableOf(owner: Project | Reading): NameTable {
    const table = this.tables.get(owner) ?? new NameTable(owner.declarations);
    this.tables.set(owner, table);
    return table;
  }

  private anchorsOf(reading: Reading): Map<string, Declaration> {
    const anchors =
      this.byAnchor.get(reading) ??
      new Map(reading.declarations.map((declaration) => [declaration.anchor, declaration]));
    this.byAnchor.set(reading, anchors);
    return anchors;
  }

  private unknown(name: string, place?: Place): Diagnostic {
    // A suggestion costs a pass over all names, so a flood of warnings gets none.
    const names = this.failures++ < LIMITS.reported ? this.tableOf(this.project).names() : [];
    const message = `no declaration is named ${quote(name)}${suggestion(name, names)}`;
    return { severity: "warning", code: "unknown-name", message, place };
  }

  private ambiguous(name: string, candidates: readonly Declaration[], place?: Place): Diagnostic {
    const related = candidates.slice(0, MOST_CANDIDATES).map((candidate) => ({
      message: `\`[[${this.spellingOf(candidate)}]]\` means this ${candidate.kind.label}`,
      place: candidate.place,
    }));

    const spellings = candidates
      .slice(0, MOST_CANDIDATES)
      .map((candidate) => `\`${this.spellingOf(candidate)}\``);
    const rest = candidates.length - spellings.length;
    const choices = spellings.join(", ") + (rest > 0 ? ` and ${rest} more` : "");
    const message = `${quote(name)} is ambiguous; write one of ${choices}`;
    return { severity: "warning", code: "ambiguous-name", message, place, related };
  }

  /** A short way to write a declaration that means no other. */
  private spellingOf({ reading, qualifiedName, name, anchor }: Declaration): string {
    if (this.tableOf(this.project).find(qualifiedName).length === 1) {
      return qualifiedName;
    }

    const file = endingsOf(reading.path).findLast((path) => this.filesNamed(path).length === 1);
    const unique = [name, qualifiedName].find(
      (each) => this.tableOf(reading).find(each).length === 1,
    );
    return `${file ?? reading.path}#${unique ?? anchor}`;
  }
}
