import { isJsonObject, own } from "@sigline/spec/model";

/** The paths at which two JSON values differ, ignoring key order. Named items are identified by name. */
export function differencesOf(a: unknown, b: unknown, path: string[] = []): string[][] {
  if (isJsonObject(a) && isJsonObject(b))
    return Object.keys({ ...a, ...b }).flatMap((key) => differencesOf(own(a, key), own(b, key), [...path, key]));
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b ? [] : [path];
  if (a.length !== b.length || a.some((item, index) => item?.name !== b[index]?.name)) return [path];
  return a.flatMap((item, index) => differencesOf(item, b[index], [...path, String(item?.name ?? index)]));
}
