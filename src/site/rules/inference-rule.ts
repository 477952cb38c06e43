import type { PageLinks } from "../../html/markup.js";
import { displayWidth } from "../../layout/width.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import type { WrittenAssumption, WrittenType } from "../../model/written-type.js";
import type { Token } from "../../syntax/tokens.js";
import { freshName } from "../../terms/statement.js";
import { Formulas } from "./formulas.js";
import { NARROW_LINE, type Typeset } from "./typeset.js";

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

function startOf({ variable, type }: WrittenAssumption): Token {
  return variable ?? type?.span.first ?? 0;
}

/** A rule's own variables are schematic, so one is worth showing only for its type. */
function isWorthShowing({ isImplicit, type }: WrittenAssumption): boolean {
  return !isImplicit && type !== undefined;
}

class RuleWriter {
  private readonly formulas: Formulas;

  constructor(
    private readonly reading: Reading,
    links: PageLinks,
  ) {
    this.formulas = new Formulas(reading, links);
  }

  inference(type: WrittenType, depth: number): Inference {
    this.keepVariablesApart(type);
    const premises = type.assumptions
      .filter((assumption) => depth > 0 || isWorthShowing(assumption))
      .sort((one, other) => startOf(one) - startOf(other))
      .flatMap((assumption) => this.assumption(assumption, depth) ?? []);

    return {
      premises: {
        html: premises.map(({ html }) => html).join(" "),
        width: premises.reduce((sum, { width }) => sum + GAP + width, -GAP),
      },
      conclusion: this.formulas.judgement(type.conclusion),
    };
  }

  /** Over one bar nothing shows where a scope starts, so a name that is bound anew is changed. */
  private keepVariablesApart({ assumptions, span }: WrittenType): void {
    const { tokens } = this.reading;
    const bound = new Set<string>();

    for (const variable of assumptions.flatMap(({ variable }) => variable ?? [])) {
      const name = tokens.text(variable);
      if (bound.has(name) && name !== "_") {
        for (let token = span.first; token <= span.last; token++) {
          bound.add(tokens.text(token));
        }

        const fresh = freshName(name, (each) => bound.has(each));
        this.formulas.renamed.set(variable, fresh);
        bound.add(fresh);
      }

      bound.add(name);
    }
  }

  private assumption({ variable, type }: WrittenAssumption, depth: number): Typeset | undefined {
    if (variable !== undefined && this.reading.tokens.text(variable) !== "_") {
      return boxed("parameter", this.formulas.binding(variable, type?.span));
    }

    return type && this.premise(type, depth);
  }

  /** A premise with assumptions is a derivation from them. An assumption with premises is a rule. */
  private premise(type: WrittenType, depth: number): Typeset {
    const isAtomic = type.assumptions.length === 0;
    if (isAtomic || depth >= DEEPEST) {
      const { formulas } = this;
      const { html, width } = isAtomic
        ? formulas.judgement(type.conclusion)
        : formulas.span(type.span);
      return { html: `<div>${html}</div>`, width };
    }

    const className = depth % 2 === 0 ? "hypothetical" : "assumed-rule";
    return stacked(className, this.inference(type, depth + 1));
  }
}

/** A constructor with its premises over a bar, its conclusion below and its name beside. */
export function inferenceRuleHtml(
  constructor: Declaration,
  type: WrittenType,
  links: PageLinks,
): string {
  const inference = new RuleWriter(constructor.reading, links).inference(type, 0);
  const name = constructor.isAnonymous
    ? ""
    : ` <div class="rule-name">${links.link(constructor)}</div>`;

  const { premises, conclusion } = inference;
  const width = Math.max(premises.width, conclusion.width) + displayWidth(constructor.name);
  return stacked(width > NARROW_LINE ? "rule wide" : "rule", inference, name).html;
}
