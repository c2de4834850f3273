// What `diff` does with each key of the format. A new key does not compile until it has a row here.
import type {
  BuiltinFlags,
  BuiltinOptions,
  Command,
  Confirmation,
  Signature,
  Spec,
  Unavailable,
} from "../format/command.js";
import type { Completer, Hook, Provider } from "../format/context.js";
import type { EveryKey, FormatKey } from "../format/extensions.js";
import type { FileUse } from "../format/file.js";
import type { Argument, Handler, Instance, PathWord, StandardSchemaReference, Step } from "../format/handler.js";
import type { Parameter, Union, UnionMember } from "../format/parameter.js";
import type { Field } from "../model/fields.js";
import type { Route } from "../model/tree.js";
import type { Note } from "./change.js";
import { compareExclusive, compareUnions } from "./combinations.js";
import { compareFiles } from "./files.js";
import { compareFlags } from "./flags.js";
import type { Pairing } from "./pairing.js";
import {
  compareImpliedYes,
  compareMcpFields,
  compareParsers,
  comparePrompts,
  compareRequired,
  compareSyntax,
  compareTypes,
} from "./parameters.js";
import { comparePositionals } from "./positionals.js";
import { compareAfterDashes, compareRelations, compareTaking } from "./relations.js";
import { compareResults } from "./results.js";
import { compareConfirmations, compareEffects, compareHooks, compareMcpCommands } from "./running.js";
import {
  compareConfigLayers,
  compareConfigNames,
  compareEnvFiles,
  compareFormatSettings,
  compareSettings,
} from "./settings.js";
import { compareStandardSchemas } from "./standard-schemas.js";
import { compareBuiltins, compareFormats, compareNames, comparePlugins, compareUsageStatus } from "./whole-cli.js";
import {
  commandHelp,
  compareColumns,
  compareCommandListing,
  compareCompletion,
  compareFieldListing,
  compareRenderers,
  compareSecrecy,
  fieldHelp,
  noticeOf,
  textsOfType,
} from "./wording.js";

/** The points at which the walk over two specs calls comparers. */
interface ComparerAt {
  /** Once. */
  spec: (old: Spec, next: Spec, note: Note) => void;
  /** For each command that both specs have, even if it cannot run. */
  help: (old: Command, next: Command, note: Note) => void;
  /** For each command that runs in both specs. */
  run: (old: Route, next: Route, note: Note) => void;
  /** For each parameter that has changed. */
  parameter: (old: Parameter, next: Parameter, note: Note) => void;
  /** For the parameters of a signature together, or a group's shared parameters, before their fields. */
  checks: (pairing: Pairing) => void;
  /** For each parameter and each nested property that both specs have. */
  field: (old: Field, next: Field, note: Note) => void;
  /** Like `checks`, but after the fields. */
  flags: (pairing: Pairing) => void;
  /** For each signature that both specs have. */
  signature: (pairing: Pairing, old: Signature, next: Signature) => void;
  /** Like `signature`, for changes that cannot affect which overload gets a command line. */
  result: (old: Signature, next: Signature, note: Note) => void;
}

type ComparersOfKey = { [Point in keyof ComparerAt]?: ComparerAt[Point][] };

/** The comparers that judge a key, or the reason why it has none. */
type KeyRow = ComparersOfKey | string;

const walked = "It shapes the walk itself, in commands.ts and signatures.ts.";

const specKeys: Record<Exclude<FormatKey<Spec>, FormatKey<Command>> | "name", KeyRow> = {
  name: { spec: [compareNames] },
  config: { spec: [compareConfigNames] },
  configLayers: { spec: [compareConfigLayers] },
  plugins: { spec: [comparePlugins] },
  envFiles: { spec: [compareEnvFiles] },
  formats: { spec: [compareFormats] },
  formatSettings: { spec: [compareFormatSettings] },
  builtins: { spec: [compareBuiltins] },
  usageStatus: { spec: [compareUsageStatus] },
  $schema: "Only editors read it.",
  sigline: "It follows from the other keys.",
  version: "It changes with every release.",
};

