import { findSecrets } from "@sigline/runtime/run";
import type { Json, Schema } from "@sigline/spec";
import { isJsonObject, itemType, type Shape, tupleLength, type ValueType, valueType } from "@sigline/spec/model";
import { freeName, isSafeKey } from "./names.js";
import { propertySlots, startsWith, type ToolOffer, whyWithheld } from "./offer.js";

const limitsOf: Partial<Record<Shape["kind"], string[]>> = {
  choice: ["enum", "const"],
  null: [],
  boolean: [],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  list: ["minItems", "maxItems", "uniqueItems"],
  tuple: ["uniqueItems"],
  object: ["minProperties", "maxProperties"],
};
const textLimits = ["minLength", "maxLength", "pattern", "format"];

/**
 * Writes the types of an input or a result as JSON Schema 2020-12, in the subset that model APIs accept. The schema may
 * be looser than the type: whatever the subset cannot express is checked when the call runs.
 */
export class SchemaWriter {
  /** Absent for a result. */
  readonly #offer: ToolOffer | undefined;
  readonly #definitions = new Map<string, Schema>();
  readonly #names = new Map<Schema, Map<string, string>>();

  constructor(offer?: ToolOffer) {
    this.#offer = offer;
  }

  /** `schema` as the root, with the definitions that the written types refer to. */
  whole(schema: Schema): Schema {
    return this.#definitions.size > 0 ? { ...schema, $defs: Object.fromEntries(this.#definitions) } : schema;
  }

