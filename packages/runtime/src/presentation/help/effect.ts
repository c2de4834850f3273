import { type Effect, effectOf, isRunnable, type Route } from "@sigline/spec/model";

interface EffectText {
  /** Beside the command's name in a list. */
  fact: string;
  /** On the command's own page. */
  sentence: string;
}

const texts: Record<Effect, EffectText> = {
  read: { fact: "read-only", sentence: "This command changes nothing." },
  write: { fact: "makes changes", sentence: "This command makes changes." },
  destructive: { fact: "destructive", sentence: "This command is destructive: its changes may be beyond undoing." },
};

/** A group says nothing, since its commands may differ. */
export function effectText(route: Route): EffectText | undefined {
  const effect = isRunnable(route.command) && !route.command.unavailable ? effectOf(route) : undefined;
  if (!effect) return undefined;
  const { fact, sentence } = texts[effect];
  return { fact, sentence: route.command.confirm ? `${sentence} It asks first, unless --yes is given.` : sentence };
}
