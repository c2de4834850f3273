import type { Parameter } from "../format/parameter.js";
import { lineageOf, providerFlags } from "../model/context.js";
import { type Field, fieldsOf } from "../model/fields.js";
import type { Route } from "../model/tree.js";
import type { Note, Notebook } from "./change.js";

/** An id that is the same for a field in the old spec and in the new spec. */
export const keyOf = (field: Field): string => JSON.stringify(field.path);

/** The parameters available at one position on a command line: the command's own, then the shared parameters. */
export interface Side {
  route: Route;
  parameters: Map<string, Parameter>;
  /** The parameters' fields and all fields inside them, by `keyOf`. */
  fields: Map<string, Field>;
}

function sideOf(route: Route, parameters: Parameter[]): Side {
  return {
    route,
    parameters: new Map(parameters.map((parameter) => [parameter.name, parameter])),
    fields: new Map(parameters.flatMap(fieldsOf).map((field) => [keyOf(field), field])),
  };
}

/** The depth of the command that declares a parameter. */
function ownerDepth({ route, parameters }: Side, name: string): number {
  const parameter = parameters.get(name);
  if (!parameter) return 0;
  // Whether a command has a provider's flag depends on that command's own needs.
  if (providerFlags(lineageOf(route)).has(name)) return Number.POSITIVE_INFINITY;
  const depth = route.groups.findIndex((group) => group.parameters?.includes(parameter));
  return depth < 0 ? Number.POSITIVE_INFINITY : depth;
}

/** An old and a new set of parameters. Parameters are matched by name, which is their key in the input. */
export class Pairing {
  readonly before: Side;
  readonly after: Side;
  readonly #notebook: Notebook;

  constructor(before: Route, after: Route, olds: Parameter[], news: Parameter[], notebook: Notebook) {
    this.before = sideOf(before, olds);
    this.after = sideOf(after, news);
    this.#notebook = notebook;
  }

  /** Notes a change to the command itself. */
  get note(): Note {
    return this.#notebook(this.after.route.path);
  }

  /** Notes a change to a parameter, at the deepest command that declares it or the `other` parameter. */
  noteOn(name: string, other = name): Note {
    const depths = [this.before, this.after].flatMap((side) => [ownerDepth(side, name), ownerDepth(side, other)]);
    return this.#notebook(this.after.route.path.slice(0, Math.max(...depths)), name);
  }

  /** Each field that both sides have. */
  keptFields(): [old: Field, next: Field][] {
    return [...this.before.fields].flatMap(([key, old]) => {
      const next = this.after.fields.get(key);
      return next ? [[old, next] as [Field, Field]] : [];
    });
  }
}
