import { messages } from "../core/messages.js";
import type { Call } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { cancelledStatus, usageStatus } from "../core/status.js";
import { type FrontEnd, refusalOf } from "./front-end.js";

export function needsAnswer({ route, isConfirmed }: Call): boolean {
  return route.command.confirm !== undefined && !isConfirmed;
}

/** Has a person agree to a call that needs it. Returns the exit status of one that must not go on. */
export async function confirmCall(program: Program, call: Call, frontEnd: FrontEnd): Promise<number | undefined> {
  if (needsAnswer(call)) return ask(program, call, frontEnd);
  return undefined;
}

async function ask({ parts }: Program, call: Call, frontEnd: FrontEnd): Promise<number | undefined> {
  const question = (await parts.problems()).questionOf(call);
  const answer = await frontEnd.confirm(question);
  if (answer === "yes") return undefined;
  if (answer === "cancelled") return cancelledStatus;
  if (answer === "no") return frontEnd.fail(Object.assign(new Error(messages.declined), { code: "declined" }), []);
  await frontEnd.refuse(refusalOf(call, [{ code: "not-confirmed", question }]));
  return usageStatus;
}
