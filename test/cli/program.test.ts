import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { CHECKOUT, COMMAND, type Scratch, outcomeOf, scratch } from "../support/cli.js";
import { DEAD_LINK, NAT, UNBOUND } from "../support/signatures.js";

/** Runs a shell line in which `sigdoc` is the built command. */
function shell(project: Scratch, line: string) {
  const definition = `sigdoc() { "${process.execPath}" "${COMMAND}" "$@"; }`;
  return outcomeOf(project.spawn("bash", "-c", `${definition}; ${line}`));
}

/** Runs the command on a pseudo-terminal, which util-linux's `script` provides. */
function onTerminal(project: Scratch, argumentText: string, nodeFlags = "") {
  const line = `"${process.execPath}" ${nodeFlags} "${COMMAND}" ${argumentText}`;
  return outcomeOf(project.spawn("script", "--quiet", "--return", "--command", line, "/dev/null"));
}

describe("help and version", () => {
  it("prints the package's version", async () => {
    const { version } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
    expect(await scratch().run("--version")).toEqual({
      status: 0,
      stdout: `${version}\n`,
      stderr: "",
    });
  });

  it("lists every command, with examples", async () => {
    const { status, stdout } = await scratch().run("--help");
    expect(status).toBe(0);
    expect(stdout).toContain("Examples:");
    for (const name of COMMANDS.keys()) {
      expect(stdout).toContain(`\n  ${name} `);
    }
  });

  it.each([...COMMANDS.keys()])("gives %s examples, and the manual all its flags", async (name) => {
    const { status, stdout } = await scratch().run(name, "--help");
    const manual = readFileSync(join(CHECKOUT, "site/cli.md"), "utf8");

    expect(status).toBe(0);
    expect(stdout.split("Examples:")[1]).toContain(`sigdoc ${name}`);
    for (const [, flag] of stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)) {
      expect(manual).toContain(flag);
    }
  });
});

describe("bad usage", () => {
  it.each([
    [[], "Usage: sigdoc"],
    [["biuld"], "Did you mean build?"],
    [["build", "--widht", "90"], "Did you mean --width?"],
    [["build", "--width"], "argument missing"],
    [["build", "--width", "39"], "--width must be a whole number of at least 40, not `39`"],
    [["build", "--width", "80.5"], "--width must be a whole number"],
    [["build", "--width", "wide"], "not the text `wide`"],
    [["build", "--layout", "prety"], "did you mean `pretty`?"],
    [["build", "--language", "coq"], "--language must be one of beluga, twelf"],
    [["build", "--out", ""], "--out must be a path, not empty"],
    [["build", "--trace-level", "all"], "--trace-level must be one of stage, file, detail"],
    [["build", "missing.elf"], "cannot read `missing.elf`"],
    [["build", "--css", "missing.css"], "missing.css"],
    [["check", "--format", "xml"], "text, json, github"],
    [["check", "--min-coverage", "101"], "a number from 0 to 100"],
    [["check", "--forbid", "trust,holes"], "did you mean `hole`?"],
    [["diff"], "missing required argument"],
  ])("%j exits with 2, names the cause and writes nothing", async (argumentList, cause) => {
    const project = scratch({ "nat.elf": NAT });
    const { status, stdout, stderr } = await project.run(...argumentList);

    expect(stderr).toContain(cause);
    expect({ status, stdout, files: project.list() }).toEqual({
      status: 2,
      stdout: "",
      files: ["nat.elf"],
    });
  });
});

