/** How to read a graph whose boxes are `things`, in the same words for every graph. */
export function captionOf(things: string): string {
  return `An arrow leads from a box to one that it uses. Arrows that follow from others are left out, and ${things} that use one another share a box.`;
}
