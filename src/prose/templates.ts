import type { SourceFile } from "../syntax/source.js";
import type { Thread } from "../thread/job.js";
import { type MarkdownText, markdownOfFile } from "./markdown-text.js";
import type { Template } from "./template.js";

const LENGTH_WORTH_A_THREAD = 4_000;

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

/** Starts on Markdown files in another thread, if they are long enough to be worth it. */
export function compileAhead(markdown: readonly SourceFile[], thread: Thread): void {
  const texts = markdown.filter((source) => !compiled.has(source)).map(markdownOfFile);
  if (texts.reduce((sum, { text }) => sum + text.length, 0) < LENGTH_WORTH_A_THREAD) {
    return;
  }

  for (const { source, text } of texts) {
    const call = { bundle: "markdown", name: "compileMarkdown", argumentList: [text] } as const;
    const made = thread.begin<Template>(call).whenDone();
    templatesOf(source).set(
      text,
      made.then((template) => template ?? compileHere(text)),
    );
  }
}
