// A JSON Schema as a TypeScript type with the tags that limit it.
import type { FileUse, Json, Schema } from "@sigline/spec";
import {
  choicesOf,
  discriminantOf,
  discriminantValues,
  isList,
  isOpen,
  itemType,
  kebabCase,
  type Member,
  own,
  type Shape,
  type ShapeKind,
  tupleLength,
  type ValueType,
  valueType,
} from "@sigline/spec/model";
import type { Lose } from "../losses.js";
import { constraintTags, valueComment, valueTag, type WrittenTag } from "./comment.js";
import { optionTags } from "./keys.js";
import { block, isVariableName, keyText, lineWidth, type ModuleCode, typeName } from "./syntax.js";

export interface TypeCode {
  text: string;
  tags: WrittenTag[];
}

/** The context of the type being written. */
export interface TypeSite {
  module: ModuleCode;
  lose: Lose;
  /** The command and the parameter, used to name a type that needs a name. */
  owner: string;
  name: string;
  isResult?: boolean;
  /** The type is inside an object or a file, where any JSON value can be given. */
  isData?: boolean;
  /** The enclosing lists and unions. A recursive one gets a name. */
  open?: Map<Schema, string | undefined>;
}

const plain = (text: string): TypeCode => ({ text, tags: [] });
const namesFor = ({ owner, name }: TypeSite): string[] => [typeName(name), typeName(owner, name)];

