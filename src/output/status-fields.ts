import { gapNames, gapsOf, reasonsOf, statusOf } from "../analysis/gaps.js";
import type { Declaration } from "../model/declaration.js";
import { RANKS } from "../model/gap.js";
import type { DeclarationRecord } from "../model/linked-site.js";
import type { Project } from "../model/project.js";
import { isPublished } from "./published.js";

const MOST_REASONS = 3;

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length === 0 ? undefined : items;
}

/** Whether a site that links here finds by itself what rests on it: by `assumes`, or by `triggers`. */
function isTraceable(declaration: Declaration, project: Project): boolean {
  const isListed = (each: Declaration): boolean =>
    each.assumption !== undefined && isPublished(each, project);

  return declaration.triggers === undefined
    ? isListed(declaration)
    : isPublished(declaration, project) && declaration.triggers.every(isListed);
}

/** Whether it is or holds an axiom that the index does not show, even one that `logic` excuses. */
function hidesAxiom(declaration: Declaration, project: Project): boolean {
  const { assumption, shape, gaps } = declaration;
  const axioms = gaps.filter(({ kind }) => kind.rank === RANKS.axiom);
  if (shape?.rewrites !== undefined) {
    return !isTraceable(declaration, project);
  }

  // A note tells of an axiom other than the symbol itself, such as the word of `why3`.
  return assumption === "fact"
    ? !isTraceable(declaration, project) || axioms.some(({ note }) => note !== undefined)
    : axioms.length > 0;
}

const hiddenAxioms = new WeakMap<Project, Set<Declaration>>();

function restingOnHiddenAxioms(project: Project): Set<Declaration> {
  let resting = hiddenAxioms.get(project);
  if (resting === undefined) {
    const all = project.readings[0]?.allDeclarations ?? [];
    const bearers = all.filter((each) => hidesAxiom(each, project));
    resting = gapsOf(project).restingOn([{ bearers }], () => true);
    hiddenAxioms.set(project, resting);
  }

  return resting;
}

/** What a site that links here needs to tell the status of its own theorems. */
export function statusFields(
  declaration: Declaration,
  project: Project,
): Partial<DeclarationRecord> {
  const { assumption, isProofFamily, triggers, shape } = declaration;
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
    shape,
  };
}
