import type { Command, Schema, Signature } from "@sigline/spec";
import { signaturesOf, valueType } from "@sigline/spec/model";
import { SchemaWriter, unionOf } from "./schemas.js";

export interface ResultShape {
  /** What a result must fit. Absent when the command does not declare its result. */
  check?: Schema;
  /** The output schema that clients see. */
  schema?: Schema;
  /** Older clients accept only an object as structured content, so any other result is wrapped in the key `result`. */
  isWrapped: boolean;
  /** A method may return its own instance, for chaining. That is never shown, so the schema allows `{}`. */
  mayChain?: boolean;
}

export function resultShapeOf(command: Command): ResultShape {
  const signatures = signaturesOf(command);
  if (signatures.some(({ returns }) => !returns)) return { isWrapped: false };
  const writer = new SchemaWriter();
  const types = signatures.map(({ returns = {} }) => valueType(returns));
  const results = types.map((type, index): Schema => {
    const schema = writer.write(type, []);
    return signatures[index]?.streams ? { type: "array", items: schema } : schema;
  });
  const result = unionOf(results);
  const shapes = types.flatMap((type) => type.shapes);
  const isWrapped = signatures.some(({ streams }) => streams) || shapes.some(({ kind }) => kind !== "object");
  const check = writer.whole(
    isWrapped ? { type: "object", properties: { result }, required: ["result"] } : { ...result, type: "object" },
  );
  if (!signatures.some(mayChain)) return { check, schema: check, isWrapped };
  return { check, schema: allowingEmpty(check), isWrapped, mayChain: true };
}

/** Only a run can tell whether a method that returns an object returns its own instance. */
function mayChain({ handler, returns = {}, streams }: Signature): boolean {
  const isMethod = handler && !("exec" in handler) && (handler.instance || handler.member?.length);
  return !!isMethod && !streams && valueType(returns).shapes.some(({ kind }) => kind === "object");
}

function allowingEmpty({ required: _, anyOf, ...rest }: Schema): Schema {
  return anyOf ? { ...rest, anyOf: [...anyOf, { maxProperties: 0 }] } : rest;
}
