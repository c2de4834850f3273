type NamespaceListener = (value: unknown) => void;

const exportsBehind = new WeakMap<object, object>();
/** Keyed by the setter that `follow` installed on a property. */
const listenersOf = new WeakMap<object, NamespaceListener[]>();

/** A CommonJS module as a namespace: a live view of every property, plus a default export. */
export function namespaceOf(exports: unknown, hasNodeDefault: boolean): object {
  const all = Object(exports) as Record<string, unknown>;
  const namespace = Object.create(all === exports ? Object.getPrototypeOf(all) : null);
  if (hasNodeDefault || !all.__esModule)
    Object.defineProperty(namespace, "default", { value: exports, enumerable: true });
  for (const key of all === exports ? Object.getOwnPropertyNames(all) : []) {
    const { enumerable } = Object.getOwnPropertyDescriptor(all, key) ?? {};
    if (!Object.hasOwn(namespace, key)) Object.defineProperty(namespace, key, { get: () => all[key], enumerable });
  }
  exportsBehind.set(namespace, all);
  return namespace;
}

/**
 * Calls `listener` on each assignment to a module's property. An ES export cannot read a property, so the property
 * becomes an accessor that updates the binding. The module's own getters are left alone.
 */
export function follow(namespace: object, name: string, listener: NamespaceListener): void {
  const all = exportsBehind.get(namespace);
  // This `default` is the whole module, not a property of it.
  if (!all || "value" in (Object.getOwnPropertyDescriptor(namespace, name) ?? {})) return;
  const descriptor = Object.getOwnPropertyDescriptor(all, name);
  if (descriptor?.set) return void listenersOf.get(descriptor.set)?.push(listener);
  const isAssignable = descriptor
    ? descriptor.writable && descriptor.configurable
    : Object.isExtensible(all) && !(name in all);
  if (!isAssignable) return;
  let current: unknown = descriptor?.value;
  const listeners = [listener];
  function set(this: object, value: unknown): void {
    if (this !== all)
      return void Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    if (!descriptor) Object.defineProperty(all, name, { enumerable: true });
    current = value;
    for (const one of listeners) one(value);
  }
  listenersOf.set(set, listeners);
  Object.defineProperty(all, name, { get: () => current, set, configurable: true, enumerable: descriptor?.enumerable });
}
