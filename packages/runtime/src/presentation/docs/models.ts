import type { Route } from "@sigline/spec/model";
import type { HelpEntry } from "../help/entries.js";
import { type HelpModel, helpModel, visibleRoutes } from "../help/model.js";

/** The help of a command and its visible subcommands. The built-in flags are listed only at the root. */
export function modelsFrom(top: Route): HelpModel[] {
  return visibleRoutes(top).map((route) => {
    const model = helpModel(route);
    const sections = model.sections.filter(({ kind }) => kind !== "builtin" || route.path.length === 0);
    return { ...model, sections };
  });
}

/** `-r, --region <eu|us>`. */
export function termOf({ short, names, placeholder = "" }: HelpEntry): string {
  return (short ? [short, ...names] : names).join(", ") + placeholder;
}

export function factsText({ facts }: HelpEntry): string {
  return facts.length > 0 ? `(${facts.join("; ")})` : "";
}

/** Splits a paragraph at its code spans. The spans are at the odd indexes, without their backticks. */
export function splitAtCode(text: string): string[] {
  return text.split(/(?<!`)`([^`]+)`(?!`)/);
}
