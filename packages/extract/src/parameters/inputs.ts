import type { Argument, Parameter, Union } from "@sigline/spec";
import type ts from "typescript";
import type { Tag } from "../comments/comment.js";

/** A parameter, and the declaration that it comes from. */
export interface Draft {
  parameter: Parameter;
  at: ts.Node;
  /** The flattened object that contains the parameter. */
  owner?: string;
  /** The priority for an automatic short flag: 1 if it comes with a stream, 2 if it is a stream, Infinity for none. */
  lateness?: number;
  /** The name, tags, defaults and sibling parameters as written, for the last steps. */
  declared?: {
    name: string;
    tags: Tag[];
    initializer?: ts.Expression;
    schemaDefault?: ts.Expression;
    siblings?: Draft[];
  };
}

/** What some slots take from the command line, and how those values become arguments. */
export interface CallInputs {
  drafts: Draft[];
  arguments: Argument[];
  unions: Union[];
}

export function joinInputs(all: CallInputs[]): CallInputs {
  return {
    drafts: all.flatMap(({ drafts }) => drafts),
    arguments: all.flatMap((inputs) => inputs.arguments),
    unions: all.flatMap(({ unions }) => unions),
  };
}

export function mapParameters(
  inputs: CallInputs,
  change: (parameter: Parameter, draft: Draft) => Parameter,
): CallInputs {
  const renamed = new Map<string, string>();
  const drafts = inputs.drafts.map((draft) => {
    const parameter = change(draft.parameter, draft);
    renamed.set(draft.parameter.name, parameter.name);
    return { ...draft, parameter };
  });
  const rename = (name: string): string => renamed.get(name) ?? name;
  return {
    drafts,
    arguments: inputs.arguments.map((argument) => renameInArgument(argument, rename)),
    unions: inputs.unions.map((union) => renameInUnion(union, rename)),
  };
}

export function withoutPosition({
  positional: _,
  passthrough: __,
  afterDashes: ___,
  ...parameter
}: Parameter): Parameter {
  return parameter;
}

/** `step1` and `name` make `step1Name`, whose flag is `--step1-name`. */
export function prefixed(prefix: string, parameter: Parameter): Parameter {
  const { aliases: _, short: __, flag, name, ...rest } = parameter;
  const [first = "", ...others] = flag || name;
  return { name: `${prefix}${first.toUpperCase()}${others.join("")}`, ...rest };
}

function renameInArgument(argument: Argument, rename: (name: string) => string): Argument {
  if (typeof argument === "string") return rename(argument);
  if (argument && "spread" in argument) return { spread: rename(argument.spread) };
  if (!argument || !("object" in argument)) return argument;
  const entries = Object.entries(argument.object).map(([key, inner]) => [key, renameInArgument(inner, rename)]);
  return { ...argument, object: Object.fromEntries(entries) };
}

function renameInUnion(union: Union, rename: (name: string) => string): Union {
  const members = union.members.map(({ parameters, required, schemas, ...rest }) => ({
    ...rest,
    parameters: parameters.map(rename),
    ...(required && { required: required.map(rename) }),
    ...(schemas && { schemas: Object.fromEntries(Object.entries(schemas).map(([name, one]) => [rename(name), one])) }),
  }));
  return { ...union, ...(union.discriminant !== undefined && { discriminant: rename(union.discriminant) }), members };
}
