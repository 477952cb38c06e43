import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import type { Reading } from "../model/reading.js";

const NONE: readonly Declaration[] = [];

function append<Key>(lists: Map<Key, Declaration[]>, key: Key, declaration: Declaration): void {
  const list = lists.get(key);
  if (list === undefined) {
    lists.set(key, [declaration]);
  } else {
    list.push(declaration);
  }
}

/** Which declarations use which. Each answer is worked out once, when it is first asked for. */
export class Uses {
  private readonly uses = new Map<Declaration, readonly Declaration[]>();
  private users: Map<Declaration, Declaration[]> | undefined;
  private constructors: Map<Declaration, Declaration[]> | undefined;

  constructor(private readonly project: Project) {}

  /** What a declaration names or rests on, in the order of first use, without itself or modules. */
  dependenciesOf(user: Declaration): readonly Declaration[] {
    let used = this.uses.get(user);
    if (used === undefined) {
      // The span of an inferred declaration is a use of it, in someone else's code.
      const found = user.isInferred ? new Set<Declaration>() : user.reading.usesIn(user.span);
      for (const { canonical } of user.restsOn) {
        found.add(canonical);
      }

      found.delete(user.canonical);
      used = [...found].filter(({ kind }) => kind.role !== "module");
      this.uses.set(user, used);
    }

    return used;
  }

  /** The declarations that use this one, in reading order. */
  usersOf(declaration: Declaration): readonly Declaration[] {
    if (this.users === undefined) {
      this.users = new Map();
      for (const user of this.project.declarations) {
        for (const used of this.dependenciesOf(user)) {
          append(this.users, used, user);
        }
      }
    }

    return this.users.get(declaration) ?? NONE;
  }

  /** A family's constructors from all files, in reading order. */
  constructorsOf(family: Declaration): readonly Declaration[] {
    if (this.constructors === undefined) {
      this.constructors = new Map();
      for (const declaration of this.project.declarations) {
        if (declaration.family !== undefined) {
          append(this.constructors, declaration.family.canonical, declaration);
        }
      }
    }

    return this.constructors.get(family) ?? NONE;
  }

  /** The other files of this site whose declarations a file names, in directives too. */
  filesUsedBy(reading: Reading): Reading[] {
    const files = new Set<Reading>();
    for (const used of reading.usesIn({ first: 0, last: reading.tokens.count - 1 })) {
      if (used.externalUrl === undefined && used.kind.role !== "module") {
        files.add(used.reading);
      }
    }

    files.delete(reading);
    return [...files];
  }
}

const analyses = new WeakMap<Project, Uses>();

/** A project's one `Uses`, so that all who ask share the work. */
export function usesOf(project: Project): Uses {
  const uses = analyses.get(project) ?? new Uses(project);
  analyses.set(project, uses);
  return uses;
}
