import type { Command, ModuleHandler, Schema } from "@sigline/spec";
import { camelCase, moveReferences, toPointer } from "@sigline/spec/model";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { findTag, firstLine, rejectValue } from "../comments/tags.js";
import type { Result } from "../compiler/context.js";
import { aboutCommand } from "../diagnostics/wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { declaredNameOf, type TracedValue, valueOfExpression } from "../exports/value.js";
import { flagOf } from "../parameters/flags.js";
import {
  type CallInputs,
  type Draft,
  joinInputs,
  mapParameters,
  prefixed,
  withoutPosition,
} from "../parameters/inputs.js";
import { typeArgumentsOf } from "../types/kinds.js";
import { Unsupported } from "../types/unsupported.js";
import { apartFromContext, idleFlagsOf } from "./context-flags.js";
import {
  apartFromShared,
  exclusiveLists,
  handlerFor,
  inputFields,
  settleFlags,
  withoutConstructorNeeds,
} from "./finish.js";
import { describedResult, type Overload, readOverloads } from "./function.js";
import type { CommandScope } from "./scope.js";
import { unavailable } from "./unavailable.js";

type Results = NonNullable<ModuleHandler["results"]>;

/** Reads an array of functions as one command, which takes all their parameters as flags. */
export function sequenceFields(scope: CommandScope, entry: ExportEntry, tags: Tag[]): Partial<Command> {
  const values = stepsOf(scope, entry, []);
  if (!values?.length) return unavailable(scope, { at: entry.at, ...aboutCommand.unknownSteps() });
  const names = distinct(values.map((value, index) => declaredNameOf(value) ?? `step${index + 1}`));
  const steps: Overload[] = [];
  for (const [index, value] of values.entries()) {
    const overloads = readOverloads(scope, value, value.type.getCallSignatures(), entry.at);
    if (overloads instanceof Unsupported) {
      overloads.path.unshift(names[index] as string);
      return unavailable(scope, overloads.findingAt(entry.at));
    }
    steps.push(overloads[0] as Overload);
  }
  const taken = steps.flatMap((step) => step.inputs.arguments);
  const stepInputs = withPrefixes(steps, names).map((one) =>
    apartFromShared(scope, apartFromContext(scope, one, taken)),
  );
  const inputs = joinInputs(stepInputs);
  const clash = settleFlags(scope, [inputs], idleFlagsOf(scope, taken));
  if (clash) return unavailable(scope, clash);

  const results = resultsOf(scope, tags);
  const handler: ModuleHandler = {
    ...handlerFor(scope, entry.access),
    steps: names.map((name, index) => ({ name, arguments: stepInputs[index]?.arguments ?? [] })),
    ...(results !== "last" && { results }),
  };
  const fields = inputFields(scope, inputs, exclusiveLists(scope, tags, [inputs]));
  const returned = steps.map((step, index) => describedResult(scope, step, entry.at, index));
  return { ...withoutConstructorNeeds(scope, entry.access, fields), ...combined(returned, names, results), handler };
}

/** The functions in order: the items of an array literal, or the members of a tuple type. */
export function stepsOf(scope: CommandScope, { type, trail }: TracedValue, open: ts.Node[]): TracedValue[] | undefined {
  const literal = trail.at(-1);
  if (literal && ts.isArrayLiteralExpression(literal) && !open.includes(literal)) {
    const lists = literal.elements.map((element) =>
      ts.isSpreadElement(element)
        ? stepsOf(scope, valueOfExpression(scope, element.expression), [...open, literal])
        : [valueOfExpression(scope, element)],
    );
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if (
    !scope.checker.isTupleType(type) ||
    (type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.NonRequired
  )
    return undefined;
  return typeArgumentsOf(scope, type).map((member) => ({
    type: member,
    trail: member.getSymbol()?.declarations ?? [],
  }));
}

/** A function that runs twice is `build`, then `build2`. */
function distinct(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let unique = name;
    for (let number = 2; taken.has(unique) || (unique !== name && names.includes(unique)); number++)
      unique = `${name}${number}`;
    taken.add(unique);
    return unique;
  });
}

/** Each step's parameters as flags. A name that two steps share gets its function's name as a prefix. */
function withPrefixes(steps: Overload[], names: string[]): CallInputs[] {
  const usersAmong = (counts: (draft: Draft) => boolean): Map<string, number> => {
    const users = new Map<string, number>();
    for (const { inputs } of steps)
      for (const key of new Set(
        inputs.drafts.filter(counts).flatMap(({ parameter }) => [parameter.name, flagOf(parameter)]),
      ))
        users.set(key, (users.get(key) ?? 0) + 1);
    return users;
  };
  // On a name clash a stream is renamed, and never causes another parameter to be renamed.
  const [all, early] = [usersAmong(() => true), usersAmong(({ lateness }) => !lateness)];
  return steps.map(({ inputs }, index) =>
    mapParameters(inputs, (parameter, { lateness }) => {
      const users = lateness ? all : early;
      const isShared = [parameter.name, flagOf(parameter)].some((key) => (users.get(key) ?? 0) > 1);
      return withoutPosition(isShared ? prefixed(camelCase(names[index] as string), parameter) : parameter);
    }),
  );
}

function resultsOf(scope: CommandScope, tags: Tag[]): Results {
  const tag = findTag(tags, "results");
  const word = tag ? firstLine(tag) : "last";
  if (word === "last" || word === "list" || word === "object") return word;
  return rejectValue(scope, tag as Tag, "results") ?? "last";
}

function combined(returned: Result[], names: string[], results: Results): Result {
  if (results === "last") return returned.at(-1) ?? {};
  const schemaAt = (index: number, path: (string | number)[]): Schema => {
    const { returns, streams } = returned[index] ?? {};
    return returns && !streams ? moveReferences(returns, encodeURI(toPointer(path))) : {};
  };
  if (results === "list") {
    const items = names.map((_, index) => schemaAt(index, ["items", index]));
    return { returns: { type: "array", items, minItems: items.length, maxItems: items.length } };
  }
  const properties = names.map((name, index) => [name, schemaAt(index, ["properties", name])]);
  return { returns: { type: "object", properties: Object.fromEntries(properties) } };
}
