import { expect, it } from "vitest";
import { messagesOf, readFiles, render } from "../../support/render.js";

const BITS = "B : Type. def f : B -> B.\n";

it.each([
  "def g : B->B := x=>f x.",
  "def g : B -> B := x=> f x.",
  "g : x:B->y:B-> B.",
  "[x] f (f x)-->x.",
])("reads %s as Dedukti 2.7 does, with one warning", async (text) => {
  const { messages } = await render(BITS + text, ".dk");
  expect(messages).toEqual([expect.stringMatching(/:2:\d+: warning: .*older syntax/)]);
});

it.each(["def B->B := B -> B. g : B->B.", "def g := (a->b : B => f a->b).", "{|a->b|} : B."])(
  "keeps the name in %s",
  async (text) => {
    expect((await render(BITS + text, ".dk")).messages).toEqual([]);
  },
);

it("asks the module whether a qualified name has an arrow in it", async () => {
  const project = await readFiles({
    "m.dk": "B : Type. def B->B := B -> B.",
    "new.dk": "g : m.B->B.",
    "old.dk": "C : Type. g : m.B->C.",
  });
  expect(messagesOf(project)).toEqual([expect.stringMatching(/^old\.dk.*older syntax/)]);
});
