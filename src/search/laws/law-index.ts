import { headOf, spineOf } from "../../terms/inspect.js";
import { splitStatement } from "../../terms/statement.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import { type Catalogue, Entry } from "../catalogue.js";
import { Ranking } from "../ranking.js";
import type { Claim } from "../shapes/claims.js";
import type { ShapeSearch } from "../shapes/shape-search.js";
import type { Statement } from "../shapes/statements.js";
import { equationalLaws } from "./equations.js";
import { situationsOf } from "./facts.js";
import { graphLaws } from "./graphs.js";
import type { LawQuery } from "./law-query.js";
import { type Law, LAWS, LOOSE, type Stated } from "./law.js";
import { relationalLaws } from "./relations.js";
import { fitting } from "./subjects.js";

const STATEMENTS_A_STEP = 50;
/** The range of each of the lesser measures by which laws of one standing are ordered. */
const SCALE = 16;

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

  /** The entries that state a law, of what the query's subjects describe. */
  find({ law, subjects }: LawQuery): number[] {
    const { entries, standings } = this.catalogue;
    const all = this.byLaw.get(law) ?? [];
    const stated = subjects.length > 0 ? all : all.filter(({ cost }) => cost < LOOSE);
    const ranking = new Ranking(standings);

    for (const [each, misfit] of fitting(stated, subjects, this.shapes.vocabulary)) {
      const { entry, cost, premiseCount, size } = each;
      const isNamedSo = entry.name.toLowerCase().includes(LAWS[law].inNames);
      const plainness =
        Number(!isNamedSo) * SCALE + Math.min((cost % LOOSE) + premiseCount, SCALE - 1);
      const detail = plainness * SCALE + Math.min(size >> 2, SCALE - 1);
      ranking.add(entry.number, 2 * misfit + Number(cost >= LOOSE), detail);
    }

    return ranking.entries(entries.length);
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
            premiseCount: situation.premises.length,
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