describe("what is printed", () => {
  it("ends a build with the counts and the page to open", async () => {
    expect(await scratch({ "nat.elf": NAT }).run("build")).toEqual({
      status: 0,
      stdout: "Built 1 file, 3 declarations. Open _site/index.html\n",
      stderr: "",
    });
  });

  it("writes all that it can in spite of errors, and names files from the current folder", async () => {
    const project = scratch({ "code/a.elf": UNBOUND });
    const outcome = await project.in("elsewhere").run("build", "../code");

    expect(outcome).toEqual({
      status: 1,
      stdout: "Built 1 file, 2 declarations, 1 error. Open _site/index.html\n",
      stderr:
        "../code/a.elf:2:5: error: unbound name `missing`\n  2 | c : missing.\n    |     ^^^^^^^\n",
    });
    expect(project.has("elsewhere/_site/a.html")).toBe(true);
  });

  it("prints only errors under --quiet", async () => {
    const project = scratch({ "a.bel": DEAD_LINK });
    expect(await project.run("build", "--quiet")).toEqual({ status: 0, stdout: "", stderr: "" });

    const { stdout, stderr } = await project.write({ "b.elf": UNBOUND }).run("build", "-q");
    expect(stdout).toBe("");
    expect(stderr.match(/(error|warning):/g)).toEqual(["error:"]);
  });

  it("prints a hundred messages, ends with the true counts, and keeps all in JSON", async () => {
    const many = Array.from({ length: 300 }, (_, index) => `c : missing${index}.\n`).join("");
    const project = scratch({ "a.elf": many, "b.elf": UNBOUND });
    const { stdout, stderr } = await project.run("check");

    expect(stderr.match(/: error:/g)).toHaveLength(100);
    expect(stderr).toContain("b.elf:2:5: error");
    expect(stderr).toMatch(/of 301 errors; the most are in a\.elf \(300\), b\.elf \(1\);.*\n$/);
    expect(stdout).toContain("301 errors");

    const json = await project.run("check", "--format", "json");
    expect(JSON.parse(json.stdout).diagnostics).toHaveLength(301);
  });

  it.each(["text", "json", "github"])(
    "lets no text of a user's be a command in %s",
    async (format) => {
      const project = scratch({
        "::error::name\n::warning::\x1b[2J.elf":
          "c : \x1b\x9b31m. % ::error::forged ##[error]forged\n",
        "##[error].elf": "::error::x : missing.\n",
      });
      const { status, stdout, stderr } = await project.run("check", "--format", format);
      const printed = (stdout + stderr).replace(/^::error file=[^:]*::/gm, "");

      expect(status).toBe(1);
      expect(printed).not.toMatch(/^\s*::|##\[/m);
      expect(printed.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    },
  );

  it("shows no stack trace for a fault of its own", async () => {
    const project = scratch({
      "nat.elf": NAT,
      "fault.cjs": "Array.prototype.toSorted = () => { throw new TypeError('a fault'); };",
    });
    const faulty = project.withEnvironment({ NODE_OPTIONS: "--require ./fault.cjs" });

    expect(await faulty.run("build")).toEqual({
      status: 2,
      stdout: "",
      stderr: "sigdoc: error: sigdoc has a fault, and could not finish: a fault\n",
    });
  });

  it("says nothing of a reader that leaves early, and keeps its exit code", async () => {
    const files = Array.from({ length: 30 }, (_, index) => [`${index}.elf`, UNBOUND.repeat(100)]);
    const project = scratch(Object.fromEntries(files));
    const line = 'sigdoc check --format json | head -n 1; echo "${PIPESTATUS[0]}"';

    expect(await shell(project, line)).toMatchObject({ stdout: "{\n1\n", stderr: "" });
  });

  it.runIf(process.platform === "linux")("fails if its output cannot be written", async () => {
    const { status, stderr } = await shell(scratch({ "nat.elf": NAT }), "sigdoc check > /dev/full");
    expect(status).toBe(2);
    expect(stderr).toMatch(/^sigdoc: error: .*no space left.*\n$/);
  });
});

describe.runIf(process.platform === "linux")("on a terminal", () => {
  const terminal = (files: Record<string, string>) =>
    scratch(files).withEnvironment({ TERM: "xterm" });

  it("colours diagnostics, but not with NO_COLOR or through a pipe", async () => {
    const project = terminal({ "a.elf": UNBOUND });
    const plain = project.withEnvironment({ NO_COLOR: "1", FORCE_COLOR: "1" });

    expect((await onTerminal(project, "check")).stdout).toContain("\x1b[1;31merror:\x1b[0m");
    expect((await onTerminal(plain, "check")).stdout).not.toContain("\x1b");
    expect((await project.run("check")).stderr).not.toContain("\x1b");
  });

  it("shows progress only after a second, and clears it", async () => {
    const project = terminal({
      "nat.elf": NAT,
      "early.cjs": "process.uptime = () => 0.9;",
      "late.cjs": "process.uptime = () => 1.1;",
    });
    const late = await onTerminal(project, "build", "--require ./late.cjs");

    expect(late.stdout).toMatch(/Reading file \d of 1.*Writing file 1 of \d+\r +\rBuilt 1 file/s);
    expect((await onTerminal(project, "build", "--require ./early.cjs")).stdout).toMatch(/^Built/);
    expect((await onTerminal(project, "build -q", "--require ./late.cjs")).stdout).toBe("");

    const piped = project.withEnvironment({ NODE_OPTIONS: "--require ./late.cjs" });
    expect((await piped.run("build")).stderr).toBe("");
  });
});
