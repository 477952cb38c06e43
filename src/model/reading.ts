import type { Boxes } from "../layout/boxes.js";
import { LIMITS } from "../syntax/limits.js";
import type { SourceFile } from "../syntax/source.js";
import { type Style, STYLES } from "../syntax/style.js";
import type { Span, Token, Tokens } from "../syntax/tokens.js";
import { Anchors } from "./anchors.js";
import { BinderTypes } from "./binder-types.js";
import type { Declaration } from "./declaration.js";
import type { Gap } from "./gap.js";
import type { LanguageEntry } from "./language.js";
import type { ModuleRecord } from "./linked-site.js";
import type { ScopeView } from "./scope-view.js";
import type { TypedPart } from "./typing.js";

/** A part of a proof that stands on its own: a branch, a subproof or a clause. */
export interface ProofCase extends Span {
  /** The last token of what tells it from the other cases, such as its pattern. */
  readonly headLast: Token;
  /** What it is a case of, such as the term that is matched. */
  readonly subject?: Span | undefined;
}

/** What a front end says of a stretch of code that is laid out on its own. */
export interface BlockOptions extends Span {
  /** The proof or definition in it, which can fold. */
  readonly body?: Span | undefined;
  /** The cases in it, in order, each before those inside it. Only a long block is asked. */
  readonly cases?: (() => readonly ProofCase[]) | undefined;
  /** The page leaves the body out. Only for a language of generated proofs: see `isElided`. */
  readonly isElided?: boolean | undefined;
  /** Its box rules. Without them, or if it is broken, it is shown as written. */
  readonly layOut?: ((boxes: Boxes) => void) | undefined;
  /** It has an error, so it is marked. */
  readonly isBroken?: boolean | undefined;
  /** How many levels it is indented. By default, one for each module around it. */
  readonly depth?: number | undefined;
}

/** A declaration, a member of a mutual group, a pragma, or a module's first or last line. */
export interface Block extends BlockOptions {
  readonly depth: number;
  readonly declarations: readonly Declaration[];
  /** What names mean just after it. */
  readonly scope: ScopeView;
}

/** A range of text, as offsets, that the page folds away at first. */
export interface HiddenRange {
  readonly start: number;
  readonly end: number;
  /** What the fold is called. */
  readonly label: string;
}

/** Whether a body is so large, in a file so large, that it is taken to be generated. */
export function isElided(tokens: Tokens, body: Span): boolean {
  return (
    body.last - body.first + 1 > LIMITS.bodyTokens &&
    tokens.source.text.length > LIMITS.generatedFileLength
  );
}

let blocksAdded = 0;

/** One pass over a file: what each token turned out to be. The tokens themselves never change. */
export class Reading {
  readonly source: SourceFile;
  readonly styles: Uint8Array;
  /** For a constant, its declaration's id plus one. For a variable, minus its binder, less one. */
  readonly targets: Int32Array;
  /** In order, and together they hold every token. */
  readonly blocks: Block[] = [];
  readonly declarations: Declaration[] = [];
  readonly anchors = new Anchors();
  readonly binderTypes = new BinderTypes();
  /** The page's path in the site. It is set once all files are read. */
  page = "";
  /** A title and a summary, where the language has a convention for them. */
  title: string | undefined;
  summary: string | undefined;
  /** Turns a documentation comment's text into Markdown of the same length, so that offsets hold. */
  toMarkdown: ((text: string) => string) | undefined;
  /** How other files require it, in a language that has such modules. */
  module: ModuleRecord | undefined;
  /** The names that it uses and nothing binds, each with its first use. Another file may declare them. */
  readonly unbound = new Map<string, Token>();
  /** The binders that other code reaches by name, so that a new name for one is a change. */
  readonly fields = new Set<Token>();
  /** In order. Only a file's first reading has them. */
  readonly typedParts: TypedPart[] = [];
  readonly hiddenRanges: HiddenRange[] = [];
  /** What names mean before its first block. */
  openingScope: ScopeView | undefined;
  /** Orders readings by when they ended, so that a module comes after those that it requires. */
  progress = blocksAdded++;
  /** It is read only because the project requires it. */
  isLibrary = false;
  /** Why nothing in it can be vouched for, such as a missing file before it in its list. */
  doubt: Gap | undefined;
  private twinsUsed: Map<Declaration, Declaration> | undefined;
  private twins: Map<string, Declaration> | undefined;

  constructor(
    readonly tokens: Tokens,
    readonly language: LanguageEntry,
    /** The source's path from the root, with forward slashes. */
    readonly path: string,
    /** The earlier reading of this file that has the page, if this is not it. */
    readonly primary: Reading | undefined,
    /** Every declaration of the run, by id. */
    readonly allDeclarations: Declaration[],
  ) {
    this.source = tokens.source;
    this.styles = tokens.styles.slice(0, tokens.count);
    this.targets = new Int32Array(tokens.count);
  }

  addBlock(block: Block): void {
    this.blocks.push(block);
    this.progress = blocksAdded++;
  }

  /** What names mean just after the block that holds a token. */
  scopeAt(token: Token): ScopeView | undefined {
    return this.blockAt(token)?.scope;
  }

  /** The block that holds a token, or else the nearest. */
  blockAt(token: Token): Block | undefined {
    const { blocks } = this;
    let low = 0;
    let high = blocks.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((blocks[middle]?.last ?? 0) < token) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    return blocks[low];
  }

  mark(token: Token, style: Style): void {
    this.styles[token] = style;
    this.targets[token] = 0;
  }

  noteUnbound(token: Token): void {
    const name = this.tokens.text(token);
    this.unbound.set(name, this.unbound.get(name) ?? token);
  }

  markUse(token: Token, declaration: Declaration): void {
    this.styles[token] = STYLES.constant;
    this.targets[token] = declaration.canonical.id + 1;
    this.noteVersion(declaration);
  }

  /** Links lead to a file's page, but a use is of the reading of that file in the same unit. */
  noteVersion(used: Declaration): void {
    if (used.canonical !== used) {
      (this.twinsUsed ??= new Map()).set(used.canonical, used);
    }
  }

  versionOf(used: Declaration): Declaration {
    return this.twinsUsed?.get(used) ?? used;
  }

  /** A binder, or the first use of a free variable, is its own `binder`. */
  markVariable(token: Token, style: Style, binder: Token): void {
    this.styles[token] = style;
    this.targets[token] = -binder - 1;
  }

  /** The declaration that a token uses or declares. */
  declarationAt(token: Token): Declaration | undefined {
    const target = this.targets[token] ?? 0;
    return target > 0 ? this.allDeclarations[target - 1] : undefined;
  }

  binderOf(token: Token): Token | undefined {
    const target = this.targets[token] ?? 0;
    return target < 0 ? -target - 1 : undefined;
  }

  /** The declaration that the reading with the page made at this token. */
  twinOf(token: Token, name: string): Declaration | undefined {
    const { primary } = this;
    if (primary === undefined) {
      return undefined;
    }

    primary.twins ??= new Map(
      primary.declarations.map((each) => [`${each.token} ${each.name}`, each]),
    );
    return primary.twins.get(`${token} ${name}`);
  }

  /** The declarations that a span uses, each once, in the order of their first use. */
  usesIn({ first, last }: Span): Set<Declaration> {
    const { styles, targets, allDeclarations } = this;
    const uses = new Set<Declaration>();

    for (let token = first; token <= last; token++) {
      if (styles[token] === STYLES.constant) {
        const declaration = allDeclarations[(targets[token] ?? 0) - 1];
        if (declaration !== undefined) {
          uses.add(declaration);
        }
      }
    }

    return uses;
  }
}
