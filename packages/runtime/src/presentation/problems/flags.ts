import type { Command, Signature } from "@sigline/spec";
import {
  afterDashesParameter,
  type Field,
  fieldOf,
  fieldsOf,
  isBare,
  isNegatable,
  isShared,
  kebabCase,
  memoize,
  type Route,
  rootRoute,
  signaturesOf,
} from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import type { Fault } from "../../core/fault.js";
import type { Refusal } from "../../core/outcome.js";
import { holdsSecret } from "../../core/secrets.js";
import { resultFields } from "../../pipeline/flags/result-fields.js";
import { type FlagTable, flagTable, leadingTable, tableOf, visibleFlags } from "../../pipeline/flags/table.js";
import { type Quoter, quoteWord } from "../../terminal/shell/quote.js";
import { visibleRoutes } from "../help/model.js";
import { fieldTerm, wordChoices } from "../help/placeholder.js";
import { commandName, listed } from "../help/words.js";
import { phrase } from "../message.js";
import { didYouMean, excerpt, quoted } from "./quoting.js";
import type { ProblemWording } from "./wording.js";

type UnknownFlag = Extract<Fault, { code: "unknown-flag" }>;

/** What a user may have meant by a flag that the command does not have. */
interface Guess {
  hint?: string;
  field?: Field;
}

export function unknownFlag(fault: UnknownFlag, refusal: Refusal, hidesWords: boolean): ProblemWording {
  const { flag, word } = fault;
  if (ownField(flag, refusal)) {
    const name = commandName(refusal.route);
    return { message: `${flag} was given before its command's name.`, hint: `Put it after "${name}".` };
  }
  if (fieldIn(leadingTable(refusal.route), flag))
    return { message: `${flag} does not apply to "${commandName(refusal.route)}".`, hint: "Leave it out." };
  if (flag === "--mcp")
    return { message: "Unknown flag --mcp.", hint: 'To serve MCP, use "sigline mcp", or build this tool with --mcp.' };
  const guess = guessFlag(fault, refusal);
  const glued = guess.field && !guess.field.options.secret ? undefined : gluedSecret(flag, refusal);
  if (glued) return { message: `Unknown flag ${glued}***.`, hint: `To give ${glued} a value, write ${glued}=<value>.` };
  const within = word && word !== flag && !hidesWords ? ` in ${excerpt(word)}` : "";
  const trailing = afterDashesParameter(refusal.signature.parameters);
  const passOn = trailing && phrase`To give it to ${fieldTerm(fieldOf(trailing))}, put it after "--".`;
  return { message: `Unknown flag ${excerpt(flag)}${within}.`, hint: guess.hint ?? passOn };
}

/** The secret flag that `flag` starts with, as in `--token:abc`. `--tokens` and `--token-file` are just other names. */
function gluedSecret(flag: string, refusal: Refusal): string | undefined {
  const prefixes = [...flag.slice(0, 200)].map((_, length) => flag.slice(0, length));
  return prefixes.find((prefix) => {
    const field = prefix.startsWith("--") ? ownField(prefix, refusal) : undefined;
    return field?.options.secret && !/^(.|(-[a-z]+)+)$/.test(flag.slice(prefix.length));
  });
}

/** Whether the word after this flag may have been meant as a secret. */
export function mayBeSecret(fault: UnknownFlag, refusal: Refusal): boolean {
  const field = ownField(fault.flag, refusal) ?? guessFlag(fault, refusal).field;
  return field !== undefined && holdsSecret(field);
}

/** Finds the flag among the command's own. If it is there, it was only in the wrong position. */
function ownField(flag: string, { route, signature }: Refusal): Field | undefined {
  return fieldIn(flagTable(route, signature), flag);
}

function fieldIn(table: FlagTable, flag: string): Field | undefined {
  return flag.startsWith("--") ? table.long(flag.slice(2))?.field : table.short(flag.slice(1));
}

function guessFlag({ flag, word = flag }: UnknownFlag, refusal: Refusal): Guess {
  const table = flagTable(refusal.route, refusal.signature);
  const name = word.slice(0, 200).replace(/^-+|=.*/gs, "");
  // `-name` for `--name`, or `--n` for `-n`.
  const long = word.startsWith("--") ? undefined : table.long(name)?.field;
  if (long && !long.options.hidden) return { hint: didYouMean(`--${name}`), field: long };
  const short = table.short(name);
  if (short && !short.options.hidden) return { hint: didYouMean(`-${name}`), field: short };
  const positive = name.startsWith("no-") ? table.long(name.slice(3))?.field : undefined;
  if (positive && !positive.options.hidden) return { hint: `--${positive.flag} cannot be turned off: leave it out.` };
  const near = nearestFlag(name, table);
  if (/^-v$/i.test(word) && refusal.route.path.length === 0) near.hint ??= strayWordHint("version", table);
  const elsewhere = flagElsewhere(flag, refusal);
  if (!elsewhere) return near;
  return { hint: [elsewhere.hint, near.hint].filter(Boolean).join(" "), field: elsewhere.field };
}

