import { recall, remember } from "./preferences.js";
import { decoded } from "./site-root.js";

export function openAround(target: Element): void {
  for (let outer = target.parentElement; outer !== null; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) {
      outer.open = true;
    }
  }
}

/** Opens the folds around the element that a fragment names, and the fold of its own proof. */
function reveal(hash: string): Element | undefined {
  const target = document.getElementById(decoded(hash.slice(1)));
  if (target === null) {
    return undefined;
  }

  target.closest(".entry")?.querySelector(".fold")?.setAttribute("open", "");
  openAround(target);
  return target;
}

/** Makes a change to the page, and keeps what the reader was at in view. */
function keepingPlace(change: () => void): void {
  const header = document.querySelector(".site-header")?.getBoundingClientRect().bottom ?? 0;
  const reading = [...document.querySelectorAll(".entry, .documentation")].find(
    (part) => part.getBoundingClientRect().bottom > header,
  );
  const top = reading?.getBoundingClientRect().top ?? 0;

  change();
  if (reading !== undefined) {
    scrollBy(0, reading.getBoundingClientRect().top - Math.max(top, header));
  }
}

function installFoldAll(button: HTMLElement, folds: readonly HTMLDetailsElement[]): void {
  let isFolded = false;

  const setFolded = (folded: boolean): void => {
    isFolded = folded;
    folds.forEach((fold) => fold.toggleAttribute("open", !folded));
    button.textContent = folded ? "Unfold all" : "Fold all";
  };

  // Only the reader's own choice keeps proofs folded in print.
  const choose = (folded: boolean): void => {
    setFolded(folded);
    remember("folded", folded ? "yes" : undefined);
    document.documentElement.classList.toggle("all-folded", folded);
  };

  if (recall("folded") !== undefined) {
    choose(true);
  } else if (folds.every(({ open }) => !open)) {
    setFolded(true);
  }

  button.addEventListener("click", () => keepingPlace(() => choose(!isFolded)));
  button.hidden = false;
}

/** What is folded from far down its margin would leave the reader somewhere after it. */
function returnToHead(part: Element): void {
  const covered = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  if (!part.matches(":has(> [open])") && part.getBoundingClientRect().bottom < covered) {
    part.scrollIntoView();
  }
}

/** "Fold all", which holds from page to page, and links that open what hides their target. */
export function installFolds(): void {
  const button = document.querySelector<HTMLElement>(".fold-all");
  const folds = [...document.querySelectorAll<HTMLDetailsElement>("details.fold")];
  if (button !== null && folds.length > 0) {
    installFoldAll(button, folds);
  }

  document.addEventListener("click", ({ target: clicked }) => {
    const handle = clicked instanceof Element ? clicked.closest(".code summary") : null;
    const part = handle?.closest(".case, .code");
    if (part) {
      setTimeout(returnToHead, 0, part);
    }
  });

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
