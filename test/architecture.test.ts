import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { describe, expect, it } from "vitest";

const page = readFileSync("site/architecture.md", "utf8");
const layers = [...page.matchAll(/^\| `(\w+)\/`/gm)].map(([, folder]) => folder);

const imports = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts") && path.includes(sep))
  .flatMap((path) =>
    [...readFileSync(join("src", path), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(
      ([, target]) => ({ from: path.split(sep), to: join(dirname(path), target).split(sep) }),
    ),
  );

describe("the architecture page", () => {
  it("lists every folder of the source", () => {
    const folders = readdirSync("src").filter((name) => !name.endsWith(".ts"));
    expect(layers.toSorted()).toEqual(folders.toSorted());
  });

  it("has each folder import only from those above it", () => {
    expect(imports.length).toBeGreaterThan(100);
    expect(
      imports.filter(({ from, to }) => layers.indexOf(to[0]) > layers.indexOf(from[0])),
    ).toEqual([]);
  });

  it("is right that only the registry leads into the languages", () => {
    const entering = imports.filter(
      ({ from, to }) => to[0] === "languages" && from[0] !== "languages",
    );
    expect(new Set(entering.map(({ to }) => to[1]))).toEqual(new Set(["registry.js"]));
  });
});
