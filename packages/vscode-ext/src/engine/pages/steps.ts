// Lists what a valid line would run, besides the command's own function.
import { questionOf } from "@sigline/runtime/problems";
import type { Call } from "@sigline/runtime/run";
import type { Json, Parameter } from "@sigline/spec";
import {
  argumentsIn,
  checkedObjectsIn,
  fieldsKeptFromMcp,
  hooksIn,
  isKeptFromMcp,
  lineageOf,
  needsOfCall,
  parametersIn,
  parametersOf,
  standardStreamWord,
} from "@sigline/spec/model";
import type { Content } from "../../protocol.js";

/** In the order of a run. */
export function stepsOf(call: Call): Content[] {
  const { route, signature, isConfirmed } = call;
  const lineage = lineageOf(route);
  const hooks = hooksIn(lineage).map(({ hook }) => hook.export ?? "default");
  const providers = [...needsOfCall(lineage, signature).providers].map(({ name }) => name);
  const steps = [
    ["Asks", route.command.confirm && !isConfirmed ? questionOf(call) : ""],
    ["Hooks", hooks.join(", ")],
    ["Providers", providers.join(", ")],
    ["Prints", printedBy(call)],
    ["Kept from MCP", keptFromMcp(call)],
  ];
  const lines = steps.flatMap(([label, text]) => (text ? `${label}: ${text}` : []));
  return lines.length > 0 ? [{ tag: "pre", style: "dim", children: [lines.join("\n")] }] : [];
}

function printedBy({ route, output, json }: Call): string {
  const fields = output?.fields ?? (json ? undefined : route.command.columns);
  const text = [fields?.join(", "), output?.format].filter(Boolean).join(" as ");
  // A pipe gets every field, unless the line asks for fields or a table.
  const isForTerminal = fields && !output?.fields && !output?.format;
  return [text, isForTerminal && "on a terminal", output?.noHeader && "without a header"].filter(Boolean).join(" ");
}

/** The parts of a call that `@noMcp` withholds from agents. */
function keptFromMcp(call: Call): string {
  if (isKeptFromMcp(call.route)) return "this command";
  const names = parametersOf(call.route, call.signature)
    .flatMap(fieldsKeptFromMcp)
    .map(({ path }) => path.join("."));
  return names.filter((name) => isGiven(call, name)).join(", ");
}

/** The user's own code that could still refuse a call's values, such as "the schema of age". */
export function uncheckedIn(call: Call): string[] {
  const { route, signature, input } = call;
  const lineage = lineageOf(route);
  const parameters = parametersOf(route, signature);
  const allArguments = [
    ...argumentsIn(signature.handler),
    ...hooksIn(lineage).flatMap(({ hook }) => hook.arguments ?? []),
    ...[...needsOfCall(lineage, signature).providers].flatMap(argumentsIn),
  ];
  const checks = [
    ...parameters.map(({ name, standardSchema }) => ({ names: [name], standardSchema })),
    ...checkedObjectsIn(allArguments).map((object) => ({
      names: parametersIn(object).map(({ name }) => name),
      standardSchema: object.standardSchema,
    })),
  ];
  const schemaChecked = checks.flatMap(({ names, standardSchema }) => {
    const given = names.filter((name) => isGiven(call, name));
    if (!standardSchema) return [];
    return given.length > 0 || standardSchema.optional ? given : names;
  });
  const parsed = parameters.filter(({ name, parse }) => parse && Object.hasOwn(input, name)).map(({ name }) => name);
  const phrase = (code: string, names: string[]): string[] =>
    names.length > 0 ? [`${code} of ${[...new Set(names)].join(", ")}`] : [];
  return [...phrase("the @parse function", parsed), ...phrase("the schema", schemaChecked)];
}

function isGiven({ origins }: Call, name: string): boolean {
  return (origins.get(name)?.kind ?? "default") !== "default";
}

/** What happens to the file that a value names. */
export function fileNote({ file }: Parameter, value: Json | undefined): string | undefined {
  if (!file || file.use === "path") return undefined;
  const isWritten = file.use === "write";
  if (value === standardStreamWord) return isWritten ? "standard output" : "standard input";
  return isWritten ? "written" : "read";
}
