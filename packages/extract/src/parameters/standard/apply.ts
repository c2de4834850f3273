// Finds the Standard Schema that applies to a slot, and records it in the spec.
import type { StandardSchemaReference } from "@sigline/spec";
import { usesKey } from "@sigline/spec/model";
import type ts from "typescript";
import type { Annotations } from "../../annotations/annotations.js";
import type { Comment, Tag } from "../../comments/comment.js";
import { commentOf } from "../../comments/find.js";
import { findTag, firstLine, isOurTag } from "../../comments/tags.js";
import { type ExtractContext, isOwn } from "../../compiler/context.js";
import { report } from "../../diagnostics/report.js";
import { aboutSchema } from "../../diagnostics/schema-wording.js";
import { fixThatExports, referenceToSchema, schemaTagsIn } from "../../exports/standard-schemas.js";
import { typeArgumentsOf } from "../../types/kinds.js";
import { allowsUndefined } from "../../types/members.js";
import {
  type Inference,
  inferenceOf,
  isBareEffectSchema,
  mayHaveEffectSchemas,
  mayHaveSchemas,
  type NamedSchema,
  schemaNamed,
  schemasInside,
  sidesOf,
} from "../../types/standard-schema.js";
import { streamOf } from "../../types/streams.js";
import { requireResolved } from "../../types/unresolved.js";
import { Unsupported } from "../../types/unsupported.js";
import { type CallInputs, mapParameters } from "../inputs.js";
import type { InputSlot } from "../slots.js";
import { asGiven } from "./given.js";
import { saysOnlyItsType } from "./library.js";
import { literalsOf } from "./literals.js";
import { hasOwnTransform, isUnknown, takesSameWords } from "./transforms.js";

/** How a schema's types fit a slot's. */
interface Fit {
  input: ts.Type;
  output: ts.Type;
  keepsInput: boolean;
  each: boolean;
}

/** The `@schema` tags that were applied to some slot. */
const seenTags = new WeakSet<Tag>();

/** Reads a slot with `read`, under the schema that its tag names or that its type is inferred from. */
export function underSchema(
  context: ExtractContext,
  slot: InputSlot,
  annotations: Annotations,
  read: (slot: InputSlot) => CallInputs,
): CallInputs {
  const tag = schemaTagOf(context, annotations);
  if (!tag && !slot.checked && isOwn(context, slot.at)) noteEffectSchema(context, slot);
  if (!tag && (slot.checked || !mayHaveSchemas(context.program) || !isOwn(context, slot.at))) return read(slot);
  requireResolved(context, slot.written?.node);
  const item = findTag(annotations.tags, "parse") ? undefined : streamOf(context, slot)?.item;
  if (!item) return readChecked(context, slot, annotations, tag, read);
  const line = { ...slot, ...item, isOptional: false, initializer: undefined };
  return readChecked(context, line, annotations, tag, (given) => read({ ...slot, line: given }), true);
}

/** With `isLine`, the slot stands for each line of a stream. */
function readChecked(
  context: ExtractContext,
  slot: InputSlot,
  annotations: Annotations,
  tag: Tag | undefined,
  read: (slot: InputSlot) => CallInputs,
  isLine = false,
): CallInputs {
  const inference = inferenceOf(context, slot.written?.node);
  const schema = tag ? taggedSchema(context, tag) : inference?.schema;
  const found = schema && fitOf(context, slot, schema, inference, tag !== undefined);
  const fit = isLine && found?.each ? undefined : found;
  if (tag && !fit) throw new Unsupported(aboutSchema.otherType(firstLine(tag)));
  if (!schema || !fit) return withNoteOnParts(context, slot, read(slot));
  if (!tag && saysOnlyItsType(context, schema)) {
    const { length } = context.diagnostics;
    const plain = read(slot);
    // For a file's data, even a plain schema adds to its type: it decides whether extra keys are allowed.
    const hasKeys = plain.drafts.some(({ parameter }) => usesKey(parameter.file, "properties"));
    if (context.asFormat2 || !hasKeys || !referenceToSchema(context, schema, slot.at.getSourceFile())) return plain;
    context.diagnostics.length = length;
  }

  const reference = referenceToSchema(context, schema, slot.at.getSourceFile());
  const fix = reference ? undefined : fixThatExports(context, schema);
  if (tag && !reference) throw new Unsupported({ ...aboutSchema.unexported(schema.name), fix });
  const { input, output, keepsInput, each } = fit;
  // A `@parse` function already returns the declared type.
  const changesWords = findTag(annotations.tags, "parse")
    ? !context.checker.isTypeAssignableTo(output, input)
    : !takesSameWords(context, input, output);
  const transforms = hasOwnTransform(context, schema) || (!keepsInput && changesWords);
  if (!reference || (transforms && !tag)) {
    const wording = aboutSchema.notApplied(schema.name, slot.name, reference ? "transforms" : "unexported");
    report(context, "note", slot.at, { ...wording, fix });
    return read(slot);
  }

  const own = literalsOf(context, schema);
  const asSlot = (type: ts.Type): ts.Type => (each ? context.checker.createArrayType(type) : type);
  // `S | undefined` is optional even if `S` is not.
  const isOptional =
    (slot.isOptional && !slot.isRest) ||
    (allowsUndefined(slot.type) && !allowsUndefined(asSlot(keepsInput ? input : output)));
  const literals = each ? { description: own.description, items: own } : own;
  const given = asGiven(context, slot, asSlot(input), {
    output: asSlot(output),
    literals: { ...literals, isOptional: literals.isOptional || allowsUndefined(slot.type) },
    transforms: transforms && !keepsInput,
  });
  const options = {
    ...(keepsInput && { keepsInput }),
    ...((each || isLine) && { each: true }),
    ...(isOptional && !isLine && { optional: true }),
  };
  return withReference(read(given), slot, { ...reference, ...options });
}

