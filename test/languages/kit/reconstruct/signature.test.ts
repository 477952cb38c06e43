import { expect, it, onTestFinished, vi } from "vitest";
import { KINDS } from "../../../../src/languages/beluga/kinds.js";
import { type Known, Signature } from "../../../../src/languages/kit/reconstruct/signature.js";
import { Declaration } from "../../../../src/model/declaration.js";
import { symbolsIn } from "../../../../src/terms/inspect.js";
import { TermStore } from "../../../../src/terms/store.js";
import type { Term } from "../../../../src/terms/term.js";
import { fixtureFiles } from "../../../support/fixtures.js";
import { type Files, readFiles } from "../../../support/render.js";
import { Checker, Rejection } from "./checker.js";

interface Constant {
  readonly declaration: Declaration;
  readonly known: Known | undefined;
}

const store = new TermStore();

/** The LF constants of some files, in order, with what reconstruction makes of each. */
async function constantsOf(files: Files): Promise<Constant[]> {
  // A front end keeps its signature to itself, but adds each constant to it.
  const add = vi.spyOn(Signature.prototype, "add");
  onTestFinished(() => add.mockRestore());
  await readFiles(files);

  const constants = add.mock.calls.flatMap(([declaration], at) => {
    const { kind, reading } = declaration;
    const isLf =
      reading.language.name === "twelf" || kind === KINDS.lfType || kind === KINDS.lfTerm;
    const signature = add.mock.contexts[at];
    return isLf && signature instanceof Signature
      ? { declaration, known: signature.get(declaration) }
      : [];
  });

  // A constructor in Beluga may mention a family that comes later in its block.
  const ordered = new Set<Constant>();
  const visit = (constant: Constant): void => {
    const used = constant.known === undefined ? [] : symbolsIn(constant.known.type);
    constants
      .filter((each) => used.includes(each.declaration) && !ordered.has(each))
      .forEach(visit);
    ordered.add(constant);
  };

  constants.forEach(visit);
  return [...ordered];
}

/** A checker that has accepted these constants. */
function checkerOf(constants: readonly Constant[]): Checker {
  const checker = new Checker((symbol) => {
    const sort = symbol.name.startsWith('"') ? "string" : "rational";
    const found = constants.find(({ declaration }) => declaration.name === sort);
    return symbol instanceof Declaration ? undefined : found && store.constant(found.declaration);
  });

  for (const { declaration, known } of constants) {
    if (known !== undefined) {
      const declare = () => checker.declare(declaration, known.type, known.definition);
      expect(declare, declaration.name).not.toThrow();
    }
  }

  return checker;
}

const HARDER = `
  tm : type.  app : tm -> tm -> tm.  lam : (tm -> tm) -> tm.
  eq : tm -> tm -> type.
  refl : eq E E.
  eq/app : eq E F -> eq G H -> eq (app E G) (app F H).
  eq/lam : ({x} eq x x -> eq (E x) (F x)) -> eq (lam E) (lam F).
  sym : eq E F -> eq F E -> type.
  sym/app : sym (eq/app D1 D2) (eq/app E1 E2) <- sym D1 E1 <- sym D2 E2.
  sym/lam : sym (eq/lam D) (eq/lam E) <- {x} {d} sym d d -> sym (D x d) (E x d).
  subst : ({x} eq x x -> eq (E x) (F x)) -> eq G G -> eq (E G) (F G) -> type.
  subst/var : subst ([x] [d] d) D D.
  subst/lam : subst ([x] [d] eq/lam (D x d)) G (eq/lam E)
    <- {y} {e:eq y y} subst ([x] [d] D x d y e) G (E y e).
  id = lam [x] x.
  id/eq : eq id id = eq/lam [_] [d] d.
  %abbrev both = [d] eq/app d d.
  %abbrev same = [e] eq e e.
  uses : {d : same id} sym (both d) (both (eq/lam _)).
`;

it.each([
  ["Twelf's fixtures", fixtureFiles("twelf"), 45],
  ["Beluga's fixtures", fixtureFiles("beluga"), 70],
  ["proofs with much left out", { "a.elf": HARDER }, 18],
])("reconstructs the LF of %s to what an independent checker accepts", async (_, files, least) => {
  const constants = await constantsOf(files);
  checkerOf(constants);

  // These are what a `%solve` would find, and the constants that a domain has for its own proofs.
  const unknown = constants.filter(({ known }) => known === undefined);
  const names = unknown.map(({ declaration }) => declaration.name);
  expect(names.filter((name) => !/^swap|>/.test(name))).toEqual([]);
  expect(constants.length - unknown.length).toBeGreaterThanOrEqual(least);
});

/** Each term that differs from this one in that one variable is the next one out. */
function withOneVariableChanged(term: Term): Term[] {
  switch (term.kind) {
    case "bound":
      return [store.bound(term.index + 1)];
    case "application":
      return [
        ...withOneVariableChanged(term.callee).map((each) => ({ ...term, callee: each })),
        ...withOneVariableChanged(term.argument).map((each) => ({ ...term, argument: each })),
      ];
    case "pi":
    case "lambda":
      return withOneVariableChanged(term.body).map((each) => ({ ...term, body: each }));
    default:
      return [];
  }
}

it("has a checker that rejects any wrong variable among the arguments, implicit or not", async () => {
  const constants = await constantsOf({ "a.elf": HARDER });
  const checker = checkerOf(constants);
  const rule = constants.find(({ declaration }) => declaration.name === "sym/app")?.known;
  const wrong = withOneVariableChanged(rule?.type ?? store.omitted);

  expect(wrong.length).toBeGreaterThan(10);
  for (const type of wrong) {
    expect(() => checker.declare({ name: "wrong" }, type)).toThrow(Rejection);
  }
});

it("has a checker that rejects a definition of another type, and anything left unknown", async () => {
  const constants = await constantsOf({ "a.elf": HARDER });
  const checker = checkerOf(constants);
  const [object, proof] = ["id", "id/eq"].map(
    (name) => constants.find(({ declaration }) => declaration.name === name)?.known,
  );
  const declaring = (definition: Term | undefined) => () =>
    checker.declare({ name: "wrong" }, proof?.type ?? store.omitted, definition);

  expect(declaring(proof?.definition)).not.toThrow();
  expect(declaring(object?.definition)).toThrow(Rejection);
  expect(declaring(store.omitted)).toThrow(Rejection);
  expect(declaring(store.freshMeta())).toThrow(Rejection);
});
