import { docTags } from "@sigline/extract";
import type { Diagnostic } from "@sigline/spec";
import { builtinNames } from "@sigline/spec/model";
import ts from "typescript";
import type { PlaygroundProject } from "../project/project.js";
import { host, mount, pathOf, projectFolder, scriptPaths, withShortPath } from "./files.js";
import type { Explanation, Position, Suggestions } from "./protocol.js";

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.esnext.d.ts"],
  types: ["node"],
  typeRoots: [host.nodeTypesFolder],
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  libReplacement: false,
  noEmit: true,
};

const service = ts.createLanguageService({
  ...host,
  getCompilationSettings: () => options,
  getCurrentDirectory: () => projectFolder,
  getDefaultLibFileName: () => `${host.libFolder}/lib.esnext.d.ts`,
  getScriptFileNames: scriptPaths,
  // The text serves as its own version, since the service only compares versions.
  getScriptVersion: (path) => (path.startsWith(projectFolder) ? (host.readFile(path) ?? "") : "supplied"),
  getScriptSnapshot(path) {
    const text = host.readFile(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
});

const mostDiagnostics = 100;

export function check(project: PlaygroundProject): Diagnostic[] {
  mount(project);
  const found = scriptPaths().flatMap((path) => {
    const syntactic = service.getSyntacticDiagnostics(path);
    return syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(path);
  });
  return found.slice(0, mostDiagnostics).map(diagnosticOf).map(withShortPath);
}

function diagnosticOf({ file, start = 0, length = 0, code, messageText }: ts.Diagnostic): Diagnostic {
  const diagnostic: Diagnostic = {
    severity: "error",
    code: `ts${code}`,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  };
  if (!file) return diagnostic;
  const [from, to] = [file.getLineAndCharacterOfPosition(start), file.getLineAndCharacterOfPosition(start + length)];
  const location = {
    file: file.fileName,
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
  return { ...diagnostic, location };
}

export function suggest({ project, file, offset }: Position): Suggestions | undefined {
  mount(project);
  const path = pathOf(file);
  const line = (host.readFile(path) ?? "").slice(0, offset).split("\n").at(-1) ?? "";
  const tag = /(?<=[\s*])@\w*$/.exec(line)?.[0];
  const isInComment = service.getSpanOfEnclosingComment(path, offset, true) !== undefined;
  if (tag && isInComment) return { from: offset - tag.length, options: tagOptions };
  const [, name, typed = ""] = /[\s*]@(\w+) +(\w*)$/.exec(line) ?? [];
  const words = isInComment && fixedWords.get(name);
  if (words) return { from: offset - typed.length, options: words.map((label) => ({ label, type: "keyword" })) };

  const completions = service.getCompletionsAtPosition(path, offset, {});
  if (!completions) return undefined;
  const word = /[\w$]*$/.exec(line)?.[0] ?? "";
  // The service sorts globals and keywords from "15" on.
  const isNear = (entry: ts.CompletionEntry): boolean => entry.sortText < "15";
  return {
    from: completions.optionalReplacementSpan?.start ?? offset - word.length,
    options: completions.entries.map((entry) => ({
      label: entry.name,
      type: entry.kind,
      boost: isNear(entry) ? 10 : 0,
    })),
  };
}

const tagOptions: Suggestions["options"] = [
  { label: "@param", type: "tag", info: "Describes a parameter in help." },
  ...docTags.map(({ name, value, summary }) => ({ label: `@${name}`, type: "tag", detail: value, info: summary })),
];

/**
 * The literal words after each tag. A tag's usage cannot tell: `[settings]` is a word, but `[name]` is a placeholder.
 */
const fixedWords = new Map<string | undefined, readonly string[]>([
  ["builtin", builtinNames],
  ["context", ["always"]],
  ["effect", ["read", "write", "destructive"]],
  ["envPrefix", ["off"]],
  ["formats", ["settings"]],
  ["implies", ["yes"]],
  ["results", ["last", "list", "object"]],
  ["shorts", ["off"]],
]);

export function explain({ project, file, offset }: Position): Explanation | undefined {
  mount(project);
  const info = service.getQuickInfoAtPosition(pathOf(file), offset);
  return (
    info && {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      signature: ts.displayPartsToString(info.displayParts),
      documentation: ts.displayPartsToString(info.documentation),
    }
  );
}
