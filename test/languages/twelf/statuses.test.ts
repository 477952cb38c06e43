import { describe, expect, it } from "vitest";
import { gapsIn, verdictsIn } from "../../support/statuses.js";

const TREES = `
tree : type. leaf : tree. node : tree -> tree -> tree.
flip : tree -> tree -> type.
%mode flip +T -U.
flip/leaf : flip leaf leaf.
%worlds () (flip _ _).
`;

/** A family on one tree, with its one clause. */
function lemma(name: string, premises = "", total = "%total"): string {
  return `${name} : tree -> type. %mode ${name} +T.
    - : ${name} T ${premises}.
    %worlds () (${name} _). ${total} {} (${name} _).\n`;
}

const verdicts = (text: string) => verdictsIn({ "a.elf": TREES + text });

describe("a family with a mode and worlds, and no `%total`", () => {
  const TWICE = "twice : flip T U -> flip U T -> type. %mode twice +D -E. %worlds () (twice _ _).";

  it("is an unproved theorem if it takes derivations, and none if it takes terms", async () => {
    expect(await verdicts(TWICE)).toEqual({ twice: "unproved" });
  });

  it("is proved by a `%total` in a later file", async () => {
    expect(
      await verdictsIn({
        "all.cfg": "a.elf\nb.elf",
        "a.elf": TREES + TWICE,
        "b.elf": "- : twice flip/leaf flip/leaf. %total {} (twice _ _).",
      }),
    ).toEqual({ twice: "none-found" });
  });
});

describe("a trusted family", () => {
  const TRUSTED = "%trustme %total T (flip T _).\n";

  it("is a gap of those that call it, directly or not", async () => {
    expect(
      await verdicts(TRUSTED + lemma("near", "<- flip T _") + lemma("far", "<- near T")),
    ).toEqual({ flip: "trustme", near: "trustme", far: "trustme" });
  });

  it("is called under a binder too", async () => {
    const { under } = await verdicts(TRUSTED + lemma("under", "<- ({x:tree} flip x (U x))"));
    expect(under).toBe("trustme");
  });

  it("is no gap of one that only mentions it", async () => {
    const { same } = await verdicts(`${TRUSTED}
      same : flip T U -> flip T U -> type. %mode same +D -E.
      - : same D D.
      %worlds () (same _ _). %total {} (same _ _).`);
    expect(same).toBe("none-found");
  });
});

it("cannot tell whether `%prove` uses an earlier `%assert`, and knows that it uses no later one", async () => {
  const stated = (name: string) => `%theorem ${name} : exists {D:flip leaf leaf} true.`;
  expect(
    await verdicts(`
      ${stated("early")} %prove 2 {} (early _).
      ${stated("given")} %assert (given _).
      ${stated("late")} %prove 2 {} (late _).
      ${stated("open")}`),
  ).toEqual({ early: "none-found", given: "assert", late: "unknown", open: "unproved" });
});

it.each([
  ["an unbound name", "<- absent T"],
  ["a syntax error", "<- ("],
])("knows nothing of a proof with %s in a clause, or of its callers", async (_, premises) => {
  const text = TREES + lemma("bad", premises) + lemma("user", "<- bad T") + lemma("aside");
  expect((await gapsIn({ "a.elf": text })).verdicts).toEqual({
    bad: "unknown",
    user: "unknown",
    aside: "none-found",
  });
});

it.each([
  ["%mode bad", "%mode bed"],
  ["- : bad T", "- : bed T"],
  ["%worlds () (bad _)", "%worlds () (_)"],
])("knows nothing of a proof in which `%s` has become `%s`", async (right, wrong) => {
  const text = TREES + lemma("bad").replace(right, wrong) + lemma("aside");
  expect((await gapsIn({ "a.elf": text })).verdicts).toEqual({
    bad: "unknown",
    aside: "none-found",
  });
});

it("ends a file at `%.` in a line comment, and warns of it", async () => {
  const { verdicts, diagnostics } = await gapsIn({
    "a.elf": `${TREES}${lemma("read")}% Done, to 99%.\n${lemma("unread")}`,
  });

  expect(verdicts).toEqual({ read: "none-found" });
  expect(diagnostics).toMatchObject([
    { severity: "warning", message: expect.stringContaining("`%.`") },
  ]);
});

it("gives a file that two lists read the worse of its statuses", async () => {
  const { user } = await verdictsIn({
    "long.cfg": "trees.elf\nmore.elf\ndone.elf\nuser.elf",
    "short.cfg": "trees.elf\ndraft.elf\nuser.elf",
    "trees.elf": TREES,
    "more.elf": "twig = node leaf leaf.",
    "done.elf": lemma("step"),
    "draft.elf": lemma("step", "", "%trustme %total"),
    "user.elf": lemma("user", "<- step T"),
  });
  expect(user).toBe("trustme");
});
