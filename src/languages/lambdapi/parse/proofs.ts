import type { Token } from "../../../syntax/tokens.js";
import { isAmong, isQuery } from "../lexer/token-kinds.js";
import type {
  Expression,
  Instruction,
  Proof,
  ProofStep,
  Rewrite,
  RewritePattern,
  Tactical,
} from "../syntax.js";
import { mention, plain, query } from "./queries.js";
import { integer, type LambdapiParser, term, variables } from "./terms.js";

export const endsProof = isAmong(["end", "abort", "admitted"]);

/** `[x in] TERM` */
function rewriteContext(parser: LambdapiParser): {
  variable: Token | undefined;
  context: Expression;
} {
  const variable = parser.peek(1) === "in" ? parser.accept("name") : undefined;
  if (variable !== undefined) {
    parser.advance();
  }

  return { variable, context: term(parser) };
}

/** `.[` and then `[in] [x in] TERM` or `TERM (in | as) x in TERM`, and then `]` */
function rewritePattern(parser: LambdapiParser): RewritePattern {
  const first = parser.advance();
  parser.expect("[");

  const isNamedTerm = parser.at("name") && parser.peek(1) === "in" && parser.peek(3) === "in";
  const startsContext = parser.at("in") || (parser.at("name") && parser.peek(1) === "in");
  const subject = startsContext && !isNamedTerm ? undefined : term(parser);

  const hasContext = (parser.accept("in") ?? parser.accept("as")) !== undefined || startsContext;
  const { variable, context } = hasContext ? rewriteContext(parser) : {};
  return { first, last: parser.expect("]"), term: subject, variable, context };
}

/** `rewrite [left | right] [PATTERN] TERM`, after the keyword */
function rewrite(parser: LambdapiParser, first: Token): Rewrite {
  if (parser.at("left") || parser.at("right")) {
    parser.advance();
  }

  const pattern = parser.at(".") ? rewritePattern(parser) : undefined;
  const equation = term(parser);
  return { kind: "rewrite", first, last: equation.last, pattern, term: equation };
}

function tactical(parser: LambdapiParser, first: Token, count: number): Tactical {
  const tactics = Array.from({ length: count }, () => parser.nested(tactic));
  return { kind: "tactical", first, last: parser.previous, tactics };
}

function tactic(parser: LambdapiParser): Instruction {
  const kind = parser.peek();
  if (isQuery(kind)) {
    return query(parser);
  }

  const first = parser.position++;
  switch (kind) {
    case "admit":
    case "assumption":
    case "fail":
    case "induction":
    case "reflexivity":
    case "solve":
    case "symmetry":
      return plain(parser, first);

    case "all_hyps":
    case "apply":
    case "change":
    case "eval":
    case "first_hyp":
    case "refine":
      return plain(parser, first, [term(parser)]);

    case "focus":
      integer(parser);
      return plain(parser, first);

    case "why3":
      parser.accept("string");
      return plain(parser, first);

    case "simplify":
      if (parser.accept("rule") === undefined) {
        return mention(parser, first);
      }

      parser.expect("off");
      return plain(parser, first);

    case "assume":
    case "remove":
    case "generalize": {
      const names =
        kind === "generalize" ? [parser.expect("name", "a variable's name")] : variables(parser);
      return { kind, first, last: parser.previous, names };
    }

    case "have":
    case "set": {
      const name = parser.expect("name", "a variable's name");
      parser.expect(kind === "have" ? ":" : "≔");
      const value = term(parser);
      return { kind, first, last: value.last, name, term: value };
    }

    case "rewrite":
      return rewrite(parser, first);

    case "try":
    case "repeat":
    case "orelse":
      return tactical(parser, first, kind === "orelse" ? 2 : 1);

    default:
      parser.position = first;
      return parser.fail("a tactic");
  }
}

/** `{ STEPS }` */
function subproof(parser: LambdapiParser): Proof {
  const first = parser.advance();
  const inside = parser.nested(steps);
  return { first, last: parser.expect("}", "`;` or `}`"), steps: inside };
}

function withSubproofs(parser: LambdapiParser, start: Instruction | undefined): ProofStep {
  const first = start?.first ?? parser.position;
  const subproofs = parser.many(() => parser.at("{"), subproof);
  return { first, last: parser.previous, tactic: start, subproofs };
}

/** `TACTIC SUBPROOF*`, any number of times, with `;` between them and perhaps after them */
function steps(parser: LambdapiParser): ProofStep[] {
  const found: ProofStep[] = [];
  while (!parser.at("}") && !endsProof(parser.peek())) {
    found.push(withSubproofs(parser, tactic(parser)));
    if (parser.accept(";") === undefined) {
      break;
    }
  }

  return found;
}

/** `begin (SUBPROOF+ | STEPS) (end | abort | admitted)` */
export function proof(parser: LambdapiParser): Proof {
  const first = parser.expect("begin");
  const inside = parser.at("{") ? [withSubproofs(parser, undefined)] : steps(parser);
  if (!endsProof(parser.peek())) {
    parser.fail("`end`, `admitted` or `abort`");
  }

  return { first, last: parser.advance(), steps: inside };
}
