// Light or dark: the system's choice, until the reader makes another.

const KEY = "dragonet-theme";

/** Call it before the page is drawn, so that the wrong theme never flashes. */
export function startTheme(): void {
  const { dataset } = document.documentElement;
  const chosen = storage()?.getItem(KEY);
  if (chosen) dataset.theme = chosen;
  addEventListener("DOMContentLoaded", () => {
    const button = document.querySelector<HTMLElement>("button.theme");
    if (!button) return;
    button.hidden = false;
    button.onclick = (): void => {
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      dataset.theme = (dataset.theme ?? system) === "dark" ? "light" : "dark";
      storage()?.setItem(KEY, dataset.theme);
    };
  });
}

/** Null where the browser forbids it. */
function storage(): Storage | null {
  try {
    return localStorage;
  } catch {
    return null;
  }
}