export function typeCode(type: ValueType, outer: TypeSite): TypeCode {
  const open = outer.open ?? new Map<Schema, string | undefined>();
  const referred = type.source.$ref?.match(/^#\/(?:definitions|\$defs)\/(.+)/)?.[1];
  const site = { ...outer, open, name: referred ?? outer.name };
  if (open.has(type.source)) {
    const name = open.get(type.source) ?? site.module.names.claim(...namesFor(site));
    open.set(type.source, name);
    return plain(name);
  }
  open.set(type.source, undefined);
  const code = unionCode(type, site);
  const name = open.get(type.source);
  open.delete(type.source);
  if (name === undefined) return code;
  site.module.add(...valueComment(undefined, code.tags), `type ${name} = ${code.text};`);
  return plain(name);
}

/** Moves a type's limits to an alias, where no comment is possible or a tag would limit other types too. */
function withOwnLimits(code: TypeCode, site: TypeSite): TypeCode {
  const limits = code.tags.filter(({ name }) => name !== "json");
  if (limits.length === 0) return code;
  const comment = valueComment(undefined, limits);
  const write = (name: string): string[] => [...comment, `type ${name} = ${code.text};`];
  const text = site.module.declare(write("").join("\n"), namesFor(site), write);
  return { text, tags: code.tags.filter((tag) => !limits.includes(tag)) };
}

function unionCode({ shapes }: ValueType, site: TypeSite): TypeCode {
  const isWord = (shape: Shape): boolean => choicesOf(shape).some((choice) => typeof choice !== "boolean");
  const rivals = shapes.filter((one) => (one.kind === "choice" ? isWord(one) : !/^(null|boolean)$/.test(one.kind)));
  const discriminant = discriminantOf(shapes.filter(({ kind }) => kind === "object"));
  const members = shapes.map((shape) => {
    const [kind] = discriminant === undefined || shape.kind !== "object" ? [] : discriminantValues(shape, discriminant);
    const code = shapeCode(shape, kind === undefined ? site : { ...site, name: `${kind} ${site.name}` });
    return rivals.length > 1 ? withOwnLimits(code, site) : code;
  });
  const texts = [...new Set(members.map(({ text }) => text))];
  const absorbs = (one: Shape, other: Shape): boolean =>
    one.kind === "any" || choicesOf(other).some((choice) => typeof choice === one.kind && one.kind !== "boolean");
  if (shapes.some((one) => shapes.some((other) => one !== other && absorbs(one, other))))
    site.lose("a member of a union that another member includes");
  return { text: texts.join(" | ") || "never", tags: members.flatMap(({ tags }) => tags) };
}

const kindsOfLimit: Record<string, ShapeKind[]> = {
  numbers: ["number", "bigint"],
  strings: ["string"],
  lists: ["list"],
  objects: ["object"],
};

/** The keywords that need no tag, because the type expresses them or they limit nothing. */
const typeKeywords = `type enum const anyOf oneOf items additionalItems properties additionalProperties propertyNames
  required $schema $id $comment $defs definitions title description default deprecated examples contentEncoding`.split(
  /\s+/,
);

function shapeCode(shape: Shape, site: TypeSite): TypeCode {
  const printed = site.isResult && shape.kind === "string" ? printedTypeOf(shape.schema) : undefined;
  if (printed) return plain(printed);
  const stated: Schema = { ...shape.schema, ...shape.schema["x-limits"] };
  const template = shape.kind === "string" ? templateOf(shape.schema) : undefined;
  const limits = constraintTags.flatMap(({ name, appliesTo }): WrittenTag[] => {
    const value = name === "integer" ? stated.type === "integer" : stated[name];
    if (value === undefined || value === false || !kindsOfLimit[appliesTo]?.includes(shape.kind)) return [];
    if ((name === "pattern" && template) || (name === "minItems" && stated["x-rest"] !== undefined)) return [];
    return value === true ? [{ name }] : valueTag(name, String(value), site.lose);
  });
  for (const key of Object.keys(shape.schema))
    if (!key.startsWith("x-") && !typeKeywords.includes(key) && !constraintTags.some(({ name }) => name === key))
      site.lose(`the keyword "${key}" of a schema`);
  const { text, tags } = template ? plain(template) : unlimitedCode(shape, site);
  if (site.isResult && limits.length > 0) site.lose("the limits on a result");
  return { text, tags: site.isResult ? [] : [...tags, ...limits] };
}

/** The class whose values print as this kind of string in a result. */
function printedTypeOf({ format, pattern, contentEncoding }: Schema): string | undefined {
  if (pattern === "^-?\\d+$") return "bigint";
  if (contentEncoding === "base64") return "Uint8Array";
  return own({ "date-time": "Date", uri: "URL", regex: "RegExp" }, format ?? "");
}

/** The template literal types that a pattern was made from, such as `${number}px`. */
function templateOf({ pattern, "x-label": label = "" }: Schema): string | undefined {
  const members = label.split(" | ");
  const isTemplate = (one: string): boolean => /^(?=.*\$)([\w .:/#%=-]|\$\{(string|number|bigint)\})+$/.test(one);
  return pattern && members.every(isTemplate) ? members.map((one) => `\`${one}\``).join(" | ") : undefined;
}

function unlimitedCode(shape: Shape, site: TypeSite): TypeCode {
  switch (shape.kind) {
    case "choice":
      return plain(choiceCode(shape, site));
    case "list":
      return listCode(shape, site);
    case "tuple":
      return tupleCode(shape, site);
    case "object":
      return objectCode(shape, site);
    case "any":
      if (shape.schema["x-json"]) return { text: "unknown", tags: [{ name: "json" }] };
      if (site.isData) return plain("unknown");
      site.lose("that a value may be of any type");
      return plain("string");
    default:
      return plain(site.module.use(shape.schema["x-revive"] ?? shape.kind));
  }
}

export function choiceCode(shape: Shape, site: TypeSite): string {
  const members = enumMembersOf(shape, site.lose);
  if (members) {
    const lines = members.flatMap(({ name, initializer, description }) => [
      ...valueComment(description, []),
      `${keyText(name)}${initializer === undefined ? "" : ` = ${JSON.stringify(initializer)}`},`,
    ]);
    return site.module.declare(lines.join("\n"), namesFor(site), (name) => block(`enum ${name} {`, lines, "}"));
  }
  const choices = [...new Set(choicesOf(shape).map((choice) => JSON.stringify(choice)))];
  const union = choices.join(" | ");
  if (union.length <= lineWidth * 0.6) return union;
  return site.module.declare(union, namesFor(site), (name) => {
    const line = `type ${name} = ${union};`;
    const lines = choices.map((choice) => `  | ${choice}`);
    return line.length <= lineWidth ? [line] : [`type ${name} =`, ...lines.with(-1, `${lines.at(-1)};`)];
  });
}

interface EnumMemberCode {
  name: string;
  initializer?: string | number;
  description?: string;
}

/** Choices with aliases, values or help become an enum. Its members match both their names and their written values. */
export function enumMembersOf(shape: Shape, lose: Lose): EnumMemberCode[] | undefined {
  const described = shape.schema["x-members"] ?? [];
  if (described.length === 0) return undefined;
  const choices = choicesOf(shape);
  const isName = (choice: Json): choice is string =>
    typeof choice === "string" && kebabCase(choice) === choice && Number.isNaN(Number(choice));
  if (!choices.every(isName)) {
    lose("the aliases and help of choices that are not words in kebab-case");
    return undefined;
  }
  const members = choices.map((choice): Member => described.find((one) => one.choice === choice) ?? { choice });
  const isCounted = members.every(({ value, aliases }, index) => value === index && !aliases?.includes(String(index)));
  return members.map(({ choice, value, aliases = [], description }) => {
    const name = aliases.find((alias) => kebabCase(alias) === choice) ?? choice;
    const others = aliases.filter((alias) => alias !== name);
    const initializer = typeof value === "string" || typeof value === "number" ? value : (others[0] ?? choice);
    if (others.some((alias) => isCounted || alias !== String(initializer))) lose("the second alias of a choice");
    return { name, initializer: isCounted ? undefined : initializer, description };
  });
}

/** A list's tags for numbers and strings apply to its items, so only items that are collections need an alias. */
function innerCode(type: ValueType, site: TypeSite): TypeCode {
  const code = typeCode(type, site);
  return type.shapes.some(({ kind }) => /^(list|tuple|object)$/.test(kind)) ? withOwnLimits(code, site) : code;
}

const grouped = (text: string): string => (text.includes(" | ") ? `(${text})` : text);

function listCode(shape: Shape, site: TypeSite): TypeCode {
  const { items, "x-rest": rest, "x-revive": revival } = shape.schema;
  const members = rest === undefined ? undefined : (items as Schema).anyOf;
  if (members) {
    const types = members.map((member) => valueType(member, shape.root));
    return membersCode(types, site, (text, index) => (index === rest ? `...${grouped(text)}[]` : text));
  }
  const { text, tags } = innerCode(itemType(shape), site);
  return { text: revival === "Set" ? `Set<${text}>` : `${grouped(text)}[]`, tags };
}

function tupleCode(shape: Shape, site: TypeSite): TypeCode {
  const items = shape.schema.items as Schema[];
  const { min, max } = tupleLength(shape);
  const hasRest = max > items.length;
  if (min > items.length || (hasRest && Number.isFinite(max))) site.lose("the limits on the length of a tuple");
  const types = Array.from({ length: Math.min(max, items.length + 1) }, (_, index) => itemType(shape, index));
  const labels = items.map(({ title = "" }) => title);
  const isLabelled = labels.every(isVariableName);
  return membersCode(types, site, (text, index) => {
    if (index === items.length) return `...${isLabelled ? "rest: " : ""}${grouped(text)}[]`;
    if (isLabelled) return `${labels[index]}${index < min ? "" : "?"}: ${text}`;
    return index < min ? text : `${grouped(text)}?`;
  });
}

function membersCode(types: ValueType[], site: TypeSite, write: (text: string, index: number) => string): TypeCode {
  const members = types.map((type) => withOwnLimits(typeCode(type, site), site));
  const text = `[${members.map((member, index) => write(member.text, index)).join(", ")}]`;
  return { text, tags: members.flatMap(({ tags }) => tags).slice(0, 1) };
}

function objectCode(shape: Shape, outer: TypeSite): TypeCode {
  const { properties = {}, required = [], additionalProperties, propertyNames, "x-revive": revival } = shape.schema;
  const site = { ...outer, isData: true };
  if (required.some((key) => !Object.hasOwn(properties, key))) site.lose("a required key that has no type");
  if (Object.keys(properties).length > 0) return plain(interfaceName(shape, site));
  if (additionalProperties === false) return plain("Record<string, never>");
  const key = propertyNames?.["x-label"] === "number" ? "number" : "string";
  if (propertyNames && key === "string") site.lose("the limits on the keys of an object");
  const { text, tags } = innerCode(valueType(additionalProperties ?? true, shape.root), site);
  if (revival === "Map") return { text: `Map<${key}, ${text}>`, tags };
  // A type alias cannot refer to itself through `Record`.
  const isRecursive = [...(site.open?.values() ?? [])].some(Boolean);
  return { text: isRecursive ? `{ [key: ${key}]: ${text} }` : `Record<${key}, ${text}>`, tags };
}

function interfaceName(shape: Shape, site: TypeSite): string {
  const { properties = {}, required = [], additionalProperties: others } = shape.schema;
  const { definitions, $defs } = shape.root;
  // Equal objects share one interface, which also lets a recursive object find its own name.
  const key = JSON.stringify([site.isResult, properties, required, others, definitions, $defs]);
  if (typeof others === "object" && Object.keys(others).length > 0) site.lose("the type of an object's other keys");
  return site.module.declare(key, namesFor(site), (declared) => {
    const lines = Object.entries(properties).flatMap(([name, schema]) => {
      const type = valueType(schema, shape.root);
      const { description, deprecated, default: fallback, "x-parameter": options } = type.schema;
      const { text, tags } = typeCode(type, { ...site, owner: declared, name, open: undefined });
      const isSuppliedByDefault = fallback !== undefined && !site.isResult;
      if (isSuppliedByDefault) site.lose("the default of a property, which the function must now apply");
      const defaultText = isSuppliedByDefault ? JSON.stringify(fallback) : undefined;
      const flagTags = optionTags({ deprecated, defaultText, ...options }, { ...site, name, type });
      const mark = required.includes(name) && !isSuppliedByDefault ? "" : "?";
      return [
        ...valueComment(description, site.isResult ? [] : [...flagTags, ...tags]),
        `${keyText(name)}${mark}: ${text};`,
      ];
    });
    const isExtensible = site.isResult ? Boolean(others) : isOpen(shape);
    return block(`interface ${declared} {`, isExtensible ? [...lines, "[key: string]: unknown;"] : lines, "}");
  });
}

/** The type of a parameter that names a file which sigline opens. `paths` is what the command line gives. */
export function fileCode(file: FileUse, paths: ValueType, isRest: boolean, site: TypeSite): TypeCode | undefined {
  const { use, as = "bytes", class: named } = file;
  if (use === "path" || (use === "contents" && (as === "lines" || (isList(paths) && !isRest)))) return undefined;
  const fallback = { bytes: "Uint8Array", text: "string", lines: "string", data: "unknown" }[as];
  const item = file.schema ? typeCode(valueType(file.schema), { ...site, isData: true }) : plain(fallback);
  const suffix = isList(paths) ? "[]" : "";
  if (use === "contents")
    return {
      text: `${named ? site.module.use(named) : suffix ? grouped(item.text) : item.text}${suffix}`,
      tags: [{ name: "contents" }, ...item.tags],
    };
  const holder = site.module.use(named ?? (use === "write" ? "Writable" : "AsyncIterable"));
  const isGeneric = holder === "AsyncIterable" || holder === "ReadableStream";
  return plain(`${holder}${isGeneric ? `<${withOwnLimits(item, site).text}>` : ""}${suffix}`);
}
