/** Lights a variable's binder and uses. They share a `data-v`, which names the binder. */
export function installVariables(): void {
  let lit: Element[] = [];

  const light = ({ target }: Event): void => {
    // A reader who has gone on to a variable's card is still at the variable.
    if (target instanceof Element && target.closest(".card") !== null) {
      return;
    }

    const binder = target instanceof HTMLElement ? target.dataset.v : undefined;
    lit.forEach((element) => element.classList.remove("lit"));
    lit = binder ? [...document.querySelectorAll(`[data-v="${CSS.escape(binder)}"]`)] : [];
    lit.forEach((element) => element.classList.add("lit"));
  };

  // A touch counts as the pointer coming over, and the light stays until the next one.
  document.addEventListener("pointerover", light);
  document.addEventListener("focusin", light);
}
