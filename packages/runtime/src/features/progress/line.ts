import type { Colors } from "../../terminal/colors.js";
import { charactersOf, displayWidth } from "../../terminal/width.js";

export interface Standing {
  done: number;
  total?: number;
  /** One printable line. */
  message: string;
  /** Units per second, once known. */
  rate?: number;
  elapsedMs: number;
}

const spinnerFrames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const [narrowestBar, widestBar] = [6, 24];
const gap = "  ";

/** A progress bar, or a spinner if there is no total, in at most `width` columns. */
export function progressLine(standing: Standing, width: number, colors: Colors): string {
  const { done, total, message, elapsedMs } = standing;
  const share = total ? Math.min(done / total, 1) : undefined;
  const percent = share === undefined ? "" : ` ${String(Math.floor(share * 100)).padStart(3)}%`;
  // The bar's size depends only on the width, so that it does not jump as the numbers change.
  const cells = Math.max(narrowestBar, Math.min(widestBar, Math.floor(width / 4)));
  const filled = Math.floor((share ?? 0) * cells);
  const picture =
    share === undefined
      ? colors.cyan(spinnerFrames[Math.floor(elapsedMs / 100) % spinnerFrames.length] as string)
      : colors.cyan("█".repeat(filled)) + colors.dim("░".repeat(cells - filled));

  let room = width - (share === undefined ? 1 : cells) - percent.length;
  let figures = "";
  for (const figure of figuresOf(standing)) {
    if (gap.length + figure.length > room) continue;
    figures += gap + figure;
    room -= gap.length + figure.length;
  }
  const text = cut(message, room - gap.length);
  return picture + percent + colors.dim(figures) + (text && gap + text);
}

function figuresOf({ done, total, rate, elapsedMs }: Standing): string[] {
  const figures = total ? [`${amount(done)}/${amount(total)}`] : done > 0 ? [amount(done)] : [];
  if (rate) figures.push(rate < 0.1 ? `${amount(rate * 60)}/min` : `${amount(rate < 10 ? rate : Math.round(rate))}/s`);
  if (!total) figures.push(duration(Math.floor(elapsedMs / 1000)));
  else if (rate && done < total) figures.push(`${duration(Math.ceil((total - done) / rate))} left`);
  return figures;
}

function amount(value: number): string {
  if (value < 10_000) return String(Number(value.toFixed(value < 1 ? 2 : 1)));
  const power = Math.min(Math.floor(Math.log10(value) / 3), 5);
  return `${(value / 1000 ** power).toFixed(1)}${" kMGTP"[power]}`;
}

function duration(seconds: number): string {
  const padded = (part: number): string => String(part % 60).padStart(2, "0");
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds}s`;
  return minutes < 60 ? `${minutes}m ${padded(seconds)}s` : `${Math.floor(minutes / 60)}h ${padded(minutes)}m`;
}

function cut(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  let kept = "";
  for (const character of charactersOf(text)) {
    if (displayWidth(kept + character) >= width) break;
    kept += character;
  }
  return kept && `${kept}…`;
}
