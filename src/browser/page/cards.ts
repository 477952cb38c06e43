import type { Card } from "../../site/data.js";
import { PATHS, cardsPath } from "../../site/paths.js";
import { element } from "../element.js";
import { signatureInLines } from "./signature-lines.js";
import { type SiteRoot, decoded } from "./site-root.js";

/** In milliseconds: long enough that passing over code shows nothing, and to reach the card. */
const DELAY = { show: 220, hide: 180 } as const;
/** In pixels, from the name and from the window's edges. */
const GAP = { name: 6, edge: 8 } as const;

const CARD_ID = "sigdoc:card";

function constantAt(target: EventTarget | null): HTMLAnchorElement | undefined {
  const link = target instanceof Element ? target.closest("main a.constant[href]") : null;
  return link instanceof HTMLAnchorElement ? link : undefined;
}

class HoverCards {
  private readonly box = element("div", { id: CARD_ID, class: "card", role: "tooltip" });
  /** The name whose card is shown, or is about to be. */
  private wanted: HTMLAnchorElement | undefined;
  private shown: HTMLAnchorElement | undefined;
  private timer: number | undefined;

  constructor(private readonly root: SiteRoot) {}

  /** The pointer or the focus has come to `target`. */
  follow(target: EventTarget | null): void {
    const isOnCard = target instanceof Node && this.box.contains(target);
    const link = isOnCard ? this.shown : constantAt(target);
    if (link === this.wanted) {
      return;
    }

    this.wanted = link;
    clearTimeout(this.timer);
    if (link === undefined) {
      this.timer = window.setTimeout(() => this.hide(), DELAY.hide);
    } else if (link !== this.shown) {
      this.timer = window.setTimeout(() => void this.show(link), DELAY.show);
    }
  }

  dismiss(): void {
    clearTimeout(this.timer);
    this.wanted = undefined;
    this.hide();
  }

  private hide(): void {
    this.shown?.removeAttribute("aria-describedby");
    this.shown = undefined;
    this.box.remove();
  }

  private async cardOf(link: HTMLAnchorElement): Promise<Card | undefined> {
    const { root } = this;
    if (link.relList.contains("external")) {
      const { cards } = await root.data(PATHS.externalCards);
      return cards?.find(([url]) => new URL(url, root.url).href === link.href)?.[1];
    }

    const page = root.pathOf(link.href);
    const anchor = decoded(link.hash.slice(1));
    const { cards } = page === undefined ? { cards: [] } : await root.data(cardsPath(page));
    return cards?.find(([key]) => key === anchor)?.[1];
  }

  private async show(link: HTMLAnchorElement): Promise<void> {
    const card = await this.cardOf(link);
    if (this.wanted !== link) {
      return;
    }

    this.hide();
    if (card !== undefined) {
      this.fill(card);
      this.shown = link;
      link.setAttribute("aria-describedby", CARD_ID);
      document.body.append(this.box);
      this.placeBy(link);
    }
  }

  private fill([name, kind, signature, notation, summary, place]: Card): void {
    const { root } = this;
    const code = element("pre", {}, root.fragment(signatureInLines(signature)));

    const heading = [element("code", {}, root.fragment(name)), " ", element("small", {}, kind)];
    const footer = [element("span", {}, place), " ", element("span", {}, notation)];
    this.box.replaceChildren(
      element("p", { class: "card-heading" }, ...heading),
      signature && code,
      summary && element("p", { class: "card-summary" }, root.fragment(summary)),
      element("p", { class: "card-footer" }, ...footer),
    );
  }

  /** Below the name, or above it where only that has room. */
  private placeBy(link: Element): void {
    const { style } = this.box;
    const { clientWidth, clientHeight } = document.documentElement;
    style.left = "0";

    const name = link.getBoundingClientRect();
    const { width, height } = this.box.getBoundingClientRect();
    const left = Math.max(GAP.edge, Math.min(name.left, clientWidth - width - GAP.edge));
    const below = name.bottom + GAP.name;
    const above = name.top - GAP.name - height;
    const top = below + height > clientHeight && above > 0 ? above : below;

    style.left = `${left + scrollX}px`;
    style.top = `${top + scrollY}px`;
  }
}

/** Shows a constant's card while the pointer or the focus is on it. */
export function installCards(root: SiteRoot): void {
  const cards = new HoverCards(root);
  document.addEventListener("pointermove", ({ target, pointerType, buttons }) => {
    // A card would be in the way of a reader who is selecting text.
    if (pointerType !== "touch" && buttons === 0) {
      cards.follow(target);
    }
  });

  // A link's target gets the focus, and its card would hide what the reader came for.
  document.addEventListener("focusin", ({ target }) => {
    cards.follow(target === document.querySelector(":target") ? null : target);
  });
  document.addEventListener("focusout", ({ relatedTarget }) => cards.follow(relatedTarget));
  document.documentElement.addEventListener("mouseleave", () => cards.follow(null));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && cards.dismiss());

  // A name that was followed keeps no card, but a declaring name leads to itself.
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a:not([id])") !== null) {
      cards.dismiss();
    }
  });
}
