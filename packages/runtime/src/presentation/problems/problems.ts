import type { Field } from "@sigline/spec/model";
import { printable } from "@sigline/spec/text";
import type { Fault, Problem } from "../../core/fault.js";
import type { Surroundings } from "../../core/host.js";
import { masked, telltaleLength } from "../../core/mask.js";
import type { Refusal } from "../../core/outcome.js";
import { secretsOf } from "../../core/secrets.js";
import { isBuiltin } from "../../pipeline/flags/builtins.js";
import { quoterFor } from "../../terminal/shell/quote.js";
import { type Message, messageText } from "../message.js";
import { mayBeSecret } from "./flags.js";
import { siblingHint, wordingOf } from "./wording.js";

// Wording a fault may search the whole spec, and nobody reads more than this many.
const mostProblems = 20;
// One long list of bad values must not crowd out the other problems.
const mostForOneFlag = 5;

/** The faults of a command line in words. If there are many, one last problem counts the others. */
export function problemsOf(refusal: Refusal, env?: Surroundings["env"]): Problem[] {
  const faults = withoutEchoes(refusal.faults);
  const shown = firstFew(faults);
  const hasStraySecret = shown.some((fault) => fault.code === "unknown-flag" && mayBeSecret(fault, refusal));
  // Any quoted text may be a secret that was also given elsewhere. Short secrets are skipped, since they would match
  // our own words.
  const secrets = secretsOf(refusal).filter(({ length }) => length >= telltaleLength);
  const safe = (message: Message): string => printable(masked(messageText(message, refusal.nameOf), secrets));
  const problems = shown.map((fault): Problem => {
    const { message, hint } = wordingOf(fault, refusal, hasStraySecret, quoterFor(env));
    const field = "place" in fault ? fault.place.field : "field" in fault ? fault.field : undefined;
    const parameter = "parameter" in fault ? fault.parameter : field?.parameter.name;
    return {
      code: fault.code,
      message: safe(message),
      ...(hint && { hint: safe(hint) }),
      ...(parameter !== undefined && { parameter }),
      ...("origin" in fault && fault.origin && { origin: fault.origin }),
    };
  });
  addSiblingHint(problems, refusal);
  const left = faults.length - shown.length;
  return left > 0 ? [...problems, { code: "more-problems", message: `And ${left} more like these.` }] : problems;
}

function firstFew(faults: Fault[]): Fault[] {
  const counts = new Map<Field, number>();
  const few = faults.filter((fault) => {
    if (!("place" in fault)) return true;
    const count = (counts.get(fault.place.field) ?? 0) + 1;
    counts.set(fault.place.field, count);
    return count <= mostForOneFlag;
  });
  return few.slice(0, mostProblems);
}

/** Drops faults that only repeat another fault, so that each mistake is reported once. */
function withoutEchoes(faults: Fault[]): Fault[] {
  const explained = new Set(faults.flatMap((fault) => (fault.code === "missing-value" && fault.next) || []));
  const asksForScript = faults.some(
    (fault) => "field" in fault && fault.field && isBuiltin(fault.field.parameter, "completion"),
  );
  const explainedFlags = new Set([...explained].map((word) => word.split("=")[0]));
  return faults.filter((fault) => {
    if (asksForScript && /^missing-(command|parameter)$/.test(fault.code)) return false;
    if (fault.code !== "unknown-flag") return true;
    const word = fault.word ?? fault.flag;
    if (explained.has(word) || explainedFlags.has(word)) return false;
    explained.add(word);
    return true;
  });
}

/** The word that a default command took without complaint may still be a mistyped command. */
function addSiblingHint(problems: Problem[], refusal: Refusal): void {
  const first = refusal.signature.parameters?.find(({ positional }) => positional);
  const [problem] = problems;
  if (!refusal.defaultOf || !first || first.secret || !problem) return;
  const hint = siblingHint([refusal.input[first.name]].flat()[0], refusal);
  if (hint && !problems.some((other) => other.hint === hint)) problem.hint = [problem.hint, hint].join(" ").trim();
}
