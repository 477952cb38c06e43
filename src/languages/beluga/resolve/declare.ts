import type { Declaration, DeclarationKind } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";
import { KINDS } from "../kinds.js";
import type { Form, Member } from "../syntax/entries.js";
import { endOf, type Node } from "../syntax/terms.js";
import { whereBound } from "./messages.js";
import type { Resolver } from "./resolver.js";

/** A member of a group with the declarations that it makes. */
export interface Declared {
  readonly member: Member;
  /** Undefined if the member broke before its name. */
  readonly declaration: Declaration | undefined;
  /** One for each of the member's constructors. */
  readonly constructors: readonly Declaration[];
  isBroken: boolean;
}

const KIND_OF_FORM: Record<Exclude<Form, "old-style">, DeclarationKind> = {
  LF: KINDS.lfType,
  inductive: KINDS.inductive,
  stratified: KINDS.stratified,
  coinductive: KINDS.coinductive,
  schema: KINDS.schema,
  typedef: KINDS.typedef,
  let: KINDS.value,
  rec: KINDS.rec,
  proof: KINDS.proof,
};

/** An old-style declaration is a type if its classifier is a kind. */
export function kindOf(
  resolver: Resolver,
  { form, classifier, first, last }: Member,
): DeclarationKind {
  if (form !== "old-style") {
    return KIND_OF_FORM[form];
  }

  const isType =
    classifier === undefined
      ? resolver.tokens.kinds.slice(first, last + 1).includes("type")
      : endOf(classifier).kind === "sort";
  return isType ? KINDS.lfType : KINDS.lfTerm;
}

function constructorKindOf({ form }: Member): DeclarationKind {
  if (form === "LF") {
    return KINDS.lfTerm;
  }

  return form === "coinductive" ? KINDS.destructor : KINDS.dataConstructor;
}

/** The number of explicit arguments that a kind or a type asks for. */
function arityOf(resolver: Resolver, classifier: Node): number {
  switch (classifier.kind) {
    case "group":
      return arityOf(resolver, classifier.body);
    case "backward-arrows":
      return classifier.parts.length + arityOf(resolver, classifier.head);
    case "arrows": {
      const explicit = classifier.parts.filter(
        ({ kind, first }) => kind !== "binder" || resolver.kindAt(first) === "{",
      );
      return explicit.length + arityOf(resolver, classifier.body);
    }
    default:
      return 0;
  }
}

function declareConstant(
  resolver: Resolver,
  name: Token,
  kind: DeclarationKind,
  classifier: Node | undefined,
): Declaration {
  const declaration = resolver.state.declare(name, kind);
  if (classifier !== undefined) {
    declaration.statementSpan = classifier;
    resolver.unit.arities.set(declaration, arityOf(resolver, classifier));
  }

  return declaration;
}

/** Makes a member's declarations, with their anchors, but binds none of them. */
export function declareMember(resolver: Resolver, member: Member): Declared {
  const { name, classifier, first, last, equals, isBroken } = member;
  const { uncertain } = resolver.unit;
  const declaration =
    name === undefined
      ? undefined
      : declareConstant(resolver, name, kindOf(resolver, member), classifier);

  if (declaration !== undefined) {
    // Constructors are declarations of their own, so a family's span stops before them.
    const beforeConstructors = (member.constructors[0]?.first ?? last + 1) - 1;
    declaration.span = { first, last: beforeConstructors };
    declaration.isSchema = declaration.kind === KINDS.schema;
    if (classifier === undefined && isBroken && equals === undefined) {
      uncertain.add(declaration);
    }
  }

  const constructors = member.constructors.map((constructor) => {
    const made = declareConstant(
      resolver,
      constructor.name,
      constructorKindOf(member),
      constructor.type,
    );
    made.span = constructor;
    if (constructor.type === undefined) {
      uncertain.add(made);
    }

    return made;
  });

  return { member, declaration, constructors, isBroken };
}

export function declarationsOf({ declaration, constructors }: Declared): readonly Declaration[] {
  return declaration === undefined ? constructors : [declaration].concat(constructors);
}

/**
 * A later declaration may shadow an earlier one, but within a group only the first of a name counts.
 * Beluga 1.0 let a constructor have the name of a type.
 */
export function withoutDuplicates(resolver: Resolver, group: readonly Declared[]): Declaration[] {
  const seen = new Map<string, Declaration>();
  const kept: Declaration[] = [];

  for (const declared of group) {
    for (const declaration of declarationsOf(declared)) {
      const earlier = seen.get(declaration.name);
      if (earlier?.kind.role !== declaration.kind.role) {
        seen.set(declaration.name, declaration);
        kept.push(declaration);
        if (earlier !== undefined) {
          resolver.remarks.older("overloading", declaration.token);
        }
      } else {
        const message = `${quote(declaration.name)} is declared twice in one group`;
        resolver.state.error("duplicate-name", message, declaration.token, [
          whereBound(resolver, earlier),
        ]);
        declared.isBroken = true;
      }
    }
  }

  return kept;
}
