import { findSecrets, type Pin } from "@sigline/runtime/run";
import type { Parameter, ParameterOptions } from "@sigline/spec";
import { innerTypes } from "@sigline/spec/checks";
import {
  type Field,
  fieldOf,
  fieldsKeptFromMcp,
  isOpenedFile,
  memoize,
  parametersOf,
  propertyType,
  type Route,
  type Shape,
  signaturesOf,
  type ValueType,
} from "@sigline/spec/model";
import { safeKeys } from "./names.js";

/** A command as a client may call it. */
export interface ToolOffer {
  route: Route;
  pins: Pin[];
  /** The parameters that `@noMcp` withholds entirely, and the parameters that would set them through `@implies`. */
  keptParameters: Set<string>;
  /** The replacement for each declared key that clients would reject. */
  safeKeys: Map<string, string>;
  /** Every key, at any depth, that is withheld somewhere. */
  withheldKeys: Set<string>;
}

/** A place for a value: a parameter, a property or an item. A `Field` fits this interface. */
export interface OfferedSlot {
  type: ValueType;
  options: ParameterOptions;
  required: boolean;
}

export function offerOf(route: Route, pins: Pin[]): ToolOffer {
  const slots = parametersOfAll(route).map((one): [string, OfferedSlot] => [one.name, fieldOf(one)]);
  const keptParameters = keptParametersOf(parametersOfAll(route), pins);
  const types = new Set(slots.map(([, { type }]) => type));
  for (const shape of shapesWithin(types)) slots.push(...propertySlots(shape));
  const withheld = slots.filter(([, slot]) => whyWithheld(slot, [], { pins: [], keptParameters })).map(([key]) => key);
  return {
    route,
    pins,
    keptParameters,
    safeKeys: safeKeys(slots.map(([key]) => key)),
    withheldKeys: new Set([...withheld, ...pins.flatMap(({ path }) => path.slice(-1))]),
  };
}

function keptParametersOf(parameters: Parameter[], pins: Pin[]): Set<string> {
  const isWhollyKept = (one: Parameter): boolean => fieldsKeptFromMcp(one).some(({ parent }) => !parent);
  const kept = new Set(parameters.filter(isWhollyKept).map(({ name }) => name));
  const guarded = new Set(parameters.filter((one) => fieldsKeptFromMcp(one).length > 0).map(({ name }) => name));
  // The loop also visits the names that it adds, so it follows a chain of `@implies` to its start.
  for (const target of guarded) {
    // A pin beats an implied value.
    if (pins.some(({ path }) => path.length === 1 && path[0] === target)) continue;
    for (const { name, implies = {} } of parameters)
      if (Object.hasOwn(implies, target)) for (const names of [kept, guarded]) names.add(name);
  }
  return kept;
}

function* shapesWithin(types: Set<ValueType>): Generator<Shape> {
  for (const { shapes } of types)
    for (const shape of shapes) {
      yield shape;
      for (const inner of innerTypes(shape)) types.add(inner);
    }
}

/** The parameters of all of a command's signatures. */
export function parametersOfAll(route: Route): Parameter[] {
  return [...new Set(signaturesOf(route.command).flatMap((signature) => parametersOf(route, signature)))];
}

export function slotOf(type: ValueType, required = false): OfferedSlot {
  return { type, options: type.schema["x-parameter"] ?? {}, required };
}

/** An object's declared properties. */
export function propertySlots(shape: Shape): [key: string, slot: OfferedSlot][] {
  const { properties = {}, required = [] } = shape.kind === "object" ? shape.schema : {};
  return Object.keys(properties).flatMap((key): [string, OfferedSlot][] => {
    const type = propertyType(shape, key);
    return type ? [[key, slotOf(type, required.includes(key))]] : [];
  });
}

const isSecretType = memoize((type: ValueType) => findSecrets(type, null).length > 0);

export type Withholding = "secret" | "pinned" | "kept" | "hidden" | "stream";

/** Why a client may not fill the slot at `path`. A required slot is offered even if it is hidden or a stream. */
export function whyWithheld(
  { type, options, required }: OfferedSlot,
  path: string[],
  { pins, keptParameters }: Pick<ToolOffer, "pins" | "keptParameters">,
): Withholding | undefined {
  if (options.secret || isSecretType(type)) return "secret";
  if (pins.some((pin) => pin.path.length === path.length && startsWith(pin.path, path))) return "pinned";
  if (options.noMcp || (path.length === 1 && keptParameters.has(path[0] as string))) return "kept";
  if (required) return undefined;
  return options.hidden ? "hidden" : isOpenedFile(options) ? "stream" : undefined;
}

export function startsWith(path: string[], start: string[]): boolean {
  return start.every((key, index) => key === path[index]);
}

export function isOffered(field: Field, offer: ToolOffer): boolean {
  return !whyWithheld(field, field.path, offer) && (!field.parent || isOffered(field.parent, offer));
}

/** A path of declared keys as the client sees it, joined by dots. */
export function keyText(path: string[], offer: ToolOffer): string {
  return path.map((key) => offer.safeKeys.get(key) ?? key).join(".");
}
