/** A box that scrolls must be within reach of the keyboard, even if it holds no link. */
export function installScrollers(): void {
  const observer = new ResizeObserver((changes) => {
    const scrolling = changes.map(({ target }) => target.scrollWidth > target.clientWidth);
    changes.forEach(({ target }, index) => {
      if (scrolling[index]) {
        target.setAttribute("tabindex", "0");
      } else {
        target.removeAttribute("tabindex");
      }
    });
  });

  for (const box of document.querySelectorAll(".entry > pre")) {
    if (box.querySelector("a") === null) {
      observer.observe(box);
    }
  }
}
