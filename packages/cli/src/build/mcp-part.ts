import { UsageError } from "@sigline/runtime/run";
import type { Command, Spec } from "@sigline/spec";
import { defaultCommandOf, fieldsOf, findCommand, longFlagsOf, signaturesOf } from "@sigline/spec/model";
import { spec as toolSpec } from "../../generated/tool-spec.js";
import { allChecks } from "../packed/needs.js";
import { packSpec, unpackSpec } from "../packed/packed-spec.js";
import { validatorTable } from "../packed/validators.js";

/** The command line after `--mcp`: that of `sigline mcp`, without the source. */
export function mcpFlagsOf({ name, version, usageStatus }: Spec): Spec {
  const { summary, description, parameters } = findCommand(unpackSpec(toolSpec), "mcp") as Command;
  const flags = parameters?.filter(({ positional }) => !positional);
  return { sigline: 3, name: `${name} --mcp`, version, usageStatus, summary, description, parameters: flags };
}

/** The expression that loads the MCP server, in the same form as a row of `parts`. */
export function mcpLoad(flags: Spec): string {
  return `require("./mcp.js").serverWith(${JSON.stringify(packSpec(flags))}, ${validatorTable(allChecks(flags))})`;
}

/** The spec of a CLI that serves MCP, whose help says so. */
export function servingMcp(spec: Spec): Spec {
  const fallback = defaultCommandOf(spec);
  const first = [spec, ...(fallback ? [fallback] : [])].flatMap(signaturesOf).flatMap((one) => one.parameters ?? []);
  if (first.flatMap(fieldsOf).flatMap(longFlagsOf).includes("mcp"))
    throw new UsageError(`--mcp would hide the flag --mcp that ${spec.name} has itself.`, {
      hint: "Give that flag another name with @flag, or build without --mcp.",
    });
  const note = "With --mcp as its first word, it serves its commands to an MCP client.";
  return { ...spec, description: [spec.description, note].filter(Boolean).join("\n\n") };
}
