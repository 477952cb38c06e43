import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Anchors } from "../../src/model/anchors.js";

function allocate(...names: string[]): string[] {
  const anchors = new Anchors();
  return names.map((name) => anchors.fresh("p-", name));
}

describe("anchors", () => {
  it("counts on from the number last seen on a stem", () => {
    expect(allocate("x", "x", "x")).toEqual(["p-x", "p-x1", "p-x2"]);
    expect(allocate("x3", "x3")).toEqual(["p-x3", "p-x4"]);
    expect(allocate("x", "x2", "x1", "x")).toEqual(["p-x", "p-x2", "p-x1", "p-x3"]);
  });

  it("holds no white space", () => {
    expect(allocate("a b\n")).toEqual(["p-a_b_"]);
  });

  it("keeps a preallocated id, without a prefix, until it is claimed", () => {
    const anchors = new Anchors();
    expect([anchors.preallocate("+"), anchors.preallocate("+")]).toEqual(["+", "+"]);
    expect([anchors.claim("+"), anchors.claim("+")]).toEqual(["+", undefined]);
    expect(anchors.preallocate("+")).toBe("+1");
  });

  it("avoids the ids of an outer set, and leaves that set alone", () => {
    const outer = new Anchors();
    outer.fresh("", "a");
    expect(new Anchors(outer).fresh("", "a")).toBe("a1");
    expect(outer.has("a1")).toBe(false);
  });

  it("never gives an id twice", () => {
    const name = fc.stringMatching(/^(p-)?[ab]?(0|1|2|01|9007199254740991|9{20})?$/);
    fc.assert(
      fc.property(fc.array(fc.tuple(name, fc.boolean()), { maxLength: 50 }), (requests) => {
        const anchors = new Anchors();
        const ids = requests.map(([each, early]) => {
          if (early) {
            anchors.preallocate(each);
          }
          return anchors.claim(each) ?? anchors.fresh("p-", each);
        });
        expect(new Set(ids).size).toBe(ids.length);
      }),
    );
  });
});
