import type { Reading } from "../model/reading.js";
import { LIGATURES, STYLES } from "../syntax/style.js";
import type { Token } from "../syntax/tokens.js";

/** Stands for either arrow, once the operands are in the order of `→`. */
export const ARROW = -1;

interface Group {
  readonly open: Token;
  readonly items: Item[];
  close?: Token;
}

type Item = Token | Group;

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** A token's text, with one spelling for the symbols that have two. */
export function spellingOf({ tokens }: Reading, token: Token): string {
  const text = token === ARROW ? "→" : tokens.text(token);
  return LIGATURES.get(text) ?? text;
}

/**
 * Brings a statement's tokens into one order and drops parentheses. This knows no grammar, so it
 * is sound only beside the statement's term, which says how the tokens group.
 */
export class Respeller {
  constructor(
    private readonly reading: Reading,
    /** Whether the term holds every name. If not, it may not show what parentheses do. */
    private readonly isTermWhole: boolean,
  ) {}

  respell(tokens: readonly Token[]): Token[] {
    const respelt: Token[] = [];
    this.writeChain(this.nest(tokens), respelt);
    return respelt;
  }

  private is(item: Item | undefined, text: string): boolean {
    const token = typeof item === "object" ? item.open : item;
    return token !== undefined && spellingOf(this.reading, token) === text;
  }

  private nest(tokens: readonly Token[]): Item[] {
    const top: Item[] = [];
    const open: Group[] = [];

    for (const token of tokens) {
      const text = spellingOf(this.reading, token);
      const inner = open.at(-1);
      if (inner !== undefined && text === CLOSERS.get(spellingOf(this.reading, inner.open))) {
        inner.close = token;
        open.pop();
      } else if (CLOSERS.has(text)) {
        const group = { open: token, items: [] };
        (inner?.items ?? top).push(group);
        open.push(group);
      } else {
        (inner?.items ?? top).push(token);
      }
    }

    return top;
  }

  /** `c <- b <- a` is written as `a -> b -> c`. A binder in braces reaches to the end. */
  private writeChain(items: readonly Item[], respelt: Token[]): void {
    let start = 0;
    for (
      let item = items[0];
      typeof item === "object" && this.is(item, "{");
      item = items[++start]
    ) {
      this.writeGroup(item, respelt, false);
    }

    let operand: Item[] = [];
    const operands = [operand];
    const arrow = items.some((item) => this.is(item, "←")) ? "←" : "→";
    for (const item of items.slice(start)) {
      if (this.is(item, arrow) && !(arrow === "←" && this.is(operand[0], "{"))) {
        operand = [];
        operands.push(operand);
      } else {
        operand.push(item);
      }
    }

    (arrow === "←" ? operands.reverse() : operands).forEach((each, index) => {
      if (index > 0) {
        respelt.push(ARROW);
      }

      if (arrow === "←" && this.is(each[0], "{")) {
        this.writeChain(each, respelt);
      } else {
        this.writeOperand(each, respelt);
      }
    });
  }

  private writeOperand(items: readonly Item[], respelt: Token[]): void {
    for (const item of items) {
      if (typeof item === "object") {
        this.writeGroup(item, respelt, items.length === 1);
      } else {
        respelt.push(item);
      }
    }
  }

  private writeGroup(group: Group, respelt: Token[], standsAlone: boolean): void {
    const { open, items, close } = group;
    const isIdle =
      this.isTermWhole || items.length === 1 || (standsAlone && this.isApplication(items));
    const isKept = !(isIdle && this.is(open, "("));

    if (isKept) {
      respelt.push(open);
    }

    // One item in parentheses needs none, but what that item holds may.
    if (items.length === 1 && !isKept && !standsAlone && typeof items[0] === "object") {
      this.writeGroup(items[0], respelt, false);
    } else {
      this.writeChain(items, respelt);
    }

    if (isKept && close !== undefined) {
      respelt.push(close);
    }
  }

  private isApplication(items: readonly Item[]): boolean {
    const { reading } = this;
    return items.every((item) =>
      typeof item === "object"
        ? this.is(item, "(")
        : reading.styles[item] === STYLES.constant || reading.binderOf(item) !== undefined,
    );
  }
}
