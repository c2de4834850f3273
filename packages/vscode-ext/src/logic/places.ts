import type { Location } from "@sigline/spec";
import type { Place, Subject } from "../protocol.js";

/** Lines and columns count from 1, as in a `Location`. */
export interface Point {
  line: number;
  column: number;
}

/** A span of a file that was replaced by `text`. */
export interface ReplacedSpan {
  file: string;
  start: Point;
  end: Point;
  text: string;
}

export function samePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name, index) => name === b[index]);
}

export function endOf(location: Location): Point {
  return { line: location.endLine ?? location.line, column: location.endColumn ?? location.column };
}

function compare(a: Point, b: Point): number {
  return a.line - b.line || a.column - b.column;
}

/** The command with the smallest declaration around a point. If several share it, `preferred` wins. */
export function commandAt(places: Place[], file: string, point: Point, preferred: string[] = []): string[] | undefined {
  let best: { command: string[]; span: Location } | undefined;
  for (const { command, location, extent: span = location } of places) {
    if (span.file !== file || compare(point, span) < 0 || compare(point, endOf(span)) > 0) continue;
    const tighter = best ? compare(span, best.span) || compare(endOf(best.span), endOf(span)) : 1;
    if (tighter > 0 || (tighter === 0 && samePath(command, preferred))) best = { command, span };
  }
  return best?.command;
}

/** Where a command or field is declared, or else its nearest parent. */
export function placeOf(places: Place[], { command, parameter }: Subject): Place | undefined {
  const keys = parameter?.split(".") ?? [];
  const names = [...keys.map((_, index) => keys.slice(0, keys.length - index).join(".")), undefined];
  for (const name of names)
    for (let depth = command.length; depth >= 0; depth--) {
      const path = command.slice(0, depth);
      const found = places.find(
        (place) => place.parameter === name && !place.provider && samePath(place.command, path),
      );
      if (found) return found;
    }
  return undefined;
}

/** Keeps places on their declarations while the code is too broken to find them again. */
export function placesAfter(places: Place[], edit: ReplacedSpan): Place[] {
  const move = moverOf(edit);
  return places.map((place) =>
    place.location.file === edit.file
      ? { ...place, location: move(place.location), extent: place.extent && move(place.extent) }
      : place,
  );
}

/** Returns a function that maps a span to its position after an edit. */
export function moverOf(edit: ReplacedSpan): (location: Location) => Location {
  const lines = edit.text.split(/\r\n?|\n/);
  const firstColumn = lines.length > 1 ? 1 : edit.start.column;
  const newEnd = { line: edit.start.line + lines.length - 1, column: firstColumn + (lines.at(-1)?.length ?? 0) };
  const movePoint = ({ line, column }: Point): Point => {
    if (compare({ line, column }, edit.start) < 0) return { line, column };
    if (compare({ line, column }, edit.end) < 0) return edit.start;
    if (line > edit.end.line) return { line: line + newEnd.line - edit.end.line, column };
    return { line: newEnd.line, column: column + newEnd.column - edit.end.column };
  };
  return (location) => {
    if (location.file !== edit.file) return location;
    const end = movePoint(endOf(location));
    return { file: location.file, ...movePoint(location), endLine: end.line, endColumn: end.column };
  };
}
