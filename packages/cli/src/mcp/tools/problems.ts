import type { Problem } from "@sigline/runtime";
import type { Fault, FieldNamer, Parts, Refusal } from "@sigline/runtime/run";
import { envPrefixOf, parametersOf, propertyField, variablesOf } from "@sigline/spec/model";
import { isOffered, keyText, parametersOfAll, type ToolOffer } from "./offer.js";

/** Names the tool's parameters by the client's keys instead of by flags. */
export function keyNamer(offer: ToolOffer): FieldNamer {
  const parameters = parametersOfAll(offer.route);
  return ({ parameter, path }) => (parameters.includes(parameter) ? keyText(path, offer) : undefined);
}

/** Rewords a fault so that it asks only for what a client can give, and mentions no flags. */
function forClient(fault: Fault, { route, signature }: Refusal, offer: ToolOffer): Fault {
  if (fault.code === "missing-parameter" && fault.place.rest.length === 0) {
    const { field } = fault.place;
    const missing = {
      code: "usage",
      parameter: field.parameter.name,
      message: `Missing ${keyText(field.path, offer)}.`,
    } as const;
    if (isOffered(field, offer)) return field.required ? missing : fault;
    const ways = [...variablesOf(field, envPrefixOf(route, field.parameter)), "--set"];
    return { ...missing, hint: `A client cannot give it: whoever runs the server does, with ${ways.join(" or ")}.` };
  }
  if (fault.code === "unknown-key") {
    const known = fault.known.filter((key) => {
      const field = fault.place.rest.length === 0 ? propertyField(fault.place.field, key) : undefined;
      return field ? isOffered(field, offer) : !offer.withheldKeys.has(key);
    });
    return { ...fault, known: known.map((key) => keyText([key], offer)) };
  }
  const key = fault.code === "usage" ? fault.parameter : undefined;
  const isIt = ({ name }: { name: string }): boolean => name === key;
  if (parametersOf(route, signature).some(isIt) || !parametersOfAll(route).some(isIt)) return fault;
  return { code: "usage", message: `${keyText([key as string], offer)} does not go with the other values given.` };
}

/** One line for each problem, which begins with its key. */
export async function refusalText(refusal: Refusal, offer: ToolOffer, parts: Parts): Promise<string> {
  const faults = refusal.faults.map((fault) => forClient(fault, refusal, offer));
  const lineOf = ({ parameter, message, hint }: Problem): string =>
    [parameter && `${keyText([parameter], offer)}:`, message, hint].filter(Boolean).join(" ");
  return (await parts.problems())
    .problemsOf({ ...refusal, faults, nameOf: keyNamer(offer) })
    .map(lineOf)
    .join("\n");
}
