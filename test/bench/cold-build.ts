// Times whole runs of the built command, each in a new process and into a new folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const COMMAND = resolve("dist/sigdoc.cjs");
// Each thread loads this hook, and the figure is that of the whole process.
const REPORT_MEMORY = `if (require("worker_threads").isMainThread) {
  process.on("exit", () => require("fs").writeSync(3, String(process.resourceUsage().maxRSS)));
}`;

interface Cost {
  milliseconds: number;
  memory: number;
  bytes: number;
}

export function inScratch<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "sigdoc-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function timeNode(argumentList: string[]) {
  const start = performance.now();
  const run = spawnSync(process.execPath, argumentList, {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  if (run.status !== 0 && run.status !== 1) {
    throw new Error(`the run ended with ${run.status ?? run.signal}: ${run.stderr}`);
  }

  return { milliseconds: performance.now() - start, memory: 1024 * Number(run.output[3]) };
}

function bytesUnder(folder: string): number {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => statSync(join(folder, path)))
    .reduce((sum, status) => sum + (status.isFile() ? status.size : 0), 0);
}

/** The best time of some runs. One more run, with a hook, measures memory and bytes. */
export function costOf(input: string, runs: number): Cost {
  const build = (folder: string) => [COMMAND, "build", input, "--out", join(folder, "site")];
  const times = Array.from({ length: runs }, () =>
    inScratch((folder) => timeNode(build(folder)).milliseconds),
  );

  return inScratch((folder) => {
    const hook = join(folder, "memory.cjs");
    writeFileSync(hook, REPORT_MEMORY);
    const { memory } = timeNode(["--require", hook, ...build(folder)]);
    return { milliseconds: Math.min(...times), memory, bytes: bytesUnder(join(folder, "site")) };
  });
}

export function show(label: string, { milliseconds, memory, bytes }: Cost): void {
  const megabytes = (count: number) => `${(count / 1e6).toFixed(1).padStart(8)} MB`;
  console.log(
    `${label.padEnd(36)}${milliseconds.toFixed(0).padStart(7)} ms${megabytes(memory)} of memory${megabytes(bytes)} of site`,
  );
}

/** Four declarations in ten lines: a family, its rules, and a lemma that uses the one before. */
function lemma(number: number): string {
  const earlier = `lemma${Math.max(0, number - 1)}`;
  return `% Relation number ${number}.
LF le${number} : nat -> nat -> type =
| base${number} : le${number} z N
| step${number} : le${number} M N -> le${number} (s M) (s N);

rec lemma${number} : {N : [ |- nat]} [ |- le${number} N N] =
/ total n (lemma${number} n) /
mlam N => case [ |- N] of
| [ |- z] => let x = ${earlier} [ |- z] in [ |- base${number}]
| [ |- s M] => let [ |- D] = lemma${number} [ |- M] in [ |- step${number} D];
`;
}

function generatedCost(files: number, lemmas: number, runs: number): Cost {
  return inScratch((folder) => {
    const names = Array.from({ length: files }, (_, file) => `part${file}.bel`);
    for (const [file, name] of names.entries()) {
      const prelude = file === 0 ? "nat : type. z : nat. s : nat -> nat. " : "";
      const body = Array.from({ length: lemmas }, (_, index) => lemma(file * lemmas + index));
      writeFileSync(join(folder, name), prelude + body.join(""));
    }

    writeFileSync(join(folder, "all.cfg"), names.join("\n"));
    return costOf(join(folder, files === 1 ? names[0] : "all.cfg"), runs);
  });
}

export function benchStartUp(): void {
  const bare = Math.min(...Array.from({ length: 15 }, () => timeNode(["-e", "0"]).milliseconds));
  const small = generatedCost(1, 2, 15);
  show("a 20-line file", small);
  console.log(
    `  ${(small.milliseconds / bare).toFixed(2)} times \`node -e 0\` (${bare.toFixed(0)} ms)`,
  );
}

export function benchScaling(): void {
  for (const [files, lemmas, moreFiles, moreLemmas] of [
    [100, 10, 1000, 10],
    [1, 1250, 1, 12_500],
  ]) {
    const base = generatedCost(files, lemmas, 3);
    const more = generatedCost(moreFiles, moreLemmas, 3);
    show(`${files} × ${4 * lemmas} declarations`, base);
    show(`${moreFiles} × ${4 * moreLemmas} declarations`, more);

    const ratio = (key: keyof Cost) => (more[key] / base[key]).toFixed(1);
    console.log(
      `  ${ratio("milliseconds")} times the time, ${ratio("memory")} the memory, ${ratio("bytes")} the bytes`,
    );
  }
}

export function benchFolder(folder: string): void {
  show("a cold build", costOf(folder, 7));
}
