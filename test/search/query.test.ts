import fc from "fast-check";
import { expect, it } from "vitest";
import { searchIn } from "../support/search.js";

const { engine, problem, find } = await searchIn({
  "a.elf": `nat : type. z : nat. s : nat -> nat. + : nat -> nat -> nat. %infix none 1 +.
    plus : nat -> nat -> nat -> type. base : plus z N N. twice : nat. twice : nat.`,
  "sub/b.elf": "o : type. base : o. other : o.",
});

it.each([
  ["concl: «plsu» _ _ _", "unknown name `plsu`; did you mean `plus`?", "concl: plus _ _ _"],
  ["plus «first» _ _", "unknown name `first`; for a variable, write `?first`", "plus ?first _ _"],
  ["concl: «N»", "unknown name `N`; for a variable, write `?N`", "concl: ?N"],
  ["_ «%%» _", "unknown name `%%`; `_` stands for anything", undefined],
  ["«conlc»: z", "unknown clause `conlc:`; did you mean `concl:`?", "concl: z"],
  ["s _ && «premise»: z", "unknown clause `premise:`; did you mean `hyp:`?", "s _ && hyp: z"],
  ["s (s _«»", "`(` is not closed; add `)`", "s (s _)"],
  ["s _«)»", "unexpected `)`; nothing opens it", undefined],
  ["hyp:«»", "expected a pattern after `hyp:`", undefined],
  ["hyp: nat &&«»", "expected a clause on each side of `&&`, such as `concl: _`", undefined],
  ["nat ->«»", "expected a term after `->`; `_` stands for anything", undefined],
  ["type: «->» nat", "expected a term, but found `->`; `_` stands for anything", undefined],
  ["_ «+»", "the infix operator `+` has no operand on its right", undefined],
  ["_ + _ «+» _", "`+` is not associative; add parentheses", undefined],
  ["hyp: nat «concl»: nat", "expected `&&` before `concl:`", "hyp: nat && concl: nat"],
  ["like: «bsae»", "unknown name `bsae`; did you mean `base`?", "like: base"],
  [
    "like: «base»",
    "`base` names several declarations; did you mean `base in a.elf`?",
    "like: base in a.elf",
  ],
])("says where and why %s is bad", (marked, message, mended) => {
  expect(problem(marked.replace(/[«»]/g, ""))).toEqual({ marked, message, mended });
});

it("names every declaration in a way that like: takes", () => {
  const queries = ["base", "twice"].flatMap((name) =>
    engine.search(name).hits.flatMap(({ entry }) => (entry ? engine.queryLike(entry) : [])),
  );

  expect(queries).toEqual([
    "like: base in a.elf",
    "like: base in sub/b.elf",
    "like: term-twice in a.elf",
    "like: term-twice1 in a.elf",
  ]);
  expect(queries.map(problem)).toEqual([undefined, undefined, undefined, undefined]);
  expect(find("like: base in b.elf")).toBe("other");
});

it("takes a query as text unless a wildcard, a variable or an arrow is a word of it", () => {
  for (const text of ["plus_z", "plus z", "why?", "a->b", "note: see above", ">"]) {
    expect(engine.search(text).problem).toBeUndefined();
  }

  expect(engine.search("plus z")).toMatchObject({ count: 0, alternative: "has: plus z" });
});

it("refuses a query past the limit, and survives the deepest within it", () => {
  expect(problem("s ".repeat(600))?.message).toContain("1000 characters");
  expect(problem(`${"(".repeat(999)}_`)?.message).toContain("not closed");
  expect(find(`s${" _".repeat(490)}`)).toBe("");
});

it("answers or explains any row of words, at a place inside the query", () => {
  const word = fc.constantFrom(
    ..."( ) [ ] { } , : . _ ?m -> <- |- \\ λ Π => * > ` @ && + s z x plus hyp: type: fits: like: concl:".split(
      " ",
    ),
  );

  fc.assert(
    fc.property(fc.array(fc.tuple(word, fc.constantFrom(" ", " ", ""))), (words) => {
      const query = words.flat().join("");
      const { start = 0, end = 0 } = engine.search(query).problem?.extent ?? {};
      expect(0 <= start && start <= end && end <= query.length).toBe(true);
    }),
    { numRuns: 3000 },
  );
});
