import type { Reading } from "../../../model/reading.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { OperatorTree } from "../../../syntax/operators.js";
import type { Token, Tokens } from "../../../syntax/tokens.js";
import { TermBuilder } from "../../../terms/builder.js";
import type { TermStore } from "../../../terms/store.js";
import type { BinderMode, Term, TermSymbol } from "../../../terms/term.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import {
  type Box,
  entriesOf,
  type Name,
  type Node,
  type OperatorTrees,
  turnstileOf,
} from "../syntax/terms.js";
import { BUILTINS } from "../translate/builtins.js";

type Body = () => Term;

/** Turns one resolved statement into a term. A variable is known by the token of its binder. */
export class Translator {
  private readonly builder: TermBuilder;
  /** In a definition, which must be closed, the variables that have a binder. */
  private parameters: Set<Token> | undefined;
  private depth = 0;
  private isTooDeep = false;

  constructor(
    private readonly store: TermStore,
    private readonly reading: Reading,
    private readonly tokens: Tokens<TokenKind>,
    private readonly operatorTrees: OperatorTrees,
  ) {
    this.builder = new TermBuilder(store);
  }

  statement(classifier: Node): Term | undefined {
    return this.finish(this.term(classifier));
  }

  /** The destructor `observed :: result` is a function from the one to the other. */
  observation(observed: Node, result: Node): Term | undefined {
    const parts = observed.kind === "arrows" ? observed.parts.concat(observed.body) : [observed];
    return this.finish(this.telescope("pi", parts, 0, () => this.term(result)));
  }

  /** A `typedef` is a function of the explicit indices of its kind. */
  abbreviation(kind: Node, definition: Node): Term | undefined {
    const indices = this.indicesOf(kind).filter((index) => this.modeOf(index) === "explicit");
    this.parameters = new Set();
    return this.finish(this.telescope("lambda", indices, 0, () => this.term(definition)));
  }

  private indicesOf(kind: Node): readonly Node[] {
    if (kind.kind === "group") {
      return this.indicesOf(kind.body);
    }

    return kind.kind === "arrows" ? kind.parts.concat(this.indicesOf(kind.body)) : [];
  }

  private finish(term: Term): Term | undefined {
    return this.isTooDeep ? undefined : this.builder.close(term);
  }

  private term(node: Node): Term {
    const { store } = this;

    switch (node.kind) {
      case "name":
        return this.name(node);
      case "application": {
        const tree = this.operatorTrees.get(node);
        return tree === undefined
          ? store.applyAll(this.term(node.head), this.terms(node.parts))
          : this.operators(tree);
      }
      case "group":
        return this.term(node.body);
      case "annotated":
        return this.term(node.head);
      case "sort":
        return store.sort(this.tokens.text(node.first));
      case "arrows":
        return this.telescope("pi", node.parts, 0, () => this.term(node.body));
      case "backward-arrows":
        return this.telescope("pi", node.parts.toReversed(), 0, () => this.term(node.head));
      case "lambda":
        return this.telescope("lambda", node.parts, 0, () => this.term(node.body));
      case "box":
        return this.box(node);
      case "closure":
        return this.builtin(BUILTINS.closure, [
          this.substitution(node.parts),
          this.term(node.head),
        ]);
      case "projection":
        return this.projections(this.term(node.head), node.head.last, node.last);
      case "lf-tuple":
        return this.builtin(BUILTINS.tuple, this.terms(node.parts));
      case "product":
        return this.terms(node.parts).reduceRight((right, left) =>
          this.builtin(BUILTINS.product, [left, right]),
        );
      case "block":
        return this.builtin(BUILTINS.block, [this.fields(node.parts)]);
      case "list":
        return this.substitution(node.parts);
      case "identity":
      case "empty":
        return this.builtin(BUILTINS[node.kind], []);
      default:
        return store.omitted;
    }
  }

  private terms(nodes: readonly Node[]): Term[] {
    return nodes.map((node) => this.term(node));
  }

  private builtin({ name, ...traits }: TermSymbol, applied: readonly Term[]): Term {
    return this.store.applyAll(this.store.builtin(name, traits), applied);
  }

  private operators(tree: OperatorTree<Node>): Term {
    if (tree.kind === "operand") {
      return this.term(tree.item);
    }

    const isOperation = tree.kind === "operation";
    const head = isOperation ? this.term(tree.operator) : this.operators(tree.head);
    const applied = (isOperation ? tree.operands : tree.arguments).map((each) =>
      this.operators(each),
    );
    return this.store.applyAll(head, applied);
  }

  private name({ first, last }: Name): Term {
    let token = first;
    while (token < last && this.reading.declarationAt(token)?.kind.role === "module") {
      token += 2;
    }

    const constant = this.reading.declarationAt(token);
    const head = constant === undefined ? this.variable(token) : this.store.constant(constant);
    return token === last ? head : this.projections(head, token, last);
  }

