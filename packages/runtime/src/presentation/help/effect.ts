import {
  type Effect,
  effectOf,
  fieldOf,
  isRunnable,
  parametersOf,
  type Route,
  signaturesOf,
} from "@sigline/spec/model";
import { fieldName } from "./placeholder.js";
import { listed, unique } from "./words.js";

interface EffectText {
  /** Shown beside the command's name in a list. */
  fact: string;
  /** Shown in the command's own help. */
  sentence: string;
}

const texts: Record<Effect, EffectText> = {
  read: { fact: "read-only", sentence: "This command changes nothing." },
  write: { fact: "makes changes", sentence: "This command makes changes." },
  destructive: { fact: "destructive", sentence: "This command is destructive: its changes may be beyond undoing." },
};

/** A group has no effect text, since its commands may differ. */
export function effectText(route: Route): EffectText | undefined {
  const effect = isRunnable(route.command) && !route.command.unavailable ? effectOf(route) : undefined;
  if (!effect) return undefined;
  const { fact, sentence } = texts[effect];
  if (!route.command.confirm) return { fact, sentence };
  const parameters = signaturesOf(route.command).flatMap((signature) => parametersOf(route, signature));
  const switches = parameters.filter(({ impliesYes, hidden }) => impliesYes && !hidden);
  const flags = unique(["--yes", ...switches.map((one) => fieldName(fieldOf(one)))]);
  return { fact, sentence: `${sentence} It asks first, unless ${listed(flags, "or")} is given.` };
}
