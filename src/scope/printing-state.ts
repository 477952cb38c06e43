import { Declaration, type DeclarationKind, type Fact } from "../model/declaration.js";
import { doubt } from "../model/gap.js";
import type { Run } from "../model/language.js";
import type { BlockOptions, Reading } from "../model/reading.js";
import { type Diagnostic, quote, type RelatedPlace } from "../syntax/diagnostic.js";
import type { SyntaxFailure } from "../syntax/failure.js";
import { LIMITS } from "../syntax/limits.js";
import type { Associativity, Notation, OperatorNotation } from "../syntax/notation.js";
import { type Style, STYLES } from "../syntax/style.js";
import { suggestion } from "../syntax/suggest.js";
import type { Span, Token, Tokens } from "../syntax/tokens.js";
import { type Binding, Scope, type Variable } from "./scope.js";

/** A fixity pragma that waits for the declaration after it. */
export interface PostponedNotation {
  readonly name: string;
  readonly token: Token;
  readonly notation: Notation;
}

/**
 * What a walk over one file's declarations carries: the page, its anchors, the scope, notations.
 * Disambiguation and printing share this one walk, so they cannot disagree about a name.
 * The files of a unit have a state each, and hand the scope on.
 */
export class PrintingState {
  readonly tokens: Tokens;
  /** The token of each error that was reported through this state. */
  readonly faults: Token[] = [];
  private isMuted = false;
  private postponed: PostponedNotation[] = [];
  /** The declarations that no block holds yet. When sorted, the first on the page is last. */
  private readonly unplaced: Declaration[] = [];
  private unplacedAreSorted = true;
  private freeVariables = new Map<string, Variable>();

  constructor(
    readonly run: Run,
    /** The current page. */
    readonly reading: Reading,
    readonly scope: Scope = new Scope(),
  ) {
    this.tokens = reading.tokens;
    reading.openingScope = scope.view();
  }

  // Anchors and declarations

  freshId(prefix: string, name: string): string {
    return this.reading.anchors.fresh(prefix, name);
  }

  /** Reserves the anchor that the next declaration of `name` will claim. */
  preallocateId(name: string): string {
    return this.reading.anchors.preallocate(name);
  }

  /** The anchor that `name` leads to here: the one reserved for it, or else its declaration's. */
  lookupId(name: string): string | undefined {
    return this.reading.anchors.preallocated(name) ?? this.scope.view().resolve(name)?.anchor;
  }

  /** Declares the name at `token`, without binding it: `scope.define` does that when it is due. */
  declare(
    token: Token,
    kind: DeclarationKind,
    name: string = this.tokens.text(token),
  ): Declaration {
    const declaration = this.declareUnwritten(token, kind, name);
    this.reading.styles[token] = STYLES.declared;
    this.reading.targets[token] = declaration.canonical.id + 1;
    return declaration;
  }

  /**
   * Declares something that no token names, such as an induction principle or a file's module.
   * `token` is where it arises. The page gives it an anchor beside the code.
   */
  declareUnwritten(token: Token, kind: DeclarationKind, name: string): Declaration {
    const { reading } = this;
    const anchor = reading.anchors.claim(name) ?? this.freshId(kind.anchorPrefix, name);
    const { length: id } = reading.allDeclarations;
    const declaration = new Declaration(id, name, kind, reading, token, anchor);

    declaration.canonical = reading.twinOf(token, name) ?? declaration;
    declaration.parent = this.scope.currentModule;
    if (declaration.parent !== undefined) {
      declaration.qualifiedName = `${declaration.parent.qualifiedName}.${name}`;
    }

    reading.allDeclarations.push(declaration);
    reading.declarations.push(declaration);
    this.unplaced.push(declaration);
    this.unplacedAreSorted = false;
    return declaration;
  }

  /**
   * Adds the next block of the page. It holds the declarations made so far whose tokens it
   * reaches, so a mutual group may be declared whole and then added member by member.
   */
  addBlock(options: BlockOptions): void {
    const {
      first,
      last,
      body,
      cases,
      layOut,
      isBroken,
      isElided,
      depth = this.scope.moduleDepth,
    } = options;
    const declarations = this.takeDeclarationsUpTo(last);
    const scope = this.scope.view();
    this.reading.addBlock({
      first,
      last,
      body,
      cases,
      layOut,
      isBroken,
      isElided,
      depth,
      declarations,
      scope,
    });
  }

