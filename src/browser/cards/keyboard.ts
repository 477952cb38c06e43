import { type LazyTypes, SITUATION, VARIABLE } from "../types/page-types.js";
import type { HoverCards } from "./hover-cards.js";

const STOP = `${VARIABLE}, ${SITUATION}`;

interface Move {
  readonly isForward: boolean;
  readonly changesLine: boolean;
}

const MOVES = new Map<string, Move>([
  ["ArrowRight", { isForward: true, changesLine: false }],
  ["ArrowLeft", { isForward: false, changesLine: false }],
  ["ArrowDown", { isForward: true, changesLine: true }],
  ["ArrowUp", { isForward: false, changesLine: true }],
]);

/** The variables and arrows of a declaration that are in view and lie that way, nearest first. */
function stopsFrom(from: HTMLElement, { isForward, changesLine }: Move): HTMLElement[] {
  const all = [...(from.closest(".entry")?.querySelectorAll<HTMLElement>(`${STOP}, :focus`) ?? [])];
  const at = all.indexOf(from);
  const ahead = isForward ? all.slice(at + 1) : all.slice(0, at).reverse();
  const stops = ahead.filter((stop) => stop.closest("details:not([open])") === null);

  const { top, height } = from.getBoundingClientRect();
  const isElsewhere = (stop: Element): boolean =>
    Math.abs(stop.getBoundingClientRect().top - top) > height / 2;
  const skipped = changesLine ? stops.findIndex(isElsewhere) : 0;
  return skipped < 0 ? [] : stops.slice(skipped);
}

/** The card stands at the end of the page, so Tab must lead from its ends back to the code. */
function installWayBack(cards: HoverCards): void {
  cards.box.addEventListener("keydown", (event) => {
    const stops = [cards.box, ...cards.box.querySelectorAll("a")];
    const ends = event.shiftKey ? stops.slice(0, 2) : stops.slice(-1);
    if (event.key === "Tab" && ends.some((end) => end === event.target)) {
      event.preventDefault();
      cards.shown?.focus();
    }
  });
}

/** A link's card tells a reader who came by keyboard that variables are within reach. */
function installHint({ box }: HoverCards): void {
  document.addEventListener("focusin", ({ target }) => {
    const isLink = target instanceof Element && target.matches("pre.source a:focus-visible");
    box.classList.toggle(
      "with-keys",
      isLink && Boolean(target.closest(".entry")?.querySelector(STOP)),
    );
  });
}

/**
 * Variables are too many for each to be a tab stop. Instead, from any link in a declaration's
 * code, the arrow keys go through those that have a card, and Enter goes into the card.
 */
export function installCardKeys(cards: HoverCards, types: LazyTypes): void {
  async function step(move: Move): Promise<void> {
    const known = await types();
    const from = document.activeElement;
    const next =
      from instanceof HTMLElement && stopsFrom(from, move).find((each) => known?.knows(each));
    if (!next) {
      return;
    }

    // A screen reader reads the description that an element has when it gets the focus.
    next.tabIndex = -1;
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
    await cards.open(next);
    next.focus();
  }

  installWayBack(cards);
  installHint(cards);
  document.addEventListener("keydown", (event) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || !(target instanceof HTMLElement)) {
      return;
    }

    // On a link, up and down still scroll the page, and so do the others where nothing is to reach.
    const move = target.closest("pre.source") === null ? undefined : MOVES.get(key);
    const isStop = target.matches(STOP);
    if (move && (isStop || (!move.changesLine && stopsFrom(target, move).length > 0))) {
      event.preventDefault();
      void step(move);
    } else if (key === "Enter" && isStop) {
      void cards.open(target).then(() => cards.box.focus());
    }
  });
}
