import type { Output } from "@sigline/runtime";
import { type PromptPart, promptText, typedAnswer } from "@sigline/runtime/guest";
import { readBoolean } from "@sigline/runtime/run";
import type { Field } from "@sigline/spec/model";

type ScriptedReply = string | boolean;

/** Answers `@prompt` and `@confirm` from a test's list of replies. */
export class ScriptedPrompts implements PromptPart {
  /** A mistake in the test. The run is cancelled at that question, and `runCli` then rejects. */
  mistake?: Error;
  readonly #replies: ScriptedReply[];
  readonly #stderr: Output;

  constructor(replies: readonly ScriptedReply[], stderr: Output) {
    this.#replies = [...replies];
    this.#stderr = stderr;
  }

  readonly ask: PromptPart["ask"] = async (field, judge) => {
    const question = promptText(field);
    for (let complaint: string | undefined; ; ) {
      const reply = this.#nextReply(question, complaint);
      if (reply === undefined) return undefined;
      if (typeof reply === "boolean" && !takesBoolean(field))
        return this.#giveUp(`runCli() has the answer ${reply} for "${question}", which needs text.`);
      const answer = typedAnswer(field, String(reply));
      complaint = judge(answer);
      if (complaint === undefined) return answer;
      this.#stderr.write(`${complaint}\n`);
    }
  };

  readonly confirm: PromptPart["confirm"] = async (question) => {
    const reply = this.#nextReply(question);
    if (typeof reply !== "string") return reply;
    const isYes = /^[yn]$/i.test(reply) ? /y/i.test(reply) : readBoolean(reply);
    return isYes ?? this.#giveUp(`runCli() has text as the answer for "${question}", which needs true or false.`);
  };

  #nextReply(question: string, complaint?: string): ScriptedReply | undefined {
    this.#stderr.write(`${question}\n`);
    const why = complaint ? ` The last answer was refused: ${complaint}` : " Add one to answers.";
    return this.#replies.shift() ?? this.#giveUp(`runCli() has no answer left for "${question}".${why}`);
  }

  #giveUp(message: string): undefined {
    this.mistake ??= new Error(message);
  }
}

function takesBoolean({ type }: Field): boolean {
  return type.shapes.some(({ kind }) => kind === "boolean");
}
