import type { Declaration } from "../../../../model/declaration.js";
import type { PrintingState } from "../../../../scope/printing-state.js";
import { quote, type RelatedPlace } from "../../../../syntax/diagnostic.js";
import type { Token } from "../../../../syntax/tokens.js";
import type { Term } from "../../../../terms/term.js";
import { callOf, type Expression } from "../../syntax/tree.js";
import type { Meeting } from "../names.js";
import type { Signature } from "./signature.js";

function counted(count: number): string {
  return `${count === 0 ? "no" : count} argument${count === 1 ? "" : "s"}`;
}

/** Words the warnings of inference. A symbol that is misused throughout is reported once a way. */
export class Conflicts {
  /** The formula at hand is in THF, so types are written `a > b > c`. */
  isCurried = false;
  private readonly reported = new Set<string>();

  constructor(
    private readonly state: PrintingState,
    private readonly signature: Signature,
  ) {}

  get isEmpty(): boolean {
    return this.reported.size === 0;
  }

  /** `wanted` is what the symbol at `token` has been known to take. */
  arity(token: Token, given: number, wanted: number): void {
    const name = quote(this.state.tokens.text(token));
    const message = `${name} has ${counted(given)} here, but takes ${wanted || "none"}`;
    this.report("arity-conflict", message, token, this.origins([token]));
  }

  /** `receiver` is the symbol that the expression is an argument of, or is equated with. */
  mismatch(expression: Expression, found: Term, wanted: Term | string, receiver?: Token): void {
    const { head, arguments: applied } = callOf(expression);
    const name = quote(this.state.tokens.text(head.first));
    const called = applied.length === 0 ? name : `the result of ${name}`;
    const subject = head.kind === "atom" ? called : "this";

    const expected = typeof wanted === "string" ? wanted : this.quoted(wanted);
    const message = `${subject} has type ${this.quoted(found)}, but ${expected} is expected here`;
    const tokens = [head.kind === "atom" ? head.first : undefined, receiver];
    this.report("type-conflict", message, head.first, this.origins(tokens));
  }

  meeting({ earlier, later, token }: Meeting, earlierType: Term, laterType: Term): void {
    const types = `${this.quoted(earlierType)} and ${this.quoted(laterType)}`;
    const message = `${quote(later.name)} has two types, ${types}`;
    const isHere = later.reading === this.state.reading;
    const related = (isHere ? [earlier] : [earlier, later]).map((each) => this.origin(each));
    this.report("type-conflict", message, token, related);
  }

  private quoted(type: Term): string {
    const { signature } = this;
    return quote(signature.types.text(signature.resolved(type), this.isCurried));
  }

  private origins(tokens: readonly (Token | undefined)[]): RelatedPlace[] {
    const { reading } = this.state;
    const related = new Map<Declaration | Token, RelatedPlace>();

    for (const token of tokens.filter((each) => each !== undefined)) {
      const symbol = reading.declarationAt(token);
      const binder = reading.binderOf(token);
      if (symbol !== undefined) {
        related.set(symbol, this.origin(symbol));
      } else if (binder !== undefined && binder !== token) {
        const message = `${quote(reading.tokens.text(binder))} is bound here`;
        related.set(binder, { message, place: reading.tokens.place(binder) });
      }
    }

    return [...related.values()];
  }

  private origin(symbol: Declaration): RelatedPlace {
    const guess = this.signature.guesses.get(symbol);
    const type = this.quoted(guess?.type ?? symbol.statement ?? this.state.run.terms.omitted);
    const verb = symbol.isInferred ? "used" : "declared";
    return {
      message: `${quote(symbol.name)} is ${verb} here with type ${type}`,
      place: symbol.reading.tokens.place(guess?.evidence ?? symbol.token),
    };
  }

  private report(code: string, message: string, token: Token, related: RelatedPlace[]): void {
    const key = JSON.stringify([message, related.map(({ place }) => place.start)]);
    if (!this.reported.has(key)) {
      this.reported.add(key);
      this.state.warning(code, message, token, related);
    }
  }
}
