import type { Tool, ToolAnnotations } from "@modelcontextprotocol/server";
import type { Parameter, Schema, Signature } from "@sigline/spec";
import { type Effect, effectOf, fieldOf, parametersOf, signaturesOf, sourceNameOf } from "@sigline/spec/model";
import { isOffered, keyText, type ToolOffer } from "./offer.js";
import { resultShapeOf } from "./result-shape.js";
import { described, SchemaWriter, unionOf } from "./schemas.js";

const annotations: Record<Effect, ToolAnnotations> = {
  read: { readOnlyHint: true },
  // `destructiveHint: false` would promise that the command only adds.
  write: { readOnlyHint: false },
  destructive: { readOnlyHint: false, destructiveHint: true },
};

/** A command as `tools/list` gives it. `supplied` are the parameters that have a value without the client. */
export function describeTool(name: string, offer: ToolOffer, supplied: string[]): Tool {
  const { command, spec, path } = offer.route;
  const paragraphs = [command.summary, command.description, deprecationOf(command), ...rulesOf(offer)];
  const effect = effectOf(offer.route);
  return {
    name,
    title: [sourceNameOf(spec), ...path].join(" "),
    description: paragraphs.filter(Boolean).join("\n\n") || undefined,
    inputSchema: inputSchemaOf(offer, supplied) as Tool["inputSchema"],
    outputSchema: resultShapeOf(command).schema as Tool["outputSchema"],
    annotations: effect && annotations[effect],
  };
}

function deprecationOf({ deprecated }: Pick<Parameter, "deprecated">): string | undefined {
  return deprecated ? `Deprecated. ${deprecated === true ? "" : deprecated}`.trim() : undefined;
}

function offered(offer: ToolOffer, signature: Signature): Parameter[] {
  return parametersOf(offer.route, signature).filter((parameter) => isOffered(fieldOf(parameter), offer));
}

/** Clients need one plain object schema, so overloads are merged, and the description tells them apart. */
function inputSchemaOf(offer: ToolOffer, supplied: string[]): Schema {
  const lists = signaturesOf(offer.route.command).map((signature) => offered(offer, signature));
  const writer = new SchemaWriter(offer);
  const variants = new Map<string, Schema[]>();
  for (const parameter of new Set(lists.flat()))
    variants.set(parameter.name, [...(variants.get(parameter.name) ?? []), schemaOf(parameter, writer)]);
  const isNeeded = (name: string): boolean =>
    !supplied.includes(name) && lists.every((list) => list.some((one) => one.name === name && one.required));
  return writer.whole({
    type: "object",
    properties: Object.fromEntries([...variants].map(([name, schemas]) => [keyText([name], offer), unionOf(schemas)])),
    required: [...variants.keys()].filter(isNeeded).map((name) => keyText([name], offer)),
    additionalProperties: false,
  });
}

function schemaOf(parameter: Parameter, writer: SchemaWriter): Schema {
  const { type, description, options, path } = fieldOf(parameter);
  const notes = [
    description,
    options.file && "A path inside the server's working directory.",
    options.defaultText && `Default: ${options.defaultText}.`,
    deprecationOf(options),
  ];
  const undescribed = { ...type, schema: { ...type.schema, description: undefined } };
  return described(writer.write(undescribed, path), notes.filter(Boolean).join(" "));
}

/** The rules that one flat object schema cannot express, as text. */
function rulesOf(offer: ToolOffer): string[] {
  const { route } = offer;
  const signatures = signaturesOf(route.command);
  const shown = new Set(signatures.flatMap((signature) => offered(offer, signature)).map(({ name }) => name));
  const listed = (names: string[], required: string[] = names): string =>
    names
      .flatMap((name) =>
        shown.has(name) ? `${keyText([name], offer)}${required.includes(name) ? "" : " (optional)"}` : [],
      )
      .join(", ") || "nothing";
  const forms = signatures.map((signature) => {
    const parameters = offered(offer, signature);
    const required = parameters.filter((one) => one.required);
    return `- ${listed(
      parameters.map(({ name }) => name),
      required.map(({ name }) => name),
    )}`;
  });

  const rules = [...signatures, ...route.groups];
  const exclusive = rules
    .flatMap((one) => one.exclusive ?? [])
    .filter((list) => list.filter((name) => shown.has(name)).length > 1);
  const unions = rules
    .flatMap((one) => one.unions ?? [])
    .map(({ discriminant, members }) => {
      const lines = members.map(({ values, parameters, required = [] }) => {
        const condition =
          discriminant && values
            ? `${keyText([discriminant], offer)} ${values.map((one) => JSON.stringify(one)).join(" or ")}: `
            : "";
        return `- ${condition}${listed(
          parameters.filter((name) => name !== discriminant),
          required,
        )}`;
      });
      return ["These go together:", ...lines].join("\n");
    });
  return [
    ...(forms.length > 1 ? [["Give one of these sets:", ...forms].join("\n")] : []),
    ...exclusive.map((list) => `Give at most one of ${listed(list)}.`),
    ...unions,
    ...relationRules(
      signatures.flatMap((signature) => offered(offer, signature)),
      offer,
    ),
  ];
}

/** Describes the `requires` and `implies` rules between a tool's parameters. */
function relationRules(offered: Parameter[], offer: ToolOffer): string[] {
  const key = (name: string): string => keyText([name], offer);
  const isOffered = (name: string): boolean => offered.some((one) => one.name === name);
  const rules = offered.flatMap(({ name, requires = [], implies = {} }) => {
    const needs = requires.filter(isOffered);
    const sets = Object.entries(implies).filter(([other]) => isOffered(other));
    return [
      ...(needs.length > 0 ? [`With ${key(name)}, give ${needs.map(key).join(", ")} too.`] : []),
      ...sets.map(
        ([other, value]) => `With ${key(name)}, ${key(other)} is ${JSON.stringify(value)} unless it is given.`,
      ),
    ];
  });
  return [...new Set(rules)];
}
