import type { Gap, GapKind } from "../../model/declaration.js";
import type { Binding } from "../../scope/scope.js";
import { STYLES } from "../../syntax/style.js";
import type { Token } from "../../syntax/tokens.js";
import { ADMIT, AXIOM } from "../lambda-pi-modulo/gap-kinds.js";
import type { ModuleState } from "../lambda-pi-modulo/module-state.js";
import type { TermResolver } from "./resolve-term.js";
import { telescopeOf } from "./structure.js";
import type {
  Expression,
  Hypotheses,
  Instruction,
  PlainInstruction,
  Proof,
  ProofStep,
  Rewrite,
} from "./syntax.js";

/** Follows the variables that tactics bind through one proof, or resolves one query. */
export class ProofResolver {
  readonly gaps: Gap[] = [];
  /** The binders of the hypotheses that the current subproof has added, oldest first. */
  private context: Token[] = [];
  /** What each hypothesis hides, by its binder. */
  private readonly hidden = new Map<Token, Binding | undefined>();
  private hasEvaluated = false;

  constructor(
    private readonly state: ModuleState,
    private readonly terms: TermResolver,
  ) {}

  proof(proof: Proof): void {
    const { state, terms } = this;
    terms.adopt = (token, name) => this.adopt(token, name);
    state.collectFree(() => this.subproof(proof));
    terms.adopt = undefined;

    if (state.tokens.kinds[proof.last] === "admitted") {
      this.addGap(ADMIT, proof.last);
    }
  }

  instruction(instruction: Instruction): void {
    const { state, terms } = this;

    switch (instruction.kind) {
      case "plain":
        this.plain(instruction);
        return;

      case "mention":
        terms.mention(instruction.name);
        return;

      case "assertion":
        state.scope.inFrame(() => {
          terms.bindParameters(instruction.parameters);
          terms.termsAt("term", instruction.terms);
        });
        return;

      case "search":
        terms.termsAt("search", instruction.terms);
        return;

      case "assume":
        instruction.names.forEach((name) => this.assume(name));
        return;

      case "remove":
      case "generalize":
        this.discharge(instruction);
        return;

      case "have":
      case "set":
        terms.term(instruction.term);
        this.assume(instruction.name);
        return;

      case "rewrite":
        this.rewrite(instruction);
        return;

      case "tactical":
        instruction.tactics.forEach((tactic) => this.instruction(tactic));
    }
  }

  private subproof({ steps }: Proof): void {
    const { context } = this;
    this.context = [];
    this.state.scope.inFrame(() => steps.forEach((step) => this.step(step)));
    this.context = context;
  }

  private step({ tactic, subproofs }: ProofStep): void {
    const [first] = subproofs;

    // What `have` claims is not yet known in its own proof.
    if (tactic?.kind === "have" && first !== undefined) {
      this.terms.term(tactic.term);
      this.subproof(first);
      this.assume(tactic.name);
      subproofs.slice(1).forEach((subproof) => this.subproof(subproof));
      return;
    }

    if (tactic !== undefined) {
      this.instruction(tactic);
    }

    subproofs.forEach((subproof) => this.subproof(subproof));
  }

  private plain({ first, terms }: PlainInstruction): void {
    const keyword = this.state.tokens.kinds[first];
    const holesBefore = this.terms.holes;
    this.terms.termsAt("term", terms);

    if (keyword === "admit") {
      this.addGap(ADMIT, first);
    } else if (keyword === "why3") {
      // The external prover's word is recorded as an axiom.
      this.addGap(AXIOM, first);
    } else if (keyword === "eval") {
      this.hasEvaluated = true;
    } else if ((keyword === "refine" || keyword === "apply") && this.terms.holes > holesBefore) {
      terms.forEach((term) => this.assumeLeadingBinders(term));
    }
  }

  /** After `refine λ x, _` every goal has `x`. */
  private assumeLeadingBinders(term: Expression): void {
    for (const link of telescopeOf(term).links) {
      if (link.kind === "let") {
        this.assume(link.name);
      } else if (link.kind === "lambda") {
        link.parameters.flatMap(({ names }) => names).forEach((name) => this.assume(name));
      }
    }
  }

  private rewrite({ pattern, term }: Rewrite): void {
    const { state, terms } = this;
    terms.term(pattern?.term);

    if (pattern?.variable === undefined) {
      terms.term(pattern?.context);
    } else {
      state.withBinding(pattern.variable, STYLES.variable, () => terms.term(pattern.context));
    }

    terms.term(term);
  }

  private assume(token: Token): void {
    const { state } = this;
    if (state.tokens.kinds[token] === "name") {
      this.hidden.set(token, state.scope.lookup(state.tokens.text(token)));
      this.context.push(token);
      state.bindVariable(token, STYLES.variable);
    }
  }

  /**
   * `remove` takes hypotheses out of the context, and `generalize` takes one with all that came
   * after it. Whatever their names hid is then seen again.
   */
  private discharge({ kind, names }: Hypotheses): void {
    const { state } = this;

    for (const last of names.filter((name) => state.tokens.kinds[name] === "name")) {
      this.terms.mention({ kind: "name", first: last, last, module: undefined, isExplicit: false });
      const binder = state.reading.binderOf(last) ?? Infinity;

      if (kind === "generalize") {
        const later = this.context.splice(this.context.findLastIndex((each) => each < binder) + 1);
        later.reverse().forEach((each) => this.uncover(each));
      }

      this.uncover(binder);
    }
  }

  private uncover(binder: Token): void {
    const hidden = this.hidden.get(binder);
    if (hidden !== undefined) {
      this.state.scope.bind(this.state.tokens.text(binder), hidden);
    }
  }

  /** Only a type checker can tell which `_` become goals, or what the tactic of an `eval` binds. */
  private adopt(token: Token, name: string): boolean {
    const variable = this.terms.aroundHoles.get(name);
    if (variable !== undefined) {
      this.state.useVariable(token, variable);
    } else if (this.hasEvaluated) {
      this.state.useFree(token, STYLES.variable);
    }

    return variable !== undefined || this.hasEvaluated;
  }

  private addGap(kind: GapKind, token: Token): void {
    this.gaps.push({ kind, place: this.state.tokens.place(token) });
  }
}
