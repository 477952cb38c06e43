import type { SiteRoot } from "../page/site-root.js";
import { type LazyTypes, lazyTypes } from "../types/page-types.js";
import { constantCard } from "./constant-card.js";
import { HoverCards } from "./hover-cards.js";
import { installCardKeys } from "./keyboard.js";
import { ruleCard, situationCard, variableCard } from "./type-cards.js";

/** Any link but a declaring name, which leads to itself. */
const LEADS_AWAY = "a:not([id])";

function isIn(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function installPointer(cards: HoverCards, types: LazyTypes | undefined): void {
  let latest: PointerEvent | undefined;

  // An arrow has no element until the types have loaded, so what is at a point can change.
  async function targetOf({ target, clientX, clientY }: PointerEvent): Promise<EventTarget | null> {
    if (types === undefined || !isIn(target, "pre.source") || isIn(target, "a")) {
      return target;
    }

    await types();
    return isIn(target, "span > span") ? target : document.elementFromPoint(clientX, clientY);
  }

  document.addEventListener("pointermove", async (event) => {
    // A card would be in the way of a reader who is selecting text.
    if (event.pointerType !== "touch" && event.buttons === 0) {
      latest = event;
      const target = await targetOf(event);
      if (latest === event) {
        cards.follow(target);
      }
    }
  });

  // A finger that scrolls is cancelled, and never comes up. One on a link follows it.
  document.addEventListener("pointerup", async (event) => {
    if (event.pointerType !== "mouse" && !isIn(event.target, LEADS_AWAY)) {
      await cards.open(await targetOf(event));
    }
  });

  document.documentElement.addEventListener("mouseleave", () => {
    latest = undefined;
    cards.follow(null);
  });

  // A name that was followed keeps no card.
  document.addEventListener("click", ({ target }) => {
    if (isIn(target, LEADS_AWAY)) {
      cards.dismiss();
    }
  });
}

function installFocus(cards: HoverCards): void {
  // A tap moves the focus after it has opened a card, and must not close that card again.
  let isPressing = false;
  for (const type of ["pointerdown", "pointercancel", "click", "keydown"]) {
    document.addEventListener(type, () => (isPressing = type === "pointerdown"));
  }

  const follow = (target: EventTarget | null): void => {
    if (!isPressing) {
      cards.follow(target);
    }
  };

  // A link's target gets the focus, and its card would hide what the reader came for.
  document.addEventListener("focusin", ({ target }) => {
    follow(target === document.querySelector(":target") ? null : target);
  });
  document.addEventListener("focusout", ({ relatedTarget }) => follow(relatedTarget));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && cards.dismiss());
}

/** Shows the card of a constant, a variable or a branch while the pointer or the focus is on it. */
export function installCards(root: SiteRoot): void {
  const types = lazyTypes(root);
  const typeKinds = types ? [variableCard(root, types), situationCard(root, types)] : [];
  const cards = new HoverCards([constantCard(root), ruleCard(root), ...typeKinds]);

  installPointer(cards, types);
  installFocus(cards);
  if (types !== undefined) {
    installCardKeys(cards, types);
  }
}
