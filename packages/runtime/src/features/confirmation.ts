import { usageStatusOf } from "@sigline/spec/model";
import { type FrontEnd, refusalOf } from "../core/front-end.js";
import { messages } from "../core/messages.js";
import type { Call } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { cancelledStatus } from "../core/status.js";

export function needsAnswer({ route, isConfirmed }: Call): boolean {
  return route.command.confirm !== undefined && !isConfirmed;
}

/** Asks the `@confirm` question, if the call needs one. Returns an exit status if the call must not continue. */
export async function confirmCall({ parts }: Program, call: Call, frontEnd: FrontEnd): Promise<number | undefined> {
  if (!needsAnswer(call)) return undefined;
  const question = (await parts.problems()).questionOf(call);
  const answer = await frontEnd.confirm(question);
  if (answer === "yes") return undefined;
  if (answer === "cancelled") return cancelledStatus;
  if (answer === "no") return frontEnd.fail(Object.assign(new Error(messages.declined), { code: "declined" }), []);
  await frontEnd.refuse(refusalOf(call, [{ code: "not-confirmed", question }]));
  return usageStatusOf(call.route.spec);
}
