import type { ConditionalUse, Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";
import { ADMIT, AXIOM, KINDS } from "../../kit/lambda-pi/kinds.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import type { Imports } from "./imports.js";

/** The builtins of which a tactic makes its proof. */
const BUILTINS_OF = new Map([
  ["reflexivity", ["refl"]],
  ["rewrite", ["eqind"]],
  ["symmetry", ["eqind", "refl"]],
]);

/** These run a term as a tactic. */
const EVALUATORS = new Set(["eval", "first_hyp", "all_hyps"]);

/** The keyword of a tactic in a script. */
export interface TacticUse {
  readonly name: string;
  readonly token: Token;
}

/** The symbols that a proof's terms can compute to. A theorem is opaque, so nothing comes out of it. */
function computableFrom(symbol: Declaration): Set<Declaration> {
  const found = new Set([symbol]);
  for (const each of found) {
    if (each === symbol || !each.isTheorem) {
      const rules = each.restsOn.filter(({ kind }) => kind === KINDS.rule);
      const used = [...each.reading.usesIn(each.span), ...rules, ...(each.unnamedUses ?? [])];
      used.forEach((next) => found.add(next));
    }
  }

  return found;
}

/** A symbol of a linked site has only the text of its type. */
function mentions({ signatureText, reading, span }: Declaration, used: Declaration): boolean {
  return signatureText?.includes(used.name) ?? reading.usesIn(span).has(used);
}

/** Gives a symbol what the tactics of its proof bring in without naming it. */
export class TacticEffects {
  constructor(
    private readonly state: ModuleState,
    private readonly imports: Imports,
    private readonly symbol: Declaration,
  ) {}

  add(tactics: readonly TacticUse[]): void {
    const evaluator = tactics.find(({ name }) => EVALUATORS.has(name));
    const all = evaluator === undefined ? tactics : tactics.concat(this.evaluated(evaluator.token));
    all.forEach((tactic) => this.addGap(tactic));

    for (const [name, token] of new Map(all.map(({ name, token }) => [name, token]))) {
      BUILTINS_OF.get(name)?.forEach((builtin) => this.useBuiltin(builtin, token));

      // Only types tell which principle it is, so it is that of any inductive type in reach.
      if (name === "induction") {
        this.symbol.conditionalUses = this.principles();
      }
    }
  }

  private addGap({ name, token }: TacticUse): void {
    const { symbol, state } = this;
    if (name === "admit" || name === "admitted") {
      symbol.gaps.push({ kind: ADMIT, place: state.tokens.place(token) });
    } else if (name === "why3") {
      const note = "Lambdapi takes the word of Why3's provers as an axiom";
      symbol.gaps.push({ kind: AXIOM, place: state.tokens.place(token), note });
    }
  }

  private useBuiltin(name: string, token: Token): void {
    const builtin = this.imports.builtins.get(name);
    if (builtin === undefined) {
      this.addDoubt(`nothing that was read gives the builtin ${quote(name)}`, token);
    } else {
      this.symbol.addUnnamedUse(builtin);
    }
  }

  /** The tactics that the proof's terms may stand for. */
  private evaluated(token: Token): TacticUse[] {
    const { builtins } = this.imports;
    const reached = computableFrom(this.symbol);
    const [refine, text] = [builtins.get("refine"), builtins.get("String")];

    if (refine && text && reached.has(refine) && mentions(refine, text)) {
      this.addDoubt("it runs a tactic that reads a term from a string", token);
    } else if ([...reached].some((each) => each.externalUrl && each.assumption === undefined)) {
      this.addDoubt("it runs a tactic that a linked site may define", token);
    }

    return [...builtins].flatMap(([name, symbol]) => (reached.has(symbol) ? { name, token } : []));
  }

  private principles(): ConditionalUse[] {
    const { module } = this.state;
    return [...module.required, module].flatMap(({ principles }) => principles);
  }

  private addDoubt(reason: string, token: Token): void {
    this.symbol.gaps.push(doubt(reason, this.state.tokens.place(token)));
  }
}
