import type { Command } from "@sigline/spec";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { titleOf } from "../comments/tag-values.js";
import { firstLine, isOurTag } from "../comments/tags.js";

/** The heading from the last `@heading` in `tags`, or from the last tag called `name`. */
export function headingIn(tags: Tag[], name = "heading"): Pick<Command, "heading"> {
  const tag = tags.findLast((one) => one.name === name && isOurTag("heading", one.text));
  return tag ? { heading: titleOf(firstLine(tag)) } : {};
}

/**
 * The heading of the interface or alias that declares a property. It also applies in types built from that declaration.
 */
export function headingOfDeclarer(property: ts.Node): Pick<Command, "heading"> {
  const declarer = ts.isPropertySignature(property)
    ? ts.findAncestor(property.parent, (node) => !ts.isTypeNode(node))
    : undefined;
  const isNamedType = declarer && (ts.isInterfaceDeclaration(declarer) || ts.isTypeAliasDeclaration(declarer));
  return isNamedType ? headingIn(commentOf(declarer)?.tags ?? []) : {};
}
