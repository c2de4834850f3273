import type { Json, Union, UnionMember } from "@sigline/spec";
import { fieldOf, own } from "@sigline/spec/model";
import { type Conversion, failed } from "../../core/conversion.js";
import { strengthOf } from "../../core/raw.js";
import type { Resolver } from "./resolver.js";

type Conversions = Map<string, Conversion | undefined>;

/** Picks the member of a union that applies, and converts the union's parameters as that member has them. */
export function resolveUnion({ discriminant, members, optional, whenGiven }: Union, resolver: Resolver): Conversions {
  const names = [...new Set(members.flatMap(({ parameters }) => parameters))].filter((name) => name !== discriminant);
  const all = discriminant === undefined ? names : [discriminant, ...names];
  const unset: Conversions = new Map(all.map((name) => [name, undefined]));
  if (optional && !all.some((name) => resolver.originOf(name))) {
    // A union with one member uses that member's defaults, if the member needs nothing else.
    const [only, other] = members;
    return only && !other && !whenGiven && !only.required?.length ? resolveMember(only, names, resolver) : unset;
  }
  if (discriminant === undefined) return best(members.map((member) => resolveMember(member, names, resolver)));

  const isNeeded = (member: UnionMember): boolean => member.required?.includes(discriminant) === true;
  const pick = resolver.resolve(discriminant, { required: members.every(isNeeded) });
  unset.set(discriminant, pick);
  if (pick && failed(pick)) return unset;
  const picked = members.filter((member) =>
    pick ? member.values?.some((one) => one === pick.json) : !isNeeded(member),
  );
  const chosen = pick && { name: discriminant, value: pick.json, strength: strengthOf(pick.origin) };
  const tries = (picked.length > 0 ? picked : members).map((member) => resolveMember(member, names, resolver, chosen));
  return new Map([...unset, ...best(tries)]);
}

/** The parameter that picked a member. */
interface Picker {
  name: string;
  value?: Json;
  strength: number;
}

function resolveMember(
  member: UnionMember,
  names: string[],
  resolver: Resolver,
  picker = firstGiven(member, resolver),
): Conversions {
  const resolveOne = (name: string): Conversion | undefined => {
    if (member.parameters.includes(name))
      return resolver.resolve(name, { required: member.required?.includes(name), schema: own(member.schemas, name) });
    const origin = resolver.originOf(name);
    // A lower-priority source's value for another member is overridden, not reported.
    if (!origin || (picker && strengthOf(origin) < picker.strength)) return undefined;
    const chosen = picker && { field: fieldOf(resolver.parameter(picker.name)), value: picker.value };
    return [{ code: "wrong-member", place: { field: fieldOf(resolver.parameter(name)), rest: [] }, origin, chosen }];
  };
  return new Map(names.map((name) => [name, resolveOne(name)]));
}

function firstGiven({ parameters }: UnionMember, resolver: Resolver): Picker | undefined {
  const given = parameters.flatMap((name) => {
    const origin = resolver.originOf(name);
    return origin ? [{ name, strength: strengthOf(origin) }] : [];
  });
  return given.sort((a, b) => b.strength - a.strength)[0];
}

function best(tries: Conversions[]): Conversions {
  const faultCount = (conversions: Conversions): number =>
    [...conversions.values()].filter((one) => one && failed(one)).length;
  return tries.reduce((winner, conversions) => (faultCount(conversions) < faultCount(winner) ? conversions : winner));
}
