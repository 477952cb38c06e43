import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compareProjects } from "../../src/diff/compare.js";
import { outOfOrder } from "../../src/diff/order.js";
import { type Files, messagesOf, readFiles } from "../support/render.js";

async function changesOf(before: Files, after: Files): Promise<string[]> {
  const [then, now] = [await readFiles(before), await readFiles(after)];
  expect([...messagesOf(then), ...messagesOf(now)].filter((each) => /error/.test(each))).toEqual(
    [],
  );

  return compareProjects(then, now).map(
    ({ kind, subject: { declaration } }) => `${kind} ${declaration.qualifiedName}`,
  );
}

/** Compares two endings of one file. */
function after(extension: string, opening: string) {
  return (before: string, after: string) =>
    changesOf(
      { [`a${extension}`]: `${opening}\n${before}` },
      { [`a${extension}`]: `${opening}\n${after}` },
    );
}

const NAT =
  "nat : type. z : nat. s : nat -> nat. plus : nat -> nat -> nat -> type. even : nat -> type.";
const twelf = after(".elf", `${NAT} bool : type.`);
const beluga = after(".bel", `${NAT} schema ctx = nat;`);
const dedukti = after(".dk", "N : Type. z : N. s : N -> N. P : N -> Type. def f : N -> N.");
const lambdapi = (before: string, after: string) => {
  const files = (ending: string) => ({
    "lambdapi.pkg": "package_name = p\nroot_path = p\n",
    "a.lp": `constant symbol N : TYPE; constant symbol z : N; symbol P : N → TYPE;\n${ending}`,
  });
  return changesOf(files(before), files(after));
};
const tptp = after(".p", "");

describe("what is no change", () => {
  it("passes over the other names of one declaration", async () => {
    const acg = after(".acg", "signature S = e : type;");
    expect(await acg("j : e; end", "i, j, k : e; end")).toEqual(["added S.i", "added S.k"]);
  });

  it.each([
    ["white space and comments", "c : even z.", "% Zero.\nc :\n  even %{ here }% z."],
    ["free variables' names", "c : plus M N P -> plus N M P.", "c : plus A B C -> plus B A C."],
    ["bound variables' names", "c : {x:nat} even x.", "c : {y:nat} even y."],
    ["parentheses", "c : even N -> even (s (s N)).", "c : ((even (N)) -> (even (s (s N))))."],
    [
      "the direction of arrows",
      "c : even A -> even B -> plus A B z.",
      "c : plus A B z <- even B <- even A.",
    ],
    [
      "arrows under binders and in premises",
      "c : {n:nat} ({x:nat} even x -> even n) -> even n.",
      "c : {n:nat} even n <- ({x:nat} even n <- even x).",
    ],
    [
      "arrows and parentheses beside an ascription",
      "c : even (N : nat) -> even (s N).",
      "c : (even (s (M))) <- even (M : nat).",
    ],
    ["variables in a body", "d : nat -> nat = [x] s x.", "d : nat -> nat = [y] s y."],
    ["variables in a mode", "%mode plus +M +N -P.", "%mode plus +A +B -C."],
  ])("Twelf: %s", async (_, before, now) => {
    expect(await twelf(before, now)).toEqual([]);
  });

  it.each([
    [
      "variables of a proof and its totality annotation",
      "rec f : {N : [|- nat]} [|- even N] -> [|- even N] = / total d (f n d) / mlam M => fn x => x;",
      "rec f : {K : [⊢ nat]} [⊢ even K] → [⊢ even K] =\n/ total e (f m e) /\nmlam J ⇒ fn y ⇒ y;",
    ],
    [
      "pattern variables",
      "rec f : [|- nat] -> [|- nat] = fn x => case x of | [|- z] => x | [|- s N] => [|- N];",
      "rec f : [|- nat] -> [|- nat] = fn y => case y of | [|- z] => y | [|- s M] => [|- M];",
    ],
    [
      "a context variable",
      "rec f : (g : ctx) [g |- nat] -> [g |- nat] = fn x => x;",
      "rec f : (h : ctx) ([h |- nat] -> [h |- nat]) = fn x => x;",
    ],
    ["the style of an LF declaration", "t : type. a : t.", "LF t : type = | a : t;"],
    ["a leading bar", "LF t : type = a : t | b : t;", "LF t : type = | a : t | b : t;"],
    [
      "a qualifier that is not needed",
      "module M = struct t : type. end; --open M. c : t.",
      "module M = struct t : type. end; --open M. c : M.t.",
    ],
  ])("Beluga: %s", async (_, before, now) => {
    expect(await beluga(before, now)).toEqual([]);
  });

  it("passes over the names of parameters and of a rule's variables", async () => {
    expect(
      await dedukti(
        "def g (x : N) : N := s x. [n] f (s n) --> n.",
        "def g (y : (N)) : N := s y. [m] f (s m) --> m.",
      ),
    ).toEqual([]);
    expect(
      await lambdapi(
        "symbol g (x : N) : N ≔ x; rule P $n ↪ N;",
        "symbol g (y : N) : N ≔ y; rule P $m ↪ N;",
      ),
    ).toEqual([]);
    expect(
      await tptp("fof(a, axiom, ![X]: (p(X) => q)).", "fof(a, axiom, (![Y]: (p(Y) => (q))))."),
    ).toEqual([]);
  });
});

