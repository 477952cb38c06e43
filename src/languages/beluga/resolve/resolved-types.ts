import type { Reading } from "../../../model/reading.js";
import { foldOperators } from "../../../syntax/operators.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { CONTEXTUAL_BOX, EMPTY_CONTEXT } from "../../../terms/store.js";
import type { TermSymbol } from "../../../terms/term.js";
import {
  annotate,
  apply,
  arrowFrom,
  builtinAt,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import {
  type Box,
  entriesOf,
  type Name,
  type Node,
  type OperatorTrees,
  type Row,
  turnstileOf,
} from "../syntax/terms.js";
import { BUILTINS } from "../translate/builtins.js";

/** Reads off a kind, a type or an LF term what its names have been marked as. */
export class TypeResolution {
  constructor(
    protected readonly reading: Reading,
    protected readonly tokens: Tokens<TokenKind>,
    protected readonly trees: OperatorTrees,
  ) {}

  term(node: Node): Resolved {
    switch (node.kind) {
      case "name":
        return this.name(node);
      case "application": {
        const tree = this.trees.get(node);
        return tree === undefined
          ? apply(this.term(node.head), this.terms(node.parts), node)
          : foldOperators(tree, (item) => this.term(item), apply);
      }
      case "group":
        return this.term(node.body);
      case "annotated":
        return annotate(this.term(node.head), this.term(node.body));
      case "sort":
      case "wildcard":
      case "hole":
        return leafAt(node.kind, node);
      case "arrows":
        return under(this.steps("pi", node.parts), this.term(node.body), node.last);
      case "backward-arrows":
        return under(this.steps("pi", node.parts.toReversed()), this.term(node.head), node.last);
      case "lambda":
        return under(this.steps("lambda", node.parts), this.term(node.body), node.last);
      case "box":
        return this.box(node);
      case "closure": {
        const substitution = builtinAt(BUILTINS.substitution, node, this.terms(node.parts));
        return builtinAt(BUILTINS.closure, node, [substitution, this.term(node.head)]);
      }
      case "projection":
        return this.projections(this.term(node.head), node.head.last, node);
      case "lf-tuple":
        return builtinAt(BUILTINS.tuple, node, this.terms(node.parts));
      case "product":
        return this.terms(node.parts).reduceRight((right, left) =>
          builtinAt(BUILTINS.product, { first: left.first, last: node.last }, [left, right]),
        );
      case "block":
        return builtinAt(BUILTINS.block, node, [this.fields(node)]);
      case "list":
        return builtinAt(BUILTINS.substitution, node, this.terms(node.parts));
      case "identity":
      case "empty":
        return builtinAt(BUILTINS[node.kind], node);
      default:
        return leafAt("unknown", node);
    }
  }

  protected terms(nodes: readonly Node[]): Resolved[] {
    return nodes.map((node) => this.term(node));
  }

  private name(name: Name): Resolved {
    let token = name.first;
    while (token < name.last && this.reading.declarationAt(token)?.kind.role === "module") {
      token += 2;
    }

    return this.projections(nameAt(this.reading, token, name.first), token, name);
  }

  /** The `.x` and `.1` after `end`. */
  protected projections(subject: Resolved, end: Token, { first, last }: Span): Resolved {
    let term = subject;
    for (let token = end + 2; token <= last; token += 2) {
      const field = builtinAt({ name: this.tokens.text(token) }, { first: token, last: token });
      term = builtinAt(BUILTINS.projection, { first, last: token }, [term, field]);
    }

    return term;
  }

  /** A part that is no binder is a premise. */
  protected steps(kind: Step["kind"], parts: readonly Node[]): Step[] {
    return parts.map((part) => {
      if (part.kind !== "binder") {
        return arrowFrom(this.term(part));
      }

      const { first, head, body } = part;
      const mode = kind === "pi" && this.tokens.kinds[first] === "(" ? "implicit" : "explicit";
      return { kind, first, variable: head.first, domain: body && this.term(body), mode };
    });
  }

  /** In a context, a variable may stand without its type. */
  private entries(parts: readonly Node[], body: Resolved): Resolved {
    const steps = parts.map((part): Step => {
      const { head, body: type } = part.kind === "binder" ? part : { head: part, body: undefined };
      const domain = type && this.term(type);
      return { kind: "lambda", first: part.first, variable: head.first, domain, mode: "context" };
    });
    return under(steps, body);
  }

  /** The last field of a block may have no name. */
  private fields(block: Row): Resolved {
    const unnamed = block.parts.find(({ kind }) => kind !== "binder");
    const named = block.parts.filter(({ kind }) => kind === "binder");
    return this.entries(
      named,
      unnamed === undefined ? leafAt("wildcard", block) : this.term(unnamed),
    );
  }

  /** A context's variable, if it has one, and the entries after that. */
  private splitContext(parts: readonly Node[]): { head: Resolved[]; rest: readonly Node[] } {
    const [first] = parts;
    if (first === undefined || first.kind === "binder") {
      return { head: [], rest: parts };
    }

    return { head: first.kind === "empty" ? [] : [this.term(first)], rest: parts.slice(1) };
  }

  private context(form: TermSymbol, span: Span, parts: readonly Node[]): Resolved {
    const { head, rest } = this.splitContext(parts);
    const entries = rest.length === 0 ? [] : [this.entries(rest, leafAt("wildcard", span))];
    return builtinAt(form, span, [...head, ...entries]);
  }

  private box(box: Box): Resolved {
    const { first, parts, body } = box;
    if (body === undefined) {
      return this.context(BUILTINS.context, box, parts);
    }

    // A context differs from a substitution as a term only where it binds variables.
    const sign = this.tokens.text(first).charAt(0);
    const isRange = sign === "$" && entriesOf(body).some(({ kind }) => kind === "binder");
    const held = isRange ? this.context(BUILTINS.range, body, entriesOf(body)) : this.term(body);
    const isRenaming = this.tokens.kinds[turnstileOf(box) + 1] === "renaming";

    const {
      head: [variable = builtinAt(EMPTY_CONTEXT, box)],
      rest,
    } = this.splitContext(parts);
    const inside = this.entries(
      rest,
      isRenaming ? builtinAt(BUILTINS.renaming, body, [held]) : held,
    );
    const plain = builtinAt(CONTEXTUAL_BOX, box, [variable, inside]);

    if (sign === "#" || sign === "$") {
      return builtinAt(sign === "#" ? BUILTINS.parameterBox : BUILTINS.substitutionBox, box, [
        plain,
      ]);
    }

    return plain;
  }
}
