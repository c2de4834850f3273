import type { Tool } from "@modelcontextprotocol/server";
import { interpret, type OwningHost, type Program, type Refusal, UsageError } from "@sigline/runtime/run";
import { describeTool } from "../tools/describe.js";
import type { ToolOffer } from "../tools/offer.js";
import { keyNamer } from "../tools/problems.js";

/** Answers `tools/list`. An invalid pin is rejected here once, rather than in every call. */
export async function listTools(
  program: Program,
  offers: Map<string, ToolOffer>,
  around: OwningHost & { skipsPipes?: boolean },
): Promise<Tool[]> {
  const tools: Tool[] = [];
  // Stdin carries the protocol, so no stream parameter may read it.
  const surroundings = { ...around, stdin: undefined };
  for (const [name, offer] of offers) {
    const outcome = interpret(program, { route: offer.route, input: {}, pins: offer.pins }, surroundings);
    if (outcome.kind === "refusal") await refuseBadPins(name, outcome, offer, program);
    // The client need not give a value that a default, the environment or a config file supplies.
    tools.push(describeTool(name, offer, "input" in outcome ? Object.keys(outcome.input) : []));
  }
  return tools;
}

async function refuseBadPins(tool: string, refusal: Refusal, offer: ToolOffer, { parts }: Program): Promise<void> {
  const faults = refusal.faults.filter((fault) =>
    fault.code === "exclusive"
      ? fault.given.every(({ origin }) => origin.kind === "argument")
      : fault.code === "invalid-value" && fault.origin.kind === "argument",
  );
  if (faults.length === 0) return;
  const { problemsOf } = await parts.problems();
  const [problem] = problemsOf({ ...refusal, faults, nameOf: keyNamer(offer) });
  throw new UsageError(`--set does not fit the tool ${tool}. ${problem?.message}`, { hint: problem?.hint });
}
