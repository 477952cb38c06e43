import { KINDS } from "../kinds.js";
import { layOutModuleEnd, layOutModuleStart, layOutPragma } from "../layout/pragmas.js";
import type { Entry, ModuleStart } from "../syntax/entries.js";
import { addBlock } from "./blocks.js";
import { resolveGroup } from "./groups.js";
import { resolvePragma } from "./pragmas.js";
import type { Resolver } from "./resolver.js";

const NO_NAMES: ReadonlySet<string> = new Set();

/** Resolves a file's entries in order, and makes the blocks of its page. */
export function resolveEntries(resolver: Resolver, entries: readonly Entry[]): void {
  const { scope, state } = resolver;
  /** For each module that has started, whether it had a name and so was entered. */
  const modules: boolean[] = [];
  let upcoming: ReadonlySet<string> | undefined;

  /** How many modules are open around the one after `--not`, while that one is being read. */
  let refutedAt = Infinity;

  for (const [index, entry] of entries.entries()) {
    const before = entries[index - 1];
    const isAfterNot = before?.kind === "flag" && resolver.tokens.text(before.first) === "--not";
    if (modules.length <= refutedAt) {
      refutedAt = isAfterNot ? modules.length : Infinity;
    }

    resolver.isRefuted = refutedAt < Infinity;
    if (resolver.isRefuted) {
      resolver.remarks.muted(() => state.muted(() => resolveEntry(entry, index)));
    } else {
      resolveEntry(entry, index);
    }

    if (endsPragmas(entry)) {
      upcoming = undefined;
    }
  }

  while (scope.moduleDepth > 0) {
    scope.leaveModule();
  }

  function resolveEntry(entry: Entry, index: number): void {
    switch (entry.kind) {
      case "group":
        resolveGroup(resolver, entry);
        break;

      case "module":
        modules.push(startModule(resolver, entry));
        break;

      case "end":
        if (modules.pop() === true) {
          scope.leaveModule();
        }

        addBlock(resolver, entry, false, (layout) => layOutModuleEnd(layout, entry));
        break;

      case "broken":
        // It may have been meant to declare a name anew.
        state.castDoubt(
          state.namedIn(entry, (token) => resolver.kindAt(token + 1) === ":"),
          entry,
        );
        addBlock(resolver, entry, true, () => undefined);
        break;

      default: {
        const { errorCount } = state;
        if (entry.kind === "fixity") {
          upcoming ??= upcomingNames(resolver, entries, index);
        }

        resolvePragma(resolver, entry, upcoming ?? NO_NAMES);
        resolver.unboundNames.clear();

        const isBroken = entry.isBroken ?? state.errorCount > errorCount;
        addBlock(resolver, entry, isBroken, (layout) => layOutPragma(layout, entry));
      }
    }
  }
}

function endsPragmas({ kind }: Entry): boolean {
  return kind === "group" || kind === "module" || kind === "end";
}

/** The names that are declared by the first declaration from `start` on, in the same module. */
function upcomingNames(
  { tokens }: Resolver,
  entries: readonly Entry[],
  start: number,
): ReadonlySet<string> {
  let index = start;
  let entry = entries[index];
  while (entry !== undefined && !endsPragmas(entry)) {
    entry = entries[++index];
  }

  const named =
    entry?.kind === "group"
      ? entry.members.flatMap((member) => [member, member.constructors].flat())
      : [];
  return new Set(named.flatMap(({ name }) => (name === undefined ? [] : tokens.text(name))));
}

function startModule(resolver: Resolver, entry: ModuleStart): boolean {
  const { state, scope } = resolver;
  const module = entry.name === undefined ? undefined : state.declare(entry.name, KINDS.module);

  addBlock(resolver, entry, entry.isBroken, (layout) => layOutModuleStart(layout, entry));
  if (module !== undefined) {
    module.span = entry;
    scope.enterModule(module);
  }

  return module !== undefined;
}