describe("a statement as it is shown", () => {
  it.each([
    ["a.p", "fof(h, axiom, man(socrates), file('b.p', h)).", "fof(h, axiom, man(socrates))"],
    ["a.lp", "symbol id (x : TYPE) ≔ x;", "symbol id (x : TYPE) ≔ …"],
  ])("is complete in %s", async (path, text, shown) => {
    const changes = compareProjects(undefined, await readFiles({ [path]: text }));
    expect(changes.map(({ subject }) => subject.lines)).toContainEqual([shown]);
  });
});

describe("a changed statement", () => {
  it.each([
    ["another variable", "c : plus M N P -> plus N M P.", "c : plus M N P -> plus M N P."],
    ["two variables made one", "c : plus M N z.", "c : plus M M z."],
    ["a turned arrow", "c : even z -> even (s z).", "c : even z <- even (s z)."],
    ["parentheses that group", "c : nat -> nat -> nat.", "c : (nat -> nat) -> nat."],
    ["premises in another order", "c : nat -> bool -> nat.", "c : bool -> nat -> nat."],
    ["a binder made explicit", "c : even N.", "c : {N} even N."],
    ["another ascription", "c : even (N : nat).", "c : even (N : bool)."],
    ["a new ascription", "c : even N.", "c : even (N : nat)."],
    [
      "ascriptions that swap",
      "c : even (N : nat) -> even (N : bool) -> nat.",
      "c : even (N : bool) -> even (N : nat) -> nat.",
    ],
    [
      "parentheses in an ascription",
      "c : even ((F : nat -> nat -> nat) z).",
      "c : even ((F : (nat -> nat) -> nat) z).",
    ],
    ["a mode", "c : nat -> type. %mode c +N.", "c : nat -> type. %mode c -N."],
    [
      "a fixity",
      "c : nat -> nat -> nat. %infix left 5 c.",
      "c : nat -> nat -> nat. %infix right 5 c.",
    ],
  ])("Twelf: %s", async (_, before, now) => {
    expect(await twelf(before, now)).toEqual(["statement c"]);
  });

  it.each([
    ["a substitution", "(g : ctx) [g |- even N[..]]", "(g : ctx) [g |- even N[]]"],
    [
      "substitutions that swap",
      "(g : ctx) [g |- plus M[..] N[] z]",
      "(g : ctx) [g |- plus M[] N[..] z]",
    ],
    ["an explicit context", "(g : ctx) [g |- nat]", "{g : ctx} [g |- nat]"],
    ["a parameter variable", "(g : ctx) [g |- even N]", "(g : ctx) [g |- even #p]"],
  ])("Beluga: %s", async (_, before, now) => {
    expect(await beluga(`rec c : ${before} = ?;`, `rec c : ${now} = ?;`)).toEqual(["statement c"]);
  });

  it("sees modifiers, parameters and roles", async () => {
    const changed = ["statement a.g"];
    expect(await dedukti("def g : N -> N.", "injective g : N -> N.")).toEqual(changed);
    expect(await dedukti("def g (x : N) := z.", "def g (x : P z) := z.")).toEqual(changed);
    expect(await dedukti("defacu g [N, z].", "defacu g [N, s z].")).toEqual(changed);
    expect(await lambdapi("symbol g [x : N] : P x;", "symbol g (x : N) : P x;")).toHaveLength(1);
    expect(await tptp("fof(a, axiom, p).", "fof(a, conjecture, p).")).toEqual(["statement a"]);
  });

  it("sees the same text group otherwise under a new precedence", async () => {
    const text = (precedence: number) =>
      `+ : nat -> nat -> nat. %infix left 5 +. * : nat -> nat -> nat. %infix left ${precedence} *.
       c : even (z + z * z).`;
    expect(await twelf(text(6), text(4))).toEqual(["statement *", "statement c"]);
  });

  it("sees the same text mean a declaration that has come to shadow another", async () => {
    expect(await twelf("c : even z.", "z : nat = s z. c : even z.")).toEqual([
      "statement c",
      "added z",
    ]);
  });
});

