import type { Schema } from "../format/json-schema.js";
import { limits } from "../format/limits.js";
import { appliedSchemas } from "./references.js";

/** The keywords whose schemas apply to the value itself. All other keywords apply to a part of it. */
const sameValue = ["$ref", "anyOf", "oneOf", "allOf", "not", "if", "then", "else", "dependencies"];

/** Whether some part of a type is deeper than the limit, even by its shortest path. */
export function nestsTooDeep(root: Schema): boolean {
  const seen = new Set<Schema>();
  let level = new Set([root]);
  for (let depth = 0; level.size > 0; depth++) {
    const below = new Set<Schema>();
    for (const schema of level) {
      if (seen.has(schema)) continue;
      if (depth > limits.depth) return true;
      seen.add(schema);
      for (const [next, keyword] of appliedSchemas(schema, root))
        (sameValue.includes(keyword) ? level : below).add(next);
    }
    level = below;
  }
  return false;
}

/** A schema that cannot be expanded: it leads back to itself, or through too many other schemas. */
export interface Tangle {
  schema: Schema;
  isCircular: boolean;
}

/**
 * Searches `schemas`, which are all the schemas in `root`, along references and combinations that apply to one value.
 */
export function findTangle(schemas: Schema[], root: Schema): Tangle | undefined {
  const measured = new Map<Schema, { depth: number; size: number }>();
  const open: Schema[] = [];
  const measure = (schema: Schema): Tangle | undefined => {
    if (open.includes(schema)) return { schema: open.findLast(({ $ref }) => $ref) ?? schema, isCircular: true };
    if (measured.has(schema)) return undefined;
    if (open.length > limits.depth) return { schema: open[0] as Schema, isCircular: false };
    const own = { depth: 0, size: 1 };
    open.push(schema);
    for (const [next, keyword] of appliedSchemas(schema, root)) {
      if (!sameValue.includes(keyword)) continue;
      const tangle = measure(next);
      if (tangle) return tangle;
      const { depth = 0, size = 1 } = measured.get(next) ?? {};
      own.depth = Math.max(own.depth, depth + 1);
      own.size += size;
    }
    open.pop();
    measured.set(schema, own);
    // Each definition that names the next one twice doubles the work.
    return own.depth > limits.depth || own.size > schemas.length * limits.depth
      ? { schema, isCircular: false }
      : undefined;
  };
  for (const schema of schemas) {
    const tangle = measure(schema);
    if (tangle) return tangle;
  }
  return undefined;
}
