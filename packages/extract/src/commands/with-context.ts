// The last steps for a command that declares providers or hooks, or is inside a group that does.
import type { Command, Parameter, Signature } from "@sigline/spec";
import { argumentsIn, needsOfCall, rootRoute, routesFrom, signaturesOf } from "@sigline/spec/model";
import { report } from "../diagnostics/report.js";
import type { ExportEntry } from "../exports/entry.js";
import { assignShorts, findClash } from "../parameters/flags.js";
import type { Draft } from "../parameters/inputs.js";
import { inputFields, settleFlags } from "./finish.js";
import { brokenNeed, contextFlags, type Level } from "./level.js";
import type { CommandScope } from "./scope.js";
import { unavailable } from "./unavailable.js";

/** Returns the result of `read`, unless a hook cannot be applied or a needed provider cannot run. */
export function unlessUnguarded(scope: CommandScope, read: () => Partial<Command>): Partial<Command> {
  const { levels, shared } = scope;
  const refusal = levels.find((level) => level.refusal)?.refusal;
  if (refusal) return unavailable(scope, refusal);
  const fields = read();
  for (const signature of signaturesOf(fields as Command)) {
    const cause = brokenNeed(levels, argumentsIn(signature.handler));
    if (cause) return unavailable(scope, cause);
    if (shared.length === 0 || !signature.parameters) continue;
    // A command that creates no instance has hidden copies of the constructor's flags. Drop those that a provider
    // needs.
    const needed = needsOfCall(levels, signature).parameters;
    const isNeededCopy = ({ name }: Parameter): boolean => needed.has(name) && shared.some((one) => one.name === name);
    if (signature.parameters.some(isNeededCopy))
      signature.parameters = signature.parameters.filter((one) => !isNeededCopy(one));
  }
  return fields;
}

/** The command with the providers, hooks and flags of its level. */
export function withLevel(scope: CommandScope, { at }: ExportEntry, command: Command): Command {
  const { flags, exclusive, hooks, broken, providers: declared } = scope.levels.at(-1) as Level;
  const providers = declared.filter((one) => !broken.has(one));
  if (command.unavailable || providers.length + hooks.length === 0) return command;
  for (const provider of providers) if (provider.arguments?.length === 0) delete provider.arguments;
  const inputs = { ...flags, arguments: [] };
  settleFlags({ ...scope, hasAutomaticShorts: false }, [inputs]);
  const added = inputFields(scope, inputs, exclusive);
  const { drafts } = flags;
  for (const [index, draft] of drafts.entries()) draft.parameter = added.parameters?.[index] as Parameter;

  const signatures = signaturesOf(command);
  const others = signatures.map(({ parameters = [] }) => parameters.map((parameter): Draft => ({ parameter, at })));
  for (const own of others) {
    const clash = findClash(drafts) ? undefined : findClash([...own, ...drafts]);
    if (clash) report(scope, "error", clash.at, clash);
    assignShorts(scope, [[...drafts, ...own]], [], false);
  }
  // Groups are finished after their commands, so this puts the outermost first.
  scope.lastSteps.unshift(() => {
    const taken = [
      ...others.flat().map(({ parameter }) => parameter),
      ...scope.shared,
      ...contextFlags(scope.levels.slice(0, -1)),
    ];
    // Reserve the short flag of --yes, which belongs to no parameter and is already assigned.
    const yes = routesFrom(rootRoute({ ...command, sigline: 2 })).flatMap(
      (route) => route.command.confirm?.short ?? [],
    );
    assignShorts(
      scope,
      [drafts],
      [...taken, ...[...new Set(yes)].map((short) => ({ name: "yes", short }))],
      scope.hasAutomaticShorts,
    );
  });

  const { commands, defaultCommand, overloads, ...own } = command;
  return {
    ...joined(own, added),
    ...(overloads && { overloads: overloads.map((overload) => joined(overload, added)) }),
    ...(providers.length > 0 && { providers }),
    ...(hooks.length > 0 && { hooks }),
    ...(defaultCommand !== undefined && { defaultCommand }),
    ...(commands && { commands }),
  };
}

function joined<T extends Signature>(own: T, { parameters, exclusive, unions }: Signature): T {
  return {
    ...own,
    ...(parameters && { parameters: [...(own.parameters ?? []), ...parameters] }),
    ...(exclusive && { exclusive: [...(own.exclusive ?? []), ...exclusive] }),
    ...(unions && { unions: [...(own.unions ?? []), ...unions] }),
  };
}
