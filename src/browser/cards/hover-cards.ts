import { element } from "../element.js";

/** In milliseconds: long enough that passing over code shows nothing, and to reach the card. */
const DELAY = { show: 220, hide: 180 } as const;
/** In pixels, from the name and from the window's edges. */
const GAP = { name: 6, edge: 8 } as const;

const CARD_ID = "sigdoc:card";

export type CardContent = readonly (Node | string)[];

/** One kind of card. */
export interface CardKind {
  /** The elements that may have one. */
  readonly selector: string;
  /** Gives what the card holds, once or each time that more has loaded, or else nothing. */
  contents(subject: HTMLElement): AsyncIterable<CardContent>;
}

/** The one card of a page, which shows for one element at a time. */
export class HoverCards {
  readonly box = element("div", { id: CARD_ID, class: "card", role: "tooltip", tabindex: "-1" });
  /** The element whose card is shown. */
  shown: HTMLElement | undefined;
  /** The element whose card is shown, or is about to be. */
  private wanted: HTMLElement | undefined;
  private timer: number | undefined;
  private readonly selector: string;

  constructor(private readonly kinds: readonly CardKind[]) {
    this.selector = `main :is(${kinds.map(({ selector }) => selector).join()})`;
  }

  holds(target: EventTarget | null): boolean {
    return target instanceof Node && this.box.contains(target);
  }

  /** The pointer or the focus has come to `target`. */
  follow(target: EventTarget | null): void {
    const subject = this.subjectAt(target);
    if (subject === this.wanted) {
      return;
    }

    this.wanted = subject;
    clearTimeout(this.timer);
    if (subject === undefined) {
      this.timer = window.setTimeout(() => this.hide(), DELAY.hide);
    } else if (subject !== this.shown) {
      this.timer = window.setTimeout(() => void this.show(subject), DELAY.show);
    }
  }

  /** The reader has asked for the card of `target`, so it comes without delay. */
  async open(target: EventTarget | null): Promise<void> {
    const subject = this.subjectAt(target);
    this.wanted = subject;
    clearTimeout(this.timer);

    if (subject === undefined) {
      this.hide();
    } else if (subject !== this.shown) {
      await this.show(subject);
    }
  }

  dismiss(): void {
    if (this.holds(document.activeElement)) {
      this.shown?.focus();
    }

    void this.open(null);
  }

  private subjectAt(target: EventTarget | null): HTMLElement | undefined {
    const found = target instanceof Element ? target.closest<HTMLElement>(this.selector) : null;
    return this.holds(target) ? this.shown : (found ?? undefined);
  }

  private hide(): void {
    this.shown?.removeAttribute("aria-describedby");
    this.shown = undefined;
    this.box.remove();
  }

  private async show(subject: HTMLElement): Promise<void> {
    const kind = this.kinds.find(({ selector }) => subject.matches(selector));
    this.hide();

    for await (const content of kind?.contents(subject) ?? []) {
      if (this.wanted !== subject) {
        return;
      }

      this.shown = subject;
      this.box.replaceChildren(...content);
      subject.setAttribute("aria-describedby", CARD_ID);
      document.body.append(this.box);
      this.placeBy(subject);
    }
  }

  /** Below the name, or above it where that has more of the room that the card needs. */
  private placeBy(subject: Element): void {
    const { style } = this.box;
    const { clientWidth, clientHeight } = document.documentElement;
    const header = document.querySelector(".site-header")?.getBoundingClientRect().bottom ?? 0;
    style.left = "0";
    style.maxHeight = "";

    const name = subject.getBoundingClientRect();
    const below = clientHeight - name.bottom - GAP.name - GAP.edge;
    const above = name.top - Math.max(0, header) - GAP.name - GAP.edge;
    const isAbove = this.box.offsetHeight > below && above > below;
    style.maxHeight = `${isAbove ? above : below}px`;

    const { width, height } = this.box.getBoundingClientRect();
    const left = Math.max(GAP.edge, Math.min(name.left, clientWidth - width - GAP.edge));
    const top = isAbove ? name.top - GAP.name - height : name.bottom + GAP.name;
    style.left = `${left + scrollX}px`;
    style.top = `${top + scrollY}px`;
  }
}
