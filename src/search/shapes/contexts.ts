import { headOf, isSameConstant, spineOf } from "../../terms/inspect.js";
import { Matcher } from "../../terms/match.js";
import { conclusionOf, insideBox } from "../../terms/statement.js";
import { EMPTY_CONTEXT } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import type { PlainForms } from "./plain-form.js";
import type { Statement, Statements } from "./statements.js";

export type Side = "premise" | "conclusion" | "either";

interface Context {
  /** Undefined where a pattern leaves that open. */
  readonly hasVariable: boolean | undefined;
  readonly types: readonly Term[];
}

/** The distance to a statement that has no such box at all. */
const FARTHEST = 6;
/** With sharing, a small term may stand for a vast tree. */
const LARGEST_WALKED = 5000;

function forEachBox(term: Term, side: Side, visit: (box: Term, side: Side) => void): void {
  if (term.size > LARGEST_WALKED) {
    return;
  }

  if (term.kind === "pi") {
    forEachBox(term.domain, "premise", visit);
    forEachBox(term.body, side === "either" ? "conclusion" : side, visit);
  } else if (insideBox(term) !== undefined) {
    visit(term, side);
  } else if (term.kind === "application") {
    forEachBox(term.callee, side, visit);
    forEachBox(term.argument, side, visit);
  }
}

function contextOf(box: Term): Context {
  const [head = box] = spineOf(box).arguments;
  const isEmpty = head.kind === "constant" && head.symbol === EMPTY_CONTEXT;
  const types: Term[] = [];

  for (let rest = insideBox(box); rest?.kind === "lambda" && rest.mode === "context";) {
    types.push(rest.domain);
    rest = rest.body;
  }

  return { hasVariable: head.kind === "omitted" ? undefined : !isEmpty, types };
}

function mayAgree(wanted: Term, given: Term | undefined): boolean {
  const head = headOf(conclusionOf(wanted));
  return head.kind !== "constant" || isSameConstant(head, headOf(conclusionOf(given ?? wanted)));
}

function distance(wanted: Context, given: Context): number {
  const lengths = Math.min(2, Math.abs(wanted.types.length - given.types.length));
  const haveSameTypes = wanted.types.every((type, at) => mayAgree(type, given.types[at]));
  const haveSameStart = (wanted.hasVariable ?? given.hasVariable) === given.hasVariable;
  return (lengths > 0 ? lengths + 1 : 0) + Number(!haveSameTypes) + Number(!haveSameStart);
}

/** A box of a pattern, and how far each box of the site is from it. */
class WantedBox {
  private readonly context: Context;
  private readonly body: Term;
  private readonly known = new Map<Term, number>();

  constructor(
    private readonly forms: PlainForms,
    private readonly matcher: Matcher,
    box: Term,
    readonly side: Side,
  ) {
    this.context = contextOf(box);
    this.body = forms.of(box);
  }

  distanceTo(box: Term): number {
    let known = this.known.get(box.shape);
    if (known === undefined) {
      known = this.holdsBody(box) ? distance(this.context, contextOf(box)) : FARTHEST;
      this.known.set(box.shape, known);
    }

    return known;
  }

  private holdsBody(box: Term): boolean {
    const { body, matcher } = this;
    const given = this.forms.of(box);
    matcher.undoTo(0);

    // Only the whole pattern says what its bound variables and missing arguments are.
    const isMatchable = body.looseBound === 0 && body.size > 1;
    return isMatchable ? matcher.match(body, given) : mayAgree(body, given);
  }
}

/** Matching looks through contexts. This ranks its results by those that a query spells out. */
export class ContextRanks {
  private readonly wanted: WantedBox[] = [];

  constructor(private readonly statements: Statements) {}

  add(pattern: Term, side: Side): void {
    const { forms, store } = this.statements;
    forEachBox(pattern, side, (box, where) => {
      this.wanted.push(new WantedBox(forms, new Matcher(store), box, where));
    });
  }

  /** 0 where a statement has each of the contexts, around the same judgement. */
  distanceTo({ written }: Statement): number {
    let total = 0;
    for (const wanted of this.wanted) {
      let nearest = FARTHEST;
      forEachBox(written, "conclusion", (box, side) => {
        if (wanted.side === "either" || wanted.side === side) {
          nearest = Math.min(nearest, wanted.distanceTo(box));
        }
      });
      total += nearest;
    }

    return total;
  }
}
