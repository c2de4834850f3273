import {
  fieldOf,
  isList,
  isOrdinaryPositional,
  isScalarSchema,
  kebabCase,
  longFlagsOf,
  presentShapes,
  propertyFields,
  valueType,
} from "@sigline/spec/model";
import ts from "typescript";
import type { Comment } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { findTag, warnOfTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { aboutLoss } from "../diagnostics/loss-wording.js";
import { warn } from "../diagnostics/report.js";
import { aboutTag } from "../diagnostics/tag-wording.js";
import { aboutParameter } from "../diagnostics/wording.js";
import { builtinNameOf, genericOf, isCallable } from "../types/kinds.js";
import { presentPartsOf } from "../types/members.js";
import { Unsupported } from "../types/unsupported.js";
import { readComputedDefault } from "./computed-defaults.js";
import { flagOf } from "./flags.js";
import { type CallInputs, joinInputs, mapParameters, prefixed, withoutPosition } from "./inputs.js";
import { readSlot } from "./read-slot.js";
import { type InputSlot, slotsOf } from "./slots.js";
import { requireAllApplied } from "./standard/apply.js";

/** Reads a signature's inputs. Throws `Unsupported` if it requires a value that a command line cannot give. */
export function readInputs(
  context: ExtractContext,
  signature: ts.Signature,
  comments: Comment[],
  at: ts.Node,
  change = (slots: InputSlot[]) => slots,
): CallInputs {
  warnIfCompiledAway(context, signature);
  const declared = change(slotsOf(context, signature, comments, at));
  const slots = declared.map((slot) => readSlot(context, slot));
  requireAllApplied(context, signature, comments, at);
  requireUsefulResult(context, signature);
  const inputs = joinInputs(isOwn(context, signature.declaration ?? at) ? slots : withDistinctFlags(slots));
  for (const draft of inputs.drafts) if (draft.declared) draft.declared.siblings = inputs.drafts;
  if (!context.asFormat2) for (const draft of inputs.drafts) readComputedDefault(context, draft);
  applyStrayNoMcp(context, signature, declared, inputs);
  withoutMadeUpNames(declared, inputs);
  while (inputs.arguments.at(-1) === null) inputs.arguments.pop();
  return withOneVariadic(context, inputs);
}

/** A `@noMcp` on a misnamed `@param` was meant for some parameter, so it applies to all of them. */
function applyStrayNoMcp(
  context: ExtractContext,
  { declaration }: ts.Signature,
  slots: InputSlot[],
  { drafts }: CallInputs,
): void {
  for (const [name, doc] of (declaration && commentOf(declaration)?.parameters) ?? []) {
    const tag = findTag(doc.tags, "noMcp");
    if (!tag || slots.some((slot) => slot.doc?.tags.includes(tag))) continue;
    const holders = name.split(".").slice(0, -1);
    if (drafts.some(({ declared }) => declared && (declared.tags.includes(tag) || holders.includes(declared.name))))
      continue;
    warnOfTag(context, tag, aboutTag.strayNoMcp(name));
    for (const { parameter } of drafts) parameter.noMcp = true;
  }
}

/**
 * A declaration file covers only a compiled file's exports. In any other function, `level = "a"` has lost its choices.
 */
function warnIfCompiledAway(context: ExtractContext, { declaration }: ts.Signature): void {
  const { file, declarations } = context.source;
  if (declarations === undefined || !declaration || declaration.getSourceFile().fileName !== file) return;
  const bare = declaration.parameters.find((one) => ts.isParameter(one) && one.initializer && !ts.getJSDocType(one));
  if (bare) warn(context, bare, aboutParameter.compiledAway());
}

/** Users cannot rename a package's parameters, so a clashing option gets its object's name as a prefix. */
function withDistinctFlags(slots: CallInputs[]): CallInputs[] {
  const plain = slots.flatMap(({ drafts }) => drafts.filter(({ owner }) => owner === undefined));
  const taken = new Set(plain.map(({ parameter }) => kebabCase(parameter.name)));
  return slots.map((inputs) =>
    mapParameters(inputs, (parameter, { owner }) => {
      const distinct =
        owner !== undefined && taken.has(kebabCase(parameter.name)) ? prefixed(owner, parameter) : parameter;
      taken.add(kebabCase(distinct.name));
      return distinct;
    }),
  );
}

/** Only one list can take the words left by the other positionals. Any other list becomes a flag. */
function withOneVariadic(context: ExtractContext, inputs: CallInputs): CallInputs {
  for (const draft of inputs.drafts.filter(({ parameter }) => parameter.afterDashes).slice(1))
    draft.parameter = withoutPosition(draft.parameter);
  const positionals = inputs.drafts.filter(({ parameter }) => isOrdinaryPositional(parameter));
  const lists = positionals.filter(
    ({ parameter: { schema = {} } }) => !isScalarSchema(schema) && isList(valueType(schema)),
  );
  const variadic = lists.find(({ parameter }) => parameter.passthrough) ?? lists[0];
  const isLast = variadic === positionals.findLast((draft) => draft === variadic || !lists.includes(draft));
  for (const draft of lists) {
    if (draft !== variadic) draft.parameter = withoutPosition(draft.parameter);
    else if (draft.parameter.passthrough && !isLast) {
      delete draft.parameter.passthrough;
      warn(context, draft.at, aboutTag.misused("passthrough", "lastPositional"));
    }
  }
  return inputs;
}

/**
 * Rejects a package's function that returns a function or a writable stream. It would print nothing useful or never
 * end.
 */
function requireUsefulResult(context: ExtractContext, signature: ts.Signature): void {
  const { declaration } = signature;
  if (!context.isPackage || !declaration) return;
  if (ts.isConstructorDeclaration(declaration) || ts.isConstructSignatureDeclaration(declaration)) return;
  const { checker } = context;
  const promised = checker.getReturnTypeOfSignature(signature);
  // Await only a Promise: for any other type, the compiler would resolve all its members.
  const awaited = builtinNameOf(context, promised) === "Promise" ? checker.getAwaitedType(promised) : undefined;
  const parts = presentPartsOf(awaited ?? promised);
  if (parts.length === 0) return;
  const kind = parts.every((one) => isCallable(context, one))
    ? "function"
    : parts.every(isWritable) && "writable stream";
  if (kind) throw new Unsupported(aboutLoss.uselessResult(kind)).inside("result", declaration);
}

/** Node's streams, and the web's. */
function isWritable(type: ts.Type): boolean {
  const has = (...names: string[]): boolean => names.every((name) => genericOf(type).getProperty(name));
  return has("write", "end", "writable") || has("getWriter") || has("readable", "writable");
}

/**
 * `...args: Parameters<typeof f>` has no name for an object that `f` destructures, so its properties get undotted
 * flags. It stays one parameter, which keeps `--args2.x`, its variables and its config key working.
 */
function withoutMadeUpNames(slots: InputSlot[], { drafts }: CallInputs): void {
  if (!slots.some(({ isNameless }) => isNameless)) return;
  const taken = new Set(drafts.flatMap(({ parameter }) => [flagOf(parameter), ...(parameter.aliases ?? [])]));
  for (const draft of drafts) {
    const { positional, ...parameter } = draft.parameter;
    if (draft.owner || !slots.some(({ name, isNameless }) => isNameless && name === parameter.name)) continue;
    const field = fieldOf({ ...parameter, undotted: true });
    const flags = propertyFields(field).flatMap(longFlagsOf);
    if (flags.length === 0 || presentShapes(field.type).some(({ kind }) => kind !== "object")) continue;
    if (flags.some((flag) => taken.has(flag) || builtinFlags.includes(flag))) continue;
    for (const flag of flags) taken.add(flag);
    draft.parameter = { ...parameter, undotted: true, ...(positional && { spare: true }) };
  }
}

/** An undotted property with such a name would take over a flag that command lines already use. */
const builtinFlags = ["help", "version", "json", "completion", "config"];
