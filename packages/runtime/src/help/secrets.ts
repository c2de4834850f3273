import { type Field, fieldsOf } from "@sigline/spec/internal";

/** Whether a field's value could show a secret: it is one, is part of one, or has one among its properties. */
export function holdsSecret(field: Field): boolean {
  if (field.options.secret || field.parameter.secret) return true;
  const isInside = ({ path }: Field): boolean => field.path.every((key, index) => key === path[index]);
  return fieldsOf(field.parameter).some((other) => other.options.secret && isInside(other));
}
