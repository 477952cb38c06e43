import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { OPTIONS } from "../../src/config/option-table.js";
import { schemaText } from "../../src/config/schema.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { CHECKOUT, type Contents, scratch } from "../support/cli.js";
import { DEAD_LINK, NAT } from "../support/signatures.js";

const CONFIG = "sigdoc.config.json";
const VERSION_1 = readFileSync(join(import.meta.dirname, "version-1", CONFIG), "utf8");
const SCHEMA = JSON.parse(schemaText());

function configured(config: object, files: Contents = {}) {
  return scratch({ "nat.elf": NAT, [CONFIG]: JSON.stringify(config), ...files });
}

describe("the config file", () => {
  // Users have committed such files. Add a folder for a later format, and never change this one.
  it("of format 1 opens, with every key", async () => {
    const emptyIndex = '{"version": 1, "files": [], "declarations": []}';
    const project = scratch({
      [CONFIG]: VERSION_1,
      "code/nat.elf": NAT,
      "code/nat-old.elf": "broken",
      "code/drafts/a.elf": "broken",
      "vendor/.keep": "",
      "look/extra.css": ".extra {}",
      "look/page.html": "<title>{{siteTitle}}</title>{{head}}{{content}}",
      "library-index.json": emptyIndex,
      "paper-index.json": emptyIndex,
    });

    expect(await project.run("build")).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("public/code/nat.html")).toContain("<title>Arithmetic</title>");
    expect(project.read("public/code/nat.html")).toContain(
      "https://example.org/code/code/nat.elf#L2",
    );
    expect(project.has("trace.json")).toBe(true);
    expect((await project.run("check")).stdout).toContain("no problems; 100% documented");
  });

  it("loses to flags and to inputs on the command line", async () => {
    const project = configured(
      { inputs: ["nat.elf"], out: "first", title: "First", fragments: true, strict: true },
      { "a.bel": DEAD_LINK },
    );
    await project.run("build", "a.bel", "-o", "second", "--title", "Second", "--no-fragments");

    expect(project.read("second/a.html")).toMatch(/<title>[^<]*Second/);
    expect([project.has("first"), project.has("second/nat.html")]).toEqual([false, false]);
    expect((await project.run("check", "a.bel")).status).toBe(1);
    expect((await project.run("check", "a.bel", "--no-strict")).status).toBe(0);
    expect((await project.run("check", "a.bel", "--no-config")).status).toBe(0);
  });

  it("can be elsewhere, and its paths and globs start from its own folder", async () => {
    const project = scratch({
      "paper/docs.json": '{"inputs": ["code"], "exclude": ["code/draft.elf"], "out": "public"}',
      "paper/code/nat.elf": NAT,
      "paper/code/draft.elf": "broken",
    });

    expect((await project.run("build", "--config", "paper/docs.json")).status).toBe(0);
    expect(project.has("paper/public/nat.html")).toBe(true);
    expect((await project.run("build", "--config", "missing.json")).stderr).toContain(
      "cannot read the config file `missing.json`: no such file",
    );
  });

  it.each([
    ["a byte-order mark and CRLF", Buffer.from('\ufeff{\r\n"title": "Café"\r\n}')],
    ["UTF-16", Buffer.from('\ufeff{"title": "Café"}', "utf16le")],
    ["Latin-1", Buffer.from('{"title": "Café"}', "latin1")],
    ["pasted spaces", Buffer.from('{\u00a0"title":\u00a0"Café"}')],
    ["a comment and a trailing comma", Buffer.from('{\n// The name.\n"title": "Café",\n}')],
  ])("may be saved with %s", async (_, bytes) => {
    const project = scratch({ "nat.elf": NAT, [CONFIG]: bytes });
    await project.run("build");
    expect(project.read("_site/index.html")).toContain("<title>Café");
  });

  it("may write paths as Windows does, and globs as git does", async () => {
    const project = configured(
      { inputs: ["code\\lf"], exclude: ["code\\lf\\*-old.elf", "/code/lf/drafts/"] },
      { "code/lf/nat.elf": NAT, "code/lf/nat-old.elf": "(", "code/lf/drafts/a.elf": "(" },
    );
    expect((await project.run("check")).stdout).toContain("1 file, 3 declarations: no problems");
  });

  it("draws a warning where its encoding is a guess", async () => {
    const project = scratch({ "nat.elf": NAT, [CONFIG]: Buffer.from('{"title": "É"}', "latin1") });
    expect(await project.run("check")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`${CONFIG}:1:12: warning: this file is not UTF-8`),
    });

    // In Shift JIS, the second byte of 表 is a backslash.
    project.write({ [CONFIG]: Buffer.from('{"title": "\x95\\"}', "latin1") });
    expect((await project.run("check")).stderr).toContain("it is not UTF-8 either");
  });

  it.each([
    ['{\n  "titel": "x"\n}', "2:3: error: unknown key `titel`; did you mean `title`?"],
    ['{"source-url": "x"}', "1:2: error: unknown key `source-url`; did you mean `sourceUrl`?"],
    ['{"__proto__": {"force": true}}', "1:2: error: unknown key `__proto__`"],
    ['{"force": true}', "1:2: error: `force` is no config key: give --force on the command line"],
    [
      '{"width": "80"}',
      "1:11: error: `width` must be a whole number of at least 40, not the text `80`",
    ],
    ['{"inputs": "src"}', "1:12: error: `inputs` must be a list in square brackets"],
    ['{"inputs": [["src"]]}', "1:13: error: `inputs` must be a path, not a list"],
    ['{"exclude": ["!a"]}', "1:14: error: `exclude` must be a glob with no `!` in front"],
    ['{"title": null}', "1:11: error: `title` must be some text, not `null`"],
    ['{"out": "a", "out": "b"}', "1:14: error: the key `out` is given twice"],
    [
      '{"version": 2, "novelty": 1}',
      "1:13: error: this config has format 2, and this sigdoc reads up to 1",
    ],
    ['{"out": "a" "root": "b"}', "1:13: error: the config is not valid JSON: expected `,`"],
    ["[]", "1:1: error: the config must be an object"],
    ["", "1:1: error: the config is not valid JSON: expected a value"],
  ])("%j is refused at the fault", async (text, message) => {
    const { status, stderr } = await scratch({ "nat.elf": NAT, [CONFIG]: text }).run("build");
    expect(stderr).toContain(`${CONFIG}:${message}`);
    expect(status).toBe(2);
  });

  it("is refused if it is nested without end", async () => {
    const { status, stderr } = await scratch({ [CONFIG]: "[".repeat(100_000) }).run("build");
    expect([status, stderr.includes("nested too deeply")]).toEqual([2, true]);
  });
});

