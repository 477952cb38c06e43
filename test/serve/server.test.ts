import { chmodSync, renameSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, it } from "vitest";
import { isOwnHost, urlOf } from "../../src/serve/hosts.js";
import { scratch } from "../support/cli.js";
import { PATIENCE, ask, serve } from "./support.js";

const NAT = { "nat.bel": "nat : type.\nz : nat.\n" };

describe("sigdoc serve", () => {
  it("serves on loopback what `build` would write, with one script added, and writes nothing", async () => {
    const project = scratch(NAT);
    const server = await serve(project);
    const page = await server.get("/nat.html?from=paper");
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(page.headers["content-type"]).toBe("text/html; charset=utf-8");
    expect(project.list()).toEqual(["nat.bel"]);

    await project.run("build");
    const script = /<script src="\/_sigdoc\/preview\.js" data-version="[\w-]+"><\/script>/;
    expect(page.text).toMatch(script);
    expect(page.text.replace(script, "")).toBe(project.read("_site/nat.html"));
    expect((await server.get("/")).text.replace(script, "")).toBe(project.read("_site/index.html"));

    const index = await server.get("/_sigdoc/index.json");
    expect(index.text).toBe(project.read("_site/_sigdoc/index.json"));
    expect(index.headers["content-type"]).toBe("application/json; charset=utf-8");
  });

  it("finds pages whose paths need escaping, and a folder's index", async () => {
    const server = await serve(scratch({ "é #1 100%.bel": "o : type.", "sub/index.bel": "" }));

    expect((await server.get("/%C3%A9%20%231%20100%25.html")).status).toBe(200);
    expect((await server.get("/sub/")).status).toBe(200);
    expect((await server.get("/sub")).headers.location).toBe("/sub/");
  });

  it("serves nothing but the site", async () => {
    const outer = scratch({ "secret.txt": "swordfish", "inner/notes.txt": "swordfish" });
    const server = await serve(outer.in("inner").write(NAT));
    const paths = ["/notes.txt", "/nat.bel", "/../secret.txt", "/%2e%2e/secret.txt", "/%00"];

    for (const path of [...paths, "/..%5csecret.txt", `/${outer.path("secret.txt")}`]) {
      const { status, text } = await server.get(path);
      expect([path, status, text.includes("swordfish")]).toEqual([path, 404, false]);
    }

    expect((await server.get("/%3Cimg%3E")).text).toContain("The site has no &lt;img&gt;.");
    expect((await server.get("/%ff")).status).toBe(400);
    expect((await ask(server.url, "/", {}, "POST")).status).toBe(405);
    expect(await ask(server.url, "/", {}, "HEAD")).toMatchObject({ status: 200, text: "" });
  });

  it("refuses a foreign Host header", async () => {
    const server = await serve(scratch(NAT));

    expect((await server.get("/", { host: "example.org" })).status).toBe(403);
    expect((await server.get("/_sigdoc/preview-events", { host: "example.org" })).status).toBe(403);
    expect((await server.get("/", { host: "localhost:9000" })).status).toBe(200);
  });

  it("listens where --host says", async () => {
    const server = await serve(scratch(NAT), "--host", "localhost");

    expect(server.url).toMatch(/^http:\/\/localhost:\d+\/$/);
    expect((await server.get("/")).status).toBe(200);
    expect((await server.get("/", { host: "example.org" })).status).toBe(403);
  });

  it("names a busy port", async () => {
    const project = scratch(NAT);
    const { port } = new URL((await serve(project)).url);

    expect(await project.run("serve", "--port", port)).toEqual({
      status: 2,
      stdout: "",
      stderr: `sigdoc: error: port ${port} is already in use on 127.0.0.1: choose another with --port, or give --port 0 for any free one\n`,
    });
  });

  it.each([
    [["--port", "http"], "--port must be a number from 0 to 65535, not `http`"],
    [["--port", "65536"], "--port must be a number from 0 to 65535, not `65536`"],
    [["--port", "0", "--host", ""], "--host must name an address"],
    [["--port", "0", "absent.bel"], "cannot read `absent.bel`"],
  ])("refuses %j", async (flags, message) => {
    const { status, stderr } = await scratch(NAT).run("serve", ...flags);

    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });

  it.each(["SIGINT", "SIGTERM"] as const)(
    "ends cleanly on %s, with a page open",
    async (signal) => {
      const server = await serve(scratch(NAT), "--quiet");
      const events = await fetch(`${server.url}_sigdoc/preview-events`);
      const reading = events.text().catch(() => "");
      server.child.kill(signal);

      expect(await server.ended).toEqual({
        status: 0,
        stdout: `Serving at ${server.url} until Ctrl-C\n`,
        stderr: "",
      });
      await reading;
    },
  );

  it("ends on a signal without finishing a rebuild", async () => {
    const project = scratch(NAT);
    const server = await serve(project);
    // It appears whole, from a hidden name: any other new name in the folder is a rebuild of its own.
    project.write({ ".huge": `a : type.\n${"c : a -> a.\n".repeat(1_000_000)}` });
    renameSync(project.path(".huge"), project.path("huge.elf"));
    const asking = server.get("/").catch(() => "cut off");
    await new Promise((later) => setTimeout(later, 300));
    server.child.kill("SIGTERM");

    const { status, stderr } = await server.ended;
    expect([status, await asking]).toEqual([0, "cut off"]);
    expect(stderr).not.toContain("Rebuilt");
  });

  it.runIf(process.platform === "linux")("hands its URL to the browser with --open", async () => {
    const project = scratch({ ...NAT, "bin/xdg-open": '#!/bin/sh\necho "$1" > opened.txt\n' });
    chmodSync(project.path("bin/xdg-open"), 0o755);
    const PATH = project.path("bin") + delimiter + process.env.PATH;
    const { url } = await serve(project.withEnvironment({ PATH }), "--open");

    const opened = () => project.has("opened.txt") && project.read("opened.txt");
    await expect.poll(opened, PATIENCE).toBe(`${url}\n`);
  });
});

describe("the names of this machine", () => {
  it.each(["localhost", "LocalHost:80", "docs.localhost", "127.0.0.1:8000", "[::1]:1", "mine"])(
    "include %s",
    (header) => expect(isOwnHost(header, "mine")).toBe(true),
  );

  it.each([undefined, "", "localhost.example.org", "127.0.0.1.example.org", "a@localhost"])(
    "do not include %j",
    (header) => expect(isOwnHost(header, "mine")).toBe(false),
  );

  it("make URLs that a browser can open", () => {
    expect(urlOf("::1", 80)).toBe("http://[::1]:80/");
    expect(urlOf("0.0.0.0", 80)).toBe("http://localhost:80/");
  });
});
