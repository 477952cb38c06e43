import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { namingIn } from "../../html/term.js";
import { Declaration } from "../../model/declaration.js";
import { type Naming, type PrintOptions, printTerm } from "../../terms/print/print.js";
import type { Piece } from "../../terms/print/row.js";
import type { Term } from "../../terms/term.js";
import { type Typeset, typeset, variableHtml } from "./typeset.js";

/** Sets generated terms as mathematics, with the names and notations that hold at one declaration. */
export class Typesetter {
  private readonly naming: Naming | undefined;

  constructor(
    private readonly place: Declaration,
    private readonly links: PageLinks,
  ) {
    const scope = place.reading.scopeAt(place.token);
    const naming = scope && namingIn(scope);

    // A fixity usually follows its constant, so it is not yet in scope at the constant itself.
    this.naming = naming && {
      nameOf: naming.nameOf,
      notationOf: (symbol) => naming.notationOf(symbol) ?? symbol.notation,
    };
  }

  term(term: Term, options: Pick<PrintOptions, "names" | "syntax"> = {}): Typeset {
    const { names, syntax = this.place.reading.language.termSyntax } = options;
    const printed = printTerm(term, { names, syntax, naming: this.naming });

    return typeset(
      printed.pieces.map((piece, at) => ({
        text: piece.text,
        html: this.piece(piece),
        isSpaced: printed.isSpaced(at),
        isSign: piece.kind === "punctuation",
      })),
    );
  }

  private piece({ kind, text, symbol }: Piece): string {
    if (symbol instanceof Declaration) {
      const link = this.links.link(symbol, text);
      return symbol === this.place.canonical ? `<dfn>${link}</dfn>` : link;
    }

    return kind === "variable" ? variableHtml(text) : escapeHtml(text);
  }
}
