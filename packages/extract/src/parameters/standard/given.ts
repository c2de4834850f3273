// The flags of a schema-checked value come from the schema's input type, or its output type where the input is
// `unknown`.
import type { Schema } from "@sigline/spec";
import { mapSubschemas, own, turnsOn, usesKey } from "@sigline/spec/model";
import ts from "typescript";
import type { ExtractContext } from "../../compiler/context.js";
import { bareExpression } from "../../compiler/syntax.js";
import { SchemaGenerator } from "../../schemas/generator.js";
import { partsOf } from "../../types/members.js";
import { attempt, Unsupported } from "../../types/unsupported.js";
import type { Checked, Literals } from "../checked.js";
import { defaultTextOf } from "../defaults.js";
import type { InputSlot } from "../slots.js";
import { limitsFor } from "./limits.js";
import { isUnknown } from "./transforms.js";

/** A slot with the type that the command line gives, before the schema runs. */
export function asGiven(context: ExtractContext, slot: InputSlot, input: ts.Type, checked: Checked): InputSlot {
  const { checker } = context;
  const { output, literals, transforms } = checked;
  const type = isUnknown(input) && output && canBeGiven(context, output, slot) ? output : input;
  const { initializer, doc } = slot;
  const defaultText = initializer
    ? defaultTextOf(context, initializer)
    : (doc?.defaultText ?? shownDefault(context, literals));
  return {
    ...slot,
    type: literals.isOptional && !isUnknown(type) ? checker.getNullableType(type, ts.TypeFlags.Undefined) : type,
    initializer: transforms ? undefined : initializer,
    doc: { text: "", tags: [], ...doc, defaultText },
    checked,
  };
}

/** Like `asGiven`, for a property of flattened options. `owner` describes the whole object. */
export function propertyAsGiven(context: ExtractContext, owner: Checked, slot: InputSlot): InputSlot {
  const output = outputPropertyOf(owner, slot.name);
  const said = owner.literals.properties?.get(slot.name);
  // The object's type says whether the property is optional, but does not reflect a fallback.
  const literals = { ...said, isOptional: said?.fallback !== undefined };
  return asGiven(context, slot, slot.type, {
    ...owner,
    output: output && context.checker.getTypeOfSymbol(output),
    literals,
  });
}

function outputPropertyOf({ output }: Checked, name: string): ts.Symbol | undefined {
  return (output ? partsOf(output) : []).map((member) => member.getProperty(name)).find(Boolean);
}

/** Order decides which flag gets a short flag, and some libraries reorder an input's properties. */
export function inOutputOrder(properties: ts.Symbol[], { output }: Checked): ts.Symbol[] {
  const names = (output ? partsOf(output) : []).flatMap((member) => member.getProperties().map(({ name }) => name));
  const rank = ({ name }: ts.Symbol): number => (names.includes(name) ? names.indexOf(name) : names.length);
  return properties.toSorted((one, other) => rank(one) - rank(other));
}

function outputSchemaOf(
  context: ExtractContext,
  output: ts.Type,
  { name, at }: InputSlot,
  readsJson = false,
): Schema | Unsupported {
  const generator = new SchemaGenerator(context, "input", name, at);
  generator.readsJson = readsJson;
  const { length } = context.diagnostics;
  const schema = attempt(context, () => generator.generate({ type: output }));
  context.diagnostics.length = length;
  return schema;
}

function canBeGiven(context: ExtractContext, output: ts.Type, slot: InputSlot): boolean {
  return !(outputSchemaOf(context, output, slot) instanceof Unsupported);
}

/** The JSON Schema of a checked slot's input. `generate` reads the slot's type with the generator. */
export function givenSchemaOf(
  { output, literals }: Checked,
  slot: InputSlot,
  generator: SchemaGenerator,
  generate: () => Schema,
): Schema {
  const { context, readsJson } = generator;
  // Mark each `unknown` as JSON instead of warning about it.
  generator.readsJson = true;
  const input = generate();
  generator.readsJson = readsJson;
  const made = output && turnsOn(input, "x-json") ? outputSchemaOf(context, output, slot, readsJson) : undefined;
  return withLiterals(context, filledIn(input, made instanceof Unsupported ? undefined : made, readsJson), literals);
}

/** The input's schema, with each `unknown` replaced by the output's schema. */
function filledIn(input: Schema, output: Schema | undefined, readsJson: boolean): Schema {
  if (input["x-json"]) {
    const { "x-json": _, ...notes } = input;
    // A `$ref` would point into the output's own definitions.
    const isUsable = output && !usesKey(output, "$ref");
    return isUsable ? { ...output, ...notes } : readsJson ? input : notes;
  }
  return mapSubschemas(input, (child, path) => {
    const counterpart = path.reduce<unknown>(
      (outer, key) => own(outer as Record<string, unknown>, String(key)),
      output,
    );
    return filledIn(child, typeof counterpart === "object" ? (counterpart as Schema) : undefined, readsJson);
  });
}

function withLiterals(context: ExtractContext, schema: Schema, literals: Literals): Schema {
  const inner = mapSubschemas(schema, (child, [keyword, key]) => {
    if (keyword === "anyOf") return withLiterals(context, child, literals);
    if (keyword === "items" && key === undefined) return withLiterals(context, child, literals.items ?? {});
    const property = keyword === "properties" ? literals.properties?.get(String(key)) : undefined;
    return property ? withNotes(context, withLiterals(context, child, property), property) : child;
  });
  const required = inner.required?.filter((key) => !literals.properties?.get(key)?.fallback);
  return { ...inner, ...(required && { required }), ...limitsFor(schema, literals.limits) };
}

/** A comment on the property takes priority over the schema's description. */
function withNotes(context: ExtractContext, schema: Schema, literals: Literals): Schema {
  const description = schema.description ?? literals.description;
  const defaultText = shownDefault(context, { ...literals, isOptional: true });
  return {
    ...schema,
    ...(description && { description }),
    ...(defaultText !== undefined && { "x-parameter": { defaultText, ...schema["x-parameter"] } }),
  };
}

/** Help need not show a default of false or of an empty list. */
function shownDefault(context: ExtractContext, literals: Literals): string | undefined {
  const written = literals.default ?? (literals.isOptional ? literals.fallback : undefined);
  const node = written && bareExpression(written);
  const value = node && ts.isArrowFunction(node) && !ts.isBlock(node.body) ? node.body : node;
  const text = value && defaultTextOf(context, value);
  return text === undefined || /^(false|\[\]|\{\})$/.test(text) ? undefined : text;
}
