import { readFileSync } from "node:fs";
import { join } from "node:path";
import { onlyDraws } from "../prose/link/svg.js";

/** All that may stand before `{{head}}`, whose policy then forbids inline script and other hosts. */
const HARMLESS_OPENING =
  /^(\s|<!doctype html>|<(html|head|meta)(\s+(lang|dir|class|charset|name|content)="[^"<>]*")*\s*\/?>|<title>[^<>]*<\/title>)*$/i;

/** What runs script in spite of the policy, and a slot that would complete a tag's name. */
const ACTIVE_TAG = /<(script|iframe|frame|object|embed|base)\b|<[^\s<>/]*\{\{/i;

function contentOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    // The theme reports a file that is there but cannot be read.
    return undefined;
  }
}

function faultOfShell(shell: string): string | undefined {
  const head = shell.search(/\{\{\s*head\s*\}\}/);
  if (head < 0 || !HARMLESS_OPENING.test(shell.slice(0, head))) {
    return "does not open with {{head}} and its security policy";
  }

  const [tag] = ACTIVE_TAG.exec(shell) ?? [];
  return tag && `holds \`${tag}\``;
}

/** Why a folder of templates could run script in a reader's browser, if it could. */
export function faultOfTemplates(folder: string): string | undefined {
  const icon = contentOf(join(folder, "icon.svg"));
  if (icon !== undefined && !onlyDraws(icon)) {
    return "could run script, as its icon.svg does more than draw";
  }

  const shell = contentOf(join(folder, "page.html"));
  const fault = shell && faultOfShell(shell.toString());
  return fault && `could run script, as its page.html ${fault}`;
}
