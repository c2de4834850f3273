import type { Spec } from "../format/command.js";
import { formatVariableOf } from "../model/builtins.js";
import { type Field, fieldOf, fieldsOf, spellingsOf, variablesOf } from "../model/fields.js";
import { memoize } from "../model/memoize.js";
import { casesOf } from "../model/names.js";
import { shapesOfKind } from "../model/structure.js";
import { envPrefixOf, type Route, readsConfig, rootRoute, routesFrom, signaturesOf } from "../model/tree.js";
import { isSame, labelOf, type Note } from "./change.js";
import { keyOf, type Pairing, type Side } from "./pairing.js";
import { takesAllWordsOf } from "./values/inputs.js";

// All commands share one environment and one config file. So a parameter that starts to read a variable or a key gets
// whatever users had set there for another parameter.

export function compareConfigNames({ config: old }: Spec, { config: next }: Spec, note: Note): void {
  if (old === next) return;
  if (old === undefined) note("minor", "config-added", `It now reads ${next}.config.* files.`);
  else if (next === undefined) note("major", "config-removed", `It no longer reads ${old}.config.* files.`);
  else note("major", "config-renamed", `It now reads ${next}.config.* files, not ${old}.config.*.`);
}

/** Turning layers on activates files that a nearer file used to hide, and turning them off does the reverse. */
export function compareConfigLayers(before: Spec, after: Spec, note: Note): void {
  if (before.config === undefined || after.config === undefined || !before.configLayers === !after.configLayers) return;
  const files = after.configLayers ? "every config file that it finds" : "only one config file";
  note("major", "config-layers-changed", `It now reads ${files}.`);
}

/** Compares the variable and the config key that set the default of `--format`. */
export function compareFormatSettings(before: Spec, after: Spec, note: Note): void {
  const [was, is] = [formatVariableOf(before), formatVariableOf(after)];
  if (was && was !== is) note("major", "variable-removed", `${was} no longer sets --format.`);
  if (is && was !== is) {
    if (settingsOf(before).variables.has(is))
      note("major", "variable-shared", `--format now reads ${is}, which people have set for a parameter.`);
    else note("minor", "variable-added", `${is} now sets --format.`);
  }
  const [hadKey, hasKey] = [before, after].map((spec) => spec.formatSettings && spec.config !== undefined);
  if (hadKey && !hasKey) note("major", "config-key-removed", "Config files can no longer set --format.");
  if (hasKey && !hadKey) {
    if (settingsOf(before).keys.has("format"))
      note(
        "major",
        "config-key-shared",
        '--format now reads the config key "format", which people have set for another.',
      );
    else note("minor", "config-key-added", "Config files can now set --format.");
  }
}

export function compareEnvFiles({ envFiles: old = [] }: Spec, { envFiles: next = [] }: Spec, note: Note): void {
  for (const file of old) if (!next.includes(file)) note("major", "env-file-removed", `It no longer reads ${file}.`);
  for (const file of next) if (!old.includes(file)) note("minor", "env-file-added", `It now reads ${file}.`);
  if (isReordered(old, next))
    note("major", "env-files-reordered", `It now reads its files of variables in the order ${next.join(", ")}.`);
}

function isReordered(old: string[], next: string[]): boolean {
  const shared = (list: string[]): string[] => list.filter((one) => old.includes(one) && next.includes(one));
  return !isSame(shared(old), shared(next));
}

function variablesAt(route: Route, field: Field): string[] {
  return variablesOf(field, envPrefixOf(route, field.parameter));
}

function configKeysOf(route: Route, field: Field): string[] {
  if (!readsConfig(route) || field.options.noConfig) return [];
  const aliases = field.parent ? [] : (field.options.aliases ?? []);
  return [...spellingsOf(field), ...aliases.flatMap(casesOf)];
}

/** The keys that set a parameter from outside its command's own section. */
function outerKeysOf(route: Route, field: Field): string[] {
  const isSectionOnly = field.parameter.positional || field.options.file?.use === "write";
  return field.parent || (isSectionOnly && route.path.length > 0) ? [] : configKeysOf(route, field);
}

/** Whether the environment or a config file can give a parameter. */
export function hasSetting({ route, parameters }: Side, name: string): boolean {
  const parameter = parameters.get(name);
  const fields = parameter ? fieldsOf(parameter) : [];
  return fields.some((field) => variablesAt(route, field).length > 0 || configKeysOf(route, field).length > 0);
}

