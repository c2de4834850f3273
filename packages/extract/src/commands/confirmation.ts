// `@confirm` is a guard: if it cannot be applied as written, the commands that it may be meant for become unavailable.
import type { Command, ModuleHandler, Parameter } from "@sigline/spec";
import {
  camelCase,
  fieldsOf,
  fillQuestion,
  isRivalOfYes,
  kebabCase,
  placeholdersIn,
  shortFlagsOf,
  signaturesOf,
} from "@sigline/spec/model";
import { nearest } from "@sigline/spec/wording";
import ts from "typescript";
import type { Tag } from "../comments/comment.js";
import { firstLine } from "../comments/tags.js";
import { isOwn } from "../compiler/context.js";
import { forEachNode } from "../compiler/syntax.js";
import { type LocatedWording, report } from "../diagnostics/report.js";
import { aboutConfirm } from "../diagnostics/tag-wording.js";
import type { ExportEntry } from "../exports/entry.js";
import { commentsOn, type TracedValue, valueOfExpression } from "../exports/value.js";
import { trailThroughWrappers } from "../exports/wrappers.js";
import { prefixed } from "../parameters/inputs.js";
import { mentionsGuard } from "./behind.js";
import { flagsOfCall } from "./context-flags.js";
import type { CommandScope } from "./scope.js";
import { stepsOf } from "./sequence.js";
import { unavailable } from "./unavailable.js";

/** A `@confirm` tag, with the sequence step that has it. */
interface Asking {
  tag: Tag;
  step?: string;
}

/** The `@confirm` in the comments of these nodes, the nearest first. */
export function confirmTagOn(nodes: (ts.Node | undefined)[]): Tag | undefined {
  return commentsOn(nodes).flatMap(({ tags }) => tags.findLast(({ name }) => name === "confirm") ?? [])[0];
}

/** A `@confirm` on a group or a class, where it has no effect on the commands below. */
export function confirmTagOfGroup({ kind, trail, type }: ExportEntry): Tag | undefined {
  if (kind !== "group" && kind !== "class") return undefined;
  const constructors = type.getConstructSignatures().map(({ declaration }) => declaration);
  return confirmTagOn([...trail, ...constructors]) ?? confirmTagOn(parameterNodesOf(constructors));
}

/** Calls `read` for a function or a sequence, and adds its `@confirm` question. */
export function withConfirmation(
  scope: CommandScope,
  entry: ExportEntry,
  read: (scope: CommandScope) => Partial<Command>,
): Partial<Command> {
  const values = entry.kind === "sequence" ? (stepsOf(scope, entry, []) ?? []) : [entry];
  const tags = confirmTagsOf(scope, entry, values);
  const fields = read({ ...scope, neverAsks: ![...tags.ofWhole, ...tags.ofSteps].some(Boolean) });
  if (fields.unavailable) return fields;
  const stray = scope.strayConfirm ?? confirmTagOn(parameterNodesOf(values.flatMap(declarationsOf)));
  if (stray) return unavailable(scope, { at: stray, ...aboutConfirm.misplaced() });
  const askings = askingsOf(tags, fields.handler as ModuleHandler);
  const [first] = askings;
  if (!first) return fields;

  const own = signaturesOf(fields as Command).flatMap(({ parameters = [] }) => parameters);
  // Copy the parameters: fields are cached by parameter, and these parameters may still change.
  const parameters = [...own, ...scope.shared, ...flagsOfCall(scope, fields)].map((parameter) => ({ ...parameter }));
  const rival = parameters.find(isRivalOfYes);
  const clash = rival && { at: first.tag, ...aboutConfirm.rival(rival.name) };
  if (clash && isOwn(scope, first.tag.file)) report(scope, "error", clash.at, clash);
  const fault = clash ?? askings.map((asking) => unknownPlaceholder(asking, parameters)).find(Boolean);
  if (fault) return unavailable(scope, fault);

  const questions = askings.map((asking) => questionOf(scope, asking, parameters));
  const taken = [...scope.builtinShorts.keys(), ...parameters.flatMap(fieldsOf).flatMap(shortFlagsOf)];
  const hasShort = scope.hasAutomaticShorts && !taken.includes("y");
  return { confirm: { question: [...new Set(questions)].join("\n"), ...(hasShort && { short: "y" }) }, ...fields };
}

