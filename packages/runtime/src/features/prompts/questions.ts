import type { Field } from "@sigline/spec/model";
import { type Raw, rawOfJson } from "../../core/raw.js";

export function promptText({ parameter, description, flag }: Field): string {
  if (typeof parameter.prompt === "string") return parameter.prompt;
  const summary = description?.split("\n\n")[0]?.replaceAll("\n", " ");
  return summary ? `${flag}: ${summary}` : flag;
}

/** An empty answer takes the default. */
export function typedAnswer({ type }: Field, typed = ""): Raw {
  const origin = { kind: "prompt" } as const;
  const fallback = type.schema.default;
  return typed === "" && fallback !== undefined ? rawOfJson(fallback, origin) : { kind: "scalar", origin, text: typed };
}
