import type { PageLinks } from "../../html/markup.js";
import { displayWidth } from "../../layout/width.js";
import type { Declaration } from "../../model/declaration.js";
import { type Assumption, nameAssumptions, splitStatement } from "../../terms/statement.js";
import type { Term } from "../../terms/term.js";
import { NARROW_LINE, type Typeset, Typesetter, variableHtml } from "./typesetter.js";

/** Assumptions within assumptions past this depth are written on one line, as types. */
const DEEPEST = 3;
/** The space between two premises, in characters. */
const GAP = 4;

interface Inference {
  readonly premises: Typeset;
  readonly conclusion: Typeset;
}

function boxed(className: string, { html, width }: Typeset): Typeset {
  return { html: `<div class="${className}">${html}</div>`, width };
}

function stacked(className: string, { premises, conclusion }: Inference, name = ""): Typeset {
  const above = boxed("premises", premises).html;
  const below = boxed("conclusion", conclusion).html;
  const width = Math.max(premises.width, conclusion.width);
  return boxed(className, { html: `${above} ${below}${name}`, width });
}

/** A variable that the author named is shown with its name, whether or not it is used. */
function keepingName(assumption: Assumption): Assumption {
  const { hint } = assumption.binder;
  return hint === "" || hint === "_" ? assumption : { ...assumption, isPremise: false };
}

class RuleWriter {
  constructor(private readonly typesetter: Typesetter) {}

  /** `outer` names the variables that the statement stands under. */
  inference(statement: Term, outer: readonly string[], depth: number): Inference {
    const { assumptions: unnamed, conclusion } = splitStatement(statement);
    const assumptions = unnamed.map(keepingName);
    const names = nameAssumptions(assumptions, outer);

    const premises = assumptions
      .filter((assumption) => depth > 0 || this.isShown(assumption))
      .map((assumption) => {
        const level = outer.length + assumption.level;
        const { domain } = assumption.binder;
        return assumption.isPremise
          ? this.premise(domain, names.slice(0, level), depth)
          : this.parameter(names[level] ?? "", domain, names.slice(0, level));
      });

    return {
      premises: {
        html: premises.map(({ html }) => html).join(" "),
        width: premises.reduce((sum, { width }) => sum + GAP + width, -GAP),
      },
      conclusion: this.typesetter.term(conclusion, { names }),
    };
  }

  /** A rule's own variables are schematic, so one is worth showing only for its type. */
  private isShown({ binder, isPremise }: Assumption): boolean {
    return isPremise || (binder.mode !== "implicit" && binder.domain.kind !== "omitted");
  }

  /** A premise with assumptions is a derivation from them. An assumption with premises is a rule. */
  private premise(type: Term, names: readonly string[], depth: number): Typeset {
    if (type.kind !== "pi" || depth >= DEEPEST) {
      const { html, width } = this.typesetter.term(type, { names });
      return { html: `<div>${html}</div>`, width };
    }

    const className = depth % 2 === 0 ? "hypothetical" : "assumed-rule";
    return stacked(className, this.inference(type, names, depth + 1));
  }

  private parameter(name: string, type: Term, names: readonly string[]): Typeset {
    const variable = { html: variableHtml(name), width: displayWidth(name) };
    if (type.kind === "omitted") {
      return boxed("parameter", variable);
    }

    const { html, width } = this.typesetter.term(type, { names });
    return boxed("parameter", {
      html: `${variable.html} : ${html}`,
      width: variable.width + width + 3,
    });
  }
}

/** A constructor with its premises over a bar, its conclusion below and its name beside. */
export function inferenceRuleHtml(
  constructor: Declaration,
  statement: Term,
  links: PageLinks,
): string {
  const inference = new RuleWriter(new Typesetter(constructor, links)).inference(statement, [], 0);
  const name = constructor.isAnonymous
    ? ""
    : ` <div class="rule-name">${links.link(constructor)}</div>`;

  const { premises, conclusion } = inference;
  const width = Math.max(premises.width, conclusion.width) + displayWidth(constructor.name);
  return stacked(width > NARROW_LINE ? "rule wide" : "rule", inference, name).html;
}
