import type { Json } from "@sigline/spec";
import { printable } from "@sigline/spec/text";
import type { ScalarTag, Tags } from "yaml";
import type { Output } from "../../core/host.js";
import { jsonText, unicodeEscape } from "../../pipeline/print/json.js";

/** YAML 1.1 treats U+0085, U+2028 and U+2029 as line breaks, and no version allows the rest unescaped. */
const unsafeInYaml = /[\u2028\u2029\x7f-\x9f\ufffe\uffff]/g;
/** Other strings that some parser misreads in the form that the library picks. */
const misread = [
  // A tab ends a plain scalar, and reads as indentation where a block starts.
  /^[^\n]*\t[^\n]*$|^[ \n]*\t/,
  // A block of blank lines loses its spaces.
  /^\n* [ \n]*\n$/,
  // In quotes, the library escapes a line of one space twice.
  /\n \n/,
  // `=` has a type of its own in YAML 1.1, and a byte order mark at the start of a document is dropped.
  /^=$|^\ufeff/,
];

/** Writes documents that YAML 1.1 and 1.2 read alike. Many readers still follow 1.1, where a bare `no` is false. */
export async function yamlWriter(output: Pick<Output, "isTTY">): Promise<(value: Json) => string> {
  const { stringify } = await import("yaml");
  const customTags = (tags: Tags): Tags => [quotedString(output), exponent, ...tags];
  const options = { compat: "yaml-1.1", customTags, lineWidth: 0, aliasDuplicateObjects: false } as const;
  // A block that is the whole document has no indentation, which YAML 1.1 requires.
  return (value) => stringify(value, { ...options, blockQuote: typeof value !== "string" });
}

/** The library prefers a tag that has a `test`. Our tags are only for writing, so their `test` never matches. */
const writesOnly = { default: true, test: /(?!)/, resolve: (text: string): string => text };

/** Writes a string in JSON's form, where the library's form would be misread or could control a terminal. */
function quotedString(output: Pick<Output, "isTTY">): ScalarTag {
  const needsQuotes = (text: string): boolean =>
    text.search(unsafeInYaml) >= 0 ||
    misread.some((pattern) => pattern.test(text)) ||
    (output.isTTY === true && printable(text) !== text);
  return {
    ...writesOnly,
    tag: "tag:yaml.org,2002:str",
    identify: (value) => typeof value === "string" && needsQuotes(value),
    stringify: ({ value }) => jsonText(value as string, output).replace(unsafeInYaml, unicodeEscape),
  };
}

/** In YAML 1.1, `1e-7` is text: an exponent needs a dot before it. */
const exponent: ScalarTag = {
  ...writesOnly,
  tag: "tag:yaml.org,2002:float",
  identify: (value) => typeof value === "number" && /^-?\de/.test(String(value)),
  stringify: ({ value }) => String(value).replace("e", ".0e"),
};
