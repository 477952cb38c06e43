/** Lights a variable's binder and uses. They share a `data-v`, which names the binder. */
export function installVariables(): void {
  let lit: Element[] = [];

  // A touch counts as the pointer coming over, and the light stays until the next one.
  document.addEventListener("pointerover", ({ target }) => {
    const binder = target instanceof HTMLElement ? target.dataset.v : undefined;
    lit.forEach((element) => element.classList.remove("lit"));
    lit = binder ? [...document.querySelectorAll(`[data-v="${CSS.escape(binder)}"]`)] : [];
    lit.forEach((element) => element.classList.add("lit"));
  });
}
