import type { Change, Diagnostic, Location, Parameter, Spec } from "@sigline/spec";
import { offeredParameters, routeTo } from "@sigline/spec/model";
import { endOf, placeOf } from "../../logic/places.js";
import type { Place } from "../../protocol.js";

export interface Extracted {
  source: string;
  spec: Spec;
  places: Place[];
  textOf(file: string): string;
}

/** A fix that adds `@short`, to restore a short flag that the change took from a parameter. */
export function keepShort({ code, command, parameter: name }: Change, before: Spec, now: Extracted): Diagnostic["fix"] {
  if (code !== "flag-moved" && code !== "flag-removed") return undefined;
  const [olds = [], news = []] = [before, now.spec].map((spec) => {
    const route = routeTo(spec, command);
    return route && offeredParameters(route);
  });
  const letter = olds.find((one) => one.name === name)?.short;
  const kept = news.find((one) => one.name === name);
  if (!letter || !kept || hasLetter(kept, letter)) return undefined;

  const declarationOf = (parameter?: string): { extent: Location; text: string } | undefined => {
    const place = placeOf(now.places, { command, parameter });
    const extent = place?.parameter === parameter ? place?.extent : undefined;
    return extent && { extent, text: textIn(now.textOf(extent.file), extent) };
  };
  // Do not take back a letter that another parameter's tag asks for.
  const taker = news.find((one) => hasLetter(one, letter));
  // The tag may stand on a `@param` line, in the command's comment.
  const asks = (text = ""): boolean => [...text.matchAll(/@short\s+-?(\S)/g)].some(([, asked]) => asked === letter);
  const isAskedFor =
    taker && (taker.short !== letter || asks(declarationOf(taker.name)?.text) || asks(declarationOf()?.text));
  const declaration = declarationOf(kept.name);
  if (isAskedFor || !declaration) return undefined;
  const tag = `@${/@short\s/.test(declaration.text) ? "alias" : "short"} ${letter}`;
  return { title: `Keep -${letter} for "${name}": add ${tag}`, ...withTag(declaration.text, declaration.extent, tag) };
}

function hasLetter({ short, aliases }: Parameter, letter: string): boolean {
  return short === letter || aliases?.includes(letter) === true;
}

function textIn(text: string, span: Location): string {
  const end = endOf(span);
  const lines = text.split(/\r\n?|\n/).slice(span.line - 1, end.line);
  lines.push((lines.pop() ?? "").slice(0, end.column - 1));
  return lines.join("\n").slice(span.column - 1);
}

/** The insertion that puts a tag into the comment of a declaration, or into a new one. */
function withTag(declaration: string, extent: Location, tag: string): { location: Location; text: string } {
  const after = (start: string, text: string): { location: Location; text: string } => {
    const lines = start.split("\n");
    const column = (lines.length > 1 ? 1 : extent.column) + (lines.at(-1) as string).length;
    return { location: { file: extent.file, line: extent.line + lines.length - 1, column }, text };
  };
  // In JavaScript, the declaration can be a `@property` line.
  if (declaration.startsWith("@")) return after((declaration.split(/\n|\*\//)[0] as string).trimEnd(), ` ${tag}`);
  if (!declaration.startsWith("/**")) return after("", `/** ${tag} */ `);
  const body = declaration.slice(0, declaration.indexOf("*/"));
  const indent = /\n([ \t]*)$/.exec(body)?.[1];
  return after(body.trimEnd(), indent === undefined ? ` ${tag}` : `\n${indent}* ${tag}`);
}
