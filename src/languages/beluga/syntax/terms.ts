import type { OperatorTree } from "../../../syntax/operators.js";
import type { Span, Token } from "../../../syntax/tokens.js";

/**
 * Every node has the same six fields, so that the passes over a tree see a single hidden class.
 * Punctuation is not stored: it lies in the gaps between a node's children.
 */
export interface Shape<Kind, Head = undefined, Part = never, Body = undefined> extends Span {
  readonly kind: Kind;
  readonly head: Head;
  readonly parts: readonly Part[];
  readonly body: Body;
}

export const NO_PARTS: readonly never[] = [];

export function node<const Kind extends string, Head, Part, Body>(
  kind: Kind,
  first: Token,
  last: Token,
  head: Head,
  parts: readonly Part[],
  body: Body,
): Shape<Kind, Head, Part, Body> {
  return { kind, first, last, head, parts, body };
}

export function leaf<const Kind extends string>(
  kind: Kind,
  first: Token,
  last: Token = first,
): Shape<Kind> {
  return { kind, first, last, head: undefined, parts: NO_PARTS, body: undefined };
}

const sharedNames = new Array<Name | undefined>(1 << 15).fill(undefined);

/** Half of all nodes are plain names. One holds nothing but its token's index, so files share it. */
export function plainName(token: Token): Name {
  return token < sharedNames.length
    ? (sharedNames[token] ??= leaf("name", token))
    : leaf("name", token);
}

/** `x`, or `A.B.x.1`, in which only the scope can tell modules from projections and observations. */
export type Name = Shape<"name">;
/** `_`, `?x`, `type` or `ctype`, `..`, `^`, and the `.head` of a copattern. */
export type Atom = Shape<"wildcard" | "hole" | "sort" | "identity" | "empty" | "observation">;
/** `head : body`, with the brackets around it if it has any. */
export type Binder = Shape<"binder", Name, never, Node | undefined>;
/** A row of juxtaposed items, before notations give it a structure. */
export type Application = Shape<"application", Node, Node>;
/** `(body)` */
export type Group = Shape<"group", undefined, never, Node>;
/** `(a, b)`, `<a; b>`, `A * B`, `block a, b`, `a + b` in a schema, and a bare `a, b`. */
export type Row = Shape<
  "tuple" | "lf-tuple" | "product" | "block" | "alternatives" | "list",
  undefined,
  Node
>;
/** `{x:A} B -> body`: its parts are binders and premises. */
export type Arrows = Shape<"arrows", undefined, Node, Node>;
/** `head <- A <- B` */
export type BackwardArrows = Shape<"backward-arrows", Node, Node>;
/** `\x. \y. body`, `some [x:A] body`, and a pattern `{X : T} body`. */
export type Abstraction = Shape<"lambda" | "some" | "quantified", undefined, Binder, Node>;
/** `head : body` */
export type Annotated = Shape<"annotated", Node, never, Node>;
/** `head[a, b]` */
export type Closure = Shape<"closure", Node, Node>;
/** `(head).1` or `(head) .tail` */
export type Projection = Shape<"projection", Node>;
/** `[a, b |- body]` in any of its brackets, or the context `[a, b]`. */
export type Box = Shape<"box", undefined, Node, Node | undefined>;

/** `fn x, y =>` or `mlam X, Y =>` */
export type Parameters = Shape<"fn" | "mlam", undefined, Name>;
/** `let head = body in` */
export type Let = Shape<"let", Node, never, Node>;
/** Functions and `let`s that follow one another, kept flat so that any number may. */
export type Sequence = Shape<"sequence", undefined, Parameters | Let, Node>;
/** `| patterns => body` */
export type Arm = Shape<"arm", undefined, Node, Node>;
export type Case = Shape<"case", Node, Arm>;
export type Fun = Shape<"fun", undefined, Arm>;
export type Impossible = Shape<"impossible", undefined, never, Node>;

/** Kinds, types, terms, patterns and expressions look alike until their names are resolved. */
export type Node =
  | Name
  | Atom
  | Binder
  | Application
  | Group
  | Row
  | Arrows
  | BackwardArrows
  | Abstraction
  | Annotated
  | Closure
  | Projection
  | Box
  | Sequence
  | Case
  | Fun
  | Impossible;

/** `by head as body;`, which binds a meta-variable if it is `unbox` or says `unboxed`. */
export type Command = Shape<"by" | "unbox", Node, never, Name>;
/** `{ head | parts ; body }` */
export type Hypothetical = Shape<"hypothetical", readonly Binder[], Binder, Script>;
/** `case head: body`. Only the case of a constructor has a head. */
export type Branch = Shape<"branch", Name | undefined, never, Hypothetical>;
/** `head { body }` */
export type Goal = Shape<"goal", Node, never, Script>;

export type Directive =
  | Shape<"intros", undefined, never, Hypothetical>
  | Shape<"split", Node, Branch>
  | Shape<"suffices", Node, Goal>
  /** `solve body` or `impossible body` */
  | Shape<"solve", undefined, never, Node>
  | Shape<"hole">;

/** A Harpoon proof. */
export interface Script extends Span {
  readonly commands: readonly Command[];
  readonly directive: Directive;
}

/** The token of a box's turnstile, or of its closing bracket if it has none. */
export function turnstileOf({ first, parts }: Box): Token {
  return (parts.length === 0 ? first : (parts[parts.length - 1]?.last ?? first)) + 1;
}

/** What stands to the right of a box's turnstile, as the entries of a substitution or context. */
export function entriesOf(inside: Node): readonly Node[] {
  return inside.kind === "list" ? inside.parts : [inside];
}

/** The structure of each application that holds an operator, in one reading of a file. */
export type OperatorTrees = Map<Span, OperatorTree<Node>>;

/** What a classifier ends in. That tells a kind from a type before any name is resolved. */
export function endOf(classifier: Node): Node {
  switch (classifier.kind) {
    case "arrows":
    case "group":
      return endOf(classifier.body);
    case "backward-arrows":
      return endOf(classifier.head);
    default:
      return classifier;
  }
}

/** A loop for the busiest walks. Until it is optimised, `for … of` allocates at each step. */
export function visitEach<State>(
  state: State,
  nodes: readonly Node[],
  visit: (state: State, node: Node) => unknown,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node !== undefined) {
      visit(state, node);
    }
  }
}
