import type { OperatorNotation } from "../../../syntax/notation.js";

export interface DomainConstant {
  readonly name: string;
  readonly type: string;
  readonly notation?: OperatorNotation;
}

/** What `%use` adds to a signature. */
export interface Domain {
  /** The domain that it installs first. */
  readonly needs?: string;
  readonly constants: readonly DomainConstant[];
  /** Its endless supply of further constants: numerals, strings, and proofs about numerals. */
  readonly literals?: RegExp;
  /** The type of those, where they have one in common. */
  readonly sort?: string;
  /** Those among them that are proofs, and so are not of that sort. */
  readonly proofs?: RegExp;
}

const TIGHTEST_PREFIX: OperatorNotation = { fixity: "prefix", precedence: 9999 };
const COMPARISON: OperatorNotation = { fixity: "infix", precedence: 0, associativity: "none" };

function operator(name: string, sort: string, precedence: number): DomainConstant {
  const notation: OperatorNotation = { fixity: "infix", precedence, associativity: "left" };
  return { name, type: `${sort} -> ${sort} -> ${sort}`, notation };
}

function arithmetic(sort: string): DomainConstant[] {
  return [
    { name: sort, type: "type" },
    { name: "~", type: `${sort} -> ${sort}`, notation: TIGHTEST_PREFIX },
    operator("+", sort, 9997),
    operator("-", sort, 9997),
    operator("*", sort, 9998),
  ];
}

function comparison(name: string, sort: string): DomainConstant[] {
  return [
    { name, type: `${sort} -> ${sort} -> type`, notation: COMPARISON },
    { name: `+${name}`, type: `{Z:${sort}} X ${name} Y -> X + Z ${name} Y + Z` },
  ];
}

function wordRelation(name: string): DomainConstant[] {
  const binders = `{X:word32} {Y:word32} {Z:word32} {P:${name} X Y Z}`;
  return [
    { name, type: "word32 -> word32 -> word32 -> type" },
    { name: `prove${name}`, type: `${binders} type` },
    { name: `proof${name}`, type: `${binders} prove${name} X Y Z P` },
  ];
}

export const DOMAINS: ReadonlyMap<string, Domain> = new Map<string, Domain>([
  [
    "equality/rationals",
    { constants: arithmetic("rational"), sort: "rational", literals: /^~?\d+(?:\/\d+)?$/ },
  ],
  [
    "inequality/rationals",
    {
      needs: "equality/rationals",
      constants: [
        ...comparison(">", "rational"),
        ...comparison(">=", "rational"),
        { name: ">>=", type: "X > Y -> X >= Y" },
        { name: "0>=0", type: "0 >= 0" },
      ],
      literals: /^\d+(?:\/\d+)?>0$/,
    },
  ],
  ["equality/integers", { constants: arithmetic("integer"), sort: "integer", literals: /^~?\d+$/ }],
  [
    "inequality/integers",
    { needs: "equality/integers", constants: comparison(">=", "integer"), literals: /^\d+>=0$/ },
  ],
  [
    "equality/strings",
    {
      constants: [
        { name: "string", type: "type" },
        {
          name: "++",
          type: "string -> string -> string",
          notation: { fixity: "infix", precedence: 9999, associativity: "right" },
        },
      ],
      literals: /^"/,
      sort: "string",
    },
  ],
  [
    "equality/booleans",
    {
      constants: [
        { name: "bool", type: "type" },
        { name: "true", type: "bool" },
        { name: "false", type: "bool" },
        { name: "!", type: "bool -> bool", notation: TIGHTEST_PREFIX },
        ...["||", "&", "|"].map((name) => operator(name, "bool", 9998)),
        ...["=>", "<=>"].map((name) => operator(name, "bool", 9997)),
      ],
    },
  ],
  [
    "word32",
    {
      constants: [{ name: "word32", type: "type" }, ...["+", "*", "/"].flatMap(wordRelation)],
      literals: /^\d+(?:[+*/]\d+)?$/,
      sort: "word32",
      proofs: /[+*/]/,
    },
  ],
]);
