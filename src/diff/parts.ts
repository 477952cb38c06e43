import type { Declaration } from "../model/declaration.js";
import type { Reading } from "../model/reading.js";
import { STYLES } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";

export interface Excerpt {
  readonly reading: Reading;
  readonly span: Span;
}

/** A declaration's tokens by what they mean to a reader of a diff. Its own name is in none. */
export interface Parts {
  /** From its start to the end of its statement. */
  readonly header: Span;
  /** Keywords, modifiers and parameters. */
  readonly head: readonly Token[];
  /** Its type or claim. */
  readonly claim: readonly Token[];
  /** Its proof or definition, with annotations. */
  readonly body: readonly Token[];
  /** What is said of it elsewhere, such as its mode. */
  readonly directives: readonly Excerpt[];
}

/**
 * These only open or continue a group of declarations. Which of them stands before a member
 * depends on its place in the group, and says nothing of the member.
 */
const GROUPING_WORDS = new Set(["and", "with", "rec", "LF", "inductive", "rule"]);

function holds(span: Span | undefined, token: Token): boolean {
  return span !== undefined && span.first <= token && token <= span.last;
}

/** Names that are declared together, as in `a, b : t`, say nothing of each other. */
function isInNameList({ styles, tokens }: Reading, token: Token): boolean {
  const name = tokens.text(token) === "," ? token + 1 : token;
  return styles[name] === STYLES.declared;
}

export function tokensOf(first: Token, last: Token): Token[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

/** A file's own module or an induction principle: it comes and goes with what it stems from. */
export function isDerived({ isWritten, isInferred, span }: Declaration): boolean {
  return !isWritten && !isInferred && span.last <= span.first;
}

/** Takes the declarations of one revision apart. */
export class Dissector {
  /** For each token, one more than the index of the smallest declaration around it. */
  private readonly owners = new Map<Reading, Int32Array>();

  partsOf(declaration: Declaration): Parts {
    const { reading, span, statementSpan, bodySpan, token: name, isWritten } = declaration;
    const isWord = (token: Token): boolean => reading.styles[token] !== STYLES.plain;

    // With no statement of its own, as a rewrite rule has none, all before the body is one.
    let last = statementSpan?.last ?? (bodySpan === undefined ? span.last : bodySpan.first - 1);
    while (statementSpan === undefined && last > name && this.isEnding(reading, last)) {
      last--;
    }

    const claimStart = statementSpan?.first ?? last + 1;
    const isGrouping = (token: Token): boolean =>
      reading.styles[token] === STYLES.keyword && GROUPING_WORDS.has(reading.tokens.text(token));
    const head = tokensOf(span.first, claimStart - 1)
      .filter((token) => !isInNameList(reading, token))
      .filter((token) => !isWritten || token > name || (token < name && isWord(token)))
      .filter((token) => token > name || !isGrouping(token));

    // Constructors are compared on their own, and the punctuation between them says nothing.
    const after = tokensOf(last + 1, span.last);
    const own = after.filter((token) => this.isOwn(declaration, token));
    const isWhole = own.length === after.length;

    return {
      header: { first: span.first, last },
      head,
      claim: tokensOf(claimStart, last),
      body: own.filter((token) => isWord(token) || (isWhole && holds(bodySpan, token))),
      directives: declaration.facts
        .flatMap(({ excerpt }) => excerpt ?? [])
        .filter((excerpt) => this.ownerOf(excerpt.reading, excerpt.span.first) === undefined),
    };
  }

  private isEnding({ tokens }: Reading, token: Token): boolean {
    return /^[.,;]$/.test(tokens.text(token));
  }

  /** Declarations that share a span, as those of one command may, each own all of it. */
  private isOwn({ reading, span }: Declaration, token: Token): boolean {
    const inner = this.ownerOf(reading, token)?.span ?? span;
    return inner.last - inner.first >= span.last - span.first;
  }

  private ownerOf(reading: Reading, token: Token): Declaration | undefined {
    let owners = this.owners.get(reading);
    if (owners === undefined) {
      owners = new Int32Array(reading.tokens.count);
      this.owners.set(reading, owners);

      const sized = reading.declarations
        .map(({ span }, index) => ({ span, index, size: span.last - span.first }))
        .filter(({ size }) => size > 0);
      for (const { span, index } of sized.sort((first, second) => second.size - first.size)) {
        owners.fill(index + 1, span.first, span.last + 1);
      }
    }

    return reading.declarations[(owners[token] ?? 0) - 1];
  }
}
