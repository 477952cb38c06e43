import { recall, remember } from "./preferences.js";
import { decoded } from "./site-root.js";

/** Opens the folds around the element that a fragment names, and the fold of its own proof. */
function reveal(hash: string): Element | undefined {
  const target = document.getElementById(decoded(hash.slice(1)));
  if (target === null) {
    return undefined;
  }

  target.closest(".entry")?.querySelector(".fold")?.setAttribute("open", "");
  for (let outer = target.parentElement; outer !== null; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) {
      outer.open = true;
    }
  }

  return target;
}

function installFoldAll(button: HTMLElement): void {
  const folds = [...document.querySelectorAll<HTMLDetailsElement>("details.fold")];
  let isFolded = false;

  const setFolded = (folded: boolean): void => {
    isFolded = folded;
    folds.forEach((fold) => fold.toggleAttribute("open", !folded));
    button.textContent = folded ? "Unfold all" : "Fold all";
    document.documentElement.classList.toggle("all-folded", folded);
  };

  button.addEventListener("click", () => {
    setFolded(!isFolded);
    remember("folded", isFolded ? "yes" : undefined);
  });

  if (recall("folded") !== undefined || folds.every(({ open }) => !open)) {
    setFolded(true);
  }

  button.hidden = false;
}

/** "Fold all", which holds from page to page, and links that open what hides their target. */
export function installFolds(): void {
  const button = document.querySelector<HTMLElement>(".fold-all");
  if (button !== null) {
    installFoldAll(button);
  }

  // On a reload, or on going back, the browser knows better where the reader was.
  const [arrival] = performance.getEntriesByType("navigation");
  const target = reveal(location.hash);
  if (arrival instanceof PerformanceNavigationTiming && arrival.type === "navigate") {
    target?.scrollIntoView();
  }

  addEventListener("hashchange", () => reveal(location.hash));

  // A link to the fragment that the page is at already changes no hash.
  document.addEventListener("click", ({ target: clicked }) => {
    const link = clicked instanceof Element ? clicked.closest("a") : null;
    if (link instanceof HTMLAnchorElement && link.href === location.href) {
      reveal(link.hash);
    }
  });
}
