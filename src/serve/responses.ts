import { lookup } from "mrmime";
import { escapeHtml } from "../html/escape.js";
import { siteUrl } from "../html/url.js";
import { FRONT_PAGE } from "../project/pages.js";
import { readPackageFile } from "../project/package-files.js";
import type { Build } from "./builder.js";
import { PREVIEW_SCRIPT } from "./protocol.js";

export interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: readonly Uint8Array[];
  readonly headers?: Readonly<Record<string, string>>;
}

const HTML = "text/html; charset=utf-8";

export function plainAnswer(status: number, text: string, headers?: Answer["headers"]): Answer {
  return { status, type: "text/plain; charset=utf-8", body: [Buffer.from(`${text}\n`)], headers };
}

function mediaTypeOf(path: string): string {
  const type = lookup(path) ?? "application/octet-stream";
  return /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type;
}

/** The one difference between a served page and a written one. */
function withReloading(page: Uint8Array, { version }: Build): Uint8Array[] {
  const script = `<script src="/${PREVIEW_SCRIPT}" data-version="${version}"></script>`;
  const bytes = Buffer.from(page.buffer, page.byteOffset, page.length);
  const found = bytes.lastIndexOf("</body>");
  const end = found < 0 ? bytes.length : found;
  return [bytes.subarray(0, end), Buffer.from(script), bytes.subarray(end)];
}

/** It reloads like any page, so it gives way to the real one as soon as there is one. */
export function noticeAnswer(status: number, title: string, text: string, build: Build): Answer {
  const html = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,"><title>${escapeHtml(title)}</title></head>
<body style="font-family: system-ui, sans-serif; max-width: 42rem; margin: 4rem auto; padding: 0 1rem">
<h1>${escapeHtml(title)}</h1><p>${escapeHtml(text)}</p><p><a href="/">Go to the front page</a></p>
</body></html>
`;
  return { status, type: HTML, body: withReloading(Buffer.from(html), build) };
}

/** A request's path from the site's root. Undefined where its escapes are not UTF-8. */
export function pathOf(target: string): string | undefined {
  try {
    return decodeURIComponent(target.replace(/[?#].*/s, "")).replace(/^\//, "");
  } catch {
    return undefined;
  }
}

/** A path is only ever a key of the site's files, never a name on disk, so none can lead outside. */
export function fileAnswer(wanted: string, build: Build): Answer {
  const { files } = build.site;
  const path = wanted === "" || wanted.endsWith("/") ? wanted + FRONT_PAGE : wanted;
  const content =
    path === PREVIEW_SCRIPT ? () => readPackageFile("dist/browser/preview.js") : files.get(path);

  if (content !== undefined) {
    const made = content();
    const bytes = typeof made === "string" ? Buffer.from(made) : made;
    const type = mediaTypeOf(path);
    return { status: 200, type, body: type === HTML ? withReloading(bytes, build) : [bytes] };
  }

  // As the hosts of static sites do.
  if (files.has(`${path}/${FRONT_PAGE}`)) {
    return plainAnswer(302, "This is a folder.", { location: `/${siteUrl(path)}/` });
  }

  return noticeAnswer(404, "Not found", `The site has no ${path}.`, build);
}
