// The system's light or dark, unless the reader has switched.
const KEY = "srfidoc-theme";
const { dataset } = document.documentElement;

export function restoreTheme(): void {
  try {
    dataset.theme = localStorage.getItem(KEY) ?? "";
  } catch {
    // Storage may be forbidden, and the system's theme then holds.
  }
}

export function setUpThemeSwitch(): void {
  document.querySelector(".switch-theme")?.addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const chosen = (dataset.theme || system) === "dark" ? "light" : "dark";
    dataset.theme = chosen === system ? "" : chosen;
    try {
      localStorage.setItem(KEY, dataset.theme);
    } catch {
      // The choice then lasts for this page alone.
    }
  });
}
