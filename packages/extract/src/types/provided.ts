// A provided type is identified by its declaration. The checker erases aliases, so names are read from the syntax.
import { memoize } from "@sigline/spec/model";
import ts from "typescript";
import type { Comment } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { isOurTag } from "../comments/tags.js";
import type { ExtractContext, Place } from "../compiler/context.js";
import { baseName } from "../compiler/paths.js";
import { forEachNode, textOf } from "../compiler/syntax.js";
import { aboutProvider } from "../diagnostics/context-wording.js";
import { locationOf, report } from "../diagnostics/report.js";
import type { Typed } from "./members.js";
import { type Mention, mentionsIn, resultOfProvider } from "./mentions.js";
import { Unsupported } from "./unsupported.js";

/** A type that some `@context` function in the program provides. Each type has exactly one such object. */
export interface ProvidedType extends Mention {
  name: string;
  /** The first function that provides it. */
  provider: ts.Node;
}

export function saysContext({ tags }: Comment): boolean {
  return tags.some(({ name, text }) => name === "context" && isOurTag(name, text));
}

const providedByProgram = new WeakMap<ts.Program, ProvidedType[]>();

/** Finds the provided types, before any parameter is read. Returns whether the program has any `@context`. */
export function findProvidedTypes(context: ExtractContext): boolean {
  const { program, checker } = context;
  const all: ProvidedType[] = [];
  const marked = program.getSourceFiles().flatMap((file) => (context.isLibrary(file) ? [] : markedIn(file)));
  for (const provider of marked) {
    const { name = provider } = provider as ts.NamedDeclaration;
    const [signature] = checker.getTypeAtLocation(name).getCallSignatures();
    if (!signature) report(context, "note", provider, aboutProvider.noFunction());
    const { mention } = (signature && resultOfProvider(context, signature)) ?? {};
    if (mention && !all.some((one) => isSame(context, one, mention)))
      all.push({ ...mention, name: textOf(mention.node), provider });
  }
  providedByProgram.set(program, all);
  return marked.length > 0;
}

const markedIn = memoize((file: ts.SourceFile): ts.Node[] => {
  const byComment = new Map<number, ts.Node>();
  if (!/@context(\s+always)?\s*(\*\/|[\r\n@])/.test(file.text)) return [];
  forEachNode(file, (node) => {
    const isDeclaration = (node as ts.NamedDeclaration).name || ts.isFunctionLike(node);
    const comment = isDeclaration ? commentOf(node) : undefined;
    if (comment && saysContext(comment) && !byComment.has(comment.start)) byComment.set(comment.start, node);
  });
  return [...byComment.values()];
});

function isSame({ checker }: ExtractContext, one: Mention, other: Mention): boolean {
  if (one.symbol !== other.symbol) return false;
  const isGeneric = one.node.typeArguments ?? other.node.typeArguments;
  return !isGeneric || checker.getTypeFromTypeNode(one.node) === checker.getTypeFromTypeNode(other.node);
}

export function providedTypeFor(context: ExtractContext, mention: Mention): ProvidedType | undefined {
  return providedByProgram.get(context.program)?.find((one) => isSame(context, one, mention));
}

/** A value's provided type: the first of its type's names that some provider gives. */
export function providedTypeOf(context: ExtractContext, { type, written }: Typed): ProvidedType | undefined {
  const { checker, program } = context;
  const all = providedByProgram.get(program);
  if (!all?.length) return undefined;
  for (const mention of mentionsIn(context, written)) {
    const found = providedTypeFor(context, mention);
    if (found) return found;
  }
  // An inferred or computed type has no name in the source, but the checker can identify an interface or a class.
  const present = checker.getNonNullableType(type);
  const symbol = present.aliasSymbol ?? present.getSymbol();
  return all.find((one) => one.symbol === symbol && checker.getTypeFromTypeNode(one.node) === present);
}

/** The name of the provider in scope. Throws `Unsupported` if there is none. */
export function providerFor(
  context: ExtractContext,
  provided: ProvidedType,
  taker: { name: string; at?: ts.Node },
): string {
  const provider = context.providers?.get(provided);
  if (provider) {
    const { name, at } = provider;
    const { command = [], places } = context;
    const place = (node: ts.Node): Place => ({
      command,
      parameter: taker.name,
      location: locationOf(node),
      provider: { name, location: locationOf(at) },
    });
    places.push(() => (taker.at ? [place(taker.at)] : []));
    return name;
  }
  const declared = (provided.provider as ts.NamedDeclaration).name?.getText() ?? "default";
  const file = baseName(provided.provider.getSourceFile().fileName);
  throw new Unsupported(aboutProvider.outOfScope(provided.name, declared, file));
}

/** Throws for a provided type nested in another type, where it would be built from flags. */
export function refuseProvided(context: ExtractContext, typed: Typed): void {
  const provided = providedTypeOf(context, typed);
  if (provided) throw new Unsupported(aboutProvider.nested(provided.name));
}
