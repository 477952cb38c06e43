import type { Declaration } from "../../../model/declaration.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { type Conclusion, UNKNOWN_CONCLUSION } from "../../kit/lambda-pi/conclusions.js";
import { KINDS } from "../../kit/lambda-pi/kinds.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { isModifier, type Kind } from "../lexer/token-kinds.js";
import { definitionOf } from "../parse/commands.js";
import { conclusionOf, implicitArgumentsOf } from "../structure.js";
import type {
  BrokenCommand,
  Expression,
  Header,
  InductiveCommand,
  LambdapiFile,
  Parameters,
  SymbolCommand,
} from "../syntax.js";
import { LambdapiTranslation } from "../translate.js";
import { type DeclaredHeader, InductionPrinciple } from "../translate/induction-principle.js";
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
    state.scope.inFrame(() => {
      const parameters = terms.bindParameters(header.parameters);
      terms.term(header.type);
      terms.term(term);

      // A script that is the whole definition starts from the whole type, and assumes them itself.
      if (term !== undefined || !isDefined) {
        terms.noteAroundHoles(parameters);
      } else {
        terms.aroundHoles.clear();
      }
    });

    const script = new ProofResolver(state, terms, file.tokens.kinds);
    if (proof !== undefined) {
      script.proof(proof);
    }

    const symbol = this.declare(header.name, command, command);
    this.describe(symbol, header, [], term);
    symbol.bodySpan = body && { first: body.first, last: body.last };
    new TacticEffects(state, this.imports, symbol).add(script.tactics);
    if (term !== undefined && body?.tree !== undefined) {
      symbol.translateDefinition = () =>
        this.translation().closed("lambda", header.parameters, term);
    }

    if (proof !== undefined && file.tokens.kinds[proof.last] === "abort") {
      symbol.kind = KINDS.aborted;
      symbol.assumption = undefined;
      return;
    }

    state.defineSymbol(symbol);
    this.classify(symbol, command, term);
  }

  inductive(command: InductiveCommand): void {
    const { state, terms } = this;
    const { parameters } = command;
    const implicitParameters = parameters.map((group) => ({ ...group, isImplicit: true }));
    const variables = state.scope.inFrame(() => terms.bindParameters(parameters));

    const read = (header: Header, first: Token, outer: readonly Parameters[]): DeclaredHeader => {
      state.scope.inFrame(() => {
        variables.forEach((variable) =>
          state.scope.bind(state.tokens.text(variable.token), variable),
        );
        terms.bindParameters(header.parameters);
        terms.term(header.type);
      });

      const symbol = this.declare(header.name, { first, last: header.last }, command);
      state.defineSymbol(symbol);
      this.describe(symbol, header, outer);
      return { header, symbol };
    };

    // All the types are in scope before any constructor.
    const types = command.types
      .map((type, index) => {
        const declared = read(type.header, index === 0 ? command.first : type.first, parameters);
        declared.symbol.kind = KINDS.inductiveType;
        return { ...declared, headers: type.constructors };
      })
      .map(({ header, symbol, headers }) => {
        const constructors = headers.map((each) => read(each, each.first, implicitParameters));
        for (const constructor of constructors) {
          constructor.symbol.kind = KINDS.constructor;
          constructor.symbol.family = symbol;
        }

        return { header, symbol, constructors };
      });

    const propositions = this.imports.builtins.get("Prop");
    const proofs = this.imports.proofFamily;
    const group = propositions && proofs && { parameters, types, propositions, proofs };
    for (const type of types) {
      const principle = this.declarePrinciple(type.symbol);
      types.forEach((each) =>
        each.constructors.forEach(({ symbol }) => principle.addUnnamedUse(symbol)),
      );
      principle.translateStatement =
        group && (() => new InductionPrinciple(this.translation(), group).of(type));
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

  conclusionOf(term: Expression): Conclusion {
    return conclusionOf(term, this.state.reading, this.terms.trees);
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
    symbol: Declaration,
    header: Header,
    outer: readonly Parameters[],
    definition?: Expression,
  ): void {
    const { type } = header;
    const parameters = [...outer, ...header.parameters];
    symbol.implicitArguments = implicitArgumentsOf({ ...header, parameters }, definition);

    if (type !== undefined) {
      symbol.statementSpan = { first: type.first, last: type.last };
      symbol.signatureParts = signatureParts(parameters, symbol.statementSpan, this.file.tokens);
      symbol.translateStatement = () => this.translation().closed("pi", parameters, type);
    }
  }

  private classify(
    symbol: Declaration,
    command: SymbolCommand,
    term: Expression | undefined,
  ): void {
    const { classifier } = this.state.library;
    const { type } = command.header;
    const definition = term === undefined ? UNKNOWN_CONCLUSION : this.conclusionOf(term);

    classifier.classify(symbol, {
      type: type && this.conclusionOf(type),
      definition: command.isDefined ? definition : undefined,
      isOpaque: this.hasModifier(command, "opaque"),
      isConstant: this.hasModifier(command, "constant"),
    });

    if (this.imports.proofFamily === undefined) {
      classifier.inferProofFamily(symbol);
    }
  }

  private translation(): LambdapiTranslation {
    return new LambdapiTranslation(this.state.run.terms, this.state.reading, this.terms.trees);
  }
}
