import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CHECKOUT = resolve(import.meta.dirname, "../..");
export const COMMAND = join(CHECKOUT, "dist/sigdoc.cjs");

export type Contents = Record<string, string | Uint8Array>;

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** An environment in which neither the machine's git settings nor its CI have a say. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GIT|NO_COLOR$|SIGDOC_|TPTP$|LAMBDAPI_|OPAM_)/.test(name),
    ),
  ),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.org",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.org",
};

/** What a process printed, once it has ended. */
export function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (printed.stderr += text));

  return new Promise((done, fail) => {
    child.on("error", fail);
    child.on("close", (status) => done({ status, ...printed }));
  });
}

/** A folder in which to run the built command. All paths are from that folder. */
export class Scratch {
  constructor(
    readonly folder: string,
    private readonly environment: NodeJS.ProcessEnv = ENVIRONMENT,
  ) {}

  path(path: string): string {
    return resolve(this.folder, path);
  }

  /** The same place seen from another folder, which is made if need be. */
  in(path: string): Scratch {
    fs.mkdirSync(this.path(path), { recursive: true });
    return new Scratch(this.path(path), this.environment);
  }

  withEnvironment(variables: NodeJS.ProcessEnv): Scratch {
    return new Scratch(this.folder, { ...this.environment, ...variables });
  }

  write(contents: Contents): this {
    for (const [path, content] of Object.entries(contents)) {
      fs.mkdirSync(dirname(this.path(path)), { recursive: true });
      fs.writeFileSync(this.path(path), content);
    }
    return this;
  }

  symlink(path: string, target: string): this {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.symlinkSync(target, this.path(path));
    return this;
  }

  remove(path: string): this {
    fs.rmSync(this.path(path), { recursive: true });
    return this;
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), "utf8");
  }

  has(path: string): boolean {
    return fs.existsSync(this.path(path));
  }

  /** The files anywhere under a folder, sorted. */
  list(folder = "."): string[] {
    return fs
      .readdirSync(this.path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) => relative(this.path(folder), join(entry.parentPath, entry.name)))
      .sort();
  }

  git(...argumentList: string[]): string {
    const options = { cwd: this.folder, env: this.environment, stdio: "pipe" } as const;
    return execFileSync("git", argumentList, options).toString().trim();
  }

  /** Commits all that is here, in a new repository if there is none. */
  commit(): this {
    if (!this.has(".git")) {
      this.git("init", "--initial-branch=main");
    }
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message=Work");
    return this;
  }

  /** Starts any program here. It is killed when the test ends. */
  spawn(program: string, ...argumentList: string[]): ChildProcessWithoutNullStreams {
    const child = spawn(program, argumentList, { cwd: this.folder, env: this.environment });
    onTestFinished(() => void child.kill("SIGKILL"));
    return child;
  }

  /** Starts the built command, for one that keeps running. */
  start(...argumentList: string[]): ChildProcessWithoutNullStreams {
    return this.spawn(process.execPath, COMMAND, ...argumentList);
  }

  /** Runs the built command to its end. */
  run(...argumentList: string[]): Promise<Outcome> {
    return outcomeOf(this.start(...argumentList));
  }
}

/** A new folder outside the checkout with these files. It is removed when the test ends. */
export function scratch(contents: Contents = {}): Scratch {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "sigdoc-test-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return new Scratch(folder).write(contents);
}
