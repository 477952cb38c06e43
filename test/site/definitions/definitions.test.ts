import { expect, it } from "vitest";
import { buildFiles, type Files } from "../../support/render.js";
import { between, textsOf, times } from "../support.js";

/** The line under the last theorem of the last file, and the names that it opens to. */
async function neededIn(files: Files) {
  const { text, messages, project } = await buildFiles(files);
  const page = text(project.readings.at(-1)?.page ?? "");
  const list = between(page.slice(page.lastIndexOf('"definitions">')), ">", "</details>");
  expect(messages).toEqual([]);
  return { line: textsOf(list, "summary")[0], names: textsOf(list, "a"), page };
}

it("lists what a statement names and what those name, in order, and nothing of the proof", async () => {
  const { line, names } = await neededIn({
    "a.bel": `LF tp : type = | unit : tp; LF tm : type = | lam : tp -> tm; LF other : type = | c : other;
      LF value : tm -> type = | v : value (lam A); schema ctx = tm;
      LF halts : tm -> type = | h : value M -> halts M;
      rec t : (g:ctx) [g |- halts (lam unit)] = let x = [|- c] in ?;`,
  });
  expect(names).toEqual(["tp", "tm", "value", "ctx", "halts"]);
  expect(line).toBe("Its statement needs 5 definitions");
});

it("follows a coinductive type's destructors, and an abbreviation", async () => {
  const { names } = await neededIn({
    "a.bel": `LF n : type = ; coinductive S : ctype = | Head : S :: [|- n];
      typedef T : ctype = S; rec t : T = ?;`,
  });
  expect(names).toEqual(["n", "S", "T"]);
});

it("takes the blocks of a Twelf theorem's worlds, and not the lemmas that it calls", async () => {
  const { names } = await neededIn({
    "a.elf": `tm : type. ok : tm -> type. name : type. %block b : block {x:name}.
      lemma : tm -> type. %mode lemma +M. %worlds (b) (lemma _). %total {} (lemma _).
      t : ok M -> ok M -> type. %mode t +D -E. - : t D D <- lemma M.
      %worlds (b) (t _ _). %total {} (t _ _).`,
  });
  expect(names).toEqual(["tm", "ok", "name", "b"]);
});

it("follows definitions and rewrite rules, but not axioms or what other modules add to a type", async () => {
  const { names } = await neededIn({
    "lambdapi.pkg": "package_name = p\nroot_path = p",
    "a.lp": `constant symbol Prop : TYPE; symbol Prf : Prop → TYPE;
      builtin "Prop" ≔ Prop; builtin "P" ≔ Prf; constant symbol N : TYPE; symbol g : N → N;
      symbol f : N → N; rule f $x ↪ g $x; symbol twice x ≔ f (f x);
      symbol odd : N → Prop; symbol axiom x : Prf (odd x);`,
    "b.lp": `require open p.a; constant symbol extra : Prop; constant symbol ok : N → Prop;
      opaque symbol t (x : N) : Prf (ok (twice x)) ≔ begin admit end;`,
  });
  expect(names).toEqual(["Prop", "Prf", "N", "g", "f", "twice", "ok"]);
});

it("follows TPTP's defining formulas", async () => {
  const { names } = await neededIn({
    "a.p": `tff(s, type, set: $tType). tff(m, type, member: (set * set) > $o).
      tff(e, type, empty: set > $o). tff(u, type, unused: set > $o).
      tff(d, definition, ![X: set]: (empty(X) <=> ![Y: set]: ~member(Y, X))).
      tff(t, conjecture, ?[X: set]: empty(X)).`,
  });
  expect(names).toEqual(["set", "member", "empty"]);
});

it("links to the nearest thirty, and draws no rule a second time", async () => {
  const families = times(40, (at) => `LF f${at + 1} : type = | c${at} : f${at} -> f${at + 1};`);
  const { line, names, page } = await neededIn({
    "a.bel": `LF f0 : type = ; ${families.join("\n")} rec t : [|- f40] = ?;`,
  });

  expect(line).toBe("Its statement needs over 30 definitions");
  expect(names).toEqual(times(30, (at) => `f${at + 11}`));
  expect(page.match(/<figure/g)).toHaveLength(40);
});
