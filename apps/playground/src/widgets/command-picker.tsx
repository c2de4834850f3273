import { type Route, rootRoute, routesFrom } from "@sigline/spec/model";
import type { JSX } from "preact";
import { selectedPath } from "../state/analysis.js";

interface PickerProps {
  route: Route;
  offers?(route: Route): boolean;
}

const isShown = ({ groups, command }: Route): boolean => ![...groups, command].some(({ hidden }) => hidden);

/** Selects the command for the help and the form. Renders nothing if there is only one command. */
export function CommandPicker({ route, offers = () => true }: PickerProps): JSX.Element | null {
  const routes = routesFrom(rootRoute(route.spec)).filter((one) => isShown(one) && offers(one));
  if (routes.length < 2) return null;
  const onChange = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    selectedPath.value = JSON.parse(currentTarget.value);
  };
  return (
    <select class="picker" aria-label="Command" value={JSON.stringify(route.path)} onChange={onChange}>
      {routes.map(({ spec, path }) => (
        <option value={JSON.stringify(path)}>{[spec.name, ...path].join(" ")}</option>
      ))}
    </select>
  );
}
