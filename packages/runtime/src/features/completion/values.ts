import type { Completer, Json } from "@sigline/spec";
import {
  choicesOf,
  type Field,
  isList,
  type Route,
  type Shape,
  signaturesOf,
  type ValueType,
  valueType,
  wordOf,
} from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import type { Program } from "../../core/program.js";
import { loadFunction } from "../../pipeline/call/functions.js";
import { builtins } from "../../pipeline/flags/builtins.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { type Candidate, type CandidateList, type CompletionOffer, type Completions, matching } from "./offer.js";

interface CompletionContext {
  program: Program;
  route: Route;
  input: Record<string, Json>;
  dynamic: boolean;
  host: Partial<OwningHost>;
}

/** The values that complete `prefix`. `lead` is the start of the word before the value, such as `--flag=`. */
export async function valueOffer(
  { field, type }: { field: Field; type: ValueType },
  lead: string,
  prefix: string,
  context: CompletionContext,
): Promise<CompletionOffer> {
  if (field.parameter === builtins.fields)
    return { candidates: matching(fieldCandidates(context.route, lead, prefix.slice(lead.length)), prefix) };
  const kept = lead + earlierItems(field, type, prefix.slice(lead.length));
  const { candidates, paths } = await offerOf(field, type, prefix.slice(kept.length), context);
  const whole = candidates.map((candidate) => ({ ...candidate, value: kept + candidate.value }));

  return { candidates: matching(whole, prefix), ...(paths && { paths }) };
}

/** In `a,b,c`, only the last item is being completed. */
function earlierItems(field: Field, type: ValueType, text: string): string {
  const isFreeText = type.shapes.some(({ kind }) => kind === "string" || kind === "any");
  const separator = field.options.separator ?? (isFreeText ? undefined : ",");
  const at = separator && isList(field.type) ? text.lastIndexOf(separator) : -1;
  return at < 0 ? "" : text.slice(0, at) + separator;
}

async function offerOf(
  field: Field,
  type: ValueType,
  prefix: string,
  context: CompletionContext,
): Promise<CompletionOffer> {
  const { complete, secret } = field.options;
  if (typeof complete === "object" && context.dynamic) return dynamicOffer(complete, prefix, context);
  const candidates = type.shapes.flatMap(staticCandidates);
  if (typeof complete === "string") return { candidates, paths: complete };
  if (field.options.file && !complete) return { candidates, paths: field.options.file.kind ?? "file" };
  // Plain text is so often a path that shells offer files for it.
  const isPlainText = type.shapes.some(({ kind, schema }) => kind === "string" && !schema.format && !schema.pattern);
  return { candidates, paths: isPlainText && !complete && !secret && candidates.length === 0 ? "file" : undefined };
}

function staticCandidates(shape: Shape): Candidate[] {
  const { kind, schema, root } = shape;
  if (kind === "boolean") return [{ value: "true" }, { value: "false" }];
  if (kind === "object" && schema.propertyNames) {
    const keys = valueType(schema.propertyNames, root).shapes.flatMap(choicesOf);
    return keys.map((key) => ({ value: `${key}=` }));
  }
  return choicesOf(shape).map((choice) => ({
    value: wordOf(choice),
    description: schema["x-members"]?.find((member) => member.choice === choice)?.description,
  }));
}

export async function dynamicOffer(
  completer: Completer,
  prefix: string,
  context: CompletionContext,
): Promise<CompletionOffer> {
  const { program, route, input } = context;
  const complete = await loadFunction(program, completer, route);
  const ask = async (values: unknown[]): Promise<CompletionOffer> => offerIn(await complete(...values));
  if (completer.arguments) {
    const { withProvided } = await import("../context/index.js");
    return (await withProvided(completer, [prefix, input], context, ask)) ?? { candidates: [] };
  }
  return ask([prefix, input]);
}

async function offerIn(returned: unknown): Promise<CompletionOffer> {
  const result = (returned ?? []) as NonNullable<Completions> | string;
  if (typeof result === "string") return { candidates: [{ value: result }] };

  const { candidates = [], paths } = isCandidateList(result) ? { candidates: result, paths: undefined } : result;
  const items: Candidate[] = [];
  for await (const item of candidates) if (item !== null && item !== undefined) items.push(candidateOf(item));
  return {
    candidates: items,
    paths: paths === "file" || paths === "dir" ? paths : undefined,
  };
}

function isCandidateList(result: object): result is CandidateList {
  return Symbol.iterator in result || Symbol.asyncIterator in result;
}

// The function's return type is unchecked, and it may reasonably return numbers, such as ports.
function candidateOf(item: string | Candidate): Candidate {
  if (typeof item !== "object") return { value: String(item) };
  return { value: String(item.value), description: item.description ? String(item.description) : undefined };
}

/** Completes the last field name in a `--fields` value. After a dot, offers that object's fields. */
function fieldCandidates({ command }: Route, lead: string, typed: string): Candidate[] {
  const earlier = typed.split(",");
  const path = (earlier.pop() as string).split(".").slice(0, -1);
  const fields = signaturesOf(command).flatMap((signature) => resultFields(signature, path));
  return fields
    .filter(({ name }) => !earlier.includes(name))
    .map(({ name, description }) => ({ value: lead + [...earlier, name].join(","), description }));
}
