import {
  afterDashesParameter,
  choicesOf,
  envPrefixOf,
  type Field,
  fieldOf,
  isBare,
  isInputStream,
  isOrdinaryPositional,
  own,
  propertyFields,
  variablesOf,
  wordCount,
} from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import { nearest } from "@sigline/spec/wording";
import type { Fault } from "../../core/fault.js";
import { masked } from "../../core/mask.js";
import type { Refusal } from "../../core/outcome.js";
import { hasSecrets, holdsSecret, secretsOf, stepsToSecret } from "../../core/secrets.js";
import { flagTable, visibleFlags } from "../../pipeline/flags/table.js";
import type { Quoter } from "../../terminal/shell/quote.js";
import { conditionPhrase, conditionsOf } from "../help/conditions.js";
import { fieldTerm, placeholderOf, wordType } from "../help/placeholder.js";
import { commandName, listed, valueText } from "../help/words.js";
import { listOf, type Message, phrase } from "../message.js";
import { commandHint, unknownCommand } from "./commands.js";
import { oneDashHint, strayWordHint, unknownField, unknownFlag } from "./flags.js";
import { didYouMean, excerpt, filePlace, givenPhrase, originText, placePhrase, quoted } from "./quoting.js";
import { expectation, invalidValue, isAnyText, parseFailed, schemaFailed } from "./values.js";

export interface ProblemWording {
  message: Message;
  hint?: Message | undefined;
}

type FaultOf<Code> = Extract<Fault, { code: Code }>;
type WordedFault = FaultOf<"usage" | `config-${string}` | `file-${string}` | "env-file">;
type BareFault = Exclude<Fault, WordedFault>;

interface Discretion {
  /** A mistyped flag may have left its secret among the positionals. */
  hasStraySecret: boolean;
  /** Any word of the line may be part of a secret, so no stray word is quoted. */
  hidesWords: boolean;
  /** Writes a word for the user's shell. */
  quote: Quoter;
}

type FaultWording<F> = (fault: F, refusal: Refusal, discretion: Discretion) => ProblemWording;

const wordings: { [Code in BareFault["code"]]: FaultWording<FaultOf<Code>> } = {
  "missing-command": (_, { route }) => ({ message: `"${commandName(route)}" needs a command.` }),
  "unknown-command": ({ word }, { route }, { hasStraySecret, hidesWords, quote }) =>
    hasStraySecret ? { message: "Unknown command." } : unknownCommand(word, route, hidesWords, quote),
  "unknown-flag": (fault, refusal, { hidesWords }) => unknownFlag(fault, refusal, hidesWords),
  "missing-value": missingValue,
  "detached-value": ({ field, flag, word }, refusal, { quote }) => ({
    message: `${flag} does not take the next word as its value.`,
    hint: `Write ${attached(field, flag, word, refusal, quote)}.`,
  }),
  "unexpected-value": ({ flag }) => ({ message: `${flag} takes no value.`, hint: `Write ${flag} alone.` }),
  "extra-positional": extraPositional,
  "missing-parameter": missingParameter,
  "invalid-value": (fault, refusal, { hasStraySecret }) => {
    const isPositional = fault.origin.kind === "argument" && !fault.origin.flag;
    const { message, hint } = invalidValue(fault, hasStraySecret && isPositional);
    return { message, hint: hint ?? (isPositional ? siblingHint(fault.value, refusal) : oneDashHint(fault, refusal)) };
  },
  "unknown-key": unknownKey,
  exclusive: ({ given }) => ({
    message: phrase`${listOf(given.map(givenPhrase), "and")} cannot be used together.`,
    hint: "Give only one of them.",
  }),
  "wrong-member": wrongMember,
  "too-many": ({ field, count, limit }) => {
    const what = field ? phrase`values for ${fieldTerm(field)}` : "words on the command line";
    return { message: phrase`Too many ${what}: ${`${count}, where the limit is ${limit}`}.` };
  },
  "not-confirmed": ({ question }, { route }) => ({
    message: `"${commandName(route)}" asks first, and there is no terminal to ask on: ${question}`,
    hint: "Give --yes to go ahead. To be asked, run it with stdin and stderr on a terminal.",
  }),
  "unknown-field": ({ name }, { signature }) => unknownField(name, signature),
  "schema-failed": schemaFailed,
  "parse-failed": parseFailed,
};

export function wordingOf(fault: Fault, refusal: Refusal, hasStraySecret: boolean, quote: Quoter): ProblemWording {
  const wording = own<unknown>(wordings, fault.code) as FaultWording<Fault> | undefined;
  if (!wording) return ownWording(fault as WordedFault, refusal);
  return wording(fault, refusal, { hasStraySecret, hidesWords: hasStraySecret || hasSecrets(refusal), quote });
}

/** A fault from a file's reader or a handler's `UsageError` already has a message. */
function ownWording({ message, hint, origin }: WordedFault, refusal: Refusal): ProblemWording {
  const secrets = secretsOf(refusal);
  const place = origin?.kind === "config" ? `${filePlace(origin)}: ` : "";
  return { message: place + masked(message, secrets), hint: hint && masked(hint, secrets) };
}

/** If another parameter hides the field's own flag, suggest the flag that was typed. */
function attached(field: Field, flag: string, word: string, { route, signature }: Refusal, quote: Quoter): string {
  const [long] = visibleFlags(flagTable(route, signature), field).longs;
  const name = long === field.flag ? `--${long}` : flag;
  // A truncated or escaped word would be a different value when pasted.
  const isShown = !holdsSecret(field) && printable(excerpt(word)) === word;
  return `${name}=${isShown ? quote(word) : "<value>"}`;
}

