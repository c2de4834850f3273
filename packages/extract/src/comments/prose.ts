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

/** Joins the lines of each paragraph. Lists and code keep theirs. */
export function unwrapLines(text: string): string {
  return text.includes("```") ? text : text.replace(/(?<=\S)\n[ \t]*(?![-*•] |\d+\. )(?=\S)/g, " ");
}
