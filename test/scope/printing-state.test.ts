import { describe, expect, it } from "vitest";
import { PrintingState } from "../../src/scope/printing-state.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { Reading } from "../../src/model/reading.js";
import { SourceFile } from "../../src/syntax/source.js";
import { STYLES } from "../../src/syntax/style.js";
import { Tokens } from "../../src/syntax/tokens.js";

const CONSTANT = { anchorPrefix: "c-", className: "c", label: "constant", role: "constructor" };
const MODULE = { anchorPrefix: "m-", className: "module", label: "module", role: "module" };
const PREFIX = { fixity: "prefix", precedence: 3 };

/** A state over the words of a text. Each call of `next` takes the next word's token. */
function stateOver(text: string) {
  const tokens = new Tokens(new SourceFile("/a", text));
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    tokens.push("word", index, index + word.length, STYLES.unresolved);
  }

  const messages: string[] = [];
  const reading = new Reading(tokens, LANGUAGES[0], "a", undefined, []);
  const state = new PrintingState({ report: ({ message }) => messages.push(message) }, reading);
  const { scope } = state;
  let token = 0;
  const next = () => token++;

  function define() {
    const declaration = state.declare(next(), CONSTANT);
    scope.define(declaration);
    return declaration;
  }

  function module(inside: () => void) {
    const declaration = state.declare(next(), MODULE);
    scope.enterModule(declaration);
    inside();
    scope.leaveModule();
    return declaration;
  }

  return { state, scope, reading, messages, next, define, module };
}

describe("the printing state", () => {
  it("gives a shadowing declaration a fresh id, and looks up the one in scope", () => {
    const { state, define } = stateOver("a a");
    expect([define().anchor, state.lookupId("a")]).toEqual(["c-a", "c-a"]);
    expect([define().anchor, state.lookupId("a")]).toEqual(["c-a1", "c-a1"]);
  });

  it("links a postponed notation forward, and applies it with its declaration", () => {
    const { state, reading, next, define } = stateOver("~ ~");
    state.postponeNotation(next(), PREFIX);
    expect([state.lookupId("~"), state.lookupOperator("~")]).toEqual(["~", undefined]);

    const declaration = define();
    expect(state.applyPostponedNotations([declaration])).toEqual([]);
    expect([declaration.anchor, state.lookupOperator("~")]).toEqual(["~", PREFIX]);
    expect(reading.declarationAt(0)).toBe(declaration);
  });

  it("hides a module's names until it is opened, and its notations come along", () => {
    const { state, scope, define, module } = stateOver("M ~");
    const opened = module(() => scope.setNotation(define(), PREFIX));
    expect(state.lookupOperator("~")).toBeUndefined();
    expect(state.lookupId("M.~")).toBe("c-~");

    scope.openModule(opened);
    expect(state.lookupOperator("~")).toEqual(PREFIX);
  });

  it("ends a module's defaults, and its notations on outer constants, with the module", () => {
    const { state, scope, define, module } = stateOver("~ M");
    const outer = define();
    module(() => {
      scope.defaultAssociativity = "left";
      scope.setNotation(outer, PREFIX);
      expect(state.infixNotation(4)).toMatchObject({ associativity: "left", precedence: 4 });
    });

    expect(state.lookupOperator("~")).toBeUndefined();
    expect(state.infixNotation()).toMatchObject({ associativity: "none", precedence: 20 });
  });

  it("knows the shortest name at each place, after the walk has moved on", () => {
    const { scope, define, module } = stateOver("Outer Inner x x");
    let inner, x;
    module(() => (inner = module(() => (x = define()))));

    const views = [scope.view()];
    scope.addAbbreviation("I", inner);
    views.push(scope.view());
    scope.openModule(inner);
    views.push(scope.view());
    define();
    views.push(scope.view());

    expect(views.map((view) => view.shortestName(x))).toEqual(["Outer.Inner.x", "I.x", "x", "I.x"]);
  });

  it("tells unbound, partly bound and bound qualified names apart", () => {
    const { state, scope, next, define, module } = stateOver("M x b");
    module(define);
    state.bindVariable(next(), STYLES.variable);

    const statuses = ["M.x", "M.y", "b.x", "N.x"].map(
      (name) => scope.lookupQualified(name.split("."), scope.lookup(name.split(".")[0])).status,
    );
    expect(statuses).toEqual(["bound", "partly bound", "partly bound", "unbound"]);
  });

  it("backtracks names and notations to a checkpoint", () => {
    const { state, scope, define } = stateOver("a b");
    const a = define();
    const checkpoint = scope.checkpoint();
    define();
    scope.setNotation(a, PREFIX);
    scope.backtrack(checkpoint);

    expect([scope.lookup("b"), state.lookupOperator("a")]).toEqual([undefined, undefined]);
  });

  it("binds a pattern's free variables in the body alone", () => {
    const { state, scope, reading, next } = stateOver("X X");
    const inBody = state.withPattern(
      () => [next(), next()].forEach((token) => state.useFree(token, STYLES.variable)),
      () => scope.lookup("X"),
    );

    expect([inBody.token, reading.binderOf(1), scope.lookup("X")]).toEqual([0, 0, undefined]);
  });

  it("suggests a close name, or a close module", () => {
    const { state, messages, next, define, module } = stateOver("natural Nats naturel Nat");
    define();
    module(() => undefined);
    state.reportUnbound(next());
    state.reportUnbound(next(), "module");

    expect(messages).toEqual([
      "unbound name `naturel`; did you mean `natural`?",
      "unbound module `Nat`; did you mean `Nats`?",
    ]);
  });
});
