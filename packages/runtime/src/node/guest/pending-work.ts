/** What we look at in one of Node's async resources. Only `hasRef` is documented. */
interface AsyncResource {
  hasRef?(): boolean;
  /** A timer that has fired or was cleared. */
  _destroyed?: boolean;
  fd?: number;
  /** The callback of a crypto job. A synchronous job has none. */
  ondone?: unknown;
  /** What zlib is working on. */
  buffer?: unknown;
}

/** File system and DNS requests, which finish with a single callback. */
const oneCallback = /REQ(?!UEST)|QUERY/;

/**
 * Tracks the timers and I/O that one run has started, using `node:async_hooks`. A `destroy` hook would avoid reading
 * private fields, but it fires only at garbage collection for some resources, and slows every promise.
 */
export class PendingWork {
  readonly #resources = new Map<number, { type: string; resource: AsyncResource }>();

  add(id: number, type: string, resource: AsyncResource): void {
    const isOfInterest = "hasRef" in resource || /REQ|QUERY|ZLIB/.test(type);
    if (isOfInterest) this.#resources.set(id, { type, resource });
  }

  /** A callback of this resource has run. */
  onCallback(id: number): void {
    const { type = "", resource } = this.#resources.get(id) ?? {};
    if (resource?._destroyed || /REQ|QUERY|Immediate/.test(type)) this.#resources.delete(id);
  }

  get isIdle(): boolean {
    return ![...this.#resources.values()].some(({ type, resource }) => isPending(type, resource));
  }
}

function isPending(type: string, resource: AsyncResource): boolean {
  if (!resource.hasRef) return oneCallback.test(type) || Boolean(type === "ZLIB" ? resource.buffer : resource.ondone);
  // stdout and stderr are created on first use and never finish, so they do not count.
  return resource.hasRef() === true && !resource._destroyed && resource.fd !== 1 && resource.fd !== 2;
}
