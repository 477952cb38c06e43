import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { Run } from "../../../model/language.js";
import type { HeadRecord, ShapeRecord } from "../../../model/linked-site.js";
import { quote } from "../../../syntax/diagnostic.js";
import { type Conclusion, headRecordOf, Unfoldings } from "./conclusions.js";
import { AXIOM, KINDS } from "./kinds.js";
import type { Module } from "./module.js";
import type { RuleShape } from "./rules.js";

/** All that decides a symbol's kind. */
export interface SymbolShape {
  readonly type: Conclusion | undefined;
  readonly definition: Conclusion | undefined;
  readonly isOpaque: boolean;
  /** No rule or definition may be given to it. */
  readonly isConstant: boolean;
}

/** Lambdapi 3.0 calls the family of proofs "P", and later versions "Prf". */
export const PROOF_BUILTINS = ["P", "Prf"];

export function isTypeLevel(symbol: Declaration | undefined): boolean {
  return symbol?.kind.role === "type" || symbol?.isAbbreviation === true;
}

/**
 * Neither language has a keyword for a type or an axiom, so a symbol's kind is read off its type.
 * Which families hold proofs may be said late or in another module, so that part waits for `finish`.
 */
export class Classifier {
  private readonly shapes = new Map<Declaration, SymbolShape>();
  private readonly unfoldings = new Unfoldings();
  /** The families that a builtin or the user names. Whatever is defined in one is a theorem. */
  private readonly namedFamilies = new Set<Declaration>();
  /** The theorems that show a family of proofs, where no builtin says more. */
  private readonly witnesses: Declaration[] = [];
  /** The symbols to which their own modules give rules. */
  private readonly ruled = new Set<Declaration>();
  private readonly rules: RuleShape[] = [];
  /** The rules with no symbol of their own module on the left, each with its head. */
  private readonly rewritten = new Map<Declaration, Declaration>();
  private readonly modules: Module[] = [];

  constructor(private readonly run: Run) {}

  addModule(module: Module): void {
    this.modules.push(module);
  }

  classify(symbol: Declaration, shape: SymbolShape): void {
    const { type, definition, isOpaque, isConstant } = shape;
    this.shapes.set(symbol, shape);

    if (definition !== undefined) {
      const isType = type?.isSort ?? isTypeLevel(definition.head);
      symbol.isTheorem = isOpaque && !isType;
      symbol.isAbbreviation = isType && !isOpaque;
      symbol.kind = symbol.isTheorem ? KINDS.theorem : KINDS.definition;
      symbol.assumption = undefined;
      this.unfoldings.add({ head: symbol }, definition);
    } else if (type?.isSort) {
      symbol.kind = KINDS.type;
    } else if (isConstant) {
      symbol.kind = KINDS.constant;
      symbol.family = type?.head?.kind.role === "type" ? type.head : undefined;
    } else {
      symbol.kind = KINDS.definable;
    }
  }

  /** The command `opaque` does what the modifier does. */
  makeOpaque(symbol: Declaration): void {
    const shape = this.shapes.get(symbol);
    symbol.isAbbreviation = false;
    if (shape?.definition !== undefined) {
      this.classify(symbol, { ...shape, isOpaque: true });
    }
  }

  addBuiltin(name: string, symbol: Declaration): void {
    if (PROOF_BUILTINS.includes(name)) {
      symbol.isTransparent = true;
      this.namedFamilies.add(symbol);
    } else if (/^\d+$/.test(name)) {
      symbol.canonical.otherNames = [...new Set(symbol.canonical.otherNames).add(name)];
    }
  }

  /** Takes the family that a theorem is stated in for one of proofs. */
  inferProofFamily(theorem: Declaration): void {
    if (theorem.isTheorem) {
      this.witnesses.push(theorem);
    }
  }

  addRule(shape: RuleShape): void {
    const { rule, left, right, isGeneral } = shape;
    this.rules.push(shape);
    if (isGeneral || left.argument !== undefined) {
      this.unfoldings.add(left, right);
      rule.shape = right.head && { from: headRecordOf(left), to: headRecordOf(right) };
    }

    if (left.head !== undefined && left.head.parent === rule.parent) {
      this.ruled.add(left.head);
    }
  }

  /** Takes what a linked site says of a symbol or a rule. A rule that only unfolds has no declaration. */
  addLinked(
    declaration: Declaration | undefined,
    { type, from, to, rewrites }: ShapeRecord,
    find: (qualifiedName: string) => Declaration | undefined,
  ): void {
    const conclusionOf = ({ head, argument }: HeadRecord): Conclusion => ({
      isSort: false,
      head: find(head),
      argument: argument === undefined ? undefined : find(argument),
    });

    if (to !== undefined) {
      this.unfoldings.add(from ? conclusionOf(from) : { head: declaration }, conclusionOf(to));
    }

    if (declaration !== undefined && type !== undefined) {
      const shape = { definition: undefined, isOpaque: false, isConstant: false };
      this.shapes.set(declaration, { ...shape, type: conclusionOf(type) });
    }

    if (declaration !== undefined && rewrites !== undefined) {
      this.rewritten.set(declaration, find(rewrites) ?? declaration);
    }
  }

