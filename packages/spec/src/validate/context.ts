import type { Signature } from "../format/command.js";
import type { Argument } from "../format/handler.js";
import { argumentsIn, cycleThrough, findProvider, lineageOf, namedBy, type Taking } from "../model/context.js";
import { offeredParameters, type Route, signaturesOf } from "../model/tree.js";
import { nearest } from "../wording/nearest.js";
import type { ReportError, SpecPath } from "./report.js";

/** Checks a command's providers and hooks, and the providers that its handlers take. */
export function checkContext(route: Route, path: SpecPath, report: ReportError): void {
  const lineage = lineageOf(route);
  const { providers = [], hooks = [] } = route.command;
  const depth = lineage.length - 1;
  const suggest = (name: string, known: string[]): string | undefined => {
    const meant = nearest(name, known);
    return meant && meant !== name ? `Did you mean "${meant}"?` : undefined;
  };
  const checkProviders = (taking: Taking, at: SpecPath): void => {
    for (const { provider: name } of namedBy(taking.arguments)) {
      if (name === undefined || name === taking.taker?.name || findProvider(lineage, name, taking)) continue;
      const known = lineage.flatMap((command) => command.providers?.map((one) => one.name) ?? []);
      report("unknown-provider", at, `There is no provider "${name}" here or in a group above.`, suggest(name, known));
    }
  };
  const checkParameters = (list: Argument[] | undefined, at: SpecPath): void => {
    const lists = signaturesOf(route.command).map((one) => offeredParameters(route, one).map(({ name }) => name));
    for (const { parameter: name } of namedBy(list)) {
      const lacking = name === undefined ? undefined : lists.find((names) => !names.includes(name));
      if (name !== undefined && lacking)
        report("unknown-parameter", at, `There is no parameter "${name}".`, suggest(name, lacking));
    }
  };

  providers.forEach((provider, index) => {
    const at = [...path, "providers", index];
    const { name } = provider;
    if (providers.findIndex((one) => one.name === name) < index)
      report("duplicate-provider", [...at, "name"], `Two providers are named "${name}".`, "Rename one.");
    checkParameters(argumentsIn(provider), at);
    checkProviders({ arguments: argumentsIn(provider), depth, taker: provider }, at);
    const cycle = cycleThrough(lineage, provider);
    if (cycle?.every((one) => providers.indexOf(one) >= index))
      report(
        "provider-cycle",
        at,
        `"${name}" needs itself: ${[...cycle, provider].map((one) => one.name).join(" → ")}.`,
      );
  });
  hooks.forEach((hook, index) => {
    checkParameters(hook.arguments, [...path, "hooks", index]);
    checkProviders({ arguments: hook.arguments, depth }, [...path, "hooks", index]);
  });
  signaturesOf(route.command).forEach(({ handler }: Signature, index) => {
    const at = [...path, ...(index > 0 ? ["overloads", index - 1] : []), "handler"];
    checkProviders({ arguments: argumentsIn(handler), depth }, at);
  });
}
