import type { Parameter, Schema } from "@sigline/spec";
import { fieldOf, isUndotted, valueType } from "@sigline/spec/model";
import { type Conversion, failed, type Target } from "../../core/conversion.js";
import { type Origin, type Raw, withoutBlanks } from "../../core/raw.js";
import { convert } from "../convert/convert.js";
import { fallbackOf } from "../convert/object.js";
import { faultsOf } from "../validate.js";
import type { GivenValues } from "./given.js";

interface ResolveOptions {
  required?: boolean;
  /** Replaces the parameter's own schema. */
  schema?: Schema;
  /** Ignore the given values, and use only the default. */
  overruled?: boolean;
}

/** Takes single parameters through resolve, convert and validate. */
export interface Resolver {
  parameter(name: string): Parameter;
  /** The highest-priority origin of the parameter's value. Undefined if it has only a default. */
  originOf(name: string): Origin | undefined;
  /** Undefined for a parameter that has no value and needs none. */
  resolve(name: string, options?: ResolveOptions): Conversion | undefined;
}

/** `given` is in rising priority. */
export function createResolver(
  parameters: Parameter[],
  given: GivenValues[],
  validatorFor: Target["validatorFor"],
): Resolver {
  const byName = new Map(parameters.map((one) => [one.name, one]));
  const parameter = (name: string): Parameter => byName.get(name) as Parameter;
  const layersOf = (name: string): Raw[] =>
    withoutBlanks(
      given.flatMap((one) => one.get(name) ?? []),
      fieldOf(parameter(name)).type,
    );
  return {
    parameter,
    originOf: (name) => layersOf(name).at(-1)?.origin,
    resolve(name, { required, schema, overruled } = {}) {
      const field = fieldOf(parameter(name));
      const type = schema ? valueType(schema) : field.type;
      const target: Target = { type, place: { field, rest: [] }, validatorFor };
      const isRequired = required === true || field.required;
      const layers = [...fallbackOf(type, isRequired), ...(overruled ? [] : layersOf(name))];
      // An undotted object has no flag of its own, so its properties are reported as missing.
      if (layers.length === 0 && isRequired && isUndotted(field))
        layers.push({ kind: "map", origin: { kind: "argument" }, entries: [] });
      if (layers.length === 0) return isRequired ? [{ code: "missing-parameter", place: target.place }] : undefined;
      const conversion = convert(layers, target);
      // A default was validated with its spec.
      if (failed(conversion) || conversion.origin.kind === "default") return conversion;
      const faults = faultsOf(conversion, type.source, target);
      return faults.length > 0 ? faults : conversion;
    },
  };
}
