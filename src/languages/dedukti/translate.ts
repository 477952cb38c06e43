import { arrowFrom, type Resolved, under } from "../kit/resolve/resolved.js";

/** The type of `defac NAME [A]`, which is `A -> A -> A`. */
export function operatorType(carrier: Resolved): Resolved {
  return under([arrowFrom(carrier), arrowFrom(carrier)], carrier);
}
