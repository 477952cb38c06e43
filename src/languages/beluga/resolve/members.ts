import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import { quote } from "../../../syntax/diagnostic.js";
import { conclusionOf, constantOf } from "../../kit/resolve/heads.js";
import { leafAt, type Resolved } from "../../kit/resolve/resolved.js";
import { translate } from "../../kit/translate.js";
import { writtenTypeOf } from "../../kit/written-type.js";
import { GAP_KINDS, KINDS } from "../kinds.js";
import { type Constructor, isProgramForm, type Member } from "../syntax/entries.js";
import type { Node, Script } from "../syntax/terms.js";
import { abbreviation, observation } from "../translate/declarations.js";
import { type Declared, kindOf } from "./declare.js";
import { resolveExpression } from "./expressions.js";
import { resolveScript } from "./harpoon.js";
import { resolveOrRecall } from "./kept-bodies.js";
import { resolveLfKind, resolveLfType } from "./lf.js";
import { uncheckedMatches } from "./matches.js";
import { resolvedOf } from "./resolved.js";
import type { Resolver } from "./resolver.js";
import { resolveSchema } from "./schemas.js";
import { type Sort, SORTS } from "./sorts.js";
import { resolveTotality } from "./totality.js";
import { resolveComputationKind, resolveComputationType } from "./types.js";

/** Resolves all that a member holds, and fills in its declarations. */
export function resolveMember(resolver: Resolver, declared: Declared): void {
  const { member, declaration, constructors } = declared;
  const { errorCount } = resolver.state;

  if (declaration !== undefined) {
    within(resolver, declaration, () => {
      resolveStatement(resolver, member, declaration);
      resolveDefinition(resolver, member, declaration);
    });
  }

  for (const [index, made] of constructors.entries()) {
    const constructor = member.constructors[index];
    if (constructor !== undefined) {
      within(resolver, made, () => resolveConstructor(resolver, constructor, made, declaration));
    }
  }

  declared.isBroken ||= resolver.state.errorCount > errorCount;
  if (!resolver.isRefuted) {
    offerTypes(resolver, declared);
  }
}

/** A statement without an error has its types even if the rest of its member is broken. */
function offerTypes(
  resolver: Resolver,
  { member, declaration, constructors, isBroken }: Declared,
): void {
  const { reconstruction } = resolver.unit;
  const lazily = (node: Node | Script | undefined): (() => Resolved) | undefined =>
    node && (() => resolvedOf(resolver, node));
  const strengthens = !resolver.pragmas.has("--nostrengthen");
  const isStated = declaration?.translateStatement !== undefined;

  if (declaration !== undefined && (isStated || !isBroken)) {
    const body = isBroken ? undefined : lazily(member.definition ?? member.script);
    reconstruction.add(declaration, { statement: lazily(member.classifier), body, strengthens });
  }

  for (const [index, made] of constructors.entries()) {
    const constructor = member.constructors[index];
    if (constructor !== undefined && made.translateStatement !== undefined) {
      reconstruction.add(made, {
        statement: () => typeOfConstructor(resolver, constructor),
        strengthens,
      });
    }
  }
}

function typeOfConstructor(resolver: Resolver, constructor: Constructor): Resolved {
  const { observed, type } = constructor;
  const result = type === undefined ? leafAt("unknown", constructor) : resolvedOf(resolver, type);
  return observed === undefined ? result : observation(resolvedOf(resolver, observed), result);
}

/** One declaration has one set of implicit parameters, and the holes met in it are its own. */
function within(resolver: Resolver, declaration: Declaration, work: () => void): void {
  const { scope, state, tokens } = resolver;
  scope.inFrame(() => state.collectFree(work));
  resolver.implicitParameters.clear();
  resolver.unboundNames.clear();

  for (const hole of resolver.holes.splice(0)) {
    declaration.gaps.push({ kind: GAP_KINDS.hole, place: tokens.place(hole) });
  }

  for (const name of resolver.freeNames.splice(0)) {
    declaration.gaps.push(doubt(`nothing binds ${quote(tokens.text(name))}`, tokens.place(name)));
  }
}

/** The family of this sort that a type ends in, unless it ends in a box or a product. */
function familyOf(resolver: Resolver, type: Node, sort: Sort): Declaration | undefined {
  const head = constantOf(conclusionOf(resolvedOf(resolver, type)));
  const fits =
    head !== undefined && (sort.kinds.includes(head.kind) || resolver.unit.uncertain.has(head));
  return fits ? head : undefined;
}

