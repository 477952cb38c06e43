import fc from "fast-check";
import { expect, it } from "vitest";
import { TermBuilder } from "../../src/terms/builder.js";
import { TermEncoder, decodeTerms } from "../../src/terms/codec.js";
import { Task } from "../../src/search/task.js";
import { termText } from "../../src/terms/print/print.js";
import { CONSTANTS, doubled, signature, termTexts } from "../support/terms.js";

it("makes each term once, however large the store has grown", () => {
  const { store, read } = signature(CONSTANTS);
  const first = read("lam (λx. pair x a)");
  const many = Array.from({ length: 20_000 }, (_, index) => store.apply(first, store.bound(index)));

  expect(read("lam (λx. pair x a)")).toBe(first);
  expect(many.every((term, index) => term === store.apply(first, store.bound(index)))).toBe(true);
  expect(new Set(many).size).toBe(20_000);
});

it("keeps names as hints, and gives renamed terms one shape", () => {
  const { read } = signature(CONSTANTS);

  expect(read("λx. λy. x")).not.toBe(read("λy. λx. y"));
  expect(read("λx. λy. x").shape).toBe(read("λy. λx. y").shape);
  expect(read("λx. λy. x").shape).not.toBe(read("λx. λy. y").shape);
});

it("closes a term over its free variables, under any binders", () => {
  const { store, read } = signature("p");
  const builder = new TermBuilder(store);
  const body = () =>
    store.applyAll(read("p"), [builder.variable(1, "x"), builder.variable(2, "N")]);
  const term = builder.close(builder.bind("lambda", 1, "x", store.omitted, body));

  expect(term.looseBound).toBe(0);
  expect(termText(term)).toBe("λx. p x N");
});

it("decodes what it encoded, through JSON", () => {
  const { store, symbols, read } = signature(CONSTANTS);

  fc.assert(
    fc.property(fc.array(termTexts(true)), (texts) => {
      const terms = [...texts, "(g:a) {x:_} [g, y:a ⊢ s x] → [⊢ b] → type"].map(read);
      const encoder = new TermEncoder((symbol) => symbols.indexOf(symbol));
      const places = terms.map((term) => encoder.add(term));
      const encoded = JSON.parse(JSON.stringify(encoder.finish()));
      const decoded = new Task(decodeTerms(store, encoded, symbols)).finish();

      expect(places.map((place) => decoded[place]?.id)).toEqual(terms.map(({ id }) => id));
    }),
  );
});

it("encodes a shared subterm once", () => {
  const { store, read } = signature(CONSTANTS);
  const encoder = new TermEncoder(() => 0);
  encoder.add(doubled(store, read("pair"), read("a"), 100));

  expect(encoder.finish().nodes.length).toBeLessThan(1000);
});
