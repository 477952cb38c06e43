import type { Declaration, DeclarationKind } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { conclusionOf, constantOf } from "../../kit/resolve/heads.js";
import { leafAt, type Resolved, type Step, under } from "../../kit/resolve/resolved.js";
import { FREE_VARIABLE, TWELF_GAPS, TWELF_KINDS } from "../kinds.js";
import { Reconstruction, type Subject } from "../reconstruct.js";
import type { BlockEntry, Entry, Naming, Telescope, TheoremEntry } from "../syntax/tree.js";
import { type Meaning, setTerms, theoremKind } from "../translate.js";
import { useDomain } from "./install-domain.js";
import { theoremClaim } from "./modes.js";
import { type Call, premisesOf } from "./premises.js";
import { theoremOutputs } from "./outputs.js";
import { readProperty } from "./properties.js";
import { TermResolver } from "./terms.js";
import type { Unit } from "./unit.js";

/** By custom, the name of a clause that nothing will refer to. */
const ANONYMOUS_CLAUSE = "-";

const KINDS_BY_DIRECTIVE = new Map<string, DeclarationKind>([
  ["%block", TWELF_KINDS.block],
  ["%theorem", TWELF_KINDS.theorem],
]);

/** Declares and links what the entries of one file hold. */
export class EntryReader {
  readonly terms: TermResolver;
  private latestFamily: Declaration | undefined;

  constructor(
    private readonly state: PrintingState,
    private readonly unit: Unit,
  ) {
    this.terms = new TermResolver(state, unit);
  }

  /** Returns whether the entry is free of errors. */
  read(entry: Entry): boolean {
    this.terms.startDeclaration();

    let subjects: readonly Declaration[] = [];
    this.state.collectFree(() => {
      subjects = this.content(entry);
    });

    if (entry.start > entry.first) {
      const place = this.state.tokens.place(entry.first);
      subjects.forEach(({ gaps }) => gaps.push({ kind: TWELF_GAPS.trustme, place }));
    }

    return entry.content.kind !== "broken" && !this.terms.hasFailed;
  }

  /** Returns the declarations that the entry makes or speaks of. */
  private content(entry: Entry): readonly Declaration[] {
    const { content } = entry;

    switch (content.kind) {
      case "constant":
        return [this.constant(content.naming, entry, content.isClause || !content.naming.body)];
      case "solve":
        return this.solutions(content.namings);
      case "block":
        return [this.block(content, entry)];

      case "theorem":
        return [this.theorem(content, entry)];

      case "property": {
        const subjects = readProperty(this.state, this.terms, this.unit, content, entry);
        if (this.terms.hasFailed && subjects.length === 0) {
          this.doubtOpenFamilies(entry);
        }
        return subjects;
      }

      case "query":
        this.offerTypes({ type: undefined, body: this.terms.term(content.goal), span: entry });
        return [];

      case "fixity": {
        const operator = this.terms.reference(content.name);
        if (operator !== undefined) {
          this.state.scope.setNotation(operator, content.notation);
        }
        return [];
      }

      case "use":
        useDomain(this.state, this.unit, content.domain);
        return [];

      case "broken":
        this.doubtOpenFamilies(entry);
        return content.name === undefined ? [] : [this.broken(content.name, entry)];
    }
  }

  private meaningOf({ type, body }: Naming): Meaning {
    return { type: type && this.terms.type(type), body: body && this.terms.term(body) };
  }

  /** A name is bound only after its own declaration, so LF has no recursion. */
  private declare(
    token: Token,
    kind: DeclarationKind,
    span: Span,
    owner?: Declaration,
  ): Declaration {
    const { state } = this;
    const name = state.tokens.text(token);
    const isAnonymous = name === ANONYMOUS_CLAUSE || name === "_";

    // Anonymous clauses are counted family by family, so a new one moves few anchors.
    const anchorPrefix = kind.anchorPrefix + (isAnonymous ? (owner?.name ?? "") : "");
    const declaration = state.declare(token, isAnonymous ? { ...kind, anchorPrefix } : kind, name);

    declaration.kind = kind;
    declaration.span = span;
    declaration.isAnonymous = isAnonymous;
    if (name !== "_") {
      this.unit.define(declaration);
    }

    return declaration;
  }

