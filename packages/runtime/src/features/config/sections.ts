import {
  childRoute,
  type Field,
  isOpen,
  type Route,
  readsConfig,
  rootRoute,
  type Shape,
  shapesOfKind,
} from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import type { Fault } from "../../core/fault.js";
import type { Config } from "../../core/program.js";
import type { Origin, Raw, RawMap } from "../../core/raw.js";
import { propertyFor, SectionKeys, type Setting } from "./keys.js";
import { configFault } from "./source.js";

const mostFaults = 10;

/** Checks every key of a file against the spec, and picks the values that apply to the route's command. */
export function valuesFor(route: Route, top: RawMap): Config {
  const config: Config = { values: new Map(), faults: [] };
  readSection(top, new SectionKeys(rootRoute(route.spec)), route, config);
  return config;
}

function readSection(section: RawMap, keys: SectionKeys, route: Route, config: Config): void {
  const inner: [RawMap, SectionKeys][] = [];
  const spellings = new Map<Field, string>();
  for (const [written, value] of section.entries) {
    if (config.faults.length >= mostFaults) return;
    let [key, raw] = splitDottedKey(written, value, keys);
    const command = keys.commandFor(key);
    const allowed = keys.targetsFor(key).filter(({ barred }) => !barred);
    // Take the first match, since a command's own parameter hides a shared parameter with the same flag.
    const field = allowed.find((target) => target.route.command === route.command)?.field;

    if (command && raw.kind === "map") {
      const commandKeys = new SectionKeys(childRoute(keys.route, command));
      const parts = divide(raw, commandKeys, allowed, field);
      inner.push([parts.section, commandKeys]);
      if (parts.value.entries.length === 0) continue;
      raw = parts.value;
    }
    const isEmptySection = command && raw.kind === "scalar" && raw.value === null;
    if (allowed.length === 0 && !isEmptySection && !isForOthers(key))
      config.faults.push(keyFault(key, raw.origin, keys));
    if (!field) continue;

    if (key === written) {
      const earlier = spellings.get(field);
      if (earlier !== undefined) config.faults.push(duplicateFault(earlier, key, raw.origin));
      spellings.set(field, key);
    }
    const barred = barredProperty(raw, field);
    if (barred) config.faults.push(barred);
    else addValue(config, field.parameter.name, raw);
  }
  // Read nested sections last, wherever they appear in the file, so that their values win.
  for (const [map, commandKeys] of inner) readSection(map, commandKeys, route, config);
}

/** `"db.host": x` means `db: { host: x }`. */
function splitDottedKey(key: string, value: Raw, keys: SectionKeys): [string, Raw] {
  const dot = key.indexOf(".");
  if (dot < 0 || isKnown(key, keys) || !isKnown(key.slice(0, dot), keys)) return [key, value];
  const head = key.slice(0, dot);
  const path = key.slice(dot + 1).split(".");
  let field = keys.targetsFor(head)[0]?.field;
  const steps: string[] = [];
  // Below the declared properties, dots are part of the key.
  while (path.length > 0) {
    field = field && propertyFor(path[0] as string, field);
    steps.push(field ? (path.shift() as string) : path.splice(0).join("."));
  }
  const nest = (inner: Raw, step: string): Raw => ({ kind: "map", origin: value.origin, entries: [[step, inner]] });
  return [head, steps.reduceRight(nest, value)];
}

function isKnown(key: string, keys: SectionKeys): boolean {
  return keys.commandFor(key) !== undefined || keys.targetsFor(key).length > 0;
}

/** Splits a map whose key names both a command and an object parameter. Each inner key goes to whichever has it. */
function divide(
  map: RawMap,
  commandKeys: SectionKeys,
  namesakes: Setting[],
  running: Field | undefined,
): { section: RawMap; value: RawMap } {
  const objectsOf = (field: Field): Shape[] => shapesOfKind(field.type, "object");
  const isProperty = (key: string): boolean => namesakes.some(({ field }) => propertyFor(key, field));
  const isForCommand = (key: string): boolean =>
    isKnown(key, commandKeys) || isKnown(key.split(".")[0] as string, commandKeys);
  // A key that neither has goes to whichever is in use, so that the error makes the right suggestions.
  const valueTakesRest = running
    ? objectsOf(running).length > 0
    : namesakes.some(({ field }) => objectsOf(field).some(isOpen));
  const isForValue = (key: string): boolean => isProperty(key) || (valueTakesRest && !isForCommand(key));
  return {
    section: { ...map, entries: map.entries.filter(([key]) => isForCommand(key) || !isForValue(key)) },
    value: { ...map, entries: map.entries.filter(([key]) => isForValue(key)) },
  };
}

/** `$schema` is for editors, and `x-` keys can hold YAML anchors. */
function isForOthers(key: string): boolean {
  return key === "$schema" || key.startsWith("x-");
}

function addValue({ values }: Config, name: string, raw: Raw): void {
  const earlier = values.get(name);
  if (earlier) earlier.push(raw);
  else values.set(name, [raw]);
}

function barredProperty(raw: Raw, field: Field): Fault | undefined {
  if (raw.kind !== "map") return undefined;
  for (const [key, value] of raw.entries) {
    const property = propertyFor(key, field);
    const fault = property?.options.noConfig
      ? barredFault(property, value.origin)
      : property && barredProperty(value, property);
    if (fault) return fault;
  }
  return undefined;
}

function keyFault(key: string, origin: Origin, keys: SectionKeys): Fault {
  const targets = keys.targetsFor(key);
  const misplaced = targets.find(({ barred }) => barred !== "no-config");
  if (misplaced) {
    const { path } = misplaced.route;
    const what = misplaced.barred === "output" ? "a file to write" : "a positional";
    const message = `"${key}" is ${what} of "${path.join(" ")}", which only that command's own section can set.`;
    return configFault("misplaced-key", message, { origin, hint: `Move it into the section "${path.join(".")}".` });
  }
  const unread = targets.find(({ route }) => !readsConfig(route));
  if (unread) {
    const message = `"${key}" has no effect, since "${unread.route.path.join(" ")}" reads no config file.`;
    return configFault("barred-key", message, { origin, hint: "Remove it, and give it on the command line." });
  }
  if (targets[0]) return barredFault(targets[0].field, origin);
  if (keys.commandFor(key))
    return configFault("bad-section", `"${key}" is a command, so it must hold keys and values.`, { origin });

  const where = keys.route.path.length > 0 ? ` in the section "${keys.route.path.join(".")}"` : "";
  return configFault("unknown-key", `Unknown key "${shownKey(key)}"${where}.`, { origin, hint: hintFor(key, keys) });
}

/** If a space is missing, as in `{token:abc}`, the key includes its value, which may be a secret. */
function shownKey(key: string): string {
  return key.replace(/^([^:=]{80}|[^:=]{0,79}[:=]).+/s, "$1…");
}

function hintFor(key: string, keys: SectionKeys): string | undefined {
  const known = keys.suggestions();
  const meant = nearest(key, known);
  if (meant) return `Did you mean "${meant}"?`;
  return known.length > 0 && known.length <= 12 ? `The keys here are: ${known.join(", ")}.` : undefined;
}

function barredFault({ flag }: Field, origin: Origin): Fault {
  const hint = "Remove it, and give it on the command line.";
  return configFault("barred-key", `"${flag}" cannot be set in a config file.`, { origin, hint });
}

function duplicateFault(earlier: string, key: string, origin: Origin): Fault {
  return configFault("duplicate-key", `"${earlier}" and "${key}" are the same key.`, { origin, hint: "Remove one." });
}
