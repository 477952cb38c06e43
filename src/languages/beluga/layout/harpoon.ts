import { BOX } from "../../../layout/boxes.js";
import type { Span } from "../../../syntax/tokens.js";
import type {
  Binder,
  Branch,
  Command,
  Directive,
  Goal,
  Hypothetical,
  Script,
} from "../syntax/terms.js";
import type { Layout } from "./layout.js";
import { layOutAfterKeyword, layOutNode } from "./nodes.js";

/** One step a line, as Harpoon itself writes its scripts. */
export function layOutScript(layout: Layout, script: Script): void {
  layout.boxes.vertical(script);
  for (const command of script.commands) {
    layOutCommand(layout, command);
    layout.boxes.newline(command.last + 1);
  }

  layout.boxes.vertical(script.directive);
  layOutDirective(layout, script.directive);
}

function layOutCommand(layout: Layout, command: Command): void {
  const { boxes } = layout;
  const { first, last, head, body } = command;

  boxes.filling(command);
  layOutAfterKeyword(layout, first, head);
  boxes.space(body.first - 1, 2);
  layout.unbroken({ first: body.first - 1, last: last - 1 });
  boxes.join(last);
}

function layOutDirective(layout: Layout, directive: Directive): void {
  switch (directive.kind) {
    case "hole":
      return;

    case "intros":
      layOutHypothetical(layout, directive.body);
      return;

    case "solve":
      layOutAfterKeyword(layout, directive.first, directive.body);
      return;

    default:
      layout.boxes.nonBreakingSpace(directive.first + 1);
      layOutAfterKeyword(layout, directive.first, directive.head);
      layout.boxes.nonBreakingSpace(directive.head.last + 1);
      for (const part of directive.parts) {
        layout.boxes.newline(part.first);
        if (part.kind === "branch") {
          layOutBranch(layout, part);
        } else {
          layOutGoal(layout, part);
        }
      }
  }
}

function layOutBranch(layout: Layout, { first, body }: Branch): void {
  layout.boxes.nonBreakingSpace(first + 1);
  layout.boxes.join(body.first - 1);
  layOutHypothetical(layout, body);
}

function layOutGoal(layout: Layout, { head, body, last }: Goal): void {
  const { boxes } = layout;

  layOutNode(layout, head);
  boxes.nonBreakingSpace(body.first - 1);
  boxes.newline(body.first, 2);
  layOutScript(layout, body);
  boxes.newline(last);
}

/** `{`, `|`, `;` and `}` form a column, with the two contexts and the proof beside it. */
function layOutHypothetical(
  layout: Layout,
  { first, last, head, parts, body }: Hypothetical,
): void {
  const { boxes } = layout;
  const semicolon = body.first - 1;
  const bar = layout.is(semicolon - 1, "^") ? semicolon - 2 : (parts[0]?.first ?? semicolon) - 1;

  boxes.newline(first);
  layOutAssumptions(layout, { first, last: bar - 1 }, head);
  boxes.newline(bar);
  layOutAssumptions(layout, { first: bar, last: semicolon - 1 }, parts);

  boxes.newline(semicolon);
  boxes.box(BOX.horizontal, semicolon, body.last, 2);
  boxes.nonBreakingSpace(body.first);
  layOutScript(layout, body);
  boxes.newline(last);
}

function layOutAssumptions(layout: Layout, line: Span, assumptions: readonly Binder[]): void {
  if (line.first < line.last) {
    layout.boxes.structural(line, 2);
    layout.boxes.nonBreakingSpace(line.first + 1);
    layout.list(assumptions);
  }
}
