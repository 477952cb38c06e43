import { STYLES } from "../../../syntax/style.js";
import type { Property } from "../syntax/properties.js";
import type { Binder, PropertyEntry } from "../syntax/tree.js";
import { atLikelyDeclaration, binder, enclosedTerm, term, type TwelfParser } from "./terms.js";
import { blockAlternatives, natural, requireForm } from "./words.js";

/** Input, output, unrestricted, and the unique output of `%unique`. */
const MODE = /^(?:[+*]|-1?)$/;
const MODED_ARGUMENT = /^(?:[+*]|-1?)[A-Z_]/;
const UPPERCASE = /^[A-Z_]/;
const ANY_CASE = /^/;

export function propertyEntry(parser: TwelfParser, property: Property): PropertyEntry {
  const reader = new PropertyParser(parser, property);
  reader.arguments();
  return reader.entry;
}

/** These directives have no structure that a page needs, so only their names are collected. */
class PropertyParser {
  readonly entry: PropertyEntry;

  constructor(
    private readonly parser: TwelfParser,
    property: Property,
  ) {
    this.entry = {
      kind: "property",
      property,
      families: [],
      blocks: [],
      variables: [],
      fullModes: [],
    };
  }

  arguments(): void {
    switch (this.entry.property.form) {
      case "modes":
        return this.modes();
      case "worlds":
        blockAlternatives(this.parser, this.entry.blocks);
        return this.callPatterns();
      case "termination":
        this.order();
        return this.callPatterns();
      case "reduction":
        return this.reduction();
      case "proof":
        natural(this.parser, "a bound on the search");
        this.order();
        return this.callPatterns();
      case "call patterns":
        return this.callPatterns();
      case "family":
        return this.family();
      case "families":
        return this.families();
      case "pairs":
        return this.pairs();
      case "name preference":
        return this.namePreference();
    }
  }

  private atName(): boolean {
    return this.parser.at("identifier") && !atLikelyDeclaration(this.parser);
  }

  private family(): void {
    this.entry.families.push(this.parser.expect("identifier", "a type family"));
  }

  private families(): void {
    while (this.atName()) {
      this.family();
    }
  }

  /** `( FAMILY FAMILY ) ...` */
  private pairs(): void {
    while (this.parser.accept("(") !== undefined) {
      this.family();
      this.family();
      this.parser.expect(")");
    }
  }

  private variable(form = UPPERCASE, wanted = "an uppercase name"): void {
    requireForm(this.parser, form, wanted);
    this.entry.variables.push(this.parser.advance());
  }

  /** `NAME` or `( NAME ... )` */
  private variables(form = UPPERCASE): void {
    if (this.parser.accept("(") === undefined) {
      return this.variable(form);
    }

    while (this.parser.at("identifier")) {
      this.variable(form);
    }

    this.parser.expect(")");
  }

  /** `FAMILY NAMES`, then the names for parameters if they differ. */
  private namePreference(): void {
    this.family();
    this.variables();

    if (this.atName() || this.parser.at("(")) {
      this.variables(ANY_CASE);
    }
  }

  /** One mode for each family of a mutual group. */
  private modes(): void {
    const { parser } = this;

    do {
      if (parser.accept("(") !== undefined) {
        this.shortMode();
        parser.expect(")");
      } else if (parser.peek(1) === "{") {
        parser.deepening(() => this.fullMode());
      } else {
        this.shortMode();
      }
    } while (parser.at("(") || this.atName());
  }

  /** `FAMILY +X -Y ...` */
  private shortMode(): void {
    this.family();
    while (this.atName()) {
      this.variable(MODED_ARGUMENT, "a mode and an uppercase name, such as `+X` or `-Y`");
    }
  }

  /** `+{x:A} -{y:B} ... TERM` */
  private fullMode(): void {
    const { parser } = this;
    const first = parser.position;
    const binders: Binder[] = [];

    while (parser.at("identifier") && parser.peek(1) === "{") {
      requireForm(parser, MODE, "a mode: `+`, `-` or `*`");
      parser.advanceAs(STYLES.keyword);
      binders.push(binder(parser));
    }

    // Parentheses end the term, so that another mode can follow.
    const body = parser.at("(") ? parser.group(enclosedTerm, ")") : term(parser);
    this.entry.fullModes.push({ first, last: body.last, binders, body });
  }

  /** `X`, `( X Y )` for mutual arguments, `{ ORDERS }` if lexicographic, `[ ORDERS ]` if simultaneous. */
  private order(): void {
    const { parser } = this;
    if (!parser.at("{") && !parser.at("[")) {
      return this.variables();
    }

    const closer = parser.at("{") ? "}" : "]";
    parser.advance();
    parser.nested(() => {
      while (parser.at("identifier") || parser.at("(") || parser.at("{") || parser.at("[")) {
        this.order();
      }
    });
    parser.expect(closer);
  }

  /** `ORDER < ORDER PATTERNS`, or with `<=` or `=`. */
  private reduction(): void {
    const { parser } = this;
    this.order();

    if (!parser.acceptWord("<", STYLES.plain) && !parser.acceptWord("<=", STYLES.plain)) {
      parser.expect("=", "`<`, `<=` or `=`");
    }

    this.order();
    this.callPatterns();
  }

  /** `( FAMILY X _ ... ) ...` */
  private callPatterns(): void {
    const { parser } = this;
    if (!parser.at("(") && !parser.at(".")) {
      parser.fail("a call pattern in parentheses");
    }

    while (parser.accept("(") !== undefined) {
      this.family();
      while (parser.at("identifier") || parser.at("_")) {
        if (parser.accept("_") === undefined) {
          this.variable(UPPERCASE, "an uppercase name or `_`");
        }
      }

      parser.expect(")");
    }
  }
}
