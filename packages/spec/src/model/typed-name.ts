// A build may be renamed after its `bin` entry. Names that other programs rely on keep the source's name.
import type { Command } from "../format/command.js";

const sourceNameKey = "x-source-name";

/** The CLI under the name that its users type, for help, errors and completion. */
export function withTypedName<Root extends Command>(root: Root, name: string): Root {
  return { ...root, name, [sourceNameKey]: sourceNameOf(root) };
}

/** The name for a build's entry, plugins and MCP. */
export function sourceNameOf(root: Command): string {
  const name = root[sourceNameKey];
  return typeof name === "string" ? name : root.name;
}
