import { expect, it } from "vitest";
import { scratch } from "../../support/cli.js";
import { messagesOf, readFiles } from "../../support/render.js";

const pkg = (root) => `package_name = p\nroot_path = ${root}\n`;

it("says once that a library is missing, whichever of its modules are required", async () => {
  const project = await readFiles({
    "a.lp": "require open Std.Nat Std.List; symbol a : ℕ;",
    "b.lp": "require open Std.Eq Other.Set;",
  });

  expect(messagesOf(project)).toEqual([
    expect.stringMatching(
      /^a\.lp:1:14: error: cannot find the library `Std`.*--lib.*2 more places/,
    ),
    expect.stringContaining("cannot find the library `Other`"),
  ]);
});

it("says where it looked for a module of a package that it found", async () => {
  const project = await readFiles(
    { "src/a.lp": "require Tools.Queue;", "vendor/box/lambdapi.pkg": pkg("Tools") },
    { inputs: ["src"], libraries: ["vendor/box"] },
  );
  expect(messagesOf(project)).toEqual([
    "src/a.lp:1:9: error: cannot find the module `Tools.Queue`: its package was found, but there is no `vendor/box/Queue.lp`",
  ]);
});

it.each(["OPAM_SWITCH_PREFIX", "LAMBDAPI_LIB_ROOT"])("finds packages under $%s", async (name) => {
  const project = scratch({
    "lambdapi.pkg": pkg("Demo"),
    "src/a.lp": "require open Shapes.Line; symbol origin : Point;",
    "_opam/lib/lambdapi/lib_root/Shapes/Point.lp": "symbol Point : TYPE;",
    "_opam/lib/lambdapi/lib_root/Shapes/Line.lp": "require open Shapes.Point;",
  });
  const outcome = await project
    .withEnvironment({ [name]: project.path("_opam") })
    .run("build", "src");

  expect(outcome).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("_site/a.html")).toContain("_lib/lib_root/Shapes/Point.html#symbol-Point");
  expect(project.read("_site/_sigdoc/index.json")).toContain('"Shapes.Point.Point"');
});