  private takeDeclarationsUpTo(last: Token): Declaration[] {
    const { unplaced } = this;
    if (!this.unplacedAreSorted) {
      unplaced.sort((first, second) => second.token - first.token || second.id - first.id);
      this.unplacedAreSorted = true;
    }

    const stay = unplaced.findLastIndex(({ token }) => token > last) + 1;
    return unplaced.splice(stay).reverse();
  }

  /** Shows a fact beside a declaration of any file. A second reading of a file adds none. */
  addFact(declaration: Declaration, fact: Fact): void {
    if (this.reading.primary === undefined) {
      declaration.canonical.facts.push(fact);
    }
  }

  /** The `proof` of a declaration of any file. It has no anchor, and no page lists it. */
  proofOf(owner: Declaration): Declaration {
    const { name, kind, reading, token, anchor } = owner;
    if (owner.proof === undefined) {
      const { allDeclarations } = reading;
      owner.proof = new Declaration(allDeclarations.length, name, kind, reading, token, anchor);
      owner.proof.canonical = owner.canonical;
      owner.proof.addUnnamedUse(owner);
      allDeclarations.push(owner.proof);
    }

    return owner.proof;
  }

  /** The declarations that the words of some broken text would name here. */
  namedIn({ first, last }: Span, accepts: (token: Token) => boolean = () => true): Declaration[] {
    const named = new Set<Declaration>();
    for (let token = first; token <= last; token++) {
      const binding = accepts(token) ? this.scope.lookup(this.tokens.text(token)) : undefined;
      if (binding?.isVariable === false) {
        named.add(binding);
      }
    }

    return [...named];
  }

  /** Marks declarations that some broken text may have been meant to change. */
  castDoubt(declarations: readonly Declaration[], { first }: Span): void {
    const gap = doubt("text that names it has an error", this.tokens.place(first));
    declarations.forEach(({ gaps }) => gaps.push(gap));
  }

  // Binding forms

  /** Binds the variable at `token` until the frame around it ends. */
  bindVariable(token: Token, style: Style, name: string = this.tokens.text(token)): Variable {
    const variable: Variable = { isVariable: true, style, token };
    this.reading.markVariable(token, style, token);
    this.scope.bind(name, variable);
    return variable;
  }

  useVariable(token: Token, variable: Variable): void {
    this.reading.markVariable(token, variable.style, variable.token);
  }

  /** A binder over a body. */
  withBinding<Result>(token: Token, style: Style, body: () => Result): Result {
    return this.scope.inFrame(() => {
      this.bindVariable(token, style);
      return body();
    });
  }

  /** Entries that each see those before, then a body that sees all. `enter` binds one entry. */
  withTelescope<Entry, Entered, Result>(
    entries: readonly Entry[],
    enter: (entry: Entry) => Entered,
    body: (entered: Entered[]) => Result,
  ): Result {
    return this.scope.inFrame(() => body(entries.map((entry) => enter(entry))));
  }

  /**
   * Declarations that are made together. In a recursive group each is in scope while `resolve` reads
   * them, and else only after. They take the notations that wait for them, if `accepts` agrees.
   */
  defineGroup(
    declarations: readonly Declaration[],
    isRecursive: boolean,
    resolve: () => void,
    accepts?: (pragma: PostponedNotation, declaration: Declaration) => boolean,
  ): void {
    if (!isRecursive) {
      resolve();
    }

    declarations.forEach((declaration) => this.scope.define(declaration));
    this.applyPostponedNotations(declarations, accepts);

    if (isRecursive) {
      resolve();
    }
  }

  /** Marks a use of what a name is bound to. */
  use(token: Token, binding: Binding): void {
    if (binding.isVariable) {
      this.useVariable(token, binding);
    } else {
      this.reading.markUse(token, binding);
    }
  }

  /** Marks a name as what it means here, and returns that. Undefined if it is not in scope. */
  useName(token: Token, name: string = this.tokens.text(token)): Binding | undefined {
    const binding = this.scope.lookup(name);
    if (binding !== undefined) {
      this.use(token, binding);
    }

    return binding;
  }

  /** Marks a name that nothing binds. Within one `collectFree`, one name is one variable. */
  useFree(token: Token, style: Style, name: string = this.tokens.text(token)): Variable {
    let variable = this.freeVariables.get(name);
    if (variable === undefined) {
      variable = { isVariable: true, style, token };
      this.freeVariables.set(name, variable);
    }

    this.useVariable(token, variable);
    return variable;
  }

