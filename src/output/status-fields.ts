import { gapNames, gapsOf, reasonsOf, statusOf } from "../analysis/gaps.js";
import type { Declaration } from "../model/declaration.js";
import { type Gap, RANKS } from "../model/gap.js";
import type { DeclarationRecord } from "../model/linked-site.js";
import type { Project } from "../model/project.js";
import { isPublished } from "./published.js";

const MOST_REASONS = 3;

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length === 0 ? undefined : items;
}

const hiddenAxioms = new WeakMap<Project, Set<Declaration>>();

/** What rests on an axiom that is no published symbol, such as a rule or the word of `why3`. */
function restingOnHiddenAxioms(project: Project): Set<Declaration> {
  let resting = hiddenAxioms.get(project);
  if (resting === undefined) {
    const gaps = gapsOf(project);
    const hidden = [...gaps.sources.values()]
      .flat()
      .filter(({ kind }) => kind.rank === RANKS.axiom)
      .filter(({ holder, gaps }) => !isAxiom(holder, gaps) || !isPublished(holder, project));
    resting = gaps.restingOn(hidden, () => true);
    hiddenAxioms.set(project, resting);
  }

  return resting;
}

function isAxiom({ assumption }: Declaration, gaps: readonly Gap[]): boolean {
  return assumption === "fact" && gaps.length === 1;
}

/** What a site that links here needs to tell the status of its own theorems. */
export function statusFields(
  declaration: Declaration,
  project: Project,
): Partial<DeclarationRecord> {
  const { assumption, isProofFamily, triggers } = declaration;
  const gaps = gapsOf(project);
  const kinds = gaps.under(declaration);
  const { symbols, hasMore } = gaps.assumedBy(declaration);
  const listed = symbols.filter((symbol) => isPublished(symbol, project));
  const isCut = hasMore && symbols.at(-1)?.assumption === "fact";
  const hidden = restingOnHiddenAxioms(project);

  return {
    status: statusOf(kinds),
    gaps: unlessEmpty(gapNames(kinds)),
    reasons: unlessEmpty(reasonsOf(kinds).slice(0, MOST_REASONS)),
    assumes: unlessEmpty(listed.map(({ qualifiedName }) => qualifiedName)),
    assumesMore: hasMore || undefined,
    hasUnlistedAxiom: isCut || hidden.has(declaration) || undefined,
    assumption,
    isProofFamily: isProofFamily || undefined,
    triggers: triggers?.map(({ qualifiedName }) => qualifiedName),
  };
}