  private variable(token: Token): Term {
    const binder = this.reading.binderOf(token);
    const isUnknown = binder === undefined || this.parameters?.has(binder) === false;
    return isUnknown ? this.store.omitted : this.builder.variable(binder, this.tokens.text(token));
  }

  private projections(subject: Term, end: Token, last: Token): Term {
    let term = subject;
    for (let field = end + 2; field <= last; field += 2) {
      term = this.builtin(BUILTINS.projection, [term, this.store.builtin(this.tokens.text(field))]);
    }

    return term;
  }

  private substitution(entries: readonly Node[]): Term {
    return this.builtin(BUILTINS.substitution, this.terms(entries));
  }

  private modeOf({ kind, first }: Node): BinderMode {
    return kind === "binder" &&
      this.tokens.kinds[first] === "(" &&
      this.tokens.kinds[first - 1] !== "\\"
      ? "implicit"
      : "explicit";
  }

  /** One binder for each part from `index` on. A part that is no binder is a premise. */
  private telescope(
    kind: "pi" | "lambda",
    parts: readonly Node[],
    index: number,
    body: Body,
    mode?: BinderMode,
  ): Term {
    const part = parts[index];
    if (part === undefined) {
      return body();
    }

    if (this.depth >= LIMITS.nesting) {
      this.isTooDeep = true;
      return this.store.omitted;
    }

    // In a context, a variable may stand without its type.
    const isBare = mode === "context" && part.kind !== "binder";
    const variable = part.kind === "binder" ? part.head.first : isBare ? part.first : undefined;
    const type = part.kind === "binder" ? part.body : isBare ? undefined : part;
    const domain = type === undefined ? this.store.omitted : this.term(type);
    const hint = variable === undefined ? "" : this.tokens.text(variable);
    const rest = (): Term => this.telescope(kind, parts, index + 1, body, mode);

    if (variable !== undefined) {
      this.parameters?.add(variable);
    }

    this.depth++;
    const term = this.builder.bind(kind, variable, hint, domain, rest, mode ?? this.modeOf(part));
    this.depth--;
    return term;
  }

  private entries(parts: readonly Node[], body: Body): Term {
    return this.telescope("lambda", parts, 0, body, "context");
  }

  /** The last field of a block may have no name. */
  private fields(parts: readonly Node[]): Term {
    const unnamed = parts.find(({ kind }) => kind !== "binder");
    const named = parts.filter(({ kind }) => kind === "binder");
    return this.entries(named, () =>
      unnamed === undefined ? this.store.omitted : this.term(unnamed),
    );
  }

  /** A context's variable, if it has one, and the entries after that. */
  private splitContext(parts: readonly Node[]): { head: Term | undefined; rest: readonly Node[] } {
    const [first] = parts;
    if (first === undefined || first.kind === "binder") {
      return { head: undefined, rest: parts };
    }

    return { head: first.kind === "empty" ? undefined : this.term(first), rest: parts.slice(1) };
  }

  private context(form: TermSymbol, parts: readonly Node[]): Term {
    const { head, rest } = this.splitContext(parts);
    const entries = rest.length === 0 ? [] : [this.entries(rest, () => this.store.omitted)];
    return this.builtin(form, head === undefined ? entries : [head].concat(entries));
  }

  private box(node: Box): Term {
    const { first, parts, body } = node;
    if (body === undefined) {
      return this.context(BUILTINS.context, parts);
    }

    const isRenaming = this.tokens.kinds[turnstileOf(node) + 1] === "renaming";
    const marked = (term: Term): Term =>
      isRenaming ? this.builtin(BUILTINS.renaming, [term]) : term;

    // Most boxes have a lone variable as their context.
    const lone = parts.length === 1 ? parts[0] : undefined;
    if (lone?.kind === "name" && this.tokens.kinds[first] === "[") {
      return this.builder.box(this.name(lone), marked(this.term(body)));
    }

    const sign = this.tokens.text(first).charAt(0);
    const isRange = sign === "$" && this.isTypeOfSubstitution(body);
    const { head, rest } = this.splitContext(parts);
    const inside = this.entries(rest, () =>
      marked(isRange ? this.context(BUILTINS.range, entriesOf(body)) : this.term(body)),
    );
    const box = this.builder.box(head, inside);

    if (sign === "#" || sign === "$") {
      return this.builtin(sign === "#" ? BUILTINS.parameterBox : BUILTINS.substitutionBox, [box]);
    }

    return box;
  }

  /** A context differs from a substitution as a term only where it binds variables. */
  private isTypeOfSubstitution(body: Node): boolean {
    return entriesOf(body).some(({ kind }) => kind === "binder");
  }
}
