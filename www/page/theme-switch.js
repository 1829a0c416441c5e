const STORAGE_KEY = "irreducible-chains:theme";

/**
 * Lets a button swap light and dark, whatever the system prefers: a lecture hall has its own needs.
 * @param {HTMLElement} button
 * @param {HTMLElement} element The chain, which has a theme of its own.
 */
export function connectThemeSwitch(button, element) {
  const root = document.documentElement;
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  const other = () =>
    (root.dataset.theme ?? (systemDark.matches ? "dark" : "light")) === "dark" ? "light" : "dark";
  const relabel = () => (button.textContent = other() === "dark" ? "Dark" : "Light");

  /** @param {string} theme */
  function apply(theme) {
    root.dataset.theme = theme;
    element.setAttribute("theme", theme);
  }

  // Storage can be forbidden; then the choice lasts until the page is left.
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === "light" || stored === "dark") apply(stored);
  } catch {
    // See above.
  }
  button.addEventListener("click", () => {
    apply(other());
    relabel();
    try {
      localStorage.setItem(STORAGE_KEY, root.dataset.theme ?? "");
    } catch {
      // See above.
    }
  });
  systemDark.addEventListener("change", relabel);
  relabel();
}
