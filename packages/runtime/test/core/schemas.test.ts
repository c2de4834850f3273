// Schemas that the extractor never writes, and that a person may.
import { expect, test } from "vitest";
import { anyOf, boolean, flag, list, number, object, parsed, ran, specOf, string, tuple } from "./support.js";

const refused = ["invalid-value"];
const small = { definitions: { small: { ...number, maximum: 3 } } };
const toSmall = { $ref: "#/definitions/small" };
const eitherKey = { ...object({ a: string, b: string }), oneOf: [{ required: ["a"] }, { required: ["b"] }] };
const notOneOrTwo = {
  ...number,
  not: { $ref: "#/definitions/either" },
  definitions: { either: anyOf({ $ref: "#/definitions/one" }, { const: 2 }), one: { const: 1 } },
};

test.each([
  [{ properties: { a: true, b: false } }, "--x.a 1", { x: { a: "1" } }],
  [{ properties: { a: true, b: false } }, "--x.b 1", ["unknown-flag"]],
  [{ properties: { a: true, b: false } }, "--x b=1", ["unknown-key"]],
  [{ patternProperties: { "^a": true, "^n": number } }, "--x a=1 --x n=2", { x: { a: "1", n: 2 } }],
  [{ items: [true, number] }, "--x a 1", { x: ["a", 1] }],
  [anyOf(false, number), "--x a", refused],
  [{ $ref: "#/definitions/free", definitions: { free: true } }, "--x 1", { x: "1" }],

  [{ ...anyOf(toSmall), ...small }, "--x 5", refused],
  [{ ...anyOf({ ...toSmall, maximum: 10 }, list(boolean)), ...small }, "--x 5", refused],
  [notOneOrTwo, "--x 5", { x: 5 }],
  [notOneOrTwo, "--x 1", refused],
  [anyOf(object({ next: { $ref: "#" }, size: { ...number, maximum: 3 } })), "--x.next.size 5", refused],

  [{ allOf: [object({ a: number }), { properties: { a: { description: "More." } } }] }, "--x.a 5", { x: { a: 5 } }],
  [{ allOf: [list(number), { items: { description: "More." } }] }, "--x 5", { x: [5] }],
  [{ allOf: [{ type: "integer" }, { type: ["string", "integer"] }] }, "--x 0x10", { x: 16 }],
  [eitherKey, "--x.b 1", { x: { b: "1" } }],
  [eitherKey, "--x.a 1 --x.b 1", refused],

  [{ multipleOf: 2 }, "--x 3", refused],
  [{ minItems: 2 }, "--x a b", { x: ["a", "b"] }],
  [{ required: ["a"] }, "--x {}", ["missing-parameter"]],

  [{ multipleOf: 0.01 }, "--x 123456789.07", { x: 123456789.07 }],
  [{ multipleOf: 0.01 }, "--x 123456789.075", refused],
  [{ multipleOf: 2 ** 30 }, "--x 1", refused],
  [{ ...list({ type: "object" }), uniqueItems: true }, '--x {"a":1,"b":2} {"b":2,"a":1}', refused],
  [{ ...list(anyOf(number, string)), uniqueItems: true }, "--x 1 01", { x: [1, "01"] }],
  [{ ...list(number), uniqueItems: false }, "--x 1 1", { x: [1, 1] }],

  [{ ...tuple(number, number), minItems: 1 }, "--x 1,2", { x: [1, 2] }],
  [tuple(string, string), "--x [a,b]", refused],
])("%j reads %s", (schema, line, expected) => expect(parsed(specOf([flag("x", schema)]), line)).toEqual(expected));

test("a handler that changes a choice does not change the spec", async () => {
  const spec = specOf([flag("x", { enum: [[1]] })]);
  await ran(spec, ({ x }) => x.push(2), "--x [1]");
  expect(spec.parameters[0].schema.enum).toEqual([[1]]);
});
