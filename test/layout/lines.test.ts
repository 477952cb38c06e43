import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BOX, Boxes } from "../../src/layout/boxes.js";
import { layOutTexts } from "../../src/layout/lines.js";
import { displayWidth } from "../../src/layout/width.js";

function layOut(words: string, width: number, rules: (boxes: Boxes) => void): string {
  const texts = words.split(" ");
  const boxes = new Boxes(texts.length);
  rules(boxes);
  const measures = { widths: texts.map(displayWidth), spaces: texts.map(() => 1) };
  return layOutTexts(texts, boxes, measures, width);
}

function spaces(boxes: Boxes, ...items: number[]) {
  items.forEach((item) => boxes.space(item));
}

const all = { first: 0, last: 3 };

describe("boxes", () => {
  it("never breaks a horizontal box", () => {
    const text = layOut("aaa bbb ccc ddd", 5, (boxes) => {
      boxes.horizontal(all);
      spaces(boxes, 1, 2, 3);
    });
    expect(text).toBe("aaa bbb ccc ddd");
  });

  it("always breaks a vertical box, and with it the boxes around", () => {
    const text = layOut("a b c d", 80, (boxes) => {
      boxes.allOrNothing(all, 2);
      boxes.vertical({ first: 1, last: 3 }, 1);
      spaces(boxes, 1, 2, 3);
    });
    expect(text).toBe("a\n  b\n   c\n   d");
  });

  it.each([
    [15, "aaa bbb ccc ddd"],
    [14, "aaa\n  bbb\n  ccc\n  ddd"],
  ])("takes all breaks or none at width %i", (width, expected) => {
    const text = layOut("aaa bbb ccc ddd", width, (boxes) => {
      boxes.allOrNothing(all, 2);
      spaces(boxes, 1, 2, 3);
    });
    expect(text).toBe(expected);
  });

  it("fills lines, and flows text", () => {
    expect(layOut("aaa bbb ccc ddd", 9, (boxes) => boxes.flowing(all, 2))).toBe(
      "aaa bbb\n  ccc ddd",
    );
  });

  it("counts the text that must follow a box on its line", () => {
    const text = layOut("aaa bbb ccc )))", 12, (boxes) => boxes.flowing({ first: 0, last: 2 }));
    expect(text).toBe("aaa bbb\nccc )))");
  });

  it.each([
    [BOX.filling, "f\naaaa\nbbbb c"],
    [BOX.structural, "f\naaaa\nbbbb\nc"],
  ])("lets only a filling box go on after a part of several lines", (kind, expected) => {
    const text = layOut("f aaaa bbbb c", 7, (boxes) => {
      boxes.box(kind, 0, 3, 0);
      boxes.allOrNothing({ first: 1, last: 2 });
      spaces(boxes, 1, 2, 3);
    });
    expect(text).toBe(expected);
  });

  it("has cuts, breaks with a width and an offset, joins and non-breaking spaces", () => {
    const rules = (boxes: Boxes) => {
      boxes.allOrNothing({ first: 0, last: 4 }, 2);
      boxes.cut(1);
      boxes.break(2, 3, -2);
      boxes.join(3);
      boxes.nonBreakingSpace(4);
    };
    expect(layOut("a b c d e", 80, rules)).toBe("ab   cd e");
    expect(layOut("a b c d e", 8, rules)).toBe("a\n  b\ncd e");
  });

  it("indents inner boxes from the offset of the break before them", () => {
    const text = layOut("a b c d", 80, (boxes) => {
      boxes.newline(1, 4);
      boxes.vertical({ first: 1, last: 2 }, 1);
      boxes.space(2);
      boxes.newline(3);
    });
    expect(text).toBe("a\n    b\n     c\nd");
  });

  it("measures display width, not UTF-16 length", () => {
    expect(["𝔸𝔸", "型", "e\u0301", "→"].map(displayWidth)).toEqual([2, 2, 1, 1]);
    expect(layOut("𝔸𝔸 𝔸𝔸 型型 a", 6, (boxes) => boxes.flowing(all))).toBe("𝔸𝔸 𝔸𝔸\n型型 a");
  });

  it("keeps the items and the width, for any boxes in which every gap can break", () => {
    const kinds = fc.constantFrom(BOX.vertical, BOX.allOrNothing, BOX.filling, BOX.structural);
    const words = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 60 });
    const ranges = fc.array(fc.tuple(kinds, fc.nat(59), fc.nat(30), fc.nat(3)), { maxLength: 20 });

    fc.assert(
      fc.property(words, ranges, fc.integer({ min: 40, max: 70 }), (lengths, wanted, width) => {
        const source = lengths.map((length) => "w".repeat(length)).join(" ");
        const text = layOut(source, width, (boxes) => {
          for (const [kind, first, length, indent] of wanted) {
            boxes.box(kind, first, Math.min(first + length, lengths.length - 1), indent);
          }
          spaces(boxes, ...lengths.keys());
        });

        expect(text.replace(/\s+/g, " ")).toBe(source);
        expect(text.split("\n").filter((line) => line.length > width)).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});
