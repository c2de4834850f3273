// The file-level tags that save writing a tag on each parameter.
import type { Parameter, Spec } from "@sigline/spec";
import { builtinNames, fieldsOf, shortFlagsOf, shortsOfBuiltin } from "@sigline/spec/model";
import type { WrittenTag } from "./comment.js";
import { commandsFrom, flagOf, holdsSwitch, type PlannedCommand, takesValue } from "./plan.js";

export interface FileRules {
  noFlag: boolean;
  takesNext: boolean;
  takesBoolean: boolean;
  /** Automatic short flags can stay on, since they add no short flag that the spec lacks. */
  hasAutomaticShorts: boolean;
  /** The short flags of the built-in flags. */
  builtinShorts: string[];
}

const ownOf = ({ signatures }: PlannedCommand): Parameter[] => signatures.flatMap(({ own }) => own);
const shortsOf = (parameters: Parameter[]): string[] => parameters.flatMap(fieldsOf).flatMap(shortFlagsOf);
const initialOf = (parameter: Parameter): string => [...flagOf(parameter)][0] as string;
const wantsShort = (one: Parameter): boolean => !one.short && one.flag !== false && /\p{L}/u.test(initialOf(one));

export function fileRulesOf(spec: Spec, root: PlannedCommand): FileRules {
  const commands = commandsFrom(root);
  const parameters = commands.flatMap((command) => [...command.shared, ...ownOf(command)]);
  const holdsForAll = (some: Parameter[], holds: (one: Parameter) => unknown): boolean =>
    some.length > 1 && some.every(holds);
  const builtinShorts = builtinNames.flatMap((name) => shortsOfBuiltin(spec, name));
  const gainsNoShort = (command: PlannedCommand): boolean => {
    const own = ownOf(command);
    const taken = [...builtinShorts, ...shortsOf([...own, ...command.inScope])];
    const { confirm } = command.source;
    const gainsYes = confirm && !confirm.short && !taken.includes("y");
    return !gainsYes && [...own, ...command.shared].filter(wantsShort).every((one) => taken.includes(initialOf(one)));
  };
  const positionals = parameters.filter((one) => one.positional && !one.afterDashes);
  return {
    noFlag: holdsForAll(positionals, (one) => one.flag === false),
    takesNext: holdsForAll(parameters.filter(takesValue), (one) => one.takesNext),
    takesBoolean: holdsForAll(parameters.filter(holdsSwitch), (one) => one.takesBoolean),
    hasAutomaticShorts: commands.every(gainsNoShort),
    builtinShorts,
  };
}

export function ruleTags(rules: FileRules): WrittenTag[] {
  const names = (["noFlag", "takesNext", "takesBoolean"] as const).filter((name) => rules[name]);
  return [...(rules.hasAutomaticShorts ? [] : [{ name: "shorts", value: "off" }]), ...names.map((name) => ({ name }))];
}

/** Whether the parameter gets its short flag without a tag, whatever its position in the signature. */
export function hasAutomaticShort(parameter: Parameter, command: PlannedCommand, rules: FileRules): boolean {
  const { short, file } = parameter;
  const own = ownOf(command);
  if (!rules.hasAutomaticShorts || short !== initialOf(parameter) || !/\p{L}/u.test(short) || file) return false;
  const others = own.filter((one) => one !== parameter);
  const isRival = (one: Parameter): boolean => wantsShort(one) && initialOf(one) === short;
  const taken = [...rules.builtinShorts, ...shortsOf([...others, ...command.inScope])];
  return own.includes(parameter) && !others.some(isRival) && !taken.includes(short);
}
