import type { Declaration } from "../../../model/declaration.js";
import { KEPT_SOURCES } from "../../../syntax/kept.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Member } from "../syntax/entries.js";
import type { OperatorTrees } from "../syntax/terms.js";
import type { Resolver } from "./resolver.js";

/** A spelling that a member holds, and all that a body can tell of the constant so named. */
interface Name {
  readonly text: string;
  /** The number of the name before the dot, if this is looked up in a module. Else 0. */
  readonly module: number;
  readonly meaning: string;
}

/** What resolving a member's body came to. It holds nothing of the build that it is from. */
interface Outcome {
  /** They are numbered from 1. */
  readonly names: readonly Name[];
  readonly styles: Uint8Array;
  /** As a reading's, but a constant is known by the number of its name. */
  readonly targets: Int32Array;
  readonly holes: readonly Token[];
  readonly operatorTrees: OperatorTrees;
}

/** A file in several units may mean something else in each. The latest outcome is first. */
const outcomes = new WeakMap<Member, Outcome[]>();
const MOST_OUTCOMES = 4;

/** The constants that a member's names mean here, by the numbers of those names. */
class Constants {
  readonly found: (Declaration | undefined)[] = [undefined];

  constructor(private readonly resolver: Resolver) {}

  /** Looks up the next name, and returns its meaning. */
  add(text: string, module: number): string {
    const { scope, constants, unit } = this.resolver;
    const binding = module === 0 ? scope.lookup(text) : this.found[module]?.members?.get(text);
    const constant = binding?.isVariable ? constants.resolve(text) : binding;
    this.found.push(constant);
    if (constant === undefined) {
      return "";
    }

    const { anchorPrefix } = constant.kind;
    const kind = unit.uncertain.has(constant) ? `${anchorPrefix}?` : anchorPrefix;
    const notation = scope.notationOf(constant);
    return notation === undefined ? kind : kind + JSON.stringify(notation);
  }

  targetOf(number: number): number {
    return (this.found[number]?.canonical.id ?? -1) + 1;
  }
}

/** Marks the member as it was marked before, unless one of its names now means something else. */
function recall(resolver: Resolver, { first }: Member, outcome: Outcome): boolean {
  const { reading } = resolver;
  const { names, styles, targets } = outcome;
  const constants = new Constants(resolver);
  if (names.some(({ text, module, meaning }) => constants.add(text, module) !== meaning)) {
    return false;
  }

  reading.styles.set(styles, first);
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index] ?? 0;
    if (target !== 0) {
      reading.targets[first + index] = target > 0 ? constants.targetOf(target) : target;
    }
  }

  constants.found.forEach((constant) => constant && reading.noteVersion(constant));
  outcome.holes.forEach((hole) => resolver.holes.push(hole));
  outcome.operatorTrees.forEach((tree, node) => resolver.groups.trees.set(node, tree));
  return true;
}

/** A resolved member's names and marks. Undefined if a link does not follow from its spelling. */
function marksOf(
  resolver: Resolver,
  { first, last }: Member,
): Pick<Outcome, "names" | "styles" | "targets"> | undefined {
  const { reading, tokens } = resolver;
  const constants = new Constants(resolver);
  const names: Name[] = [];
  const numbers = new Map<string, number>();

  const numberOf = (text: string, module: number): number => {
    const key = module === 0 ? text : `${module} ${text}`;
    const number =
      numbers.get(key) ?? names.push({ text, module, meaning: constants.add(text, module) });
    numbers.set(key, number);
    return number;
  };

  const targets = reading.targets.slice(first, last + 1);
  const numberAt = new Int32Array(targets.length);

  for (let index = 0; index < targets.length; index++) {
    const token = first + index;
    const text = tokens.text(token);
    const before = tokens.text(token - 1) === "." ? (numberAt[index - 2] ?? 0) : 0;
    const plain = numberOf(text, 0);
    const qualified = constants.found[before]?.members === undefined ? 0 : numberOf(text, before);
    const number = qualified > 0 && (targets[index - 2] ?? 0) > 0 ? qualified : plain;
    numberAt[index] = number;

    // What the member declares is marked anew in each build, before its body is come to.
    const target = targets[index] ?? 0;
    if (reading.styles[token] === STYLES.declared) {
      targets[index] = 0;
    } else if (target > 0 && target !== constants.targetOf(number)) {
      return undefined;
    } else if (target > 0) {
      targets[index] = number;
    }
  }

  return { names, styles: reading.styles.slice(first, last + 1), targets };
}

/** Resolves the body. One with an error or a warning has no outcome to keep. */
function record(resolver: Resolver, member: Member, resolve: () => void): Outcome | undefined {
  const { state, groups } = resolver;
  const ofFile = groups.trees;
  const { errorCount } = state;
  const remarksBefore = resolver.remarks.count;
  const holesBefore = resolver.holes.length;
  const operatorTrees: OperatorTrees = new Map();

  groups.trees = operatorTrees;
  resolve();
  groups.trees = ofFile;
  operatorTrees.forEach((tree, node) => ofFile.set(node, tree));

  const isBroken = state.errorCount > errorCount || resolver.unboundNames.size > 0;
  const marks =
    isBroken || resolver.remarks.count > remarksBefore ? undefined : marksOf(resolver, member);
  return marks && { ...marks, holes: resolver.holes.slice(holesBefore), operatorTrees };
}

/**
 * Calls `resolve` for a member's body, or repeats what that did for the same syntax when all its
 * names meant the same. So a rebuild walks only the proofs that a change can reach. Without
 * this, the preview shows the largest page of reversible-ccs 1.25 times as late.
 */
export function resolveOrRecall(resolver: Resolver, member: Member, resolve: () => void): void {
  if (!KEPT_SOURCES.has(resolver.tokens.source)) {
    resolve();
    return;
  }

  const known = outcomes.get(member) ?? [];
  if (known.some((outcome) => recall(resolver, member, outcome))) {
    return;
  }

  const outcome = record(resolver, member, resolve);
  if (outcome !== undefined) {
    outcomes.set(member, [outcome, ...known].slice(0, MOST_OUTCOMES));
  }
}
