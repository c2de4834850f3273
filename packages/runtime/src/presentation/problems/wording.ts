import {
  afterDashesParameter,
  choicesOf,
  envPrefixOf,
  type Field,
  fieldOf,
  isBare,
  isInputStream,
  isOrdinaryPositional,
  propertyFields,
  variablesOf,
  wordCount,
} from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import { nearest } from "@sigline/spec/wording";
import type { Fault, Problem } from "../../core/fault.js";
import { masked } from "../../core/mask.js";
import type { Refusal } from "../../core/outcome.js";
import { hasSecrets, holdsSecret, secretsOf, stepsToSecret } from "../../core/secrets.js";
import { flagTable, visibleFlags } from "../../pipeline/flags/table.js";
import { quoteWord } from "../../terminal/shell/quote.js";
import { conditionsOf, conditionText } from "../help/conditions.js";
import { fieldName, placeholderOf, wordType } from "../help/placeholder.js";
import { commandName, listed, sentence, valueText } from "../help/words.js";
import { commandHint, unknownCommand } from "./commands.js";
import { oneDashHint, strayWordHint, unknownField, unknownFlag } from "./flags.js";
import { didYouMean, excerpt, filePlace, givenName, originText, placeName, quoted } from "./quoting.js";
import { expectation, invalidValue, isAnyText, parseFailed, schemaFailed } from "./values.js";

export type ProblemWording = Pick<Problem, "message" | "hint">;
type FaultOf<Code> = Extract<Fault, { code: Code }>;

/** `hasStraySecret`: a mistyped flag may have left its secret among the positionals. */
export function wordingOf(fault: Fault, refusal: Refusal, hasStraySecret: boolean): ProblemWording {
  const { nameOf } = refusal;
  const hidesWords = hasStraySecret || hasSecrets(refusal);
  switch (fault.code) {
    case "missing-command":
      return { message: `"${commandName(refusal.route)}" needs a command.` };
    case "unknown-command":
      return hasStraySecret ? { message: "Unknown command." } : unknownCommand(fault.word, refusal.route, hidesWords);
    case "unknown-flag":
      return unknownFlag(fault, refusal, hidesWords);
    case "missing-value":
      return missingValue(fault, refusal);
    case "detached-value":
      return {
        message: `${fault.flag} does not take the next word as its value.`,
        hint: `Write ${attached(fault.field, fault.flag, fault.word, refusal)}.`,
      };
    case "unexpected-value":
      return { message: `${fault.flag} takes no value.`, hint: `Write ${fault.flag} alone.` };
    case "extra-positional":
      return extraPositional(fault, refusal, hidesWords);
    case "missing-parameter":
      return missingParameter(fault, refusal);
    case "invalid-value": {
      const isPositional = fault.origin.kind === "argument" && !fault.origin.flag;
      const { message, hint } = invalidValue(fault, hasStraySecret && isPositional, refusal);
      return {
        message,
        hint: hint ?? (isPositional ? siblingHint(fault.value, refusal) : oneDashHint(fault, refusal)),
      };
    }
    case "unknown-key":
      return unknownKey(fault, refusal);
    case "exclusive": {
      const names = fault.given.map(({ field, origin }) => givenName(field, origin, nameOf) + originText(origin));
      return { message: `${listed(names, "and")} cannot be used together.`, hint: "Give only one of them." };
    }
    case "wrong-member":
      return wrongMember(fault, refusal);
    case "too-many": {
      const what = fault.field ? `values for ${fieldName(fault.field, nameOf)}` : "words on the command line";
      return { message: `Too many ${what}: ${fault.count}, where the limit is ${fault.limit}.` };
    }
    case "not-confirmed":
      return {
        message: `"${commandName(refusal.route)}" asks first, and there is no terminal to ask on: ${fault.question}`,
        hint: "Give --yes to go ahead.",
      };
    case "unknown-field":
      return unknownField(fault.name, refusal.signature);
    case "schema-failed":
      return schemaFailed(fault, refusal);
    case "parse-failed":
      return parseFailed(fault, refusal);
    default: {
      const secrets = secretsOf(refusal);
      const place = fault.origin?.kind === "config" ? `${filePlace(fault.origin)}: ` : "";
      return { message: place + masked(fault.message, secrets), hint: fault.hint && masked(fault.hint, secrets) };
    }
  }
}

/** The flag's own name may be hidden by another parameter's, and the one that was typed is not. */
function attached(field: Field, flag: string, word: string, { route, signature }: Refusal): string {
  const [long] = visibleFlags(flagTable(route, signature), field).longs;
  const name = long === field.flag ? `--${long}` : flag;
  // A word that is cut short or escaped would be another value once it is pasted.
  const isShown = !holdsSecret(field) && printable(excerpt(word)) === word;
  return `${name}=${isShown ? quoteWord(word) : "<value>"}`;
}

function missingValue({ field, flag, next }: FaultOf<"missing-value">, refusal: Refusal): ProblemWording {
  const type = wordType(field);
  const allowed = expectation(type);
  const message =
    wordCount(field.type).min > 1
      ? `${flag} needs ${allowed}.`
      : `${flag} needs a value${isAnyText(type) ? "" : `: expected ${allowed}`}.`;
  const couldBeValue = type.shapes.some((shape) =>
    shape.kind === "choice" ? choicesOf(shape).includes(next ?? null) : /^(string|any|regexp|bytes)$/.test(shape.kind),
  );
  if (next === undefined || !couldBeValue) return { message };
  return { message, hint: `To pass a value that starts with "-", write ${attached(field, flag, next, refusal)}.` };
}

