import type { Signature } from "../format/command.js";
import type { Argument, Handler } from "../format/handler.js";
import type { Parameter } from "../format/parameter.js";
import { hasContext, lineageOf } from "../model/context.js";
import { fieldOf, fieldsOf, isBare, longFlagsOf, shortFlagsOf } from "../model/fields.js";
import { instancesOf } from "../model/handlers.js";
import { shapesOfKind } from "../model/structure.js";
import { isOrdinaryPositional, isVariadic, offeredParameters, type Route } from "../model/tree.js";
import { nearest } from "../wording/nearest.js";
import { checkFiles } from "./files.js";
import { checkRelations } from "./relations.js";
import type { ReportError, SpecPath } from "./report.js";
import { checkSchema, type SchemaContext } from "./schemas.js";

type Refer = (name: string, path: SpecPath) => void;

export function checkSignature(route: Route, signature: Signature, path: SpecPath, context: SchemaContext): void {
  const { report } = context;
  const parameters = signature.parameters ?? [];
  const unsound = parameters.filter(
    ({ schema }, index) => schema && !checkSchema(schema, [...path, "parameters", index, "schema"], context),
  );
  if (signature.returns) checkSchema(signature.returns, [...path, "returns"], context);
  // These checks read the schemas as types, which might never end for an invalid schema.
  if (unsound.length === 0) {
    checkNames(parameters, [...path, "parameters"], report);
    checkRoles(parameters, [...path, "parameters"], report);
    for (const [index, one] of parameters.entries()) checkFiles(one, [...path, "parameters", index], context);
  }

  const names = new Set(offeredParameters(route, signature).map(({ name }) => name));
  const refer: Refer = (name, at) => {
    if (names.has(name)) return;
    const meant = nearest(name, names);
    report("unknown-parameter", at, `There is no parameter "${name}".`, meant && `Did you mean "${meant}"?`);
  };
  const referAll = (list: string[] | undefined, at: SpecPath): void => {
    for (const [index, name] of list?.entries() ?? []) refer(name, [...at, index]);
  };
  checkRelations(route, signature, path, refer, context);
  for (const [index, list] of signature.exclusive?.entries() ?? []) referAll(list, [...path, "exclusive", index]);
  for (const [index, { discriminant, members }] of signature.unions?.entries() ?? []) {
    if (discriminant !== undefined) refer(discriminant, [...path, "unions", index, "discriminant"]);
    members.forEach((member, position) => {
      const at = [...path, "unions", index, "members", position];
      referAll(member.parameters, [...at, "parameters"]);
      referAll(member.required, [...at, "required"]);
      for (const [name, schema] of Object.entries(member.schemas ?? {})) {
        refer(name, [...at, "schemas", name]);
        checkSchema(schema, [...at, "schemas", name], context);
      }
    });
  }
  const checked = offeredParameters(route, signature).find(({ standardSchema }) => standardSchema);
  if (checked && signature.handler && "exec" in signature.handler && !hasContext(lineageOf(route))) {
    const message = `"${checked.name}" has a Standard Schema, which cannot be applied for a program.`;
    report("invalid-value", [...path, "handler"], message, 'Put its limits in "schema".');
  }
  if (signature.handler) checkHandler(signature.handler, [...path, "handler"], refer);
}

function checkNames(parameters: Parameter[], path: SpecPath, report: ReportError): void {
  const names = new Set<string>();
  const owners = new Map<string, string>();
  parameters.forEach((parameter, index) => {
    const at = [...path, index];
    if (names.has(parameter.name)) {
      report("duplicate-parameter", [...at, "name"], `Two parameters are named "${parameter.name}".`, "Rename one.");
      return;
    }
    names.add(parameter.name);
    for (const field of fieldsOf(parameter)) {
      const name = field.path.join(".");
      const claim = (flag: string, code: string, key: string): void => {
        const owner = owners.get(flag) ?? name;
        owners.set(flag, owner);
        if (owner !== name)
          report(code, [...at, key], `"${owner}" and "${name}" both have the flag ${flag}.`, "Give one another flag.");
      };
      for (const flag of longFlagsOf(field)) {
        const key = field.parent ? "schema" : flag !== field.flag ? "aliases" : parameter.flag ? "flag" : "name";
        if (/^$|^-|[\s=]/.test(flag))
          report(
            "invalid-name",
            [...at, key],
            `"${flag}" cannot be a flag.`,
            'Leave out dashes in front, spaces and "=".',
          );
        claim(`--${flag}`, "duplicate-flag", key);
      }
      for (const short of shortFlagsOf(field))
        claim(
          `-${short}`,
          "duplicate-short",
          field.parent ? "schema" : short === parameter.short ? "short" : "aliases",
        );
    }
  });
}

function checkRoles(parameters: Parameter[], path: SpecPath, report: ReportError): void {
  // The words before `--` and after it are bound separately.
  const firstVariadics = [false, true].map((side) =>
    parameters.find((one) => isVariadic(one) && !one.afterDashes !== side),
  );
  const lastPositional = parameters.findLast(isOrdinaryPositional);
  parameters.forEach((parameter, index) => {
    const { name } = parameter;
    const firstVariadic = firstVariadics[parameter.afterDashes ? 1 : 0];
    if (parameter.afterDashes && !parameter.positional) {
      const message = `"${name}" gets the words after "--", so it must be a positional.`;
      report("invalid-value", [...path, index, "afterDashes"], message, 'Add "positional": true.');
    }
    if (isVariadic(parameter) && parameter !== firstVariadic) {
      const message = `"${firstVariadic?.name}" and "${name}" are both positional lists, so nothing says where one ends.`;
      report("two-variadics", [...path, index, "positional"], message, "Make one of them a flag only.");
    }
    if (parameter.passthrough && (!isVariadic(parameter) || parameter !== lastPositional)) {
      const message = `"${name}" passes words through, so it must be a list and the last positional.`;
      report("invalid-passthrough", [...path, index, "passthrough"], message);
    }
    if (parameter.count && shapesOfKind(fieldOf(parameter).type, "number", "choice").length === 0)
      report("invalid-count", [...path, index, "count"], `"${name}" is counted, so its schema must be a number.`);
    if (parameter.impliesYes && !isBare(fieldOf(parameter)))
      report("invalid-value", [...path, index, "impliesYes"], `"${name}" implies --yes, so it must be a switch.`);
  });
}

function checkHandler(handler: Handler, path: SpecPath, refer: Refer): void {
  if ("exec" in handler) return;
  const visit = (argument: Argument, at: SpecPath): void => {
    if (typeof argument === "string") refer(argument, at);
    else if (argument && "spread" in argument) refer(argument.spread, [...at, "spread"]);
    else if (argument && "object" in argument)
      for (const [key, inner] of Object.entries(argument.object)) visit(inner, [...at, "object", key]);
  };
  const visitAll = (list: Argument[] | undefined, at: SpecPath): void => {
    for (const [index, argument] of list?.entries() ?? []) visit(argument, [...at, "arguments", index]);
  };
  visitAll(handler.arguments, path);
  for (const [depth, instance] of instancesOf(handler).entries())
    visitAll(instance.arguments, [...path, ...Array<string>(depth + 1).fill("instance")]);
  for (const [index, step] of handler.steps?.entries() ?? []) visitAll(step.arguments, [...path, "steps", index]);
}
