// A spec as a module of plain functions that have the same command lines, and bodies to fill in.
import type { Parameter, Spec } from "@sigline/spec";
import { camelCase, kebabCase, valueType } from "@sigline/spec/model";
import type { Losses } from "../losses.js";
import { commandComment, isAllowedIn, isTagWord, proseTag, valueTag, type WrittenTag } from "./comment.js";
import { fileRulesOf, ruleTags } from "./file-rules.js";
import { commandTags } from "./keys.js";
import { type FunctionSite, signatureCode, wordAmong } from "./parameters.js";
import { type PlannedCommand, type PlannedSignature, planOf } from "./plan.js";
import { declareProviders, type SharedFlags } from "./providers.js";
import {
  commaList,
  functionCode,
  isVariableName,
  keyText,
  ModuleCode,
  Names,
  notImplemented,
  variableName,
} from "./syntax.js";
import { typeCode } from "./types.js";

/** The context shared by all commands of a group. */
interface GroupSite extends Pick<FunctionSite, "module" | "losses" | "rules"> {
  /** Outermost group first. */
  providers: SharedFlags[];
}

export function writeTypeScript(spec: Spec, losses: Losses): string {
  const root = planOf(spec, losses);
  const lose = losses.at();
  const keys = root.commands.map(({ word }) => keyOf(word, ["default", "then"]));
  const main = variableName(root.word);
  const module = new ModuleCode([...keys, ...(root.signatures.length > 0 ? [main] : [])]);
  const rules = fileRulesOf(spec, root);
  const isGroup = root.commands.length > 0;
  const site = withProviders(root, { module, losses, rules, providers: [] });

  const { aliases, hiddenAliases, hidden, heading, ...source } = spec;
  if (aliases?.length || hiddenAliases?.length || hidden || heading)
    lose("the aliases of the CLI, and how it is listed");
  const signatures = root.signatures.map((signature) => functionParts(root, signature, site));
  const tags = tagsOf({ ...root, source }, site, signatures[0]);
  const ofFile = tags.filter(
    (tag) => isAllowedIn("file", tag) && (isGroup || !isAllowedIn("command", tag) || tag.name === "envPrefix"),
  );
  const ofFunction = tags.filter((tag) => !ofFile.includes(tag));
  if (signatures.length > 0) {
    const comment = commandComment(isGroup ? { summary: "Runs when no command is named." } : spec, ofFunction);
    declareFunction(`export default function ${main}`, comment, signatures, module);
  } else for (const tag of ofFunction) lose(`@${tag.name} on the CLI itself`);

  for (const [index, command] of root.commands.entries()) {
    const key = keys[index] as string;
    const name = isVariableName(key) ? key : module.names.claim(variableName(key), variableName(key, "command"));
    declareCommand(command, name, name === key ? "export " : "", site);
    if (name !== key) module.add(`export { ${name} as ${keyText(key)} };`);
  }

  const name = spec.name.replace(/\s+/g, "-");
  if (name !== spec.name) lose("the spaces in the CLI's name");
  const fileTags = [{ name: "module" }, ...valueTag("name", name, lose), ...ruleTags(rules), ...ofFile];
  return module.text(commandComment(isGroup ? spec : {}, fileTags));
}

/** The export or property name for a command. A trailing `_` avoids a clash with a `special` key. */
function keyOf(word: string, special: string[]): string {
  const camel = camelCase(word);
  const key = kebabCase(camel) === word && keyText(camel) === camel ? camel : word;
  return special.includes(key) ? `${key}_` : key;
}

/** A function's built-in properties, which `Object.assign` cannot or must not replace. */
const functionKeys = ["name", "length", "prototype", "arguments", "caller", "call", "apply", "bind"];

/** Declares a command or a group as `name`, after declaring its subcommands. */
function declareCommand(command: PlannedCommand, name: string, modifier: string, outer: GroupSite): void {
  const { module } = outer;
  const site = withProviders(command, outer);
  const runs = command.signatures.length > 0;
  const keys = command.commands.map(({ word }) => keyOf(word, runs ? functionKeys : []));
  const members = command.commands.map((inner, index) => {
    const local = module.names.claim(variableName(...inner.path));
    declareCommand(inner, local, "", site);
    return [`${keyText(keys[index] as string)}: ${local}`];
  });
  const signatures = command.signatures.map((signature) => functionParts(command, signature, site));
  const tags = [...(command.isDefault ? [{ name: "defaultCommand" }] : []), ...tagsOf(command, site, signatures[0])];
  const comment = commandComment(command.source, tags);
  if (members.length === 0) {
    declareFunction(`${modifier}function ${name}`, comment, signatures, module);
    return;
  }
  const taken = new Set(command.commands.map(({ word }) => word));
  const providers = (site.providers.at(-1) as SharedFlags).functions.map((one) =>
    taken.has(kebabCase(one)) ? [`${one}_: ${one}`] : [one],
  );
  const entries = [...providers, ...members];
  if (!runs) {
    module.add(...comment, ...commaList(`${modifier}const ${name} = {`, entries, "};"));
    return;
  }
  const itself = module.names.claim(variableName("run", name));
  declareFunction(`function ${itself}`, comment, signatures, module);
  module.add(...commaList(`${modifier}const ${name} = Object.assign(${itself}, {`, entries, "});"));
}

