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
  // A client that declares no mode supports forms.
  return !!elicitation && (!!elicitation.form || !elicitation.url);
}

/**
 * The `@confirm` questions that await an answer. An answer counts once, and only for the call that asked. For an older
 * client, the SDK sends the question as a server request, and repeats the call itself.
 */
export class Confirmations {
  readonly #open = new Map<string, { subject: string; question: string }>();

  ask(subject: ConfirmedCall, question: string): InputRequiredResult {
    const requestState = randomUUID();
    this.#open.set(requestState, { subject: canonicalJson(subject), question });
    setTimeout(() => this.#open.delete(requestState), answerWithinMs).unref();
    // The form needs a field, since some clients accept an empty form automatically.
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

  /** The user's answer for this call, if the request carries an answer to a question that we asked. */
  answerIn({ mcpReq }: ServerContext, subject: ConfirmedCall): { question: string; isYes: boolean } | undefined {
    const state = String(mcpReq.requestState());
    const asked = this.#open.get(state);
    this.#open.delete(state);
    if (!asked || asked.subject !== canonicalJson(subject) || !mcpReq.inputResponses?.confirm) return undefined;
    return { question: asked.question, isYes: acceptedContent(mcpReq.inputResponses, "confirm")?.confirm === true };
  }
}
