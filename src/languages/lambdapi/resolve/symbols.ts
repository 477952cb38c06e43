import type { Declaration, DeclarationKind } from "../../../model/declaration.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { endOf } from "../../kit/lambda-pi/conclusions.js";
import { KINDS } from "../../kit/lambda-pi/kinds.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { setDefinition, setStatement } from "../../kit/lambda-pi/translate.js";
import { telescopeOf } from "../../kit/resolve/heads.js";
import type { Resolved, Step } from "../../kit/resolve/resolved.js";
import { translate } from "../../kit/translate.js";
import { isModifier, type Kind } from "../lexer/token-kinds.js";
import { definitionOf } from "../parse/commands.js";
import type {
  BrokenCommand,
  Header,
  InductiveCommand,
  LambdapiFile,
  Parameters,
  SymbolCommand,
} from "../syntax.js";
import { InductionPrinciple, type Typed } from "../translate.js";
import type { Imports } from "./imports.js";
import { ProofResolver } from "./proofs.js";
import { TacticEffects } from "./tactics.js";
import type { TermResolver } from "./terms.js";

/** An inductive type's parameters are implicit in its constructors, however they are written. */
function parameterParts(group: Parameters, tokens: Tokens<Kind>): (string | Span)[] {
  const { first, last, isImplicit } = group;
  if (!isImplicit || tokens.kinds[first] === "[") {
    return [{ first, last }];
  }

  const brackets = tokens.kinds[first] === "(" ? 1 : 0;
  return ["[", { first: first + brackets, last: last - brackets }, "]"];
}

/** A type as it would be written without parameters: `Π PARAMETERS, TYPE`. */
function signatureParts(
  parameters: readonly Parameters[],
  type: Span,
  tokens: Tokens<Kind>,
): (string | Span)[] | undefined {
  const groups = parameters.flatMap((group) => [" ", ...parameterParts(group, tokens)]);
  return parameters.length === 0 ? undefined : ["Π", ...groups, ", ", type];
}

/**
 * Which of a symbol's leading arguments are implicit: those bracketed among its parameters, and
 * among the binders that lead its type or, if it has none, its definition.
 */
function implicitArgumentsOf(
  parameters: readonly Step[],
  leading: Resolved | undefined,
): boolean[] {
  const binders = leading === undefined ? [] : telescopeOf(leading).binders;
  return [...parameters, ...binders].map(({ mode }) => mode === "implicit");
}

/** Reads the commands that declare symbols. */
export class SymbolReader {
  constructor(
    private readonly state: ModuleState,
    private readonly file: LambdapiFile,
    private readonly imports: Imports,
    private readonly terms: TermResolver,
  ) {}

  symbol(command: SymbolCommand): void {
    const { state, terms, file } = this;
    const { header, body, isDefined } = command;
    const { term, proof } = body === undefined ? {} : definitionOf(file.tokens, body);

    terms.aroundHoles.clear();
    const { steps, type, definition } = terms.withParameters(header.parameters, (steps) => ({
      steps,
      type: terms.optional(header.type),
      definition: terms.optional(term),
    }));

    // A script that is the whole definition starts from the whole type, and assumes them itself.
    if (term !== undefined || !isDefined) {
      terms.noteAroundHoles(steps);
    } else {
      terms.aroundHoles.clear();
    }

    const script = new ProofResolver(state, terms, file.tokens.kinds);
    if (proof !== undefined) {
      script.proof(proof);
    }

    const symbol = this.declare(header.name, command, command);
    this.describe({ symbol, steps, type }, header, [], definition);
    symbol.bodySpan = body && { first: body.first, last: body.last };
    new TacticEffects(state, this.imports, symbol).add(script.tactics);
    setDefinition(state, symbol, steps, body?.tree && definition);

    if (proof !== undefined && file.tokens.kinds[proof.last] === "abort") {
      symbol.kind = KINDS.aborted;
      symbol.assumption = undefined;
      return;
    }

    state.defineSymbol(symbol);
    this.classify(symbol, command, type, definition);
  }

