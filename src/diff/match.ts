import type { Declaration } from "../model/declaration.js";
import type { Fingerprints } from "./fingerprints.js";

/** One way to know a declaration again. */
interface Pass {
  readonly keyOf: (declaration: Declaration) => readonly string[];
  /** Whether several with one key are paired in their order, or left to later passes. */
  readonly pairsInOrder: (declaration: Declaration) => boolean;
}

/** From the surest way to the loosest. The first needs no fingerprint, and settles nearly all. */
function passesWith(fingerprints: Fingerprints): Pass[] {
  const always = (): boolean => true;
  const never = (): boolean => false;
  const ifNamed = ({ isAnonymous }: Declaration): boolean => !isAnonymous;

  // Clauses without a name are told apart by the family that they belong to.
  const name = (each: Declaration): string[] => [
    each.reading.language.name,
    each.name,
    (each.isAnonymous && each.family?.name) || "",
  ];
  const place = (each: Declaration): string[] => [
    ...name(each),
    each.reading.source.path,
    each.qualifiedName,
  ];
  const statement = (each: Declaration): string => fingerprints.of(each).statement;
  const body = (each: Declaration): string => fingerprints.of(each).body;
  const namedPlace = (each: Declaration): string[] => (each.isAnonymous ? [] : place(each));

  return [
    { keyOf: namedPlace, pairsInOrder: never },
    { keyOf: (each) => [...place(each), statement(each), body(each)], pairsInOrder: always },
    { keyOf: (each) => [...place(each), statement(each)], pairsInOrder: always },
    { keyOf: (each) => [...name(each), statement(each), body(each)], pairsInOrder: always },
    { keyOf: (each) => [...place(each), each.kind.className], pairsInOrder: ifNamed },
    { keyOf: place, pairsInOrder: ifNamed },
    { keyOf: (each) => [...name(each), statement(each)], pairsInOrder: always },
    {
      keyOf: (each) => (each.isAnonymous ? [] : [...name(each), each.kind.role]),
      pairsInOrder: never,
    },
  ];
}

/** An empty key says that the pass is not for this declaration. */
function grouped(declarations: Iterable<Declaration>, pass: Pass): Map<string, Declaration[]> {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const key = pass.keyOf(declaration).join("\0");
    const group = groups.get(key) ?? [];
    group.push(declaration);
    groups.set(key, group);
  }

  groups.delete("");
  return groups;
}

/** For each of today's declarations that was there before, the one that it was. */
export function matchDeclarations(
  before: readonly Declaration[],
  after: readonly Declaration[],
  fingerprints: Fingerprints,
): Map<Declaration, Declaration> {
  const matches = new Map<Declaration, Declaration>();
  const earlier = new Set(before);
  const later = new Set(after);

  for (const pass of passesWith(fingerprints)) {
    const candidates = grouped(earlier, pass);

    for (const [key, group] of grouped(later, pass)) {
      const olds = candidates.get(key) ?? [];
      const isClear = group.length === 1 && olds.length === 1;

      group.forEach((declaration, index) => {
        const old = olds[index];
        if (old !== undefined && (isClear || pass.pairsInOrder(declaration))) {
          matches.set(declaration, old);
          earlier.delete(old);
          later.delete(declaration);
        }
      });
    }
  }

  return matches;
}
