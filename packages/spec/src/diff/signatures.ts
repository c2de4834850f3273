import type { Signature } from "../format/command.js";
import { lineageOf, providerFlags } from "../model/context.js";
import { fieldOf } from "../model/fields.js";
import { isShared, parametersOf, type Route, runsByItself, signaturesOf } from "../model/tree.js";
import { isSame, labelOf, type Notebook } from "./change.js";
import { comparersAt } from "./keys.js";
import { Pairing } from "./pairing.js";
import { isNeeded } from "./parameters.js";

/** Compares two commands' signatures. The first overload that fits is called, so their order matters. */
export function compareSignatures(before: Route, after: Route, notebook: Notebook): void {
  const note = notebook(after.path);
  const [olds, news] = [signaturesOf(before.command), signaturesOf(after.command)];
  const places = successorPlaces(olds, news);
  const lastKept = Math.max(...places);
  const numbered: (place: number) => Notebook = (place) => (command, parameter) => (level, code, message) => {
    const isOwn = news.length > 1 && command.length === after.path.length;
    notebook(command, parameter)(level, code, isOwn ? `Overload ${place + 1}: ${message}` : message);
  };

  olds.forEach((old, index) => {
    const place = places[index] as number;
    const next = news[place];
    if (!next) {
      note("major", "overload-removed", `Overload ${index + 1} is removed.`);
      return;
    }
    let takesMore = false;
    const watching: Notebook = (command, parameter) => (level, code, message) => {
      takesMore ||= level === "minor" && command.length === after.path.length && code !== "deprecated";
      numbered(place)(command, parameter)(level, code, message);
    };
    const pairing = new Pairing(before, after, parametersOf(before, old), parametersOf(after, next), watching);
    compareParameters(pairing);
    for (const compare of comparersAt("signature")) compare(pairing, old, next);
    for (const compare of comparersAt("result")) compare(old, next, numbered(place)(after.path));
    if (place > 0 && old.summary !== next.summary)
      numbered(place)(after.path)("patch", "wording", "Its help is reworded.");
    if (takesMore && place < lastKept) note("major", "undecided", mayTakeOver(place));
  });

  const kept = places.filter((place) => place >= 0);
  if (kept.some((place, index) => place < (kept[index - 1] ?? 0)))
    note("major", "overloads-reordered", "The overloads are tried in another order.");
  for (const place of news.keys()) {
    if (places.includes(place)) continue;
    note("minor", "overload-added", `Overload ${place + 1} is new.`);
    if (place < lastKept) note("major", "undecided", mayTakeOver(place));
  }
}

/** Compares which parameters there are, what each takes, and their flags. */
function compareParameters(pairing: Pairing): void {
  const { before, after } = pairing;
  for (const [name, old] of before.parameters) {
    const next = after.parameters.get(name);
    if (!next) pairing.noteOn(name)("major", "parameter-removed", `${labelOf(fieldOf(old))} is removed.`);
    else if (!isSame(old, next))
      for (const compare of comparersAt("parameter")) compare(old, next, pairing.noteOn(name));
  }
  for (const [name, next] of after.parameters) {
    if (before.parameters.has(name)) continue;
    const label = labelOf(fieldOf(next));
    if (isNeeded(next)) pairing.noteOn(name)("major", "required-added", `${label} is new, and required.`);
    else pairing.noteOn(name)("minor", "parameter-added", `${label} is new.`);
  }
  for (const compare of comparersAt("checks")) compare(pairing);
  for (const [old, next] of pairing.keptFields()) {
    const note = pairing.noteOn(old.parameter.name);
    for (const compare of comparersAt("field")) compare(old, next, note);
  }
  for (const compare of comparersAt("flags")) compare(pairing);
}

function mayTakeOver(place: number): string {
  return `Cannot tell whether overload ${place + 1} now takes words that went to a later one.`;
}

/** For each old signature, the index of its new counterpart, or -1. */
function successorPlaces(olds: Signature[], news: Signature[]): number[] {
  const names = ({ parameters = [] }: Signature): string[] => parameters.map(({ name }) => name);
  const types = ({ parameters = [] }: Signature): unknown => parameters.map(({ name, schema }) => [name, schema]);
  const places = olds.map(() => -1);
  for (const likeness of [types, names, () => true])
    olds.forEach((old, index) => {
      if (places[index] !== -1) return;
      places[index] = news.findIndex((next, at) => !places.includes(at) && isSame(likeness(old), likeness(next)));
    });
  return places;
}

/** Compares the flags allowed before a group's command name. */
export function compareSharedFlags(before: Route, after: Route, notebook: Notebook): void {
  const shared = (route: Route) => parametersOf(route).filter(isShared);
  if (runsByItself(before.command) && runsByItself(after.command)) {
    const stillShared = new Set(shared(after).map(({ name }) => name));
    const own = new Set(after.command.parameters?.map(({ name }) => name));
    for (const { name } of shared(before))
      if (own.has(name) && !stillShared.has(name))
        notebook(after.path, name)(
          "major",
          "parameter-unshared",
          `"${name}" is no longer shared by the commands below.`,
        );
    return;
  }
  // A provider's flags are compared in each command that needs it.
  const flags = [before, after].map((route) => providerFlags(lineageOf(route)));
  const general = (route: Route) => shared(route).filter(({ name }) => !flags.some((names) => names.has(name)));
  const pairing = new Pairing(before, after, general(before), general(after), notebook);
  compareParameters(pairing);
}
