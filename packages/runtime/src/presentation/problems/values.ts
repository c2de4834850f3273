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
import { fieldTerm, tupleWords } from "../help/placeholder.js";
import { describeType, limitsOf, patternText, recordValues } from "../help/types.js";
import { listed, sentence, shortened, unique, valueText } from "../help/words.js";
import { listOf, type Message, phrase } from "../message.js";
import { didYouMean, excerpt, givenPhrase, placePhrase, placeTerm, quoted } from "./quoting.js";
import type { ProblemWording } from "./wording.js";

type InvalidValue = Extract<Fault, { code: "invalid-value" }>;

const mostChoices = 20;

export function invalidValue(fault: InvalidValue, hidesValue: boolean): ProblemWording {
  const { place, value, type, flaw, detail } = fault;
  const isSecret = hidesValue || holdsSecret(place.field);
  const shown = isSecret ? "" : ` ${quoted(value)}`;
  const message = phrase`Invalid value${shown} for ${placePhrase(fault)}: expected ${expectedOf(withShownKey(fault))}.`;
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

export function parseFailed({
  field,
  origin,
  value,
  message,
}: Extract<Fault, { code: "parse-failed" }>): ProblemWording {
  const subject = phrase`for ${givenPhrase({ field, origin })}`;
  const reason = sentence(shortened(message, 500));
  if (holdsSecret(field)) return secretParseFailed(subject, message, textsOf(value));
  return { message: phrase`Invalid value ${quoted(value)} ${subject}: ${reason}` };
}

function secretParseFailed(subject: Message, message: string, secrets: string[]): ProblemWording {
  const safeReason = sentence(shortened(masked(message, secrets), 500));
  if (!betrays(safeReason, secrets)) return { message: phrase`Invalid value ${subject}: ${safeReason}` };
  return { message: phrase`Invalid value ${subject}.`, hint: "The reason is left out, since it may show the secret." };
}

type SchemaFailed = Extract<Fault, { code: "schema-failed" }>;

/** A schema's own message may quote any value that the schema saw. */
export function schemaFailed(fault: SchemaFailed, refusal: Refusal): ProblemWording {
  const secrets = fault.checked.some(holdsSecret) ? secretsOf(refusal) : [];
  const reason = sentence(shortened(masked(fault.message, secrets).replace(/\s*\n\s*/g, " "), 500));
  if (!betrays(reason, secrets)) return { message: phrase`${subjectOf(fault)}: ${reason}` };
  return { message: phrase`${subjectOf(fault)}.`, hint: "The reason is left out, since it may show a secret." };
}

function subjectOf(fault: SchemaFailed): Message {
  if ("fields" in fault) {
    const { fields } = fault;
    if (fields.length === 0) return "Invalid values";
    return phrase`Invalid ${fields.length === 1 ? "value" : "values"} for ${listOf(fields.map(fieldTerm), "and", 8)}`;
  }
  const { place, origin, value } = fault;
  if (value === undefined) return phrase`Missing ${placeTerm(place, origin)}`;
  const shown = holdsSecret(place.field) ? "" : ` ${quoted(value)}`;
  return phrase`Invalid value${shown} for ${placePhrase({ place, origin })}`;
}
