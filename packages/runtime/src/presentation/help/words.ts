import type { Json } from "@sigline/spec";
import type { Route } from "@sigline/spec/model";
import { listOf, messageText } from "../message.js";

/** The words that select a command: `ship deploy`. */
export function commandName(route: Route): string {
  return [route.spec.name, ...route.path].join(" ");
}

/** `listOf` for plain text. */
export function listed(items: string[], conjunction: "and" | "or", most?: number): string {
  return messageText(listOf(items, conjunction, most));
}

/** A value as it would be typed. Text gets quotes only where its ends would be unclear without them. */
export function valueText(value: Json): string {
  return typeof value === "string" && /^[^\s"',;|()]+$/.test(value) && !/^\.*$/.test(value)
    ? value
    : JSON.stringify(value);
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function sentence(text: string): string {
  return /[.!?\u2026\u3002]["')]?$/.test(text.trim()) ? text.trim() : `${text.trim()}.`;
}

export function unique<T>(items: T[]): T[] {
  return [...new Set(items)];
}
