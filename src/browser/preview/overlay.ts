import type { PreviewState } from "../../serve/protocol.js";
import { element } from "../element.js";

/** It has a style of its own, in a shadow tree, since the error may be in the site's. */
const STYLE = `
:host {
  all: initial;
  position: fixed;
  inset: auto 0 0;
  z-index: 2147483647;
}
section {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
  gap: 0.5rem;
  box-sizing: border-box;
  max-height: 45vh;
  padding: 0.75rem 1.25rem;
  border-top: 3px solid #f5988f;
  background: #26191a;
  color: #f3eeea;
  font: 0.875rem system-ui, sans-serif;
}
strong { align-self: center; color: #f5988f; }
button {
  padding: 0.2rem 0.7rem;
  border: 1px solid #8d7b7b;
  border-radius: 6px;
  background: none;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
pre {
  grid-column: 1 / -1;
  margin: 0;
  overflow: auto;
  font: 0.8125rem/1.45 "DejaVu Sans Mono", Menlo, Consolas, monospace;
  white-space: pre-wrap;
}
@media print { section { display: none; } }`;

let shown: { readonly host: HTMLElement; readonly text: string } | undefined;

function createOverlay(title: string, text: string): HTMLElement {
  const host = document.createElement("sigdoc-errors");
  const hide = element("button", {}, "Hide");
  hide.addEventListener("click", () => host.remove());

  const messages = element("pre", { tabindex: "0" }, text);
  const panel = element("section", { role: "alert" }, element("strong", {}, title), hide, messages);
  host.attachShadow({ mode: "open" }).append(element("style", {}, STYLE), panel);
  return host;
}

/** Shows a build's errors over the page. Once hidden, the same errors stay hidden. */
export function showErrors({ errors, errorCount }: PreviewState): void {
  const text = errors.join("\n");
  if (text === shown?.text) {
    return;
  }

  shown?.host.remove();
  shown = undefined;

  if (errorCount > 0) {
    const count = errorCount === 1 ? "1 error" : `${errorCount} errors`;
    const title = errorCount > errors.length ? `${count}, the first ${errors.length} here` : count;
    shown = { host: createOverlay(title, text), text };
    document.body.append(shown.host);
  }
}
