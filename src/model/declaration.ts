import { LIMITS } from "../syntax/limits.js";
import type { Notation } from "../syntax/notation.js";
import type { Place } from "../syntax/source.js";
import { STYLES } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";
import type { Term, TermSymbol } from "../terms/term.js";
import type { Claim } from "./claim.js";
import type { Gap } from "./gap.js";
import type { ShapeRecord } from "./linked-site.js";
import type { Reading } from "./reading.js";
import type { WrittenType } from "./written-type.js";

/** What a kind of declaration is to a reader, in any language. */
export type Role = "type" | "constructor" | "definition" | "theorem" | "module";

export interface DeclarationKind {
  readonly anchorPrefix: string;
  /** Its class on a page, and its `kind` in `index.json`. */
  readonly className: string;
  /** A noun for messages and indexes, such as "LF type". */
  readonly label: string;
  readonly role: Role;
}

/** A use that holds only for a declaration that reaches all of `triggers`, as of a rewrite rule. */
export interface ConditionalUse {
  readonly target: Declaration;
  readonly triggers: readonly Declaration[];
}

/** Something shown beside a declaration. Facts with one label are shown together. */
export interface Fact {
  readonly label: string;
  readonly text?: string;
  /** Code that stands elsewhere, such as a mode declaration or a rewrite rule. */
  readonly excerpt?: { readonly reading: Reading; readonly span: Span };
  /** The page that has its code does not repeat it. */
  readonly isShownOnce?: boolean;
  /** A generated term, such as an unfolded definition. */
  readonly term?: () => Term | undefined;
}

const NONE: readonly never[] = [];

type Translation = () => Term | undefined;

function translated(translate: Translation | undefined): Term | undefined {
  const term = translate?.();
  return term !== undefined && term.depth <= LIMITS.nesting ? term : undefined;
}

/** A named thing. `PrintingState.declare` makes it, and the front end fills in what it knows. */
export class Declaration implements TermSymbol {
  readonly isVariable = false;
  /** Itself, or its twin on the file's page when the file is read again. Links and terms use it. */
  canonical: Declaration = this;
  qualifiedName: string;
  /** The module around it. */
  parent: Declaration | undefined;
  /** The names that can be reached through it, as in `M.x`. */
  members: Map<string, Declaration> | undefined;

  /** All of its tokens. What it uses is read from these; a module's are its header's. */
  span: Span;
  /** The tokens of its type or claim, shown as its signature. */
  statementSpan: Span | undefined;
  /** Its signature as text and tokens, where parameters stand apart from the `statementSpan`. */
  signatureParts: readonly (string | Span)[] | undefined;
  /** The tokens of its definition or proof. */
  bodySpan: Span | undefined;
  /** Translate it to closed terms. Each is called at most once, and only if the term is needed. */
  translateStatement: Translation | undefined;
  translateDefinition: Translation | undefined;
  /** Its type in the parts that its author wrote, in a language whose families have rules. */
  writtenType: (() => WrittenType) | undefined;
  /** Its signature, where it has no `statementSpan` and a printed term would not do. */
  signatureText: string | undefined;

  /** The type family that it constructs. A family with constructors is shown as rules. */
  family: Declaration | undefined;
  /** For a relation with a mode: what it claims as a theorem. */
  claim: Claim | undefined;
  /** For a rewrite rule or a defining formula: the symbol that it gives a meaning to. */
  findDefined: (() => Declaration | undefined) | undefined;
  /** The first notation that it was given. What holds at a given place is in the scope. */
  notation: Notation | undefined;
  implicitArguments: readonly boolean[] | undefined;
  isTransparent = false;
  isAbbreviation = false;
  isSchema = false;
  isTheorem: boolean;
  /** Undefined where it is public. */
  exposition: "private" | "protected" | undefined;
  /** It has no name of its own, so indexes and coverage pass over it. */
  isAnonymous = false;
  /** No token declares it: `token` is where it arises, and the page lists it apart from the code. */
  isInferred = false;
  /** Its URL, where it is published on another site. */
  externalUrl: string | undefined;
  /** The numerals that stand for it. */
  otherNames: readonly string[] | undefined;
  /** For each explicit argument of a family with a mode, whether it is an output. */
  outputs: readonly boolean[] | undefined;
  /** A heading under which the outline lists it. */
  outlineGroup: string | undefined;

  readonly facts: Fact[] = [];
  /** What a page lists with it besides the names in its span, such as the clauses that prove it. */
  readonly restsOn: Declaration[] = [];

  // What its status is worked out from. Here a twin stands for itself, as it may rest on other things.

  readonly gaps: Gap[] = [];
  /** What it needs and does not name, such as the builtin behind a tactic. */
  unnamedUses: Declaration[] | undefined;
  conditionalUses: readonly ConditionalUse[] = NONE;
  /** Where to name it is not to rely on its proof, a stand-in that has what the proof rests on. */
  proof: Declaration | undefined;
  /** Set where it has no definition. A `fact` states one, so it is an axiom or part of the logic. */
  assumption: "symbol" | "fact" | undefined;
  /** A type family whose members are proofs. */
  isProofFamily = false;
  /** For a rule that may act wherever its module is required: the symbols that it needs to do so. */
  triggers: readonly Declaration[] | undefined;
  shape: ShapeRecord | undefined;
  /** The source claims that the prover rejects it. */
  isRefuted = false;

  private terms: { statement?: Term | undefined; definition?: Term | undefined } = {};

  constructor(
    /** Its index among all declarations of a run. Not stable between runs. */
    readonly id: number,
    readonly name: string,
    public kind: DeclarationKind,
    readonly reading: Reading,
    readonly token: Token,
    readonly anchor: string,
  ) {
    this.qualifiedName = name;
    this.span = { first: token, last: token };
    this.isTheorem = kind.role === "theorem";
  }

  addUnnamedUse(used: Declaration): void {
    (this.unnamedUses ??= []).push(used);
  }

  get place(): Place {
    return this.reading.tokens.place(this.token);
  }

  /** Whether a token declares it, and so carries its anchor. */
  get isWritten(): boolean {
    const { reading, token } = this;
    return (
      reading.styles[token] === STYLES.declared && reading.declarationAt(token) === this.canonical
    );
  }

  get line(): number {
    return this.reading.source.lineOf(this.reading.tokens.start(this.token));
  }

  /** Its type or claim. Undefined where it has none, is broken, or is nested past the limit. */
  get statement(): Term | undefined {
    const translate = this.translateStatement;
    this.translateStatement = undefined;
    return (this.terms.statement ??= translated(translate));
  }

  get definition(): Term | undefined {
    const translate = this.translateDefinition;
    this.translateDefinition = undefined;
    return (this.terms.definition ??= translated(translate));
  }
}
