/** Whether any property of a spec or a schema passes `test`, at any depth. It does not follow references. */
export function someProperty(data: unknown, test: (key: string, value: unknown) => boolean): boolean {
  if (typeof data !== "object" || data === null) return false;
  return Object.entries(data).some(
    ([key, value]) => value !== undefined && (test(key, value) || someProperty(value, test)),
  );
}

/** Whether one of these keys occurs anywhere in a spec or a schema. A user's property of that name counts too. */
export function usesKey(data: unknown, ...keys: string[]): boolean {
  return someProperty(data, (key) => keys.includes(key));
}

/** Whether an option such as `secret` or `x-json` is `true` anywhere in a spec or a schema. */
export function turnsOn(data: unknown, option: string): boolean {
  return someProperty(data, (key, value) => key === option && value === true);
}
