import type { Gap } from "../../../model/gap.js";
import type { Token } from "../../../syntax/tokens.js";
import { GAP_KINDS, VARIABLES } from "../kinds.js";
import { isProgramForm, type Member } from "../syntax/entries.js";
import type { Arm, Box, Case, Node, Script } from "../syntax/terms.js";
import type { Resolver } from "./resolver.js";

const WHY = {
  warns: "under `--warncoverage` a missing case is only a warning; `--coverage` makes it an error",
  program:
    "`--coverage` at the top of the file switches the check on, and so does a `/ total … /` that names an argument",
  value: "`--coverage` at the top of the file switches the check on",
  fun: "Beluga never checks the clauses of a `fun`; it can check a `case`",
  waived: "after `--not` the check passes only if a case is missing",
  harpoon:
    "Beluga never checks Harpoon's `split` and `impossible`; it can check a `case` or `impossible` expression",
} as const;

/** Why Beluga leaves a member's `case` and `let` unchecked, if it does. */
function whyUnchecked(
  { pragmas, tokens }: Resolver,
  { form, totality }: Member,
): string | undefined {
  const afterTotal = totality?.isTrusted === false ? tokens.kinds[totality.first + 2] : "/";
  if (pragmas.has("--warncoverage")) {
    return WHY.warns;
  }

  if (pragmas.has("--coverage") || (afterTotal !== "/" && afterTotal !== "(")) {
    return undefined;
  }

  return isProgramForm(form) ? WHY.program : WHY.value;
}

/** The matches of a resolved member whose cases Beluga does not check. */
export function uncheckedMatches(resolver: Resolver, member: Member): Gap[] {
  const finder = new MatchFinder(resolver, member);
  if (member.script !== undefined) {
    finder.script(member.script);
  } else if (member.definition !== undefined) {
    finder.expression(member.definition);
  }

  return finder.gaps;
}

class MatchFinder {
  readonly gaps: Gap[] = [];
  private readonly why: string | undefined;
  private hasContextVariable: boolean | undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly member: Member,
  ) {
    this.why = whyUnchecked(resolver, member);
  }

  expression(node: Node): void {
    switch (node.kind) {
      case "sequence":
        for (const step of node.parts) {
          if (step.kind === "let") {
            this.add(step.first, this.why && !this.matchesAll(step.head) ? this.why : undefined);
            this.expression(step.body);
          }
        }

        return this.expression(node.body);

      case "case":
        this.add(
          node.first,
          this.isWaived(node) ? WHY.waived : this.unlessTotal(node.parts, this.why),
        );
        this.expression(node.head);
        return node.parts.forEach(({ body }) => this.expression(body));

      case "fun":
        this.add(node.first, this.unlessTotal(node.parts, WHY.fun));
        return node.parts.forEach(({ body }) => this.expression(body));

      case "application":
        this.expression(node.head);
        return node.parts.forEach((part) => this.expression(part));

      case "tuple":
        return node.parts.forEach((part) => this.expression(part));

      case "group":
      case "impossible":
        return this.expression(node.body);

      case "projection":
      case "annotated":
        return this.expression(node.head);

      default:
    }
  }

  script({ commands, directive }: Script): void {
    commands.forEach(({ head }) => this.expression(head));

    switch (directive.kind) {
      case "intros":
        return this.script(directive.body.body);

      case "solve":
        if (this.resolver.kindAt(directive.first) === "impossible") {
          this.add(directive.first, WHY.harpoon);
        }

        return this.expression(directive.body);

      case "split":
        this.add(directive.first, WHY.harpoon);
        this.expression(directive.head);
        return directive.parts.forEach(({ body }) => this.script(body.body));

      case "suffices":
        this.expression(directive.head);
        return directive.parts.forEach(({ body }) => this.script(body));

      case "hole":
    }
  }

  private add(token: Token, note: string | undefined): void {
    if (note !== undefined) {
      const place = this.resolver.tokens.place(token);
      this.gaps.push({ kind: GAP_KINDS.uncheckedCoverage, place, note });
    }
  }

  private isWaived({ head }: Case): boolean {
    return [1, 2].some((step) => this.resolver.tokens.text(head.last + step) === "--not");
  }

  /** One arm that takes everything leaves no case to miss. */
  private unlessTotal(arms: readonly Arm[], why: string | undefined): string | undefined {
    const takesAll = ({ parts }: Arm): boolean => parts.every((part) => this.matchesAll(part));
    return why === undefined || arms.some(takesAll) ? undefined : why;
  }

  /** Whether a pattern only gives names. A type on it can refine an index, so that is a match. */
  private matchesAll(pattern: Node): boolean {
    switch (pattern.kind) {
      case "wildcard":
        return true;
      case "name":
        return pattern.first === pattern.last && this.isNewVariable(pattern.first);
      case "group":
        return this.matchesAll(pattern.body);
      case "tuple":
        return pattern.parts.every((part) => this.matchesAll(part));
      case "box":
        return this.onlyUnboxes(pattern);
      default:
        return false;
    }
  }

  /** A variable that stands twice in a pattern asks for two equal things. */
  private isNewVariable(token: Token): boolean {
    const { reading } = this.resolver;
    return reading.binderOf(token) === token && reading.styles[token] !== VARIABLES.parameter;
  }

  /** `[g |- M]`, or `[|- M]` where there is no context that might not be empty. */
  private onlyUnboxes({ parts, body }: Box): boolean {
    const { styles } = this.resolver.reading;
    const { first, last } = this.member;
    const [context, ...entries] = parts;
    const fitsContext =
      context === undefined
        ? !(this.hasContextVariable ??= styles
            .subarray(first, last + 1)
            .includes(VARIABLES.context))
        : entries.length === 0 &&
          context.first === context.last &&
          styles[context.first] === VARIABLES.context;

    const isIdentity =
      body?.kind === "closure" && body.parts.length === 1 && body.parts[0]?.kind === "identity";
    const term = isIdentity ? body.head : body;
    return (
      fitsContext && (term?.kind === "name" || term?.kind === "wildcard") && this.matchesAll(term)
    );
  }
}
