import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { type AnnotatedFormula, childrenOf, type Expression, itemsOf } from "../syntax/tree.js";
import type { Names } from "./names.js";
import type { Resolver } from "./terms.js";

interface Reference {
  readonly token: Token;
  /** It can be nothing but a formula's name, so it is a mistake if there is no such formula. */
  readonly isParent: boolean;
}

/** Links what annotations name: the parents of an inference, and the symbols of quoted formulas. */
export class AnnotationResolver {
  private readonly forwardReferences: Reference[] = [];
  private readonly newSymbols: Span[] = [];

  constructor(
    private readonly state: PrintingState,
    private readonly names: Names,
    private readonly resolver: Resolver,
  ) {}

  resolve({ formula, annotations, last }: AnnotatedFormula): void {
    this.resolver.label({ first: formula.last + 1, last });
    for (const annotation of annotations) {
      this.information(annotation);
    }

    if (annotations[0] !== undefined) {
      this.source(annotations[0], false);
    }
  }

  /**
   * Some provers print a derivation from its conclusion upwards, so a parent may come later.
   * Returns the parents that name nothing.
   */
  linkNames(): Token[] {
    const { state, resolver } = this;
    const unknown: Token[] = [];

    for (const { token, isParent } of this.forwardReferences) {
      if (!this.link(token) && isParent) {
        const message = `no formula is named ${quote(resolver.nameAt(token))}`;
        state.warning("unknown-parent", message, token);
        unknown.push(token);
      }
    }

    for (const span of this.newSymbols) {
      resolver.linkKnownSymbols(span);
    }

    return unknown;
  }

  private link(token: Token): boolean {
    const formula = this.names.formula(this.resolver.nameAt(token));
    if (formula !== undefined) {
      this.state.reading.markUse(token, formula);
    }

    return formula !== undefined;
  }

  /** `NAME`, `inference(RULE, INFORMATION, [PARENTS])`, `SOURCE : DETAILS` or `[SOURCES]` */
  private source(source: Expression, isParent: boolean): void {
    const { tokens } = this.state;
    const { first } = source;
    const children = childrenOf(source);

    if (source.kind !== "atom") {
      for (const each of source.kind === "chain" ? children.slice(0, 1) : children) {
        this.source(each, isParent);
      }
    } else if (children.length > 0) {
      const parents = ["inference", "introduced"].includes(tokens.text(first)) && children[2];
      if (parents) {
        this.source(parents, true);
      }
    } else if (tokens.text(first) !== "unknown" && tokens.kinds[first] !== "variable") {
      if (!this.link(first)) {
        this.forwardReferences.push({ token: first, isParent });
      }
    }
  }

  private information(item: Expression): void {
    const { tokens } = this.state;
    const children = childrenOf(item);
    const name = item.kind === "atom" ? tokens.text(item.first) : "";

    for (const [at, child] of children.entries()) {
      if (name.startsWith("$")) {
        this.resolver.quotedFormula(child);
      } else if (name === "new_symbols" && at === 1) {
        this.newSymbols.push(child);
      } else if (name === "assumptions") {
        itemsOf(child).forEach((assumption) => this.source(assumption, false));
      } else {
        this.information(child);
      }
    }
  }
}
