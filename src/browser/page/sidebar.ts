import { PATHS } from "../../site/paths.js";
import { lastPassed } from "./passed.js";
import { decoded, type SiteRoot } from "./site-root.js";

/** How far down the window a heading or declaration counts as the one being read, in pixels. */
const READING_LINE = 170;

/** Scrolls the list around a link, and nothing else, so that the link is in view. */
function keepInView(link: Element): void {
  const list = link.closest("nav");
  const inner = link.getBoundingClientRect();
  const outer = list?.getBoundingClientRect();
  if (list && outer && (inner.top < outer.top + inner.height || inner.bottom > outer.bottom)) {
    list.scrollTop += inner.top - outer.top - outer.height / 2;
  }
}

function showCurrentFile(): void {
  const current = document.querySelector(".files [aria-current]");
  if (current !== null) {
    keepInView(current);
  }
}

/** A page lists only the files near it. The whole list is one script for all pages. */
async function listAllFiles(root: SiteRoot, list: Element): Promise<void> {
  const { files } = await root.data(PATHS.fileList);
  if (files === undefined) {
    return;
  }

  const page = root.pathOf(location.href);
  list.replaceChildren(root.fragment(files));
  [...list.querySelectorAll("a")]
    .find(({ href }) => root.pathOf(href) === page)
    ?.setAttribute("aria-current", "page");
  showCurrentFile();
}

/** Marks the last entry of the outline that has passed the top of the window. */
function followReading(): void {
  const links = new Map(
    Array.from(document.querySelectorAll<HTMLAnchorElement>(".outline a"), (link) => [
      decoded(link.hash.slice(1)),
      link,
    ]),
  );
  // An outline with groups is not in the page's order.
  const targets = [...document.querySelectorAll("main [id]")].filter(({ id }) => links.has(id));
  let current: Element | undefined;

  // The next entry may have passed the line too, and near the page's end the target cannot.
  const targetInView = (): Element | undefined => {
    const id = decoded(location.hash.slice(1));
    const top = document.getElementById(id)?.getBoundingClientRect().top ?? 0;
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    return top > 0 && (top <= READING_LINE || isAtEnd) ? links.get(id) : undefined;
  };

  const update = (): void => {
    const link = targetInView() ?? links.get(targets[lastPassed(targets, READING_LINE)]?.id ?? "");
    if (link !== current) {
      current?.removeAttribute("aria-current");
      current = link;
      link?.setAttribute("aria-current", "location");
      if (link !== undefined) {
        keepInView(link);
      }
    }
  };

  addEventListener("scroll", update, { passive: true });
  addEventListener("hashchange", update);
}

export function installSidebar(root: SiteRoot): void {
  const partial = document.querySelector(".files [data-partial]");
  if (partial !== null) {
    void listAllFiles(root, partial);
  }

  showCurrentFile();
  followReading();

  // On a narrow screen it covers the page, so it goes once the reader has chosen.
  const sidebar = document.querySelector<HTMLElement>(".sidebar[popover]");
  sidebar?.addEventListener("toggle", showCurrentFile);
  sidebar?.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a") !== null) {
      sidebar.togglePopover(false);
    }
  });
}
