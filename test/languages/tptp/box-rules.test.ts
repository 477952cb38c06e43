import { expect, it } from "vitest";
import { render } from "../../support/render.js";

async function layOut(text: string) {
  const { code } = await render(text, ".p", { width: 40 });
  expect((await render(code, ".p", { width: 40 })).code).toBe(code);
  return `\n${code}`;
}

it("keeps a short statement on one line", async () => {
  expect(await layOut("fof( a,axiom ,\n![X]:~p(X,c) ) .")).toBe(`
fof(a, axiom, ! [X] : ~ p(X, c)).`);
});

it("hangs connectives to the left of their operands", async () => {
  const text =
    "fof(step,axiom,![A,B]:?[C]:((ferry(A,B)&reaches(B,C)&running(A))=>(reaches(A,C)|stormy))).";
  expect(await layOut(text)).toBe(`
fof(step, axiom,
    ! [A, B] :
    ? [C] :
      ( ( ferry(A, B)
        & reaches(B, C)
        & running(A) )
     => ( reaches(A, C) | stormy ) )).`);
});

it("gives each literal of a long clause and each annotation a line", async () => {
  const text = "cnf(c,plain,~ferry(A,B)|~reaches(B,C)|reaches(A,C),file('x.p',c),[new]).";
  expect(await layOut(text)).toBe(`
cnf(c, plain,
    ~ ferry(A, B)
  | ~ reaches(B, C)
  | reaches(A, C),
    file('x.p', c),
    [new]).`);
});

it("sets types tight", async () => {
  expect(await layOut("tff(push_type,type,push:!>[A:$tType]:( (A*stack(A))>stack(A) )).")).toBe(`
tff(push_type, type,
    push:
      !> [A: $tType] :
        ((A * stack(A)) > stack(A))).`);
});
