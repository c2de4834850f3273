import { type Field, fieldsOf, own, parametersOf } from "@sigline/spec/model";
import type { OwningHost } from "../../core/host.js";
import { messages } from "../../core/messages.js";
import type { Call, Outcome } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";

/** Checks and opens the files that a call names. Returns a refusal if any file cannot be used. */
export async function withOpenFiles(
  program: Program,
  outcome: Outcome,
  host: OwningHost,
): Promise<Outcome | undefined> {
  if (outcome.kind !== "call" || !namesFiles(outcome)) return outcome;
  if (program.parts.files) return (await program.parts.files()).openFiles(program, outcome, host);
  return { ...outcome, kind: "refusal", faults: [{ code: "file-unusable", message: messages.noFiles }] };
}

function namesFiles({ route, signature, input }: Call): boolean {
  const isOpened = ({ options: { file } }: Field): boolean => !!file && (file.use !== "path" || !!file.kind);
  return parametersOf(route, signature).some(
    (one) => own(input, one.name) !== undefined && fieldsOf(one).some(isOpened),
  );
}
