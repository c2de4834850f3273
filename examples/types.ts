/**
 * Each parameter arrives as the type that it declares.
 * @module
 */

enum Speed {
  /** By ship. */
  Economy = 21,
  /** By road. */
  Standard = 5,
  /** By air. */
  NextDay = 1,
}

/**
 * Say when a parcel arrives.
 * @param sent The day that it leaves.
 * @param speed How it travels.
 * @example types arrival 2024-02-28 --speed next-day
 */
export function arrival(sent: Date, speed = Speed.Standard) {
  return new Date(sent.getTime() + speed * 24 * 60 * 60 * 1000).toISOString().slice(0, 10);
}

/**
 * Add query parameters to a link.
 * @example types link https://example.com/search --query q=sigline --query page=2
 */
export function link(url: URL, query: Record<string, string> = {}) {
  for (const [key, value] of Object.entries(query)) url.searchParams.set(key, value);
  return url.href;
}

/**
 * Keep the words that match, each once.
 * @example types keep '^a' apple pear apple avocado
 */
export function keep(pattern: RegExp, words: Set<string>) {
  return [...words].filter((word) => pattern.test(word));
}

/**
 * Raise a whole number to a power, exactly.
 * @example types power 2 100
 */
export function power(base: bigint, /** @minimum 0 @maximum 10000 */ exponent: bigint) {
  return base ** exponent;
}

type Point = [x: number, y: number];

/**
 * Measure the distance between two points.
 * @example types distance 3 4
 * @example types distance 3 4 --from -2 -8
 */
export function distance(to: Point, from: Point = [0, 0]) {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

type Shape = { shape: "circle"; radius: number } | { shape: "rectangle"; width: number; height: number };

/**
 * Measure an area. The shape decides which flags apply.
 * @example types area --shape circle --radius 2
 * @example types area --shape rectangle --width 3 --height 4
 */
export function area(options: Shape) {
  return options.shape === "circle" ? Math.PI * options.radius ** 2 : options.width * options.height;
}

/**
 * A TCP port.
 * @integer
 * @minimum 1
 * @maximum 65535
 */
type Port = number;

interface ServerOptions {
  port?: Port;
  /** How long a request may take. */
  timeout?: `${number}ms` | `${number}s`;
  tls?: {
    /** The certificate's file. */
    cert: string;
    /** Ask clients for a certificate too. */
    mutual?: boolean;
  };
}

/**
 * Show a server's settings.
 * @example types server --port 443 --tls.cert site.pem --timeout 500ms
 */
export function server({ port = 8080, timeout = "30s", tls }: ServerOptions = {}) {
  return { port, timeout, tls };
}
