// Times the built command's preview: from saving a source to having its new page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

const COMMAND = resolve("dist/sigdoc.cjs");
const SAVES = 9;
/** In milliseconds. Nobody saves again at once, and the server may use the time. */
const BETWEEN_SAVES = 300;

interface SiteFile {
  source: string;
  page: string;
}

/** It resolves with the last byte, and leaves the decoding to whoever wants the text. */
function bytesAt(url: string): Promise<Buffer> {
  return new Promise((done, fail) => {
    get(url, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk));
      response.on("end", () => done(Buffer.concat(chunks)));
    }).on("error", fail);
  });
}

/** The script that reloads a page names the build that the page is from. */
function versionOf(page: Buffer): string | undefined {
  return /data-version="([^"]*)"/.exec(String(page))?.[1];
}

/** Each save adds a line at the top, so that every token of the file moves. */
async function timeSaves(path: string, url: string): Promise<number[]> {
  const text = readFileSync(path, "utf8");
  const times: number[] = [];
  let version = versionOf(await bytesAt(url));

  for (let save = 1; save <= SAVES; save++) {
    await pause(BETWEEN_SAVES);
    const start = performance.now();
    writeFileSync(path, "\n".repeat(save) + text);
    const page = await bytesAt(url);
    times.push(performance.now() - start);

    const served = versionOf(page);
    if (served === version) {
      throw new Error(`${url} was served from the build before the save`);
    }
    version = served;
  }

  return times;
}

async function benchPreview(folder: string): Promise<void> {
  const flags = ["serve", "--port", "0", "--quiet", "--root", "."];
  const server = spawn(process.execPath, [COMMAND, ...flags], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });

  const ended = once(server, "exit");

  try {
    const [said] = await Promise.race([once(server.stdout, "data"), ended]);
    const url = /http:\S+/.exec(String(said))?.[0];
    if (url === undefined) {
      throw new Error("the preview did not start");
    }

    const files: SiteFile[] = JSON.parse(String(await bytesAt(`${url}_sigdoc/index.json`))).files;
    const sizeOf = ({ source }: SiteFile) => statSync(join(folder, source)).size;
    const bySize = files.toSorted((first, second) => sizeOf(first) - sizeOf(second));
    const chosen = {
      "the file of median size": bySize[bySize.length >> 1],
      "the largest file": bySize[bySize.length - 1],
      "the first file": files[0],
    };

    for (const [label, { source, page }] of Object.entries(chosen)) {
      const pageUrl = url + page.split("/").map(encodeURIComponent).join("/");
      const times = await timeSaves(join(folder, source), pageUrl);
      const median = times.toSorted((first, second) => first - second)[SAVES >> 1];
      const range = `${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)} ms`;
      console.log(
        `${`saving ${label}`.padEnd(36)}${median.toFixed(0).padStart(7)} ms to its page (median of ${SAVES}; ${range}), ${source}`,
      );
    }
  } finally {
    server.kill();
    await ended;
  }
}

/** A proof of 25 cases that uses the one before it. */
function lemma(number: number): string {
  const arm = `| [ |- s M] => let [ |- D] = lemma${Math.max(0, number - 1)} [ |- M] in [ |- step D]\n`;
  return `rec lemma${number} : {N : [ |- nat]} [ |- le N N] =
/ total n (lemma${number} n) /
mlam N => case [ |- N] of
| [ |- z] => [ |- base]
${arm.repeat(24)};
`;
}

/** Fifty files of ten proofs each, about 850 kB. */
function generate(folder: string): void {
  const names = Array.from({ length: 50 }, (_, file) => `part${file}.bel`);
  for (const [file, name] of names.entries()) {
    const lemmas = Array.from({ length: 10 }, (_, index) => lemma(10 * file + index));
    writeFileSync(join(folder, name), lemmas.join("\n"));
  }

  const definitions = `nat : type. z : nat. s : nat -> nat.
le : nat -> nat -> type. base : le z N. step : le M N -> le (s M) (s N).
`;
  writeFileSync(join(folder, "nat.bel"), definitions);
  writeFileSync(join(folder, "all.cfg"), ["nat.bel", ...names].join("\n"));
}

/** Measures a copy of the folder, or generated files if there is none. */
export async function benchServe(original?: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "sigdoc-bench-"));
  try {
    if (original === undefined) {
      generate(folder);
    } else {
      // Saving through a copied link would change the original.
      const filter = (path: string) => !/[/\\](\.git|node_modules)$/.test(path);
      cpSync(original, folder, { recursive: true, dereference: true, filter });
    }

    await benchPreview(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
