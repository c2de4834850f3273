/**
 * Which global types a program loads. Node's types take longer to load than everything else, and the DOM's longer
 * still. So an extraction starts with the language's own types, and moves up a tier only when a type does not resolve.
 */
export type Tier = "language" | "node" | "everything";

export const tiers: readonly Tier[] = ["language", "node", "everything"];

/** Thrown to start the extraction again on the next tier at once. */
export class NeedsMoreTypes extends Error {}

/** The host types that have their own rules. Declaring them here saves most programs from loading the next tier. */
export const commonGlobals = {
  name: "lib.sigline.d.ts",
  text: `
interface URL {
  hash: string; host: string; hostname: string; href: string; readonly origin: string; password: string;
  pathname: string; port: string; protocol: string; search: string; username: string;
  toString(): string; toJSON(): string;
}
declare var URL: { new (url: string | URL, base?: string | URL): URL };
interface AbortSignal { readonly aborted: boolean; throwIfAborted(): void }
interface Buffer<Bytes extends ArrayBufferLike = ArrayBufferLike> extends Uint8Array<Bytes> {
  toString(encoding?: string, start?: number, end?: number): string;
}
`,
} as const;
