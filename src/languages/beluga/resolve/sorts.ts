import type { DeclarationKind } from "../../../model/declaration.js";
import type { Style } from "../../../syntax/style.js";
import { KINDS, VARIABLES } from "../kinds.js";

/** What a place in the syntax asks for. */
export interface Sort {
  /** A noun phrase for messages. */
  readonly wanted: string;
  /** The constants that may stand there. */
  readonly kinds: readonly DeclarationKind[];
  /** The sorts of variable that may. */
  readonly variables?: readonly Style[];
}

function sort(wanted: string, ...kinds: DeclarationKind[]): Sort {
  return { wanted, kinds };
}

const COMPUTATION_TYPES = [KINDS.inductive, KINDS.stratified, KINDS.coinductive, KINDS.typedef];

export const SORTS = {
  lfKind: sort("a kind"),
  lfType: sort("a type", KINDS.lfType),
  lfTerm: { ...sort("a term", KINDS.lfTerm), variables: [VARIABLES.lf, VARIABLES.meta] },
  lfConstant: sort("an LF constant", KINDS.lfType, KINDS.lfTerm),
  context: { ...sort("a context variable"), variables: [VARIABLES.context, VARIABLES.meta] },
  contextEntry: sort("a variable or `variable : type`"),
  schema: sort("a schema", KINDS.schema),
  metaType: sort("a contextual type such as `[g |- A]`"),
  metaObject: sort("a boxed object such as `[g |- M]`"),
  computationKind: sort("a kind that ends in `ctype`"),
  computationType: sort("a computation type", ...COMPUTATION_TYPES),
  expression: {
    ...sort("an expression", KINDS.dataConstructor, KINDS.rec, KINDS.proof, KINDS.value),
    variables: [VARIABLES.computation],
  },
  dataConstructor: sort("a constructor", KINDS.dataConstructor),
  destructor: sort("a destructor", KINDS.destructor),
  caseLabel: sort("a constructor", KINDS.lfTerm, KINDS.dataConstructor),
  program: sort("a function", KINDS.rec, KINDS.proof),
  module: sort("a module", KINDS.module),
  family: sort("a type", KINDS.lfType, KINDS.schema, ...COMPUTATION_TYPES),
  constant: sort("a constant", ...Object.values(KINDS)),
} as const;
