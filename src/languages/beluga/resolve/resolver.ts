import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { ScopeView } from "../../../model/scope-view.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { type Binding, Scope, type Variable } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Style } from "../../../syntax/style.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { OperatorGroups } from "../../kit/resolve/operators.js";
import { VARIABLES } from "../kinds.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import type { Reconstruction } from "../reconstruct/declarations.js";
import type { Node } from "../syntax/terms.js";
import type { Remarks } from "./remarks.js";
import { hashSubstitutionsIn } from "./sigils.js";

/** What the files of one unit hand on to each other. */
export class Unit {
  readonly scope = new Scope();
  /** The explicit arguments of each constant that takes any kind of argument. */
  readonly arities = new Map<Declaration, number>();
  /** Declarations whose classifier is broken. No use of one is held against it. */
  readonly uncertain = new Set<Declaration>();
  /** The names that have had a notation. An application without any needs no operator parsing. */
  readonly operatorNames = new Set<string>();

  constructor(readonly reconstruction: Reconstruction) {}
}

/** The state of the walk that finds out what each name of a file means. */
export class Resolver {
  readonly scope: Scope;
  readonly reading: Reading;
  readonly groups = new OperatorGroups<Span, Node>((failure) => this.state.reportFailure(failure));
  /** The holes met in the declaration that is being resolved. */
  holes: Token[] = [];
  /** The names in its body that nothing binds. */
  readonly freeNames: Token[] = [];
  /** The global pragmas at the top of this file. They end with it. */
  readonly pragmas = new Set<string>();
  /** In the entry after `--not`, which is meant to fail. */
  isRefuted = false;
  /** Variables bound before this token are hidden, as they are in a pattern or a hypothetical. */
  barrier: Token = 0;
  isInPattern = false;
  /** In a box that is itself a pattern, and not in a type that annotates one. */
  isInBoxPattern = false;
  isInStatement = false;
  /** In a program's body, only a pattern may have a free variable. */
  isInProgram = false;
  /** Inside a box, a free variable is a meta-variable. */
  isInBox = false;
  /** What the statement binds implicitly, such as `(g : ctx)`, which its proof may mention. */
  readonly implicitParameters = new Map<string, Variable>();
  /** The unbound names that have been reported in the declaration that is being resolved. */
  readonly unboundNames = new Set<string>();
  /** What pragmas with an error would have bound. Its uses in this file get no messages of their own. */
  readonly lost = { aliases: new Set<string>(), hasModule: false };
  /** The constants that are in scope, whatever variables shadow them. */
  constants: ScopeView;
  private hashSubstitutions: ReadonlySet<string> | undefined;

  constructor(
    readonly state: PrintingState,
    readonly tokens: Tokens<TokenKind>,
    readonly unit: Unit,
    readonly remarks: Remarks,
  ) {
    this.scope = unit.scope;
    this.reading = state.reading;
    this.constants = unit.scope.view();
  }

  kindAt(token: Token): TokenKind | undefined {
    return this.tokens.kinds[token];
  }

  lookup(name: string): Binding | undefined {
    const binding = this.scope.lookup(name);
    const isHidden = binding !== undefined && binding.isVariable && binding.token < this.barrier;
    return isHidden ? this.constants.resolve(name) : binding;
  }

  /** The style of the variable at `token`: that of its sigil if it has one, or else `plain`. */
  styleOf(token: Token, plain: Style): Style {
    switch (this.tokens.kinds[token]) {
      case "#name":
        this.hashSubstitutions ??= hashSubstitutionsIn(this.tokens);
        return this.hashSubstitutions.has(this.tokens.text(token))
          ? VARIABLES.substitution
          : VARIABLES.parameter;
      case "$name":
        return VARIABLES.substitution;
      default:
        return plain;
    }
  }

  /** Binds the variable at `token` until its frame ends, unless it is `_`. */
  bind(token: Token, style: Style): Variable | undefined {
    return this.kindAt(token) === "_" ? undefined : this.state.bindVariable(token, style);
  }

  /** Marks a name that nothing binds, as an implicit parameter or a pattern's variable. */
  useFree(token: Token, style: Style, name: string): void {
    if (this.isInPattern) {
      this.state.useFree(token, style, name);
      return;
    }

    const parameter = this.barrier === 0 ? this.implicitParameters.get(name) : undefined;
    if (parameter !== undefined) {
      this.state.useVariable(token, parameter);
      return;
    }

    const variable = this.state.useFree(token, style, name);
    if (this.isInProgram && !this.isRefuted && variable.token === token) {
      const what = `the free name ${quote(name)} here: no constant has that name, and no pattern or \`mlam\` binds it`;
      this.reading.noteUnbound(token);
      this.freeNames.push(token);
      this.remarks.rejected(what, this.tokens.place(token), "broken");
    }
  }
}
