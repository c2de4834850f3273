import type { ModuleHandler, Parameter, Signature } from "@sigline/spec";
import { kebabCase } from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import type { Tag } from "../comments/comment.js";
import { rejectValue, warnOfTag, wordsOf } from "../comments/tags.js";
import { isOwn } from "../compiler/context.js";
import { type LocatedWording, report } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { type Access, instancePaths } from "../exports/entry.js";
import { withSetup } from "../exports/setup.js";
import { assignShorts, findClash, flagOf } from "../parameters/flags.js";
import { type CallInputs, mapParameters } from "../parameters/inputs.js";
import { applyRelations } from "../parameters/relations.js";
import { applyWordTags } from "../parameters/words.js";
import { Unsupported } from "../types/unsupported.js";
import { contextFlags } from "./level.js";
import { placesOfParameter } from "./places.js";
import type { CommandScope } from "./scope.js";

// The last steps for the parameters of a function, a sequence or a constructor.

/** The input is one object, so a parameter with a shared parameter's name is renamed. Its flag stays the same. */
export function apartFromShared({ shared }: CommandScope, inputs: CallInputs): CallInputs {
  if (shared.length === 0) return inputs;
  const taken = new Set([...shared, ...inputs.drafts.map(({ parameter }) => parameter)].map(({ name }) => name));
  return mapParameters(inputs, (parameter) => {
    if (!shared.some(({ name }) => name === parameter.name)) return parameter;
    let number = 2;
    while (taken.has(`${parameter.name}${number}`)) number++;
    return { ...parameter, name: `${parameter.name}${number}`, flag: flagOf(parameter) };
  });
}

/** Checks each signature's flags and assigns short flags. Returns any clash that the user cannot fix. */
export function settleFlags(
  scope: CommandScope,
  signatures: CallInputs[],
  idle: Parameter[] = [],
): LocatedWording | undefined {
  const all = signatures.map(({ drafts }) => drafts);
  applyRelations(scope, all, [...scope.shared, ...contextFlags(scope.levels)], idle);
  for (const drafts of all) applyWordTags(scope, drafts, scope.wordRules);
  const clash = all.map(findClash).find(Boolean);
  if (clash && "kind" in clash.at && !isOwn(scope, clash.at)) return clash;
  if (clash) report(scope, "error", clash.at, clash);
  assignShorts(scope, all, [...scope.shared, ...contextFlags(scope.levels)], scope.hasAutomaticShorts);
  scope.places.push(() => all.flat().flatMap((draft) => placesOfParameter(scope, draft)));
  return undefined;
}

/** The lists of `@exclusive` tags. Each name is checked against the parameters of all signatures. */
export function exclusiveLists(scope: CommandScope, tags: Tag[], signatures: CallInputs[]): string[][] {
  const parameters = [
    ...signatures.flatMap(({ drafts }) => drafts.map(({ parameter }) => parameter)),
    ...scope.shared,
    ...contextFlags(scope.levels),
  ];
  const find = (word: string): Parameter | undefined =>
    parameters.find((one) => flagOf(one) === kebabCase(word)) ?? parameters.find(({ name }) => name === word);
  return tags.flatMap((tag) => {
    if (tag.name !== "exclusive") return [];
    const words = wordsOf(tag).map((word) => word.replace(/^--/, ""));
    const unknown = words.find((word) => !find(word));
    if (unknown !== undefined) {
      const known = parameters.map(({ name }) => name);
      return warnOfTag(scope, tag, aboutTag.noParameter(tag.name, unknown, nearest(unknown, known))) ?? [];
    }
    const names = [...new Set(words.flatMap((word) => find(word)?.name ?? []))];
    return names.length > 1 ? [names] : (rejectValue(scope, tag, "parameters") ?? []);
  });
}

/** The input fields of a signature in the spec. */
export function inputFields(scope: CommandScope, inputs: CallInputs, lists: string[][]): Signature {
  const parameters = inputs.drafts.map(({ parameter: { schema, ...rest } }) => Object.assign(rest, { schema }));
  const names = new Set([...parameters, ...scope.shared, ...contextFlags(scope.levels)].map(({ name }) => name));
  const exclusive = lists.map((list) => list.filter((name) => names.has(name))).filter((list) => list.length > 1);
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(exclusive.length > 0 && { exclusive }),
    ...(inputs.unions.length > 0 && { unions: inputs.unions }),
  };
}

/** A command that creates no instance must not require the constructor's parameters. */
export function withoutConstructorNeeds({ shared }: CommandScope, access: Access, fields: Signature): Signature {
  const needed = access.method ? [] : shared.filter(({ required }) => required);
  const waived = needed.map(({ required: _, prompt: __, short: ___, aliases: ____, ...rest }) => ({
    ...rest,
    hidden: true,
  }));
  const flags = new Set(fields.parameters?.map(flagOf));
  const parameters = [
    ...(fields.parameters ?? []),
    ...waived.map((one) => (flags.has(flagOf(one)) ? { ...one, flag: false as const } : one)),
  ];
  return waived.length > 0 ? { ...fields, parameters } : fields;
}

export function handlerFor(scope: CommandScope, access: Access): ModuleHandler {
  const { construction, outerConstructions = [] } = scope;
  const { method, through: _, setup, ...rest } = access;
  const reference = withSetup(scope, rest, setup);
  if (!method || !construction || construction instanceof Unsupported) return reference;
  const instance = instancePaths(access).reduceRight<ModuleHandler["instance"]>((inner, member, depth) => {
    const inputs = outerConstructions[depth] ?? construction;
    return { arguments: inputs.arguments, member, ...(inner && { instance: inner }) };
  }, undefined);
  return { ...reference, instance };
}
