import { headOf, spineOf } from "../../terms/inspect.js";
import { splitStatement } from "../../terms/statement.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import { type Catalogue, Entry } from "../catalogue.js";
import { Ranking } from "../ranking.js";
import type { Claim } from "../shapes/claims.js";
import type { ShapeSearch } from "../shapes/shape-search.js";
import type { Statement } from "../shapes/statements.js";
import { rootOf, stemOf, wordsOf } from "../text/words.js";
import { equationalLaws } from "./equations.js";
import { situationsOf } from "./facts.js";
import { graphLaws } from "./graphs.js";
import type { LawQuery } from "./law-query.js";
import { type Instance, type Law, LOOSE } from "./law.js";
import { relationalLaws } from "./relations.js";

/** A law, with the declaration that states it and the relation that it is stated with. */
interface Stated extends Instance {
  readonly entry: Entry;
  readonly relation: TermSymbol;
  readonly size: number;
}

/** What people call the usual operations, and the names that libraries give them. */
const USUAL_NAMES = new Map(
  [
    ["addition", "+ plus add sum"],
    ["multiplication", "* × times mul mult"],
    ["concatenation", "++ @ append cat app"],
    ["conjunction", "∧ /\\ & && and"],
    ["disjunction", "∨ \\/ | || or"],
    ["equality", "= == ≡ eq"],
    ["equivalence", "⇔ <=> ↔ iff ≡ ≈"],
    ["maximum", "max"],
    ["minimum", "min"],
    ["order", "≤ < <= le lt leq"],
    ["typing", "of oft typeof hastype has_type"],
  ].map(([word = "", names = ""]) => [word, new Set([word, ...names.split(" ")])]),
);

const STATEMENTS_A_STEP = 50;
/** Each further way in which a word may fit ranks after all of the one before. */
const FIT_STEP = 4 * LOOSE;
const SHORTEST_ABBREVIATION = 3;

/** Whether a name or a text has some form of a word. A name may have it cut short, as `cong`. */
function describer(word: string): (name: string, text: string) => boolean {
  const folded = word.toLowerCase();
  const root = rootOf(folded);
  const stem = stemOf(folded);
  const start = folded.slice(0, SHORTEST_ABBREVIATION);
  const isCutShort = (part: string): boolean =>
    part.length >= SHORTEST_ABBREVIATION && folded.startsWith(part);
  const isForm = (each: string): boolean =>
    each.startsWith(folded) || (each.startsWith(root) && stemOf(each) === stem);
  const wordsWithStart = (text: string): string[] =>
    text.toLowerCase().includes(start) ? wordsOf(text) : [];

  return (name, text) =>
    wordsWithStart(name).some((part) => isForm(part) || isCutShort(part)) ||
    wordsWithStart(text).some(isForm);
}

/** Whether two terms have one head, or one is the other's last argument. */
function mayBeSides(first: Term, second: Term): boolean {
  const isInside = (outer: Term, inner: Term): boolean =>
    outer.kind === "application" && outer.argument === inner;
  const isAlike = first.size === second.size && headOf(first) === headOf(second);
  return isAlike || isInside(first, second) || isInside(second, first);
}

/** A quick test that most statements fail, so that their terms need not be compared. */
function mayStateLaw({ conclusions }: Claim): boolean {
  return conclusions.some(({ term }) => {
    const { arguments: terms } = spineOf(term);
    const areVariables = terms.filter(({ kind }) => kind === "bound").length >= 2;
    return (
      areVariables || terms.some((each, at) => at > 0 && mayBeSides(terms[at - 1] ?? each, each))
    );
  });
}

/** The statements of a site that have the shape of a well-known law. */
export class LawIndex {
  private readonly byLaw = new Map<Law, Stated[]>();

  private constructor(
    private readonly catalogue: Catalogue,
    private readonly shapes: ShapeSearch,
  ) {}

  /** It yields now and then. */
  static *prepare(catalogue: Catalogue, shapes: () => ShapeSearch): Generator<void, LawIndex> {
    const index = new LawIndex(catalogue, shapes());
    for (const [position, statement] of index.shapes.statements.all.entries()) {
      index.add(statement);
      if (position % STATEMENTS_A_STEP === 0) {
        yield;
      }
    }

    return index;
  }

  /** The entries that state a law, of something that each of the query's subjects fits. */
  find({ law, subjects }: LawQuery): number[] {
    const { entries, standings } = this.catalogue;
    const stated = (this.byLaw.get(law) ?? []).filter(
      ({ cost }) => cost < LOOSE || subjects.length > 0,
    );
    const fits = subjects.map((word) => this.fitOf(word, stated));
    const ranking = new Ranking(standings);

    for (const each of stated) {
      const misfit = fits.reduce((total, fit) => total + (total < Infinity ? fit(each) : 0), 0);
      if (misfit < Infinity) {
        ranking.add(each.entry.number, FIT_STEP * misfit + each.cost, each.size);
      }
    }

    return ranking.entries(entries.length);
  }

  /** How far a word is from naming what a law is of. A constant's name means only that constant. */
  private fitOf(word: string, stated: readonly Stated[]): (each: Stated) => number {
    const { vocabulary } = this.shapes;
    const named = new Set(
      vocabulary.lookup(word).flatMap((each) => [...(each.standsFor ?? [each])]),
    );
    const isSymbolic = !/^\p{L}+$/u.test(word);
    const usual = [...USUAL_NAMES.values()].filter((names) => names.has(word.toLowerCase()));

    function byName({ subject, relation }: Stated): number {
      if (named.has(subject)) {
        return 0;
      }

      const isUsual = named.size === 0 && usual.some((names) => names.has(subject.name));
      return isUsual ? 0 : named.has(relation) ? 1 : Infinity;
    }

    if (isSymbolic || stated.some((each) => named.has(each.subject))) {
      return byName;
    }

    const describes = describer(word);
    const fitsSymbol = (symbol: TermSymbol): boolean =>
      symbol instanceof Entry
        ? describes(symbol.qualifiedName, symbol.summary)
        : describes(symbol.name, "");

    return (each) => {
      const { subject, relation, entry } = each;
      const isAbout = (): boolean => fitsSymbol(relation) || fitsSymbol(entry);
      return Math.min(
        byName(each),
        fitsSymbol(subject) ? 1 : named.size === 0 && isAbout() ? 2 : Infinity,
      );
    };
  }

  private add({ entry: number, term, claims }: Statement): void {
    const { store, entries } = this.catalogue;
    const { families } = this.shapes.statements;
    const entry = entries[number];
    if (entry === undefined) {
      return;
    }

    for (const claim of claims.filter(mayStateLaw)) {
      for (const situation of situationsOf(store, claim, (each) => families.isEquality(each))) {
        const instances = [
          ...equationalLaws(situation),
          ...relationalLaws(situation, (relation) => this.isOperation(relation)),
          ...graphLaws(situation),
        ];

        for (const instance of instances) {
          const stated = this.byLaw.get(instance.law) ?? [];
          stated.push({
            ...instance,
            entry,
            relation: situation.conclusion.relation,
            size: term.size,
          });
          this.byLaw.set(instance.law, stated);
        }
      }
    }
  }

  private isOperation(relation: TermSymbol): boolean {
    const kind = relation instanceof Entry ? this.shapes.statements.of(relation.number) : undefined;
    const types: Term[] = (kind ? splitStatement(kind.term).premises : [])
      .slice(-3)
      .map(({ binder }) => headOf(binder.domain));
    return types.length === 3 && new Set(types).size === 1;
  }
}
