import { randomUUID } from "node:crypto";
import {
  acceptedContent,
  type ClientCapabilities,
  type InputRequiredResult,
  inputRequired,
  type ServerContext,
} from "@modelcontextprotocol/server";
import type { Json } from "@sigline/spec";
import { canonicalJson } from "@sigline/spec/model";

/** How long a person has to answer. */
export const answerWithinMs = 10 * 60_000;

/** A tool's name and its input. */
export type ConfirmedCall = [tool: string, input: Record<string, Json>];

export function canAsk(capabilities: ClientCapabilities | undefined): boolean {
  const { elicitation } = capabilities ?? {};
  // A client that names no mode has forms.
  return !!elicitation && (!!elicitation.form || !elicitation.url);
}

/**
 * The questions of `@confirm` that are out with a person. An answer counts once, and only for the call that asked. For
 * an older client, the SDK sends the question as a request of ours, and repeats the call itself.
 */
export class Confirmations {
  readonly #open = new Map<string, { subject: string; question: string }>();

  ask(subject: ConfirmedCall, question: string): InputRequiredResult {
    const requestState = randomUUID();
    this.#open.set(requestState, { subject: canonicalJson(subject), question });
    setTimeout(() => this.#open.delete(requestState), answerWithinMs).unref();
    // Some clients accept a form without fields by themselves.
    const confirm = inputRequired.elicit({
      message: question,
      requestedSchema: {
        type: "object",
        properties: { confirm: { type: "boolean", title: "Yes, go ahead" } },
        required: ["confirm"],
      },
    });
    return inputRequired({ inputRequests: { confirm }, requestState });
  }

  /** What the person has said about this call, if it comes with an answer to a question of ours. */
  answerIn({ mcpReq }: ServerContext, subject: ConfirmedCall): { question: string; isYes: boolean } | undefined {
    const state = String(mcpReq.requestState());
    const asked = this.#open.get(state);
    this.#open.delete(state);
    if (!asked || asked.subject !== canonicalJson(subject) || !mcpReq.inputResponses?.confirm) return undefined;
    return { question: asked.question, isYes: acceptedContent(mcpReq.inputResponses, "confirm")?.confirm === true };
  }
}
