import { siteUrl } from "../../html/url.js";
import type { SiteData } from "../../site/data.js";
import { loadScript } from "../load-script.js";

declare global {
  interface Window {
    /** Filled by the scripts of data, by their paths. */
    sigdocData?: Map<string, SiteData>;
  }
}

/** Where the site is, and the way to its files from the page that is open. */
export class SiteRoot {
  private readonly loading = new Map<string, Promise<SiteData>>();

  /** `url` is absolute, and ends in a slash. */
  constructor(readonly url: string) {}

  /** The running script is in `_sigdoc/`. */
  static ofCurrentScript(): SiteRoot {
    const source = document.currentScript?.getAttribute("src") ?? "";
    return new SiteRoot(new URL("../", new URL(source, location.href)).href);
  }

  /** The path in the site of an absolute URL's file, or undefined if it is elsewhere. */
  pathOf(url: string): string | undefined {
    const [file = ""] = url.split(/[?#]/);
    if (!file.startsWith(this.url)) {
      return undefined;
    }

    // Some hosts serve a page without its extension, and all serve the front page without a name.
    const path = decoded(file.slice(this.url.length)) || "index";
    return path.endsWith(".html") ? path : `${path}.html`;
  }

  /** A script of data, loaded once. Where it cannot be loaded it is empty, until the next try. */
  data(path: string): Promise<SiteData> {
    const data =
      this.loading.get(path) ??
      loadScript(this.url + siteUrl(path), () => window.sigdocData?.get(path)).catch(() => {
        this.loading.delete(path);
        return {};
      });

    this.loading.set(path, data);
    return data;
  }

  /** Markup from the site's own data, whose links start from `base`. */
  fragment(html: string, base = this.url): DocumentFragment {
    const template = document.createElement("template");
    template.innerHTML = html;
    for (const link of template.content.querySelectorAll("a")) {
      link.setAttribute("href", new URL(link.getAttribute("href") ?? "", base).href);
    }

    return template.content;
  }
}

/** A part of a URL as text. One that a person typed may hold a stray `%`. */
export function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
