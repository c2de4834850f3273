const iso8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** A date alone is midnight UTC, and a time without an offset is local. `"impossible"` means no such day or time. */
export function readDate(text: string): Date | "impossible" | undefined {
  const [, day, time, seconds = ":00", fraction = "", zone = ""] = iso8601.exec(text) ?? [];
  if (!day) return undefined;
  const midnight = new Date(day);
  // Check the day, since JavaScript turns 30 February into March.
  if (Number.isNaN(midnight.getTime()) || !midnight.toISOString().startsWith(day)) return "impossible";
  if (!time) return midnight;
  const offset =
    zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : zone.toUpperCase();
  const date = new Date(`${day}T${time}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`);
  return Number.isNaN(date.getTime()) ? "impossible" : date;
}
