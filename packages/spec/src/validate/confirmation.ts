import { fieldNamed, isRivalOfYes, placeholdersIn } from "../model/confirmation.js";
import { isRunnable, parametersOf, type Route, signaturesOf } from "../model/tree.js";
import { nearest } from "../wording/nearest.js";
import type { ReportError, SpecPath } from "./report.js";

export function checkConfirmation(route: Route, path: SpecPath, report: ReportError): void {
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
