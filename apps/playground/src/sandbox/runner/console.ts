import { displayWidth } from "@sigline/runtime/width";
import { formatWithOptions, inspect } from "node-inspect-extracted";

export interface ConsoleStream {
  write(text: string): unknown;
  hasColors(): boolean;
}

/** Node's console, over two streams. */
export function consoleOver(stdout: ConsoleStream, stderr: ConsoleStream): Partial<Console> {
  let indent = "";
  const printer =
    (stream: ConsoleStream) =>
    (...values: unknown[]): void => {
      const text = formatWithOptions({ colors: stream.hasColors() }, ...values);
      stream.write(`${indent ? text.replace(/^/gm, indent) : text}\n`);
    };
  const [log, error] = [printer(stdout), printer(stderr)];
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const group = (...title: unknown[]): void => {
    if (title.length > 0) log(...title);
    indent += "  ";
  };
  const timeLog = (label = "default", ...values: unknown[]): void => {
    const start = starts.get(label);
    if (start === undefined) error(`Warning: No timer is called "${label}".`);
    else log("%s: %sms", label, (performance.now() - start).toFixed(3), ...values);
  };
  return {
    log,
    info: log,
    debug: log,
    warn: error,
    error,
    trace: (...values) => error(`Trace: ${formatWithOptions({}, ...values)}`),
    dir: (value, options) => log(inspect(value, { colors: stdout.hasColors(), ...options })),
    table: (rows: unknown, columns?: readonly string[]) => log(isObject(rows) ? tableOf(rows, columns) : rows),
    assert(holds?: unknown, ...values: unknown[]) {
      if (!holds) error(`Assertion failed${values.length > 0 ? `: ${formatWithOptions({}, ...values)}` : ""}`);
    },
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      starts.delete(label);
    },
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function tableOf(data: object, columns?: readonly string[]): string {
  const cell = (value: unknown): string => inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });
  if (data instanceof Map || data instanceof Set) {
    const rows = [...data].map((item, index) => [`${index}`, ...(data instanceof Map ? item : [item]).map(cell)]);
    return boxed(["(iteration index)", ...(data instanceof Map ? ["Key"] : []), "Values"], rows);
  }
  const entries = Object.entries(data);
  const keys = columns ?? [...new Set(entries.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : [])))];
  const hasValues = entries.some(([, row]) => !isObject(row));
  const rows = entries.map(([index, row]) => [
    index,
    ...keys.map((key) => (isObject(row) && Object.hasOwn(row, key) ? cell(row[key]) : "")),
    ...(hasValues ? [isObject(row) ? "" : cell(row)] : []),
  ]);
  return boxed(["(index)", ...keys, ...(hasValues ? ["Values"] : [])], rows);
}

function boxed(head: string[], rows: string[][]): string {
  const widths = head.map((title, at) =>
    rows.reduce((most, row) => Math.max(most, displayWidth(row[at] ?? "")), displayWidth(title)),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((text, at) => text + " ".repeat((widths[at] ?? 0) - displayWidth(text))).join(" │ ")} │`;
  return [rule("┌", "┬", "┐"), line(head), rule("├", "┼", "┤"), ...rows.map(line), rule("└", "┴", "┘")].join("\n");
}
