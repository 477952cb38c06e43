import { describe, expect, it } from "vitest";
import type { Settings } from "../../../src/model/project.js";
import { buildFiles, textOfHtml } from "../../support/render.js";
import { times } from "../support.js";

/** Each fold as its head's first line and its length, indented by its depth. */
async function foldsOf(name: string, source: string, settings: Partial<Settings> = {}) {
  const { text, messages } = await buildFiles({ [name]: source }, settings);
  expect(messages).toEqual([]);

  const parts =
    /<div class="(?:code|case)"(?: data-of="([^"]*)")?[^>]*><pre[^>]*>(.*?)(?:\n|<\/pre>)[^]*?<summary><span>(\d+) lines|<\/details><\/div>/g;
  const folds: string[] = [];
  let depth = 0;
  for (const [, subject, head, lines] of text("a.html").matchAll(parts)) {
    if (head === undefined) {
      depth = Math.max(0, depth - 1);
    } else {
      const first = textOfHtml(head).trim();
      folds.push(`${"  ".repeat(depth++)}${subject ? `${subject}: ` : ""}${first} (${lines})`);
    }
  }

  return folds;
}

const NAT = "LF nat : type = | z : nat | s : nat → nat;";
const lets = (count: number) => `\n${times(count, () => "let x = x in\n").join("")} x`;

describe("a long case folds inside the fold around it, and a short one does not", () => {
  it.each(["pretty", "source"] as const)("in Beluga, in the %s layout", async (layout) => {
    const source = `${NAT}
      rec f : [⊢ nat] → [⊢ nat] =
      fn x ⇒ case x of
      | [⊢ z] ⇒ ${lets(2)}
      | [⊢ s N] ⇒
        (case [⊢ N] of
        | [⊢ z] ⇒ ${lets(5)}
        % The last.
        | [⊢ s M] ⇒ ${lets(6)})
      ;`;
    expect(await foldsOf("a.bel", source, { layout })).toEqual([
      "rec f : [⊢ nat] → [⊢ nat] = (24)",
      "  x: | [⊢ s N] ⇒ (17)",
      "    [⊢ N]: | [⊢ z] ⇒ (6)",
      "    [⊢ N]: | [⊢ s M] ⇒ (7)",
    ]);
  });

  it("in Harpoon", async () => {
    const steps = times(4, (at) => `by x as y${at};`).join(" ");
    const source = `${NAT}
      proof f : [⊢ nat] → [⊢ nat] = intros { | x : [⊢ nat] ; split x as
        case z: { | x : [⊢ nat] ; solve x }
        case s: { N : (⊢ nat) | x : [⊢ nat] ; ${steps} solve x } };`;
    expect((await foldsOf("a.bel", source)).slice(1)).toEqual(["  x: case s: (8)"]);
  });

  it("in Lambdapi, even where one subproof ends on the line that opens the next", async () => {
    const steps = times(6, () => "simplify;\n").join("");
    const source = `symbol o : TYPE;\nsymbol p : o ≔\nbegin\ninduction {\n${steps}} {\n${steps}admit }\nend;`;
    expect((await foldsOf("a.lp", source, { layout: "source" })).slice(1)).toEqual([
      "  induction: induction { (6)",
      "  induction: } { (7)",
    ]);
  });
});

it("folds the premises of a Twelf theorem's clause, and not those of a judgement's rule", async () => {
  const premises = (family: string) =>
    times(6, () => `\n<- ${family} the_only_number_that_there_is`).join("");
  const source = `nat : type. the_only_number_that_there_is : nat. s : nat -> nat.
    ok : nat -> type. rule : ok (s N) ${premises("ok")}.
    all : nat -> type. %mode all +N. clause : all (s N) ${premises("all")}.
    %worlds () (all _). %total N (all N).`;
  expect(await foldsOf("a.elf", source)).toEqual(["clause : all (s N) (6)"]);
});

it("nests cases no deeper than a browser can", async () => {
  const source = `${NAT} rec f : [⊢ nat] → [⊢ nat] = fn x ⇒ ${"case x of | y ⇒ ".repeat(150)} x;`;
  expect(await foldsOf("a.bel", source)).toHaveLength(41);
});
