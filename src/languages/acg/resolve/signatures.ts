import { Declaration, type DeclarationKind } from "../../../model/declaration.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Notation } from "../../../syntax/notation.js";
import type { Token, Tokens } from "../../../syntax/tokens.js";
import { etaLong } from "../../../terms/reduce.js";
import type { Term } from "../../../terms/term.js";
import { reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import { ACG_KINDS } from "../kinds.js";
import type { Entry, Section } from "../syntax.js";
import { checkTerm } from "../translate/type-checker.js";
import type { FileState } from "./file-state.js";
import { Signature, type Sort } from "./signature.js";
import type { Resolver } from "./terms.js";

const LONGEST_SHARED_LIST = 200;

export function readSignature(state: FileState, section: Section): void {
  const { header, entries } = section;
  const { scope, unit } = state;
  const declaration =
    header.name === undefined
      ? undefined
      : state.declareOnce(header.name, ACG_KINDS.signature, unit.sections);
  const signature = new Signature(declaration);
  const reader = new SignatureReader(state, signature, infixOrder(state.tokens, entries));

  state.addHeader(header);
  if (declaration !== undefined) {
    declaration.span = header;
    unit.signatures.set(declaration, signature);
    scope.enterModule(declaration);
  }

  for (const entry of entries) {
    reader.entry(entry);
    state.addEntry(entry);
  }

  if (declaration !== undefined) {
    scope.leaveModule();
    state.addFact(declaration, { label: "Order", text: reader.describeOrder() });
  }

  state.addEnd(section);
}

/**
 * A signature's infix operators, from the loosest to the tightest. A new one is the tightest so
 * far, or stands just below the one that it names. That never reorders the earlier ones.
 */
function infixOrder(tokens: Tokens, entries: readonly Entry[]): string[] {
  const order: string[] = [];

  for (const { fixity, names } of entries) {
    const [name] = names;
    if (fixity?.fixity === "infix" && name !== undefined && !order.includes(tokens.text(name))) {
      const above = fixity.below === undefined ? -1 : order.indexOf(tokens.text(fixity.below));
      order.splice(above < 0 ? order.length : above, 0, tokens.text(name));
    }
  }

  return order;
}

class SignatureReader {
  private readonly resolver: Resolver;
  /** The first of the declared constants whose order is the highest. */
  private highest: { readonly name: string; readonly order: number } | undefined;

  constructor(
    private readonly state: FileState,
    private readonly signature: Signature,
    private readonly infixes: readonly string[],
  ) {
    this.resolver = state.resolverFor(signature);
  }

  entry(entry: Entry): void {
    if (this.declaresTypes(entry)) {
      this.types(entry);
    } else {
      this.constants(entry);
    }
  }

  describeOrder(): string {
    const { name, order } = this.highest ?? { name: "", order: 1 };
    if (order > 2) {
      return `${order}, so not second-order: the type of ${name} has order ${order}`;
    }

    return order === 2 ? "2: second-order" : "1: first-order, and so also second-order";
  }

  private declaresTypes({ type, body, fixity, isBroken, first, last }: Entry): boolean {
    if (type !== undefined || fixity !== undefined) {
      return typeof type === "number";
    }

    if (isBroken && this.state.tokens.kinds.slice(first, last + 1).includes("type")) {
      return true;
    }

    return body !== undefined && this.resolver.sortsOf(body)[0] === "type";
  }

  private declare(entry: Entry, sort: Sort, kind: DeclarationKind): Declaration[] {
    const { state } = this;

    // Each name's span is read for its uses, so a huge word list leaves the other names out.
    const isHuge = entry.names.length > LONGEST_SHARED_LIST;
    const span = isHuge ? { first: entry.names.at(-1) ?? entry.first, last: entry.last } : entry;

    return entry.names.map((name) => {
      const names = this.signature.names[sort];
      const declaration = state.declareOnce(name, kind, names);
      declaration.span = span;
      declaration.bodySpan = entry.body;
      declaration.statementSpan =
        typeof entry.type === "number" ? { first: entry.type, last: entry.type } : entry.type;

      if (names.get(declaration.name) === declaration) {
        state.scope.define(declaration);
      }

      return declaration;
    });
  }

  /** A type that cannot be understood gets no statement, so nothing that uses it is checked. */
  private types(entry: Entry): void {
    const { types } = this.state.unit;
    const { body } = entry;
    const definition = body && this.withinLimit(this.resolver.type(body), body.first);
    const isUnderstood = body === undefined ? entry.type !== undefined : definition !== undefined;

    for (const type of this.declare(entry, "type", body ? ACG_KINDS.definedType : ACG_KINDS.type)) {
      type.signatureText = "type";
      type.translateStatement = isUnderstood ? () => types.store.sort("type") : undefined;

      if (definition !== undefined) {
        type.isAbbreviation = true;
        type.translateDefinition = () => definition;
        types.define(type.canonical, definition);
      }
    }
  }

  private constants(entry: Entry): void {
    const { state, resolver } = this;
    const { types } = state.unit;
    const { body } = entry;
    const notation = this.notationOf(entry);

    const written = typeof entry.type === "object" ? entry.type : undefined;
    const errorsBefore = state.errorCount;
    const resolved = body && resolver.term(body);
    const declared = written && this.withinLimit(resolver.type(written), written.first);

    const canCheck = state.errorCount === errorsBefore && !entry.isBroken && (declared || !written);
    const typed = resolved && canCheck ? checkTerm(state, types, resolved, declared) : undefined;
    const type = declared ?? this.withinLimit(typed?.type, entry.first);

    const kind = body ? ACG_KINDS.definition : ACG_KINDS.constant;
    for (const constant of this.declare(entry, "constant", kind)) {
      constant.translateStatement = () => type;
      state.scope.setNotation(constant, notation);

      if (typed !== undefined) {
        constant.translateDefinition = () => typed.term;
        state.addFact(constant, {
          label: "Unfolded",
          term: () => this.unfolded(typed.term, typed.type),
        });
      } else if (body === undefined && type !== undefined) {
        this.noteOrder(constant.name, types.order(types.expand(type)));
      }
    }
  }

  private unfolded(term: Term, type: Term): Term | undefined {
    return etaLong(this.state.run.terms, term, type, {
      unfolds: () => true,
      typeOf: (symbol) => (symbol instanceof Declaration ? symbol.statement : undefined),
    });
  }

  private noteOrder(name: string, order: number): void {
    if (order > (this.highest?.order ?? 0)) {
      this.highest = { name, order };
    }
  }

  /** Definitions can build, line by line, a type that is deeper than any that may be written. */
  private withinLimit(type: Term | undefined, at: Token): Term | undefined {
    if (type !== undefined && this.state.unit.types.expand(type).depth > LIMITS.nesting) {
      const message = `unfolded, this type is nested more than ${LIMITS.nesting} levels deep, which is the limit`;
      this.state.error("limit", message, at);
      return undefined;
    }

    return type;
  }

  private notationOf({ fixity, names: [name] }: Entry): Notation | undefined {
    if (fixity?.fixity !== "infix" || name === undefined) {
      const precedence = this.infixes.length + 1;
      return (
        fixity &&
        (fixity.fixity === "binder" ? { fixity: "binder" } : { fixity: "prefix", precedence })
      );
    }

    const { state } = this;
    const { associativity, below } = fixity;
    const other = below === undefined ? undefined : this.resolver.name(below, "constant");
    if (below !== undefined && other !== undefined && other.notation?.fixity !== "infix") {
      reportWrongKind(state, below, other, "a prefix operator", "an infix operator");
    }

    const precedence = this.infixes.indexOf(state.tokens.text(name)) + 1;
    return { fixity: "infix", precedence, associativity };
  }
}