describe("a stranger's config", () => {
  function repository(config: object) {
    const machine = scratch({
      "outside/secret.css": "SECRET",
      "outside/page.html": "SECRET {{content}}",
      "outside/notes.md": "SECRET",
      "project/nat.elf": NAT,
      "project/.env": "SECRET",
      [`project/${CONFIG}`]: JSON.stringify(config),
    });
    const project = machine
      .in("project")
      .symlink("linked.css", "../outside/secret.css")
      .symlink("linked", "../outside")
      .symlink("look/page.html", "../../outside/page.html")
      .symlink("veiled/styles/.a.css", "../../../outside/secret.css")
      .symlink("dangling.json", "../outside/new.json")
      .commit();
    return { machine, project };
  }

  it.each([
    [{ css: ["../outside/secret.css"] }, "leads outside the project"],
    [{ css: ["linked.css"] }, "leads outside the project"],
    [{ css: [".env"] }, "leads to a hidden file"],
    [{ css: [".git/config"] }, "leads to a hidden file"],
    [{ templates: "../outside" }, "leads outside the project"],
    [{ templates: "look" }, "holds `page.html`, which leads outside the project"],
    [{ templates: "veiled" }, "holds `styles/.a.css`, which leads outside the project"],
    [{ inputs: ["../outside/notes.md"] }, "leads outside the project"],
    [{ inputs: ["linked"] }, "leads outside the project"],
    [{ root: ".." }, "leads outside the project"],
    [{ link: ["https://example.org/=../outside/secret.css"] }, "leads outside the project"],
    [{ out: "../outside/site" }, "leads outside the project"],
    [{ out: "linked/site" }, "leads outside the project"],
    [{ out: ".git/hooks" }, "leads into git's own files"],
    [{ trace: "../outside/trace.json" }, "leads outside the project"],
    [{ trace: "dangling.json" }, "leads through a broken symbolic link"],
    [{ trace: "Makefile" }, "is no `.json` file"],
    [{ sourceUrl: "javascript:alert(1)//{path}" }, "must be an http or https URL"],
    [{ sourceUrl: " java\tscript:alert(1)//{path}" }, "must be an http or https URL"],
    [{ sourceUrl: "{path}" }, "must be an http or https URL"],
  ])("%j is refused before anything is written", async (config, cause) => {
    const { machine, project } = repository(config);
    const before = machine.list();
    const { status, stderr } = await project.run("build");

    expect(stderr).toContain(cause);
    expect([status, machine.list()]).toEqual([2, before]);
  });

  it("cannot overwrite a file with the trace", async () => {
    const { project } = repository({ trace: CONFIG });
    expect((await project.run("build")).stderr).toContain("the trace would overwrite");
  });

  it("cannot be a link that has another file quoted", async () => {
    const { project } = repository({});
    const { status, stderr } = await project.remove(CONFIG).symlink(CONFIG, ".env").run("check");
    expect([status, stderr.includes("SECRET")]).toEqual([2, false]);
  });

  it("cannot turn the default output folder or a flag's file into a link that leaves", async () => {
    const { project } = repository({});
    project.symlink("_site", "../outside");

    expect((await project.run("build")).stderr).toContain("`_site` leads outside the project");
    expect((await project.run("check", "--css", "linked.css")).stderr).toContain("leads outside");
    expect((await project.run("check", "--templates", "look")).stderr).toContain("leads outside");
    expect((await project.run("check", "--trace", "dangling.json")).stderr).toContain("broken");
  });

  it("does not bind the command line, or a command that has no use for the key", async () => {
    const { machine, project } = repository({ out: "../elsewhere" });
    await project.run("build", "nat.elf", "-o", "../public", "--css", "../outside/secret.css");

    expect(machine.has("public/nat.html")).toBe(true);
    expect((await project.run("check", "nat.elf")).status).toBe(0);
  });

  it("may reach anywhere in its repository", async () => {
    const project = scratch({
      "code/nat.elf": NAT,
      [`docs/${CONFIG}`]: '{"inputs": ["../code"], "out": "../public"}',
    }).commit();
    await project.in("docs").run("build");
    expect(project.has("public/nat.html")).toBe(true);
  });
});

