import { type Pin, UsageError } from "@sigline/runtime/run";
import { type Field, fieldsOf, type Route } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import { keyText, offerOf, parametersOfAll, type ToolOffer } from "./offer.js";

/** Each tool with the pins that the words of `--set` give it. A name is a key or a flag, dotted for a property. */
export function offersOf(routes: Map<string, Route>, settings: string[]): Map<string, ToolOffer> {
  const pairs = settings.map(pairOf);
  const matched = new Set<string>();
  const known = new Set<string>();
  const offers = [...routes].map(([tool, route]): [string, ToolOffer] => {
    const unpinned = offerOf(route, []);
    const fields = pairs.length > 0 ? parametersOfAll(route).flatMap(fieldsOf) : [];
    for (const { path } of fields) known.add(path.join("."));
    const pins = pairs.flatMap(([name, word]): Pin[] => {
      // Each overload has its own field for the same key.
      const named = new Map(fields.filter((one) => isNamed(one, name, unpinned)).map(({ path }) => [`${path}`, path]));
      if (named.size > 0) matched.add(name);
      return [...named.values()].map((path) => ({ path, word }));
    });
    return [tool, pins.length > 0 ? offerOf(route, pins) : unpinned];
  });

  const [stray] = pairs.find(([name]) => !matched.has(name)) ?? [];
  if (stray === undefined) return new Map(offers);
  const meant = nearest(stray, [...known]);
  throw new UsageError(`--set names "${stray}", which is no parameter of a command that is served.`, {
    hint: meant && `Did you mean "${meant}"?`,
  });
}

function pairOf(setting: string): [name: string, word: string] {
  const equals = setting.indexOf("=");
  // Do not quote the word: it may be a secret given without its name.
  if (equals < 1) throw new UsageError("--set needs a name and a value.", { hint: "Write --set name=value." });
  return [setting.slice(0, equals), setting.slice(equals + 1)];
}

function isNamed({ path, flag }: Field, name: string, offer: ToolOffer): boolean {
  return [path.join("."), keyText(path, offer), flag].includes(name);
}
