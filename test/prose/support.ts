import type { Settings } from "../../src/model/project.js";
import { loadProse } from "../../src/prose/prose.js";
import { type Files, messagesOf, readFiles } from "../support/render.js";

/** The prose of files in memory. `html(path)` is that of one file, without the wrapping elements. */
export async function proseOf(files: Files, settings: Partial<Settings> = {}) {
  const project = await readFiles(files, settings);
  const prose = await loadProse(project);

  const html = (path: string): string => {
    const comments = project.readings.find((each) => each.path === path)?.tokens.comments;
    const owners =
      comments?.filter(({ kind }) => kind === "documentation") ??
      project.markdown.filter((each) => each.path === path);
    return owners
      .map((owner) => prose.htmlOf(owner).slice('<div class="documentation">'.length, -6))
      .join("\n");
  };

  const attributes = (name: string) => (path: string) =>
    [...html(path).matchAll(new RegExp(` ${name}="([^"]*)"`, "g"))].map(([, value]) => value);

  return {
    project,
    prose,
    html,
    messages: messagesOf(prose),
    hrefs: attributes("href"),
    ids: attributes("id"),
    sources: attributes("src"),
  };
}

/** One Markdown file, `page.md`, beside any others. */
export async function markdown(text: string, others: Files = {}, settings: Partial<Settings> = {}) {
  const { html, hrefs, ids, sources, ...rest } = await proseOf(
    { "page.md": text, ...others },
    settings,
  );
  const path = "page.md";
  return { ...rest, html: html(path), hrefs: hrefs(path), ids: ids(path), sources: sources(path) };
}
