import { type Spec, withFormatVersion } from "@sigline/spec";
import { leavesRoomForPlugins } from "@sigline/spec/model";
import ts from "typescript";
import type { Comment, Tag } from "../comments/comment.js";
import { commentOf } from "../comments/find.js";
import { findTag, firstLine, noteOfTag, rejectValue, tagsFor, wordsOf } from "../comments/tags.js";
import { type ExtractContext, isOwn } from "../compiler/context.js";
import { report } from "../diagnostics/report.js";
import { aboutTag, type TagValue } from "../diagnostics/tag-wording.js";
import { aboutTree } from "../diagnostics/tree-wording.js";
import { aboutSource, withLostImport } from "../diagnostics/wording.js";
import { withProviders } from "../exports/providers.js";
import { findEntries } from "../exports/root.js";
import { wordRulesIn } from "../parameters/words.js";
import { builtinsIn, shortsOfBuiltins, usageStatusIn } from "./builtins.js";
import { readCommand } from "./command.js";
import { confirmTagOn } from "./confirmation.js";
import { effectIn, examplesIn } from "./describe.js";
import type { CommandScope } from "./scope.js";
import { checkFormatSettings, rootPrefixIn } from "./settings.js";

/** The spec for the source. It is valid only if no error was reported. */
export function readSpec(context: ExtractContext): Spec | undefined {
  const { file, entries } = findEntries(context);
  const module = withProviders(context, {
    kind: "group",
    name: "",
    at: file,
    type: context.checker.getAnyType(),
    trail: [],
    access: { module: "" },
    members: entries,
  });
  if (module.members.length === 0) return reportNoCommands(context, file);

  const comment = commentOf(file);
  const tags = tagsFor(context, comment, "file");
  const word = (tagName: string, pattern: RegExp, expected: TagValue): string | undefined => {
    const tag = findTag(tags, tagName);
    return tag && (pattern.test(firstLine(tag)) ? firstLine(tag) : rejectValue(context, tag, expected));
  };
  const name = (isOwn(context, file) && word("name", /^\S+$/, "word")) || context.source.name;
  const hasAutomaticShorts = word("shorts", /^(on|off)$/, "onOrOff") !== "off";
  const envPrefix = rootPrefixIn(context, tags);
  const config = word("config", /^[^\s/\\]*$/, "fileName");
  const layers = findTag(tags, "configLayers");
  if (layers && config === undefined) noteOfTag(context, layers, aboutTag.misused(layers.name, "config"));
  const formats = findTag(tags, "formats");
  const formatSettings = tags.findLast((tag) => tag.name === "formats" && firstLine(tag) === "settings");
  const builtins = builtinsIn(context, tags);
  const usageStatus = usageStatusIn(context, tags);

  const scope: CommandScope = {
    ...context,
    file,
    levels: [],
    lastSteps: [],
    command: [],
    setup: undefined,
    holder: undefined,
    shared: [],
    hasAutomaticShorts,
    builtinShorts: shortsOfBuiltins(builtins),
    wordRules: wordRulesIn(tags),
    strayConfirm: confirmTagOn([file]),
  };
  const {
    name: _,
    aliases: __,
    hidden: ___,
    summary,
    description,
    examples,
    ...root
  } = readCommand(scope, module, name);
  for (const step of scope.lastSteps) step();
  const plugins = findTag(tags, "plugins");
  if (plugins && !leavesRoomForPlugins({ name, ...root }))
    report(context, "error", plugins, aboutTree.pluginsBesideDefault());
  const spec: Spec = {
    sigline: 1,
    name,
    ...rootText(context, comment, tags, { summary, description, examples }),
    ...(envPrefix && { envPrefix }),
    ...(config !== undefined && { config: config || name.replace(/[/\\]/g, "-") }),
    ...(config !== undefined && layers && { configLayers: true }),
    ...envFilesIn(tags),
    ...(formats && { formats: true }),
    ...(formatSettings && { formatSettings: true }),
    ...(builtins && { builtins }),
    ...(usageStatus && { usageStatus }),
    ...(plugins && { plugins: true }),
    ...effectIn(tags),
    ...root,
  };
  // Copy through JSON, since schemas still share parts, and V8 gives spread objects their own shapes, which slows
  // readers.
  const plain = withFormatVersion(JSON.parse(JSON.stringify(spec)));
  if (formatSettings) checkFormatSettings(context, formatSettings, plain);
  return plain;
}

function envFilesIn(tags: Tag[]): Pick<Spec, "envFiles"> {
  const named = tags.filter(({ name }) => name === "envFile").map(wordsOf);
  return named.length > 0 ? { envFiles: named.flatMap((files) => (files.length > 0 ? files : ".env")) } : {};
}

type Text = Pick<Spec, "summary" | "description" | "examples">;

/** The file's comment comes first, then the comment of a default export that is the whole CLI. */
function rootText(context: ExtractContext, comment: Comment | undefined, tags: Tag[], own: Text): Text {
  const isLicence =
    /^(copyright|\(c\)|©|spdx-)/i.test(comment?.summary ?? "") || findTag(comment?.tags ?? [], "license");
  const ofFile = isLicence && !findTag(tags, "module") ? [] : [comment?.summary, comment?.description];
  const [summary, ...rest] = new Set([...ofFile, own.summary, own.description].filter((text) => text !== undefined));
  const examples = [...examplesIn(context, tags), ...(own.examples ?? [])];
  return {
    ...(summary && { summary }),
    ...(rest.length > 0 && { description: rest.join("\n\n") }),
    ...(examples.length > 0 && { examples }),
  };
}

/** Warnings are not shown beside an error, so a re-export that does not resolve is named here. */
function reportNoCommands(context: ExtractContext, file: ts.SourceFile): undefined {
  const specifiers = file.statements.filter(ts.isExportDeclaration).flatMap((one) => one.moduleSpecifier ?? []);
  const lost = specifiers.find((one) => !context.checker.getSymbolAtLocation(one));
  const wording = aboutSource.noCommands(context.source.specifier, isOwn(context, file));
  report(context, "error", file, withLostImport(wording, lost?.getText()));
}
