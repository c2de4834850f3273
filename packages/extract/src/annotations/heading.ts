import type { Command } from "@sigline/spec";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { titleOf } from "../comments/tag-values.js";
import { firstLine, isOurTag } from "../comments/tags.js";

/** The heading that the last `@heading` among some tags gives, or the last tag of another `name`. */
export function headingIn(tags: Tag[], name = "heading"): Pick<Command, "heading"> {
  const tag = tags.findLast((one) => one.name === name && isOurTag("heading", one.text));
  return tag ? { heading: titleOf(firstLine(tag)) } : {};
}

/** The heading of the interface or alias that declares a property, which holds in any type that is built from it. */
export function headingOfDeclarer(property: ts.Node): Pick<Command, "heading"> {
  const declarer = ts.isPropertySignature(property)
    ? ts.findAncestor(property.parent, (node) => !ts.isTypeNode(node))
    : undefined;
  const isNamedType = declarer && (ts.isInterfaceDeclaration(declarer) || ts.isTypeAliasDeclaration(declarer));
  return isNamedType ? headingIn(commentOf(declarer)?.tags ?? []) : {};
}
