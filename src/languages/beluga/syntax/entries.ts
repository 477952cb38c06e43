import type { Associativity, OperatorNotation } from "../../../syntax/notation.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { ParsedFile } from "../../kit/syntax.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import type { OlderUse } from "./older-forms.js";
import type { Name, Node, Script } from "./terms.js";

export type TypeForm = "LF" | "inductive" | "stratified" | "coinductive";
export type Form = TypeForm | "old-style" | "schema" | "typedef" | "let" | "rec" | "proof";

/** `| name : type`, or the destructor `| name : observed :: type`. */
export interface Constructor extends Span {
  readonly name: Token;
  readonly observed: Node | undefined;
  /** Undefined if it is broken. */
  readonly type: Node | undefined;
}

/** `/ total order (callee arguments) /` or `/ trust /`. */
export interface Totality extends Span {
  readonly isTrusted: boolean;
  readonly order: readonly Token[];
  readonly callee: Token | undefined;
  readonly arguments: readonly Token[];
}

/** One declaration of a mutual group. If it is broken, it has the parts read before the error. */
export interface Member {
  readonly form: Form;
  readonly first: Token;
  last: Token;
  isBroken: boolean;
  name: Token | undefined;
  classifier: Node | undefined;
  equals: Token | undefined;
  readonly constructors: Constructor[];
  totality: Totality | undefined;
  definition: Node | undefined;
  script: Script | undefined;
}

/** Declarations joined by `and`, or a single one. */
export interface DeclarationGroup extends Span {
  readonly kind: "group";
  readonly members: readonly Member[];
}

export interface FixityPragma extends Span {
  readonly kind: "fixity";
  readonly fixity: OperatorNotation["fixity"];
  readonly constant: Name;
  readonly precedence: number | undefined;
  readonly associativity: Associativity | undefined;
}

export type Pragma =
  | FixityPragma
  | (Span & { readonly kind: "assoc"; readonly associativity: Associativity })
  | (Span & { readonly kind: "name"; readonly constant: Name })
  | (Span & { readonly kind: "open"; readonly module: Name })
  | (Span & { readonly kind: "abbrev"; readonly module: Name; readonly alias: Token })
  | (Span & { readonly kind: "query"; readonly label: Token | undefined; readonly goal: Node })
  /** `--not` and the global pragmas, which only concern Beluga's checker. */
  | (Span & { readonly kind: "flag" });

/** `module name = struct`. Modules are not nested in the tree: an entry starts one, another ends it. */
export interface ModuleStart extends Span {
  readonly kind: "module";
  readonly name: Token | undefined;
  readonly isBroken: boolean;
}

export type Entry =
  | DeclarationGroup
  | (Pragma & { readonly isBroken?: true })
  | ModuleStart
  | (Span & { readonly kind: "end" | "broken" });

export interface Signature extends ParsedFile<TokenKind, Entry> {
  readonly olderUses: readonly OlderUse[];
}

export function isTypeForm(form: Form | TokenKind | undefined): form is TypeForm {
  return form === "LF" || form === "inductive" || form === "stratified" || form === "coinductive";
}

export function isProgramForm(form: Form | TokenKind | undefined): form is "rec" | "proof" {
  return form === "rec" || form === "proof";
}
