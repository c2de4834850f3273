// Lists ahead of time everything that running a spec may need.

import { builtinsOf } from "@sigline/runtime/run";
import type { ExecHandler, FunctionReference, ModuleHandler, Parameter, Schema, Signature, Spec } from "@sigline/spec";
import { checksOf } from "@sigline/spec/checks";
import {
  argumentsIn,
  checkedObjectsIn,
  contentOf,
  type Field,
  fieldsOf,
  isScalarSchema,
  rootRoute,
  routesFrom,
  signaturesOf,
  valueType,
} from "@sigline/spec/model";

function allSignatures(spec: Spec): Signature[] {
  return routesFrom(rootRoute(spec)).flatMap(({ command }) => signaturesOf(command));
}

export function allParameters(spec: Spec): Parameter[] {
  return allSignatures(spec).flatMap(({ parameters = [] }) => parameters);
}

/** The parameters and properties that name files. */
export function allFileFields(spec: Spec): Field[] {
  const candidates = allParameters(spec).filter(({ file, schema }) => file ?? !isScalarSchema(schema));
  return candidates.flatMap(fieldsOf).filter(({ options }) => options.file);
}

/** The text of every check that a value of this spec may have to pass. */
export function allChecks(spec: Spec): string[] {
  const members = allSignatures(spec).flatMap(({ unions = [] }) => unions.flatMap((union) => union.members));
  const memberSchemas = members.flatMap(({ schemas = {} }): Schema[] => Object.values(schemas));
  // Deduplicate by schema, since most parameters of a large CLI share a few schemas.
  const all: Parameter[] = [...builtinsOf(spec), ...allParameters(spec)];
  const parameters = [...new Map(all.map((one) => [JSON.stringify(one.schema), one])).values()];
  const types = [
    ...parameters.flatMap((parameter) => fieldsOf(parameter).map(({ type }) => type)),
    ...allFileFields(spec).map((field) => contentOf(field).type),
    ...memberSchemas.map((schema) => valueType(schema)),
  ];
  const distinct = new Map(types.map((type) => [type.source === type.root ? JSON.stringify(type.root) : type, type]));
  return [...new Set([...distinct.values()].flatMap((type) => [...checksOf(type)]))];
}

/** Every function that the spec names. */
export function allReferences(spec: Spec): (FunctionReference | ModuleHandler)[] {
  const besides = routesFrom(rootRoute(spec)).flatMap(({ command }) => [
    ...(command.providers ?? []),
    ...(command.hooks ?? []),
  ]);
  const taken = [...allSignatures(spec).map(({ handler }) => handler), ...besides].flatMap(argumentsIn);
  const references = [
    ...allSignatures(spec).map(({ handler }) => handler),
    ...routesFrom(rootRoute(spec)).map(({ command }) => command.render),
    ...besides,
    ...checkedObjectsIn(taken).map(({ standardSchema }) => standardSchema),
    ...allParameters(spec).flatMap((parameter) => [
      parameter.parse,
      parameter.standardSchema,
      ...(isScalarSchema(parameter.schema)
        ? [parameter.complete]
        : fieldsOf(parameter).map(({ options }) => options.complete)),
    ]),
  ];
  return references.filter((one): one is FunctionReference => typeof one === "object" && "module" in one);
}

/** Renames each module that the spec refers to. */
export function renameModules(spec: Spec, rename: (module: string) => string): void {
  for (const reference of new Set(allReferences(spec))) {
    reference.module = rename(reference.module);
    if (reference.setup) reference.setup = reference.setup.map(rename);
  }
}

/** A module that a spec names, and the exports that it names in it. */
export interface ModuleUse {
  specifier: string;
  exports: string[];
}

export function allModules(spec: Spec): ModuleUse[] {
  const exportsOf = new Map<string, Set<string>>();
  for (const reference of allReferences(spec)) {
    for (const setup of reference.setup ?? []) if (!exportsOf.has(setup)) exportsOf.set(setup, new Set());
    const names = exportsOf.get(reference.module) ?? new Set();
    exportsOf.set(
      reference.module,
      "main" in reference && reference.main ? names : names.add(reference.export ?? "default"),
    );
  }
  return [...exportsOf].map(([specifier, names]) => ({ specifier, exports: [...names] }));
}

export function allExecHandlers(spec: Spec): ExecHandler[] {
  return allSignatures(spec).flatMap(({ handler }) => (handler && "exec" in handler ? [handler] : []));
}

/** The words of `exec` handlers that are paths from the spec's folder. */
export function allPathWords(spec: Spec): { path: string }[] {
  return allExecHandlers(spec).flatMap(({ exec }) => exec.filter((word) => typeof word !== "string"));
}
