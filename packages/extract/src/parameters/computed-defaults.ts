// Reads what it can from a default that only the function can compute: its literal properties, and its secrets.
import type { Json, Parameter, Schema } from "@sigline/spec";
import { limits, own, turnsOn } from "@sigline/spec/model";
import ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf, keyOf, symbolAt } from "../compiler/syntax.js";
import { type Constant, evaluate, sureEntriesOf, valueBehind } from "./constants.js";
import { fittingDefault } from "./defaults.js";
import type { Draft } from "./inputs.js";

/** Adds the known parts of a computed default to a draft's parameter. */
export function readComputedDefault({ checker }: ExtractContext, { parameter, declared }: Draft): void {
  const { schema, parse, file, secret = false } = parameter;
  const initializer = declared?.initializer ?? declared?.schemaDefault;
  if (!initializer || !schema || schema.default !== undefined) return;
  if (!parse && !file && declared?.initializer)
    parameter.schema = withLiteralProperties({ checker, parameter, root: schema }, schema, initializer, secret, 0);
  const { variables, literals } = secretsIn(
    checker,
    secret ? [initializer] : secretParts(checker, schema, initializer),
  );
  const shown = literals.filter((text) => isShown(parameter, text));
  if (variables.length + shown.length > 0)
    parameter.defaultSecrets = {
      ...(variables.length > 0 && { variables }),
      ...(shown.length > 0 && { literals: shown }),
    };
}

/** A spec is often committed, so it must never gain secret text that `defaultText` does not already contain. */
function isShown(parameter: Parameter, value: Json): boolean {
  if (value === null || typeof value === "boolean") return true;
  if (typeof value === "object") return Object.values(value).every((one) => isShown(parameter, one));
  const text = String(value);
  return [text, JSON.stringify(text).slice(1, -1)].some((written) => parameter.defaultText?.includes(written));
}

/** The member of a schema that has properties, if it is the only one. */
function onlyObjectIn(schema: Schema): Schema | undefined {
  const [only, another] = (schema.anyOf ?? [schema]).filter(({ properties }) => properties);
  return another ? undefined : only;
}

interface DefaultReading {
  checker: Checker;
  parameter: Parameter;
  root: Schema;
}

/** Giving any property stops the function's default from applying, so each literal becomes its property's default. */
function withLiteralProperties(
  reading: DefaultReading,
  schema: Schema,
  expression: ts.Expression,
  isSecret: boolean,
  depth: number,
): Schema {
  const { checker, parameter, root } = reading;
  const object = onlyObjectIn(schema);
  if (!object || depth >= limits.depth) return schema;
  const entries = sureEntriesOf(checker, expression);
  const properties = Object.entries(object.properties ?? {}).map(([key, property]): [string, Schema] => {
    const written = entries.get(key);
    if (!written) return [key, property];
    const holdsSecret = isSecret || property["x-parameter"]?.secret === true;
    const whole = evaluate(checker, written);
    const inner =
      whole === undefined ? withLiteralProperties(reading, property, written, holdsSecret, depth + 1) : property;
    const constant = whole === undefined && inner !== property ? literalPartOf(checker, written) : whole;
    const value = constant === undefined ? undefined : fittingDefault(constant, property, root);
    const mayLeak = holdsSecret || turnsOn(property, "secret");
    return [key, value === undefined || (mayLeak && !isShown(parameter, value)) ? inner : { ...inner, default: value }];
  });
  if (properties.every(([key, property]) => property === own(object.properties, key))) return schema;
  const filled = { ...object, properties: Object.fromEntries(properties) };
  return object === schema ? filled : { ...schema, anyOf: schema.anyOf?.map((one) => (one === object ? filled : one)) };
}

function literalPartOf(checker: Checker, expression: ts.Expression): Constant {
  const values = [...sureEntriesOf(checker, expression)].map(([key, one]) => [key, evaluate(checker, one)] as const);
  return new Map(values.filter((entry): entry is [string, Constant] => entry[1] !== undefined));
}

/** The expressions that a default gives to its `@secret` properties. */
function secretParts(checker: Checker, schema: Schema, expression: ts.Expression): ts.Expression[] {
  if (!turnsOn(schema, "secret")) return [];
  return [...sureEntriesOf(checker, expression)].flatMap(([key, written]) =>
    (schema.anyOf ?? [schema]).flatMap(({ properties }) => {
      const property = own(properties, key);
      if (!property) return [];
      return property["x-parameter"]?.secret ? [written] : secretParts(checker, property, written);
    }),
  );
}

/** The variables and strings that may become the value of these expressions. Conditions do not count. */
function secretsIn(checker: Checker, expressions: ts.Expression[]): { variables: string[]; literals: string[] } {
  const [variables, literals] = [new Set<string>(), new Set<string>()];
  // The loop also visits the nodes that it adds.
  const nodes = new Set<ts.Node>(expressions);
  for (const node of nodes) {
    const variable = variableReadBy(checker, node);
    if (variable !== undefined) variables.add(variable);
    else if (ts.isStringLiteralLike(node)) literals.add(node.text);
    else if (ts.isConditionalExpression(node)) nodes.add(node.whenTrue).add(node.whenFalse);
    else if (ts.isElementAccessExpression(node)) nodes.add(node.expression);
    else if (ts.isPropertyAssignment(node)) nodes.add(node.initializer);
    else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
      const behind = valueBehind(checker, node);
      nodes.add(behind === node && ts.isPropertyAccessExpression(node) ? node.expression : behind);
    } else if (!ts.isTypeNode(node) && !ts.isBlock(node)) ts.forEachChild(node, (child) => void nodes.add(child));
  }
  literals.delete("");
  return { variables: [...variables], literals: [...literals] };
}

/** `process.env.NAME`, `env["NAME"]`, or a name from `const { NAME } = process.env`. */
function variableReadBy(checker: Checker, node: ts.Node): string | undefined {
  const isEnvironment = (expression: ts.Expression): boolean => {
    const value = valueBehind(checker, expression);
    const name = ts.isPropertyAccessExpression(value) ? value.name : value;
    return ts.isIdentifier(name) && name.text === "env";
  };
  if (ts.isPropertyAccessExpression(node)) return isEnvironment(node.expression) ? node.name.text : undefined;
  if (ts.isElementAccessExpression(node)) {
    const name = evaluate(checker, node.argumentExpression);
    return typeof name === "string" && isEnvironment(node.expression) ? name : undefined;
  }
  const binding = ts.isIdentifier(node) ? declarationOf(symbolAt(checker, node)) : undefined;
  if (!binding || !ts.isBindingElement(binding)) return undefined;
  const { initializer } = binding.parent.parent;
  return initializer && isEnvironment(initializer) ? keyOf(binding.propertyName ?? binding.name) : undefined;
}
