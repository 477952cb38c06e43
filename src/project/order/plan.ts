import type { Reading } from "../../model/reading.js";
import { type Diagnostic, quote } from "../../syntax/diagnostic.js";
import { isList, pathFrom } from "../paths.js";
import type { UnitTree } from "../read-units.js";
import type { Unit } from "../units.js";
import { type Piece, piecesOf } from "./pieces.js";
import { type Prerequisites, prerequisitesOf } from "./prerequisites.js";

/** How to read units of which some build on others that no list says they do. */
export interface Plan {
  /** Undefined if the first reading stands. */
  readonly trees: readonly UnitTree[] | undefined;
  /** The files that are read after others. */
  readonly sequels: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether one of the plan's own messages names the cause of this one. */
  explains(diagnostic: Diagnostic): boolean;
}

const MOST_NAMED = 6;

function listed(names: readonly string[]): string {
  const middle = `${names.length - MOST_NAMED + 1} more`;
  const shown =
    names.length <= MOST_NAMED
      ? names
      : [...names.slice(0, MOST_NAMED - 2), middle, ...names.slice(-1)];
  return shown.join(", ");
}

function noteOn(piece: Piece, { pieces, offers }: Prerequisites, cwd: string): Diagnostic {
  const [name = ""] = offers.keys();
  const after = listed(pieces.map(({ unit }) => `\`${pathFrom(cwd, unit.origin)}\``));
  const message = `no list says where ${quote(name)} comes from, so this is read after ${after}; write a \`.cfg\` list to choose another order`;
  return { severity: "note", code: "inferred-order", message, place: piece.needs.get(name) };
}

function errorOn(piece: Piece, { pieces, offers, doubt }: Prerequisites, cwd: string): Diagnostic {
  const shown = (path: string): string => `\`${pathFrom(cwd, path)}\``;
  const [first = ""] = offers.keys();
  const place = (doubt && "name" in doubt && piece.needs.get(doubt.name)) || piece.needs.get(first);

  const files =
    doubt === undefined
      ? []
      : "cycle" in doubt
        ? doubt.cycle.map(({ unit }) => shown(unit.origin))
        : doubt.rivals.map(({ declaration }) => shown(declaration.reading.source.path));
  const why =
    doubt && "name" in doubt
      ? `both ${files.join(" and ")} declare ${quote(doubt.name)}`
      : `${files.join(" and ")} need each other's names`;

  const lines = [...pieces, piece].map(({ unit }) => `\`${pathFrom(piece.folder, unit.origin)}\``);
  const message = `this uses names from other files, and no list gives their order: ${why}; write a \`.cfg\` list beside it, with lines such as ${listed(lines)}`;
  return { severity: "error", code: "missing-list", message, place, cause: files.sort().join() };
}

/** A list with unbound names, all of whose files a longer list has, is a fragment of that one. */
function withoutFragments(pieces: readonly Piece[]): Piece[] {
  const lists = pieces.filter(({ unit }) => isList(unit.origin));
  const isFragment = ({ unit, needs, paths }: Piece): boolean =>
    needs.size > 0 &&
    isList(unit.origin) &&
    lists.some(
      (other) => other.paths.size > paths.size && [...paths].every((path) => other.paths.has(path)),
    );
  return pieces.filter((piece) => !isFragment(piece));
}

/** Pieces that are read after the same ones share one reading of those. */
class Forest {
  readonly roots = new Map<Unit, UnitTree>();
  private readonly branches = new Map<UnitTree, Map<Unit, UnitTree>>();

  add(units: readonly Unit[]): void {
    const read = new Set<string>();
    let parent: UnitTree | undefined;

    for (const unit of units) {
      const siblings = (parent && this.branches.get(parent)) ?? this.roots;
      let tree = siblings.get(unit);
      if (tree === undefined) {
        const files = unit.files.filter(({ path }) => !read.has(path));
        tree = {
          unit: files.length === unit.files.length ? unit : { ...unit, files },
          sequels: [],
        };
        siblings.set(unit, tree);
        parent?.sequels.push(tree);
        this.branches.set(tree, new Map());
      }

      unit.files.forEach(({ path }) => read.add(path));
      parent = tree;
    }
  }
}

/** Looks at the names that a first reading left unbound, and finds what they come from. */
export function planOrder(
  units: readonly Unit[],
  readingsOf: ReadonlyMap<Unit, readonly Reading[]>,
  cwd: string,
): Plan {
  const isNeedy = (unit: Unit): boolean =>
    unit.isFound && (readingsOf.get(unit)?.some(({ unbound }) => unbound.size > 0) ?? false);
  const all = units.some(isNeedy) ? piecesOf(units, readingsOf) : [];
  const pieces = withoutFragments(all);
  const prerequisites = prerequisitesOf(pieces);

  const before = new Map<Unit, Unit[] | undefined>(all.map(({ unit }) => [unit, undefined]));
  const doubtful = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  for (const piece of pieces) {
    const found = prerequisites.get(piece);
    before.set(piece.unit, found && !found.doubt ? found.pieces.map(({ unit }) => unit) : []);
    if (found?.doubt !== undefined) {
      diagnostics.push(errorOn(piece, found, cwd));
      piece.needs.forEach(({ source }) => doubtful.add(source.path));
    } else if (found !== undefined) {
      diagnostics.push(noteOn(piece, found, cwd));
    }
  }

  const forest = new Forest();
  for (const unit of units) {
    const earlier = before.has(unit) ? before.get(unit) : [];
    if (earlier !== undefined) {
      forest.add([...earlier, unit]);
    }
  }

  const isChanged = [...before.values()].some((earlier) => earlier?.length !== 0);
  return {
    trees: isChanged ? [...forest.roots.values()] : undefined,
    sequels: new Set(
      pieces.flatMap(({ unit, paths }) => (before.get(unit)?.length ? [...paths] : [])),
    ),
    diagnostics,
    // Without its operators and types, nearly anything in such a file may look wrong.
    explains: ({ place }) => place !== undefined && doubtful.has(place.source.path),
  };
}
