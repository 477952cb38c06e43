import type { SourceFile } from "../syntax/source.js";
import { type MarkdownText, markdownOfFile } from "./markdown-text.js";
import type { Template } from "./template.js";

/** In characters. With less of either, a thread takes longer to start than it saves. */
const WORTH_A_THREAD = { markdown: 4_000, code: 300_000 } as const;

/** A rebuild has the same `SourceFile` for a file that did not change, and so finds these again. */
const compiled = new WeakMap<SourceFile, Map<string, Promise<Template>>>();

async function compileHere(text: string): Promise<Template> {
  const { compileMarkdown } = await import("./compile/compile.js");
  return compileMarkdown(text);
}

function templatesOf(source: SourceFile): Map<string, Promise<Template>> {
  const ofFile = compiled.get(source) ?? new Map<string, Promise<Template>>();
  compiled.set(source, ofFile);
  return ofFile;
}

export function templateOf({ source, text }: MarkdownText): Promise<Template> {
  const ofFile = templatesOf(source);
  const template = ofFile.get(text) ?? compileHere(text);
  ofFile.set(text, template);
  return template;
}

function lengthOf(files: readonly { readonly text: string }[]): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

/** Starts on Markdown files in another thread, if reading the signatures leaves it time enough. */
export async function compileAhead(
  markdown: readonly SourceFile[],
  signatures: readonly SourceFile[],
): Promise<void> {
  const texts = markdown.filter((source) => !compiled.has(source)).map(markdownOfFile);
  if (lengthOf(texts) < WORTH_A_THREAD.markdown || lengthOf(signatures) < WORTH_A_THREAD.code) {
    return;
  }

  const { compileInThread } = await import("./thread.js");
  const made = compileInThread(texts.map(({ text }) => text));
  for (const [index, { source, text }] of texts.entries()) {
    const template = made.then((templates) => templates[index] ?? compileHere(text));
    templatesOf(source).set(text, template);
  }
}
