import type { DeclarationKind } from "../../../model/declaration.js";
import { KINDS } from "../kinds.js";

/** What a place in the syntax asks for. */
export interface Sort {
  /** A noun phrase for messages. */
  readonly wanted: string;
  /** The constants that may stand there. */
  readonly kinds: readonly DeclarationKind[];
}

function sort(wanted: string, ...kinds: DeclarationKind[]): Sort {
  return { wanted, kinds };
}

const COMPUTATION_TYPES = [KINDS.inductive, KINDS.stratified, KINDS.coinductive, KINDS.typedef];

export const SORTS = {
  lfKind: sort("a kind"),
  lfType: sort("a type", KINDS.lfType),
  lfTerm: sort("a term", KINDS.lfTerm),
  lfConstant: sort("an LF constant", KINDS.lfType, KINDS.lfTerm),
  context: sort("a context variable"),
  contextEntry: sort("a variable or `variable : type`"),
  schema: sort("a schema", KINDS.schema),
  metaType: sort("a contextual type such as `[g |- A]`"),
  metaObject: sort("a boxed object such as `[g |- M]`"),
  computationKind: sort("a kind that ends in `ctype`"),
  computationType: sort("a computation type", ...COMPUTATION_TYPES),
  expression: sort("an expression", KINDS.dataConstructor, KINDS.rec, KINDS.proof, KINDS.value),
  dataConstructor: sort("a constructor", KINDS.dataConstructor),
  destructor: sort("a destructor", KINDS.destructor),
  caseLabel: sort("a constructor", KINDS.lfTerm, KINDS.dataConstructor),
  program: sort("a function", KINDS.rec, KINDS.proof),
  module: sort("a module", KINDS.module),
  family: sort("a type", KINDS.lfType, KINDS.schema, ...COMPUTATION_TYPES),
  constant: sort("a constant", ...Object.values(KINDS)),
} as const;
