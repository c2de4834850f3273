import type { Argument, Completer } from "@sigline/spec";
import type { Tag } from "../comments/comment.js";
import type { ExtractContext } from "../compiler/context.js";
import { declarationOf } from "../compiler/syntax.js";
import { aboutProvider } from "../diagnostics/context-wording.js";
import { warn } from "../diagnostics/report.js";
import { helperNamedBy, helperSymbolOf } from "../exports/helpers.js";
import { builtinNameOf } from "../types/kinds.js";
import { providedTypeOf, providerFor } from "../types/provided.js";
import { attempt, Unsupported } from "../types/unsupported.js";
import { typeNodeOf, writtenAs } from "../types/written.js";

/** The function that `@complete` names, with the provided values and the signal that it takes. */
export function completerNamedBy(context: ExtractContext, tag: Tag): Completer | undefined {
  const { checker } = context;
  const [reference, symbol] = [helperNamedBy(context, tag), helperSymbolOf(context, tag)];
  if (!reference || !symbol) return undefined;
  const list: Argument[] = [];
  for (const parameter of checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? []) {
    const [type, declaration] = [checker.getTypeOfSymbol(parameter), declarationOf(parameter)];
    const provided = providedTypeOf(context, { type, written: writtenAs(typeNodeOf(declaration)) });
    const taker = { name: parameter.name, at: declaration };
    const provider = provided && attempt(context, () => providerFor(context, provided, taker));
    if (provider instanceof Unsupported)
      return warn(context, tag, aboutProvider.completerLeftOut(provider.inside(parameter.name, declaration).wording));
    const isSignal = builtinNameOf(context, checker.getNonNullableType(type)) === "AbortSignal";
    list.push(provider !== undefined ? { provider } : isSignal ? { signal: true } : null);
  }
  const taken = list.slice(0, list.findLastIndex(Boolean) + 1);
  return taken.length > 0 ? { ...reference, arguments: taken } : reference;
}