function nearestFlag(name: string, table: FlagTable): Guess {
  const fields = [...table.parameters, ...table.builtins].flatMap(fieldsOf).filter(({ options }) => !options.hidden);
  const names = fields.flatMap((field) => {
    const { longs } = visibleFlags(table, field);
    return isNegatable(field) && name.startsWith("no") ? longs.flatMap((long) => [long, `no-${long}`]) : longs;
  });
  // `--host` for `--db.host`.
  const near = nearest(kebabCase(name), names) ?? names.find((long) => long.endsWith(`.${name}`));
  if (near) return { hint: didYouMean(`--${near}`), field: table.long(near)?.field };
  const otherCase = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
  const field = table.short(otherCase);
  return field && !field.options.hidden ? { hint: didYouMean(`-${otherCase}`), field } : {};
}

function flagElsewhere(flag: string, { route, defaultOf }: Refusal): Guess | undefined {
  const owners = visibleRoutes(rootRoute(route.spec)).flatMap((other) => {
    const field = declaredField(other, flag);
    return field ? { route: other, field } : [];
  });
  const isBelow = (inner: Route, outer: Route): boolean => outer.path.every((name, at) => inner.path[at] === name);
  const field = (owners.find((owner) => holdsSecret(owner.field)) ?? owners[0])?.field;
  const namesOf = (some: typeof owners): string =>
    listed(
      some.map((owner) => `"${commandName(owner.route)}"`),
      "and",
      3,
    );

  if (owners.some((owner) => owner.route.command === route.command))
    return { field, hint: `${flag} belongs to another form of this command.` };
  const below = owners.filter((owner) => isBelow(owner.route, route));
  if (below.length > 0)
    return { field, hint: `${flag} belongs to ${namesOf(below)}: put it after the command's name.` };
  const above = owners.filter((owner) => isBelow(route, owner.route) && !isShared(owner.field.parameter));
  if (above.length > 0) return { field, hint: `${flag} belongs to ${namesOf(above)} alone, not to its commands.` };
  // Do not guess for a short flag, since many commands use the same letter for unrelated flags.
  if (owners.length === 0 || (!flag.startsWith("--") && !defaultOf)) return undefined;
  const advice = defaultOf ? ": put it after the command's name" : "";
  return { field, hint: `${flag} belongs to ${namesOf(owners)}${advice}.` };
}

// Memoized, since each unknown flag is looked up in every command.
const declaredTable = /* @__PURE__ */ memoize((command: Command): FlagTable => {
  const parameters = signaturesOf(command).flatMap((signature) => signature.parameters ?? []);
  return tableOf(parameters, []);
});

function declaredField({ command }: Route, flag: string): Field | undefined {
  const field = fieldIn(declaredTable(command), flag);
  return field && !field.options.hidden && !field.parameter.hidden ? field : undefined;
}

/** A word that fits nowhere may be a flag without its dashes, or a choice without its flag. */
export function strayWordHint(word: string, table: FlagTable, quote: Quoter = quoteWord): string | undefined {
  // A word processor turns `--` into one long dash.
  const name = word.replace(/^[\u2013\u2014]-?/, "");
  const named = table.long(name)?.field;
  if (named && !named.options.hidden) return didYouMean(`--${name}`);
  const owners = table.parameters
    .flatMap(fieldsOf)
    .filter((field) => !field.options.hidden && !field.parameter.positional && wordChoices(field).includes(word));
  const uses = owners.flatMap((field) => {
    const { longs, shorts } = visibleFlags(table, field);
    const [flag] = [...longs.map((long) => `--${long}`), ...shorts.map((letter) => `-${letter}`)];
    return flag ? `${flag}${isBare(field) || word.startsWith("-") ? "=" : " "}${quote(word)}` : [];
  });
  return didYouMean(uses[0] && listed(uses, "or", 3));
}

/** `-region` is read as `-r egion`. */
export function oneDashHint(
  { origin, value }: Extract<Fault, { code: "invalid-value" }>,
  refusal: Refusal,
): string | undefined {
  if (origin.kind !== "argument" || !/^-[^-]$/.test(origin.flag ?? "") || typeof value !== "string") return undefined;
  const field = ownField(`-${origin.flag}${value.slice(0, 200).split("=")[0]}`, refusal);
  return didYouMean(field && `--${field.flag}`);
}

export function unknownField(name: string, signature: Signature): ProblemWording {
  const beside = resultFields(signature, name.split(".").slice(0, -1));
  const known = (beside.length > 0 ? beside : resultFields(signature)).map((field) => field.name);
  // Compare only the last key, since a shared path would make any two fields of one object look alike.
  const start = beside.length > 0 ? name.lastIndexOf(".") + 1 : 0;
  const near = nearest(
    name.slice(start),
    known.map((one) => one.slice(start)),
  );
  const all = known.length > 0 ? `The fields are ${listed(known, "and", 20)}.` : "The result declares no fields.";
  return {
    message: `Unknown field ${quoted(name)} for --fields.`,
    hint: didYouMean(near && quoted(name.slice(0, start) + near)) ?? all,
  };
}
