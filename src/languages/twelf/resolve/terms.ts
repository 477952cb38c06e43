import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import {
  operatorsTooDeep,
  type OperatorTable,
  type OperatorTree,
  parseOperators,
} from "../../../syntax/operators.js";
import { SyntaxFailure } from "../../../syntax/parser.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import { declaredHere, reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import { BOUND_VARIABLE, FREE_VARIABLE, type Level, levelOf } from "../kinds.js";
import { isUppercase } from "../lexer/lexer.js";
import type { Atom, Binder, Expression, Row } from "../syntax/tree.js";
import type { Unit } from "./unit.js";

/** The structure of each row that holds an operator. Any other row is a plain application. */
export type OperatorTrees = ReadonlyMap<Row, OperatorTree<Expression>>;

const LEVEL_NOUNS: Record<Level, string> = {
  family: "a type family",
  object: "an object",
  block: "a block",
};

function headItem(tree: OperatorTree<Expression>): Expression {
  let head = tree;
  while (head.kind === "juxtaposition") {
    head = head.head;
  }

  return head.kind === "operand" ? head.item : head.operator;
}

/** Gives each name in a term its meaning, and each row its structure. */
export class TermResolver {
  readonly trees = new Map<Row, OperatorTree<Expression>>();
  private readonly operators: OperatorTable<Expression>;
  /** How deep the operators of the enclosing rows are nested, all together. */
  private operatorDepth = 0;
  private errorsBefore = 0;

  constructor(
    private readonly state: PrintingState,
    private readonly unit: Unit,
  ) {
    const { tokens } = state;
    this.operators = {
      nameOf: (item) => tokens.text(item.first),
      notationOf: (item) =>
        item.kind === "identifier" ? state.lookupOperator(tokens.text(item.first)) : undefined,
    };
  }

  /** Whether the current declaration has an error. */
  get hasFailed(): boolean {
    return this.state.errorCount > this.errorsBefore;
  }

  startDeclaration(): void {
    this.errorsBefore = this.state.errorCount;
  }

  /** Resolves a term that must be a type or a kind. */
  type(term: Expression): void {
    this.resolve(term);
    this.requireHead(term, "family");
  }

  resolve(term: Expression): void {
    switch (term.kind) {
      case "identifier":
        if (this.operators.notationOf(term) !== undefined) {
          this.structure([term]);
        }
        return this.identifier(term.first);

      case "string":
        return this.string(term.first);

      case "group":
        return this.resolve(term.inner);

      case "row":
        return this.row(term);

      case "arrows":
        for (const operand of term.operands) {
          this.resolve(operand);
          // The conclusion is the head of the whole, which is checked where the whole is used.
          if (operand !== term.conclusion) {
            this.requireHead(operand, "family");
          }
        }
        return;

      case "ascription":
        this.resolve(term.operands[0]);
        return term.operands.slice(1).forEach((type) => this.type(type));

      case "binding":
        return this.under(term.binders, () => this.resolve(term.body));
    }
  }

  under(binders: readonly Binder[], body: () => void = () => undefined): void {
    this.state.withTelescope(binders, (binder) => this.bind(binder), body);
  }

  /** Links a name in a directive, which only a declaration can answer to. */
  reference(token: Token, level?: Level): Declaration | undefined {
    const { state } = this;
    const binding = state.scope.lookup(state.tokens.text(token));

    if (binding === undefined || binding.isVariable) {
      const candidates = state.scope.visibleNames(
        (each) => !each.isVariable && (level === undefined || levelOf(each.kind) === level),
      );
      state.reportUnbound(token, "name", candidates);
      return undefined;
    }

    this.use(token, binding);
    return level === undefined || this.requireLevel(token, level) ? binding.canonical : undefined;
  }

  /** What a term comes down to, past binders, premises and arguments: `a` in `{x} b -> a x`. */
  headOf(term: Expression): Atom {
    switch (term.kind) {
      case "group":
        return this.headOf(term.inner);
      case "row":
        return this.headOf(this.headItemOf(term));
      case "arrows":
        return this.headOf(term.conclusion);
      case "ascription":
        return this.headOf(term.operands[0]);
      case "binding":
        return this.headOf(term.body);
      default:
        return term;
    }
  }

