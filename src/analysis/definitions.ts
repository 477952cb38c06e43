import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import type { Span } from "../syntax/tokens.js";
import { usesOf } from "./uses.js";

const NONE: readonly Declaration[] = [];

/** The nearest of the definitions that a statement needs, in reading order. */
export interface Needed {
  readonly definitions: readonly Declaration[];
  readonly hasMore: boolean;
}

/**
 * Whether a constructor is a part of its family's definition. An axiom is none of the family of
 * proofs, and a module that adds a constant to another's type does not change what that type is.
 */
function isPartOfFamily({ family, reading }: Declaration): boolean {
  const whole = family?.canonical;
  return (
    whole !== undefined &&
    !whole.isProofFamily &&
    (reading.module === undefined || whole.reading === reading)
  );
}

function usesInStatement({ reading, signatureParts, statementSpan }: Declaration): Declaration[] {
  const parts = signatureParts ?? (statementSpan === undefined ? [] : [statementSpan]);
  return parts.flatMap((part) => (typeof part === "string" ? [] : [...reading.usesIn(part)]));
}

/** The code that says what a declaration is: its whole block, but never a theorem's proof. */
export function definingSpan(declaration: Declaration): Span | undefined {
  const { reading, token, isTheorem, isWritten } = declaration;
  const block = isWritten && !isTheorem ? reading.blockAt(token) : undefined;
  return block?.declarations[0] === declaration ? block : undefined;
}

/** What must be read to understand a statement: the definitions that it names, and theirs in turn. */
export class Definitions {
  private readonly needs = new Map<Declaration, readonly Declaration[]>();
  private readonly places: ReadonlyMap<Declaration, number>;
  private readonly equations = new Map<Declaration, Declaration[]>();

  constructor(private readonly project: Project) {
    this.places = new Map(project.declarations.map((declaration, place) => [declaration, place]));

    for (const equation of project.declarations) {
      const defined = equation.findDefined?.()?.canonical;
      if (defined !== undefined) {
        const whole = this.wholeOf(defined);
        const equations = this.equations.get(whole) ?? [];
        equations.push(equation);
        this.equations.set(whole, equations);
      }
    }
  }

  /** Its place in reading order. What another site declares comes first. */
  placeOf(declaration: Declaration): number {
    return this.places.get(declaration) ?? -1;
  }

  constructorsOf(family: Declaration): Declaration[] {
    return usesOf(this.project).constructorsOf(family).filter(isPartOfFamily);
  }

  /** The rewrite rules or formulas that give a symbol its meaning. */
  equationsOf(symbol: Declaration): readonly Declaration[] {
    return this.equations.get(symbol) ?? NONE;
  }

  /** The definitions that a theorem's own statement names. */
  namedBy(theorem: Declaration): Declaration[] {
    const contexts = theorem.claim?.contexts ?? [];
    return this.wholesOf([...usesInStatement(theorem), ...contexts], theorem);
  }

  /** The definitions that a definition names. */
  needsOf(definition: Declaration): readonly Declaration[] {
    let needs = this.needs.get(definition);
    if (needs === undefined) {
      const span = definingSpan(definition);
      const parts = [...this.constructorsOf(definition), ...this.equationsOf(definition)];
      const used = [
        span === undefined ? usesInStatement(definition) : [...definition.reading.usesIn(span)],
        ...parts.map(usesInStatement),
      ];

      needs = this.wholesOf(used.flat(), definition);
      this.needs.set(definition, needs);
    }

    return needs;
  }

  /** These definitions and all that they need, as far as the nearest `most`. */
  closureOf(named: readonly Declaration[], most = Infinity): Needed {
    const found = new Set(named);
    for (const definition of found) {
      if (found.size > most) {
        break;
      }

      this.needsOf(definition).forEach((needed) => found.add(needed));
    }

    const definitions = [...found].slice(0, most);
    definitions.sort((one, other) => this.placeOf(one) - this.placeOf(other));
    return { definitions, hasMore: found.size > most };
  }

  private wholeOf(declaration: Declaration): Declaration {
    return (isPartOfFamily(declaration) && declaration.family?.canonical) || declaration;
  }

  private wholesOf(used: readonly Declaration[], user: Declaration): Declaration[] {
    const wholes = new Set(used.map((each) => this.wholeOf(each)));
    wholes.delete(user);
    return [...wholes].filter(({ kind }) => kind.role !== "module");
  }
}

const analyses = new WeakMap<Project, Definitions>();

/** A project's one `Definitions`, so that all who ask share the work. */
export function definitionsOf(project: Project): Definitions {
  const definitions = analyses.get(project) ?? new Definitions(project);
  analyses.set(project, definitions);
  return definitions;
}
