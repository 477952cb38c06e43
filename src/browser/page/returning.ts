import { openAround } from "./folds.js";
import { lastPassed } from "./passed.js";

/** A piece of code, as so many after an id, and its height in the window. */
interface Place {
  readonly id: string;
  readonly after: number;
  readonly top: number;
}

/** In milliseconds. Finding the place takes too long for every step of a scroll. */
const PAUSE = 250;

const MARKS = ".listing :is(pre.source, pre.source [id])";

function isPlace(state: unknown): state is Place {
  return typeof state === "object" && state !== null && "id" in state && "after" in state;
}

function placeNow(marks: readonly Element[]): Place | undefined {
  const index = lastPassed(marks, innerHeight / 2);
  const shown = marks.findLastIndex(
    (mark, at) => at <= index && mark.closest("details:not([open])") === null,
  );
  const named = marks.findLastIndex(({ id }, at) => at <= shown && id !== "");
  const [id, top] = [marks[named]?.id, marks[shown]?.getBoundingClientRect().top];
  return id === undefined || top === undefined ? undefined : { id, after: shown - named, top };
}

function returnTo({ id, after, top }: Place, marks: readonly Element[]): void {
  const named = marks.findIndex((mark) => mark.id === id);
  const mark = named < 0 ? undefined : marks[named + after];
  if (mark !== undefined) {
    openAround(mark);
    scrollBy(0, mark.getBoundingClientRect().top - top);
  }
}

/**
 * A browser remembers how far a page was scrolled. On a large page, whose parts have estimated
 * lengths until they are seen, that is another place after a reload or after going back.
 */
export function installReturning(): void {
  if (document.querySelector(".stretch") === null) {
    return;
  }

  const marks = [...document.querySelectorAll(MARKS)];
  const earlier: unknown = history.state;
  const note = (): void => history.replaceState(placeNow(marks), "");

  const start = (): void => {
    if (isPlace(earlier)) {
      returnTo(earlier, marks);
    }

    let timer: ReturnType<typeof setTimeout> | undefined;
    const noteLater = (): void => {
      clearTimeout(timer);
      timer = setTimeout(note, PAUSE);
    };
    addEventListener("scroll", noteLater, { passive: true });
    addEventListener("click", note);
  };

  // By then the browser has had its own try.
  addEventListener("load", () => requestAnimationFrame(start));
}
