import { headOf, spineOf } from "../terms/inspect.js";
import { termText } from "../terms/print/print.js";
import { splitStatement } from "../terms/statement.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { type Catalogue, SiteSymbol } from "./catalogue.js";
import type { Statement, Statements } from "./shapes/statements.js";

/** Enough to find what is typical of a site. */
const MOST_LOOKED_AT = 2000;
const LONGEST_EXAMPLE = 60;

function isJudgement(term: Term): boolean {
  const head = headOf(term);
  return head !== term && head.kind === "constant" && head.symbol instanceof SiteSymbol;
}

/** A term in plain form as a pattern, with `blank` for its variables and all below `depth`. */
function sketch(store: TermStore, term: Term, depth: number, blank: (part: Term) => Term): Term {
  const { head, arguments: applied } = spineOf(term);
  const symbol = head.kind === "constant" ? head.symbol : undefined;
  if (depth === 0 || !(symbol instanceof SiteSymbol) || symbol.template !== undefined) {
    return blank(term);
  }

  // The implicit arguments are gone already, so the printer must not hide any.
  const bare = store.constant({ name: symbol.name, notation: symbol.notation });
  const sketched = applied.map((argument) => sketch(store, argument, depth - 1, blank));
  return store.applyAll(bare, sketched);
}

function commonest<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }

  return [...groups.values()].reduce(
    (best, group) => (group.length > best.length ? group : best),
    [],
  );
}

/** Pairs of a premise and a conclusion that are judgements of different families. */
function implications(statements: readonly Statement[]): { premise: Term; conclusion: Term }[] {
  return statements.flatMap(({ term, conclusion }) =>
    splitStatement(term)
      .premises.map(({ binder }) => ({ premise: binder.domain, conclusion }))
      .filter(({ premise }) => isJudgement(premise) && headOf(premise) !== headOf(conclusion)),
  );
}

/** Queries of each form, made from the judgements that a site's statements conclude most often. */
export function exampleQueries({ store, entries }: Catalogue, statements: Statements): string[] {
  const pattern = (
    term: Term,
    depth: number,
    blank: (part: Term) => Term = () => store.omitted,
  ): string => termText(sketch(store, term, depth, blank));

  function goal(term: Term): string {
    const metas = new Map<Term, Term>();
    return pattern(term, 3, (part) => {
      const meta = metas.get(part) ?? store.meta(String.fromCharCode(97 + (metas.size % 26)));
      metas.set(part, meta);
      return meta;
    });
  }

  const stride = Math.ceil(statements.all.length / MOST_LOOKED_AT);
  const sample = statements.all.filter((_, position) => position % stride === 0);
  const judged = sample.filter(({ conclusion }) => isJudgement(conclusion));
  const typical = commonest(judged, ({ conclusion }) => headOf(conclusion));
  const [pair] = commonest(
    implications(judged),
    ({ premise, conclusion }) => `${headOf(premise).id} ${headOf(conclusion).id}`,
  );

  const [plain] = typical;
  const detailed = typical.filter(({ conclusion }) =>
    spineOf(conclusion).arguments.some(isJudgement),
  );
  const [nested = plain, fitting = nested] = detailed;
  const simple = sample.find(
    ({ term, level }) => level > 0 && level < 4 && term.size === 2 * level + 1,
  );
  const simpleParts = simple && splitStatement(simple.term);
  const simpleType = simpleParts && [
    ...simpleParts.premises.map(({ binder }) => binder.domain),
    simpleParts.conclusion,
  ];

  const queries = [
    entries[(plain ?? sample[0])?.entry ?? 0]?.name,
    plain && `concl: ${pattern(plain.conclusion, 1)}`,
    pair && `hyp: ${pattern(pair.premise, 1)} && concl: ${pattern(pair.conclusion, 1)}`,
    nested && pattern(nested.conclusion, 2),
    fitting && `fits: ${goal(fitting.conclusion)}`,
    simpleType &&
      `type: ${simpleType.map((part) => (part.kind === "sort" ? part.name : pattern(part, 1))).join(" -> ")}`,
  ];

  return queries.flatMap((query) => (query && query.length <= LONGEST_EXAMPLE ? query : []));
}
