import { headOf } from "../inspect.js";
import { CONTEXTUAL_BOX, EMPTY_CONTEXT, RENAMING_SIGN } from "../store.js";
import type { Binder, Template, Term } from "../term.js";
import { ARGUMENT, type Position, WHOLE } from "./position.js";
import type { Row } from "./row.js";
import type { Variables } from "./variables.js";

/** What bracket-like forms need of the printer. */
export interface Brackets {
  readonly row: Row;
  readonly variables: Variables;
  term(term: Term, position: Position): void;
  list(terms: readonly Term[], separator: string, print: (term: Term) => void): void;
  parenthesised(isNeeded: boolean, print: () => void): void;
  declare(binder: Binder, colon: string): void;
}

const SLOT = /(\$[1-9*])/;

function isEntry(term: Term): term is Binder & { mode: "context" } {
  return term.kind === "lambda" && term.mode === "context";
}

/** Writes `x:A, y:B`, enters them, and returns what stands under them. */
function printEntries(printer: Brackets, start: Term): Term {
  let rest = start;
  for (; isEntry(rest); rest = rest.body) {
    printer.row.writeSeparator(rest === start ? "" : ", ");
    printer.declare(rest, ":");
  }

  return rest;
}

/** Whether a type is a schema, a box, or a box behind a sign, as `#[g ⊢ A]` is. */
export function isContextual(type: Term): boolean {
  const heads = [headOf(type), headOf(type.kind === "application" ? type.argument : type)];
  return heads.some(
    (head) => head.kind === "constant" && (head.symbol === CONTEXTUAL_BOX || head.symbol.isSchema),
  );
}

/** `[g, x:A ⊢ body]` */
export function printBox(printer: Brackets, context: Term, inside: Term): void {
  const { row, variables } = printer;
  const { depth } = variables;
  const hasHead = context.kind !== "constant" || context.symbol !== EMPTY_CONTEXT;

  const box = row.open("structural", 1);
  row.write("[");
  if (hasHead) {
    printer.term(context, WHOLE);
    row.writeSeparator(isEntry(inside) ? ", " : "");
  }

  const body = printEntries(printer, inside);
  row.writeSeparator(hasHead || body !== inside ? " " : "");
  const renamed = renamedBy(body);
  row.write(renamed === undefined ? "⊢ " : `${RENAMING_SIGN} `);
  printer.term(renamed ?? body, WHOLE);
  row.write("]");
  row.close(box);
  variables.leaveTo(depth);
}

function renamedBy(term: Term): Term | undefined {
  const { callee, argument } = term.kind === "application" ? term : {};
  return callee?.kind === "constant" && callee.symbol.name === RENAMING_SIGN ? argument : undefined;
}

/** A template's text, cut at its slots. */
interface Parts {
  readonly parts: readonly string[];
  readonly highestSlot: number;
}

const cutTemplates = new Map<string, Parts>();

function partsOf({ text }: Template): Parts {
  let cut = cutTemplates.get(text);
  if (cut === undefined) {
    const slots = Array.from(text.matchAll(/\$([1-9])/g), ([, digit]) => Number(digit));
    cut = {
      parts: text.split(SLOT).filter((part) => part !== ""),
      highestSlot: Math.max(0, ...slots),
    };
    cutTemplates.set(text, cut);
  }

  return cut;
}

/** How many of the arguments a template takes. Undefined where there are too few. */
export function templateArity(template: Template, count: number): number | undefined {
  const needed = partsOf(template).highestSlot;
  if (count < needed) {
    return undefined;
  }

  return template.text.includes("$*") ? count : needed;
}

export function printTemplate(
  printer: Brackets,
  template: Template,
  applied: readonly Term[],
  position: Position,
): void {
  const { row } = printer;
  const { separator = ", ", isOpen = false } = template;

  printer.parenthesised(isOpen && position.role !== "whole", () => {
    const box = row.open("structural", 1);
    const { parts, highestSlot } = partsOf(template);

    for (const [at, part] of parts.entries()) {
      const isAtEdge = at === 0 || at === parts.length - 1;
      const inner = isAtEdge && !isOpen ? ARGUMENT : WHOLE;
      const argument = SLOT.test(part) ? applied[Number(part.slice(1)) - 1] : undefined;

      if (part === "$*") {
        const rest = applied.slice(highestSlot);
        printer.list(rest, separator, (each) => printSlot(printer, each, inner));
      } else if (argument === undefined) {
        row.write(part);
      } else {
        printSlot(printer, argument, inner);
      }
    }

    row.close(box);
  });
}

function printSlot(printer: Brackets, argument: Term, position: Position): void {
  const { depth } = printer.variables;
  const rest = printEntries(printer, argument);

  if (rest === argument || rest.kind !== "omitted") {
    printer.row.writeSeparator(rest === argument ? "" : ", ");
    printer.term(rest, position);
  }

  printer.variables.leaveTo(depth);
}
