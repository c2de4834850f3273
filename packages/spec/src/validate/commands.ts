import { limits } from "../format/limits.js";
import { fieldNamed, isRivalOfYes, placeholdersIn } from "../model/confirmation.js";
import { childRoute, isRunnable, parametersOf, type Route, signaturesOf, wordsOfCommand } from "../model/tree.js";
import { nearest } from "../wording/nearest.js";
import { checkContext } from "./context.js";
import type { ReportError, SpecPath } from "./report.js";
import type { SchemaContext } from "./schemas.js";
import { checkSignature } from "./signatures.js";

/** The checks that the format's JSON Schema cannot express, for a command and its subcommands. */
export function checkCommand(route: Route, path: SpecPath, context: SchemaContext): void {
  const { report } = context;
  const { commands = [], overloads = [], defaultCommand } = route.command;
  if (route.path.length > limits.depth) {
    report("too-deep", path, `Commands nest more than ${limits.depth} levels deep.`);
    return;
  }
  checkSignature(route, route.command, path, context);
  for (const [index, overload] of overloads.entries())
    checkSignature(route, overload, [...path, "overloads", index], context);
  checkContext(route, path, report);
  checkConfirmation(route, path, report);

  const words = new Set<string>();
  commands.forEach((command, index) => {
    const at = [...path, "commands", index];
    wordsOfCommand(command).forEach((word, position) => {
      const shown = command.aliases?.length ?? 0;
      const alias = position > shown ? ["hiddenAliases", position - shown - 1] : ["aliases", position - 1];
      const place = [...at, ...(position === 0 ? ["name"] : alias)];
      if (words.has(word)) report("duplicate-command", place, `Two commands answer to "${word}".`, "Rename one.");
      if (/^$|^-|\s/.test(word))
        report("invalid-name", place, `"${word}" cannot name a command.`, "Use one word with no dash in front.");
      words.add(word);
    });
    checkCommand(childRoute(route, command), at, context);
  });

  if (defaultCommand !== undefined && !words.has(defaultCommand)) {
    const meant = nearest(defaultCommand, words);
    const message = `The default command "${defaultCommand}" is not among the commands.`;
    report("unknown-default-command", [...path, "defaultCommand"], message, meant && `Did you mean "${meant}"?`);
  }
}

function checkConfirmation(route: Route, path: SpecPath, report: ReportError): void {
  const { command } = route;
  if (!command.confirm) return;
  const at = [...path, "confirm"];
  if (!isRunnable(command))
    report("invalid-confirm", at, "A group asks nothing for its commands.", 'Give each command its own "confirm".');
  const parameters = signaturesOf(command).flatMap((signature) => parametersOf(route, signature));
  const rival = parameters.find(isRivalOfYes);
  if (rival) report("invalid-confirm", at, `The parameter "${rival.name}" clashes with --yes.`, "Rename it.");
  for (const name of placeholdersIn(command.confirm.question).filter((one) => !fieldNamed(parameters, one))) {
    const known = parameters.map((parameter) => parameter.name);
    const meant = nearest(name, known);
    const hint = meant && `Did you mean "${meant}"?`;
    report("unknown-parameter", [...at, "question"], `There is no parameter "${name}".`, hint);
  }
}
