import { isGroup, rootRoute, routesFrom } from "@sigline/spec/model";
import type { CommandClass } from "clipanion";
import { Command, Option } from "../../generated/clipanion.js";
import type { Program } from "../core/program.js";
import type { Run } from "./cli.js";

/**
 * One clipanion command for each sigline command. Each passes all its words to our runtime, so parsing is identical.
 */
export function clipanionCommands(program: Program, run: Run): CommandClass[] {
  const { spec } = program;
  const routes = isGroup(spec) ? routesFrom(rootRoute(spec)).slice(1) : [rootRoute(spec)];
  return routes.map(({ groups, command, path }) => {
    // Every combination of names and aliases along the route.
    const paths = [...groups.slice(1), command].reduce<string[][]>(
      (above, { name, aliases = [] }) => above.flatMap((start) => [name, ...aliases].map((word) => [...start, word])),
      [[]],
    );
    const isListed = !isGroup(command) && ![...groups, command].some(({ hidden }) => hidden);

    return class extends Command {
      static override paths = paths;
      static override usage = isListed ? { description: command.summary ?? "" } : undefined;
      words = forAnyClipanion(Option.Proxy());

      execute(): Promise<number> {
        const { binaryName } = this.cli;
        const { stdin, stdout, stderr, env } = this.context;
        const name = isGroup(spec) ? binaryName : `${binaryName} ${spec.name}`;
        return run({ ...program, spec: { ...spec, name } }, [...path, ...this.words], { stdin, stdout, stderr, env });
      }
    };
  });
}

// Each copy of clipanion marks its options with its own symbol, and the user's copy is not the one we bundle.
function forAnyClipanion<T extends object>(option: T): T {
  const isMark = (key: string | symbol): boolean => typeof key === "symbol" && key.description === "clipanion/isOption";
  return new Proxy(option, { get: (target, key) => isMark(key) || Reflect.get(target, key) });
}
