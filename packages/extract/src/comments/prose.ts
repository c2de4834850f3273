/** A comment's prose as help shows it: `{@link target label}` is its label, or else its target. */
export function plainText(text: string): string {
  return text
    .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target: string, label: string) => {
      if (label.trim() === "") return target;
      return /^https?:/.test(target) ? `${label.trim()} (${target})` : label.trim();
    })
    .replace(/\{@inheritDoc[^}]*\}/gi, "")
    .replaceAll("\\@", "@")
    .trim();
}

const item = /^\s*(?:[-*+•]|\d{1,3}[.)]) /;
const tableRule = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

/** How much of a comment's prose is its summary: the first paragraph, up to any code, list or table. */
export function summaryLength(prose: string): number {
  const lines = prose.slice(0, /\n\s*\n|\n(?=```)|$/.exec(prose)?.index).split("\n");
  // A single line that starts with a dash or a number may just continue a wrapped sentence.
  const hasItems = lines.filter((line) => item.test(line)).length > 1;
  const end = lines.findIndex(
    (line, index) =>
      tableRule.test(lines[index + 1] ?? "") || (item.test(line) && (hasItems || lines[index - 1]?.endsWith(":"))),
  );
  return (end < 0 ? lines : lines.slice(0, end)).join("\n").length;
}

/** Joins the lines of each paragraph. Lists, tables and code keep their line breaks. */
export function unwrapLines(text: string): string {
  if (text.includes("```") || text.split("\n").some((line) => tableRule.test(line))) return text;
  return text.replace(/(?<=\S)\n[ \t]*(?![-*+•] |\d+[.)] )(?=\S)/g, " ");
}
