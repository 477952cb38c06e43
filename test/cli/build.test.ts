import { describe, expect, it } from "vitest";
import { type Scratch, scratch } from "../support/cli.js";
import { NAT } from "../support/signatures.js";

function indexOf(project: Scratch, out = "_site") {
  const index: { files: { source: string }[]; declarations: { name: string }[] } = JSON.parse(
    project.read(`${out}/_sigdoc/index.json`),
  );
  return {
    sources: index.files.map(({ source }) => source).sort(),
    names: index.declarations.map(({ name }) => name),
  };
}

describe("flags", () => {
  it("sets the output folder, root, language, title and style sheets", async () => {
    const project = scratch({ "code/nat.txt": NAT, "a.css": ".first {}", "b.css": ".second {}" });
    const flags = "-o public --root . --language twelf --title Numbers --css a.css --css b.css";
    const { status } = await project.run("build", ...flags.split(" "), "code/nat.txt");
    const sheet = project.list("public").find((path) => path.endsWith(".css"));

    expect(status).toBe(0);
    expect(project.read("public/code/nat.html")).toMatch(/<title>[^<]*Numbers/);
    expect(project.read(`public/${sheet}`)).toMatch(/\.first \{\}\s*\.second \{\}/);
  });

  it("sets the width and layout of code, and the page's shell", async () => {
    const project = scratch({
      "a.bel": `t :     type.\nc : ${"t -> ".repeat(12)}t.\n`,
      "look/page.html": "<p>Mine</p>{{content}}",
    });
    const page = async (...flags: string[]) => {
      await project.run("build", ...flags);
      return project.read("_site/a.html");
    };
    const text = (html: string) => html.replace(/<[^>]*>/g, "");

    expect(text(await page())).toContain(`c : ${"t → ".repeat(12)}t.`);
    expect(text(await page("--width", "40"))).not.toContain(`c : ${"t → ".repeat(12)}t.`);
    expect(text(await page("--layout", "source"))).toContain("t :     type.");
    expect(await page("--fragments")).not.toContain("<html");
    expect(await page("--templates", "look")).toMatch(/^<p>Mine<\/p>/);
  });

  it("finds modules under --lib or through --link, and hides private symbols", async () => {
    const project = scratch({
      "library/base.dk": "T : Type.",
      "code/main.dk": "c : base.T. private secret : base.T.",
    });

    expect((await project.run("build", "--lib", "library", "code", "--public-only")).status).toBe(
      0,
    );
    expect(indexOf(project).names).toContain("c");
    expect(indexOf(project).names).not.toContain("secret");

    await project.run("build", "library", "-o", "published");
    await project.run(
      "build",
      "code",
      "--link",
      "https://example.org/=published/_sigdoc/index.json",
    );
    expect(project.read("_site/main.html")).toContain('href="https://example.org/base.html#');
  });

  it("overwrites another's file only with --force", async () => {
    const project = scratch({ "nat.elf": NAT, "_site/nat.html": "mine" });
    const refused = await project.run("build");

    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("_site/nat.html") });
    expect(project.list("_site")).toEqual(["nat.html"]);
    expect((await project.run("build", "--force")).status).toBe(0);
    expect(project.read("_site/nat.html")).not.toBe("mine");
  });
});

describe("--trace", () => {
  it("writes spans and counters, as many as the level asks for", async () => {
    const project = scratch({ "nat.elf": NAT });
    const categories = async (...flags: string[]) => {
      await project.run("build", "--trace", "traces/build.json", ...flags);
      const trace: { traceEvents: { cat: string }[] } = JSON.parse(
        project.read("traces/build.json"),
      );
      return [...new Set(trace.traceEvents.map(({ cat }) => cat))].sort();
    };

    expect(await categories("--trace-level", "stage")).toEqual(["counter", "stage"]);
    expect(await categories()).toEqual(["counter", "file", "stage"]);
    expect(await categories("--trace-level", "detail")).toContain("detail");
  });

  it("nests each file's span in a stage's, and counts what was read", async () => {
    const project = scratch({ "nat.elf": NAT });
    await project.run("check", "--trace", "trace.json");
    const events: { name: string; ts: number; dur: number; args: object }[] = JSON.parse(
      project.read("trace.json"),
    ).traceEvents;
    const [read, parse, declarations, links] = ["read", "parse", "declarations", "links"].map(
      (name) => events.findLast((event) => event.name === name),
    );

    expect([parse.args, declarations.args]).toEqual([{ file: "nat.elf" }, { declarations: 3 }]);
    expect(links.args).toEqual({ links: expect.any(Number) });
    expect(parse.ts).toBeGreaterThanOrEqual(read.ts);
    expect(parse.ts + parse.dur).toBeLessThanOrEqual(read.ts + read.dur);
  });

  it("does not take a source for the trace's file", async () => {
    const project = scratch({ "nat.elf": NAT });
    const { status, stderr } = await project.run("build", "--trace", "nat.elf");

    expect([status, project.read("nat.elf")]).toEqual([2, NAT]);
    expect(stderr).toContain("the trace would overwrite `nat.elf`");
  });
});

describe("a folder as input", () => {
  it("is read without what git ignores, hidden folders, packages, output and exclusions", async () => {
    const project = scratch({
      ".gitignore": "generated/\n*.tmp.elf\n",
      "code/.gitignore": "local.elf\n!kept.tmp.elf\n",
      "code/nat.elf": NAT,
      "code/kept.tmp.elf": NAT,
      "code/local.elf": NAT,
      "code/other.tmp.elf": NAT,
      "code/nat-old.elf": NAT,
      "generated/a.elf": NAT,
      ".hidden/a.elf": NAT,
      "node_modules/package/a.elf": NAT,
      "public/a.elf": NAT,
      "drafts/a.elf": NAT,
    }).commit();
    await project.run("build", "-o", "public", "--exclude", "drafts", "--exclude", "**/*-old.elf");

    expect(indexOf(project, "public").sources).toEqual(["code/kept.tmp.elf", "code/nat.elf"]);
  });
});
