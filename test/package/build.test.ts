import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CHECKOUT, outcomeOf, scratch } from "../support/cli.js";

it("fails to build without its dependencies, and says how to get them", async () => {
  const copy = scratch();
  for (const part of [".config", "src", "package.json"]) {
    cpSync(join(CHECKOUT, part), copy.path(part), { recursive: true });
  }

  const outcome = await outcomeOf(copy.spawn("npm", "run", "build"));
  expect(outcome.status).toBe(1);
  expect(outcome.stderr).toContain("its dependencies are not installed. Run `npm ci`");
});

it("ships no code cache, which another version of Node could take and crash on", () => {
  const files = scratch().in(CHECKOUT).list("dist");
  expect(files).toContain("sigdoc.cjs");
  expect(files.filter((path) => !/\.(c?js|d\.ts|txt|json|woff)$/.test(path))).toEqual([]);
});

it("keeps the libraries for prose out of the file that every run reads", () => {
  const checkout = scratch().in(CHECKOUT);

  expect(
    checkout.read("dist/sigdoc.cjs").match(/MarkdownIt|parse5|hast-util/)?.[0],
  ).toBeUndefined();
  expect(checkout.read("dist/prose.cjs").includes("MarkdownIt")).toBe(true);
  expect(checkout.read("dist/prose.cjs").includes("_defineProperty(this")).toBe(false);
});
