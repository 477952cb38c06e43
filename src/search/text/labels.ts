import type { Catalogue, Entry } from "../catalogue.js";
import { Ranking } from "../ranking.js";
import { stemOf, wordsOf } from "./words.js";

/** What a paper calls a result, such as "Proposition 5.6 (2)". */
interface Label {
  /** The first three letters of its kind, or empty where a query gives only the number. */
  readonly kind: string;
  readonly number: string;
  readonly part: string | undefined;
}

interface Mention extends Label {
  readonly entry: number;
  readonly cost: number;
}

/** How surely a label is a declaration's own, best first. */
const COST = {
  configured: 0,
  name: 1,
  summary: 1,
  heading: 2,
  fileName: 3,
  citedInSummary: 4,
  citedAbove: 5,
  /** Added where "Theorem 2" stands at something that is no theorem, or "Definition 2" at one. */
  otherSort: 3,
  /** Added where the query asks for a part and the label has none. */
  noPart: 10,
} as const;

const KIND =
  "theorem|thm|lemma|lem|proposition|prop|corollary|cor|conjecture|claim|fact|property|axiom|definition|defn?|example|exercise|remark|figure|fig";
const NUMBER = String.raw`(?:[a-z]\.?)?\d+(?:[._-]\d+)*`;
const PART = String.raw`\s?\((\w{1,4})\)|,? part \(?(\d+|[a-z]|[ivx]+)\b\)?|([a-z])(?![a-z])`;
const LABEL = new RegExp(String.raw`(?<![a-z])(${KIND})[.\s_~-]*(${NUMBER})(?:${PART})?`, "gi");
const QUERY = new RegExp(
  String.raw`^(?:(${KIND})[.\s_~-]*|(?=\w+\.\d))(${NUMBER})(?:${PART})?$`,
  "i",
);

/** What stands before a label that a comment gives to its subject, and does not merely cite. */
const OWN_LEAD = /(?:^|[.:;]\s|[([]|\b(?:proof of|proves?|proving|is|states?)\s)[\s*_#]*$/i;
const DEFINING_KINDS = new Set(["def", "fig"]);
const ENTRIES_A_STEP = 500;

function labelOf([, kind = "", number = "", ...parts]: RegExpExecArray): Label {
  const folded = kind.toLowerCase();
  return {
    kind: folded === "thm" ? "the" : folded.slice(0, 3),
    number: number.toLowerCase().replace(/[_-]|(?<=^[a-z])(?=\d)/g, "."),
    part: parts.find((part) => part !== undefined)?.toLowerCase(),
  };
}

function stemsOf(text: string): string {
  return wordsOf(text).map(stemOf).join(" ");
}

/** Finds declarations by what a paper calls them: in the config, in comments, or in names. */
export class Labels {
  private readonly byNumber = new Map<string, Mention[]>();
  /** The configured labels, which may be any words. */
  private readonly byWords = new Map<string, number[]>();

  private constructor(private readonly catalogue: Catalogue) {}

  /** It yields now and then. */
  static *prepare(catalogue: Catalogue): Generator<void, Labels> {
    const labels = new Labels(catalogue);
    const lastResults = new Map<string, Entry>();
    /** The labels of results that stand above the definitions which they need. */
    let waiting: { labels: Label[]; source: string } | undefined;

    for (const [number, label] of catalogue.data.labels) {
      labels.addConfigured(number, label);
    }

    for (const entry of catalogue.entries) {
      const { source } = entry.file;
      const own = labels.addOwn(entry);
      if (entry.isResult) {
        const inherited = waiting?.source === source ? waiting.labels : [];
        inherited.forEach((label) => labels.add(entry, label, COST.heading));
        lastResults.set(source, entry);
        waiting = undefined;
      } else if (own.length > 0) {
        waiting = { labels: own.filter(({ kind }) => !DEFINING_KINDS.has(kind)), source };
      }

      if (entry.number % ENTRIES_A_STEP === 0) {
        yield;
      }
    }

    for (const [source, entry] of lastResults) {
      for (const found of (source.split("/").at(-1) ?? "").matchAll(LABEL)) {
        labels.add(entry, labelOf(found), COST.fileName);
      }
    }

    return labels;
  }

  /** The entries that bear the label which the whole query is, the surest first. */
  find(query: string): number[] {
    const { entries, standings } = this.catalogue;
    const ranking = new Ranking(standings);
    const found = QUERY.exec(query);
    const wanted = found === null ? undefined : labelOf(found);
    const numbered = (wanted && this.byNumber.get(wanted.number)) ?? [];

    // A paper that numbers by section has one count for all kinds, and people misremember the kind.
    const ofKind = numbered.filter(({ kind }) => kind === wanted?.kind);
    const mentions = ofKind.length === 0 && wanted?.number.includes(".") ? numbered : ofKind;

    for (const { entry, cost, part } of mentions) {
      if (wanted?.part === undefined || part === wanted.part) {
        ranking.add(entry, cost, 0);
      } else if (part === undefined) {
        ranking.add(entry, cost + COST.noPart, 0);
      }
    }

    for (const entry of this.byWords.get(stemsOf(query)) ?? []) {
      ranking.add(entry, COST.configured, 0);
    }

    return ranking.entries(entries.length);
  }

  private addConfigured(entry: number, text: string): void {
    for (const found of text.matchAll(LABEL)) {
      this.post({ ...labelOf(found), entry, cost: COST.configured });
    }

    // "Theorem 3.2 (Type safety)" is also found by its title alone.
    for (const words of new Set([stemsOf(text), stemsOf(text.replace(LABEL, ""))])) {
      if (words !== "") {
        this.byWords.set(words, [...(this.byWords.get(words) ?? []), entry]);
      }
    }
  }

  /** Adds the labels in and above its name. Returns those that its comments do not merely cite. */
  private addOwn(entry: Entry): Label[] {
    const own: Label[] = [];
    const texts = [
      [entry.name, COST.name, COST.citedInSummary],
      [entry.summary, COST.summary, COST.citedInSummary],
      [entry.comments, COST.heading, COST.citedAbove],
    ] as const;

    for (const [text, ownCost, citedCost] of texts) {
      for (const found of /\d/.test(text) ? text.matchAll(LABEL) : []) {
        const label = labelOf(found);
        const isOwn = OWN_LEAD.test(text.slice(Math.max(0, found.index - 20), found.index));
        this.add(entry, label, isOwn ? ownCost : citedCost);
        own.push(...(isOwn ? [label] : []));
      }
    }

    return own;
  }

  private add(entry: Entry, label: Label, cost: number): void {
    const isOfSort = entry.isResult !== DEFINING_KINDS.has(label.kind);
    this.post({ ...label, entry: entry.number, cost: cost + (isOfSort ? 0 : COST.otherSort) });
  }

  private post(mention: Mention): void {
    const known = this.byNumber.get(mention.number) ?? [];
    known.push(mention);
    this.byNumber.set(mention.number, known);
  }
}
