import type { Json } from "@sigline/spec";
import type { TemporalKind } from "@sigline/spec/model";
import type { Complaint } from "../../core/conversion.js";
import { messages } from "../../core/messages.js";

/** Thrown by `interpret`. Callers that only inspect a line, such as completion, catch it. */
export class NoTemporal extends Error {}

type Classes = Record<string, { from(text: string): { toJSON(): string } }>;

/** Throws if the runtime has no `Temporal`: the word is not at fault, so a union must not try another member. */
export function readTemporal(
  text: string,
  { revival, pattern }: TemporalKind,
): { json: Json; value: unknown } | Complaint {
  if (!new RegExp(pattern, "i").test(text)) return {};
  const type = (globalThis as { Temporal?: Classes }).Temporal?.[revival.slice("Temporal.".length)];
  if (!type) throw new NoTemporal(messages.noTemporal(revival));
  try {
    const value = type.from(text);
    return { json: value.toJSON(), value };
  } catch (error) {
    return { detail: (error as Error).message.replace(/^Temporal error: /, "") };
  }
}
