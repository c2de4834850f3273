import type { Location } from "@sigline/spec";
import type { Preview, PreviewNotice } from "../preview/messages.js";
import { byId, element, link } from "./dom.js";

const mostShown = 3;
let drawn = "";

/** Why the preview is stale, or else the warnings about the CLI. */
export function showNotices({ notices, isStale, shown }: Preview, open: (location: Location) => void): void {
  // A screen reader reads this region out whenever it is redrawn.
  const drawing = JSON.stringify([notices, isStale, shown !== undefined]);
  if (drawing === drawn) return;
  drawn = drawing;

  const lines = notices.slice(0, mostShown).map((notice) => lineOf(notice, open));
  if (notices.length > mostShown) lines.push(element("div", "more", `and ${notices.length - mostShown} more`));
  if (isStale && shown) lines.unshift(element("strong", "", "Stale: this is the last version that worked."));
  const region = byId("notices");
  region.hidden = lines.length === 0;
  region.className = isStale ? "stale" : "";
  region.replaceChildren(...lines);
}

function lineOf({ severity, message, location }: PreviewNotice, open: (location: Location) => void): HTMLElement {
  const text = element("span", "", message, " ");
  if (location) {
    const place = `${location.file.split(/[\\/]/).at(-1)}:${location.line}:${location.column}`;
    text.append(link("place", "Go there", () => open(location), place));
  }
  const sign = element("span", `sign ${severity}`);
  sign.role = "img";
  sign.ariaLabel = severity;
  return element("div", "notice", sign, text);
}
