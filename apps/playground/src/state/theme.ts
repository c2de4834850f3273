import { signal } from "@preact/signals";
import { save } from "./storage.js";

export type Theme = "light" | "dark";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

// index.html applies a saved choice before the first paint.
function themeInEffect(): Theme {
  const chosen = document.documentElement.dataset.theme;
  return chosen === "dark" || (chosen !== "light" && systemIsDark.matches) ? "dark" : "light";
}

export const theme = signal<Theme>(themeInEffect());

systemIsDark.addEventListener("change", () => {
  theme.value = themeInEffect();
});

export function chooseTheme(chosen: Theme): void {
  document.documentElement.dataset.theme = chosen;
  theme.value = chosen;
  save("theme", chosen);
}
