import type { Argument, ObjectArgument, StandardSchemaReference } from "../format/handler.js";
import type { Schema } from "../format/json-schema.js";
import type { Parameter } from "../format/parameter.js";
import { mapSubschemas } from "./references.js";

/** An object of parameters that a Standard Schema checks as a whole. */
export type CheckedObject = ObjectArgument & { standardSchema: StandardSchemaReference };

/** The checked objects among some arguments, inner objects first. */
export function checkedObjectsIn(list: Argument[]): CheckedObject[] {
  return list.flatMap((argument) => {
    if (typeof argument !== "object" || !argument || !("object" in argument)) return [];
    const inner = checkedObjectsIn(Object.values(argument.object));
    return argument.standardSchema ? [...inner, argument as CheckedObject] : inner;
  });
}

/** Whether a parameter's Standard Schema checks each line of its stream as the line is read. */
export function checksLines({ standardSchema, file }: Pick<Parameter, "standardSchema" | "file">): boolean {
  return standardSchema?.each === true && file?.use === "read" && file.as === "data";
}

/** The parameters that an argument is made of, each with the keys that lead to it. */
export function parametersIn(argument: Argument, keys: string[] = []): { name: string; keys: string[] }[] {
  if (typeof argument === "string") return [{ name: argument, keys }];
  if (!argument || !("object" in argument)) return [];
  return Object.entries(argument.object).flatMap(([key, inner]) => parametersIn(inner, [...keys, key]));
}

/** A schema with its `x-limits` turned into keywords at every level, so it includes the Standard Schema's limits. */
export function withStatedLimits({ "x-limits": stated, ...schema }: Schema): Schema {
  return { ...stated, ...mapSubschemas(schema, withStatedLimits), ...(stated?.type && { type: stated.type }) };
}
