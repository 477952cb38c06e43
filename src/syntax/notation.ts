export type Associativity = "left" | "right" | "none";

/**
 * How a constant is written. A higher precedence binds tighter, and application tighter than all.
 * A `binder` is applied to a function and shown as `∀ x, body`.
 */
export type Notation =
  | { readonly fixity: "prefix" | "postfix"; readonly precedence: number }
  | { readonly fixity: "infix"; readonly precedence: number; readonly associativity: Associativity }
  | { readonly fixity: "binder" };

export type OperatorNotation = Exclude<Notation, { fixity: "binder" }>;

/** A notation in words, such as "infix, left, precedence 5". */
export function describeNotation(notation: Notation): string {
  switch (notation.fixity) {
    case "binder":
      return "binder";
    case "infix": {
      const side = notation.associativity === "none" ? "non" : notation.associativity;
      return `infix, ${side}-associative, precedence ${notation.precedence}`;
    }
    default:
      return `${notation.fixity}, precedence ${notation.precedence}`;
  }
}
