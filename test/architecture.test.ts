import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { describe, expect, it } from "vitest";

const page = readFileSync("site/architecture.md", "utf8");
const folders = page.slice(0, page.indexOf("## Front ends"));
const layers = [...folders.matchAll(/^\| `(\w+)\/`/gm)].map(([, folder]) => folder);

const imports = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts") && path.includes(sep))
  .flatMap((path) =>
    [...readFileSync(join("src", path), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(
      ([, target]) => ({ from: path.split(sep), to: join(dirname(path), target).split(sep) }),
    ),
  );

describe("the architecture page", () => {
  it("lists every folder of the source", () => {
    const found = readdirSync("src").filter((name) => !name.endsWith(".ts"));
    expect(layers.toSorted()).toEqual(found.toSorted());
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

describe("the front ends", () => {
  const STAGES = [
    "entry",
    "front-end",
    "kinds",
    "layout",
    "lexer",
    "parse",
    "resolve",
    "syntax",
    "translate",
  ];
  const languages = readdirSync("src/languages").filter(
    (name) => !["kit", "registry.ts"].includes(name),
  );

  it.each(languages)("%s has the same files as the others", (language) => {
    const names = readdirSync(join("src/languages", language)).map((name) =>
      name.replace(/\.ts$/, ""),
    );
    expect(names.filter((name) => name !== "reconstruct").toSorted()).toEqual(STAGES);
  });

  it("stand on a kit that imports none of them", () => {
    const fromKit = imports.filter(({ from, to }) => from[1] === "kit" && to[0] === "languages");
    expect(new Set(fromKit.map(({ to }) => to[1]))).toEqual(new Set(["kit"]));
  });

  it("bind names without the HTML layer", () => {
    expect(imports.filter(({ from, to }) => from[0] === "languages" && to[0] === "html")).toEqual(
      [],
    );
  });
});

describe("a circle of imports", () => {
  const fileOf = (path: string[]) => path.join("/").replace(/\.[jt]s$/, "");
  /** In `languages/` that is a stage's folder or file, and elsewhere a file's folder. */
  const stageOf = (file: string) =>
    file.startsWith("languages/") ? file.split("/").slice(0, 3).join("/") : dirname(file);

  const edges = new Map<string, string[]>();
  for (const { from, to } of imports) {
    edges.set(fileOf(from), [...(edges.get(fileOf(from)) ?? []), fileOf(to)]);
  }

  function reaches(start: string, goal: string) {
    const reached = new Set([start]);
    for (const file of reached) {
      edges.get(file)?.forEach((next) => reached.add(next));
    }

    return reached.has(goal);
  }

  it("never leaves a stage", () => {
    const closing = [...edges].flatMap(([from, targets]) =>
      targets.filter((to) => reaches(to, from)).map((to) => ({ from, to })),
    );

    expect(closing.length).toBeGreaterThan(0);
    expect(closing.filter(({ from, to }) => stageOf(from) !== stageOf(to))).toEqual([]);
  });
});
