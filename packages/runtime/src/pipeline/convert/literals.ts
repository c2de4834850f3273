const digits = (digit: string): string => `${digit}+(?:_${digit}+)*`;
const decimal = digits("\\d");
const integer = `0x${digits("[\\da-f]")}|0o${digits("[0-7]")}|0b${digits("[01]")}|${decimal}`;
const integerText = new RegExp(`^[+-]?(?:${integer})$`, "i");
const fractionText = new RegExp(`^[+-]?(?:${decimal}(?:\\.(?:${decimal})?)?|\\.${decimal})(?:e[+-]?\\d+)?$`, "i");

export function isNumberText(text: string): boolean {
  return integerText.test(text) || fractionText.test(text);
}

export function readBigint(text: string): bigint | undefined {
  if (!integerText.test(text)) return undefined;
  const magnitude = BigInt(text.replace(/^[+-]|_/g, ""));
  return text.startsWith("-") ? -magnitude : magnitude;
}

/** Parses a number. Returns `"inexact"` if a double cannot hold it, and undefined if `text` is not a number. */
export function readNumber(text: string): number | "inexact" | undefined {
  // A plain integer needs none of the patterns, which are slow to compile.
  if (Number.isSafeInteger(Number(text)) && String(Number(text)) === text) return Number(text);
  if (!isNumberText(text)) return undefined;
  const magnitude = Number(text.replace(/^[+-]|_/g, ""));
  const number = text.startsWith("-") ? -magnitude : magnitude;
  if (magnitude <= Number.MAX_SAFE_INTEGER) return number;
  if (!Number.isFinite(number)) return "inexact";
  const exact = readBigint(text.replace(/\.0*$/, ""));
  return exact === undefined || exact === BigInt(number) ? number : "inexact";
}

export function readBoolean(text: string): boolean | undefined {
  if (/^(true|1|yes|on)$/i.test(text)) return true;
  return /^(false|0|no|off)$/i.test(text) ? false : undefined;
}