  /** `path` holds the keys from the input to this type. If given, the type is inlined rather than referenced. */
  write(type: ValueType, path?: string[]): Schema {
    const members = type.shapes.map((shape) => {
      const isShared = !path && isReferring(type.source) && ["object", "list", "tuple"].includes(shape.kind);
      const schema = isShared ? this.#reference(shape) : this.#shape(shape, path);
      return type.shapes.length > 1 ? described(schema, shape.schema.description) : schema;
    });
    const { description, title, default: fallback } = type.schema;
    const choices = new Set(type.shapes.flatMap(({ schema }) => schema["x-members"] ?? []));
    const notes = [...choices].flatMap((one) => (one.description ? `${one.choice}: ${one.description}` : []));
    const schema = { ...(title && { title }), ...unionOf(members) };
    if (fallback !== undefined && this.#mayShow(fallback, type)) schema.default = fallback;
    return described(schema, description, ...notes);
  }

  #reference(shape: Shape): Schema {
    const names = this.#names.get(shape.root) ?? new Map<string, string>();
    this.#names.set(shape.root, names);
    const { description: _, default: _default, title: _title, definitions: _all, ...content } = shape.schema;
    const text = JSON.stringify(content);
    let name = names.get(text);
    if (name === undefined) {
      name = freeName(declaredName(shape), (one) => this.#definitions.has(one));
      names.set(text, name);
      // Reserve the name before writing the shape, since the shape may be recursive.
      this.#definitions.set(name, {}).set(name, this.#shape(shape));
    }
    return { $ref: `#/$defs/${name}` };
  }

  #shape(shape: Shape, path?: string[]): Schema {
    const { kind } = shape;
    // The limits that a Standard Schema states are checked by that schema, and a model should know them too.
    const stated = shape.schema["x-limits"];
    const schema: Schema = {
      ...stated,
      ...shape.schema,
      ...(kind === "number" && stated?.type && { type: stated.type }),
    };
    const keywords = ["type", ...(limitsOf[kind] ?? textLimits)].filter((keyword) => schema[keyword] !== undefined);
    const plain: Schema = Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]]));
    // Clients' validators wrongly find that 0.3 is not a multiple of 0.1.
    if (!Number.isInteger(plain.multipleOf)) delete plain.multipleOf;
    if (kind === "list") return { ...plain, items: this.write(itemType(shape)) };
    if (kind === "tuple") return { ...plain, ...this.#tuple(shape) };
    return kind === "object" ? { ...plain, ...this.#object(shape, path) } : plain;
  }

  /** One schema covers all members, and the description gives their order. */
  #tuple(shape: Shape): Schema {
    const { length } = shape.schema.items as Schema[];
    const { min } = tupleLength(shape);
    // A result is not converted, so only its schema says how long it may be.
    const isOpen = shape.schema.additionalItems !== false && !this.#offer;
    const max = isOpen ? (shape.schema.maxItems ?? Number.POSITIVE_INFINITY) : tupleLength(shape).max;
    const types = Array.from({ length: Math.min(max, length + 1) }, (_, index) => itemType(shape, index));
    const names = types.map(({ schema, shapes }) => schema.title ?? shapes.map(({ kind }) => kind).join(" or "));
    const items = unionOf(types.map((type) => this.write(type)).map(({ title: _, ...untitled }) => untitled));
    const schema = {
      items,
      minItems: this.#offer ? min : (shape.schema.minItems ?? 0),
      ...(Number.isFinite(max) && { maxItems: max }),
    };
    return new Set(names).size > 1
      ? described(schema, `In order: ${names.join(", ")}${max > length ? "…" : "."}`)
      : schema;
  }

  #object(shape: Shape, path?: string[]): Schema {
    const { root } = shape;
    const { required = [], additionalProperties, patternProperties = {}, propertyNames } = shape.schema;
    const offer = this.#offer;
    const properties: [string, Schema][] = [];
    const patterns = Object.entries(patternProperties).map(([keys, one]) => [keys, this.write(valueType(one, root))]);
    const dropped = new Set<string>();
    for (const [key, slot] of propertySlots(shape)) {
      const inner = path && [...path, key];
      const pins = offer?.pins.filter((pin) => inner && startsWith(pin.path, inner)) ?? [];
      if (offer && whyWithheld(slot, inner ?? [], offer)) dropped.add(key);
      else if (offer || isSafeKey(key))
        properties.push([offer?.safeKeys.get(key) ?? key, this.write(slot.type, pins.length > 0 ? inner : undefined)]);
      else {
        // A result's keys cannot be renamed, so an unsafe key is described by a pattern.
        patterns.push([`^${key.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}$`, this.write(slot.type)]);
        dropped.add(key);
      }
    }
    const needed = required.filter((key) => !dropped.has(key)).map((key) => offer?.safeKeys.get(key) ?? key);
    const isRenamed = Object.keys(shape.schema.properties ?? {}).some((key) => offer?.safeKeys.has(key));
    return {
      ...(shape.schema.properties && { properties: Object.fromEntries(properties) }),
      ...(needed.length > 0 && { required: [...new Set(needed)] }),
      ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
      ...(propertyNames && !isRenamed && { propertyNames: this.write(valueType(propertyNames, root)) }),
      // A result may have more properties than its TypeScript type shows.
      ...(additionalProperties === false && offer && { additionalProperties }),
      ...(additionalProperties && { additionalProperties: this.write(valueType(additionalProperties, root)) }),
    };
  }

  /** A default must not reveal a withheld value, or use a key that the schema lacks. */
  #mayShow(value: Json, type: ValueType): boolean {
    const offer = this.#offer;
    const isAltered = (key: string): boolean => !!offer && (offer.withheldKeys.has(key) || offer.safeKeys.has(key));
    const isPlain = (one: Json): boolean =>
      typeof one !== "object" ||
      one === null ||
      (!(isJsonObject(one) && Object.keys(one).some(isAltered)) && Object.values(one).every(isPlain));
    return isPlain(value) && findSecrets(type, value).length === 0;
  }
}

function isReferring({ $ref, anyOf = [], oneOf = [], allOf = [] }: Schema): boolean {
  return $ref !== undefined || [...anyOf, ...oneOf, ...allOf].some(isReferring);
}

function declaredName({ schema, root, kind }: Shape): string {
  const isIt = (one: Schema): boolean => schema.properties !== undefined && one.properties === schema.properties;
  const [name = ""] = Object.entries(root.definitions ?? {}).find(([, one]) => isIt(one)) ?? [];
  return isSafeKey(name) ? name : kind;
}

/** The subset cannot express "no value", so an empty union allows anything. */
export function unionOf(members: Schema[]): Schema {
  const distinct = [...new Map(members.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? {});
}

/** `schema` with these lines before its own description. */
export function described(schema: Schema, ...lines: (string | undefined | false)[]): Schema {
  const description = [...lines, schema.description].filter(Boolean).join("\n");
  return description ? { ...schema, description } : schema;
}