describe("a changed body", () => {
  it.each([
    ["another term", "fn x => fn y => x", "fn x => fn y => y"],
    ["a renaming that captures", "fn x => fn y => x", "fn x => fn x => x"],
    ["a dropped totality annotation", "/ total / fn x => fn y => x", "fn x => fn y => x"],
    ["totality taken on trust", "/ total / fn x => fn y => x", "/ trust / fn x => fn y => x"],
  ])("%s", async (_, before, now) => {
    const proof = (body: string) => `rec c : [|- nat] -> [|- nat] -> [|- nat] = ${body};`;
    expect(await beluga(proof(before), proof(now))).toEqual(["body c"]);
  });

  it("is what a symbol has that gains a definition", async () => {
    expect(await dedukti("def g : N.", "def g : N := z.")).toEqual(["body a.g"]);
  });

  it("is not blamed on a type that gains a constructor", async () => {
    expect(await beluga("LF t : type = | a : t;", "LF t : type = | a : t | b : t;")).toEqual([
      "added b",
    ]);
  });

  it("is not blamed on a module whose member changes", async () => {
    const module = (type: string) => `module M = struct c : ${type}. end;`;
    expect(await beluga(module("nat"), module("even z"))).toEqual(["statement M.c"]);
  });

  it("is not blamed on the rest of a mutual group", async () => {
    const member = (name: string) => `rec ${name} : [|- nat] = [|- z]`;
    expect(await beluga(`${member("f")};`, `${member("g")} and ${member("f")};`)).toEqual([
      "added g",
    ]);
  });
});

describe("telling declarations apart", () => {
  it("finds the new one among namesakes", async () => {
    expect(await twelf("c : nat. c : bool.", "c : even z. c : nat. c : bool.")).toEqual([
      "added c",
    ]);
  });

  it("finds the changed one among namesakes", async () => {
    expect(await twelf("c : nat. c : bool.", "c : nat. c : even z.")).toEqual(["statement c"]);
  });

  it("knows anonymous clauses by what they say", async () => {
    const zero = "- : even z.";
    expect(await twelf(zero, `- : even (s (s z)). ${zero}`)).toEqual(["added -"]);
    expect(await twelf(`${zero} - : plus z N N.`, "- : plus z M M.")).toEqual(["removed -"]);
    expect(await twelf(zero, "- : even (s z).")).toEqual(["statement -"]);
    expect(await twelf(zero, "- : plus z z z.")).toEqual(["removed -", "added -"]);
  });

  it("knows rewrite rules by what they say", async () => {
    const changes = await dedukti("[n] f (s n) --> n.", "[] f z --> z\n[n] f (s n) --> n.");
    expect(changes).toEqual([expect.stringMatching(/^added /)]);
  });

  it("takes any name", async () => {
    expect(await twelf("constructor : nat.", "toString : nat.")).toEqual([
      "removed constructor",
      "added toString",
    ]);
  });

  it("keeps up with thousands of namesakes", async () => {
    const many = "c : nat.\n".repeat(20_000);
    expect(await twelf(many, `c : bool.\n${many}`)).toEqual(["added c"]);
  });
});

describe("a move", () => {
  const list = { "all.cfg": "a.elf\nb.elf\n" };

  it("to another file leaves its users unchanged", async () => {
    expect(
      await changesOf(
        { ...list, "a.elf": "t : type. c : t.", "b.elf": "d : t = c." },
        { ...list, "a.elf": "t : type.", "b.elf": "c : t. d : t = c." },
      ),
    ).toEqual(["moved c"]);
  });

  it("is reported beside a change", async () => {
    expect(
      await changesOf(
        { ...list, "a.elf": "t : type. c : t.", "b.elf": "" },
        { ...list, "a.elf": "t : type.", "b.elf": "c : t -> t." },
      ),
    ).toEqual(["statement c", "moved c"]);
  });

  it("is what a renamed module's members make", async () => {
    expect(
      await changesOf(
        { "a.dk": "T : Type.", "c.dk": "x : a.T." },
        { "b.dk": "T : Type.", "c.dk": "x : b.T." },
      ),
    ).toEqual(["moved b.T"]);
  });

  it("within a file is blamed on the fewest", async () => {
    expect(await twelf("a : nat. b : nat. c : nat.", "c : nat. a : nat. b : nat.")).toEqual([
      "moved c",
    ]);
  });

  it("leaves the rest in order", () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(50)), (ranks) => {
        const moved = outOfOrder(ranks, (rank) => rank);
        const rest = ranks.filter((rank) => !moved.includes(rank));
        expect(rest).toEqual(rest.toSorted((first, second) => first - second));
        expect(outOfOrder(rest, (rank) => rank)).toEqual([]);
      }),
    );
  });
});
