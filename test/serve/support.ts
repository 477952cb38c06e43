import { type OutgoingHttpHeaders, request } from "node:http";
import { expect } from "vitest";
import { type Scratch, outcomeOf } from "../support/cli.js";

export const PATIENCE = { timeout: 30_000, interval: 20 };

/** Sends the path as it is written, where `fetch` would tidy it and refuse to set `Host`. */
export function ask(url: string, path: string, headers: OutgoingHttpHeaders = {}, method = "GET") {
  return new Promise<{ status?: number; headers: OutgoingHttpHeaders; text: string }>(
    (done, fail) => {
      const asking = request(url, { path, headers, method, agent: false }, (response) => {
        let text = "";
        response.setEncoding("utf8").on("data", (chunk: string) => (text += chunk));
        response.on("end", () =>
          done({ status: response.statusCode, headers: response.headers, text }),
        );
      });
      asking.on("error", fail).end();
    },
  );
}

/** Starts `sigdoc serve` on a free port, and waits until it says where. */
export async function serve(project: Scratch, ...flags: string[]) {
  const child = project.start("serve", "--port", "0", ...flags);
  const ended = outcomeOf(child);
  const printed = { stdout: "", stderr: "" };
  child.stdout.on("data", (text: string) => (printed.stdout += text));
  child.stderr.on("data", (text: string) => (printed.stderr += text));
  await expect.poll(() => printed.stdout || printed.stderr, PATIENCE).toMatch(/http:\S+ /);

  const url = /http:\S+/.exec(printed.stdout)?.[0] ?? "";
  let seen = printed.stderr.length;
  return {
    child,
    ended,
    url,
    printed,
    get: (path: string, headers?: OutgoingHttpHeaders) => ask(url, path, headers),
    /** Waits for the terminal to say this. It sends no request, so only the watcher can cause it. */
    async says(text: string) {
      await expect.poll(() => printed.stderr.slice(seen), PATIENCE).toContain(text);
      seen = printed.stderr.length;
    },
  };
}
