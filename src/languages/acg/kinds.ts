import type { DeclarationKind } from "../../model/declaration.js";

export const ACG_KINDS = {
  signature: {
    anchorPrefix: "signature-",
    className: "acg-signature",
    label: "signature",
    role: "module",
  },
  lexicon: {
    anchorPrefix: "lexicon-",
    className: "acg-lexicon",
    label: "lexicon",
    role: "definition",
  },
  type: { anchorPrefix: "type-", className: "acg-type", label: "atomic type", role: "type" },
  definedType: {
    anchorPrefix: "type-",
    className: "acg-type-definition",
    label: "defined type",
    role: "type",
  },
  constant: {
    anchorPrefix: "term-",
    className: "acg-constant",
    label: "constant",
    role: "constructor",
  },
  definition: {
    anchorPrefix: "term-",
    className: "acg-definition",
    label: "defined constant",
    role: "definition",
  },
} as const satisfies Record<string, DeclarationKind>;
