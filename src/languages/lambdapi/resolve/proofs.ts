import type { Binding, Variable } from "../../../scope/scope.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { isAmong, isQuery, type Kind } from "../lexer/token-kinds.js";
import type {
  Expression,
  Hypotheses,
  Instruction,
  Introduction,
  PlainInstruction,
  Proof,
  ProofStep,
  Rewrite,
} from "../syntax.js";
import type { TacticUse } from "./tactics.js";
import type { TermResolver } from "./terms.js";

/** What a script does with its goal. Only a type checker can tell of some. */
type Outcome = "open" | "closed" | "unknown";

// prettier-ignore
const leavesGoal = isAmong([
  "assume", "change", "generalize", "have", "remove", "rewrite", "set", "simplify", "solve", "symmetry",
]);
const closesGoal = isAmong(["admit", "assumption", "reflexivity", "why3"]);

/** Follows the variables that tactics bind through one proof, or resolves one query. */
export class ProofResolver {
  /** The keywords that may bring in what the proof does not name. */
  readonly tactics: TacticUse[] = [];
  /** The binders of the hypotheses that the current subproof has added, oldest first. */
  private context: Token[] = [];
  /** What each hypothesis hides, by its binder. */
  private readonly hidden = new Map<Token, Binding | undefined>();
  /** The hypotheses of earlier subproofs, whose goals may still be open. */
  private readonly lingering = new Map<string, Variable>();
  private hasEvaluated = false;

  constructor(
    private readonly state: ModuleState,
    private readonly terms: TermResolver,
    private readonly kinds: readonly Kind[],
  ) {}

  proof(proof: Proof): void {
    const { state, terms } = this;
    terms.adopt = (token, name) => this.adopt(token, name);
    state.collectFree(() => state.scope.inFrame(() => this.steps(proof)));
    terms.adopt = undefined;

    if (state.tokens.kinds[proof.last] === "admitted") {
      this.note(proof.last);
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
        terms.withParameters(instruction.parameters, () =>
          terms.termsAt("term", instruction.terms),
        );
        return;

      case "search":
        state.collectFree(() => terms.termsAt("search", instruction.terms));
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
        this.introduce(instruction);
        return;

      case "rewrite":
        this.note(instruction.first);
        this.rewrite(instruction);
        return;

      case "tactical":
        instruction.tactics.forEach((tactic) => this.instruction(tactic));
    }
  }

  private steps({ steps }: Proof): Outcome {
    let outcome: Outcome = "open";
    for (const step of steps) {
      outcome = this.step(step) ?? outcome;
    }

    return outcome;
  }

  /** A subproof need not close its goal. What comes next then goes on with it, and its hypotheses. */
  private subproofs(subproofs: readonly Proof[]): Outcome {
    const { scope } = this.state;
    const outer = this.context;
    const outside = scope.checkpoint();
    const outcomes = new Set<Outcome>();

    this.context = [];
    for (const subproof of subproofs) {
      const outcome = this.steps(subproof);
      outcomes.add(outcome);
      if (outcome === "unknown") {
        this.context.forEach((token) => this.letLinger(token));
      }

      if (outcome !== "open") {
        this.context = [];
        scope.backtrack(outside);
      }
    }

    this.context.forEach((token) => outer.push(token));
    this.context = outer;
    const [only = "unknown"] = outcomes.size === 1 ? outcomes : [];
    return only;
  }

  /** A query does nothing to the goal, and so has no outcome. */
  private step({ tactic, subproofs }: ProofStep): Outcome | undefined {
    // What `have` claims is not yet known in its own proof.
    if (tactic?.kind === "have" && subproofs.length > 0) {
      this.terms.term(tactic.term);
      this.subproofs(subproofs.slice(0, 1));
      this.introduce(tactic);
      return subproofs.length === 1 ? "open" : this.subproofs(subproofs.slice(1));
    }

    const holesBefore = this.terms.holes;
    if (tactic !== undefined) {
      this.instruction(tactic);
    }

    if (tactic === undefined || subproofs.length > 0) {
      return this.subproofs(subproofs);
    }

    const keyword = this.kinds[tactic.first];
    if (closesGoal(keyword) || (keyword === "refine" && this.terms.holes === holesBefore)) {
      return "closed";
    }

    return isQuery(keyword) ? undefined : leavesGoal(keyword) ? "open" : "unknown";
  }

  private letLinger(token: Token): void {
    const variable: Variable = { isVariable: true, style: STYLES.variable, token };
    this.lingering.set(this.state.tokens.text(token), variable);
  }

  private plain({ first, terms }: PlainInstruction): void {
    const keyword = this.state.tokens.kinds[first];
    const holesBefore = this.terms.holes;
    this.terms.termsAt("term", terms);

    this.note(first);
    if (keyword === "eval") {
      this.hasEvaluated = true;
    } else if ((keyword === "refine" || keyword === "apply") && this.terms.holes > holesBefore) {
      terms.forEach((term) => this.assumeLeadingBinders(term));
    }
  }

  /** After `refine λ x, _` every goal has `x`. */
  private assumeLeadingBinders(term: Expression): void {
    if (term.kind === "group") {
      return this.assumeLeadingBinders(term.inner);
    }

    if (term.kind !== "chain") {
      return;
    }

    for (const link of term.links) {
      if (link.kind === "let") {
        this.assume(link.name);
      } else if (link.kind === "lambda") {
        link.parameters.flatMap(({ names }) => names).forEach((name) => this.assume(name));
      }
    }

    this.assumeLeadingBinders(term.body);
  }

  private rewrite({ pattern, term }: Rewrite): void {
    const { state, terms } = this;
    terms.optional(pattern?.term);

    if (pattern?.variable === undefined) {
      terms.optional(pattern?.context);
    } else {
      state.withBinding(pattern.variable, STYLES.variable, () => terms.optional(pattern.context));
    }

    terms.term(term);
  }

  private introduce({ kind, name, term }: Introduction): void {
    this.assume(name);
    this.state.noteWrittenType(name, kind === "have" ? term : undefined);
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
    const variable = this.terms.aroundHoles.get(name) ?? this.lingering.get(name);
    if (variable !== undefined) {
      this.state.useVariable(token, variable);
    } else if (this.hasEvaluated) {
      this.state.useFree(token, STYLES.variable);
    }

    return variable !== undefined || this.hasEvaluated;
  }

  private note(token: Token): void {
    this.tactics.push({ name: this.state.tokens.text(token), token });
  }
}
