// The fields that `--fields` can name, according to a command's result type.
import type { Signature } from "@sigline/spec";
import { itemType, own, presentShapes, propertyType, type Shape, valueType } from "@sigline/spec/model";

/** The possible shapes of a row. A row is an item of a list or a stream, or else the whole result. */
function rowShapes({ returns = {}, streams }: Signature): Shape[] {
  const shapes = presentShapes(valueType(returns));
  return streams ? shapes : shapes.flatMap((shape) => (shape.kind === "list" ? presentShapes(itemType(shape)) : shape));
}

function shapesAt(signature: Signature, path: string[]): Shape[] {
  const inside = (shape: Shape, key: string): Shape[] => {
    const type = shape.kind === "object" ? propertyType(shape, key) : undefined;
    return shape.kind === "any" ? [shape] : type ? presentShapes(type) : [];
  };
  return path.reduce((shapes, key) => shapes.flatMap((shape) => inside(shape, key)), rowShapes(signature));
}

/** The declared fields of a row, or of the object at `path` inside a row. */
export function resultFields(signature: Signature, path: string[] = []): { name: string; description?: string }[] {
  const properties = shapesAt(signature, path).flatMap(({ schema }) => Object.entries(schema.properties ?? {}));
  const described = new Map(properties.map(([key, { description }]) => [[...path, key].join("."), description]));
  return [...described].map(([name, description]) => ({ name, description }));
}

/** Whether rows may be objects at all. */
export function mayHaveFields(signature: Signature): boolean {
  return rowShapes(signature).some(({ kind }) => kind === "object" || kind === "any");
}

/** Whether a row may have a field. A name with dots is a key, or a path into objects. */
export function mayHaveField(signature: Signature, name: string): boolean {
  const has = (path: string[], key: string): boolean =>
    shapesAt(signature, path).some(
      ({ kind, schema: { properties, additionalProperties, patternProperties } }) =>
        kind === "any" ||
        (kind === "object" && (!properties || own(properties, key) || additionalProperties || patternProperties)),
    );
  const keys = name.split(".");
  return has([], name) || has(keys.slice(0, -1), keys.at(-1) as string);
}
