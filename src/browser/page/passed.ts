import { countLeading } from "../../syntax/bisect.js";

/** The index of the last of some things that has passed a height of the window, or -1. */
export function lastPassed(inOrder: readonly Element[], height: number): number {
  const hasPassed = (part: Element): boolean =>
    (part.closest("details:not([open])") ?? part).getBoundingClientRect().top <= height;
  return countLeading(inOrder, hasPassed) - 1;
}