function functionSite(
  command: PlannedCommand,
  inReach: Parameter[],
  { module, losses, rules }: GroupSite,
): FunctionSite {
  return { module, losses, rules, command, inReach, owner: command.path.join(" ") || command.word };
}

/** An `exclusive` list goes on the group's provider, unless it names a parameter of the group's own function. */
function exclusiveOf({ source, shared, signatures }: PlannedCommand): [ofFunction: string[][], ofProvider: string[][]] {
  const lists = source.exclusive ?? [];
  const own = signatures.flatMap((signature) => signature.own);
  const ofProvider = lists.filter((names) => shared.length > 0 && !own.some(({ name }) => names.includes(name)));
  return [lists.filter((names) => !ofProvider.includes(names)), ofProvider];
}

function withProviders(command: PlannedCommand, outer: GroupSite): GroupSite {
  const flags = declareProviders(functionSite(command, command.inScope, outer), exclusiveOf(command)[1]);
  return { ...outer, providers: [...outer.providers, flags] };
}

function tagsOf(command: PlannedCommand, { module, losses, rules }: GroupSite, parts?: FunctionParts): WrittenTag[] {
  const { source, path, word, signatures } = command;
  const lose = losses.at(...path);
  const inReach = signatures.flatMap(({ own, provided }) => [...own, ...provided]);
  const isRenamed = path.length > 0 && word !== source.name && isTagWord(source.name);
  const aliases = [...(isRenamed ? [source.name] : []), ...(source.aliases ?? [])];
  // On a group that does not run, `@confirm` would make its commands unavailable.
  const confirm = signatures.length > 0 ? source.confirm : undefined;
  const { short } = confirm ?? {};
  if (short && (short !== "y" || !rules.hasAutomaticShorts)) lose("the short flag of --yes");
  if (signatures.slice(1).some((one) => one.source.exclusive?.length))
    lose("that each overload has its own exclusions");
  const wordFor = (name: string): string | undefined => wordAmong(inReach, name);
  const [exclusive] = exclusiveOf(command);
  const site = { module, lose, name: source.name, wordFor, result: parts?.item };
  return [...commandTags({ ...source, aliases, exclusive, confirm }, site), ...(parts?.resultTags ?? [])];
}

/** One signature of a function, as code. */
interface FunctionParts {
  summary?: string;
  parameters: string[][];
  result?: string;
  /** The type of the result, or of one item if that is a stream. */
  item?: string;
  /** The `@returns` or `@yields` that describes the result. */
  resultTags: WrittenTag[];
}

function functionParts(command: PlannedCommand, signature: PlannedSignature, group: GroupSite): FunctionParts {
  const { source, own, provided } = signature;
  const site = { ...functionSite(command, [...own, ...provided], group), barsDefaults: command.signatures.length > 1 };
  const locals = new Names(own.filter(({ positional }) => positional).map(({ name }) => name));
  const taken = group.providers.flatMap((flags) => flags.parameterFor(provided, locals));
  const parameters = [...taken, ...signatureCode(signature, site, locals)];

  const { returns, streams, summary } = source;
  const lose = group.losses.at(...command.path);
  const typeSite = {
    module: group.module,
    lose,
    owner: site.owner,
    name: `${site.owner} ${streams ? "item" : "result"}`,
    isResult: true,
    isData: true,
  };
  const item = returns && typeCode(valueType(returns), typeSite).text;
  const resultTags = returns?.description ? [proseTag(streams ? "yields" : "returns", returns.description)] : [];
  return { summary, parameters, item, result: streams ? `AsyncIterable<${item ?? "unknown"}>` : item, resultTags };
}

function declareFunction(head: string, comment: string[], signatures: FunctionParts[], module: ModuleCode): void {
  const [{ parameters, result }, ...overloads] = signatures as [FunctionParts];
  if (overloads.length === 0) {
    module.add(...comment, ...functionCode(head, parameters, result, notImplemented));
    return;
  }
  const declared = signatures.flatMap((one, index) => [
    ...(index === 0 ? comment : commandComment({ summary: one.summary }, one.resultTags)),
    ...functionCode(head, one.parameters, one.result ?? "void"),
  ]);
  module.add(...declared, ...functionCode(head, [["...args: unknown[]"]], "unknown", notImplemented));
}