  inductive(command: InductiveCommand): void {
    const { state, terms, imports } = this;
    const parameters = terms.withParameters(command.parameters, (steps) => steps);

    // All the types are in scope before any constructor.
    const types = command.types
      .map((type, index) => {
        const first = index === 0 ? command.first : type.first;
        const declared = this.member(command, parameters, type.header, first, KINDS.inductiveType);
        return { ...declared, headers: type.constructors };
      })
      .map(({ headers, ...type }) => {
        const constructors = headers.map((each) =>
          this.member(command, parameters, each, each.first, KINDS.constructor),
        );
        constructors.forEach(({ symbol }) => (symbol.family = type.symbol));
        return { ...type, constructors };
      });

    const propositions = imports.builtins.get("Prop");
    const proofs = imports.proofFamily;
    const group = propositions && proofs && { parameters, types, propositions, proofs };

    for (const type of types) {
      const principle = this.declarePrinciple(type.symbol);
      types.forEach((each) =>
        each.constructors.forEach(({ symbol }) => principle.addUnnamedUse(symbol)),
      );
      principle.translateStatement =
        group && (() => translate(state, new InductionPrinciple(group).of(type)));
    }
  }

  broken(command: BrokenCommand): void {
    const { state } = this;
    for (const name of command.inductiveTypes) {
      const type = this.declare(name, command, command);
      type.kind = KINDS.inductiveType;
      state.scope.define(type);
      this.declarePrinciple(type);
    }

    for (const name of command.names) {
      const symbol = this.declare(name, command, command);
      symbol.isTheorem = this.hasModifier(command, "opaque");
      symbol.assumption = undefined;
      state.scope.define(symbol);
    }
  }

  /** A type or a constructor of an `inductive` command, whose parameters are `outer`. */
  private member(
    command: InductiveCommand,
    outer: readonly Step[],
    header: Header,
    first: Token,
    kind: DeclarationKind,
  ): Typed {
    const { state, terms } = this;
    const { steps, type } = state.withTelescope(
      outer,
      ({ variable }) => terms.bindName(variable),
      () =>
        terms.withParameters(header.parameters, (steps) => ({
          steps,
          type: terms.optional(header.type),
        })),
    );

    const symbol = this.declare(header.name, { first, last: header.last }, command);
    const isImplicit = kind === KINDS.constructor;
    const groups = command.parameters.map((group) =>
      isImplicit ? { ...group, isImplicit } : group,
    );
    const shared = outer.map((step): Step => (isImplicit ? { ...step, mode: "implicit" } : step));

    symbol.kind = kind;
    state.defineSymbol(symbol);
    this.describe({ symbol, steps: [...shared, ...steps], type }, header, groups);
    return { symbol, steps, type };
  }

  private hasModifier({ first }: Span, wanted: Kind): boolean {
    const { kinds } = this.file.tokens;
    let token = first;
    while (isModifier(kinds[token]) && kinds[token] !== wanted) {
      token++;
    }

    return kinds[token] === wanted;
  }

  private declare(name: Token, { first, last }: Span, command: Span): Declaration {
    const symbol = this.state.declareSymbol(name, { first, last });
    symbol.exposition = (["private", "protected"] as const).find((each) =>
      this.hasModifier(command, each),
    );
    return symbol;
  }

  private declarePrinciple(type: Declaration): Declaration {
    const { state } = this;
    const name = type.name.replace(/^(\{\|)?/, "$1ind_");
    const principle = state.declareUnwritten(type.token, KINDS.inductionPrinciple, name);

    principle.exposition = type.exposition;
    principle.assumption = "symbol";
    principle.restsOn.push(type);
    principle.addUnnamedUse(type);
    state.module.principles.push({ target: principle, triggers: [type] });
    state.defineSymbol(principle);
    return principle;
  }

  /** `outer` holds the parameters that an `inductive` command gives to all that it declares. */
  private describe(
    { symbol, steps, type }: Typed,
    header: Header,
    outer: readonly Parameters[],
    definition?: Resolved,
  ): void {
    symbol.implicitArguments = implicitArgumentsOf(steps, type ?? definition);
    setStatement(this.state, symbol, steps, type);

    if (header.type !== undefined) {
      const parameters = [...outer, ...header.parameters];
      symbol.statementSpan = { first: header.type.first, last: header.type.last };
      symbol.signatureParts = signatureParts(parameters, symbol.statementSpan, this.file.tokens);
    }
  }

  private classify(
    symbol: Declaration,
    command: SymbolCommand,
    type: Resolved | undefined,
    definition: Resolved | undefined,
  ): void {
    const { classifier } = this.state.library;
    classifier.classify(symbol, {
      type: type && endOf(type),
      definition: command.isDefined ? endOf(definition) : undefined,
      isOpaque: this.hasModifier(command, "opaque"),
      isConstant: this.hasModifier(command, "constant"),
    });

    if (this.imports.proofFamily === undefined) {
      classifier.inferProofFamily(symbol);
    }
  }
}
