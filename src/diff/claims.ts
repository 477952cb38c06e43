import { gapsOf } from "../analysis/gaps.js";
import { usesOf } from "../analysis/uses.js";
import type { Declaration } from "../model/declaration.js";
import type { GapKind } from "../model/gap.js";
import type { Project } from "../model/project.js";

/** A statement can unfold it. A proof is opaque, so a statement says the same whatever that is. */
function isDefinition({ isTheorem, bodySpan, isRefuted }: Declaration): boolean {
  return bodySpan !== undefined && !isTheorem && !isRefuted;
}

/** What changes the claim of a declaration whose own text is as it was. */
export class Claims {
  /** The definitions that now mean something else, each with the edited one behind it. */
  private readonly causes = new Map<Declaration, Declaration>();

  constructor(
    private readonly before: Project | undefined,
    private readonly after: Project,
    isEdited: (declaration: Declaration) => boolean,
  ) {
    for (const edited of after.declarations.filter(
      (each) => isDefinition(each) && isEdited(each),
    )) {
      this.causes.set(edited, edited);
    }

    for (const [altered, cause] of this.causes) {
      for (const user of usesOf(after).usersOf(altered).filter(isDefinition)) {
        this.causes.set(user, this.causes.get(user) ?? cause);
      }
    }
  }

  /** An edited definition that a statement unfolds to. */
  redefinedIn({ reading, span, statementSpan, isInferred }: Declaration): Declaration | undefined {
    if (statementSpan === undefined || isInferred || this.causes.size === 0) {
      return undefined;
    }

    const named = reading.usesIn({ first: span.first, last: statementSpan.last });
    return [...named].map((used) => this.causes.get(used)).find((cause) => cause !== undefined);
  }

  /** The kinds of gap that a theorem did not rest on before, and those that are newly anyone's own. */
  gainedBy(now: Declaration, then: Declaration | undefined): GapKind[] {
    if (now.isRefuted) {
      return [];
    }

    const earlier = then && this.before ? gapsOf(this.before).under(then) : [];

    return gapsOf(this.after)
      .under(now)
      .filter(({ kind, chains }) => {
        const old = earlier.find((each) => each.kind.name === kind.name);
        const isOwn = chains[0]?.length === 0;
        return old === undefined ? isOwn || now.isTheorem : isOwn && old.chains[0]?.length !== 0;
      })
      .map(({ kind }) => kind);
  }
}
