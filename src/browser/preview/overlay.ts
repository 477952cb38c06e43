import type { PreviewState } from "../../serve/protocol.js";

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

function withText<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  text: string,
): HTMLElementTagNameMap[Name] {
  return Object.assign(document.createElement(name), { textContent: text });
}

function createOverlay(title: string, text: string): HTMLElement {
  const host = document.createElement("sigdoc-errors");
  const hide = withText("button", "Hide");
  hide.addEventListener("click", () => host.remove());

  const messages = withText("pre", text);
  messages.tabIndex = 0;

  const panel = document.createElement("section");
  panel.setAttribute("role", "alert");
  panel.append(withText("strong", title), hide, messages);
  host.attachShadow({ mode: "open" }).append(withText("style", STYLE), panel);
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
