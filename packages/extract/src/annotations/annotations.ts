import ts from "typescript";
import { type Comment, type ParameterDoc, type Tag, textOfComment } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { noMcpBeside, warnOfMisspelledNoMcp } from "../comments/no-mcp.js";
import { plainText, unwrapLines } from "../comments/prose.js";
import { isOurTag, rowOfTag, tagsFor, takesNoValue } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { declarationOf, symbolAt } from "../compiler/syntax.js";
import { follow, type WrittenType, writtenInside } from "../types/written.js";

/** What comments say about a parameter or a property. */
export interface Annotations {
  description?: string;
  /** The tags from the type's aliases, then the value's own tags. If a tag occurs twice, the later wins. */
  tags: Tag[];
  ownTags: Tag[];
}

export function annotationsOf(
  context: ExtractContext,
  { declaration, written, doc }: { declaration?: ts.Node; written?: WrittenType; doc?: ParameterDoc },
): Annotations {
  const comment = declaration && commentOf(declaration);
  const ownTags = [
    ...(doc?.tags ?? []),
    ...tagsFor(context, comment, "parameter"),
    ...(declaration ? noMcpBeside(declaration) : []),
  ];
  const followed = written && follow(context, written);
  const item = followed && isList(followed.node) ? writtenInside(followed, 0) : undefined;
  const commentsOf = (nodes: ts.Node[] = []): Comment[] =>
    nodes.filter((node) => isOwn(context, node)).flatMap((node) => commentOf(node) ?? []);
  const aliases = commentsOf(followed?.aliases);
  const inherited = [
    ...commentsOf(item && follow(context, item).aliases)
      .flatMap((one) => tagsFor(context, one, "parameter"))
      .filter(({ name }) => rowOfTag(name)?.reachesList),
    ...commentsOf(interfacesOf(context, followed))
      .flatMap(({ tags }) => tags)
      .filter(({ name, text }) => rowOfTag(name)?.worksOnInterface && isOurTag(name, text)),
    ...aliases.toReversed().flatMap((one) => tagsFor(context, one, "parameter")),
  ];
  const afterTag = plainText(ownTags.find((tag) => takesNoValue(tag) && !/^(true|false)?$/.test(tag.text))?.text ?? "");
  const text = doc?.text || textOfComment(comment) || afterTag || aliases.find(({ summary }) => summary)?.summary;
  const tags = [...inherited.filter(({ name }) => !rowOfTag(name)?.staysOnType), ...ownTags];
  warnOfMisspelledNoMcp(context, tags);
  return { description: text ? unwrapLines(text) : undefined, tags, ownTags };
}

function isList(node: ts.Node): boolean {
  return (
    ts.isArrayTypeNode(node) ||
    (ts.isTypeReferenceNode(node) && /^(Readonly)?(Array|Set)$/.test(node.typeName.getText()))
  );
}

function interfacesOf({ checker }: ExtractContext, written: WrittenType | undefined): ts.Node[] {
  if (!written || !ts.isTypeReferenceNode(written.node)) return [];
  const declaration = declarationOf(symbolAt(checker, written.node.typeName));
  return declaration && ts.isInterfaceDeclaration(declaration) ? [declaration] : [];
}
