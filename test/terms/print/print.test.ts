import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Notation } from "../../../src/syntax/notation.js";
import { BRIEF, printTerm, termText } from "../../../src/terms/print/print.js";
import { DEFAULT_SYNTAX } from "../../../src/terms/print/syntax.js";
import type { TermStore } from "../../../src/terms/store.js";
import type { Term, TermSymbol } from "../../../src/terms/term.js";
import { doubled, signature } from "../../support/terms.js";

const precedence = fc.integer({ min: 1, max: 3 });
const NOTATIONS: fc.Arbitrary<Notation | undefined> = fc.oneof(
  fc.constant(undefined),
  fc.record({ fixity: fc.constantFrom("prefix" as const, "postfix" as const), precedence }),
  fc.record({
    fixity: fc.constant("infix" as const),
    precedence,
    associativity: fc.constantFrom("left" as const, "right" as const, "none" as const),
  }),
);

/** A term from a row of choices. An operator mostly gets as many operands as it takes. */
function termFrom(store: TermStore, symbols: TermSymbol[], choices: number[], hasBinders: boolean) {
  const choose = (count: number) => (choices.pop() ?? 0) % count;

  function grow(depth: number, bound: number): Term {
    const form = depth === 0 ? 0 : choose(hasBinders ? 8 : 6);
    if (form === 0) {
      return bound > 0 && choose(2) === 0 ? store.bound(choose(bound)) : store.constant(symbols[0]);
    }

    if (form >= 6) {
      const hint = ["", "x", "y", "a"][choose(4)];
      const domain = grow(depth - 1, bound);
      const kind = form === 6 ? "pi" : "lambda";
      return store.binder(kind, hint, "explicit", domain, grow(depth - 1, bound + 1));
    }

    const symbol = symbols[choose(symbols.length)];
    const arity = symbol.notation?.fixity === "infix" ? 2 : 1;
    const length = hasBinders && form === 5 ? choose(4) : arity;
    const applied = Array.from({ length }, () => grow(depth - 1, bound));
    return store.applyAll(store.constant(symbol), applied);
  }

  return grow(5, 0);
}

function cases(hasBinders: boolean) {
  const choices = fc.array(fc.nat(839), { minLength: 40, maxLength: 120 });
  return fc
    .tuple(fc.array(NOTATIONS, { minLength: 4, maxLength: 4 }), choices)
    .map(([all, row]) => {
      const operators = all.map((notation, index) => ({ name: "+*!#"[index], notation }));
      const { store, symbols, read } = signature("a", ...operators);
      return { read, term: termFrom(store, symbols, [...row], hasBinders) };
    });
}

describe("under random fixities", () => {
  it("prints a term that parses back to itself", () => {
    fc.assert(
      fc.property(cases(true), ({ read, term }) => read(termText(term)).shape === term.shape),
      { numRuns: 2000 },
    );
  });

  it("prints no parentheses around an operand that could go", () => {
    fc.assert(
      fc.property(cases(false), ({ read, term }) => {
        const { pieces } = printTerm(term);
        const open: number[] = [];

        for (const [at, { text }] of pieces.entries()) {
          const start = text === ")" ? (open.pop() ?? 0) : -1;
          if (text === "(") {
            open.push(at);
          }

          // An argument of a plain constant keeps its parentheses, as the provers require.
          const before = pieces[start - 1];
          if (start >= 0 && (before?.kind !== "constant" || before.symbol?.notation)) {
            const without = pieces.filter((_, place) => place !== start && place !== at);
            expect(() => {
              expect(read(without.map((piece) => piece.text).join(" ")).id).toBe(term.id);
            }).toThrow();
          }
        }
      }),
      { numRuns: 300 },
    );
  });
});

const { store, read } = signature(
  "a b x s nat tm pair",
  { name: "+", notation: { fixity: "infix", precedence: 1, associativity: "left" } },
  { name: "∀", notation: { fixity: "binder" } },
  { name: "cons", implicitArguments: [true, false, false] },
);

it.each([
  "a + b + (a + s b)",
  "(+) a",
  "(a + b) a",
  "(nat → nat) → nat → type",
  "Πn:nat. s n → s n",
  "∀ n : nat, s n + a",
  "(∀ n, s n) + a",
  "cons a b",
  "[⊢ a] → [y:tm, z:s y ⊢ pair y z]",
])("prints %s as it is written", (text) => {
  expect(termText(read(text))).toBe(text);
});

