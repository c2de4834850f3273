import type { Signature } from "@sigline/spec";
import { isGroup, limits, nestsDeeperThan, parametersOf, type Route, rootRoute, routeTo } from "@sigline/spec/model";
import type { Fault } from "../core/fault.js";
import type { Surroundings, TabSurroundings } from "../core/host.js";
import { messages } from "../core/messages.js";
import type { Call, InputRequest, Outcome, Refusal, RunRequest } from "../core/outcome.js";
import type { Program } from "../core/program.js";
import { firstFit, loosenessOf, narrowestFit } from "./overloads.js";
import { bind } from "./parse/bind.js";
import { type Parsed, parse } from "./parse/parse.js";
import { type BuiltinValues, builtinValuesOf, outputFaults } from "./resolve/builtin-values.js";
import { fromCommandLine, fromInput, fromPins, type GivenValues } from "./resolve/given.js";
import { hasImpliedYes } from "./resolve/relations.js";
import { readSettings, resolveCall } from "./resolve/resolve.js";
import { type Routing, routeWords } from "./route.js";

/** Routes, parses, resolves, converts and validates a request. `answers` are values from prompts. */
export function interpret(
  program: Program,
  request: RunRequest,
  surroundings: TabSurroundings,
  answers: GivenValues = new Map(),
): Outcome {
  if ("input" in request) return interpretInput(program, request, surroundings);
  if (request.length > limits.words)
    return refusal(rootRoute(program.spec), [{ code: "too-many", limit: limits.words, count: request.length }]);

  // A config file may have keys for any command, so it needs the whole spec.
  const narrowed = program.narrow?.(request);
  const routing = routeWords(narrowed && !narrowed.config ? narrowed : program.spec, request);
  const { route, defaultOf } = routing;
  if (routing.asksHelp) return widened(program, { kind: "help", route });

  const attempt = (signature: Signature): Outcome => {
    const parsed = parse(routing, signature);
    const builtins = builtinValuesOf(parsed, program);
    const other = insteadOfCall(routing, parsed, builtins);
    const { json, config, output, isConfirmed } = builtins;
    // A format setting can turn an error into JSON, so read the settings here too. Help ignores them.
    if ((other?.kind === "refusal" || other?.kind === "unavailable") && route.spec.formatSettings)
      return { ...other, output: readSettings(program, { route, json, output, config }, surroundings).format.output };
    if (other) return other.kind === "completion" ? other : { ...other, output };
    const { faults, execute } = parsed;
    if (output) faults.push(...outputFaults(output, signature));
    const given = [fromCommandLine(parsed), answers];
    const call = resolveCall(program, { route, signature, given, faults, json, output, config, execute }, surroundings);
    if (call.kind === "refusal") return { ...call, defaultOf };
    return { ...call, isConfirmed: isConfirmed || hasImpliedYes(call) };
  };
  let outcome = firstFit(route, attempt);
  if (route.command.overloadChoice && outcome.kind === "call")
    outcome = narrowestFit(outcome, attempt, (signature) => loosenessOf(parse(routing, signature), program));
  if (outcome.kind === "call") outcome.slip = slipOf(routing, program);
  return widened(program, outcome);
}

/** A JSON input comes with its route, and needs no parsing. */
function interpretInput(
  program: Program,
  { route, input, pins = [], nameOf }: InputRequest,
  surroundings: Surroundings,
): Outcome {
  if (nestsDeeperThan(input, limits.depth + 1))
    return refusal(route, [{ code: "usage", message: messages.inputTooDeep }]);
  const outcome = firstFit(route, (signature) => {
    const known = parametersOf(route, signature).map(({ name }) => name);
    const faults = Object.keys(input)
      .filter((name) => !known.includes(name))
      .map((name): Fault => ({ code: "usage", parameter: name, ...messages.unknownParameter(name, known) }));
    const { execute } = bind([], [], []);
    const given = [fromInput(input), fromPins(pins)];
    return resolveCall(program, { route, signature, given, faults, json: true, execute }, surroundings);
  });
  return outcome.kind === "call" || outcome.kind === "refusal" ? { ...outcome, nameOf } : outcome;
}

/** Finds a word that was read as a value but may be a mistyped command, if the group has `warnsOfSlips`. */
function slipOf({ route, defaultOf = route, words: [word] }: Routing, program: Program): Call["slip"] {
  if (!defaultOf.command.warnsOfSlips || !word || !/^\p{L}[\w-]*$/u.test(word)) return undefined;
  return { word, group: routeTo(program.spec, defaultOf.path) as Route };
}

/** The outcome of a line that asks for help, the version or completion, or that names no runnable command. */
function insteadOfCall(routing: Routing, parsed: Parsed, builtins: BuiltinValues): Outcome | undefined {
  const { route, defaultOf, fault } = routing;
  const { help, version, shell, faults } = builtins;
  if (help) return { kind: "help", route };
  if (version) return { kind: "version", route };
  if (shell) return { kind: "completion", route: rootRoute(route.spec), shell, words: wordsAfterDashes(parsed) };
  if (faults.length > 0) return refusal(defaultOf ?? route, faults);
  if (route.command.unavailable) return { kind: "unavailable", route };
  if (!fault) return undefined;
  // Do not report flags after an unknown command: they may be valid for the intended command.
  if (fault.code === "unknown-command" && !routing.words[0]?.startsWith("-")) return refusal(route, [fault]);
  return refusal(route, [...parsed.faults.filter(({ code }) => code !== "extra-positional"), fault]);
}

function wordsAfterDashes({ tokens }: Parsed): string[] | undefined {
  if (!tokens.some(({ kind }) => kind === "dashes")) return undefined;
  return tokens.flatMap((token) => (token.kind === "word" && token.literal ? [token.word] : []));
}

function refusal(route: Route, faults: Fault[]): Refusal {
  return { kind: "refusal", route, signature: route.command, faults, input: {} };
}

/** Swaps in routes from the whole spec, since a group's help and a refusal's suggestions cover all commands. */
function widened(program: Program, outcome: Outcome): Outcome {
  if (!program.narrow) return outcome;
  const widen = ({ path }: Route): Route => routeTo(program.spec, path) as Route;
  if (outcome.kind === "help" && isGroup(outcome.route.command)) return { ...outcome, route: widen(outcome.route) };
  if (outcome.kind !== "refusal") return outcome;
  const route = widen(outcome.route);
  const signature = outcome.signature === outcome.route.command ? route.command : outcome.signature;
  return { ...outcome, route, signature, defaultOf: outcome.defaultOf && widen(outcome.defaultOf) };
}