function missingValue(
  { field, flag, next }: FaultOf<"missing-value">,
  refusal: Refusal,
  { quote }: Discretion,
): ProblemWording {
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
  return {
    message,
    hint: `To pass a value that starts with "-", write ${attached(field, flag, next, refusal, quote)}.`,
  };
}

function extraPositional(
  { words, open }: FaultOf<"extra-positional">,
  refusal: Refusal,
  { hidesWords, quote }: Discretion,
): ProblemWording {
  const { route, signature } = refusal;
  const noun = words.length === 1 ? "word" : "words";
  const shown = hidesWords ? " (not shown)" : ` ${listed(words.map(quoted), "and", 5)}`;
  const positionals = signature.parameters?.filter(isOrdinaryPositional) ?? [];
  const trailing = afterDashesParameter(open);
  const afterDashes = trailing && phrase`Only the words after "--" go to ${fieldTerm(fieldOf(trailing))}.`;
  const count = positionals.length === 1 ? "1 positional" : `${positionals.length || "no"} positionals`;
  const asFlag = hidesWords ? undefined : strayWordHint(words[0] as string, flagTable(route, signature), quote);
  const taken = positionals.find((parameter) => !open.includes(parameter));
  const byFlag = taken && phrase`${fieldTerm(fieldOf(taken))} was already given by its flag.`;
  return {
    message: `Unexpected ${noun}${shown}: "${commandName(route)}" takes ${count}${trailing ? ' before "--"' : ""}.`,
    hint: siblingHint(words[0], refusal) ?? asFlag ?? byFlag ?? afterDashes,
  };
}

/** A default command reads a mistyped command name as a positional. */
export function siblingHint(word: unknown, { route, defaultOf }: Refusal): string | undefined {
  const isOwnName = defaultOf && word === route.command.name;
  return typeof word === "string" && !isOwnName ? commandHint(word, defaultOf ?? route) : undefined;
}

function missingParameter(fault: FaultOf<"missing-parameter">, { route, signature }: Refusal): ProblemWording {
  const { place, origin, neededBy } = fault;
  const { field, rest } = place;
  if (rest.length > 0) return { message: phrase`Missing a value for ${placePhrase({ place, origin })}.` };
  const name = fieldTerm(field);
  const variable = variablesOf(field, envPrefixOf(route, field.parameter)).join(" or ");
  const properties = propertyFields(field).filter(({ required }) => required);
  const isFlag = isNamedByFlag(field);
  const reason = conditionsOf(field, signature).find(
    ({ kind, when }) => when && (kind === "required" || kind === "inside"),
  );
  const allowed = expectation(wordType(field));
  const expected = isAnyText(wordType(field)) || isBare(field) || properties.length > 0 ? "" : `: expected ${allowed}`;
  const flags = (properties.length > 0 ? properties : [field]).map(
    (one): Message => [fieldTerm(one), placeholderOf(one)],
  );
  const ways: Message[] = [
    ...(properties.length > 0 || (isFlag && variable) ? [phrase`Give ${listOf(flags, "and", 5)}`] : []),
    ...(variable ? [`${isFlag || properties.length > 0 ? "or set" : "Give it, or set"} ${variable}`] : []),
  ];
  let why = reason ? phrase`, which is ${conditionPhrase(reason)}` : "";
  if (neededBy) why = phrase`, which ${givenPhrase(neededBy)} needs`;
  if (field.parameter.afterDashes && ways.length === 0) ways.push('Give it after "--"');
  if (field.required && isInputStream(field.options) && ways.length === 0)
    ways.push("Give the path of a file, or pipe one in");
  return {
    message: phrase`Missing ${name}${originText(origin)}${why}${expected}.`,
    hint: ways.length > 0 ? [ways.map((way, index) => [index > 0 ? ", " : "", way]), "."] : undefined,
  };
}

function isNamedByFlag({ parameter, parent, options }: Field): boolean {
  return (!parameter.positional || parent !== undefined) && (options.flag !== false || options.short !== undefined);
}

function unknownKey({ place, origin, key, known }: FaultOf<"unknown-key">): ProblemWording {
  // In `{password:abc}`, YAML reads the value as part of the key.
  const isSecret = stepsToSecret(place) !== undefined || (holdsSecret(place.field) && /[:=]/.test(key));
  const near = isSecret ? undefined : nearest(key, known);
  return {
    message: phrase`Unknown key${isSecret ? "" : ` ${quoted(key)}`} in ${placePhrase({ place, origin })}.`,
    hint:
      didYouMean(near && quoted(near)) ?? (known.length > 0 ? `Its keys are ${listed(known, "and", 20)}.` : undefined),
  };
}

function wrongMember({ place, origin, chosen }: FaultOf<"wrong-member">, { signature }: Refusal): ProblemWording {
  const name = placePhrase({ place, origin });
  if (!chosen) return { message: phrase`${name} does not go with the other values given.` };
  const { field, value } = chosen;
  const shown = value === undefined || holdsSecret(field) ? "" : ` ${excerpt(valueText(value))}`;
  const home = conditionsOf(place.field, signature).find(
    ({ kind, when }) => when && (kind === "only" || kind === "required"),
  );
  return {
    message: phrase`${name} cannot be used with ${fieldTerm(field)}${shown}.`,
    hint: home?.when && phrase`It goes ${home.when}.`,
  };
}
