import type { Revival } from "../format/json-schema.js";

const date = String.raw`(\d{4}|[+-]\d{6})-\d\d-\d\d`;
const time = String.raw`\d\d(:\d\d(:\d\d([.,]\d+)?)?)?`;
const calendar = String.raw`(\[!?u-ca=[\w-]+\])?`;

export interface TemporalKind {
  revival: Revival;
  noun: string;
  example: string;
  /** The accepted ISO 8601 forms. Temporal itself would accept more, and silently drop the time, date or offset. */
  pattern: string;
}

/** Narrowest first, which is how a union tries them. */
export const temporalKinds = {
  "plain-date": {
    revival: "Temporal.PlainDate",
    noun: "a date with no time",
    example: "2024-01-31",
    pattern: `^${date}${calendar}$`,
  },
  "plain-date-time": {
    revival: "Temporal.PlainDateTime",
    noun: "a date and time with no offset",
    example: "2024-01-31T09:30:00",
    pattern: `^${date}([T ]${time})?${calendar}$`,
  },
  "plain-time": { revival: "Temporal.PlainTime", noun: "a time of day", example: "09:30:00", pattern: `^T?${time}$` },
  instant: {
    revival: "Temporal.Instant",
    noun: "a date and time with an offset",
    example: "2024-01-31T09:30:00Z",
    pattern: `^${date}[T ]${time}(Z|[+-][\\d:.]+)$`,
  },
  "zoned-date-time": {
    revival: "Temporal.ZonedDateTime",
    noun: "a date and time with a time zone",
    example: "2024-01-31T09:30:00+01:00[Europe/Paris]",
    pattern: `^${date}[^[]*\\[[^=\\]]+\\]${calendar}$`,
  },
  duration: { revival: "Temporal.Duration", noun: "a duration", example: "PT1H30M", pattern: "^[+-]?P" },
} satisfies Record<string, TemporalKind>;

export type TemporalShapeKind = keyof typeof temporalKinds;

export function isTemporalKind(kind: string): kind is TemporalShapeKind {
  return Object.hasOwn(temporalKinds, kind);
}

/** Builds a table with a row for each Temporal shape kind. */
export function forEachTemporal<T>(row: (kind: TemporalKind) => T): Record<TemporalShapeKind, T> {
  const rows = Object.entries(temporalKinds).map(([name, kind]) => [name, row(kind)]);
  return Object.fromEntries(rows);
}

export function temporalKindOf(revival: string | undefined): TemporalShapeKind | undefined {
  return (Object.keys(temporalKinds) as TemporalShapeKind[]).find((kind) => temporalKinds[kind].revival === revival);
}