it("renames a variable only where it would capture", () => {
  const under = (hint: string, body: Term) =>
    store.binder("lambda", hint, "explicit", store.omitted, body);

  expect(termText(under("y", under("y", store.bound(0))))).toBe("λy. λy. y");
  expect(termText(under("y", under("y", store.bound(1))))).toBe("λy. λy1. y");
  expect(termText(under("x", read("s x")))).toBe("λx1. s x");
  expect(termText(under("n", store.bound(1)), { names: ["n"] })).toBe("λn1. n");
});

it("says which pieces are the same variable", () => {
  const { pieces } = printTerm(read("λy. pair y (λy. y)"));

  expect(pieces.flatMap(({ variable }) => variable ?? [])).toEqual([0, 0, 1, 1]);
});

it("hides an implicit binder, unless the language writes it", () => {
  const term = read("(n:nat) s n → a");
  const implicitPi = { open: "Π [", colon: " : ", close: "], " };

  expect(termText(term)).toBe("s n → a");
  expect(termText(term, { syntax: { ...DEFAULT_SYNTAX, implicitPi } })).toBe(
    "Π [n : nat], s n → a",
  );
});

it("follows a language's own way with binders and arguments", () => {
  const dedukti = {
    arrow: "->",
    lambda: { open: "", colon: " : ", close: " => " },
    pi: { open: "", colon: " : ", close: " -> " },
    bracketsDomains: true,
  };
  const tptp = {
    ...DEFAULT_SYNTAX,
    quantifier: { open: "$ [", colon: ": ", close: "] : " },
    bracketsArguments: true,
    hasTightBinders: true,
  };

  expect(termText(read("{f:a → b} s f"), { syntax: dedukti })).toBe("f : (a -> b) -> s f");
  expect(termText(read("(∀ n, pair n (s a) + b) + a"), { syntax: tptp })).toBe(
    "∀ [n] : (pair(n, s(a)) + b) + a",
  );
});

it("can join λs, and bind a prefix operator tighter than application", () => {
  const acg = signature(
    "f",
    { name: "!", notation: { fixity: "prefix", precedence: 1 } },
    { name: "*", notation: { fixity: "infix", precedence: 1, associativity: "left" } },
  );
  const syntax = { ...DEFAULT_SYNTAX, hasTightPrefixes: true, joinsLambdas: true };

  expect(termText(acg.read("λx. λy. f (! x) (! f y) (*)"), { syntax })).toBe(
    "λx y. f ! x ! (f y) ( * )",
  );
});

it("prints bracket-like constants by their templates", () => {
  const tuple = store.builtin({ name: "tuple", template: { text: "<$*>", separator: "; " } });
  const closure = store.builtin({ name: "closure", template: { text: "$2[$1]" } });
  const block = store.builtin({ name: "block", template: { text: "block ($1)", isOpen: true } });
  const entry = store.binder("lambda", "y", "context", read("tm"), store.omitted);

  expect(termText(store.applyAll(tuple, [read("s a"), read("b")]))).toBe("<s a; b>");
  expect(termText(store.applyAll(tuple, [read("a"), entry]))).toBe("<a; y:tm>");
  expect(termText(store.applyAll(closure, [read("s a"), read("s b")]))).toBe("(s b)[s a]");
  expect(termText(store.apply(read("s"), store.apply(block, entry)))).toBe("s (block (y:tm))");
});

describe("within a limit", () => {
  it("cuts what is too deep", () => {
    const limit = { depth: 2, nodes: 100 };

    expect(termText(read("pair (s (s (s a))) b"), { limit })).toBe("pair (s …) b");
  });

  it("cuts the deepest parts first, so that the conclusion shows", () => {
    const vast = doubled(store, read("pair"), read("a"), 100);
    const text = termText(store.binder("pi", "", "explicit", vast, read("s b")), { limit: BRIEF });

    expect(text).toMatch(/….* → s b$/);
    expect(text.length).toBeLessThan(500);
  });

  it("cuts a long row short", () => {
    const limit = { depth: 5, nodes: 4 };

    expect(termText(read("s a a a a a a a"), { limit })).toBe("s a a a …");
    expect(termText(read("a → a → a → a → a → b"), { limit })).toBe("a → a → a → … → …");
  });
});