  /** The free variables that `work` uses: implicit parameters, or a pattern's variables. */
  collectFree(work: () => void): ReadonlyMap<string, Variable> {
    const outer = this.freeVariables;
    const collected = new Map<string, Variable>();

    this.freeVariables = collected;
    try {
      work();
    } finally {
      this.freeVariables = outer;
    }

    return collected;
  }

  /** Binds the free variables of a pattern until the frame around it ends. */
  bindPattern(pattern: () => void): void {
    this.collectFree(pattern).forEach((variable, name) => this.scope.bind(name, variable));
  }

  /** A pattern, whose free variables are bound in a body. */
  withPattern<Result>(pattern: () => void, body: () => Result): Result {
    return this.scope.inFrame(() => {
      this.bindPattern(pattern);
      return body();
    });
  }

  // Notations

  /** The notation of an operator as it stands here. A variable has none. */
  lookupOperator(name: string): OperatorNotation | undefined {
    const binding = this.scope.lookup(name);
    return binding?.isVariable === false ? this.operatorOf(binding) : undefined;
  }

  operatorOf(constant: Declaration): OperatorNotation | undefined {
    const notation = this.scope.notationOf(constant);
    return notation?.fixity === "binder" ? undefined : notation;
  }

  /** Keeps a notation for a constant that is yet to be declared, and reserves its anchor. */
  postponeNotation(token: Token, notation: Notation): void {
    const name = this.tokens.text(token);
    this.preallocateId(name);
    this.postponed.push({ name, token, notation });
  }

  /**
   * Gives the postponed notations to those of `declarations` that they name, and links their
   * pragmas. `accepts` may refuse one, and says why itself. Returns those that still wait.
   */
  applyPostponedNotations(
    declarations: readonly Declaration[],
    accepts: (pragma: PostponedNotation, declaration: Declaration) => boolean = () => true,
  ): readonly PostponedNotation[] {
    this.postponed = this.postponed.filter((pragma) => {
      const declaration = declarations.find(({ name }) => name === pragma.name);
      if (declaration === undefined) {
        return true;
      }

      this.reading.markUse(pragma.token, declaration);
      if (accepts(pragma, declaration)) {
        this.scope.setNotation(declaration, pragma.notation);
      }

      return false;
    });

    return this.postponed;
  }

  /** The notation of an infix pragma, with the scope's defaults for what it leaves out. */
  infixNotation(precedence?: number, associativity?: Associativity): Notation {
    return {
      fixity: "infix",
      precedence: precedence ?? this.scope.defaultPrecedence,
      associativity: associativity ?? this.scope.defaultAssociativity,
    };
  }

  // Diagnostics

  /** Compare before and after to see if a block is broken. */
  get errorCount(): number {
    return this.faults.length;
  }

  error(code: string, message: string, token: Token, related?: readonly RelatedPlace[]): void {
    this.faults.push(token);
    this.report({ severity: "error", code, message, place: this.tokens.place(token), related });
  }

  warning(code: string, message: string, token: Token, related?: readonly RelatedPlace[]): void {
    this.report({ severity: "warning", code, message, place: this.tokens.place(token), related });
  }

  private report(diagnostic: Diagnostic): void {
    if (!this.isMuted) {
      this.run.report(diagnostic);
    }
  }

  /** For code that is meant to fail. Its faults count only within `work`, and nobody is told. */
  muted(work: () => void): void {
    const { faults, reading, errorCount } = this;
    const { size } = reading.unbound;
    this.isMuted = true;
    work();
    this.isMuted = false;
    faults.length = errorCount;
    [...reading.unbound.keys()].slice(size).forEach((name) => reading.unbound.delete(name));
  }

  /** Reports why a row has no structure. */
  reportFailure({ code, message, token }: SyntaxFailure): void {
    this.error(code, message, token);
  }

  /** Reports a name or module that is not in scope, with the closest of `candidates`. */
  reportUnbound(
    token: Token,
    what: "name" | "module" = "name",
    candidates: Iterable<string> = this.scope.visibleNames(
      (binding) => what === "name" || (!binding.isVariable && binding.members !== undefined),
    ),
    name: string = this.tokens.text(token),
  ): void {
    // A suggestion costs a pass over the scope, so errors that are only counted get none.
    const hint = this.errorCount < LIMITS.reported ? suggestion(name, candidates) : "";
    this.reading.mark(token, STYLES.unresolved);
    this.reading.noteUnbound(token);
    this.error(`unbound-${what}`, `unbound ${what} ${quote(name)}${hint}`, token);
  }
}
