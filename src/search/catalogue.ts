import { decodeTerms } from "../terms/codec.js";
import type { TermSyntax } from "../terms/print/syntax.js";
import { TermStore } from "../terms/store.js";
import type { Term, TermSymbol } from "../terms/term.js";
import {
  type EntryRow,
  type SearchData,
  type SearchFile,
  type SearchKind,
  STANDING,
} from "./data.js";
import { Grammar } from "./query/grammar.js";

const NO_FILE: SearchFile = { source: "", url: "", syntax: -1 };
const NO_KIND: SearchKind = { label: "", className: "", anchorPrefix: "", role: "definition" };

function joined(first: string, second: string): string {
  return first === "" || second === "" ? first + second : `${first} ${second}`;
}

/** A constant of the site's terms. */
export class SiteSymbol implements TermSymbol {
  otherNames: TermSymbol["otherNames"];
  notation: TermSymbol["notation"];
  template: TermSymbol["template"];
  implicitArguments: TermSymbol["implicitArguments"];
  isTransparent: boolean | undefined;
  isAbbreviation: boolean | undefined;
  isConjunction: boolean | undefined;
  isProofFamily: boolean | undefined;
  outputs: readonly boolean[] | undefined;
  definition: Term | undefined;

  constructor(
    readonly name: string,
    readonly qualifiedName: string,
  ) {}
}

/** A declaration that search can find. */
export class Entry extends SiteSymbol {
  constructor(
    readonly number: number,
    private readonly row: EntryRow,
    private readonly data: SearchData,
  ) {
    super(row[0], row[1] + row[0]);
  }

  get kind(): SearchKind {
    return this.data.kinds[this.row[2]] ?? NO_KIND;
  }

  get file(): SearchFile {
    return this.data.files[this.row[3]] ?? NO_FILE;
  }

  get anchor(): string {
    return this.row[4] || this.kind.anchorPrefix + this.name;
  }

  /** From the site's root. */
  get url(): string {
    return `${this.file.url}#${encodeURIComponent(this.anchor)}`;
  }

  get signature(): string {
    return this.row[5];
  }

  get summary(): string {
    return this.row[6];
  }

  /** What the comments above it say, beyond its summary. */
  get comments(): string {
    return this.row[7];
  }

  /** What its author says of it as a whole. */
  get description(): string {
    return joined(this.summary, this.comments);
  }

  /** All that its author says of it, and in it. */
  get text(): string {
    return joined(this.description, this.row[9] ?? "");
  }

  get hasInnerComments(): boolean {
    return this.row[9] !== undefined;
  }

  get standing(): number {
    return Number(this.data.standings[this.number] ?? STANDING.other);
  }

  /** It is a theorem, and no mere helper of one. */
  get isResult(): boolean {
    return this.standing <= STANDING.theorem;
  }

  get statementNumber(): number {
    return this.row[8];
  }

  get syntax(): TermSyntax | undefined {
    return this.data.syntaxes[this.file.syntax];
  }
}

/** Whether a constant is a type, a family of types or a predicate. */
export function isFamily(symbol: TermSymbol): boolean {
  return symbol instanceof Entry && symbol.kind.role === "type";
}

/** The search data as objects. Its terms are made only by `decode`, since names need none. */
export class Catalogue {
  readonly store = new TermStore();
  readonly entries: readonly Entry[];
  /** The entries that have a name of their own. */
  readonly named: readonly Entry[];
  readonly symbols: readonly SiteSymbol[];
  readonly sorts = new Set<string>();
  readonly grammar: Grammar;
  /** Each entry's, for rankings. */
  readonly standings: Uint8Array;
  private terms: readonly Term[] = [];

  constructor(readonly data: SearchData) {
    this.grammar = new Grammar(data.querySyntaxes);
    this.entries = data.entries.map((row, number) => new Entry(number, row, data));
    this.standings = new Uint8Array(this.entries.map(({ standing }) => standing));

    const anonymous = new Set(data.anonymous);
    this.named = this.entries.filter(({ number }) => !anonymous.has(number));

    const symbols: SiteSymbol[] = [...this.entries];
    for (const record of data.symbols) {
      const { number, name, qualifiedName = name } = record;
      const symbol = (symbols[number] ??= new SiteSymbol(name, qualifiedName));
      symbol.otherNames = record.otherNames;
      symbol.notation = record.notation;
      symbol.template = record.template;
      symbol.implicitArguments = record.implicitArguments;
      symbol.isTransparent = record.isTransparent;
      symbol.isAbbreviation = record.isAbbreviation;
      symbol.isConjunction = record.isConjunction;
      symbol.isProofFamily = record.isProofFamily;
      symbol.outputs = record.outputs;
    }

    this.symbols = symbols;
  }

  *decode(): Generator<void> {
    this.terms = yield* decodeTerms(this.store, this.data.terms, this.symbols);

    for (const { number, definition } of this.data.symbols) {
      const symbol = this.symbols[number];
      if (symbol !== undefined && definition !== undefined) {
        symbol.definition = this.terms[definition];
      }
    }

    for (const term of this.terms) {
      if (term.kind === "sort") {
        this.sorts.add(term.name);
      }
    }
  }

  statementOf(entry: Entry): Term | undefined {
    return this.terms[entry.statementNumber];
  }
}
