import {
  choicesOf,
  isJsonObject,
  isTemporalKind,
  itemType,
  limits,
  type Shape,
  temporalKinds,
  type ValueType,
} from "@sigline/spec/model";
import { expectationOf, nearest } from "@sigline/spec/wording";
import type { Fault, Flaw } from "../../core/fault.js";
import { betrays, masked } from "../../core/mask.js";
import type { Refusal } from "../../core/outcome.js";
import { holdsSecret, secretsOf, stepsToSecret, textsOf } from "../../core/secrets.js";
import { fieldName, tupleWords } from "../help/placeholder.js";
import { describeType, limitsOf, patternText, recordValues } from "../help/types.js";
import { listed, sentence, shortened, unique, valueText } from "../help/words.js";
import { didYouMean, excerpt, originText, placeName, quoted } from "./quoting.js";
import type { ProblemWording } from "./wording.js";

type InvalidValue = Extract<Fault, { code: "invalid-value" }>;

const mostChoices = 20;

export function invalidValue(fault: InvalidValue, hidesValue: boolean, { nameOf }: Refusal): ProblemWording {
  const { place, origin, value, type, flaw, detail } = fault;
  const isSecret = hidesValue || holdsSecret(place.field);
  const subject = `${isSecret ? "" : ` ${quoted(value)}`} for ${placeName(place, origin, nameOf)}${originText(origin)}`;
  const message = `Invalid value${subject}: expected ${expectedOf(withShownKey(fault))}.`;
  if (flaw && (isSecret || !detail || flaw !== "bad-json")) return { message, hint: flawHints[flaw] };
  if (isSecret) return { message };
  if (detail) return { message, hint: sentence(shortened(detail, 200)) };
  const choices = type.shapes.flatMap(choicesOf).filter((choice) => typeof choice === "string");
  const suggestion = typeof value === "string" ? nearest(value, choices) : undefined;
  return { message, hint: didYouMean(suggestion && quoted(suggestion)) };
}

const flawHints: Record<Flaw, string> = {
  "inexact-number": `A number holds integers exactly only up to ${Number.MAX_SAFE_INTEGER}.`,
  "no-such-date": "The calendar has no such day or time.",
  "bad-json": "It is not valid JSON.",
  "too-deep": `It nests more than ${limits.depth} levels deep.`,
  "bad-pair": 'Put "=" between the key and its value.',
  "ambiguous-case": "Several choices differ only in letter case: type one exactly.",
};

/** A violation names the key at fault, which may be long or part of a secret. */
function withShownKey(fault: InvalidValue): InvalidValue {
  const { violation, place } = fault;
  const key = violation?.params.propertyName ?? violation?.params.additionalProperty;
  if (!violation || typeof key !== "string") return fault;
  const shown = stepsToSecret(place) === undefined ? excerpt(key) : "***";
  return { ...fault, violation: { ...violation, params: { propertyName: shown, additionalProperty: shown } } };
}

function expectedOf({ type, violation, value }: InvalidValue): string {
  const [only, other] = type.shapes;
  if (violation?.params.passingSchemas) return expectationOf(violation);
  if (!violation || !only || other || only.kind === "tuple") return expectation(type);
  if (/^(type|enum|const|anyOf)$/.test(violation.keyword)) return expectation(type);
  if (only.kind === "number" && /imum$/.test(violation.keyword)) return expectation(type);
  if (violation.keyword === "pattern" && only.schema["x-label"]) return `text ${patternText(only.schema)}`;
  const size = isJsonObject(value) || Array.isArray(value) ? Object.keys(value).length : undefined;
  const isAboutSize = size !== undefined && /^(min|max)/.test(violation.keyword);
  return `${expectationOf(violation)}${isAboutSize ? `, not ${size}` : ""}`;
}

