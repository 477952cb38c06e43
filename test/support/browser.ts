import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type axe from "axe-core";
import { type Browser, type BrowserContextOptions, type Page, chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import type { Site } from "../../src/model/site.js";
import { writeSite } from "../../src/output/write-site.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".css", "text/css"],
  [".js", "text/javascript"],
  [".svg", "image/svg+xml"],
]);

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (found === undefined) {
    throw new Error("these tests need Chromium: put it on PATH, or its path in CHROMIUM");
  }

  return found;
}

let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
});

/** Writes a site to a folder that goes when the test ends. Returns its file:// URL, with a slash. */
export function siteOnDisk(site: Site): string {
  const out = mkdtempSync(join(tmpdir(), "sigdoc-"));
  onTestFinished(() => rmSync(out, { recursive: true }));
  writeSite(site, { cwd: out, out, force: false });
  return `${pathToFileURL(out).href}/`;
}

/** Serves a site on loopback under `prefix` until the test ends. Returns its URL, with a slash. */
export async function siteOnServer(site: Site, prefix = "/some/prefix/"): Promise<string> {
  const server = createServer(({ url = "" }, response) => {
    const path = decodeURIComponent(url.replace(/\?.*/, "").replace(/\/$/, "/index.html"));
    const content = path.startsWith(prefix) && site.files.get(path.slice(prefix.length));
    const type = MEDIA_TYPES.get(extname(path)) ?? "application/octet-stream";
    response.writeHead(content ? 200 : 404, { "content-type": type });
    response.end(content ? content() : "");
  });

  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`;
}

/**
 * Opens a URL in a fresh profile. The test fails if a page logs an error, throws, or asks another
 * host for anything; such a request is stopped before it leaves. `requested` has every URL asked for.
 */
export async function openPage(
  url: string,
  options: BrowserContextOptions = {},
): Promise<Page & { requested: string[] }> {
  browser ??= chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });

  const context = await (await browser).newContext(options);
  const page = await context.newPage();
  const problems: string[] = [];
  const requested: string[] = [];

  page.on("request", (request) => requested.push(request.url()));
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "error") {
      problems.push(`${message.text()} (${message.location().url})`);
    }
  });
  await context.route(
    ({ host }) => host !== new URL(url).host,
    (route) => {
      problems.push(`request to ${route.request().url()}`);
      return route.abort();
    },
  );

  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return Object.assign(page, { requested });
}

/** What axe-core finds serious or critical on a page as it stands. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");

  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}: ${node.failureSummary}`));
}
