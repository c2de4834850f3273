import type { Diagnostic, FunctionReference } from "@sigline/spec";
import ts from "typescript";
import type { Comment, Tag } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { firstLine, isOurTag } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { declarationOf, forEachNode, initializerOf, symbolAt, targetOf } from "../compiler/syntax.js";
import { locationOf } from "../diagnostics/report.js";
import { aboutSchema } from "../diagnostics/schema-wording.js";
import {
  declarationOfSchema,
  isStandardSchema,
  mayHaveSchemas,
  type NamedSchema,
  schemaNamed,
  schemasInside,
} from "../types/standard-schema.js";
import { typeNodeOf } from "../types/written.js";
import { referenceAtHome } from "./modules.js";
import { withSetup } from "./setup.js";

/** How to reach a schema at run time. Undefined if nothing exports it. */
export function referenceToSchema(
  context: ExtractContext,
  schema: NamedSchema,
  user: ts.SourceFile,
): FunctionReference | undefined {
  const { checker } = context;
  let [symbol, member] = [targetOf(checker, schema.root), schema.keys];
  // `import * as schemas` names a module, and the export comes next.
  while (member[0] !== undefined && symbol.declarations?.some(ts.isSourceFile)) {
    const exported = checker.tryGetMemberInModuleExports(member[0], symbol);
    if (!exported) return undefined;
    [symbol, member] = [targetOf(checker, exported), member.slice(1)];
  }
  const home = referenceAtHome(context, symbol) ?? referenceInPackage(context, symbol, [schema.file, user]);
  return home && withSetup(context, { ...home, ...(member.length > 0 && { member }) }, context.setup);
}

/** The edit that exports a schema, if it is a top-level variable in one of the user's ES modules. */
export function fixThatExports(context: ExtractContext, { root }: NamedSchema): Diagnostic["fix"] {
  const declaration = declarationOf(targetOf(context.checker, root));
  const statement = declaration?.parent?.parent;
  if (!declaration || !statement || !ts.isVariableStatement(statement) || !isOwn(context, statement)) return undefined;
  const file = statement.parent;
  if (!ts.isSourceFile(file) || !ts.isExternalModule(file)) return undefined;
  // Export only this variable, or the statement's other variables could become commands.
  const isAlone = statement.declarationList.declarations.length === 1;
  const at = isAlone ? statement.getStart(file) : statement.end;
  const text = isAlone ? "export " : `\nexport { ${root.name} };`;
  return { title: aboutSchema.exportTitle(root.name), text, location: locationOf({ file, start: at, end: at }) };
}

/** A value of a package that one of the user's `files` imports from. */
function referenceInPackage(
  context: ExtractContext,
  value: ts.Symbol,
  files: ts.SourceFile[],
): FunctionReference | undefined {
  const { checker } = context;
  const imports = files
    .filter((file) => isOwn(context, file))
    .flatMap((file) => file.statements.filter(ts.isImportDeclaration));
  for (const { moduleSpecifier } of imports) {
    const { text } = moduleSpecifier as ts.StringLiteral;
    const module = text.startsWith(".") ? undefined : checker.getSymbolAtLocation(moduleSpecifier);
    const exported =
      module &&
      checker
        .getTypeOfSymbol(module)
        .getProperties()
        .find((one) => targetOf(checker, one) === value);
    if (exported) return { module: text, export: exported.name };
  }
  return undefined;
}

const usedByProgram = new WeakMap<ts.Program, Set<ts.Node | undefined>>();

/** Whether an export is a schema, or part of a schema, that a parameter uses. It is not a command, even if callable. */
export function isUsedSchema(context: ExtractContext, symbol: ts.Symbol): boolean {
  const { program, checker } = context;
  if (!mayHaveSchemas(program) || !isStandardSchema(context, checker.getTypeOfSymbol(symbol))) return false;
  const used = usedByProgram.get(program) ?? usedSchemas(context);
  usedByProgram.set(program, used);
  return used.has(declarationOf(targetOf(checker, symbol)));
}

function usedSchemas(context: ExtractContext): Set<ts.Node | undefined> {
  const used = new Set<ts.Node | undefined>();
  const use = (schema: NamedSchema | undefined): void => {
    if (schema)
      used.add(declarationOfSchema(context, schema)).add(declarationOf(targetOf(context.checker, schema.root)));
  };
  for (const file of context.program.getSourceFiles().filter((one) => isOwn(context, one))) {
    const hasTags = file.text.includes("@schema");
    forEachNode(file, (node) => {
      const type = ts.isParameter(node) ? typeNodeOf(node) : undefined;
      if (type) for (const schema of schemasInside(context, type, true)) use(schema);
      if (hasTags) for (const tag of schemaTagsOn(node)) use(schemaNamed(context, firstLine(tag), file));
    });
  }
  for (const declaration of used) {
    const made = declaration && isOwn(context, declaration) && initializerOf(declaration) ? declaration : undefined;
    if (made)
      forEachNode(made, (node) => ts.isIdentifier(node) && used.add(declarationOf(symbolAt(context.checker, node))));
  }
  return used;
}

function schemaTagsOn(node: ts.Node): Tag[] {
  const comment = (node as ts.NamedDeclaration).name || ts.isFunctionLike(node) ? commentOf(node) : undefined;
  return comment ? schemaTagsIn(comment) : [];
}

/** Includes the tags on `@param` lines. */
export function schemaTagsIn({ tags, parameters }: Comment): Tag[] {
  const all = [...tags, ...[...parameters.values()].flatMap((doc) => doc.tags)];
  return all.filter(({ name, text }) => name === "schema" && isOurTag(name, text));
}