/** What a type allows, in words that follow "expected". */
export function expectation(type: ValueType): string {
  const choices = unique(type.shapes.flatMap(choicesOf).map(valueText));
  const others = unique(type.shapes.filter(({ kind }) => kind !== "choice").map(shapeExpectation));
  return listed([...others, ...choices], "or", mostChoices) || "no value";
}

/** Whether `expectation` would say nothing that helps. */
export function isAnyText({ shapes }: ValueType): boolean {
  const isPlain = (shape: Shape): boolean =>
    (shape.kind === "bytes" || (shape.kind === "string" && !shape.schema.format)) && limitsOf(shape).length === 0;
  return shapes.length > 0 && shapes.every(isPlain);
}

function shapeExpectation(shape: Shape): string {
  const rules = limitsOf(shape);
  return `${nounOf(shape)}${rules.length > 0 ? ` (${rules.join(", ")})` : ""}`;
}

function nounOf(shape: Shape): string {
  const { kind, schema } = shape;
  if (isTemporalKind(kind)) return `${temporalKinds[kind].noun} like ${temporalKinds[kind].example}`;
  switch (kind) {
    case "number":
      return schema.type === "integer" ? "an integer" : "a number";
    case "bigint":
      return "an integer";
    case "boolean":
      return "true or false";
    case "date":
      return "a date like 2024-01-31 or 2024-01-31T09:30:00Z";
    case "url":
      return "a URL like https://example.com/path";
    case "regexp":
      return "a regular expression";
    case "list":
      return `a list of ${describeType(itemType(shape))} values`;
    case "tuple":
      return `the values ${tupleWords(shape)}`;
    case "object":
      return recordValues(shape) ? "key=value or a JSON object" : "a JSON object";
    case "null":
      return "null";
    case "any":
      return "a value";
    default:
      return schema.format && kind === "string" ? `a valid ${schema.format}` : "text";
  }
}

export function parseFailed(
  { field, origin, value, message }: Extract<Fault, { code: "parse-failed" }>,
  { nameOf }: Refusal,
): ProblemWording {
  const subject = `for ${placeName({ field, rest: [] }, origin, nameOf)}${originText(origin)}`;
  const reason = sentence(shortened(message, 500));
  if (holdsSecret(field)) return secretParseFailed(subject, message, textsOf(value));
  return { message: `Invalid value ${quoted(value)} ${subject}: ${reason}` };
}

function secretParseFailed(subject: string, message: string, secrets: string[]): ProblemWording {
  const safeReason = sentence(shortened(masked(message, secrets), 500));
  if (!betrays(safeReason, secrets)) return { message: `Invalid value ${subject}: ${safeReason}` };
  return { message: `Invalid value ${subject}.`, hint: "The reason is left out, since it may show the secret." };
}

type SchemaFailed = Extract<Fault, { code: "schema-failed" }>;

/** A schema's own message may quote any value that the schema saw. */
export function schemaFailed(fault: SchemaFailed, refusal: Refusal): ProblemWording {
  const secrets = fault.checked.some(holdsSecret) ? secretsOf(refusal) : [];
  const reason = sentence(shortened(masked(fault.message, secrets).replace(/\s*\n\s*/g, " "), 500));
  if (!betrays(reason, secrets)) return { message: `${subjectOf(fault, refusal)}: ${reason}` };
  return { message: `${subjectOf(fault, refusal)}.`, hint: "The reason is left out, since it may show a secret." };
}

function subjectOf(fault: SchemaFailed, { nameOf }: Refusal): string {
  if ("fields" in fault) {
    const names = listed(
      fault.fields.map((field) => fieldName(field, nameOf)),
      "and",
      8,
    );
    return `Invalid ${fault.fields.length === 1 ? "value" : "values"}${names && ` for ${names}`}`;
  }
  const { place, origin, value } = fault;
  if (value === undefined) return `Missing ${placeName(place, origin, nameOf)}`;
  const shown = holdsSecret(place.field) ? "" : ` ${quoted(value)}`;
  return `Invalid value${shown} for ${placeName(place, origin, nameOf)}${originText(origin)}`;
}