  private kindOf({ type, body }: Meaning): DeclarationKind {
    const hasKind = type !== undefined && conclusionOf(type).head.kind === "sort";
    if (body === undefined) {
      return hasKind ? TWELF_KINDS.family : TWELF_KINDS.constant;
    }

    return hasKind || this.terms.familyOf(body)
      ? TWELF_KINDS.definedFamily
      : TWELF_KINDS.definition;
  }

  private constant(naming: Naming, entry: Entry, isClause: boolean): Declaration {
    const meaning = this.meaningOf(naming);
    const { type, body } = meaning;
    const kind = this.kindOf(meaning);
    const family = this.terms.familyOf(type);
    const declaration = this.declare(naming.name, kind, entry, family);

    this.describe(declaration, naming.type, naming.body, meaning);
    if (isClause && family !== undefined) {
      declaration.family = family;
      this.unit.addClause(family, { declaration, calls: type ? this.callsIn(type) : [] });
    } else if (kind === TWELF_KINDS.family && type !== undefined) {
      this.addFamily(declaration, type);
    } else if (kind === TWELF_KINDS.constant && this.terms.hasFailed) {
      this.doubtOpenFamilies(entry);
    }

    const expansion = this.terms.familyOf(body);
    if (body !== undefined && expansion !== undefined) {
      this.unit.calls.set(declaration.canonical, this.callsIn(body));
      this.unit.expansions.set(declaration.canonical, expansion);
      // Its uses give no arguments for its free variables, so with any it cannot be unfolded.
      declaration.isAbbreviation = !this.hasFreeVariable(naming);
    }

    return declaration;
  }

  private addFamily(family: Declaration, kind?: Resolved): void {
    const { state, terms, unit } = this;
    const premises = kind === undefined ? [] : premisesOf(kind, state.reading);
    const types = premises.flatMap(({ type }) => terms.familyOf(type) ?? []);
    this.latestFamily = family;
    unit.proofs.addFamily(
      state,
      family,
      types.map((type) => unit.versionOf(type)),
    );
  }

  /** The goals of a clause, with those of an abbreviation that it ends in. */
  private callsIn(type: Resolved): Call[] {
    const { state, terms, unit } = this;
    const head = constantOf(conclusionOf(type));
    const own = premisesOf(type, state.reading).flatMap(({ type: goal, isParameter, isBound }) => {
      const family = isParameter ? undefined : terms.familyOf(goal);
      return family === undefined ? [] : { callee: unit.versionOf(family), isDoubtful: isBound };
    });

    return own.concat((head && unit.calls.get(head)) ?? []);
  }

  /** A broken entry may be a case or a directive of any family in it that is yet to be proved. */
  private doubtOpenFamilies(entry: Entry): void {
    const { state, unit } = this;
    const isDirective = state.tokens.kinds[entry.first] === "directive";
    const families = state
      .namedIn(entry)
      .filter((each) => unit.proofs.isOpen(each) || (isDirective && each.proof !== undefined));
    state.castDoubt(
      families.map((family) => state.proofOf(family)),
      entry,
    );

    // The family's name may be the very thing that is wrong, so the one at hand is in doubt too.
    const latest = this.latestFamily;
    if (latest !== undefined && unit.proofs.isOpen(latest) && !families.includes(latest)) {
      const reason = "text that may be part of its proof has an error";
      state.proofOf(latest).gaps.push(doubt(reason, state.tokens.place(entry.first)));
    }
  }

  private hasFreeVariable({ first, last }: Span): boolean {
    return this.state.reading.styles.subarray(first, last + 1).includes(FREE_VARIABLE);
  }