function extraPositional(
  { words, open }: FaultOf<"extra-positional">,
  refusal: Refusal,
  hidesWords: boolean,
): ProblemWording {
  const { route, signature, nameOf } = refusal;
  const noun = words.length === 1 ? "word" : "words";
  const shown = hidesWords ? "" : ` ${listed(words.map(quoted), "and", 5)}`;
  const positionals = signature.parameters?.filter(isOrdinaryPositional) ?? [];
  const trailing = afterDashesParameter(open);
  const afterDashes = trailing && `Only the words after "--" go to ${fieldName(fieldOf(trailing), nameOf)}.`;
  const count = positionals.length === 1 ? "1 positional" : `${positionals.length || "no"} positionals`;
  const asFlag = hidesWords ? undefined : strayWordHint(words[0] as string, flagTable(route, signature));
  const taken = positionals.find((parameter) => !open.includes(parameter));
  const byFlag = taken && `${fieldName(fieldOf(taken), nameOf)} was already given by its flag.`;
  return {
    message: `Unexpected ${noun}${shown}: "${commandName(route)}" takes ${count}${trailing ? ' before "--"' : ""}.`,
    hint: siblingHint(words[0], refusal) ?? asFlag ?? byFlag ?? afterDashes,
  };
}

/** A default command takes a mistyped command's name for a positional. */
export function siblingHint(word: unknown, { route, defaultOf }: Refusal): string | undefined {
  return typeof word === "string" ? commandHint(word, defaultOf ?? route, route.command) : undefined;
}

function missingParameter(fault: FaultOf<"missing-parameter">, { route, signature, nameOf }: Refusal): ProblemWording {
  const { place, origin, neededBy } = fault;
  const { field, rest } = place;
  if (rest.length > 0)
    return { message: `Missing a value for ${placeName(place, origin, nameOf)}${originText(origin)}.` };
  const name = fieldName(field, nameOf);
  const variable = variablesOf(field, envPrefixOf(route, field.parameter)).join(" or ");
  const properties = propertyFields(field).filter(({ required }) => required);
  const isFlag = isNamedByFlag(field);
  const reason = conditionsOf(field, signature, nameOf).find(
    ({ kind, when }) => when && (kind === "required" || kind === "inside"),
  );
  const allowed = expectation(wordType(field));
  const expected = isAnyText(wordType(field)) || isBare(field) || properties.length > 0 ? "" : `: expected ${allowed}`;
  const flags = (properties.length > 0 ? properties : [field]).map(
    (one) => fieldName(one, nameOf) + placeholderOf(one),
  );
  const ways = [
    ...(properties.length > 0 || (isFlag && variable) ? [`Give ${listed(flags, "and", 5)}`] : []),
    ...(variable ? [`${isFlag || properties.length > 0 ? "or set" : "Give it, or set"} ${variable}`] : []),
  ];
  let why = reason ? `, which is ${conditionText(reason)}` : "";
  if (neededBy)
    why = `, which ${givenName(neededBy.field, neededBy.origin, nameOf)}${originText(neededBy.origin)} needs`;
  if (field.parameter.afterDashes && ways.length === 0) ways.push('Give it after "--"');
  if (field.required && isInputStream(field.options) && ways.length === 0)
    ways.push("Give the path of a file, or pipe one in");
  return {
    message: `Missing ${name}${originText(origin)}${why}${expected}.`,
    hint: ways.length > 0 ? sentence(ways.join(", ")) : undefined,
  };
}

function isNamedByFlag({ parameter, parent, options }: Field): boolean {
  return (!parameter.positional || parent !== undefined) && (options.flag !== false || options.short !== undefined);
}

function unknownKey({ place, origin, key, known }: FaultOf<"unknown-key">, { nameOf }: Refusal): ProblemWording {
  // In `{password:abc}`, YAML takes the value for a part of the key.
  const isSecret = stepsToSecret(place) !== undefined || (holdsSecret(place.field) && /[:=]/.test(key));
  const near = isSecret ? undefined : nearest(key, known);
  return {
    message: `Unknown key${isSecret ? "" : ` ${quoted(key)}`} in ${placeName(place, origin, nameOf)}${originText(origin)}.`,
    hint:
      didYouMean(near && quoted(near)) ?? (known.length > 0 ? `Its keys are ${listed(known, "and", 20)}.` : undefined),
  };
}

function wrongMember(
  { place, origin, chosen }: FaultOf<"wrong-member">,
  { signature, nameOf }: Refusal,
): ProblemWording {
  const name = placeName(place, origin, nameOf) + originText(origin);
  if (!chosen) return { message: `${name} does not go with the other values given.` };
  const { field, value } = chosen;
  const shown = value === undefined || holdsSecret(field) ? "" : ` ${excerpt(valueText(value))}`;
  const home = conditionsOf(place.field, signature, nameOf).find(
    ({ kind, when }) => when && (kind === "only" || kind === "required"),
  );
  return {
    message: `${name} cannot be used with ${fieldName(field, nameOf)}${shown}.`,
    hint: home && `It goes ${home.when}.`,
  };
}
