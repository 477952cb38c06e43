import { escapeHtml } from "../../html/escape.js";
import type { Declaration } from "../../model/declaration.js";
import { distanceTo, paragraphsAt, proseOf } from "../../model/introduction.js";
import { firstSentence } from "../../model/sentences.js";
import { firstTokenOf } from "../../model/summary.js";
import type { Prose } from "../../prose/prose.js";

const LONGEST_CAPTION = 160;

/** Constructors that follow one another, under the comment that their author put above them. */
export interface RuleGroup {
  /** As HTML. It is empty for those that stand under no comment. */
  readonly caption: string;
  readonly constructors: Declaration[];
}

interface Caption {
  readonly text: string;
  /** An empty line follows it, so it is a heading, and holds past further empty lines. */
  readonly isSetOff: boolean;
}

function captionOf(constructor: Declaration, prose: Prose): Caption | undefined {
  const { reading } = constructor;
  const first = firstTokenOf(constructor);

  for (const comments of paragraphsAt(reading, first).reverse()) {
    const summary = proseOf(reading, comments);
    const last = comments.at(-1);
    if (summary !== undefined && last !== undefined) {
      const text = firstSentence(prose.summaryText(summary), LONGEST_CAPTION);
      return { text, isSetOff: distanceTo(reading, first, last) > 1 };
    }
  }

  return undefined;
}

/** Whether a comment above `previous` can be meant for `next` too. */
function continues(previous: Declaration, next: Declaration, { isSetOff }: Caption): boolean {
  const { reading } = next;
  if (previous.reading !== reading) {
    return false;
  }

  // Directives, such as a fixity, may stand between them.
  const first = firstTokenOf(next);
  const isNeighbour = next.id === previous.id + 1;
  const gap = reading.source.text.slice(reading.tokens.end(first - 1), reading.tokens.start(first));
  return isNeighbour && (isSetOff || !/\n[ \t\r]*\n/.test(gap));
}

export function ruleGroupsOf(constructors: readonly Declaration[], prose: Prose): RuleGroup[] {
  const groups: RuleGroup[] = [];
  let inForce: Caption | undefined;

  for (const constructor of constructors) {
    const own = captionOf(constructor, prose);
    const group = groups.at(-1);
    const previous = group?.constructors.at(-1);
    const stays = previous && (inForce === undefined || continues(previous, constructor, inForce));

    if (own === undefined && stays) {
      group?.constructors.push(constructor);
    } else {
      groups.push({ caption: escapeHtml(own?.text ?? ""), constructors: [constructor] });
      inForce = own;
    }
  }

  return groups;
}
