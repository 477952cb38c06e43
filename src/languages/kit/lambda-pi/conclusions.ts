import type { Declaration } from "../../../model/declaration.js";
import type { HeadRecord } from "../../../model/linked-site.js";
import { conclusionOf, constantOf, spineOf } from "../resolve/heads.js";
import type { Resolved } from "../resolve/resolved.js";

/** What stands at the end of a term's binders and arrows. */
export interface Conclusion {
  readonly isSort: boolean;
  /** The symbol at its head. */
  readonly head: Declaration | undefined;
  /** The symbol at the head of its last argument. */
  readonly argument?: Declaration | undefined;
}

/** Of a term that is not there, such as a definition by tactics, nothing is known. */
export function endOf(term: Resolved | undefined): Conclusion {
  const spine = term && conclusionOf(term);
  const last = spine?.applied.at(-1);
  return {
    isSort: spine?.head.kind === "sort",
    head: spine && constantOf(spine),
    argument: last && constantOf(spineOf(last)),
  };
}

export function headRecordOf({ head, argument }: Conclusion): HeadRecord | undefined {
  return head && { head: head.qualifiedName, argument: argument?.qualifiedName };
}

/** Definitions and rules may lead in a circle. */
const MOST_STEPS = 200;

/** What conclusions unfold to, by definitions and by rules that look at no more than two heads. */
export class Unfoldings {
  /** By head, and then by the head of the argument. What holds for any argument is under undefined. */
  private readonly results = new Map<Declaration, Map<Declaration | undefined, Conclusion[]>>();

  add({ head, argument }: Pick<Conclusion, "head" | "argument">, result: Conclusion): void {
    if (head !== undefined && result.head !== undefined) {
      const byArgument = this.results.get(head) ?? new Map<Declaration | undefined, Conclusion[]>();
      const results = byArgument.get(argument) ?? [];
      results.push(result);
      this.results.set(head, byArgument.set(argument, results));
    }
  }

  /** The heads that a conclusion may come to have, its own first. */
  headsOf(start: Conclusion): Declaration[] {
    const found = [start];
    for (const each of found) {
      const { head, argument } = each;
      const byArgument = head && this.results.get(head);
      if (byArgument === undefined || found.length > MOST_STEPS) {
        continue;
      }

      for (const result of byArgument.get(undefined) ?? []) {
        found.push({ ...result, argument: result.argument ?? argument });
      }

      if (argument !== undefined) {
        const unfolded = this.results.get(argument)?.get(undefined) ?? [];
        found.push(...(byArgument.get(argument) ?? []).slice(0, MOST_STEPS));
        found.push(
          ...unfolded.slice(0, MOST_STEPS).map(({ head }) => ({ ...each, argument: head })),
        );
      }
    }

    return found.flatMap(({ head }) => head ?? []);
  }
}
