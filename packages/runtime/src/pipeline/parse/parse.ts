import type { Parameter, Signature } from "@sigline/spec";
import { afterDashesParameter, isOrdinaryPositional } from "@sigline/spec/model";
import type { Fault } from "../../core/fault.js";
import type { FlagWord } from "../flags/flag-word.js";
import { type FlagTable, flagTable } from "../flags/table.js";
import type { Routing } from "../route.js";
import { bind, type WordBinding } from "./bind.js";
import { bindWithSpare } from "./spare.js";
import { settleStrays } from "./strays.js";
import { openPositionals, type Token, tokenize, usesOf } from "./tokens.js";

/** A command line read against one signature. Its values are still words. */
export interface Parsed extends WordBinding {
  table: FlagTable;
  tokens: Token[];
  faults: Fault[];
}

/** `tokenize` sorts the words into flags and plain words, and clipanion binds them to the parameters. */
export function parse({ route, leading: before, words }: Routing, signature: Signature): Parsed {
  const table = flagTable(route, signature);
  const leading = before.map((flag) => refuseIdle(flag, table));
  const own = tokenize(words, table);
  const open = openPositionals(table.parameters, usesOf([...leading, ...own]));
  const { tokens, ...binding } = deal(leading, own, open, table, signature);

  const faults = tokens.flatMap((token) => (token.kind === "flag" && token.fault ? [token.fault] : []));
  if (binding.extra.length > 0) faults.push({ code: "extra-positional", words: binding.extra, open });
  return { ...binding, table, tokens, faults };
}

type Dealt = WordBinding & Pick<Parsed, "tokens">;

function deal(
  leading: Token[],
  own: Token[],
  open: Parameter[],
  { parameters }: FlagTable,
  signature: Signature,
): Dealt {
  if (afterDashesParameter(parameters)) return dealApart(leading, own, open);
  if (signature.parameters?.some(({ spare }) => spare))
    return dealTogether(leading, own, open, (...line) => bindWithSpare(...line, signature));
  return dealTogether(leading, own, open);
}

function dealTogether(leading: Token[], own: Token[], open: Parameter[], binder = bind): Dealt {
  const tokens = [...leading, ...settleStrays(own, open)];
  const plainWords = tokens.flatMap((token) => (token.kind === "word" ? [token.word] : []));
  return { ...binder(usesOf(tokens), open, plainWords), tokens };
}

/** Words before `--` go to the ordinary positionals, and words after it to the `@afterDashes` parameter. */
function dealApart(leading: Token[], own: Token[], open: Parameter[]): Dealt {
  const dashes = own.findIndex(({ kind }) => kind === "dashes");
  const end = dashes < 0 ? own.length : dashes;
  const before = dealTogether(leading, own.slice(0, end), open.filter(isOrdinaryPositional));
  const after = dealTogether(
    [],
    own.slice(end),
    open.filter(({ afterDashes }) => afterDashes),
  );
  return {
    ...before,
    tokens: [...before.tokens, ...after.tokens],
    positionals: new Map([...before.positionals, ...after.positionals]),
    extra: [...before.extra, ...after.extra],
  };
}

/** A group accepts the flags of all its providers. Reject any flag that the chosen command does not need. */
function refuseIdle(flag: FlagWord, { parameters, builtins }: FlagTable): FlagWord {
  const idle = flag.uses.find(
    ({ field: { parameter } }) =>
      !builtins.includes(parameter) && !parameters.some(({ name }) => name === parameter.name),
  );
  return idle ? { ...flag, uses: [], fault: { code: "unknown-flag", flag: idle.flag } } : flag;
}
