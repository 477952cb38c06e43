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

it("leads each operand with its connective", async () => {
  const text =
    "fof(step,axiom,![A,B]:?[C]:((ferry(A,B)&reaches(B,C)&running(A))=>(reaches(A,C)|stormy))).";
  expect(await layOut(text)).toBe(`
fof(step, axiom,
    ! [A, B] :
    ? [C] :
      ((ferry(A, B)
        & reaches(B, C)
        & running(A))
       => (reaches(A, C) | stormy))).`);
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

it("puts no space inside any bracket", async () => {
  expect(
    await layOut(
      "thf(t,type,( f: ( $i > $o ) > $o )).\nfof(a,axiom,? [ X ] : ( p( X ) | ( q ) )).",
    ),
  ).toBe(`
thf(t, type, (f: ($i > $o) > $o)).
fof(a, axiom, ? [X] : (p(X) | (q))).`);
});

it("makes a column of connectives that nest to the right or to the left", async () => {
  expect(await layOut("fof(a,axiom,(rainy=>(stormy=>(flooded=>(closed=>late))))).")).toBe(`
fof(a, axiom,
    (rainy
     => (stormy
     => (flooded
     => (closed
     => late))))).`);
  expect(await layOut("fof(a,axiom,((((rainy&stormy)&flooded)&closed_down)&late)).")).toBe(`
fof(a, axiom,
    ((((rainy & stormy) & flooded)
     & closed_down)
     & late)).`);
});

it("makes a column of a chain of `@`", async () => {
  expect(await layOut("thf(a,axiom,(more@first@(more@second@(more@third@none)))).")).toBe(`
thf(a, axiom,
    (more @ first
     @ (more @ second
     @ (more @ third @ none)))).`);
});

it("sets types tight", async () => {
  expect(await layOut("tff(push_type,type,push:!>[A:$tType]:( (A*stack(A))>stack(A) )).")).toBe(`
tff(push_type, type,
    push:
      !> [A: $tType] :
        ((A * stack(A)) > stack(A))).`);
});
