import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

async function gapsOf(text: string) {
  const { reading, messages } = await afterPrelude(text);
  expect(messages.filter((each) => each.includes("error"))).toEqual([]);
  return reading.declarations.flatMap(({ name, gaps }) =>
    gaps.map(({ kind }) => `${name}: ${kind.name}`),
  );
}

describe("gaps", () => {
  it("finds `trust`", async () => {
    expect(await gapsOf("rec f : [|- nat] = / trust / f;")).toEqual(["f: trust"]);
  });

  it("finds holes in expressions, boxes and scripts, but takes `_` for none", async () => {
    const gaps = await gapsOf("let a = ?x; let b = [|- s ?]; proof c : [|- nat] = ?; let d = _;");
    expect(gaps).toEqual(["a: hole", "b: hole", "c: hole"]);
  });

  it("asks for totality of a function that calls itself", async () => {
    expect(await gapsOf("rec f : [|- nat] = f; proof p : [|- nat] = solve p;")).toEqual([
      "f: no-totality",
      "p: no-totality",
    ]);
  });

  it("asks for none where `rec` does not recur, or the name is shadowed", async () => {
    expect(
      await gapsOf("rec f : [|- nat] = [|- z]; rec g : [|- nat] -> [|- nat] = fn g => g;"),
    ).toEqual([]);
  });

  it("asks for it only of the members of a group that lie on a cycle", async () => {
    const gaps = await gapsOf(`
      rec entry : [|- nat] = ping
      and rec ping : [|- nat] = pong
      and rec pong : [|- nat] = / total / (ping, between)
      and rec between : [|- nat] = spin
      and rec spin : [|- nat] = (spin, leaf)
      and rec leaf : [|- nat] = [|- z];`);

    expect(gaps).toEqual(["ping: no-totality", "spin: no-totality"]);
  });
});
