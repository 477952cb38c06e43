interface Place {
  readonly top: number;
  readonly folds: readonly [key: string, isOpen: boolean][];
}

const KEY = `sigdoc:place:${location.pathname}`;

/** Each fold is known by the last id before it, which an edit elsewhere leaves alone. */
function foldsByKey(): Map<string, HTMLDetailsElement> {
  const folds = new Map<string, HTMLDetailsElement>();
  let id = "";
  let count = 0;

  for (const element of document.querySelectorAll("[id], details")) {
    if (element.id !== "") {
      id = element.id;
      count = 0;
    }

    if (element instanceof HTMLDetailsElement) {
      folds.set(`${id} ${count++}`, element);
    }
  }

  return folds;
}

/** Notes how far the page is scrolled, and its folds, without which that would be another place. */
export function rememberPlace(): void {
  const place: Place = {
    top: scrollY,
    folds: Array.from(foldsByKey(), ([key, { open }]) => [key, open]),
  };

  try {
    sessionStorage.setItem(KEY, JSON.stringify(place));
  } catch {
    // Without storage, the browser's own memory of the position has to do.
  }
}

function takePlace(): Place | undefined {
  try {
    const stored = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    return stored === null ? undefined : JSON.parse(stored);
  } catch {
    return undefined;
  }
}

export function restorePlace(): void {
  const place = takePlace();
  if (place === undefined) {
    return;
  }

  const restore = (): void => {
    const folds = foldsByKey();
    for (const [key, isOpen] of place.folds) {
      folds.get(key)?.toggleAttribute("open", isOpen);
    }

    scrollTo({ top: place.top, behavior: "instant" });
  };

  // At once, so that nothing jumps, and again once images and the URL's anchor have had their say.
  restore();
  addEventListener("load", restore, { once: true });
}
