// Statically reads a zod or valibot schema's descriptions, defaults and limits. They are for display: the schema
// applies them.
import ts from "typescript";
import type { ExtractContext } from "../../compiler/context.js";
import { initializerOf, keyOf } from "../../compiler/syntax.js";
import { declarationOfSchema, isStandardSchema, type NamedSchema } from "../../types/standard-schema.js";
import type { Literals } from "../checked.js";
import { entriesOf, evaluate, valueBehind } from "../constants.js";
import { calleeNameOf, libraryFileOf } from "./library.js";
import { limitsFrom } from "./limits.js";

interface SchemaStep {
  context: ExtractContext;
  /** The literals from the steps before this step. */
  base: Literals;
  given: readonly ts.Expression[];
  read(expression: ts.Expression | undefined, base?: Literals): Literals;
}

const describe = ({ context, base }: SchemaStep, text?: ts.Expression): Literals => {
  const description = text && evaluate(context.checker, text);
  return typeof description === "string" ? { ...base, description } : base;
};
const fromOptions = (step: SchemaStep, options?: ts.Expression): Literals =>
  describe(step, options && entriesOf(step.context.checker, options)?.get("description"));
const withProperties = (base: Literals, more: Iterable<[string, Literals]> = []): Literals => ({
  ...base,
  properties: new Map([...(base.properties ?? []), ...more]),
});

/** By function or method name. Both `v.optional(s, 1)` and `s.default(1)` have `s` as their base. */
const steps: [names: RegExp, apply: (step: SchemaStep) => Literals][] = [
  [/^(describe|description)$/, (step) => describe(step, step.given[0])],
  [/^(meta|metadata)$/, (step) => fromOptions(step, step.given[0])],
  [
    /^(_?default|prefault|optional|exactOptional|nullish|undefinedable)$/,
    ({ base, given }) => ({ ...base, isOptional: true, default: given[0] ?? base.default }),
  ],
  [/^(_?catch|fallback)$/, ({ context, base, given }) => (context.asFormat2 ? base : { ...base, fallback: given[0] })],
  [/^(pipe|check|with)$/, ({ base, given, read }) => given.reduce((before, action) => read(action, before), base)],
  [/^((raw)?transform|codec)$/i, ({ base }) => ({ ...base, isTransformed: true })],
  [/^preprocess$/, ({ given, read }) => read(given[1])],
  [/^array$/, ({ base }) => ({ items: base })],
  [
    /^((strict|loose)?object|objectWithRest|(safe)?extend)$/i,
    (step) => withProperties(step.base, shapeOf(step, step.given[0])),
  ],
  [/^(merge|and|intersection)$/, ({ base, given, read }) => withProperties(base, read(given[0]).properties)],
  [
    /^intersect$/,
    (step) =>
      withProperties(
        {},
        membersOf(step).flatMap(({ properties = [] }) => [...properties]),
      ),
  ],
  [/^(union|discriminatedUnion|variant)$/, (step) => united(membersOf(step))],
  // The base of these steps describes a different value, so its literals are dropped.
  [/^(or|record|map|set|tuple|keyof|promise)$/, () => ({})],
];

export function literalsOf(context: ExtractContext, schema: NamedSchema): Literals {
  const { checker } = context;
  let budget = 20_000;
  const open = new Set<ts.Node>();
  const read = (expression: ts.Expression | undefined, base: Literals = {}): Literals => {
    const node = expression && valueBehind(checker, expression);
    if (!node || open.has(node) || --budget < 0) return base;
    open.add(node);
    const literals = ts.isCallExpression(node) ? readCall(node, base) : (readPart(node) ?? base);
    open.delete(node);
    return literals;
  };
  /** `User.shape`, and `User.shape.email`. */
  const readPart = (node: ts.Expression): Literals | undefined => {
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const outer = read(node.expression);
    return /^(shape|entries)$/.test(node.name.text) ? outer : outer.properties?.get(node.name.text);
  };
  const isSchema = (node?: ts.Expression): boolean =>
    !!node && isStandardSchema(context, checker.getTypeAtLocation(node));
  const readCall = (call: ts.CallExpression, before: Literals): Literals => {
    const library = libraryFileOf(context, call);
    if (!library) return before;
    const name = calleeNameOf(context, call).replace(/Async$/, "");
    const receiver = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
    const [first, ...rest] = call.arguments;
    const [from, given] = isSchema(receiver)
      ? [receiver, call.arguments]
      : isSchema(first)
        ? [first, rest]
        : [undefined, call.arguments];
    const step = { context, base: read(from, before), given, read };
    // In zod 3, an optional wrapper stops an absent value from reaching the inner default.
    if (/^(optional|nullish|partial)$/.test(name) && /zod[^/]*\/(v3|lib)\//.test(library))
      step.base = withoutDefaults(step.base, name);
    const apply = steps.find(([names]) => names.test(name))?.[1];
    if (apply) return apply(step);
    const base = from ? step.base : fromOptions(step, first);
    return base.isTransformed ? base : { ...base, limits: { ...base.limits, ...limitsFrom(context, name, given[0]) } };
  };

  return read(initializerOf(declarationOfSchema(context, schema)));
}

function withoutDefaults({ default: _, ...base }: Literals, step: string): Literals {
  if (step !== "partial") return base;
  return withProperties(
    base,
    [...(base.properties ?? [])].map(([key, one]) => [key, withoutDefaults(one, "")]),
  );
}

/** The properties of `{ a: z.string(), ...Other.shape }`. */
function shapeOf(step: SchemaStep, shape: ts.Expression | undefined, depth = 0): [string, Literals][] {
  const node = shape && valueBehind(step.context.checker, shape);
  if (!node || depth > 8) return [];
  if (!ts.isObjectLiteralExpression(node)) return [...(step.read(node).properties ?? [])];
  return node.properties.flatMap((property): [string, Literals][] => {
    if (ts.isSpreadAssignment(property)) return shapeOf(step, property.expression, depth + 1);
    const key = keyOf(property.name);
    const value = ts.isShorthandPropertyAssignment(property) ? property.name : initializerOf(property);
    return key === undefined ? [] : [[key, step.read(value)]];
  });
}

function membersOf({ context, given, read }: SchemaStep): Literals[] {
  const list = given.map((one) => valueBehind(context.checker, one)).find(ts.isArrayLiteralExpression);
  return list?.elements.map((member) => read(member)) ?? [];
}

/** A property may have different limits in each union member, so only its description is kept. */
function united(members: Literals[]): Literals {
  const properties = new Map<string, Literals>();
  for (const [key, one] of members.flatMap((member) => [...(member.properties ?? [])])) {
    const earlier = properties.get(key);
    properties.set(key, earlier ? { description: earlier.description ?? one.description } : one);
  }
  return { properties };
}
