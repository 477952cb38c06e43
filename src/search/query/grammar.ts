import type {
  BoxSyntax,
  BracketedBinder,
  Brackets,
  NamedArrow,
  QuerySyntax,
  Quotes,
  VariableList,
} from "./syntax.js";

export const PARENTHESES: Brackets = { open: "(", close: ")" };

const CORE_MARKS = [",", ":", ".", "_", "→", "←", "λ", "Π"];
const CORE_SYNONYMS = Object.entries({ "->": "→", "<-": "←", "⊸": "→" });
const CORE_TIGHT_MARKS = ["->", "<-", "→", "←", ":", "λ", "Π"];
const CORE_RESERVED = [",", ":", ".", "_", "→", "←", "->", "<-"];

function distinct(texts: readonly string[]): string[] {
  return [...new Set(texts)];
}

/**
 * The core of patterns, with what the languages add to it. Where two give one spelling different
 * meanings, the earlier holds. Its forms have their marks in the usual spelling, as words do.
 */
export class Grammar {
  /** From each way to write a mark to the usual one. */
  readonly marks = new Map<string, string>();
  readonly tightMarks: readonly string[];
  /** These are marks whatever the library declares. */
  readonly reserved: ReadonlySet<string>;
  /** How the languages write `→`, beyond the core's ways. */
  readonly arrowSynonyms: readonly string[];
  readonly openings: readonly string[];
  readonly closings: readonly string[];

  readonly silentMarks: readonly string[];
  readonly arrows: readonly string[];
  readonly quotedNames: readonly Quotes[];
  readonly bracketedBinders: readonly BracketedBinder[];
  readonly namedArrows: readonly NamedArrow[];
  readonly domainSeparators: readonly string[];
  readonly variableLists: readonly VariableList[];
  readonly boxes: readonly BoxSyntax[];
  readonly substitutions: readonly Brackets[];

  constructor(syntaxes: readonly QuerySyntax[]) {
    const all = <Item>(part: (syntax: QuerySyntax) => readonly Item[] | undefined): Item[] =>
      syntaxes.flatMap((syntax) => part(syntax) ?? []);
    const allMarks = (part: (syntax: QuerySyntax) => readonly string[] | undefined): string[] =>
      distinct(all(part).map((text) => this.define(text)));

    for (const mark of CORE_MARKS) {
      this.define(mark);
    }

    const synonyms = all((syntax) => Object.entries(syntax.synonyms ?? {}));
    for (const [text, meaning] of [...CORE_SYNONYMS, ...synonyms]) {
      this.define(text, this.define(meaning));
    }

    this.arrowSynonyms = synonyms
      .map(([text]) => text)
      .filter((text) => this.marks.get(text) === "→");
    this.tightMarks = distinct([...CORE_TIGHT_MARKS, ...all(({ tightMarks }) => tightMarks)]);
    this.silentMarks = allMarks(({ silentMarks }) => silentMarks);
    this.arrows = distinct(["→", ...allMarks(({ arrows }) => arrows)]);
    this.domainSeparators = allMarks(({ domainSeparators }) => domainSeparators);

    this.quotedNames = all(({ quotedNames }) => quotedNames);
    this.bracketedBinders = all(({ bracketedBinders }) => bracketedBinders);
    this.substitutions = all(({ substitutions }) => substitutions);
    this.namedArrows = all(({ namedArrows }) => namedArrows).map((form) => ({
      ...form,
      arrow: this.define(form.arrow),
    }));
    this.variableLists = all(({ variableLists }) => variableLists).map((form) => ({
      ...form,
      beforeBody: this.define(form.beforeBody),
    }));
    this.boxes = all(({ boxes }) => boxes).map((form) => ({
      ...form,
      turnstile: this.define(form.turnstile),
    }));

    const brackets = [
      PARENTHESES,
      ...this.bracketedBinders,
      ...this.variableLists,
      ...this.boxes,
      ...this.substitutions,
    ];
    this.openings = distinct(brackets.map(({ open }) => this.define(open)));
    this.closings = distinct(brackets.map(({ close }) => this.define(close)));
    this.reserved = new Set([...CORE_RESERVED, ...this.openings, ...this.closings]);
  }

  /** Makes a mark of the text unless it is one, and returns its usual spelling. */
  private define(text: string, meaning = text): string {
    const mark = this.marks.get(text) ?? meaning;
    this.marks.set(text, mark);
    return mark;
  }
}
