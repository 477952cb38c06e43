import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type TheoremStatus, gaps } from "../../dist/api/index.js";
import { scratch } from "../support/cli.js";

/** A lemma that calls some earlier ones, and may be left open. */
interface Lemma {
  readonly name: string;
  readonly calls: readonly string[];
  readonly isOpen: boolean;
}

interface Language {
  readonly file: string;
  /** Each is one declaration, with a space between any two of its tokens. */
  readonly opening: readonly string[];
  readonly write: (lemma: Lemma) => string;
  /** Tokens that no lemma can take. */
  readonly junk: readonly string[];
}

const applied = (calls: readonly string[], last: string) =>
  calls.reduceRight((inner, call) => `${call} ( ${inner} )`, last);

const LANGUAGES: Record<string, Language> = {
  Beluga: {
    file: "a.bel",
    opening: ["LF o : type = | c : o ;"],
    write: ({ name, calls, isOpen }) =>
      `rec ${name} : [ |- o ] -> [ |- o ] = fn x => ${applied(calls, isOpen ? "?" : "x")} ;`,
    junk: [")", "(", "]", "=>", "absent", "|-"],
  },
  Lambdapi: {
    file: "a.lp",
    opening: ["symbol o : TYPE ;", "symbol pf : o → TYPE ;", "symbol p : o ;"],
    write: ({ name, calls, isOpen }) =>
      `opaque symbol ${name} : pf p → pf p ≔ begin assume x ; refine ${applied(calls, isOpen ? "_" : "x")} ${isOpen ? "; admit " : ""}end ;`,
    junk: [")", "(", "]", "↪", "absent", "≔"],
  },
  Dedukti: {
    file: "a.dk",
    opening: ["o : Type .", "pf : o -> Type .", "p : o .", "given : pf p ."],
    write: ({ name, calls, isOpen }) =>
      `thm ${name} : pf p -> pf p := x => ${applied(calls, isOpen ? "given" : "x")} .`,
    junk: [")", "(", "]", "-->", "absent", ":="],
  },
  Twelf: {
    file: "a.elf",
    opening: ["o : type .", "d : o -> type ."],
    write: ({ name, calls, isOpen }) =>
      [
        `${name} : d X -> type .`,
        `%mode ${name} +D .`,
        `- : ${name} D ${calls.map((call) => `<- ${call} D `).join("")}.`,
        `%worlds ( ) ( ${name} _ ) .`,
        `${isOpen ? "%trustme " : ""}%total { } ( ${name} _ ) .`,
      ].join(" \n"),
    junk: [")", "(", "]", "}", "absent"],
  },
};

const developments = fc
  .array(fc.record({ calls: fc.uniqueArray(fc.nat(5), { maxLength: 2 }), open: fc.nat(3) }), {
    minLength: 2,
    maxLength: 6,
  })
  .map((lemmas) =>
    lemmas.map(({ calls, open }, at): Lemma => ({
      name: `l${at}`,
      calls: at === 0 ? [] : calls.map((call) => `l${call % at}`),
      isOpen: open === 0,
    })),
  );

/** A lemma and all that call it, directly or not. */
function restingOn(lemmas: readonly Lemma[], { name }: Lemma): string[] {
  const names = [name];
  for (const lemma of lemmas.filter((each) => each.name !== name)) {
    if (lemma.calls.some((call) => names.includes(call))) {
      names.push(lemma.name);
    }
  }
  return names;
}

describe.each(Object.entries(LANGUAGES))("in %s", (_, { file, opening, write, junk }) => {
  function reader() {
    const project = scratch();
    return async (declarations: readonly string[]) => {
      project.write({ [file]: `${declarations.join("\n")}\n` });
      const { ok, theorems } = await gaps({ cwd: project.folder });
      return {
        ok,
        byName: new Map<string, TheoremStatus>(theorems.map((each) => [each.name, each])),
      };
    };
  }

  it("a hole is a gap of just the theorems that rest on it, and takes none away", async () => {
    const read = reader();
    const property = fc.asyncProperty(developments, fc.nat(), async (lemmas, pick) => {
      const chosen = lemmas[pick % lemmas.length];
      const opened = lemmas.map((each) => (each === chosen ? { ...each, isOpen: true } : each));
      const before = await read([...opening, ...lemmas.map(write)]);
      const after = await read([...opening, ...opened.map(write)]);

      expect([before.ok, after.ok]).toEqual([true, true]);
      for (const { name } of lemmas) {
        const [then, now] = [before.byName.get(name), after.byName.get(name)];
        expect(now?.status).toBe(restingOn(lemmas, chosen).includes(name) ? "gaps" : then?.status);
        expect(now?.gaps).toEqual(expect.arrayContaining([...(then?.gaps ?? [])]));
      }
    });

    await fc.assert(property, { numRuns: 40 });
  });

  // A gap in a broken declaration may no longer be seen. `unknown` may hide any, so it is no better.
  it("breaking a declaration clears no theorem, and leaves none that rests on it clear", async () => {
    const read = reader();
    const damage = fc.record({
      pick: fc.nat(),
      place: fc.nat(),
      removed: fc.nat(1),
      added: fc.subarray([...junk], { maxLength: 1 }),
    });

    const property = fc.asyncProperty(developments, damage, async (lemmas, damage) => {
      const declarations = [...opening, ...lemmas.map(write)];
      const at = damage.pick % declarations.length;
      const tokens = declarations[at].split(" ");
      const place = damage.place % tokens.length;
      // A token that is added between two declarations breaks neither.
      fc.pre(damage.removed > 0 || (place > 0 && tokens[place - 1] !== "."));
      tokens.splice(place, damage.removed, ...damage.added);
      const before = await read(declarations);
      const after = await read(declarations.with(at, tokens.join(" ")));
      fc.pre(!after.ok);

      const broken = lemmas[at - opening.length];
      const users = broken === undefined ? [] : restingOn(lemmas, broken).slice(1);
      const doubted = [...before.byName.values()].filter(
        ({ name, status }) => status !== "none-found" || users.includes(name),
      );
      const cleared = doubted.filter(({ name }) => after.byName.get(name)?.status === "none-found");
      expect(
        cleared.map(({ name }) => name),
        tokens.join(" "),
      ).toEqual([]);
    });

    await fc.assert(property, { numRuns: 150 });
  });
});