function declarationsOf({ type }: TracedValue): (ts.Node | undefined)[] {
  return type.getCallSignatures().map(({ declaration }) => declaration);
}

/** The nodes among these functions' parameters where a guard may have been misplaced. */
export function parameterNodesOf(declarations: (ts.Node | undefined)[]): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (const declaration of declarations) {
    if (!declaration || !ts.isFunctionLike(declaration)) continue;
    if (!mentionsGuard(declaration.getSourceFile())) continue;
    for (const parameter of declaration.parameters) {
      nodes.push(parameter);
      forEachNode(
        parameter,
        (node) => void ((ts.isTypeElement(node) || ts.isBindingElement(node)) && nodes.push(node)),
      );
    }
  }
  return nodes;
}

/** The `@confirm` tags of a command and of the sequences spread into it, and the tag of each step. */
type ConfirmTags = Record<"ofWhole" | "ofSteps", (Tag | undefined)[]>;

function confirmTagsOf(scope: CommandScope, entry: ExportEntry, values: TracedValue[]): ConfirmTags {
  const tagOf = (value: TracedValue): Tag | undefined =>
    confirmTagOn([...trailThroughWrappers(scope, value), ...declarationsOf(value)]);
  const own = (scope.declarations ?? [entry]).map(tagOf).find(Boolean);
  const ofSteps = entry.kind === "sequence" ? values.map(tagOf) : [];
  return { ofWhole: [own, ...spreadInto(scope, entry, []).map(tagOf)], ofSteps };
}

/** A sequence asks its own question and its steps' questions at once, so that it never stops halfway. */
function askingsOf({ ofWhole, ofSteps }: ConfirmTags, { steps = [] }: ModuleHandler): Asking[] {
  const all = [
    ...ofWhole.map((tag) => ({ tag })),
    ...steps.map(({ name }, index) => ({ tag: ofSteps[index], step: name })),
  ];
  return all.filter((asking): asking is Asking => asking.tag !== undefined);
}

/** The sequences that are spread into a sequence, as in `[...reset, seed]`. */
export function spreadInto(scope: CommandScope, { trail }: TracedValue, open: ts.Node[]): TracedValue[] {
  const literal = trail.at(-1);
  if (!literal || !ts.isArrayLiteralExpression(literal) || open.includes(literal)) return [];
  const inner = literal.elements.filter(ts.isSpreadElement).map((one) => valueOfExpression(scope, one.expression));
  return inner.flatMap((value) => [value, ...spreadInto(scope, value, [...open, literal])]);
}

function questionOf({ command }: CommandScope, { tag, step }: Asking, parameters: Parameter[]): string {
  const subject = step ?? command.join(" ");
  const question = firstLine(tag) || (subject ? `Run "${subject}"?` : "Go ahead?");
  return fillQuestion(question, (word) => `{${pathFor(word, step, parameters)}}`);
}

function unknownPlaceholder({ tag, step }: Asking, parameters: Parameter[]): LocatedWording | undefined {
  const word = placeholdersIn(firstLine(tag)).find((one) => pathFor(one, step, parameters) === undefined);
  const known = parameters.flatMap(fieldsOf).map(({ path }) => path.join("."));
  return word === undefined ? undefined : { at: tag, ...aboutConfirm.noParameter(word, nearest(word, known)) };
}

/** The input path for a name used in a comment. The two differ if a name clash has renamed the parameter. */
function pathFor(word: string, step: string | undefined, parameters: Parameter[]): string | undefined {
  const fields = parameters.flatMap(fieldsOf);
  const names = [...(step ? [prefixed(camelCase(step), { name: word }).name] : []), word];
  const found = names.map((name) => {
    const flag = name.split(".").map(kebabCase).join(".");
    const byName = fields.find(({ path }) => path.join(".") === name);
    const byFlag = fields.find((field) => field.flag === flag);
    return byName && byFlag?.flag !== byName.flag ? byName : byFlag;
  });
  return found.find(Boolean)?.path.join(".");
}
