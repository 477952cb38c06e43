import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import type { Binding } from "../../../scope/scope.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { OperatorTable } from "../../../syntax/operators.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import { conclusionOf, constantOf } from "../../kit/resolve/heads.js";
import { OperatorGroups } from "../../kit/resolve/operators.js";
import {
  annotate,
  arrowFrom,
  builtinAt,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import { declaredHere, reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import type { Some } from "../../kit/syntax.js";
import { BOUND_VARIABLE, FREE_VARIABLE, type Level, levelOf } from "../kinds.js";
import { isUppercase } from "../lexer/lexer.js";
import type { Arrows, Atom, Binder, Expression } from "../syntax/tree.js";
import type { Unit } from "./unit.js";

const LEVEL_NOUNS: Record<Level, string> = {
  family: "a type family",
  object: "an object",
  block: "a block",
};

/** Gives each name in a term its meaning, and each row its structure. */
export class TermResolver {
  readonly groups = new OperatorGroups<Span, Expression>((failure) =>
    this.state.reportFailure(failure),
  );
  private readonly operators: OperatorTable<Expression>;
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
  type(term: Expression): Resolved {
    return this.requireHead(this.term(term), "family");
  }

  term(term: Expression): Resolved {
    switch (term.kind) {
      case "identifier":
        return this.operators.notationOf(term) ? this.row(term, [term]) : this.identifier(term);
      case "string":
        return this.string(term);
      case "type":
        return leafAt("sort", term);
      case "_":
        return leafAt("wildcard", term);
      case "group":
        return this.term(term.inner);
      case "row":
        return this.row(term, term.items);
      case "arrows":
        return this.arrows(term);
      case "ascription": {
        const [subject, ...types] = term.operands;
        return types.reduce((inner, type) => annotate(inner, this.type(type)), this.term(subject));
      }
      case "binding":
        return this.withBinders(term.binders, (steps) =>
          under(steps, this.term(term.body), term.last),
        );
    }
  }

  withBinders<Result>(binders: readonly Binder[], body: (steps: Step[]) => Result): Result {
    return this.state.withTelescope(binders, (binder) => this.bind(binder), body);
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

  /** The type family at the head of a type, with definitions expanded. */
  familyOf(type: Resolved | undefined): Declaration | undefined {
    const head = type && constantOf(conclusionOf(type));
    const isFamily = head !== undefined && levelOf(head.kind) === "family";
    return isFamily ? (this.unit.expansions.get(head) ?? head) : undefined;
  }

  private arrows({ arrow, operands, conclusion, last }: Arrows): Resolved {
    // The conclusion is the head of the whole, which is checked where the whole is used.
    const parts = operands.map((each) => (each === conclusion ? this.term(each) : this.type(each)));
    const ordered = arrow === "->" ? parts : parts.reverse();
    const body = ordered.pop() ?? leafAt("unknown", conclusion);
    return under(
      ordered.map((premise) => arrowFrom(premise)),
      body,
      last,
    );
  }

  private bind({ kind, first, name, domain }: Binder): Step {
    const { state } = this;
    const step = { kind, first, variable: name, domain: domain && this.type(domain) };
    const text = state.tokens.text(name);
    const shadowed = state.scope.lookup(text);

    if (shadowed?.isVariable === false && state.operatorOf(shadowed) !== undefined) {
      const message = `${quote(text)} is an operator, so it cannot be bound as a variable`;
      state.error("bound-operator", message, name, [declaredHere(shadowed)]);
    }

    if (text !== "_") {
      state.bindVariable(name, BOUND_VARIABLE, text);
    }

    return step;
  }

  /** A bound variable, else a constant, else a literal, else a free variable if it is uppercase. */
  private identifier(atom: Atom): Resolved {
    const { state } = this;
    const { first: token } = atom;
    const name = state.tokens.text(token);
    const binding = state.scope.lookup(name);

    if (binding !== undefined) {
      this.use(token, binding);
    } else if (isUppercase(name)) {
      state.useFree(token, FREE_VARIABLE, name);
    } else if (this.unit.isLiteral(name)) {
      state.reading.mark(token, STYLES.number);
      return builtinAt({ name }, atom);
    } else {
      state.reportUnbound(token);
    }

    return nameAt(state.reading, token);
  }

  private use(token: Token, binding: Binding): void {
    this.state.use(token, binding);
    if (!binding.isVariable) {
      // `-` is a name like any other, once something refers to it.
      binding.canonical.isAnonymous = false;
    }
  }

  private string(atom: Atom): Resolved {
    const name = this.state.tokens.text(atom.first);
    if (!this.unit.isLiteral(name)) {
      const message = "a string needs `%use equality/strings.` before it";
      this.state.error("missing-domain", message, atom.first);
    }

    return builtinAt({ name }, atom);
  }

  /** One that has no structure still has its first item as its head, to tell what it declares. */
  private row(row: Span, items: Some<Expression>): Resolved {
    let head: Resolved | undefined;
    const resolveItem = (item: Expression, isHead: boolean): Resolved => {
      const resolved = item.kind === "identifier" ? this.identifier(item) : this.term(item);
      return isHead ? (head = resolved) : this.requireHead(resolved, "object");
    };

    const whole = this.groups.resolve(row, items, this.operators, resolveItem);
    return whole ?? head ?? leafAt("unknown", row);
  }

  private requireHead(term: Resolved, level: Level): Resolved {
    // After an error, what looks like the head may not be the one that was meant.
    if (!this.hasFailed && term.kind !== "variable") {
      this.requireLevel(conclusionOf(term).head.first, level);
    }

    return term;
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
