import { Subject } from "rxjs";

const KEY = "knotwork.theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const resolved = new Map<string, string>();

/** Fires when the colours change, so that canvases can be drawn again. */
export const themeChanges = new Subject<void>();

export function isDark(): boolean {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === "dark" : system.matches;
}

/** Switches between light and dark. Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const dark = !isDark();
  const choice = dark === system.matches ? "" : dark ? "dark" : "light";
  applyTheme(choice);
  try {
    localStorage.setItem(KEY, choice);
  } catch {
    // Without storage the choice lasts until the page is closed.
  }
}

export function startTheme(): void {
  system.addEventListener("change", announce);
  try {
    applyTheme(localStorage.getItem(KEY) ?? "");
  } catch {
    // Without storage the system's theme holds.
  }
}

function applyTheme(choice: string): void {
  document.documentElement.dataset.theme = choice;
  announce();
}

function announce(): void {
  resolved.clear();
  themeChanges.next();
}

/** The present value of a colour variable of theme.css, named without its dashes, for where CSS does not reach. */
export function colourOf(name: string): string {
  const known = resolved.get(name);
  if (known) return known;
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  resolved.set(name, color);
  return color;
}
