// A signature's parameters as code: the positionals one by one, and the flags as an interface of options.
import type { Parameter, Union, UnionMember } from "@sigline/spec";
import { fieldOf, isList, kebabCase, presentShapes, type ShapeKind, shapesOfKind, wordOf } from "@sigline/spec/model";
import type { Losses } from "../losses.js";
import { valueComment, type WrittenTag } from "./comment.js";
import { literalCode } from "./defaults.js";
import { type FileRules, hasAutomaticShort } from "./file-rules.js";
import { optionTags } from "./keys.js";
import { flagOf, isSwitch, loseAt, type PlannedCommand, type PlannedSignature } from "./plan.js";
import {
  block,
  commaList,
  isVariableName,
  keyText,
  type ModuleCode,
  type Names,
  typeName,
  variableName,
} from "./syntax.js";
import { fileCode, typeCode } from "./types.js";

/** The function whose parameters are being written. */
export interface FunctionSite {
  module: ModuleCode;
  losses: Losses;
  rules: FileRules;
  command: PlannedCommand;
  /** The prefix for the names of the function's types. */
  owner: string;
  /** The parameters that its tags can name, in the order that the extractor tries them. */
  inReach: Parameter[];
  /** True in an overload or a union member, where no parameter can have a default value. */
  barsDefaults?: boolean;
}

/** One parameter of the spec, as a parameter or a property in the code. */
export interface ParameterCode {
  parameter: Parameter;
  comment: string[];
  type: string;
  isOptional: boolean;
  initializer?: string;
}

/** The word by which a tag names a parameter. The extractor matches it against flags first, then against names. */
export function wordAmong(inReach: Parameter[], name: string): string | undefined {
  const target = inReach.find((one) => one.name === name);
  const names = (word: string): boolean =>
    /^[\p{L}\p{N}_$][\p{L}\p{N}_$-]*$/u.test(word) &&
    (inReach.find((one) => flagOf(one) === kebabCase(word)) ?? inReach.find((one) => one.name === word)) === target;
  return target && [name, flagOf(target)].find(names);
}

export function parameterCode(
  parameter: Parameter,
  role: "own" | "rest" | "option",
  site: FunctionSite,
): ParameterCode {
  const { module, rules, command } = site;
  const { name, file } = parameter;
  const { type, description, options } = fieldOf(parameter);
  const lose = loseAt(site.losses, command.path, parameter);
  const typeSite = { module, lose, owner: site.owner, name };
  const opened = file && fileCode(file, type, role === "rest", typeSite);
  if (file && file.use !== "path" && !opened) lose("that these files are read before the call");
  const code = opened ?? typeCode(type, typeSite);

  const value = type.schema.default;
  // A switch that is not optional is off when it is not given.
  const isImplied = isSwitch(parameter) && (value === false || value === 0);
  const canInitialize = value !== undefined && !isImplied && !site.barsDefaults && !opened && !parameter.parse;
  const initializer = canInitialize ? literalCode(value, type, typeSite) : undefined;
  const isLost = value !== undefined && !isImplied && initializer === undefined;
  if (isLost) lose("a default that the function must now apply");
  else if (parameter.defaultText !== undefined && value === undefined) lose("the code of a computed default");
  if (parameter.positional && parameter.required && value !== undefined)
    lose("that a positional with a default is also required");
  const isPlainBoolean = type.shapes.every(({ kind }) => kind === "boolean");
  if (isSwitch(parameter) && !isPlainBoolean && parameter.required && value === undefined)
    lose("that a switch is required");

  const tags = optionTags(
    {
      ...options,
      short: hasAutomaticShort(parameter, command, rules) ? undefined : parameter.short,
      takesNext: parameter.takesNext && !rules.takesNext,
      takesBoolean: parameter.takesBoolean && !rules.takesBoolean,
      defaultText: value === undefined ? parameter.defaultText : isLost && !options.secret ? wordOf(value) : undefined,
    },
    { ...typeSite, type, wordFor: (other) => wordAmong(site.inReach, other) },
  );
  const position = positionTags(parameter, role === "option" || initializer !== undefined, tags, rules);
  return {
    parameter,
    comment: valueComment(description, [...position, ...tags, ...code.tags]),
    type: code.text,
    isOptional: !isImplied && (!parameter.required || value !== undefined),
    initializer,
  };
}

/** A function's required parameter is positional by default, unless one of its tags makes it a flag. */
function positionTags(parameter: Parameter, isFlag: boolean, tags: WrittenTag[], rules: FileRules): WrittenTag[] {
  if (!parameter.positional || parameter.afterDashes) return [];
  if (parameter.flag === false && !rules.noFlag) return [{ name: "noFlag" }];
  return isFlag || tags.some(({ name }) => /^(flag|env|secret)$/.test(name)) ? [{ name: "positional" }] : [];
}

export function declareOptions(name: string, options: ParameterCode[], module: ModuleCode): void {
  const lines = options.flatMap(({ parameter, comment, isOptional, type }) => [
    ...comment,
    `${keyText(parameter.name)}${isOptional ? "?" : ""}: ${type};`,
  ]);
  module.add(...block(`interface ${name} {`, lines, "}"));
}

/** The parameter that takes an object of options, and the object again with its defaults filled in. */
export function optionsBinding(
  options: ParameterCode[],
  type: string,
  locals: Names,
): { code: string[]; value: string } {
  const defaulted = options.filter(({ initializer }) => initializer !== undefined);
  const bindings = defaulted.map(({ parameter: { name }, initializer }) => {
    const local = locals.claim(...(isVariableName(name) ? [name] : [variableName(name)]), variableName(name, "flag"));
    const entry = local === name ? name : `${keyText(name)}: ${local}`;
    return { entry, code: [`${entry} = ${initializer}`] };
  });
  const rest = defaulted.length < options.length ? [locals.claim("options", "flags")] : [];
  if (bindings.length === 0) return { code: [`${rest[0]}: ${type}`], value: rest[0] as string };
  const spread = rest.map((name) => `...${name}`);
  const code = commaList("{", [...bindings.map((one) => one.code), ...spread.map((one) => [one])], `}: ${type}`);
  return { code, value: `{ ${[...bindings.map(({ entry }) => entry), ...spread].join(", ")} }` };
}

