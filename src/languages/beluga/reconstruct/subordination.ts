import { Declaration } from "../../../model/declaration.js";
import { forEachSubterm, headOf, isBinder } from "../../../terms/inspect.js";
import type { Meta, Term, TermSymbol } from "../../../terms/term.js";
import type { MetaInfo, Metas } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import { componentTypesOf, symbolAt } from "../../../terms/unify/tuples.js";
import { PatternUnifier } from "../../../terms/unify/unifier.js";
import type { Signature } from "../../kit/reconstruct/signature.js";
import { elementsOf, schemaOf } from "./contexts.js";

/** The LF family that a type ends in, if that is known. */
function familyOf(metas: Metas, type: Term): TermSymbol | undefined {
  let target = metas.head(type);
  while (isBinder(target)) {
    target = metas.head(target.body);
  }

  const symbol = symbolAt(target);
  return symbol instanceof Declaration ? symbol : undefined;
}

/** Which LF families' terms can occur in which others'. */
export class Subordination {
  private readonly constructors = new Map<TermSymbol, Declaration[]>();
  private readonly known = new Map<TermSymbol, ReadonlySet<TermSymbol>>();

  private readonly schemas = new Map<ReadonlySet<TermSymbol>, Map<TermSymbol, boolean>>();

  constructor(private readonly signature: Signature) {}

  addConstructor(family: Declaration, constructor: Declaration): void {
    this.constructors.set(family, [...(this.constructors.get(family) ?? []), constructor]);
  }

  /** Whether a context of a schema can hold a variable of one of these families. `find` is asked once. */
  remembered(schema: TermSymbol, held: ReadonlySet<TermSymbol>, find: () => boolean): boolean {
    const known = this.schemas.get(held) ?? new Map<TermSymbol, boolean>();
    const answer = known.get(schema) ?? find();
    this.schemas.set(held, known.set(schema, answer));
    return answer;
  }

  /** The families whose terms can occur in a term of this one. Undefined if some type is not known. */
  within(metas: Metas, family: TermSymbol): ReadonlySet<TermSymbol> | undefined {
    const known = this.known.get(family);
    if (known !== undefined) {
      return known;
    }

    const found = new Set([family]);
    for (const each of found) {
      for (const constant of [each, ...(this.constructors.get(each) ?? [])]) {
        const type = this.signature.get(constant)?.type;
        if (type === undefined) {
          return undefined;
        }

        forEachSubterm(
          type,
          (part) => void (part.kind === "pi" && found.add(familyOf(metas, part.domain) ?? family)),
        );
      }
    }

    this.known.set(family, found);
    return found;
  }
}

/**
 * As in Beluga, an unknown cannot depend on a variable that no term of its type could hold. Many
 * equations have a single solution only for that reason.
 */
export class StrengtheningUnifier extends PatternUnifier {
  constructor(
    metas: Metas,
    private readonly signature: Signature,
    private readonly subordination: Subordination,
  ) {
    super(metas);
  }

  override fresh(context: readonly Entry[], info: MetaInfo): Term {
    const { metas, shapes } = this;
    const term = super.fresh(context, info);
    const meta = headOf(term);
    const family = context.length === 0 ? undefined : familyOf(metas, info.type);
    const held = family && this.subordination.within(metas, family);
    if (held === undefined || meta.kind !== "meta") {
      return term;
    }

    const domainsOf = (each: Meta): Term[] =>
      shapes.telescopeOf(metas.infoOf(each)?.type ?? info.type).context.map(({ domain }) => domain);
    const domains = info.type.kind === "pi" ? domainsOf(meta) : context.map(({ domain }) => domain);
    if (!domains.every((domain) => this.matters(domain, held, true))) {
      const curried = shapes.curry(meta);
      shapes.restrict(
        curried,
        domainsOf(curried).map((domain) => this.matters(domain, held, true)),
      );
    }

    return term;
  }

  /** Whether a variable of this type can occur: `wholly`, with all its components, or else with any. */
  private matters(start: Term, held: ReadonlySet<TermSymbol>, wholly: boolean): boolean {
    const { metas } = this;
    let type = metas.head(start);
    while (isBinder(type)) {
      type = metas.head(type.body);
    }

    const components = componentTypesOf(type);
    if (components !== undefined) {
      const test = (each: Term): boolean => this.matters(each, held, wholly);
      return wholly ? components.every(test) : components.some(test);
    }

    const schema = schemaOf(metas, type);
    if (schema?.kind === "constant") {
      return this.subordination.remembered(schema.symbol, held, () => {
        const elements = elementsOf(metas, this.signature, type);
        return elements?.some((each) => this.matters(each, held, false)) ?? true;
      });
    }

    const family = familyOf(metas, type);
    return family === undefined || held.has(family);
  }
}
