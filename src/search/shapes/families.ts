import { headOf, spineOf } from "../../terms/inspect.js";
import { Matcher } from "../../terms/match.js";
import { variableAt } from "../../terms/statement.js";
import { replaceLoose, shift } from "../../terms/substitute.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import { type Catalogue, isFamily } from "../catalogue.js";
import type { Claim, Part } from "./claims.js";
import { representative } from "./connectives.js";
import type { Statement, Statements } from "./statements.js";

/** `=`, `≡`, `eq`, `eqp`, `tm-eq`, `Equal` or `id/tp`, but neither `leq` nor `eq_or_neq`. */
const EQUALITY_NAME =
  /^(?:=+|[≡≈≅≃])$|^eq(?!.*(?:or_|neq))|(?<![a-z])(?<!not?[-_]?)(?:eq|equal|id|same)$|^(?:id|same)[-_/]\p{L}{1,4}$/iu;
const CAMEL_CASE_EQUALITY = /[a-z](?<![nN]ot|[lL]ess)Eq(?:ual)?$/;

function isReflexivity({ term, conclusion }: Statement): boolean {
  for (let rest = term; rest.kind === "pi"; rest = rest.body) {
    if (rest.mode === "explicit") {
      return false;
    }
  }

  const { arguments: terms } = spineOf(conclusion);
  const areVariables = terms.length >= 2 && terms.every(({ kind }) => kind === "bound");
  return areVariables && terms.at(-1) === terms.at(-2) && terms.at(-1) !== terms.at(-3);
}

/** What their constructors say of the type families of a site. */
export class Families {
  /** Each family's only constructor, or undefined where it has several. */
  private readonly soleConstructors = new Map<TermSymbol, Statement | undefined>();
  private readonly equalities = new WeakMap<TermSymbol, boolean>();
  private readonly matcher: Matcher;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly statements: Statements,
  ) {
    this.matcher = new Matcher(catalogue.store);
  }

  note(statement: Statement): void {
    const head = headOf(statement.conclusion);
    const isConstructor = this.catalogue.entries[statement.entry]?.kind.role === "constructor";
    if (isConstructor && head.kind === "constant" && isFamily(head.symbol)) {
      const isFirst = !this.soleConstructors.has(head.symbol);
      this.soleConstructors.set(head.symbol, isFirst ? statement : undefined);
    }
  }

  /** It has the name of an equality, or its only constructor is reflexivity. */
  isEquality(symbol: TermSymbol): boolean {
    let isEquality = this.equalities.get(symbol);
    if (isEquality === undefined) {
      const meant = representative(symbol);
      const sole = this.soleConstructors.get(meant);
      const isNamedSo = EQUALITY_NAME.test(meant.name) || CAMEL_CASE_EQUALITY.test(meant.name);
      isEquality = isNamedSo || (sole !== undefined && isReflexivity(sole));
      this.equalities.set(symbol, isEquality);
    }

    return isEquality;
  }

  /**
   * LF has no "there is" and no "and", so a theorem concludes a family whose only constructor
   * holds the witnesses and the facts. This is the claim of those facts.
   */
  unpack({ premises, conclusions }: Claim, entry: number): Claim | undefined {
    const [conclusion, other] = conclusions;
    const head = conclusion && other === undefined ? headOf(conclusion.term) : undefined;
    const sole = head?.kind === "constant" ? this.soleConstructors.get(head.symbol) : undefined;
    if (conclusion === undefined || sole === undefined || sole.entry === entry) {
      return undefined;
    }

    this.matcher.undoTo(0);
    const isInstance = this.matcher.match(sole.openConclusion, conclusion.term, conclusion.level);
    const facts = isInstance ? this.factsOf(sole.term, conclusion.level) : [];
    return facts.length === 0 ? undefined : { premises, conclusions: facts, isDerived: true };
  }

  /** A constructor's premises, with the matcher's values, under the `outer` binders of a theorem. */
  private factsOf(constructor: Term, outer: number): Part[] {
    const { store, forms } = this.statements;
    const facts: Part[] = [];

    for (let rest = constructor, level = 0; rest.kind === "pi"; rest = rest.body, level++) {
      if (rest.domain.kind === "application") {
        const fact = replaceLoose(store, rest.domain, (index) => {
          const value = this.matcher.valueOf(variableAt(store, level - 1 - index));
          return value === undefined ? store.bound(index) : shift(store, value, level);
        });
        facts.push({ term: forms.of(fact), level: outer + level, tier: 1, form: "atom" });
      }
    }

    return facts;
  }
}