/** The parameters of a function for one signature, after those that take provided values. */
export function signatureCode({ source, own }: PlannedSignature, site: FunctionSite, locals: Names): string[][] {
  const unions = expressibleUnions(source.unions ?? [], own, site);
  const plain = own.filter(({ name }) => !unions.some((union) => namesIn(union).includes(name)));
  const positionals = plain.filter(({ positional }) => positional);
  // Positionals must keep their order, so if any cannot be a function parameter, all go into the options object.
  const direct = positionals.every(canStandAlone) ? positionals : [];
  const last = direct.at(-1);
  const rest = last && canBeRest(last) ? last : undefined;

  const leading = direct.filter((one) => one !== rest).map((one) => parameterCode(one, "own", site));
  const trailing = rest ? [parameterCode(rest, "rest", site)] : [];
  const options = plain.filter((one) => !direct.includes(one)).map((one) => parameterCode(one, "option", site));
  const code = leading.map(({ parameter: { name }, comment, type, isOptional, initializer }) => {
    if (initializer === undefined) return [...comment, `${name}: ${type}${isOptional ? " | undefined" : ""}`];
    return [...comment, `${name}${/^(string|number|bigint)$/.test(type) ? "" : `: ${type}`} = ${initializer}`];
  });
  if (options.length > 0) {
    const name = site.module.names.claim(typeName(site.owner, "options"));
    declareOptions(name, options, site.module);
    const binding = optionsBinding(options, name, locals);
    code.push(/^(options|flags|\{.*)$/.test(binding.value) ? binding.code : ["/** @flatten */", ...binding.code]);
  }
  for (const union of unions) code.push(unionParameter(union, own, site, locals));
  return [...code, ...trailing.map(({ parameter, comment, type }) => [...comment, `...${parameter.name}: ${type}`])];
}

function canStandAlone(parameter: Parameter): boolean {
  const { name, required } = parameter;
  const holds = (kind: ShapeKind): boolean => shapesOfKind(fieldOf(parameter).type, kind).length > 0;
  const looksLikeOptions = holds("object") && /^_?(options|opts|flags|args|params|input)$/.test(name);
  // `unknown | undefined` is `unknown`, which would be required.
  return isVariableName(name) && !looksLikeOptions && (required === true || !holds("any"));
}

function canBeRest(parameter: Parameter): boolean {
  const { type } = fieldOf(parameter);
  const [{ schema } = type, other] = type.shapes;
  const isArray = isList(type) && !other && !schema["x-revive"] && schema["x-rest"] === undefined;
  const isContents = parameter.file?.use === "contents";
  return isArray && (isContents || !parameter.required) && type.schema.default === undefined;
}

function namesIn({ discriminant, members }: Union): string[] {
  const names = members.flatMap(({ parameters, required = [] }) => [...parameters, ...required]);
  return [...new Set([...(discriminant === undefined ? [] : [discriminant]), ...names])];
}

/** A union of objects can hold only the function's own flags, and each flag only once. */
function expressibleUnions(unions: Union[], own: Parameter[], { losses, command }: FunctionSite): Union[] {
  const free = new Set(own.filter(({ positional }) => !positional).map(({ name }) => name));
  return unions.filter((union) => {
    const names = namesIn(union);
    const hasEmptyMember = union.discriminant === undefined && union.members.some((one) => one.parameters.length === 0);
    const isAlwaysNeeded = (name: string): boolean =>
      name === union.discriminant || (!union.optional && union.members.every((one) => one.required?.includes(name)));
    const fits = own.every(({ name, required }) => !required || !names.includes(name) || isAlwaysNeeded(name));
    if (!hasEmptyMember && fits && names.every((name) => free.has(name))) {
      for (const name of names) free.delete(name);
      return true;
    }
    losses.at(...command.path)("which flags belong together");
    return false;
  });
}

function unionParameter(union: Union, own: Parameter[], outer: FunctionSite, locals: Names): string[] {
  const { discriminant, members, optional } = union;
  const site = { ...outer, barsDefaults: true };
  const { module, owner } = site;
  const inMember = (parameter: Parameter, { values, required = [], schemas = {} }: UnionMember): Parameter => {
    const { name } = parameter;
    const [choices] = presentShapes(fieldOf(parameter).type);
    const narrowed = name === discriminant && values ? { ...choices?.schema, enum: values } : parameter.schema;
    const schema = Object.hasOwn(schemas, name) ? schemas[name] : narrowed;
    const isAutomatic = hasAutomaticShort(parameter, site.command, site.rules);
    const short = isAutomatic ? undefined : parameter.short;
    return { ...parameter, schema, short, required: parameter.required || required.includes(name) };
  };
  const types = members.map((member) => {
    const listed = own.filter(({ name }) => name === discriminant || member.parameters.includes(name));
    const options = listed.map((one) => parameterCode(inMember(one, member), "option", site));
    const name = module.names.claim(typeName(owner, String(member.values?.[0] ?? member.parameters[0]), "options"));
    declareOptions(name, options, module);
    return name;
  });
  const name = locals.claim("options", variableName(discriminant ?? "choice"));
  const code = `${name}: ${[...types, ...(optional ? ["undefined"] : [])].join(" | ")}`;
  return name === "options" ? [code] : ["/** @flatten */", code];
}