/** Checks that each environment variable and config key still sets the same field, and nothing else. */
export function compareSettings(pairing: Pairing): void {
  const { before, after } = pairing;
  const haveConfig = before.route.spec.config !== undefined && after.route.spec.config !== undefined;
  for (const [key, next] of after.fields) {
    const note = pairing.noteOn(next.parameter.name);
    compareVariables(pairing, before.fields.get(key), next, note);
    if (haveConfig) compareConfigKeys(pairing, before.fields.get(key), next, note);
  }
}

function compareVariables({ before, after }: Pairing, old: Field | undefined, next: Field, note: Note): void {
  const [were, are] = [old ? variablesAt(before.route, old) : [], variablesAt(after.route, next)];
  if (isSame(were, are)) return;
  const label = labelOf(next);
  const followsParent =
    old?.parent &&
    next.parent &&
    !old.options.env &&
    !next.options.env &&
    !isSame(variablesAt(before.route, old.parent), variablesAt(after.route, next.parent));
  for (const was of followsParent ? [] : were.filter((one) => !are.includes(one)))
    note("major", "variable-removed", `${was} no longer sets ${label}.`);
  if (!followsParent && isReordered(were, are))
    note("major", "variables-reordered", `${label} now prefers its variables in the order ${are.join(", ")}.`);

  for (const is of are.filter((one) => !were.includes(one))) {
    if (old && !followsParent) note("minor", "variable-added", `${is} now sets ${label}.`);
    const readers = settingsOf(before.route.spec).variables.get(is) ?? [];
    const neighbour = readers.find((field) => before.fields.get(keyOf(field)) === field);
    if (neighbour) note("major", "variable-moved", `${is} now sets ${label}, and was for ${labelOf(neighbour)}.`);
    else if (readers.some((reader) => old || !takesAllWordsOf(reader, next)))
      note("major", "variable-shared", `${label} now reads ${is}, which people have set for another command.`);
  }
}

function compareConfigKeys({ before, after }: Pairing, old: Field | undefined, next: Field, note: Note): void {
  const label = labelOf(next);
  const [keys, outerKeys] = [configKeysOf(after.route, next), outerKeysOf(after.route, next)];
  const [oldKeys, oldOuterKeys] = [
    old ? configKeysOf(before.route, old) : [],
    old ? outerKeysOf(before.route, old) : [],
  ];
  const lost = oldKeys.find((key) => !keys.includes(key));
  if (lost && keys.length === 0) note("major", "config-key-removed", `Config files can no longer set ${label}.`);
  else if (lost) note("major", "config-key-removed", `The config key "${lost}" no longer sets ${label}.`);
  else if (oldOuterKeys.length > 0 && outerKeys.length === 0)
    note("major", "config-key-removed", `A key at the top of a config file no longer sets ${label}.`);
  if (old && oldKeys.length === 0 && keys.length > 0)
    note("minor", "config-key-added", `Config files can now set ${label}.`);

  for (const key of outerKeys.filter((one) => !oldOuterKeys.includes(one))) {
    const readers = settingsOf(before.route.spec).keys.get(key) ?? [];
    if (readers.some((reader) => old || !takesAllWordsOf(reader, next))) {
      note(
        "major",
        "config-key-shared",
        `${label} now reads the config key "${key}", which people have set for another.`,
      );
      return;
    }
  }
}

/** Whether a config file could hold an object under `word`, which could be confused with a command's section. */
export function wasObjectKey(spec: Spec, word: string): boolean {
  const readers = casesOf(word).flatMap((key) => settingsOf(spec).keys.get(key) ?? []);
  return readers.some(({ type }) => shapesOfKind(type, "object", "any").length > 0);
}

/** The fields that read each variable, and each config key outside a command's own section. */
interface SettingReaders {
  variables: Map<string, Field[]>;
  keys: Map<string, Field[]>;
}

const settingsOf = /* @__PURE__ */ memoize(collectSettings);

function collectSettings(spec: Spec): SettingReaders {
  const settings: SettingReaders = { variables: new Map(), keys: new Map() };
  const add = (readers: Map<string, Field[]>, name: string, field: Field): void => {
    if (!readers.get(name)?.push(field)) readers.set(name, [field]);
  };
  for (const route of routesFrom(rootRoute(spec)))
    for (const parameter of signaturesOf(route.command).flatMap(({ parameters = [] }) => parameters)) {
      for (const key of new Set(outerKeysOf(route, fieldOf(parameter)))) add(settings.keys, key, fieldOf(parameter));
      for (const field of fieldsOf(parameter))
        for (const variable of variablesAt(route, field)) add(settings.variables, variable, field);
    }
  return settings;
}
