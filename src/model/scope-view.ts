import type { Notation } from "../syntax/notation.js";
import type { Declaration } from "./declaration.js";

/** What names mean at one place in a file. It stays true however the scope changes later. */
export interface ScopeView {
  /** The canonical declaration that a plain or dotted name means here. */
  resolve(name: string): Declaration | undefined;
  /** The shortest name that means this declaration here, or else its qualified name. */
  shortestName(declaration: Declaration): string;
  notationOf(declaration: Declaration): Notation | undefined;
}
