function openPanel(): HTMLDetailsElement | null {
  return document.querySelector("details.about[open]");
}

/** A declaration's panel lies over the code, so Escape, a click elsewhere or a link closes it. */
export function installPanels(): void {
  document.addEventListener("click", ({ target }) => {
    const panel = openPanel();
    if (panel === null || !(target instanceof Element) || target.closest("dialog") !== null) {
      return;
    }

    if (!panel.contains(target) || target.closest("a") !== null) {
      panel.open = false;
    }
  });

  document.addEventListener("keydown", ({ key }) => {
    const panel = key === "Escape" ? openPanel() : null;
    if (panel !== null && document.querySelector("dialog[open]") === null) {
      panel.open = false;
      panel.querySelector("summary")?.focus();
    }
  });

  // This event does not bubble.
  const showWhole = ({ target }: Event): void => {
    if (target === openPanel()) {
      openPanel()?.lastElementChild?.scrollIntoView({ block: "nearest" });
    }
  };
  document.addEventListener("toggle", showWhole, { capture: true });
}