  finish(): void {
    const logic = this.logicModules();
    this.markFamilies();

    for (const [symbol, shape] of this.shapes) {
      this.settle(symbol, shape);
      symbol.shape ??= this.recordOf(symbol, shape);
    }

    for (const { declaration, symbols } of this.modules) {
      for (const symbol of logic.has(declaration) ? [] : symbols.values()) {
        if (symbol.assumption === "fact") {
          symbol.gaps.push({ kind: AXIOM, place: symbol.place });
        }
      }
    }

    for (const shape of this.rules) {
      this.judge(shape);
    }

    for (const [rule, head] of this.rewritten) {
      if (!logic.has(rule.parent) && (!rule.shape?.isDeclaredAhead || logic.has(head.parent))) {
        const note = "it is a rewrite rule whose left side has only other modules' symbols";
        rule.gaps.push({ kind: AXIOM, place: rule.place, note });
      }
    }
  }

  private logicModules(): Set<Declaration | undefined> {
    const logic = this.run.logic.flatMap((name) => {
      const found = this.modules.filter(
        ({ path, declaration }) => path.join(".") === name || declaration.name === name,
      );
      if (found.length === 0) {
        const message = `\`logic\` names ${quote(name)}, but no module of that name was read`;
        this.run.report({ severity: "note", code: "unknown-setting", message });
      }

      return found;
    });

    return new Set(logic.map(({ declaration }) => declaration));
  }

  private markFamilies(): void {
    const { run, namedFamilies, unfoldings } = this;
    for (const name of run.proofFamilies) {
      const found = this.modules.flatMap(({ symbols }) =>
        [...symbols.values()].filter((each) => each.name === name || each.qualifiedName === name),
      );
      found.forEach((family) => namedFamilies.add(family));
      if (found.length === 0) {
        const message = `\`proofFamily\` names ${quote(name)}, but no symbol of that name was read`;
        run.report({ severity: "warning", code: "unknown-setting", message });
      }
    }

    namedFamilies.forEach((family) => (family.isProofFamily = true));
    for (const theorem of this.witnesses) {
      const type = this.shapes.get(theorem)?.type;
      const heads = type === undefined ? [] : unfoldings.headsOf(type);

      // An alias stands for its family. What rules make of that family is a matter of encoding.
      const family = heads.findIndex(({ isAbbreviation }) => !isAbbreviation);
      heads.slice(0, family + 1 || undefined).forEach((head) => (head.isProofFamily = true));
    }
  }

  private settle(symbol: Declaration, { type, definition }: SymbolShape): void {
    const heads = type === undefined ? [] : this.unfoldings.headsOf(type);

    if (definition === undefined && heads.some(({ isProofFamily }) => isProofFamily)) {
      const isRuled = this.ruled.has(symbol);
      symbol.kind = isRuled ? KINDS.provedByRules : KINDS.axiom;
      symbol.assumption = isRuled ? "symbol" : "fact";
      symbol.family = type?.head?.kind.role === "type" ? type.head : undefined;
    } else if (definition !== undefined) {
      // With no type written, what it is made by tells what it is.
      const maker = type === undefined ? definition.head : undefined;
      const isProof = maker?.isTheorem === true || maker?.kind.className === KINDS.axiom.className;
      const hasNamed = this.namedFamilies.size > 0;
      if ((isProof && hasNamed) || heads.some((head) => this.namedFamilies.has(head))) {
        symbol.kind = KINDS.theorem;
        symbol.isTheorem = true;
      }

      // A site that links here sees no definitions, so an alias of a family counts as one.
      symbol.isProofFamily ||=
        symbol.isAbbreviation &&
        this.unfoldings.headsOf(definition).some(({ isProofFamily }) => isProofFamily);
    }
  }

  private recordOf(
    symbol: Declaration,
    { type, definition }: SymbolShape,
  ): ShapeRecord | undefined {
    if (definition === undefined) {
      return type?.head && !this.ruled.has(symbol) ? { type: headRecordOf(type) } : undefined;
    }

    return symbol.isTheorem
      ? undefined
      : { to: headRecordOf(definition), isAlias: symbol.isAbbreviation || undefined };
  }

  /** A rule with no symbol of its own module on its left makes two things equal that were not. */
  private judge(shape: RuleShape): void {
    const { rule, left, isGeneral, isRecursive } = shape;
    const { head } = left;
    const place = rule.place;

    if (head?.kind === KINDS.provedByRules && isGeneral && isRecursive) {
      rule.gaps.push(doubt("the rule proves it by itself, with no argument that shrinks", place));
    }

    if (head === undefined || rule.triggers === undefined) {
      return;
    }

    const isDeclaredAhead =
      head.externalUrl === undefined && !this.ruled.has(head) && !isTypeLevel(head);
    rule.shape = { ...rule.shape, rewrites: head.qualifiedName, isDeclaredAhead };
    this.rewritten.set(rule, head);
  }
}