function schemaTagOf(context: ExtractContext, { tags }: Annotations): Tag | undefined {
  const isSchemaTag = (one: Tag): boolean =>
    one.name === "schema" && isOurTag(one.name, one.text) && isOwn(context, one.file);
  const all = tags.filter(isSchemaTag);
  for (const one of all) seenTags.add(one);
  if (new Set(all.map(firstLine)).size > 1) throw new Unsupported(aboutSchema.twice());
  return all.at(-1);
}

function taggedSchema(context: ExtractContext, tag: Tag): NamedSchema {
  const schema = schemaNamed(context, firstLine(tag), tag.file);
  if (schema) return schema;
  context.loadMoreTypes();
  throw new Unsupported(aboutSchema.noSchema(firstLine(tag)));
}

/**
 * An inferred type must equal the schema's input or output. With a tag, that side need only be assignable to the slot.
 */
function fitOf(
  context: ExtractContext,
  slot: InputSlot,
  schema: NamedSchema,
  inference: Inference | undefined,
  isTagged: boolean,
): Fit | undefined {
  const { checker } = context;
  const present = (type: ts.Type): ts.Type => (isUnknown(type) ? type : checker.getNonNullableType(type));
  const whole = present(slot.type);
  const item = checker.isArrayType(whole) ? typeArgumentsOf(context, whole)[0] : undefined;
  const { input = slot.type, output = slot.type } = sidesOf(context, schema);
  for (const each of inference?.isOfItems ? [true, false] : [false, true])
    for (const keepsInput of inference?.isOfInput ? [true, false] : [false, true]) {
      const [declared, side] = [each ? item && present(item) : whole, present(keepsInput ? input : output)];
      if (!declared || !checker.isTypeAssignableTo(side, declared)) continue;
      // A `readonly` list accepts the schema's list, although it is not assignable to it.
      const isExact =
        checker.isTypeAssignableTo(declared, side) || (checker.isArrayType(declared) && checker.isArrayType(side));
      if (isTagged || isExact) return { input, output, keepsInput, each };
    }
  return undefined;
}

/** The properties of flattened options are separate slots, and get their own notes. */
function withNoteOnParts(context: ExtractContext, slot: InputSlot, inputs: CallInputs): CallInputs {
  const isFlattened = inputs.drafts.some(({ owner }) => owner !== undefined);
  const [schema] = slot.written ? schemasInside(context, slot.written.node, !isFlattened) : [];
  if (schema) report(context, "note", slot.at, aboutSchema.notApplied(schema.name, slot.name, "inside"));
  return inputs;
}

function noteEffectSchema(context: ExtractContext, slot: InputSlot): void {
  if (!slot.written || !mayHaveEffectSchemas(context.program)) return;
  const [schema] = schemasInside(context, slot.written.node, true, isBareEffectSchema);
  if (schema) report(context, "note", slot.at, aboutSchema.notApplied(schema.name, slot.name, "unwrapped"));
}

function withReference(inputs: CallInputs, slot: InputSlot, standardSchema: StandardSchemaReference): CallInputs {
  const [argument] = inputs.arguments;
  if (typeof argument === "object" && argument && "object" in argument)
    return { ...inputs, arguments: [{ ...argument, standardSchema }] };
  return mapParameters(inputs, (parameter) => {
    // A rest parameter that gets no word is still a list.
    const isEmptyList = slot.isRest && !standardSchema.each && !parameter.required;
    return { ...parameter, standardSchema, ...(isEmptyList && { schema: { ...parameter.schema, default: [] } }) };
  });
}

/** Throws if a signature has a `@schema` tag that was not applied to any of its slots. */
export function requireAllApplied(
  context: ExtractContext,
  signature: ts.Signature,
  comments: Comment[],
  at: ts.Node,
): void {
  const ofParameters = signature.declaration?.parameters.flatMap((one) => commentOf(one) ?? []) ?? [];
  const tags = [...comments, ...ofParameters].flatMap(schemaTagsIn);
  const stray = tags.find((tag) => !seenTags.has(tag) && isOwn(context, tag.file));
  if (stray) throw new Unsupported(aboutSchema.stray()).inside(`@schema ${firstLine(stray)}`, at);
}
