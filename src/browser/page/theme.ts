import { recall, remember } from "./preferences.js";

const SYSTEM_IS_DARK = matchMedia("(prefers-color-scheme: dark)");

function setTheme(theme: string | undefined): void {
  if (theme === undefined) {
    delete document.documentElement.dataset.theme;
  } else {
    document.documentElement.dataset.theme = theme;
  }
}

function isDark(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme === undefined ? SYSTEM_IS_DARK.matches : theme === "dark";
}

export function applyTheme(): void {
  setTheme(recall("theme"));
}

/** The switch leaves the system's theme, and switching back follows the system again. */
export function installThemeSwitch(): void {
  const button = document.querySelector<HTMLElement>(".theme-button");
  if (button === null) {
    return;
  }

  const showState = (): void => button.setAttribute("aria-pressed", String(isDark()));
  button.addEventListener("click", () => {
    const other = isDark() ? "light" : "dark";
    const theme = isDark() === SYSTEM_IS_DARK.matches ? other : undefined;
    setTheme(theme);
    remember("theme", theme);
    showState();
  });

  // A page that the reader goes back to is not loaded again.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) {
      applyTheme();
      showState();
    }
  });

  SYSTEM_IS_DARK.addEventListener("change", showState);
  showState();
  button.hidden = false;
}
