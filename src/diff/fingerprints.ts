import { createHash } from "node:crypto";
import { Declaration } from "../model/declaration.js";
import type { Reading } from "../model/reading.js";
import { STYLES } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";
import { TermEncoder } from "../terms/codec.js";
import { isBinder } from "../terms/inspect.js";
import type { Term } from "../terms/term.js";
import { type Dissector, type Parts, tokensOf } from "./parts.js";
import { ARROW, Respeller, spellingOf } from "./spelling.js";

/** Equal texts mean no change. Comments, white space and the names of variables are not in them. */
export interface Fingerprint {
  readonly statement: string;
  readonly body: string;
}

/** What a declaration is called in a fingerprint, so that two revisions can agree on it. */
export type Naming = (declaration: Declaration) => string;

/** A mark that is one token with a variable's name, and gives its sort or its mode. */
const SIGIL = /^(-1|[#$+*-])(?=.)/;

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64");
}

function isConstant({ styles }: Reading, token: Token): boolean {
  return styles[token] === STYLES.constant;
}

/** `M.x` and `x` are the same name if they lead to the same declaration. */
function withoutQualifiers(reading: Reading, tokens: readonly Token[]): Token[] {
  const isQualifier = (token: Token): boolean =>
    isConstant(reading, token) &&
    reading.declarationAt(token)?.members !== undefined &&
    !reading.tokens.isSpaced(token + 1) &&
    reading.tokens.text(token + 1) === "." &&
    isConstant(reading, token + 2);

  return tokens.filter((token) => !isQualifier(token) && !isQualifier(token - 1));
}

/** How many times a term shows a declared constant or a variable, as its source would. */
function namesIn(term: Term): number {
  if (term.kind === "application") {
    return namesIn(term.callee) + namesIn(term.argument);
  }

  if (isBinder(term)) {
    const isFree = term.mode === "implicit" && term.domain.kind === "omitted";
    return Number(term.hint !== "" && !isFree) + namesIn(term.domain) + namesIn(term.body);
  }

  const isDeclared = term.kind === "constant" && term.symbol instanceof Declaration;
  return Number(isDeclared || term.kind === "bound");
}

/** Turns tokens into words that do not depend on the names of the variables bound among them. */
class Wording {
  private readonly numbers = new Map<Token, number>();

  constructor(
    private readonly reading: Reading,
    private readonly span: Span,
    private readonly nameOf: Naming,
  ) {}

  words(tokens: readonly Token[]): string[] {
    return tokens.map((token) => this.word(token));
  }

  private word(token: Token): string {
    const { reading, span, numbers } = this;
    const target = isConstant(reading, token) ? reading.declarationAt(token) : undefined;
    if (target !== undefined) {
      return ` ${this.nameOf(target)}`;
    }

    const binder = token === ARROW ? undefined : reading.binderOf(token);
    if (
      binder === undefined ||
      binder < span.first ||
      binder > span.last ||
      reading.fields.has(binder)
    ) {
      return spellingOf(reading, token);
    }

    const number = numbers.get(binder) ?? numbers.size;
    numbers.set(binder, number);
    return `\t${SIGIL.exec(reading.tokens.text(token))?.[0] ?? ""} ${number}`;
  }
}

export class Fingerprints {
  private readonly known = new Map<Declaration, Fingerprint>();

  constructor(
    private readonly dissector: Dissector,
    private readonly nameOf: Naming,
  ) {}

  of(declaration: Declaration): Fingerprint {
    const fingerprint = this.known.get(declaration) ?? this.take(declaration);
    this.known.set(declaration, fingerprint);
    return fingerprint;
  }

  private take(declaration: Declaration): Fingerprint {
    const { reading, span, notation, isRefuted, statement: term } = declaration;
    const termKey = term && this.keyOf(term);
    if (declaration.isInferred) {
      return { statement: digest([termKey, declaration.signatureText]), body: "" };
    }

    const parts = this.dissector.partsOf(declaration);
    const wording = new Wording(reading, span, this.nameOf);
    const written = wording.words(this.statementTokens(declaration, parts));
    const directives = parts.directives.map((excerpt) => {
      const tokens = tokensOf(excerpt.span.first, excerpt.span.last);
      return digest(new Wording(excerpt.reading, excerpt.span, this.nameOf).words(tokens));
    });

    return {
      statement: digest([termKey, written, notation, isRefuted, directives.sort()]),
      body: digest(wording.words(withoutQualifiers(reading, parts.body))),
    };
  }

  /**
   * A term says how a statement's tokens group, but it may leave some out: an ascription, say, or a
   * substitution. So the tokens count as well, with only that taken out which the term speaks for.
   */
  private statementTokens({ reading, statement }: Declaration, parts: Parts): Token[] {
    const head = withoutQualifiers(reading, parts.head);
    const claim = withoutQualifiers(reading, parts.claim);
    if (statement === undefined) {
      return [...head, ...claim];
    }

    const names = [...head, ...claim].filter(
      (token) => isConstant(reading, token) || reading.binderOf(token) !== undefined,
    );
    const respeller = new Respeller(reading, names.length <= namesIn(statement));
    return [...respeller.respell(head), ...respeller.respell(claim)];
  }

  private keyOf(term: Term): unknown {
    const symbols: string[] = [];
    const encoder = new TermEncoder((symbol) =>
      symbols.push(symbol instanceof Declaration ? ` ${this.nameOf(symbol)}` : symbol.name),
    );

    encoder.add(term.shape);
    return [encoder.finish(), symbols];
  }
}
