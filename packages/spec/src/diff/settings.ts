import type { Spec } from "../format/command.js";
import { type Field, fieldOf, fieldsOf, variableOf } from "../model/fields.js";
import { envPrefixOf, parametersOf, type Route, rootRoute, routesFrom, signaturesOf } from "../model/tree.js";
import { labelOf, type Note } from "./change.js";
import { spellingsOf } from "./flags.js";
import { keyOf, type Pairing } from "./pairing.js";
import { takesAllWordsOf } from "./values/inputs.js";

export function compareConfigNames({ config: old }: Spec, { config: next }: Spec, note: Note): void {
  if (old === next) return;
  if (old === undefined) note("minor", "config-added", `It now reads ${next}.config.* files.`);
  else if (next === undefined) note("major", "config-removed", `It no longer reads ${old}.config.* files.`);
  else note("major", "config-renamed", `It now reads ${next}.config.* files, not ${old}.config.*.`);
}

const variableAt = (route: Route, field: Field): string | undefined =>
  variableOf(field, envPrefixOf(route, field.parameter));

/** Whether a key outside the command's own section of a config file sets the field. */
const takesOuterKey = (route: Route, field: Field): boolean =>
  route.spec.config !== undefined &&
  !field.options.noConfig &&
  (!field.parameter.positional || route.path.length === 0);

/** Checks that each environment variable and config key still sets what it set. */
export function compareSettings(pairing: Pairing): void {
  const { before, after } = pairing;
  const readsConfig = before.route.spec.config !== undefined && after.route.spec.config !== undefined;
  for (const [key, next] of after.fields) {
    const old = before.fields.get(key);
    const [note, label] = [pairing.noteOn(next.parameter.name), labelOf(next)];
    const [oldVariable, variable] = [old && variableAt(before.route, old), variableAt(after.route, next)];
    const isInherited = next.parent !== undefined && !next.options.env && !old?.options.env;
    if (oldVariable !== variable && !isInherited) {
      if (oldVariable) note("major", "variable-removed", `${oldVariable} no longer sets ${label}.`);
      if (variable && old) note("minor", "variable-added", `${variable} now sets ${label}.`);
    } else if (oldVariable && oldVariable !== variable && old?.parent && next.parent) {
      const isOwnChange = variableAt(before.route, old.parent) === variableAt(after.route, next.parent);
      if (isOwnChange) note("major", "variable-removed", `${oldVariable} no longer sets ${label}.`);
    }
    if (variable && oldVariable !== variable) checkVariableIsFree(pairing, variable, next, note);
    if (readsConfig) compareConfigKeys(pairing, old, next, note);
  }
}

function checkVariableIsFree({ before }: Pairing, variable: string, next: Field, note: Note): void {
  const neighbour = [...before.fields.values()].find((field) => variableAt(before.route, field) === variable);
  const readers = settingsOf(before.route.spec).variables.get(variable) ?? [];
  if (neighbour && keyOf(neighbour) !== keyOf(next))
    note("major", "variable-moved", `${variable} now sets ${labelOf(next)}, and was for ${labelOf(neighbour)}.`);
  else if (readers.some((reader) => !takesAllWordsOf(reader, next)))
    note("major", "variable-shared", `${labelOf(next)} now reads ${variable}, and refuses values that others take.`);
}

function compareConfigKeys({ before, after }: Pairing, old: Field | undefined, next: Field, note: Note): void {
  const label = labelOf(next);
  if (old && !old.options.noConfig !== !next.options.noConfig) {
    if (next.options.noConfig) note("major", "config-key-removed", `Config files can no longer set ${label}.`);
    else note("minor", "config-key-added", `Config files can now set ${label}.`);
  }
  if (next.options.noConfig) return;
  const lost = old && spellingsOf(old).find((key) => !spellingsOf(next).includes(key));
  if (lost && !old.options.noConfig)
    note("major", "config-key-removed", `The config key "${lost}" no longer sets ${label}.`);
  if (next.parent) return;

  const [took, takes] = [old !== undefined && takesOuterKey(before.route, old), takesOuterKey(after.route, next)];
  if (took && !takes) note("major", "config-key-removed", `A key at the top of a config file no longer sets ${label}.`);
  if (took || !takes) return;
  const { keys } = settingsOf(before.route.spec);
  const key = spellingsOf(next).find((one) => keys.get(one)?.some((reader) => !takesAllWordsOf(reader, next)));
  if (key)
    note(
      "major",
      "config-key-shared",
      `${label} now reads the config key "${key}", and refuses values that others take.`,
    );
  const section = before.route.spec.commands?.find(({ name }) => spellingsOf(next).includes(name));
  if (section && after.route.path.length === 0)
    note(
      "major",
      "config-key-taken",
      `In a config file, "${section.name}" is now a key for ${label}, and was a section.`,
    );
}

/** Whether `word` was a key in the part of a config file that is the group's. */
export function isConfigKeyAt(group: Route, word: string): boolean {
  if (group.spec.config === undefined) return false;
  const isBelow = (field: Field): boolean => settingsOf(group.spec).routes.get(field)?.some(isInGroup) ?? false;
  const isInGroup = ({ path }: Route): boolean => group.path.every((name, depth) => path[depth] === name);
  return settingsOf(group.spec).keys.get(word)?.some(isBelow) ?? false;
}

/** Who reads each variable and each config key that is not tied to one command. */
interface Settings {
  variables: Map<string, Field[]>;
  keys: Map<string, Field[]>;
  routes: Map<Field, Route[]>;
}

const known = new WeakMap<Spec, Settings>();

function settingsOf(spec: Spec): Settings {
  const settings = known.get(spec) ?? collectSettings(spec);
  known.set(spec, settings);
  return settings;
}

function collectSettings(spec: Spec): Settings {
  const settings: Settings = { variables: new Map(), keys: new Map(), routes: new Map() };
  const add = <Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void => {
    if (!map.get(key)?.push(value)) map.set(key, [value]);
  };
  for (const route of routesFrom(rootRoute(spec)))
    for (const parameter of signaturesOf(route.command).flatMap((signature) => parametersOf(route, signature))) {
      const own = fieldOf(parameter);
      add(settings.routes, own, route);
      if (settings.routes.get(own)?.length !== 1) continue;
      if (takesOuterKey(route, own)) for (const key of new Set(spellingsOf(own))) add(settings.keys, key, own);
      for (const field of fieldsOf(parameter)) {
        const variable = variableAt(route, field);
        if (variable) add(settings.variables, variable, field);
      }
    }
  return settings;
}
