import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CHECKOUT, scratch } from "./support/cli.js";

it("builds every page of the manual, with no link or name that leads nowhere", async () => {
  const copy = scratch();
  const parts = [
    "README.md",
    "CONTRIBUTING.md",
    "manual.config.json",
    "site",
    "fixtures/beluga/stlc",
  ];
  for (const part of parts) {
    cpSync(join(CHECKOUT, part), copy.path(part), { recursive: true });
  }

  // The copy is no git repository, as a downloaded archive is none.
  const outcome = await copy.run("build", "--config", "manual.config.json", "-o", "out");
  expect(outcome).toMatchObject({ status: 0, stderr: "" });

  const pages = readdirSync(copy.path("site"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => path.replace(/md$/, "html"));
  expect(copy.list("out/site")).toEqual(pages.sort());
});