const parameterKeys: Record<FormatKey<Parameter>, KeyRow> = {
  name: walked,
  shared: walked,
  count: { field: [compareSyntax] },
  takesNext: { field: [compareTaking] },
  takesBoolean: { field: [compareTaking] },
  takesAll: { field: [compareTaking] },
  file: { field: [compareFiles] },
  hidden: { field: [compareFieldListing] },
  secret: { field: [compareSecrecy] },
  deprecated: { field: [compareFieldListing, fieldHelp((own, other) => noticeOf(own.options, other.options))] },
  required: { parameter: [compareRequired] },
  prompt: {
    parameter: [comparePrompts],
    field: [
      fieldHelp(({ parameter }, other) => (parameter.prompt && other.parameter.prompt ? parameter.prompt : false)),
    ],
  },
  parse: { parameter: [compareParsers] },
  schema: { parameter: [compareTypes], field: [compareSyntax, fieldHelp(textsOfType)] },
  separator: { parameter: [compareTypes] },
  defaultText: {
    parameter: [compareTypes],
    field: [fieldHelp(({ type, options }) => (type.schema.default === undefined ? undefined : options.defaultText))],
  },
  description: { field: [fieldHelp(({ description }) => description)] },
  valueName: { field: [fieldHelp(({ options }) => options.valueName)] },
  heading: { field: [fieldHelp(({ options }) => options.heading)] },
  complete: { field: [compareCompletion] },
  standardSchema: { checks: [compareStandardSchemas] },
  flag: { flags: [compareFlags] },
  short: { flags: [compareFlags] },
  aliases: { flags: [compareFlags] },
  hiddenAliases: { flags: [compareFlags] },
  undotted: { flags: [compareFlags] },
  positional: { signature: [comparePositionals] },
  passthrough: { signature: [comparePositionals] },
  spare: { signature: [comparePositionals] },
  afterDashes: { signature: [compareAfterDashes] },
  requires: { signature: [compareRelations] },
  implies: { signature: [compareRelations] },
  env: { signature: [compareSettings] },
  envFallbacks: { signature: [compareSettings] },
  envPrefix: { signature: [compareSettings] },
  noConfig: { signature: [compareSettings] },
  noMcp: { parameter: [compareMcpFields] },
  impliesYes: { parameter: [compareImpliedYes] },
  defaultSecrets: "It follows from the default, which is compared.",
};

const commandKeys: Record<FormatKey<Command>, KeyRow> = {
  name: walked,
  aliases: walked,
  hiddenAliases: walked,
  commands: walked,
  defaultCommand: walked,
  warnsOfSlips: walked,
  runnable: walked,
  overloads: walked,
  overloadChoice: walked,
  parameters: walked,
  hidden: { help: [compareCommandListing] },
  deprecated: { help: [compareCommandListing, commandHelp(noticeOf)] },
  summary: { help: [commandHelp(({ summary }) => summary)] },
  description: { help: [commandHelp(({ description }) => description)] },
  heading: { help: [commandHelp(({ heading }) => heading)] },
  examples: { help: [commandHelp(({ examples }) => examples ?? [])] },
  unavailable: { help: [commandHelp(({ unavailable }) => unavailable?.reason)] },
  render: { help: [compareRenderers] },
  columns: { help: [compareColumns] },
  noMcp: { run: [compareMcpCommands] },
  effect: { run: [compareEffects] },
  hooks: { run: [compareHooks] },
  confirm: { run: [compareConfirmations] },
  envPrefix: { signature: [compareSettings] },
  noConfig: { signature: [compareSettings] },
  exclusive: { signature: [compareExclusive] },
  unions: { signature: [compareUnions] },
  returns: { result: [compareResults] },
  streams: { result: [compareResults] },
  providers: "Users see only a provider's flags, which are compared as parameters.",
  handler: "Users cannot see which function runs.",
};

/** The keys nested in those values. Before adding a key here, handle it in the comparer of its parent's row. */
export type ComparedInnerKey =
  | EveryKey<FormatKey<Confirmation>, "question" | "short">
  | EveryKey<FormatKey<BuiltinFlags>, "help" | "version" | "json" | "completion">
  | EveryKey<FormatKey<BuiltinOptions>, "short">
  | EveryKey<FormatKey<Unavailable>, "reason" | "file" | "line" | "column">
  | EveryKey<FormatKey<FileUse>, "use" | "as" | "schema" | "kind" | "class">
  | EveryKey<FormatKey<Union>, "discriminant" | "members" | "optional" | "whenGiven">
  | EveryKey<FormatKey<UnionMember>, "values" | "parameters" | "required" | "schemas">;

type ReferenceKey = "module" | "export" | "member" | "setup";

/** These keys say how code is called, so `diff` ignores them. A new key that users can notice needs a comparer. */
export type IgnoredInnerKey =
  | EveryKey<FormatKey<Provider>, ReferenceKey | "name" | "arguments" | "yields" | "always" | "main" | "instance">
  | EveryKey<FormatKey<Hook | Completer>, ReferenceKey | "arguments">
  | EveryKey<FormatKey<StandardSchemaReference>, ReferenceKey | "keepsInput" | "each" | "optional">
  | EveryKey<FormatKey<Handler>, ReferenceKey | "exec" | "main" | "instance" | "arguments" | "steps" | "results">
  | EveryKey<FormatKey<Instance | Step | PathWord>, "arguments" | "member" | "instance" | "name" | "path">
  | EveryKey<
      FormatKey<Extract<Argument, object>>,
      "spread" | "signal" | "provider" | "progress" | "object" | "optional" | "standardSchema"
    >;

const comparersByPoint: ComparersOfKey = {};

/** The comparers for one point, each once. The order of the rows is the order in which changes are reported. */
export function comparersAt<Point extends keyof ComparerAt>(point: Point): ComparerAt[Point][] {
  const known: { [One in Point]?: ComparerAt[One][] } = comparersByPoint;
  known[point] ??= [
    ...new Set(
      [specKeys, parameterKeys, commandKeys]
        .flatMap((table): KeyRow[] => Object.values(table))
        .flatMap((row): ComparerAt[Point][] => (typeof row === "string" ? [] : (row[point] ?? []))),
    ),
  ];
  return known[point] ?? [];
}
