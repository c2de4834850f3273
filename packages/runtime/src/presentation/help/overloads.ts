import type { Parameter, Signature } from "@sigline/spec";

/** Up to this many overloads are shown one by one. A package's function may have twenty. */
export const mostOverloads = 4;

export function positionalsOf({ parameters = [] }: Signature): Parameter[] {
  return parameters.filter(({ positional, required, hidden }) => positional && (required || !hidden));
}

/** Overloads that one usage line can stand for: they need the same flags, and name their positionals alike as far as both go. */
export function familiesOf(signatures: Signature[]): Signature[][] {
  const flagsOf = ({ parameters = [] }: Signature): string =>
    parameters.flatMap(({ name, positional, required }) => (required && !positional ? name : [])).join();
  const areAlike = (one: Signature, other: Signature): boolean => {
    const others = positionalsOf(other);
    const agree = positionalsOf(one).every(({ name }, index) => (others[index]?.name ?? name) === name);
    return agree && flagsOf(one) === flagsOf(other);
  };
  const families: Signature[][] = [];
  for (const signature of signatures) {
    const family = families.find((members) => members.every((member) => areAlike(member, signature)));
    if (family) family.push(signature);
    else families.push([signature]);
  }
  return families;
}
