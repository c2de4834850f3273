// A program written before sigline applied schemas may apply its own, and its command lines follow the schema's output
// type. The two checks here say whether applying the schema without a tag could break such a program.
import ts from "typescript";
import { type ExtractContext, isOwn } from "../../compiler/context.js";
import { declarationOf, hasSymbolKey, initializerOf, symbolAt, targetOf } from "../../compiler/syntax.js";
import { isCollection } from "../../schemas/collections.js";
import { isPlainObject } from "../../schemas/objects.js";
import { isRevived } from "../../schemas/revived.js";
import { typeArgumentsOf } from "../../types/kinds.js";
import { isAbsent, partsOf } from "../../types/members.js";
import {
  declarationOfSchema,
  isStandardSchema,
  type NamedSchema,
  propertyTypeOf,
} from "../../types/standard-schema.js";
import { calleeNameOf } from "./library.js";

const transforming = /^((raw)?transform\w*|preprocess|codec|overwrite|(map|reduce|filter|sort|find)Items?)$/i;
/** The arguments of these calls only check a value or supply a default. */
const judging = /^(refine|superRefine|(raw|partial)?check\w*|narrow|custom\w*|default|prefault|catch)$/i;
const transformingTypes = /\b(Zod(Mini)?(Transform|Codec|Effects|Preprocess)|(Raw)?TransformAction\w*|Out)</;

/** Whether a schema has a user-written transform, codec or morph. */
export function hasOwnTransform(context: ExtractContext, schema: NamedSchema): boolean {
  const { checker } = context;
  const made = declarationOfSchema(context, schema);
  const root = declarationOf(targetOf(checker, schema.root));
  // For a schema that is only declared, only its type is available.
  const isDeclaredSo = (type: ts.Type): boolean =>
    isStandardSchema(context, type) &&
    transformingTypes.test(checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
  const start = [made, root].find((one) => one && showsItsCode(context, one));
  if (!start) return isDeclaredSo(schema.type);

  const nodes = new Set<ts.Node>([start]);
  for (const node of nodes) {
    if (ts.isTypeNode(node)) continue;
    if (ts.isStringLiteral(node) && node.text === "=>") return true;
    if (ts.isCallExpression(node)) {
      const name = calleeNameOf(context, node);
      if (transforming.test(name) || isMorph(context, name, node)) return true;
      if (judging.test(name)) {
        nodes.add(node.expression);
        for (const argument of node.arguments) if (ts.isCallExpression(argument)) nodes.add(argument);
        continue;
      }
    }
    const declaration = ts.isIdentifier(node) ? declarationOf(symbolAt(checker, node)) : undefined;
    if (declaration && showsItsCode(context, declaration)) nodes.add(declaration);
    else if (declaration && ts.isVariableDeclaration(declaration) && isDeclaredSo(checker.getTypeAtLocation(node)))
      return true;
    ts.forEachChild(node, (child) => void nodes.add(child));
  }
  return false;
}

function showsItsCode(context: ExtractContext, declaration: ts.Node): boolean {
  const hasCode = initializerOf(declaration) !== undefined || ts.isFunctionDeclaration(declaration);
  return hasCode && isOwn(context, declaration) && !declaration.getSourceFile().isDeclarationFile;
}

/** arktype's `.pipe(fn)` and `.pipe.try(fn)`. Other libraries pipe into schemas. */
function isMorph(context: ExtractContext, name: string, call: ts.CallExpression): boolean {
  const isFunction = (type: ts.Type): boolean =>
    type.getCallSignatures().length > 0 && !isStandardSchema(context, type);
  return /^(pipe|try)$/.test(name) && call.arguments.some((one) => isFunction(context.checker.getTypeAtLocation(one)));
}

export function isUnknown({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** Whether the words that give an `output` value also give a valid `input` value. */
export function takesSameWords(
  context: ExtractContext,
  input: ts.Type,
  output: ts.Type,
  open: ts.Type[] = [],
): boolean {
  const { checker } = context;
  if (isUnknown(input) || open.includes(output) || checker.isTypeAssignableTo(output, input)) return true;
  const same = (given?: ts.Type, made?: ts.Type): boolean =>
    given !== undefined && made !== undefined && takesSameWords(context, given, made, [...open, output]);
  const isSameMember = (given: ts.Type, made: ts.Type): boolean => {
    if (checker.isTypeAssignableTo(made, given)) return true;
    const isOneWord =
      made.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike) ||
      (!isCollection(context, made) && isRevived(context, made));
    if (given.flags & ts.TypeFlags.String) return Boolean(isOneWord);
    if (isPlainObject(context, given) && isPlainObject(context, made)) {
      const values = made.getStringIndexType();
      const hasSame = ({ name }: ts.Symbol): boolean =>
        same(propertyTypeOf(context, given, name), propertyTypeOf(context, made, name));
      return (
        made
          .getProperties()
          .filter((one) => !hasSymbolKey(one))
          .every(hasSame) &&
        (!values || same(given.getStringIndexType(), values))
      );
    }
    const holdsItems = (type: ts.Type): boolean => checker.isTupleType(type) || isCollection(context, type);
    if (!holdsItems(given) || !holdsItems(made)) return false;
    const items = typeArgumentsOf(context, given);
    return typeArgumentsOf(context, made).every((item, index) => same(items[index], item));
  };
  return partsOf(output).every((made) => isAbsent(made) || partsOf(input).some((given) => isSameMember(given, made)));
}