  /** What `%solve` and `%define` stand for is found by search, so only their types are known. */
  private solutions(namings: readonly Naming[]): Declaration[] {
    const meanings = namings.map((naming) => ({ naming, ...this.meaningOf(naming) }));
    const declarations = meanings.map(({ naming, type, body }) => {
      const declaration = this.declare(naming.name, TWELF_KINDS.definition, naming);
      const written = naming.body?.kind === "ascription" ? naming.body.operands[1] : undefined;
      const ascribed = written && body?.kind === "annotated" ? body.type : undefined;
      const meaning = { type: type ?? ascribed, body: undefined };
      this.describe(declaration, naming.type ?? written, naming.body, meaning);
      return declaration;
    });

    const solved = declarations.slice(-1).map(({ canonical }) => canonical);
    for (const defined of declarations.slice(0, -1)) {
      defined.restsOn.push(...solved);
      defined.unnamedUses = declarations.slice(-1);
    }

    return declarations;
  }

  private describe(
    declaration: Declaration,
    statement: Span | undefined,
    body: Span | undefined,
    meaning: Meaning,
  ): void {
    declaration.statementSpan = statement;
    declaration.bodySpan = body;
    if (!this.terms.hasFailed) {
      setTerms(this.state, declaration, meaning);
      const isAbbreviation = this.state.tokens.text(declaration.span.first) === "%abbrev";
      const isSought = declaration.kind === TWELF_KINDS.definition && meaning.body === undefined;
      this.offerTypes({
        ...meaning,
        declaration,
        span: declaration.span,
        isAbbreviation,
        isSought,
      });
    }
  }

  private offerTypes(subject: Subject): void {
    if (!this.terms.hasFailed) {
      new Reconstruction(this.unit.signature, this.state.reading).add(subject, this.unit.domains);
    }
  }

  private stepsOf(telescopes: readonly Telescope[]): Step[] {
    return this.terms.withBinders(
      telescopes.flatMap(({ binders }) => binders),
      (steps) => steps,
    );
  }

  private block({ name, telescopes, alternatives }: BlockEntry, entry: Entry): Declaration {
    const steps = this.stepsOf(telescopes);
    for (const alternative of alternatives) {
      this.terms.reference(alternative, "block");
    }

    const declaration = this.declare(name, TWELF_KINDS.block, entry);
    this.offerTypes({ type: under(steps, leafAt("sort", entry)), span: entry });
    declaration.statementSpan = { first: name + 2, last: entry.last - 1 };
    return declaration;
  }

  private theorem(theorem: TheoremEntry, entry: Entry): Declaration {
    theorem.contexts.forEach((telescopes) => this.stepsOf(telescopes));
    const steps = this.stepsOf(theorem.quantifiers);
    const type = theoremKind(this.state.tokens, theorem, steps, entry.last - 1);

    const declaration = this.declare(theorem.name, TWELF_KINDS.theorem, entry);
    declaration.outputs = theoremOutputs(this.state.tokens, theorem);
    const statement = { first: theorem.name + 2, last: entry.last - 1 };
    this.describe(declaration, statement, undefined, { type, body: undefined });
    declaration.claim = theoremClaim(this.state.reading, theorem);
    this.addFamily(declaration);
    return declaration;
  }

  private broken(name: Token, entry: Entry): Declaration {
    const { tokens } = this.state;
    const hasKind = tokens.kinds.slice(name, entry.last + 1).includes("type");
    const kind =
      KINDS_BY_DIRECTIVE.get(tokens.text(entry.first)) ??
      (hasKind ? TWELF_KINDS.family : TWELF_KINDS.constant);

    const declaration = this.declare(name, kind, entry);
    this.unit.doubtful.add(declaration.canonical);
    if (kind !== TWELF_KINDS.block) {
      this.addFamily(declaration);
    }

    return declaration;
  }
}