function resolveClassifier(resolver: Resolver, member: Member, classifier: Node): void {
  switch (kindOf(resolver, member)) {
    case KINDS.lfTerm:
      return resolveLfType(resolver, classifier);
    case KINDS.lfType:
      return resolveLfKind(resolver, classifier);
    case KINDS.rec:
    case KINDS.proof:
    case KINDS.value:
      resolver.isInStatement = true;
      resolveComputationType(resolver, classifier);
      resolver.isInStatement = false;
      return;
    default:
      return resolveComputationKind(resolver, classifier);
  }
}

function resolveStatement(resolver: Resolver, member: Member, declaration: Declaration): void {
  const { classifier } = member;
  const { errorCount } = resolver.state;
  if (classifier === undefined) {
    return;
  }

  resolveClassifier(resolver, member, classifier);
  if (declaration.kind === KINDS.lfTerm) {
    declaration.family = familyOf(resolver, classifier, SORTS.lfType);
  }

  if (resolver.state.errorCount === errorCount) {
    declaration.translateStatement = () =>
      translate(resolver.state, resolvedOf(resolver, classifier));
    declaration.writtenType = () =>
      writtenTypeOf(resolver.tokens, resolvedOf(resolver, classifier));
  }
}

function resolveDefinition(resolver: Resolver, member: Member, declaration: Declaration): void {
  const { form, classifier, totality, definition, script } = member;
  const { errorCount } = resolver.state;
  const body = definition ?? script;

  if (totality !== undefined) {
    resolveTotality(resolver, totality, declaration);
    if (totality.isTrusted) {
      declaration.gaps.push({
        kind: GAP_KINDS.trust,
        place: resolver.tokens.place(totality.first + 1),
      });
    }
  }

  if (form === "schema") {
    declaration.statementSpan = definition;
  } else if (body !== undefined) {
    declaration.bodySpan = { first: (totality ?? body).first, last: body.last };
  }

  if (script !== undefined) {
    resolveOrRecall(resolver, member, () => resolveScript(resolver, script));
  } else if (definition !== undefined) {
    const resolve =
      form === "schema"
        ? resolveSchema
        : form === "typedef"
          ? resolveComputationType
          : resolveExpression;
    resolver.isInProgram = resolve === resolveExpression;
    resolveOrRecall(resolver, member, () => resolve(resolver, definition));
    resolver.isInProgram = false;
  }

  if (form === "let" || isProgramForm(form)) {
    uncheckedMatches(resolver, member).forEach((gap) => declaration.gaps.push(gap));
  }

  const isSound =
    declaration.translateStatement !== undefined && resolver.state.errorCount === errorCount;
  if (form === "typedef" && isSound && classifier !== undefined && definition !== undefined) {
    declaration.isAbbreviation = true;
    declaration.translateDefinition = () =>
      abbreviation(
        resolver.state,
        resolvedOf(resolver, classifier),
        resolvedOf(resolver, definition),
      );
  }
}

function resolveConstructor(
  resolver: Resolver,
  constructor: Constructor,
  declaration: Declaration,
  owner: Declaration | undefined,
): void {
  const { observed, type } = constructor;
  const { errorCount } = resolver.state;
  if (type === undefined) {
    declaration.family = declaration.kind === KINDS.destructor ? undefined : owner?.canonical;
    return;
  }

  if (observed === undefined) {
    const isLf = declaration.kind === KINDS.lfTerm;
    (isLf ? resolveLfType : resolveComputationType)(resolver, type);
    const family = familyOf(resolver, type, isLf ? SORTS.lfType : SORTS.computationType);
    declaration.family = (family?.kind.role === "type" ? family : owner)?.canonical;
  } else {
    declaration.statementSpan = { first: observed.first, last: type.last };

    // What the observed type binds implicitly, the result may mention.
    resolver.isInStatement = true;
    resolveComputationType(resolver, observed);
    resolver.isInStatement = false;
    resolveComputationType(resolver, type);
  }

  if (resolver.state.errorCount === errorCount) {
    declaration.translateStatement = () =>
      translate(resolver.state, typeOfConstructor(resolver, constructor));
    declaration.writtenType = () => writtenTypeOf(resolver.tokens, resolvedOf(resolver, type));
  }
}
