import type { Token } from "../../../syntax/tokens.js";
import type { Instruction, Proof, ProofStep, Rewrite, Search } from "../syntax.js";
import { TermRules } from "./terms.js";

/** Box rules for proofs, tactics and queries. */
export class ProofRules extends TermRules {
  /** Authors put the tactics that belong together on one line, so their own line breaks stay. */
  protected breakAsWritten(token: Token, offset = 0): void {
    if (this.tokens.startsLine(token)) {
      this.boxes.newline(token, offset);
    } else {
      this.boxes.space(token, offset);
    }
  }

  protected proof(proof: Proof): void {
    this.boxes.allOrNothing(proof);
    if (proof.steps.length > 0) {
      this.breakAsWritten(proof.first + 1, 2);
    }

    this.steps(proof, 0);
    this.breakAsWritten(proof.last);
  }

  protected instruction(instruction: Instruction): void {
    const { boxes } = this;
    const { first } = instruction;
    boxes.structural(instruction, 2);

    switch (instruction.kind) {
      case "plain":
        for (const term of instruction.terms) {
          boxes.nonBreakingSpace(term.first);
          boxes.horizontal(term, term.kind === "row" ? -2 : 0);
          this.term(term);
        }
        return;

      case "assertion":
        this.parameters(instruction.parameters);
        instruction.terms.forEach((term) => this.afterMark(term));
        return;

      case "search":
        this.search(instruction);
        return;

      case "assume":
      case "remove":
      case "generalize":
        instruction.names.forEach((name) => boxes.space(name));
        boxes.nonBreakingSpace(first + 1);
        return;

      case "have":
      case "set":
        boxes.nonBreakingSpace(instruction.name);
        this.afterMark(instruction.term);
        return;

      case "rewrite":
        this.rewrite(instruction);
        return;

      case "tactical":
        for (const tactic of instruction.tactics) {
          boxes.space(tactic.first);
          this.instruction(tactic);
        }
    }
  }

  private steps({ first, last, steps }: Proof, indent: number): void {
    const { boxes, tokens } = this;
    boxes.structural({ first: first + 1, last: last - 1 }, indent);

    for (const step of steps) {
      if (step.first > first + 1) {
        this.breakAsWritten(step.first);
      }

      this.step(step);
      if (tokens.kinds[step.last + 1] === ";") {
        boxes.join(step.last + 1);
      }
    }
  }

  /** Subproofs share their tactic's line, or each has a line of its own. */
  private step(step: ProofStep): void {
    const { boxes } = this;
    if (step.subproofs.length > 0) {
      boxes.allOrNothing(step);
    }

    if (step.tactic !== undefined) {
      this.instruction(step.tactic);
    }

    for (const subproof of step.subproofs) {
      if (subproof.first > step.first) {
        this.breakAsWritten(subproof.first);
      }

      boxes.allOrNothing(subproof);
      boxes.space(subproof.last);
      boxes.nonBreakingSpace(subproof.first + 1);
      this.steps(subproof, 2);
    }
  }

  private rewrite({ pattern, term }: Rewrite): void {
    const { boxes } = this;

    if (pattern !== undefined) {
      boxes.space(pattern.first);
      boxes.structural(pattern, 2);
      for (const part of [pattern.term, pattern.context].filter((each) => each !== undefined)) {
        boxes.space(part.first);
        this.term(part);
      }

      boxes.join(pattern.first + 1);
      this.hug({ first: pattern.first + 1, last: pattern.last });
    }

    boxes.space(term.first);
    this.term(term);
  }

  private search({ first, last, terms }: Search): void {
    const { boxes, tokens } = this;
    for (let token = first + 1; token <= last; token++) {
      if (tokens.kinds[token] === "with" || tokens.kinds[token] === "|") {
        boxes.space(token);
      }
    }

    terms.forEach((term) => this.term(term));
  }
}
