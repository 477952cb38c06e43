import type { SourceFile } from "../syntax/source.js";
import type * as Compiler from "./compile/compile.js";
import type { MarkdownText } from "./markdown-text.js";
import type { Macros, Template } from "./template.js";

interface Compiled {
  readonly macros: Macros;
  readonly template: Promise<Template>;
}

/** A rebuild has the same `SourceFile` for a file that did not change, and so finds these again. */
const compiled = new WeakMap<SourceFile, Map<string, Compiled>>();

/** The libraries for Markdown and HTML. Nothing else imports them, so a run without prose has none. */
export function loadCompiler(): Promise<typeof Compiler> {
  return import("./compile/compile.js");
}

async function compileHere(text: string, macros: Macros): Promise<Template> {
  const { compileMarkdown } = await loadCompiler();
  return compileMarkdown(text, macros);
}

/** `macros` are those that the page has defined above this text. */
export function templateOf({ source, text }: MarkdownText, macros: Macros): Promise<Template> {
  const ofFile = compiled.get(source) ?? new Map<string, Compiled>();
  compiled.set(source, ofFile);

  const known = ofFile.get(text);
  const template = known?.macros === macros ? known.template : compileHere(text, macros);
  ofFile.set(text, { macros, template });
  return template;
}