describe("mainResults", () => {
  const withResults = (entries: string) =>
    scratch({
      "a.elf": "nat : type. even : nat -> type.",
      [CONFIG]: `{ "mainResults": [\n${entries}] }`,
    });

  it("has an error at a name that names nothing, and the site is still built", async () => {
    const project = withResults('"nat",\n{ "label": "Lemma 1", "name": "evn" }');
    const { status, stderr } = await project.run("build");

    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^sigdoc.config.json:3:31: error: .*no declaration is named `evn`.*`even`/,
    );
    expect(project.read("_site/index.html")).toContain("a.html#type-nat");
  });

  it.each([
    ['"nat", 3', "2:8: error: `mainResults` must hold names, or objects"],
    ['"nat", { "label": "L" }', "2:8: error: `mainResults` has an entry with no `name`"],
    [
      '{ "name": "nat", "lable": "L" }',
      "2:27: error: `mainResults` has an entry with the unknown key",
    ],
    [
      '{ "name": "nat", "label": 3 }',
      "2:27: error: `mainResults` has an entry whose `label` must be",
    ],
    ['{ "name": "nat", "name": "even" }', "2:18: error: the key `name` is given twice"],
  ])("refuses %s at its place", async (entries, message) => {
    const { status, stderr } = await withResults(entries).run("check");
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  it("lets search find a result by its label", async () => {
    const project = withResults('{ "name": "even", "label": "Definition 2.4" }');
    expect((await project.run("search", "Definition 2.4")).stdout).toContain("even");
  });
});

describe("the schema", () => {
  const accepts = new Ajv().compile(SCHEMA);
  const keys = [...OPTIONS.keys()].filter((key) => key !== "force");

  it("has every key and language, as the manual has every key", () => {
    const manual = readFileSync(join(CHECKOUT, "site/config.md"), "utf8");

    expect(Object.keys(SCHEMA.properties).sort()).toEqual(["$schema", "version", ...keys].sort());
    expect(SCHEMA.properties.language.enum).toEqual(LANGUAGES.map(({ name }) => name));
    expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
  });

  it("offers every language's kinds of gap", () => {
    const names = LANGUAGES.flatMap(({ gapKinds }) => gapKinds.map(({ name }) => name));
    expect(new Set(SCHEMA.properties.forbid.items.examples)).toEqual(
      new Set([...names, "unknown"]),
    );
  });

  it("is what the package exports, and what init writes", async () => {
    const project = scratch({});
    await project.run("init", "--from", "github:someone/sigdoc");

    expect(createRequire(import.meta.url)("sigdoc/config.schema.json")).toEqual(SCHEMA);
    expect(JSON.parse(project.read(".sigdoc/config.schema.json"))).toEqual(SCHEMA);
  });

  it("accepts a config of format 1", () => {
    expect(accepts(JSON.parse(VERSION_1))).toBe(true);
  });

  it("agrees with sigdoc on the entries of `mainResults`", () => {
    const entries = ["a", " ", {}, { name: "a" }, { name: "a", label: "" }, { name: "a", page: 1 }];
    const taken = entries.map(
      (entry) => OPTIONS.get("mainResults")?.type.faultOf([entry]) === undefined,
    );

    expect(taken).toEqual([true, false, false, true, false, false]);
    expect(entries.map((entry) => accepts({ mainResults: [entry] }))).toEqual(taken);
  });

  it.each(keys)("agrees with sigdoc on what `%s` takes", (key) => {
    for (const value of [true, false, null, 39, 40.5, 80, 101, "", "source", "file", [], [1], {}]) {
      const isTaken = OPTIONS.get(key)?.type.faultOf(value) === undefined;
      expect([value, accepts({ [key]: value })]).toEqual([value, isTaken]);
    }
  });
});
