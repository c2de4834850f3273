import type { Command, Signature } from "@sigline/spec";
import ts from "typescript";
import { bracketLength, type Comment, type Tag } from "../comments/comment.js";
import { anyNoMcpIn } from "../comments/no-mcp.js";
import { plainText, unwrapLines } from "../comments/prose.js";
import { findTag, rejectTag } from "../comments/tags.js";
import type { Result } from "../compiler/context.js";
import { warn } from "../diagnostics/report.js";
import { aboutType } from "../diagnostics/type-wording.js";
import { aboutCommand } from "../diagnostics/wording.js";
import { isInternal } from "../exports/classify.js";
import type { ExportEntry } from "../exports/entry.js";
import { commentsOn, type TracedValue } from "../exports/value.js";
import { signatureInside, trailThroughWrappers } from "../exports/wrappers.js";
import { applyHiddenNoMcp } from "../parameters/hidden-no-mcp.js";
import type { CallInputs } from "../parameters/inputs.js";
import { offersShorthand, withShorthand } from "../parameters/shorthand.js";
import { readInputs } from "../parameters/signature.js";
import type { InputSlot } from "../parameters/slots.js";
import { resultOf } from "../schemas/result.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { apartFromContext, idleFlagsOf } from "./context-flags.js";
import {
  apartFromShared,
  exclusiveLists,
  handlerFor,
  inputFields,
  settleFlags,
  withoutConstructorNeeds,
} from "./finish.js";
import type { CommandScope } from "./scope.js";
import { readWithStreams } from "./streams.js";
import { unavailable } from "./unavailable.js";

/** One signature of a function that a command line can call. */
export interface Overload {
  signature: ts.Signature;
  comments: Comment[];
  inputs: CallInputs;
}

/**
 * The callable signatures, with a warning for each other signature. If none is callable, returns the first one's
 * problem.
 */
export function readOverloads(
  scope: CommandScope,
  value: TracedValue,
  signatures: readonly ts.Signature[],
  at: ts.Node,
): Overload[] | Unsupported {
  const shown = signatures.length > 1 ? signatures.filter((signature) => !isInternal(signature)) : signatures;
  const trail = trailThroughWrappers(scope, value);
  const inside = signatureInside(scope, value);
  const read = (
    inner: CommandScope,
    signature: ts.Signature,
    change?: (slots: InputSlot[]) => InputSlot[],
  ): Overload | Unsupported => {
    const comments = commentsOn(
      signatures.length > 1 ? [signature.declaration, ...trail] : [...trail, signature.declaration],
    );
    const taking = inside ?? signature;
    return attempt(scope, () => ({ signature, comments, inputs: readInputs(inner, taking, comments, at, change) }));
  };
  const results = readWithStreams(scope, (inner) => [
    ...shown.map((signature) => read(inner, signature)),
    ...shown
      .filter((signature) => offersShorthand(inner, signature))
      .map((signature) => read(inner, signature, (slots) => withShorthand(inner, slots))),
  ]);
  const overloads = results.filter((result): result is Overload => !(result instanceof Unsupported));
  const refused = results.filter((result) => result instanceof Unsupported);
  if (overloads.length === 0) return refused[0] ?? new Unsupported(aboutType.noSignature()).inside("this", at);
  for (const one of refused) warn(scope, one.at ?? at, aboutCommand.overloadLeftOut(one.wording));
  for (const { inputs } of overloads) applyHiddenNoMcp(scope, inputs, functionsBehind(scope, value, signatures));
  // Overloads that differ only in omitted parameters have the same command line, so they are merged.
  const keyOf = ({ inputs }: Overload): string =>
    JSON.stringify([inputs.drafts.map(({ parameter }) => parameter), inputs.arguments]);
  const keys = overloads.length > 1 ? overloads.map(keyOf) : [];
  return overloads.filter((_, index) => keys.length === 0 || keys.indexOf(keys[index] as string) === index);
}

/** A function's declarations other than these signatures, if any may have a `@noMcp`. */
export function functionsBehind(
  scope: CommandScope,
  value: TracedValue,
  signatures: readonly ts.Signature[],
): ts.SignatureDeclaration[] {
  if (!anyNoMcpIn(scope.program)) return [];
  const values = scope.declarations?.[0] === value ? scope.declarations : [value];
  const nodes = values.flatMap((one) => [
    ...trailThroughWrappers(scope, one),
    ...one.type.getCallSignatures().flatMap(({ declaration }) => declaration ?? []),
  ]);
  const isShown = (node: ts.Node): boolean => signatures.some(({ declaration }) => declaration === node);
  return [...new Set(nodes)].filter(ts.isFunctionLike).filter((node) => !isShown(node));
}

/** What a function takes, what it returns, and how it is called. */
export function functionFields(scope: CommandScope, entry: ExportEntry, tags: Tag[]): Partial<Command> {
  const results = findTag(tags, "results");
  if (results) rejectTag(scope, results, "sequence");
  const overloads = readOverloads(scope, entry, entry.type.getCallSignatures(), entry.at);
  if (overloads instanceof Unsupported) return unavailable(scope, overloads.findingAt(entry.at));
  const allInputs = overloads.map(({ inputs }) => apartFromShared(scope, apartFromContext(scope, inputs)));
  const clash = settleFlags(
    scope,
    allInputs,
    idleFlagsOf(
      scope,
      allInputs.flatMap((inputs) => inputs.arguments),
    ),
  );
  if (clash) return unavailable(scope, clash);

  const exclusive = exclusiveLists(scope, tags, allInputs);
  const [first, ...others] = overloads.map((overload, index): Signature => {
    const inputs = allInputs[index] as CallInputs;
    const summary = index > 0 && commentsOn([overload.signature.declaration])[0]?.summary;
    return {
      ...(summary && { summary }),
      ...withoutConstructorNeeds(scope, entry.access, inputFields(scope, inputs, exclusive)),
      ...describedResult(scope, overload, entry.at),
      handler: { ...handlerFor(scope, entry.access), arguments: inputs.arguments },
    };
  });
  return { ...first, ...(others.length > 0 && { overloads: others }) };
}

export function describedResult(scope: CommandScope, { signature, comments }: Overload, at: ts.Node, step = 0): Result {
  const result = resultOf(scope, signature, at, step);
  const tags = comments.toReversed().flatMap((comment) => comment.tags);
  const text = findTag(tags, ...(result.streams ? ["yields", "yield"] : ["returns", "return"]))?.text ?? "";
  const typeLength = text.startsWith("{@") ? 0 : bracketLength(text, "{", "}");
  const description = unwrapLines(plainText(text.slice(typeLength))).replace(/^-\s+/, "");
  return result.returns && description ? { ...result, returns: { ...result.returns, description } } : result;
}
