import { signal } from "@preact/signals";

const KEY = "cosetree.v1.theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/** Whether the page is dark. Canvases read it so that they repaint when it changes. */
export const dark = signal(system.matches);

export const prefersStillness = () => stillness.matches;

function apply(choice: string | null) {
  if (choice === "light" || choice === "dark") document.documentElement.dataset.theme = choice;
  const theme = document.documentElement.dataset.theme;
  dark.value = theme ? theme === "dark" : system.matches;
}

export function restoreTheme() {
  system.addEventListener("change", () => apply(null));
  try {
    apply(localStorage.getItem(KEY));
  } catch {
    // Storage is refused in some frames and private windows; the system's theme stands.
  }
}

export function toggleTheme() {
  const choice = dark.value ? "light" : "dark";
  apply(choice);
  try {
    localStorage.setItem(KEY, choice);
  } catch {
    // The choice then lasts until the page is closed.
  }
}

/** The present values of colours in theme.css, for a canvas, which cannot use `var()`. */
export function resolveColours<Name extends string>(names: readonly Name[]): Record<Name, string> {
  const probe = document.body.appendChild(document.createElement("i"));
  const entries = names.map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries);
}
