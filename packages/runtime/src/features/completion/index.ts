import { printable } from "@sigline/spec/text";
import type { OwningHost } from "../../core/host.js";
import type { Outcome } from "../../core/outcome.js";
import type { Program } from "../../core/program.js";
import type { shells as shellNames } from "../../pipeline/flags/builtins.js";
import { write } from "../../pipeline/print/write.js";
import { shortened } from "../../presentation/help/words.js";
import { oneLine } from "../../terminal/wrap.js";
import { candidatesFor } from "./candidates.js";
import { withoutPipes } from "./cursor.js";
import type { CompletionOffer } from "./offer.js";
import { bash } from "./shells/bash.js";
import { fish } from "./shells/fish.js";
import { nushell } from "./shells/nushell.js";
import { powershell } from "./shells/powershell.js";
import type { CompletionShell, TabRequest } from "./shells/shell.js";
import { zsh } from "./shells/zsh.js";

export { menuFor } from "./menu.js";

type ShellName = (typeof shellNames)[number];

const shells: Record<ShellName, CompletionShell> = { bash, zsh, fish, powershell, nushell };

export async function runCompletion(
  program: Program,
  { route, shell: shellName, words }: Extract<Outcome, { kind: "completion" }>,
  host: OwningHost,
): Promise<number> {
  const shell = shells[shellName as ShellName];
  if (!words) {
    const { name } = route.spec;
    await write(host.stdout, shell.script(name, name.replace(/\W/g, "_")));
    return 0;
  }
  // A `@complete` function may read `process.env`, as its command does.
  if (route.spec.envFiles) {
    const part = program.parts.envFiles?.();
    part?.shareVariables(part.readEnvFiles(route.spec.envFiles, withoutPipes(host)), host);
  }
  const request = shell.request(words, host.env?.HOME);
  await write(host.stdout, replyText(await offerFor(program, request, host), request));
  return 0;
}

async function offerFor(program: Program, request: TabRequest, host: OwningHost): Promise<CompletionOffer> {
  if (request.isRedirected) return { candidates: [], paths: "file" };
  const restoreConsole = host.divertConsole?.();
  try {
    return await candidatesFor(program, request.before, request.prefix, host, { dynamic: true });
  } finally {
    restoreConsole?.();
  }
}

function replyText({ candidates, paths }: CompletionOffer, { textOf = (value) => value }: TabRequest): string {
  // A value with a control character cannot be shown in a menu, or sent in a line.
  const usable = candidates.filter(({ value }) => value !== "" && oneLine(value) === value);
  const lines = usable.map(({ value, description = "" }) => {
    const summary = (description.split(/\r?\n\s*\n/)[0] as string).replace(/\s+/g, " ").trim();
    return [/[/=]$/.test(value) ? "part" : "word", textOf(value), printable(shortened(summary, 100))].join("\t");
  });
  return [...lines, ...(paths ? [paths] : [])].map((line) => `${line}\n`).join("");
}