  /** The type family at the head of a type, with definitions expanded. */
  familyOf(type: Expression): Declaration | undefined {
    const head = this.state.reading.declarationAt(this.headOf(type).first);
    const isFamily = head !== undefined && levelOf(head.kind) === "family";
    return isFamily ? (this.unit.expansions.get(head) ?? head) : undefined;
  }

  private headItemOf(row: Row): Expression {
    const tree = this.trees.get(row);
    return tree === undefined ? row.items[0] : headItem(tree);
  }

  private bind({ name, domain }: Binder): void {
    const { state } = this;
    if (domain !== undefined) {
      this.type(domain);
    }

    if (state.tokens.kinds[name] === "_") {
      return;
    }

    const text = state.tokens.text(name);
    const shadowed = state.scope.lookup(text);
    if (shadowed?.isVariable === false && state.scope.notationOf(shadowed) !== undefined) {
      const message = `${quote(text)} is an operator, so it cannot be bound as a variable`;
      state.error("bound-operator", message, name, [declaredHere(shadowed)]);
    }

    state.bindVariable(name, BOUND_VARIABLE, text);
  }

  /** A bound variable, else a constant, else a literal, else a free variable if it is uppercase. */
  private identifier(token: Token): void {
    const { state } = this;
    const name = state.tokens.text(token);
    const binding = state.scope.lookup(name);

    if (binding?.isVariable) {
      state.useVariable(token, binding);
    } else if (binding !== undefined) {
      this.use(token, binding);
    } else if (isUppercase(name)) {
      state.useFree(token, FREE_VARIABLE, name);
    } else if (this.unit.isLiteral(name)) {
      state.reading.mark(token, STYLES.number);
    } else {
      state.reportUnbound(token);
    }
  }

  private use(token: Token, declaration: Declaration): void {
    this.state.reading.markUse(token, declaration);
    // `-` is a name like any other, once something refers to it.
    declaration.canonical.isAnonymous = false;
  }

  private string(token: Token): void {
    if (!this.unit.isLiteral(this.state.tokens.text(token))) {
      this.state.error(
        "missing-domain",
        "a string needs `%use equality/strings.` before it",
        token,
      );
    }
  }

  private row(row: Row): void {
    const hasOperator = row.items.some((item) => this.operators.notationOf(item) !== undefined);
    const tree = hasOperator ? this.structure(row.items) : undefined;
    if (tree !== undefined) {
      this.trees.set(row, tree);
    }

    const head = this.headItemOf(row);

    this.operatorDepth += tree?.depth ?? 0;
    for (const item of row.items) {
      if (item.kind === "identifier") {
        this.identifier(item.first);
      } else {
        this.resolve(item);
      }

      if (item !== head) {
        this.requireHead(item, "object");
      }
    }
    this.operatorDepth -= tree?.depth ?? 0;
  }

  private structure(items: readonly Expression[]): OperatorTree<Expression> | undefined {
    try {
      const tree = parseOperators(items, this.operators);
      const isTooDeep = this.operatorDepth + tree.depth > LIMITS.nesting;
      if (isTooDeep && !this.hasFailed) {
        throw operatorsTooDeep(tree);
      }

      return tree;
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) {
        throw failure;
      }

      this.state.reportFailure(failure);
      return undefined;
    }
  }

  private requireHead(term: Expression, level: Level): void {
    // After an error, what looks like the head may not be the one that was meant.
    if (!this.hasFailed) {
      this.requireLevel(this.headOf(term).first, level);
    }
  }

  private requireLevel(token: Token, level: Level): boolean {
    const declaration = this.state.reading.declarationAt(token);
    if (declaration === undefined || this.unit.doubtful.has(declaration)) {
      return true;
    }

    const found = levelOf(declaration.kind);
    if (found !== level) {
      reportWrongKind(this.state, token, declaration, LEVEL_NOUNS[found], LEVEL_NOUNS[level]);
    }

    return found === level;
  }
}
