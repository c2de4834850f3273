import type { Fault } from "../../core/fault.js";
import type { ConfigFormat } from "./formats.js";

const puzzlingCodes = ["config-syntax", "config-not-an-object", "config-unknown-key"];

/** Mistakes that are hard to see, or that a parser reports as something else. */
const slips: { pattern: RegExp; hint: string; formats?: ConfigFormat[] }[] = [
  { pattern: /^```/, hint: "Remove the ``` lines: they are Markdown." },
  { pattern: /^(<{7}|={7}|>{7})/, hint: "The file has an unresolved merge conflict." },
  {
    pattern: /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/,
    hint: "The line has a no-break or invisible space, as text copied from a web page does. Type it again.",
  },
  { pattern: /[\u2018\u2019\u201c\u201d]/, hint: "The line has curly quotes. Use straight ones." },
  { pattern: /"[A-Za-z]:\\[^\\]/, hint: "Inside double quotes, write each backslash twice." },
  { pattern: /^\s*[\w.-]+:\S/, hint: "Put a space after the colon.", formats: ["yaml"] },
  { pattern: /^\s*[\w.-]+\s*=/, hint: 'YAML writes "key: value".', formats: ["yaml"] },
  { pattern: /^\s*[\w.-]+\s*:/, hint: 'TOML writes "key = value".', formats: ["toml"] },
  { pattern: /^\s*[\w.-]+\s*=\s*(?!true|false)[A-Za-z/.~]/, hint: "Text goes in quotes.", formats: ["toml"] },
  { pattern: /^\s*(\{\s*)?(\w+\s*:|')|:\s*'/, hint: "Keys and text go in double quotes.", formats: ["json"] },
];

/** Adds a hint with the likely cause of a fault, if the fault's line shows a known mistake. */
export function withSlipHint(fault: Fault, text: string, format: ConfigFormat): Fault {
  if (!("message" in fault) || !puzzlingCodes.includes(fault.code) || fault.origin?.kind !== "config") return fault;
  const line = text.split("\n", fault.origin.line).at(-1) ?? "";
  const isSyntax = fault.code !== "config-unknown-key";
  // For an unknown key, look only at the key and not at its value.
  const suspect = isSyntax ? line : (line.split(/[:=]/, 1)[0] ?? "");
  const slip = slips.find(({ pattern, formats }) => (formats?.includes(format) ?? true) && pattern.test(suspect));
  return slip ? ({ ...fault, hint: slip.hint } as Fault) : fault;
}
