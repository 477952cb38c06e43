import type { SourceFile } from "../syntax/source.js";
import type { MarkdownText } from "./markdown-text.js";
import type { Template } from "./template.js";

/** A rebuild has the same `SourceFile` for a file that did not change, and so finds these again. */
const compiled = new WeakMap<SourceFile, Map<string, Promise<Template>>>();

async function compileHere(text: string): Promise<Template> {
  const { compileMarkdown } = await import("./compile/compile.js");
  return compileMarkdown(text);
}

export function templateOf({ source, text }: MarkdownText): Promise<Template> {
  const ofFile = compiled.get(source) ?? new Map<string, Promise<Template>>();
  compiled.set(source, ofFile);

  const template = ofFile.get(text) ?? compileHere(text);
  ofFile.set(text, template);
  return template;
}
