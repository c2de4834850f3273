import { setTimeout as sleep } from "node:timers/promises";
import {
  type CallToolRequest,
  type CallToolResult,
  type ClientCapabilities,
  type InputRequiredResult,
  ProtocolError,
  ProtocolErrorCode,
  type ServerContext,
} from "@modelcontextprotocol/server";
import type { KeptPipes } from "@sigline/runtime/run";
import type { Json } from "@sigline/spec";
import { readInput } from "../tools/input.js";
import type { ToolOffer } from "../tools/offer.js";
import type { CallRequest } from "../worker/messages.js";
import { Confirmations, type ConfirmedCall, canAsk } from "./confirmations.js";
import { resultOf, toolError } from "./result.js";
import type { Answer } from "./worker-process.js";
import type { Workers } from "./workers.js";

/**
 * The official client handles a response before progress that arrives with it, and then reports that progress as an
 * error.
 */
const afterProgressMs = 25;

const cannotAsk =
  "A person must confirm this call, and the client cannot ask them. Whoever runs the server can allow such calls by starting it with --yes.";

export interface Serving {
  offers: Map<string, ToolOffer>;
  workers: Workers;
  cwd: string;
  readPipes(): KeptPipes;
  /** Skip confirmation. */
  yes: boolean;
}

/** Answers `tools/call`. */
export class Calls {
  readonly #serving: Serving;
  readonly #confirmations = new Confirmations();
  readonly #underway = new Set<Promise<unknown>>();

  constructor(serving: Serving) {
    this.#serving = serving;
  }

  answer(
    { params }: CallToolRequest,
    context: ServerContext,
    client: ClientCapabilities | undefined,
  ): Promise<CallToolResult | InputRequiredResult> {
    const offer = this.#serving.offers.get(params.name);
    if (!offer)
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `There is no tool ${JSON.stringify(params.name)}.`);
    const { input, problems } = readInput((params.arguments ?? {}) as Record<string, Json>, offer, this.#serving.cwd);
    if (problems.length > 0) return Promise.resolve(toolError(problems.join("\n")));
    const result = this.#call(offer, [params.name, input], context, client)
      .catch((error: Error) => toolError(error.message))
      .finally(() => this.#underway.delete(result));
    this.#underway.add(result);
    return result;
  }

  async idle(): Promise<void> {
    await Promise.all(this.#underway);
  }

  async #call(
    { route, pins }: ToolOffer,
    subject: ConfirmedCall,
    context: ServerContext,
    client: ClientCapabilities | undefined,
  ): Promise<CallToolResult | InputRequiredResult> {
    const said = this.#confirmations.answerIn(context, subject);
    if (said && !said.isYes) return toolError(`The person did not confirm, so nothing was done: ${said.question}`);
    const confirmed = this.#serving.yes || said?.question;
    const keptPipes = this.#serving.readPipes();
    const answer = await this.#run({ command: route.path, input: subject[1], pins, keptPipes, confirmed }, context);
    if (answer.question === undefined) return resultOf(route.command, answer);
    if (canAsk(client)) return this.#confirmations.ask(subject, answer.question);
    return toolError(`${cannotAsk} The question is: ${answer.question}`);
  }

  async #run(request: CallRequest, { mcpReq }: ServerContext): Promise<Answer> {
    const { signal, _meta: { progressToken } = {} } = mcpReq;
    let hasProgressed = false;
    const answer = await this.#serving.workers.call(request, {
      signal,
      onProgress(progress) {
        if (progressToken === undefined || signal.aborted) return;
        hasProgressed = true;
        mcpReq.notify({ method: "notifications/progress", params: { progressToken, ...progress } }).catch(() => {});
      },
    });
    if (hasProgressed) await sleep(afterProgressMs);
    return answer;
  }
}
